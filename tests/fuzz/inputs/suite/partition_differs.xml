<suite name="qos" version="1">
  <defaults>
    <writer type="Blob" topic="Qos" history="keep_all" />
    <reader type="Blob" topic="Qos" history="keep_all" />
  </defaults>
  <case name="Partition_Differs">
    <variant name="WriterStar" offered="hall*" requested="room12" />
    <variant name="ReaderStar" offered="room12" requested="hall*" />
    <variant name="BothPatterns" offered="room*" requested="r*" />
    <writer partition="${offered}" />
    <reader partition="${requested}" />
    <expect>
      <no_match />
    </expect>
  </case>
</suite>
