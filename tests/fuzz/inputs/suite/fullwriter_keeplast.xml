<suite name="delivery" version="1">
  <defaults>
    <writer type="Blob" topic="Delivery" history="keep_all" bytes="100" />
    <reader type="Blob" topic="Delivery" history="keep_all" />
  </defaults>
  <case name="FullWriter_KeepLast">
    <writer history="keep_last" depth="3" />
    <reader max_samples="5" max_instances="1" max_samples_per_instance="5" />
    <steps>
      <prime />
      <stall />
      <write count="100" />
      <resume />
      <await number="100" />
      <await event="sample_lost" within="1s" optional="true" />
    </steps>
    <expect>
      <matched />
      <increasing count="3" />
      <last number="100" />
      <either>
        <reports entity="reader" event="sample_lost" />
        <took numbers="1-100" />
      </either>
    </expect>
  </case>
</suite>
