<?xml version="1.0" encoding="UTF-8"?>
<suite name="load" version="1" title="Circuits spread over the whole lab">
  <parameter name="num_circuits" default="1" title="Circuits that run side by side"/>
  <parameter name="num_publishers" default="1" title="Publishers of a circuit, each with a writer on each of its topics"/>
  <parameter name="num_consumers" default="1" title="Consumers of a circuit, shared out among its topics"/>
  <parameter name="num_destinations" default="1" title="Topics of a circuit"/>
  <parameter name="max_publishing_node" default="1" title="How many clients may publish"/>
  <parameter name="single_role" default="true" title="A client that publishes does not receive"/>
  <parameter name="return_route" default="false" title="Consumers answer every sample"/>
  <parameter name="transport" default="dds" title="dds, or amqp through the broker"/>
  <parameter name="message_size" default="500" title="Bytes of payload"/>
  <parameter name="num_messages" default="100" title="Samples from each writer in a batch"/>
  <parameter name="outgoing_rate" default="0" title="Samples per second from each writer; 0 is unlimited"/>
  <parameter name="inbound_rate" default="0" title="Samples per second that each reader takes; 0 is unlimited"/>
  <parameter name="max_pending_data" default="0" title="Bytes that a circuit may have under way; 0 is a whole batch"/>
  <parameter name="duration" default="5" title="Seconds for which new batches start"/>
  <parameter name="min_rate" default="0" title="Fail below this many samples per second, over all readers"/>

  <case name="Load" title="Every reader takes every batch">
    <load num_circuits="${num_circuits}" num_publishers="${num_publishers}" num_consumers="${num_consumers}"
          num_destinations="${num_destinations}" max_publishing_node="${max_publishing_node}"
          single_role="${single_role}" return_route="${return_route}" transport="${transport}"
          message_size="${message_size}" num_messages="${num_messages}" outgoing_rate="${outgoing_rate}"
          inbound_rate="${inbound_rate}" max_pending_data="${max_pending_data}" duration="${duration}"
          min_rate="${min_rate}"/>
  </case>
</suite>
