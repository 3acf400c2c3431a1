<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">
  <issue id="fastdds-ignores-data-representation">
    <reason>Some text.</reason>
    <evidence>Some text.</evidence>
    <failure suite="shapes" sender="fastdds 2.9" cases="Test_DataRepresentation_1" findings="writer.unexpected-match, writer.no-incompatible" />
    <failure suite="shapes" receiver="fastdds 2.9" cases="Test_DataRepresentation_2" findings="reader.unexpected-match, reader.no-incompatible" />
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_data_representation_*" findings="writer.unexpected-match, writer.no-incompatible" />
    <failure suite="matrix" receiver="fastdds 2.9" cases="Pair_data_representation_*" findings="reader.unexpected-match, reader.no-incompatible" />
  </issue>
</known_issues>
