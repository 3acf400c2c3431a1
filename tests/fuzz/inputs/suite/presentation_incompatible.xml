<suite name="qos" version="1">
  <defaults>
    <writer type="Blob" topic="Qos" history="keep_all" />
    <reader type="Blob" topic="Qos" history="keep_all" />
  </defaults>
  <case name="Presentation_Incompatible">
    <variant name="Scope" scope="topic" coherent="false" ordered="false" />
    <variant name="Coherent" scope="instance" coherent="true" ordered="false" />
    <variant name="Ordered" scope="instance" coherent="false" ordered="true" />
    <writer />
    <reader access_scope="${scope}" coherent_access="${coherent}" ordered_access="${ordered}" />
    <expect>
      <incompatible policy="presentation" />
    </expect>
  </case>
</suite>
