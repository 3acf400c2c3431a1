<?xml version="1.0" encoding="UTF-8"?>
<!-- The start script sets the iop.* properties, and a random cluster password. -->
<configuration xmlns="urn:activemq">
  <core xmlns="urn:activemq:core">
    <name>dds-interop</name>
    <persistence-enabled>false</persistence-enabled>
    <journal-type>NIO</journal-type>
    <max-disk-usage>-1</max-disk-usage>
    <jmx-management-enabled>false</jmx-management-enabled>
    <security-enabled>${iop.secured}</security-enabled>
    <!-- Artemis has a well-known cluster user that passes every check, unless its password is changed. -->
    <cluster-password>@CLUSTER_PASSWORD@</cluster-password>
    <acceptors>
      <acceptor name="amqp">${iop.acceptor}</acceptor>
    </acceptors>
    <security-settings>
      <security-setting match="#">
        <permission type="createAddress" roles="iop"/>
        <permission type="deleteAddress" roles="iop"/>
        <permission type="createDurableQueue" roles="iop"/>
        <permission type="deleteDurableQueue" roles="iop"/>
        <permission type="createNonDurableQueue" roles="iop"/>
        <permission type="deleteNonDurableQueue" roles="iop"/>
        <permission type="send" roles="iop"/>
        <permission type="consume" roles="iop"/>
      </security-setting>
    </security-settings>
    <address-settings>
      <address-setting match="#">
        <auto-delete-queues>true</auto-delete-queues>
        <auto-delete-created-queues>true</auto-delete-created-queues>
        <auto-delete-queues-delay>300000</auto-delete-queues-delay>
        <auto-delete-queues-message-count>-1</auto-delete-queues-message-count>
        <auto-delete-addresses>true</auto-delete-addresses>
        <auto-delete-addresses-delay>300000</auto-delete-addresses-delay>
      </address-setting>
    </address-settings>
  </core>
</configuration>
