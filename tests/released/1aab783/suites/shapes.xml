<?xml version="1.0" encoding="UTF-8"?>
<!-- A sample's key is the shape's colour and its number is the shape's size. Unless a case says otherwise, both ends are
     reliable, volatile, keep-last 1, shared and XCDR1, and write BLUE squares whose size counts up from 1. -->
<suite name="shapes" version="1" title="The OMG DDS-RTPS interoperability cases on ShapeType">
  <as_written write_period="33ms" read_period="100ms" create_delay="1s"/>

  <case name="Test_Domain_0" title="Data flows on domain 0"
        rule="DDS 2.2.2.2.1: only participants on the same domain communicate">
    <writer domain="0"/>
    <reader domain="0" reliability="best_effort"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Domain_1" title="Domains 0 and 1 do not hear each other"
        rule="DDS 2.2.2.2.1: only participants on the same domain communicate">
    <writer domain="0"/>
    <reader domain="1"/>
    <expect><no_match/></expect>
  </case>

  <case name="Test_Domain_2" title="Data flows on domain 1"
        rule="DDS 2.2.2.2.1: only participants on the same domain communicate">
    <writer domain="1"/>
    <reader domain="1" reliability="best_effort"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_DataRepresentation_0" title="Data flows in XCDR1"
        rule="XTypes 7.6.3.1.1: the reader must accept the representation that the writer offers">
    <writer representation="xcdr1"/>
    <reader representation="xcdr1"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_DataRepresentation_1" title="An XCDR1 writer cannot serve an XCDR2 reader"
        rule="XTypes 7.6.3.1.1: the reader must accept the representation that the writer offers">
    <writer representation="xcdr1"/>
    <reader representation="xcdr2"/>
    <expect><incompatible policy="data_representation"/></expect>
  </case>

  <case name="Test_DataRepresentation_2" title="An XCDR2 writer cannot serve an XCDR1 reader"
        rule="XTypes 7.6.3.1.1: the reader must accept the representation that the writer offers">
    <writer representation="xcdr2"/>
    <reader representation="xcdr1"/>
    <expect><incompatible policy="data_representation"/></expect>
  </case>

  <case name="Test_DataRepresentation_3" title="Data flows in XCDR2"
        rule="XTypes 7.6.3.1.1: the reader must accept the representation that the writer offers">
    <writer representation="xcdr2"/>
    <reader representation="xcdr2"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Reliability_0" title="Best effort may lose samples, but never repeats or reorders them"
        rule="DDS 2.2.3.14: BEST_EFFORT sends nothing again, but keeps a writer's order">
    <writer reliability="best_effort"/>
    <reader reliability="best_effort"/>
    <expect><matched/><increasing count="500"/></expect>
  </case>

  <case name="Test_Reliability_1" title="A best-effort writer cannot serve a reliable reader"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested">
    <writer reliability="best_effort"/>
    <reader reliability="reliable"/>
    <expect><incompatible policy="reliability"/></expect>
  </case>

  <case name="Test_Reliability_2" title="A reliable writer serves a best-effort reader"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested">
    <writer reliability="reliable"/>
    <reader reliability="best_effort"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Reliability_3" title="A reliable writer serves a reliable reader"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested">
    <writer reliability="reliable"/>
    <reader reliability="reliable"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Reliability_4" title="The 500 samples after the first arrive in order, each once"
        rule="DDS 2.2.3.14: RELIABLE repairs a loss before it delivers a later sample">
    <writer reliability="reliable" history="keep_all"/>
    <reader reliability="reliable" history="keep_all"/>
    <expect><matched/><lossless count="501"/></expect>
  </case>

  <case name="Test_Ownership_0" title="A shared writer serves a shared reader"
        rule="DDS 2.2.3.9: the offered kind must equal the requested">
    <writer ownership="shared"/>
    <reader ownership="shared"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Ownership_1" title="A shared writer cannot serve an exclusive reader"
        rule="DDS 2.2.3.9: the offered kind must equal the requested">
    <writer ownership="shared"/>
    <reader ownership="exclusive"/>
    <expect><incompatible policy="ownership"/></expect>
  </case>

  <case name="Test_Ownership_2" title="An exclusive writer cannot serve a shared reader"
        rule="DDS 2.2.3.9: the offered kind must equal the requested">
    <writer ownership="exclusive"/>
    <reader ownership="shared"/>
    <expect><incompatible policy="ownership"/></expect>
  </case>

  <case name="Test_Ownership_3" title="The stronger writer takes an exclusive instance over"
        rule="DDS 2.2.3.9.2: each instance belongs to its strongest writer">
    <writer id="weak" ownership="exclusive" strength="3" history="keep_all" key="BLUE" number="20"/>
    <writer id="strong" ownership="exclusive" strength="4" history="keep_all" key="BLUE" number="30" process="second"/>
    <reader ownership="exclusive" history="keep_all"/>
    <steps>
      <!-- The weak writer goes first, to show that its samples do get through while it owns the instance. -->
      <stream entity="weak"/>
      <await number="20"/>
      <create entity="strong"/>
      <stream entity="strong"/>
      <await number="30" count="500"/>
    </steps>
    <expect><matched/><received from="weak"/><only from="strong" count="500" once_seen="true"/></expect>
  </case>

  <!-- In the next three, counting starts at the mark, when both writers are under way. -->
  <case name="Test_Ownership_4" title="Exclusive writers of different instances are both heard"
        rule="DDS 2.2.3.9.2: each instance belongs to its strongest writer">
    <writer id="first" ownership="exclusive" strength="3" history="keep_all" key="BLUE" number="20"/>
    <writer id="second" ownership="exclusive" strength="4" history="keep_all" key="RED" number="30" process="second"/>
    <reader ownership="exclusive" history="keep_all"/>
    <steps>
      <together>
        <stream entity="first"/><stream entity="second"/>
        <await number="20"/><await number="30"/><mark/><await count="500"/>
      </together>
    </steps>
    <expect><matched/><received from="first, second" among_first="500"/></expect>
  </case>

  <case name="Test_Ownership_5" title="Shared writers of one instance are both heard"
        rule="DDS 2.2.3.9.1: with SHARED, every writer can update an instance">
    <writer id="first" ownership="shared" history="keep_all" key="BLUE" number="20"/>
    <writer id="second" ownership="shared" history="keep_all" key="BLUE" number="30" process="second"/>
    <reader ownership="shared" history="keep_all"/>
    <steps>
      <together>
        <stream entity="first"/><stream entity="second"/>
        <await number="20"/><await number="30"/><mark/><await count="500"/>
      </together>
    </steps>
    <expect><matched/><received from="first, second" among_first="500"/></expect>
  </case>

  <case name="Test_Ownership_6" title="Shared writers of different instances are both heard, whatever their strength"
        rule="DDS 2.2.3.9.1: with SHARED, every writer can update an instance">
    <writer id="first" ownership="shared" strength="3" history="keep_all" key="BLUE" number="20"/>
    <writer id="second" ownership="shared" strength="4" history="keep_all" key="RED" number="30" process="second"/>
    <reader ownership="shared" history="keep_all"/>
    <steps>
      <together>
        <stream entity="first"/><stream entity="second"/>
        <await number="20"/><await number="30"/><mark/><await count="500"/>
      </together>
    </steps>
    <expect><matched/><received from="first, second" among_first="500"/></expect>
  </case>

  <case name="Test_Deadline_0" title="A writer serves a reader with a longer deadline"
        rule="DDS 2.2.3.7: the offered period must be at most the requested">
    <writer deadline="3s"/>
    <reader deadline="5s"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Deadline_1" title="A writer serves a reader with the same deadline"
        rule="DDS 2.2.3.7: the offered period must be at most the requested">
    <writer deadline="5s"/>
    <reader deadline="5s"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Deadline_2" title="A writer cannot serve a reader with a shorter deadline"
        rule="DDS 2.2.3.7: the offered period must be at most the requested">
    <writer deadline="7s"/>
    <reader deadline="5s"/>
    <expect><incompatible policy="deadline"/></expect>
  </case>

  <case name="Test_Deadline_3" title="Both ends notice a missed deadline"
        rule="DDS 2.2.3.7, 2.2.4.1: an instance not updated within the period raises a status at both ends">
    <writer deadline="2s"/>
    <reader deadline="2s"/>
    <steps>
      <together>
        <stream period="3s"/>
        <await entity="writer" event="deadline_missed" expected_after="2s"/>
        <!-- A volatile reader may miss the first sample, and then its deadline runs from the second. -->
        <await entity="reader" event="deadline_missed" expected_after="5s"/>
      </together>
    </steps>
    <expect><matched/><reports event="deadline_missed"/></expect>
  </case>

  <case name="Test_Topic_0" title="Data flows on the topic Circle"
        rule="DDS 2.2.2.3.2: a topic is identified by its name">
    <writer topic="Circle"/>
    <reader topic="Circle"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Topic_1" title="Different topics do not match"
        rule="DDS 2.2.2.3.2: a topic is identified by its name">
    <writer topic="Square"/>
    <reader topic="Circle"/>
    <expect><no_match/></expect>
  </case>

  <case name="Test_Color_0" title="A content filter keeps the other colour out"
        rule="DDS 2.2.2.3.3: a ContentFilteredTopic passes only the samples that meet its expression">
    <writer id="blue" key="BLUE"/>
    <writer id="red" key="RED" process="second"/>
    <reader key_filter="RED"/>
    <expect><matched/><only from="red" count="500"/></expect>
  </case>

  <case name="Test_Partition_0" title="Data flows within a partition"
        rule="DDS 2.2.3.13: both ends need a partition in common, which a pattern may name">
    <writer partition="p1"/>
    <reader partition="p1"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Partition_1" title="Different partitions do not match"
        rule="DDS 2.2.3.13: both ends need a partition in common, which a pattern may name">
    <writer partition="p1"/>
    <reader partition="p2"/>
    <expect><no_match/></expect>
  </case>

  <case name="Test_Partition_2" title="A partition pattern picks its writers"
        rule="DDS 2.2.3.13: both ends need a partition in common, which a pattern may name">
    <writer id="inside" partition="p1" key="BLUE"/>
    <writer id="outside" partition="x1" key="RED" process="second"/>
    <reader partition="p*"/>
    <expect><matched writer="inside"/><no_match writer="outside"/><only from="inside" count="500"/></expect>
  </case>

  <case name="Test_Durability_0" title="A volatile writer serves a volatile reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="volatile"/>
    <reader durability="volatile"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_1" title="A volatile writer cannot serve a transient-local reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="volatile"/>
    <reader durability="transient_local"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Test_Durability_2" title="A volatile writer cannot serve a transient reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="volatile"/>
    <reader durability="transient"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Test_Durability_3" title="A volatile writer cannot serve a persistent reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="volatile"/>
    <reader durability="persistent"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Test_Durability_4" title="A transient-local writer serves a volatile reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient_local"/>
    <reader durability="volatile"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_5" title="A transient-local writer serves a transient-local reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient_local"/>
    <reader durability="transient_local"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_6" title="A transient-local writer cannot serve a transient reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient_local"/>
    <reader durability="transient"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Test_Durability_7" title="A transient-local writer cannot serve a persistent reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient_local"/>
    <reader durability="persistent"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Test_Durability_8" title="A transient writer serves a volatile reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient"/>
    <reader durability="volatile"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_9" title="A transient writer serves a transient-local reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient"/>
    <reader durability="transient_local"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_10" title="A transient writer serves a transient reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient"/>
    <reader durability="transient"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_11" title="A transient writer cannot serve a persistent reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="transient"/>
    <reader durability="persistent"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Test_Durability_12" title="A persistent writer serves a volatile reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="persistent"/>
    <reader durability="volatile"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_13" title="A persistent writer serves a transient-local reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="persistent"/>
    <reader durability="transient_local"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_14" title="A persistent writer serves a transient reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="persistent"/>
    <reader durability="transient"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_15" title="A persistent writer serves a persistent reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <writer durability="persistent"/>
    <reader durability="persistent"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability_16" title="A volatile reader that joins late gets nothing from before"
        rule="DDS 2.2.3.4: VOLATILE keeps nothing for readers that join later">
    <writer durability="volatile" history="keep_all"/>
    <reader durability="volatile" history="keep_all"/>
    <steps>
      <write count="5"/>
      <create entity="reader"/>
      <together><stream/><await/></together>
    </steps>
    <expect><matched/><first above="5"/></expect>
  </case>

  <case name="Test_Durability_17" title="A transient-local reader that joins late starts with the first sample"
        rule="DDS 2.2.3.4: TRANSIENT_LOCAL keeps a writer's samples for readers that join later">
    <!-- Some libraries take what a writer keeps for late joiners from DURABILITY_SERVICE, so that says keep-all too. -->
    <writer durability="transient_local" history="keep_all" service_history="keep_all"/>
    <reader durability="transient_local" history="keep_all"/>
    <steps>
      <write count="5"/>
      <create entity="reader"/>
      <together><stream/><await/></together>
    </steps>
    <expect><matched/><first number="1"/></expect>
  </case>
</suite>
