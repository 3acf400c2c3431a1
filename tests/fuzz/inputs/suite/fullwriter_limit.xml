<suite name="delivery" version="1">
  <defaults>
    <writer type="Blob" topic="Delivery" history="keep_all" bytes="100" />
    <reader type="Blob" topic="Delivery" history="keep_all" />
  </defaults>
  <case name="FullWriter_Limit">
    <writer max_samples="5" max_instances="1" max_samples_per_instance="5" max_blocking_time="500ms" />
    <reader />
    <steps>
      <prime />
      <kill entity="reader" />
      <pause entity="writer" for="100ms" />
      <write count="20" until_failure="true" />
    </steps>
    <expect>
      <matched />
      <reports entity="writer" event="write_failed" text="timeout" />
      <reports entity="writer" event="wrote" at_most="5" />
    </expect>
  </case>
</suite>
