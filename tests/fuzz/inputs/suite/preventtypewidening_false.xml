<suite name="types" version="1">
  <defaults>
    <writer topic="Types" type_name="Evolving" type_information="true" />
    <reader topic="Types" type_name="Evolving" type_information="true" />
  </defaults>
  <case name="PreventTypeWidening_False">
    <variant name="XCDR1, XCDR2" />
    <writer type="AppendableBase" representation="${variant}" values="{&quot;a&quot;: 11, &quot;b&quot;: 22}" />
    <reader type="AppendableAppended" representation="${variant}" consistency="allow" prevent_type_widening="false" />
    <expect>
      <matched />
      <values are="{&quot;a&quot;: 11, &quot;b&quot;: 22, &quot;c&quot;: 0}" />
    </expect>
  </case>
</suite>
