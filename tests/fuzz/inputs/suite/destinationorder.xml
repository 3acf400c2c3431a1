<suite name="qos" version="1">
  <defaults>
    <writer type="Blob" topic="Qos" history="keep_all" />
    <reader type="Blob" topic="Qos" history="keep_all" />
  </defaults>
  <case name="DestinationOrder">
    <variant name="Source" order="by_source_timestamp" stays="1" />
    <variant name="Reception" order="by_reception_timestamp" stays="2" />
    <writer id="current" key="CURRENT" destination_order="${order}" />
    <writer id="behind" key="BEHIND" destination_order="${order}" />
    <reader history="keep_last" destination_order="${order}" />
    <steps>
      <prime />
      <stall />
      <write entity="current" key="SHARED" number="1" />
      <wait_for_acks entity="current" />
      <write entity="behind" key="SHARED" number="2" backdate="10s" />
      <wait_for_acks entity="behind" />
      <resume />
      <await key="SHARED" />
    </steps>
    <expect>
      <matched />
      <took key="SHARED" numbers="${stays}" />
    </expect>
  </case>
</suite>
