<?xml version="1.0" encoding="UTF-8"?>
<!-- Each end has its library's own defaults but for what the case names, and no tuning or workaround. Writers keep
     writing until they are heard, as those of an application do, so no case counts on the first sample after a match. -->
<suite name="stock" version="1" title="Everyday traffic, as a new application would have it">
  <defaults>
    <writer type="Blob" topic="Stock" qos="library_default" stock="true"/>
    <reader type="Blob" topic="Stock" qos="library_default" stock="true"/>
  </defaults>

  <case name="Stock_Defaults" title="A ${what} flows with no QoS set"
        rule="DDS 2.2.3: by the rule of requested versus offered, the default policies are compatible">
    <variant name="Keyed" what="keyed final type" type="Blob"/>
    <variant name="Keyless" what="keyless final type" type="Keyless"/>
    <variant name="Appendable" what="type that is appendable" type="ShapeType"/>
    <writer type="${type}"/>
    <reader type="${type}"/>
    <steps><stream period="20ms"/><await count="3" within="5s"/></steps>
    <expect><matched/><received count="3"/></expect>
  </case>

  <case name="Stock_Reliable" title="A reliable reader misses none of ${what}"
        rule="DDS 2.2.3.14: a reliable reader gets the samples of its writer without a gap">
    <variant name="Small" what="25 small samples" bytes="100" count="25"/>
    <variant name="Large" what="5 samples that need fragments" bytes="100K" count="5"/>
    <writer reliability="reliable" history="keep_last" depth="300" bytes="${bytes}"/>
    <reader reliability="reliable" history="keep_last" depth="300"/>
    <steps><stream period="50ms"/><await count="${count}"/></steps>
    <expect><matched/><lossless count="${count}"/></expect>
  </case>

  <case name="Stock_LateJoiner" title="A late reader gets ${what}"
        rule="DDS 2.2.3: under DURABILITY, a TRANSIENT_LOCAL writer keeps its HISTORY for late readers">
    <variant name="Last" what="the last sample" depth="1" numbers="5"/>
    <variant name="History" what="the last three samples" depth="3" numbers="3-5"/>
    <writer reliability="reliable" durability="transient_local" history="keep_last" depth="${depth}"/>
    <reader reliability="reliable" durability="transient_local" history="keep_last" depth="${depth}"/>
    <steps>
      <write count="5"/>
      <create entity="reader"/>
      <await number="5"/>
    </steps>
    <expect><matched/><took numbers="${numbers}"/></expect>
  </case>

  <case name="Stock_Partition" title="Data flows within a partition"
        rule="DDS 2.2.3.13: both ends need a partition in common, which a pattern may name">
    <writer partition="hall"/>
    <reader partition="hall"/>
    <steps><stream period="20ms"/><await count="3"/></steps>
    <expect><matched/><received count="3"/></expect>
  </case>

  <case name="Stock_Dispose" title="A reader sees the instance of ${what} disposed, and no other"
        rule="DDS 2.2.2.4.2.13: dispose ends the instance that it names">
    <variant name="IntegerKey" what="an integer key" type="Int32Keyed" key="16909060"/>
    <variant name="StringKey" what="a string key" type="Blob" key="A_KEY_THAT_IS_FAR_LONGER_THAN_A_KEY_HASH"/>
    <writer type="${type}" key="1" reliability="reliable" history="keep_last" depth="10"/>
    <reader type="${type}" reliability="reliable" history="keep_last" depth="10"/>
    <steps>
      <stream key="${key}" period="20ms"/>
      <await/>
      <stop/>
      <write/>
      <await key="1"/>
      <dispose key="${key}"/>
      <write key="2"/>
      <await key="2"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="disposed" key="${key}"/>
      <never entity="reader" event="disposed" key="1"/>
    </expect>
  </case>

  <case name="Stock_Lifespan" title="A sample that is not taken in time expires"
        rule="DDS 2.2.3.16: an expired sample is removed from the reader's cache too">
    <writer reliability="reliable" lifespan="1500ms"/>
    <reader reliability="reliable"/>
    <steps>
      <stream key="FIRST" period="20ms"/>
      <await/>
      <stop/>
      <stall/>
      <write key="STALE"/>
      <pause for="2s"/>
      <resume/>
      <stream key="FRESH" period="50ms"/>
      <await key="FRESH"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" key="STALE"/>
      <reports entity="reader" event="sample" key="FRESH"/>
    </expect>
  </case>
</suite>
