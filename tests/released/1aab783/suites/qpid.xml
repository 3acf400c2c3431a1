<?xml version="1.0" encoding="UTF-8"?>
<!-- These messages cross the broker, not DDS. The headers go into the invite and the role assignment, for clients that
     know only the Qpid specification. -->
<suite name="qpid" version="1" title="The five cases of the Qpid interop testing specification, over AMQP" transport="amqp">
  <parameter name="P2P_NUM_MESSAGES" default="50" title="Messages sent through a queue"/>
  <parameter name="PUBSUB_NUM_MESSAGES" default="10" title="Messages published to a topic"/>
  <parameter name="PUBSUB_NUM_RECEIVERS" default="5" title="Subscribers to that topic"/>

  <case name="TC1_DummyRun" title="Both clients follow the control sequence" rule="IOP-50" transport="none">
    <expect><answered/></expect>
  </case>

  <case name="TC2_BasicP2P" title="A queue delivers every message" rule="IOP-44, IOP-45">
    <header name="P2P_QUEUE_AND_KEY_NAME" is="topic"/>
    <header name="P2P_NUM_MESSAGES" is="messages"/>
    <writer route="queue" topic="iop_p2p" bytes="16"/>
    <reader route="queue" topic="iop_p2p"/>
    <expect><delivered count="${P2P_NUM_MESSAGES}"/></expect>
  </case>

  <case name="TC3_BasicPubSub" title="A topic delivers every message to every subscriber" rule="IOP-46, IOP-47">
    <header name="PUBSUB_KEY" is="topic"/>
    <header name="PUBSUB_NUM_RECEIVERS" is="readers"/>
    <header name="PUBSUB_NUM_MESSAGES" is="messages"/>
    <writer topic="iop_pubsub" bytes="16"/>
    <reader topic="iop_pubsub" copies="${PUBSUB_NUM_RECEIVERS}"/>
    <expect><delivered count="${PUBSUB_NUM_MESSAGES}"/></expect>
  </case>

  <case name="TC4_P2PMessageSize" title="A queue delivers messages of ${variant}" rule="IOP-53 to IOP-55">
    <variant name="0K, 63K, 64K, 65K, 127K, 128K, 129K, 255K, 256K, 257K"/>
    <header name="P2P_QUEUE_AND_KEY_NAME" is="topic"/>
    <header name="P2P_NUM_MESSAGES" is="messages"/>
    <header name="messageSize" is="bytes"/>
    <writer route="queue" topic="iop_p2p" bytes="${variant}"/>
    <reader route="queue" topic="iop_p2p"/>
    <expect><delivered count="${P2P_NUM_MESSAGES}"/></expect>
  </case>

  <case name="TC5_PubSubMessageSize" title="A topic delivers messages of ${variant}" rule="IOP-57 to IOP-59">
    <variant name="0K, 63K, 64K, 65K, 127K, 128K, 129K, 255K, 256K, 257K"/>
    <header name="PUBSUB_KEY" is="topic"/>
    <header name="PUBSUB_NUM_RECEIVERS" is="readers"/>
    <header name="PUBSUB_NUM_MESSAGES" is="messages"/>
    <header name="messageSize" is="bytes"/>
    <writer topic="iop_pubsub" bytes="${variant}"/>
    <reader topic="iop_pubsub" copies="${PUBSUB_NUM_RECEIVERS}"/>
    <expect><delivered count="${PUBSUB_NUM_MESSAGES}"/></expect>
  </case>
</suite>
