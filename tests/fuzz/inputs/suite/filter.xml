<suite name="qos" version="1">
  <defaults>
    <writer type="Blob" topic="Qos" history="keep_all" />
    <reader type="Blob" topic="Qos" history="keep_all" />
  </defaults>
  <case name="Filter">
    <variant name="Greater" expression="number &gt; 7" passes="8-10" final="10" />
    <variant name="Unequal" expression="number &lt;&gt; 3" passes="1-2, 4-10" final="10" />
    <variant name="Between" expression="number BETWEEN 4 AND 6" passes="4-6" final="6" />
    <variant name="And" expression="name = 'RED' AND number &gt;= 3" passes="3-5" final="5" />
    <variant name="Or" expression="number &lt; 2 OR name = 'GREEN'" passes="1, 6-10" final="10" />
    <variant name="Not" expression="NOT (number &lt;= 8)" passes="9-10" final="10" />
    <variant name="Like" expression="name LIKE 'GR%'" passes="6-10" final="10" />
    <writer durability="transient_local" service_history="keep_all" />
    <reader durability="transient_local" filter="${expression}" />
    <steps>
      <write key="RED" count="5" />
      <write key="GREEN" count="5" />
      <await number="${final}" />
      <wait_for_acks />
    </steps>
    <expect>
      <matched />
      <took numbers="${passes}" />
    </expect>
  </case>
</suite>
