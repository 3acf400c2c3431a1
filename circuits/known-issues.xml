<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">

  <issue id="fastdds-ignores-data-representation">
    <reason>Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.</reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: checkDataRepresentationQos is defined, but
      neither overload of valid_matching calls it.
    </evidence>
    <failure suite="shapes" cases="Test_DataRepresentation_1" sender="fastdds 2.9"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="shapes" cases="Test_DataRepresentation_2" receiver="fastdds 2.9"
             findings="reader.unexpected-match, reader.no-incompatible"/>
  </issue>

</known_issues>
