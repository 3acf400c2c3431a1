<suite name="load" version="1">
  <parameter name="num_circuits" default="1" />
  <parameter name="num_publishers" default="1" />
  <parameter name="num_consumers" default="1" />
  <parameter name="num_destinations" default="1" />
  <parameter name="max_publishing_node" default="1" />
  <parameter name="single_role" default="true" />
  <parameter name="return_route" default="false" />
  <parameter name="transport" default="dds" />
  <parameter name="message_size" default="500" />
  <parameter name="num_messages" default="100" />
  <parameter name="outgoing_rate" default="0" />
  <parameter name="inbound_rate" default="0" />
  <parameter name="max_pending_data" default="0" />
  <parameter name="duration" default="5" />
  <parameter name="min_rate" default="0" />
  <case name="Load">
    <load num_circuits="${num_circuits}" num_publishers="${num_publishers}" num_consumers="${num_consumers}" num_destinations="${num_destinations}" max_publishing_node="${max_publishing_node}" single_role="${single_role}" return_route="${return_route}" transport="${transport}" message_size="${message_size}" num_messages="${num_messages}" outgoing_rate="${outgoing_rate}" inbound_rate="${inbound_rate}" max_pending_data="${max_pending_data}" duration="${duration}" min_rate="${min_rate}" />
  </case>
</suite>
