<suite name="shapes" version="1">
  <as_written write_period="33ms" read_period="100ms" create_delay="1s" />
  <case name="Test_Durability_16">
    <writer durability="volatile" history="keep_all" />
    <reader durability="volatile" history="keep_all" />
    <steps>
      <write count="5" />
      <create entity="reader" />
      <together>
        <stream />
        <await />
      </together>
    </steps>
    <expect>
      <matched />
      <first above="5" />
    </expect>
  </case>
</suite>
