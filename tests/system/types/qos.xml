<dds>
  <qos_library name="Fleet">
    <qos_profile name="Reliable">
      <datawriter_qos><reliability><kind>RELIABLE_RELIABILITY_QOS</kind></reliability></datawriter_qos>
      <datareader_qos><reliability><kind>RELIABLE_RELIABILITY_QOS</kind></reliability></datareader_qos>
    </qos_profile>
    <qos_profile name="State" base_name="Fleet::Reliable">
      <datawriter_qos>
        <history><kind>KEEP_LAST_HISTORY_QOS</kind><depth>7</depth></history>
        <transport_priority><value>3</value></transport_priority>
      </datawriter_qos>
    </qos_profile>
  </qos_library>
</dds>
