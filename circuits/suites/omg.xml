<?xml version="1.0" encoding="UTF-8"?>
<!-- Each case has the name of one of the OMG's, and tests the same rule with its own counts and times. -->
<suite name="omg" version="1" title="The rules of the OMG's 105 shapes tests of July 2026">
  <parameter name="representation" default="xcdr2" title="Where a case names none; xcdr1 lets older libraries in"/>
  <as_written write_period="33ms" read_period="100ms" create_delay="1s"/>
  <defaults>
    <writer type="LongShapeType" type_name="ShapeType" representation="${representation}"/>
    <reader type="LongShapeType" type_name="ShapeType" representation="${representation}"/>
  </defaults>

  <case name="Test_Domain" title="Both ends are on domain ${domain}"
        rule="DDS 2.2.2.2.1: only participants on the same domain communicate">
    <variant name="0" domain="0"/>
    <variant name="2" domain="1"/>
    <writer domain="${domain}"/>
    <reader domain="${domain}" reliability="best_effort"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Domain_1" title="The ends are on different domains"
        rule="DDS 2.2.2.2.1: only participants on the same domain communicate">
    <writer domain="0"/>
    <reader domain="1"/>
    <expect><no_match/></expect>
  </case>

  <case name="Test_DataRepresentation" title="Both ends use ${kind}"
        rule="XTypes 7.6.3.1.1: the reader must accept the representation that the writer offers">
    <variant name="0" kind="xcdr1"/>
    <variant name="3" kind="xcdr2"/>
    <writer representation="${kind}"/>
    <reader representation="${kind}"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_DataRepresentation" title="A writer in ${offered} cannot serve a reader of ${requested}"
        rule="XTypes 7.6.3.1.1: the reader must accept the representation that the writer offers">
    <variant name="1" offered="xcdr1" requested="xcdr2"/>
    <variant name="2" offered="xcdr2" requested="xcdr1"/>
    <writer representation="${offered}"/>
    <reader representation="${requested}"/>
    <expect><incompatible policy="data_representation"/></expect>
  </case>

  <case name="Test_Reliability_0" title="Best effort keeps the order"
        rule="DDS 2.2.3.14: BEST_EFFORT sends nothing again, but keeps a writer's order">
    <writer reliability="best_effort"/>
    <reader reliability="best_effort"/>
    <expect><matched/><increasing count="100"/></expect>
  </case>

  <case name="Test_Reliability_1" title="Best effort is not enough for a reliable reader"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested">
    <writer reliability="best_effort"/>
    <reader/>
    <expect><incompatible policy="reliability"/></expect>
  </case>

  <case name="Test_Reliability" title="A reliable writer serves a ${requested} reader"
        rule="DDS 2.2.3.14: the offered kind must be at least the requested">
    <variant name="2" requested="best_effort"/>
    <variant name="3" requested="reliable"/>
    <writer/>
    <reader reliability="${requested}"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Reliability" title="Nothing is lost after the first sample; instances: ${instances}"
        rule="DDS 2.2.3.14: RELIABLE repairs a loss before it delivers a later sample">
    <variant name="4" instances="1" last="BLUE"/>
    <variant name="5" instances="4" last="BLUE3"/>
    <writer history="keep_all"/>
    <reader history="keep_all"/>
    <steps><together><stream instances="${instances}" period="10ms"/><await key="${last}" count="52"/></together></steps>
    <expect><matched/><lossless count="50"/></expect>
  </case>

  <case name="Test_History" title="A depth that outlasts the pauses between takes loses nothing; instances: ${instances}"
        rule="DDS 2.2.3.18: KEEP_LAST keeps the latest samples of each instance, up to its depth">
    <variant name="0" instances="1" last="BLUE"/>
    <variant name="1" instances="4" last="BLUE3"/>
    <writer depth="20"/>
    <reader depth="20" read_period="300ms"/>
    <steps><together><stream instances="${instances}" period="50ms"/><await key="${last}" count="22"/></together></steps>
    <expect><matched/><lossless count="20"/></expect>
  </case>

  <case name="Test_Ownership_0" title="Both ends share their instances"
        rule="DDS 2.2.3.9: the offered kind must equal the requested">
    <writer ownership="shared"/>
    <reader ownership="shared"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Ownership" title="${offered} is offered and ${requested} requested"
        rule="DDS 2.2.3.9: the offered kind must equal the requested">
    <variant name="1" offered="shared" requested="exclusive"/>
    <variant name="2" offered="exclusive" requested="shared"/>
    <writer ownership="${offered}"/>
    <reader ownership="${requested}"/>
    <expect><incompatible policy="ownership"/></expect>
  </case>

  <case name="Test_Ownership_3" title="Of two writers of an instance, the stronger is heard"
        rule="DDS 2.2.3.9.2: each instance belongs to its strongest writer">
    <writer id="weak" ownership="exclusive" strength="3" history="keep_all" number="20"/>
    <writer id="strong" ownership="exclusive" strength="4" history="keep_all" number="30" process="second"/>
    <reader ownership="exclusive" history="keep_all"/>
    <steps>
      <stream entity="weak" period="10ms"/><await number="20"/>
      <create entity="strong"/><stream entity="strong" period="10ms"/><await number="30" count="50"/>
    </steps>
    <expect><matched/><received from="weak"/><only from="strong" count="50" once_seen="true"/></expect>
  </case>

  <case name="Test_Ownership_4" title="A weaker writer is heard on an instance of its own"
        rule="DDS 2.2.3.9.2: each instance belongs to its strongest writer">
    <writer id="first" ownership="exclusive" strength="3" history="keep_all" number="20"/>
    <writer id="second" ownership="exclusive" strength="4" history="keep_all" number="30" key="RED" process="second"/>
    <reader ownership="exclusive" history="keep_all"/>
    <steps>
      <together>
        <stream entity="first" period="10ms"/><stream entity="second" period="10ms"/>
        <await number="20"/><await number="30"/><mark/><await count="100"/>
      </together>
    </steps>
    <expect><matched/><received from="first, second" among_first="100"/></expect>
  </case>

  <case name="Test_Ownership" title="Shared writers of BLUE and ${key} are both heard"
        rule="DDS 2.2.3.9.1: with SHARED, every writer can update an instance">
    <variant name="5" key="BLUE"/>
    <variant name="6" key="RED"/>
    <writer id="first" ownership="shared" strength="3" history="keep_all" number="20"/>
    <writer id="second" ownership="shared" strength="4" history="keep_all" number="30" key="${key}" process="second"/>
    <reader ownership="shared" history="keep_all"/>
    <steps>
      <together>
        <stream entity="first" period="10ms"/><stream entity="second" period="10ms"/>
        <await number="20"/><await number="30"/><mark/><await count="100"/>
      </together>
    </steps>
    <expect><matched/><received from="first, second" among_first="100"/></expect>
  </case>

  <case name="Test_Deadline" title="A deadline of ${offered} serves one of 5s"
        rule="DDS 2.2.3.7: the offered period must be at most the requested">
    <variant name="0" offered="3s"/>
    <variant name="1" offered="5s"/>
    <writer deadline="${offered}"/>
    <reader deadline="5s"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Deadline_2" title="A deadline of 7s cannot serve one of 5s"
        rule="DDS 2.2.3.7: the offered period must be at most the requested">
    <writer deadline="7s"/>
    <reader deadline="5s"/>
    <expect><incompatible policy="deadline"/></expect>
  </case>

  <case name="Test_Deadline_3" title="A writer that is too slow alarms both ends"
        rule="DDS 2.2.3.7, 2.2.4.1: an instance not updated within the period raises a status at both ends">
    <writer deadline="1s"/>
    <reader deadline="1s"/>
    <steps>
      <together>
        <stream period="2500ms"/>
        <await entity="writer" event="deadline_missed" expected_after="4s"/>
        <await entity="reader" event="deadline_missed" expected_after="4s"/>
      </together>
    </steps>
    <expect><matched/><reports event="deadline_missed"/></expect>
  </case>

  <case name="Test_Topic_0" title="Both ends are on Circle"
        rule="DDS 2.2.2.3.2: a topic is identified by its name">
    <writer topic="Circle"/>
    <reader topic="Circle"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Topic_1" title="Square and Circle stay apart"
        rule="DDS 2.2.2.3.2: a topic is identified by its name">
    <writer topic="Square"/>
    <reader topic="Circle"/>
    <expect><no_match/></expect>
  </case>

  <case name="Test_Cft_0" title="A filter on the key"
        rule="DDS 2.2.2.3.3: a ContentFilteredTopic passes only the samples that meet its expression">
    <writer id="unwanted" history="keep_all" key="BLUE"/>
    <writer id="wanted" history="keep_all" key="RED" process="second"/>
    <reader history="keep_all" key_filter="RED"/>
    <steps>
      <together>
        <stream entity="unwanted" period="10ms"/><stream entity="wanted" period="10ms"/><await key="RED" count="50"/>
      </together>
    </steps>
    <expect><matched/><only from="wanted" count="50"/></expect>
  </case>

  <case name="Test_Cft_1" title="A filter on a member that is no key"
        rule="DDS 2.2.2.3.3: a ContentFilteredTopic passes only the samples that meet its expression">
    <writer id="unwanted" history="keep_all" key="BLUE" number="21"/>
    <writer id="wanted" history="keep_all" key="RED" number="20" process="second"/>
    <reader history="keep_all" filter="shapesize &lt;= 20"/>
    <steps>
      <together>
        <stream entity="unwanted" period="10ms"/><stream entity="wanted" period="10ms"/><await key="RED" count="50"/>
      </together>
    </steps>
    <expect><matched/><only from="wanted" count="50"/></expect>
  </case>

  <case name="Test_Partition_0" title="Both ends are in one partition"
        rule="DDS 2.2.3.13: both ends need a partition in common, which a pattern may name">
    <writer partition="p1"/>
    <reader partition="p1"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Partition_1" title="Two partitions stay apart"
        rule="DDS 2.2.3.13: both ends need a partition in common, which a pattern may name">
    <writer partition="p1"/>
    <reader partition="p2"/>
    <expect><no_match/></expect>
  </case>

  <case name="Test_Partition_2" title="A pattern takes in one writer and leaves out another"
        rule="DDS 2.2.3.13: both ends need a partition in common, which a pattern may name">
    <writer id="inside" partition="p1" key="BLUE"/>
    <writer id="outside" partition="x1" key="RED" process="second"/>
    <reader partition="p*"/>
    <expect><matched writer="inside"/><no_match writer="outside"/><only from="inside" count="50"/></expect>
  </case>

  <case name="Test_Durability" title="A ${offered} writer serves a ${requested} reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <variant name="0" offered="volatile" requested="volatile"/>
    <variant name="4" offered="transient_local" requested="volatile"/>
    <variant name="5" offered="transient_local" requested="transient_local"/>
    <variant name="8" offered="transient" requested="volatile"/>
    <variant name="9" offered="transient" requested="transient_local"/>
    <variant name="10" offered="transient" requested="transient"/>
    <variant name="12" offered="persistent" requested="volatile"/>
    <variant name="13" offered="persistent" requested="transient_local"/>
    <variant name="14" offered="persistent" requested="transient"/>
    <variant name="15" offered="persistent" requested="persistent"/>
    <writer durability="${offered}"/>
    <reader durability="${requested}"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_Durability" title="A ${offered} writer cannot serve a ${requested} reader"
        rule="DDS 2.2.3.4: the offered kind must be at least the requested">
    <variant name="1" offered="volatile" requested="transient_local"/>
    <variant name="2" offered="volatile" requested="transient"/>
    <variant name="3" offered="volatile" requested="persistent"/>
    <variant name="6" offered="transient_local" requested="transient"/>
    <variant name="7" offered="transient_local" requested="persistent"/>
    <variant name="11" offered="transient" requested="persistent"/>
    <writer durability="${offered}"/>
    <reader durability="${requested}"/>
    <expect><incompatible policy="durability"/></expect>
  </case>

  <case name="Test_Durability_16" title="A late volatile reader starts after what came before it"
        rule="DDS 2.2.3.4: VOLATILE keeps nothing for readers that join later">
    <writer history="keep_all"/>
    <reader history="keep_all"/>
    <steps><write count="5"/><create entity="reader"/><together><stream period="10ms"/><await/></together></steps>
    <expect><matched/><first above="5"/></expect>
  </case>

  <case name="Test_Durability_17" title="A late transient-local reader starts at the beginning"
        rule="DDS 2.2.3: under DURABILITY, TRANSIENT_LOCAL keeps a writer's samples for readers that join later">
    <writer durability="transient_local" history="keep_all" service_history="keep_all"/>
    <reader durability="transient_local" history="keep_all"/>
    <steps><write count="5"/><create entity="reader"/><together><stream period="10ms"/><await/></together></steps>
    <expect><matched/><first number="1"/></expect>
  </case>

  <case name="Test_TimeBasedFilter" title="Of ten samples a second about one comes; instances: ${instances}"
        rule="DDS 2.2.3.12: at most one sample of an instance in each minimum_separation">
    <variant name="0" instances="1" last="BLUE"/>
    <variant name="1" instances="4" last="BLUE3"/>
    <writer history="keep_all"/>
    <reader history="keep_all" time_based_filter="1s"/>
    <steps><together><stream instances="${instances}" period="100ms"/><await key="${last}" count="5"/></together></steps>
    <expect><matched/><thinned count="4" run="1" gap="4"/></expect>
  </case>

  <case name="Test_FinalInstanceState_0" title="Instances that are unregistered have no writers"
        rule="DDS 2.2.2.4.2.7, 2.2.2.5.1.3: an instance that no writer has registered is NOT_ALIVE_NO_WRITERS">
    <writer representation="xcdr2" autodispose="false"/>
    <reader representation="xcdr2"/>
    <steps>
      <together><stream instances="4" period="50ms"/><await key="BLUE3" count="3"/></together>
      <stop/>
      <unregister key="BLUE"/><unregister key="BLUE1"/><unregister key="BLUE2"/><unregister key="BLUE3"/>
      <await event="no_writers" count="4" within="2s"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="no_writers" key="BLUE"/>
      <reports entity="reader" event="no_writers" key="BLUE1"/>
      <reports entity="reader" event="no_writers" key="BLUE2"/>
      <reports entity="reader" event="no_writers" key="BLUE3"/>
    </expect>
  </case>

  <case name="Test_FinalInstanceState_1" title="Instances that are disposed show it"
        rule="DDS 2.2.2.4.2.13, 2.2.2.5.1.3: dispose makes the instance NOT_ALIVE_DISPOSED">
    <writer representation="xcdr2"/>
    <reader representation="xcdr2"/>
    <steps>
      <together><stream instances="4" period="50ms"/><await key="BLUE3" count="3"/></together>
      <stop/>
      <dispose key="BLUE"/><dispose key="BLUE1"/><dispose key="BLUE2"/><dispose key="BLUE3"/>
      <await event="disposed" count="4" within="2s"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="disposed" key="BLUE"/>
      <reports entity="reader" event="disposed" key="BLUE1"/>
      <reports entity="reader" event="disposed" key="BLUE2"/>
      <reports entity="reader" event="disposed" key="BLUE3"/>
    </expect>
  </case>

  <case name="Test_FinalInstanceState_2" title="The instances of a deleted writer end, in either way"
        rule="DDS 2.2.2.4.2.7, 2.2.2.5.1.3: an instance that no writer has registered is NOT_ALIVE_NO_WRITERS">
    <writer representation="xcdr2"/>
    <reader representation="xcdr2"/>
    <steps>
      <together><stream instances="4" period="50ms"/><await key="BLUE3" count="3"/></together>
      <stop/>
      <delete entity="writer"/>
      <await event="disposed" count="4" within="2s" optional="true"/>
    </steps>
    <expect>
      <matched/>
      <received/>
      <either>
        <reports entity="reader" event="disposed" key="BLUE"/><reports entity="reader" event="no_writers" key="BLUE"/>
      </either>
      <either>
        <reports entity="reader" event="disposed" key="BLUE1"/><reports entity="reader" event="no_writers" key="BLUE1"/>
      </either>
      <either>
        <reports entity="reader" event="disposed" key="BLUE2"/><reports entity="reader" event="no_writers" key="BLUE2"/>
      </either>
      <either>
        <reports entity="reader" event="disposed" key="BLUE3"/><reports entity="reader" event="no_writers" key="BLUE3"/>
      </either>
    </expect>
  </case>

  <case name="Test_LargeData_0" title="Samples of 100,000 bytes arrive whole"
        rule="DDS 2.2.3.14: RELIABLE repairs a loss before it delivers a later sample">
    <writer history="keep_all" bytes="100000"/>
    <reader history="keep_all"/>
    <steps><together><stream period="50ms"/><await count="10"/></together></steps>
    <expect><matched/><lossless count="10"/></expect>
  </case>

  <case name="Test_Lifespan" title="A ${kind} reader that takes every ${read} finds only the last ${life}; instances: ${instances}"
        rule="DDS 2.2.3.16: an expired sample is removed from the reader's cache too">
    <variant name="0" kind="reliable" life="250ms" write="100ms" read="1s" instances="1"/>
    <variant name="1" kind="reliable" life="250ms" write="100ms" read="1s" instances="4"/>
    <variant name="2" kind="reliable" life="1s" write="400ms" read="3s" instances="1"/>
    <variant name="3" kind="reliable" life="1s" write="400ms" read="3s" instances="4"/>
    <variant name="4" kind="best_effort" life="250ms" write="100ms" read="1s" instances="1"/>
    <variant name="5" kind="best_effort" life="250ms" write="100ms" read="1s" instances="4"/>
    <variant name="6" kind="best_effort" life="1s" write="400ms" read="3s" instances="1"/>
    <variant name="7" kind="best_effort" life="1s" write="400ms" read="3s" instances="4"/>
    <writer reliability="${kind}" history="keep_all" lifespan="${life}"/>
    <reader reliability="${kind}" history="keep_all" read_period="${read}"/>
    <steps>
      <together><stream instances="${instances}" period="${write}"/><await key="BLUE" count="7" expected_after="${read}"/></together>
    </steps>
    <expect><matched/><thinned count="5" run="4"/></expect>
  </case>

  <case name="Test_OrderedAccess" title="Ordered access for the ${offered} serves that for the ${requested}, ${durability}"
        rule="DDS 2.2.3.6: scope, coherent_access and ordered_access must each be offered">
    <variant name="0" offered="instance" requested="instance" durability="volatile"/>
    <variant name="3" offered="topic" requested="instance" durability="volatile"/>
    <variant name="4" offered="topic" requested="topic" durability="volatile"/>
    <variant name="6" offered="group" requested="instance" durability="volatile"/>
    <variant name="7" offered="group" requested="topic" durability="volatile"/>
    <variant name="8" offered="group" requested="group" durability="volatile"/>
    <variant name="11" offered="instance" requested="instance" durability="transient_local"/>
    <variant name="12" offered="topic" requested="instance" durability="transient_local"/>
    <variant name="13" offered="topic" requested="topic" durability="transient_local"/>
    <variant name="14" offered="group" requested="instance" durability="transient_local"/>
    <variant name="15" offered="group" requested="topic" durability="transient_local"/>
    <variant name="16" offered="group" requested="group" durability="transient_local"/>
    <writer access_scope="${offered}" ordered_access="true" history="keep_all" durability="${durability}"/>
    <reader access_scope="${requested}" ordered_access="true" history="keep_all" durability="${durability}"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_OrderedAccess" title="Ordered access for the ${offered} cannot serve that for the ${requested}"
        rule="DDS 2.2.3.6: scope, coherent_access and ordered_access must each be offered">
    <variant name="1" offered="instance" requested="topic"/>
    <variant name="2" offered="instance" requested="group"/>
    <variant name="5" offered="topic" requested="group"/>
    <writer access_scope="${offered}" ordered_access="true" history="keep_all"/>
    <reader access_scope="${requested}" ordered_access="true" history="keep_all"/>
    <expect><incompatible policy="presentation"/></expect>
  </case>

  <case name="Test_OrderedAccess_9" title="Ordered access is requested and not offered"
        rule="DDS 2.2.3.6: scope, coherent_access and ordered_access must each be offered">
    <writer access_scope="topic" history="keep_all"/>
    <reader access_scope="topic" ordered_access="true" history="keep_all"/>
    <expect><incompatible policy="presentation"/></expect>
  </case>

  <case name="Test_OrderedAccess" title="A ${durability} reader gets the order across instances if it asks for it"
        rule="DDS 2.2.3.6: with TOPIC scope, changes are presented in the order in which one writer made them">
    <variant name="10" durability="volatile"/>
    <variant name="17" durability="transient_local"/>
    <writer access_scope="topic" ordered_access="true" history="keep_all" durability="${durability}"/>
    <reader id="by_instance" access_scope="instance" ordered_access="true" history="keep_all" durability="${durability}"
            read_period="400ms"/>
    <reader id="by_topic" access_scope="topic" ordered_access="true" history="keep_all" durability="${durability}"
            read_period="400ms" process="second"/>
    <steps>
      <together><stream instances="4" period="100ms"/><await entity="by_*" key="BLUE3" count="12"/></together>
    </steps>
    <expect><matched/><increasing reader="by_instance" count="10"/><in_order reader="by_topic" count="10"/></expect>
  </case>

  <case name="Test_CoherentSets" title="Coherent access for the ${offered} serves that for the ${requested}, ${durability}"
        rule="DDS 2.2.3.6: scope, coherent_access and ordered_access must each be offered">
    <variant name="0" offered="instance" requested="instance" durability="volatile"/>
    <variant name="3" offered="topic" requested="instance" durability="volatile"/>
    <variant name="4" offered="topic" requested="topic" durability="volatile"/>
    <variant name="6" offered="group" requested="instance" durability="volatile"/>
    <variant name="7" offered="group" requested="topic" durability="volatile"/>
    <variant name="8" offered="group" requested="group" durability="volatile"/>
    <variant name="13" offered="instance" requested="instance" durability="transient_local"/>
    <variant name="14" offered="topic" requested="instance" durability="transient_local"/>
    <variant name="15" offered="topic" requested="topic" durability="transient_local"/>
    <variant name="16" offered="group" requested="instance" durability="transient_local"/>
    <variant name="17" offered="group" requested="topic" durability="transient_local"/>
    <variant name="18" offered="group" requested="group" durability="transient_local"/>
    <writer access_scope="${offered}" coherent_access="true" history="keep_all" durability="${durability}"/>
    <reader access_scope="${requested}" coherent_access="true" history="keep_all" durability="${durability}"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Test_CoherentSets" title="Coherent access for the ${offered} cannot serve that for the ${requested}"
        rule="DDS 2.2.3.6: scope, coherent_access and ordered_access must each be offered">
    <variant name="1" offered="instance" requested="topic"/>
    <variant name="2" offered="instance" requested="group"/>
    <variant name="5" offered="topic" requested="group"/>
    <writer access_scope="${offered}" coherent_access="true" history="keep_all"/>
    <reader access_scope="${requested}" coherent_access="true" history="keep_all"/>
    <expect><incompatible policy="presentation"/></expect>
  </case>

  <case name="Test_CoherentSets_9" title="Coherent access is requested and not offered"
        rule="DDS 2.2.3.6: scope, coherent_access and ordered_access must each be offered">
    <writer access_scope="topic" history="keep_all"/>
    <reader access_scope="topic" coherent_access="true" history="keep_all"/>
    <expect><incompatible policy="presentation"/></expect>
  </case>

  <case name="Test_CoherentSets" title="Coherent sets for the ${scope} come whole to a ${durability} reader"
        rule="DDS 2.2.2.4.1.10: a reader sees all changes of a set or none">
    <variant name="10" scope="instance" durability="volatile"/>
    <variant name="11" scope="topic" durability="volatile"/>
    <variant name="12" scope="group" durability="volatile"/>
    <variant name="19" scope="instance" durability="transient_local"/>
    <variant name="20" scope="topic" durability="transient_local"/>
    <variant name="21" scope="group" durability="transient_local"/>
    <writer access_scope="${scope}" coherent_access="true" history="keep_all" durability="${durability}"/>
    <reader access_scope="${scope}" coherent_access="true" history="keep_all" durability="${durability}"/>
    <steps>
      <together><stream instances="4" in_sets_of="3" period="200ms"/><await key="BLUE3" count="12"/></together>
    </steps>
    <expect><matched/><whole_sets count="9" size="3" within="200ms"/></expect>
  </case>
</suite>
