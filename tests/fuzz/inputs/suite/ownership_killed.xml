<suite name="qos" version="1">
  <defaults>
    <writer type="Blob" topic="Qos" history="keep_all" />
    <reader type="Blob" topic="Qos" history="keep_all" />
  </defaults>
  <case name="Ownership_Killed">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong" lease="2s" />
    <writer id="weak" number="1" ownership="exclusive" strength="1" lease="2s" />
    <reader ownership="exclusive" lease="2s" />
    <steps>
      <stream entity="strong" period="20ms" />
      <await number="2" />
      <stream entity="weak" period="20ms" />
      <await count="10" />
      <stop entity="strong" />
      <mark />
      <kill entity="strong" />
      <await number="1" within="3s" />
    </steps>
    <expect>
      <matched />
      <never entity="reader" event="sample" number="1" when="before_mark" />
      <received from="weak" />
    </expect>
  </case>
</suite>
