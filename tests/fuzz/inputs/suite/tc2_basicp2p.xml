<suite name="qpid" version="1" transport="amqp">
  <parameter name="P2P_NUM_MESSAGES" default="50" />
  <case name="TC2_BasicP2P">
    <header name="P2P_QUEUE_AND_KEY_NAME" is="topic" />
    <header name="P2P_NUM_MESSAGES" is="messages" />
    <writer route="queue" topic="iop_p2p" bytes="16" />
    <reader route="queue" topic="iop_p2p" />
    <expect>
      <delivered count="${P2P_NUM_MESSAGES}" />
    </expect>
  </case>
</suite>
