<?xml version="1.0" encoding="UTF-8"?>
<!-- There is no web element, so there is no console. -->
<broker xmlns="http://activemq.apache.org/schema">
  <jaas-security domain="iop"/>
  <server configuration="${artemis.URI.instance}/etc/broker.xml"/>
</broker>
