<?xml version="1.0" encoding="UTF-8"?>
<!-- Unless a case says otherwise, both ends are reliable, volatile and keep-all, so a sample written last shows that all
     before it has had its chance. A bystander is an instance, a writer or a reader that the case must leave as it is.
     Section numbers are those of OMG DDS 1.4 and DDSI-RTPS. -->
<suite name="qos" version="1" title="What each QoS policy and instance operation does">
  <defaults>
    <writer type="Blob" topic="Qos" history="keep_all"/>
    <reader type="Blob" topic="Qos" history="keep_all"/>
  </defaults>

  <!-- History -->

  <case name="History_ReaderDepth" title="A reader keeps the last three samples of each instance"
        rule="DDS 2.2.3.18: depth counts for each instance">
    <writer/>
    <reader history="keep_last" depth="3"/>
    <steps>
      <prime/>
      <stall/>
      <write key="RED" count="5"/>
      <write key="GREEN" count="2"/>
      <wait_for_acks/>
      <resume/>
      <await number="7"/>
    </steps>
    <expect><matched/><took key="RED" numbers="3-5"/><took key="GREEN" numbers="6-7"/></expect>
  </case>

  <!-- The keys are 0x01020304 and its bytes reversed, or differ only in their upper half. -->
  <case name="History_IntegerKeys" title="A reader tells two instances of an integer key apart"
        rule="DDS 2.2.1.2.2: samples with different key values are of different instances">
    <variant name="Int32" one="16909060" other="67305985"/>
    <variant name="Int64" one="4294967303" other="-4294967289"/>
    <writer type="${variant}Keyed" key="1"/>
    <reader type="${variant}Keyed" history="keep_last"/>
    <steps>
      <prime/>
      <stall/>
      <write key="${one}" count="2"/>
      <write key="${other}" count="2"/>
      <wait_for_acks/>
      <resume/>
      <await number="4"/>
    </steps>
    <expect><matched/><took key="${one}" numbers="2"/><took key="${other}" numbers="4"/></expect>
  </case>

  <case name="History_WriterDepth" title="A late reader gets as many samples of each instance as the writer's depth"
        rule="DDS 2.2.3: under DURABILITY, HISTORY decides which samples a TRANSIENT_LOCAL writer keeps for late readers">
    <writer durability="transient_local" history="keep_last" depth="3"/>
    <reader durability="transient_local"/>
    <steps>
      <write key="RED" count="5"/>
      <write key="GREEN" count="2"/>
      <create entity="reader"/>
      <await number="7"/>
    </steps>
    <expect><matched/><took key="RED" numbers="3-5"/><took key="GREEN" numbers="6-7"/></expect>
  </case>

  <!-- Lifespan. The two hosts' clocks must agree within a few tenths of a second, as the standard assumes. -->

  <case name="Lifespan_Fresh" title="Samples within their lifespan arrive"
        rule="DDS 2.2.3.16: a sample is valid for its lifespan">
    <writer lifespan="60s"/>
    <reader/>
    <expect><matched/><delivered count="5"/></expect>
  </case>

  <case name="Lifespan_ExpiresInReader" title="Expired samples leave a reader that has not taken them, and others stay"
        rule="DDS 2.2.3.16: an expired sample is removed from the caches of readers">
    <writer lifespan="1500ms"/>
    <writer id="bystander" key="BYSTANDER" lifespan="600s"/>
    <reader/>
    <steps>
      <prime/>
      <stall/>
      <write entity="bystander, writer" count="3"/>
      <wait_for_acks entity="bystander, writer"/>
      <pause for="2s"/>
      <resume/>
      <write entity="writer"/>
      <await number="4"/>
    </steps>
    <expect><matched/><took from="writer" numbers="4"/><took from="bystander" numbers="1-3"/></expect>
  </case>

  <case name="Lifespan_ExpiresInWriter" title="A late reader gets no expired sample, and all others"
        rule="DDS 2.2.3.16: an expired sample is removed from the history kept for late readers">
    <writer durability="transient_local" service_history="keep_all" lifespan="1500ms"/>
    <writer id="bystander" key="BYSTANDER" durability="transient_local" service_history="keep_all" lifespan="600s"/>
    <reader durability="transient_local"/>
    <steps>
      <write entity="bystander" count="3"/>
      <write entity="writer" key="EXPIRED" count="3"/>
      <pause for="2s"/>
      <create entity="reader"/>
      <stream entity="writer" key="FRESH" period="50ms"/>
      <await key="FRESH"/>
      <await key="BYSTANDER" count="3"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" key="EXPIRED"/>
      <received from="writer"/>
      <took from="bystander" numbers="1-3"/>
    </expect>
  </case>

  <!-- Time-based filter -->

  <case name="TimeBasedFilter" title="A reader gets one sample of a burst, and that of another instance"
        rule="DDS 2.2.3.12: at most one sample of an instance in each minimum_separation">
    <writer/>
    <reader time_based_filter="20s"/>
    <steps>
      <prime/>
      <write key="RED" count="10"/>
      <write key="GREEN"/>
      <await key="GREEN"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="sample" key="RED" at_most="1"/>
      <took key="GREEN" numbers="11"/>
    </expect>
  </case>

  <!-- Liveliness. A lease of 2 s outlasts the delays of a busy host. A writer is lost one lease after its last sign of
       life, and the standard allows another lease to tell of it. So the waits are two leases and 1 s for a busy host:
       far less than the 10 s after which a participant is given up. -->

  <case name="Liveliness_Automatic_Idle" title="An idle writer stays alive by itself"
        rule="DDS 2.2.3.11: with AUTOMATIC the library asserts liveliness">
    <writer liveliness="automatic" lease="2s"/>
    <reader liveliness="automatic" lease="2s"/>
    <steps>
      <stream key="FIRST" period="20ms"/>
      <await/>
      <stop/>
      <pause for="3s"/>
      <write key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="alive"/>
      <never entity="reader" event="not_alive"/>
      <never entity="writer" event="liveliness_lost"/>
      <reports entity="reader" event="sample" key="LAST"/>
    </expect>
  </case>

  <case name="Liveliness_ByParticipant_Asserted" title="Asserting the participant keeps both of its writers alive"
        rule="DDS 2.2.3.11: with MANUAL_BY_PARTICIPANT one assertion covers all of its writers">
    <writer liveliness="manual_by_participant" lease="2s"/>
    <writer id="sibling" key="SIBLING" liveliness="manual_by_participant" lease="2s"/>
    <reader liveliness="manual_by_participant" lease="2s"/>
    <steps>
      <stream entity="writer, sibling" period="20ms"/>
      <await key="BLUE"/>
      <await key="SIBLING"/>
      <stop entity="writer, sibling"/>
      <assert_participant entity="writer" count="16" period="200ms"/>
      <write entity="writer" key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="alive" count="2"/>
      <never entity="reader" event="not_alive"/>
      <never entity="writer, sibling" event="liveliness_lost"/>
      <reports entity="reader" event="sample" key="LAST"/>
    </expect>
  </case>

  <case name="Liveliness_ByParticipant_WriterAsserted" title="Asserting a MANUAL_BY_PARTICIPANT writer keeps it alive"
        rule="DDS 2.2.2.4.2.22, DDSI-RTPS 8.4.13.5: assert_liveliness on a writer serves both manual kinds, and MANUAL_BY_PARTICIPANT travels as a participant message">
    <writer liveliness="manual_by_participant" lease="2s"/>
    <reader liveliness="manual_by_participant" lease="2s"/>
    <steps>
      <stream key="FIRST" period="20ms"/>
      <await/>
      <stop/>
      <assert_liveliness count="16" period="200ms"/>
      <write key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="alive"/>
      <never entity="reader" event="not_alive"/>
      <never entity="writer" event="liveliness_lost"/>
      <reports entity="reader" event="sample" key="LAST"/>
    </expect>
  </case>

  <case name="Liveliness_ByTopic_Asserted" title="Asserting a writer keeps it alive"
        rule="DDS 2.2.3.11: with MANUAL_BY_TOPIC the writer asserts itself">
    <writer liveliness="manual_by_topic" lease="2s"/>
    <reader liveliness="manual_by_topic" lease="2s"/>
    <steps>
      <stream key="FIRST" period="20ms"/>
      <await/>
      <stop/>
      <assert_liveliness count="16" period="200ms"/>
      <write key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="alive"/>
      <never entity="reader" event="not_alive"/>
      <never entity="writer" event="liveliness_lost"/>
      <reports entity="reader" event="sample" key="LAST"/>
    </expect>
  </case>

  <case name="Liveliness_Silent" title="Both ends notice a manual writer that stops asserting, and not at once"
        rule="DDS 2.2.3.11, 2.2.4.1: LIVELINESS_LOST at the writer, LIVELINESS_CHANGED at the reader">
    <variant name="ByParticipant" kind="manual_by_participant"/>
    <variant name="ByTopic" kind="manual_by_topic"/>
    <writer liveliness="${kind}" lease="2s"/>
    <reader liveliness="${kind}" lease="2s"/>
    <steps>
      <stream period="20ms"/>
      <await/>
      <!-- Each end's time starts with the last sample, however long the steps before took. -->
      <together>
        <stop/>
        <write key="LAST"/>
        <pause entity="writer" for="500ms"/>
        <mark entity="writer"/>
        <await entity="writer" event="liveliness_lost" within="4500ms"/>
        <await key="LAST"/>
        <pause entity="reader" for="500ms"/>
        <mark entity="reader"/>
        <await entity="reader" event="not_alive" within="4500ms"/>
      </together>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="not_alive" when="before_mark"/>
      <never entity="writer" event="liveliness_lost" when="before_mark"/>
      <reports entity="reader" event="not_alive"/>
      <reports entity="writer" event="liveliness_lost"/>
    </expect>
  </case>

  <case name="Liveliness_ByTopic_Sibling" title="A silent MANUAL_BY_TOPIC writer is lost although its sibling writes"
        rule="DDS 2.2.3.11: with MANUAL_BY_TOPIC the writer asserts itself">
    <writer liveliness="manual_by_topic" lease="2s" autodispose="false"/>
    <writer id="bystander" key="BYSTANDER" liveliness="manual_by_topic" lease="2s" autodispose="false"/>
    <reader liveliness="manual_by_topic" lease="2s"/>
    <steps>
      <stream entity="writer, bystander" period="50ms"/>
      <await key="BLUE"/>
      <await key="BYSTANDER"/>
      <stop entity="writer"/>
      <together>
        <await entity="writer" event="liveliness_lost" within="5s"/>
        <await event="not_alive" within="5s"/>
      </together>
    </steps>
    <expect>
      <matched/>
      <reports entity="writer" event="liveliness_lost"/>
      <reports entity="reader" event="not_alive" at_most="1"/>
      <never entity="bystander" event="liveliness_lost"/>
      <never entity="reader" event="no_writers" key="BYSTANDER"/>
    </expect>
  </case>

  <case name="Liveliness_Killed" title="A killed writer is noticed within two leases, while another lives on"
        rule="DDS 2.2.3.11: listeners are told of a change of liveliness within the lease_duration">
    <variant name="Automatic" kind="automatic"/>
    <variant name="ByParticipant" kind="manual_by_participant"/>
    <variant name="ByTopic" kind="manual_by_topic"/>
    <writer liveliness="${kind}" lease="2s" autodispose="false"/>
    <writer id="bystander" key="BYSTANDER" process="bystander" liveliness="${kind}" lease="2s" autodispose="false"/>
    <reader liveliness="${kind}" lease="2s"/>
    <steps>
      <stream entity="writer, bystander" period="50ms"/>
      <await key="BLUE"/>
      <await key="BYSTANDER"/>
      <stop entity="writer"/>
      <mark/>
      <kill entity="writer"/>
      <await event="not_alive" within="5s"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="not_alive" at_most="1"/>
      <never entity="reader" event="no_writers" key="BYSTANDER"/>
      <received from="bystander"/>
    </expect>
  </case>

  <!-- Destination order -->

  <case name="DestinationOrder" title="The value that stays is the last by ${variant}"
        rule="DDS 2.2.3.17: the order of two writers' updates is that of their source timestamps, or of their arrival">
    <variant name="Source" order="by_source_timestamp" stays="1"/>
    <variant name="Reception" order="by_reception_timestamp" stays="2"/>
    <writer id="current" key="CURRENT" destination_order="${order}"/>
    <writer id="behind" key="BEHIND" destination_order="${order}"/>
    <reader history="keep_last" destination_order="${order}"/>
    <steps>
      <prime/>
      <stall/>
      <write entity="current" key="SHARED" number="1"/>
      <wait_for_acks entity="current"/>
      <write entity="behind" key="SHARED" number="2" backdate="10s"/>
      <!-- In either order, an old sample of another instance stays, and one that is later both ways replaces it. -->
      <write entity="behind" key="BYSTANDER" number="3" backdate="10s"/>
      <write entity="behind" key="REPLACED" number="4" backdate="10s"/>
      <wait_for_acks entity="behind"/>
      <write entity="current" key="REPLACED" number="5"/>
      <wait_for_acks entity="current"/>
      <resume/>
      <await key="SHARED"/>
      <await number="5"/>
    </steps>
    <expect>
      <matched/>
      <took key="SHARED" numbers="${stays}"/>
      <took key="BYSTANDER" numbers="3"/>
      <took key="REPLACED" numbers="5"/>
    </expect>
  </case>

  <case name="DestinationOrder_Incompatible" title="Reception order cannot serve a reader that wants source order"
        rule="DDS 2.2.3.17: the offered kind must be at least the requested">
    <writer/>
    <reader destination_order="by_source_timestamp"/>
    <expect><incompatible policy="destination_order"/></expect>
  </case>

  <!-- Presentation -->

  <case name="Presentation_Incompatible" title="A publisher that offers less presentation than requested does not match"
        rule="DDS 2.2.3.6: scope, coherent_access and ordered_access must each be offered">
    <variant name="Scope" scope="topic" coherent="false" ordered="false"/>
    <variant name="Coherent" scope="instance" coherent="true" ordered="false"/>
    <variant name="Ordered" scope="instance" coherent="false" ordered="true"/>
    <writer/>
    <reader access_scope="${scope}" coherent_access="${coherent}" ordered_access="${ordered}"/>
    <expect><incompatible policy="presentation"/></expect>
  </case>

  <case name="Presentation_OffersMore" title="A publisher may offer more presentation than requested"
        rule="DDS 2.2.3.6: the offered scope must be at least the requested">
    <writer access_scope="group" coherent_access="true" ordered_access="true"/>
    <reader/>
    <expect><matched/><delivered count="5"/></expect>
  </case>

  <case name="Presentation_Ordered" title="Ordered access keeps the order across instances"
        rule="DDS 2.2.3.6: with TOPIC scope, changes are presented in the order in which one writer made them">
    <writer access_scope="topic" ordered_access="true"/>
    <reader access_scope="topic" ordered_access="true"/>
    <steps>
      <prime/>
      <stall/>
      <write key="RED"/>
      <write key="GREEN"/>
      <write key="RED"/>
      <write key="GREEN"/>
      <wait_for_acks/>
      <resume/>
      <await count="4"/>
    </steps>
    <expect><matched/><took numbers="1-4"/></expect>
  </case>

  <case name="Presentation_CoherentSet" title="A coherent set is withheld until it is complete"
        rule="DDS 2.2.2.4.1.10: a reader sees all changes of a set or none">
    <writer access_scope="topic" coherent_access="true"/>
    <reader access_scope="topic" coherent_access="true"/>
    <steps>
      <prime/>
      <begin_coherent/>
      <write key="RED" count="3"/>
      <pause for="250ms"/>
      <mark/>
      <end_coherent/>
      <await count="3"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" key="RED" when="before_mark"/>
      <took key="RED" numbers="1-3"/>
    </expect>
  </case>

  <!-- Ownership. The weak writer's sample of its own instance shows that the reader has had, and hidden, its earlier
       samples of BLUE. -->

  <case name="Ownership_Deleted" title="The weaker writer takes over when the owner is deleted"
        rule="DDS 2.2.3.21, 2.2.2.4.2.7: deleting a writer unregisters its instances, which gives up their ownership">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong"/>
    <writer id="weak" key="OWN" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive"/>
    <steps>
      <prime/>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <write entity="weak" key="BLUE" number="1" count="3"/>
      <write entity="weak" number="3"/>
      <await number="3"/>
      <stream entity="weak" key="BLUE" number="1" period="20ms"/>
      <stop entity="strong"/>
      <mark/>
      <delete entity="strong"/>
      <await number="1" within="3s"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="1" when="before_mark"/>
      <received from="weak"/>
    </expect>
  </case>

  <case name="Ownership_Unregistered" title="The weaker writer takes over the one instance that the owner unregisters"
        rule="DDS 2.2.2.4.2.7: unregistering an instance gives up its ownership">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong"/>
    <writer id="weak" key="OWN" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive"/>
    <steps>
      <prime/>
      <write entity="strong" key="BYSTANDER" number="4"/>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <write entity="weak" key="BLUE" number="1" count="3"/>
      <write entity="weak" number="3"/>
      <await number="3"/>
      <stream entity="weak" key="BLUE" number="1" period="20ms"/>
      <stop entity="strong"/>
      <mark/>
      <unregister entity="strong"/>
      <await number="1" within="3s"/>
      <write entity="weak" key="BYSTANDER" number="5"/>
      <write entity="weak" number="6"/>
      <await number="6"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="1" when="before_mark"/>
      <never entity="reader" event="sample" number="5"/>
      <received from="weak"/>
    </expect>
  </case>

  <case name="Ownership_Killed" title="The weaker writer takes over when the owner loses its liveliness"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong" lease="2s"/>
    <writer id="weak" key="OWN" ownership="exclusive" strength="1" lease="2s"/>
    <reader ownership="exclusive" lease="2s"/>
    <steps>
      <prime/>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <write entity="weak" key="BLUE" number="1" count="3"/>
      <write entity="weak" number="3"/>
      <await number="3"/>
      <stream entity="weak" key="BLUE" number="1" period="20ms"/>
      <stop entity="strong"/>
      <mark/>
      <kill entity="strong"/>
      <await number="1" within="5s"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="1" when="before_mark"/>
      <received from="weak"/>
    </expect>
  </case>

  <case name="Ownership_MissesDeadline" title="The weaker writer takes over when the owner misses its deadline"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong" deadline="2s"/>
    <writer id="weak" key="OWN" ownership="exclusive" strength="1" deadline="2s"/>
    <reader ownership="exclusive" deadline="2s"/>
    <steps>
      <prime/>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <write entity="weak" key="BLUE" number="1" count="3"/>
      <write entity="weak" number="3"/>
      <await number="3"/>
      <stream entity="weak" key="BLUE" number="1" period="20ms"/>
      <stop entity="strong"/>
      <mark/>
      <await number="1" within="3s"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="1" when="before_mark"/>
      <received from="weak"/>
    </expect>
  </case>

  <!-- TRANSIENT history. It is optional, so these are unsupported where a library lacks it. -->

  <case name="Transient_WriterAlive" title="A late reader gets the history of a TRANSIENT writer"
        rule="DDS 2.2.3.4: a service delivers TRANSIENT samples to readers that join later">
    <writer durability="transient" service_history="keep_all"/>
    <reader durability="transient"/>
    <steps>
      <write count="5"/>
      <create entity="reader"/>
      <stream key="LIVE" period="20ms"/>
      <await key="LIVE"/>
    </steps>
    <expect><matched/><took key="BLUE" numbers="1-5"/></expect>
  </case>

  <case name="Transient_WriterGone" title="A late reader gets the history of a TRANSIENT writer that has gone"
        rule="DDS 2.2.3: under DURABILITY, TRANSIENT samples outlive their writer">
    <writer id="gone" durability="transient" service_history="keep_all" autodispose="false"/>
    <writer id="witness" key="LIVE" durability="transient"/>
    <reader durability="transient"/>
    <steps>
      <write entity="gone" count="5"/>
      <delete entity="gone"/>
      <create entity="reader"/>
      <stream entity="witness" period="20ms"/>
      <await key="LIVE"/>
      <await key="BLUE" count="5" within="1s"/>
    </steps>
    <expect><matched writer="witness"/><took from="gone" numbers="1-5"/></expect>
  </case>

  <!-- Partitions -->

  <case name="Partition_Matches" title="The partition ${offered} meets ${requested}"
        rule="DDS 2.2.3.13: a name matches a pattern as in fnmatch, and two patterns never match">
    <variant name="WriterStar" offered="room*" requested="room12"/>
    <variant name="ReaderStar" offered="room12" requested="room*"/>
    <variant name="WriterQuestionMark" offered="room?2" requested="room12"/>
    <variant name="ReaderQuestionMark" offered="room12" requested="room?2"/>
    <variant name="WriterRange" offered="room[0-3]2" requested="room12"/>
    <variant name="ReaderRange" offered="room12" requested="room[0-3]2"/>
    <variant name="OneOfSeveral" offered="hall,room*" requested="cellar,room12"/>
    <writer partition="${offered}"/>
    <reader partition="${requested}"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Partition_Differs" title="The partition ${offered} does not meet ${requested}"
        rule="DDS 2.2.3.13: a name matches a pattern as in fnmatch, and two patterns never match">
    <variant name="WriterStar" offered="hall*" requested="room12"/>
    <variant name="ReaderStar" offered="room12" requested="hall*"/>
    <variant name="Prefix" offered="room" requested="room12"/>
    <variant name="QuestionMark" offered="room?" requested="room12"/>
    <variant name="Range" offered="room[2-3]2" requested="room12"/>
    <variant name="BothPatterns" offered="room*" requested="r*"/>
    <writer partition="${offered}"/>
    <reader partition="${requested}"/>
    <expect><no_match/></expect>
  </case>

  <case name="Partition_Default_WriterStar" title="The partition * meets a reader in the default partition"
        rule="DDS 2.2.3: under PARTITION, the default is the empty name, which patterns match like any other">
    <writer partition="*"/>
    <reader/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Partition_Default_ReaderStar" title="A writer in the default partition meets the partition *"
        rule="DDS 2.2.3: under PARTITION, the default is the empty name, which patterns match like any other">
    <writer/>
    <reader partition="*"/>
    <expect><matched/><received/></expect>
  </case>

  <case name="Partition_Default_Differs" title="A writer in the default partition does not meet the partition room*"
        rule="DDS 2.2.3: under PARTITION, the default is the empty name, which patterns match like any other">
    <writer/>
    <reader partition="room*"/>
    <expect><no_match/></expect>
  </case>

  <!-- Content filters. The writer keeps its history, because a primer would not pass the filter. -->

  <case name="Filter" title="The filter ${expression} passes ${passes}, and binds no other reader"
        rule="DDS Annex B: the SQL grammar of filter expressions">
    <variant name="Greater" expression="number > 7" passes="8-10" final="10"/>
    <variant name="Unequal" expression="number &lt;> 3" passes="1-2, 4-10" final="10"/>
    <variant name="Between" expression="number BETWEEN 4 AND 6" passes="4-6" final="6"/>
    <variant name="And" expression="name = 'RED' AND number >= 3" passes="3-5" final="5"/>
    <variant name="Or" expression="number &lt; 2 OR name = 'GREEN'" passes="1, 6-10" final="10"/>
    <variant name="Not" expression="NOT (number &lt;= 8)" passes="9-10" final="10"/>
    <variant name="Like" expression="name LIKE 'GR%'" passes="6-10" final="10"/>
    <writer durability="transient_local" service_history="keep_all"/>
    <reader durability="transient_local" filter="${expression}"/>
    <reader id="bystander" durability="transient_local"/>
    <steps>
      <write key="RED" count="5"/>
      <write key="GREEN" count="5"/>
      <await entity="reader" number="${final}"/>
      <await entity="bystander" count="10"/>
      <wait_for_acks/>
    </steps>
    <expect>
      <matched/>
      <took reader="reader" numbers="${passes}"/>
      <took reader="bystander" key="RED" numbers="1-5"/>
      <took reader="bystander" key="GREEN" numbers="6-10"/>
    </expect>
  </case>

  <!-- Instances. An integer is its own key hash. A short string could be too, but the hash of a string<128> is always an
       MD5 sum. One bystander is written before the instance and one after, so that neither the first nor the latest
       key can stand in for it. Of the integers, the later one is the key with its bytes reversed. -->

  <case name="Dispose" title="A reader sees one instance disposed, and no other"
        rule="DDS 2.2.2.4.2.13, 2.2.2.5.1.3: dispose makes the instance NOT_ALIVE_DISPOSED">
    <variant name="ShortKey" type="Blob" key="RED" bystander="BYSTANDER"/>
    <variant name="LongKey" type="Blob" key="A_KEY_THAT_IS_FAR_LONGER_THAN_A_KEY_HASH" bystander="BYSTANDER"/>
    <variant name="Int32Key" type="Int32Keyed" key="16909060" bystander="67305985"/>
    <variant name="Int64Key" type="Int64Keyed" key="72623859790382856" bystander="578437695752307201"/>
    <writer type="${type}" key="1"/>
    <reader type="${type}"/>
    <steps>
      <prime/>
      <write/>
      <write key="${key}"/>
      <write key="${bystander}"/>
      <await count="3"/>
      <dispose key="${key}"/>
      <write key="2"/>
      <await key="2"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="disposed" key="${key}"/>
      <never entity="reader" event="disposed" key="${bystander}"/>
      <reports entity="reader" event="disposed" at_most="1"/>
      <never entity="reader" event="no_writers"/>
      <reports entity="reader" event="sample" count="4" at_most="4"/>
    </expect>
  </case>

  <case name="Unregister" title="A reader sees one instance lose its writer, and no other"
        rule="DDS 2.2.2.4.2.7, 2.2.2.5.1.3: an instance that no writer has registered is NOT_ALIVE_NO_WRITERS">
    <variant name="ShortKey" type="Blob" key="RED" bystander="BYSTANDER"/>
    <variant name="LongKey" type="Blob" key="A_KEY_THAT_IS_FAR_LONGER_THAN_A_KEY_HASH" bystander="BYSTANDER"/>
    <variant name="Int32Key" type="Int32Keyed" key="16909060" bystander="67305985"/>
    <variant name="Int64Key" type="Int64Keyed" key="72623859790382856" bystander="578437695752307201"/>
    <writer type="${type}" key="1" autodispose="false"/>
    <reader type="${type}"/>
    <steps>
      <prime/>
      <write/>
      <write key="${key}"/>
      <write key="${bystander}"/>
      <await count="3"/>
      <unregister key="${key}"/>
      <write key="2"/>
      <await key="2"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="no_writers" key="${key}"/>
      <never entity="reader" event="no_writers" key="${bystander}"/>
      <reports entity="reader" event="no_writers" at_most="1"/>
      <never entity="reader" event="disposed"/>
      <reports entity="reader" event="sample" count="4" at_most="4"/>
    </expect>
  </case>

  <case name="Autodispose" title="Unregistering disposes one instance, and no other"
        rule="DDS 2.2.3.21: autodispose_unregistered_instances">
    <variant name="ShortKey" type="Blob" key="RED" bystander="BYSTANDER"/>
    <variant name="LongKey" type="Blob" key="A_KEY_THAT_IS_FAR_LONGER_THAN_A_KEY_HASH" bystander="BYSTANDER"/>
    <variant name="Int32Key" type="Int32Keyed" key="16909060" bystander="67305985"/>
    <variant name="Int64Key" type="Int64Keyed" key="72623859790382856" bystander="578437695752307201"/>
    <writer type="${type}" key="1"/>
    <reader type="${type}"/>
    <steps>
      <prime/>
      <write/>
      <write key="${key}"/>
      <write key="${bystander}"/>
      <await count="3"/>
      <unregister key="${key}"/>
      <write key="2"/>
      <await key="2"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="disposed" key="${key}"/>
      <never entity="reader" event="disposed" key="${bystander}"/>
      <reports entity="reader" event="disposed" at_most="1"/>
      <never entity="reader" event="no_writers"/>
      <reports entity="reader" event="sample" count="4" at_most="4"/>
    </expect>
  </case>

  <!-- Keyless topics -->

  <case name="Keyless_Delivered" title="A keyless topic delivers every sample"
        rule="DDS 2.2.1.2.2: a topic needs no key">
    <writer type="Keyless" bytes="100"/>
    <reader type="Keyless"/>
    <expect><matched/><delivered count="20"/></expect>
  </case>

  <case name="Keyless_OneInstance" title="All samples of a keyless topic are of one instance"
        rule="DDS 2.2.1.2.2: with no key, a topic has a single instance">
    <writer type="Keyless"/>
    <reader type="Keyless" history="keep_last"/>
    <steps>
      <prime/>
      <stall/>
      <write key="RED"/>
      <write key="GREEN"/>
      <wait_for_acks/>
      <resume/>
      <await number="2"/>
    </steps>
    <expect><matched/><took numbers="2"/></expect>
  </case>

  <!-- Participants -->

  <case name="ParticipantLease" participant_lease="1500ms" title="An idle circuit outlives three short participant leases"
        rule="DDSI-RTPS 8.5.3.3: announcements renew the lease of a participant">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <pause for="4600ms"/>
      <write count="5"/>
      <await count="5"/>
    </steps>
    <expect><matched/><never event="unmatched"/><delivered count="5"/></expect>
  </case>

  <!-- The bystander shows that the lease which runs out is the killed participant's alone. -->
  <case name="ParticipantLease_Expires" participant_lease="1500ms" title="A killed participant is given up after its lease"
        rule="DDSI-RTPS 8.5.3.3: a participant that is not announced for longer than its lease is removed">
    <writer/>
    <writer id="bystander" key="BYSTANDER" process="bystander"/>
    <reader/>
    <steps>
      <prime/>
      <kill entity="writer"/>
      <await event="unmatched" within="4s"/>
      <write entity="bystander"/>
      <await key="BYSTANDER"/>
    </steps>
    <expect><matched/><reports entity="reader" event="unmatched" at_most="1"/><received from="bystander"/></expect>
  </case>
</suite>
