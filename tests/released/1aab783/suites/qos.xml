<?xml version="1.0" encoding="UTF-8"?>
<!-- Unless a case says otherwise, both ends are reliable, volatile and keep-all, so a sample written last shows that all
     before it has had its chance. Section numbers are those of OMG DDS 1.4. -->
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

  <case name="History_WriterDepth" title="A late reader gets as many samples as the writer's depth"
        rule="DDS 2.2.3.4, 2.2.3.18: a TRANSIENT_LOCAL writer keeps its HISTORY for late readers">
    <writer durability="transient_local" history="keep_last" depth="3"/>
    <reader durability="transient_local"/>
    <steps>
      <write count="5"/>
      <create entity="reader"/>
      <await number="5"/>
    </steps>
    <expect><matched/><took numbers="3-5"/></expect>
  </case>

  <!-- Lifespan. The two hosts' clocks must agree within a few tenths of a second, as the standard assumes. -->

  <case name="Lifespan_Fresh" title="Samples within their lifespan arrive"
        rule="DDS 2.2.3.16: a sample is valid for its lifespan">
    <writer lifespan="60s"/>
    <reader/>
    <expect><matched/><delivered count="5"/></expect>
  </case>

  <case name="Lifespan_ExpiresInReader" title="Expired samples leave a reader that has not taken them"
        rule="DDS 2.2.3.16: an expired sample is removed from the caches of readers">
    <writer lifespan="1500ms"/>
    <reader/>
    <steps>
      <prime/>
      <stall/>
      <write count="3"/>
      <wait_for_acks/>
      <pause for="2s"/>
      <resume/>
      <write/>
      <await number="4"/>
    </steps>
    <expect><matched/><took numbers="4"/></expect>
  </case>

  <case name="Lifespan_ExpiresInWriter" title="A late reader gets no expired sample"
        rule="DDS 2.2.3.16: an expired sample is removed from the history kept for late readers">
    <writer durability="transient_local" service_history="keep_all" lifespan="1500ms"/>
    <reader durability="transient_local"/>
    <steps>
      <write count="3"/>
      <pause for="2s"/>
      <create entity="reader"/>
      <stream number="4" period="50ms"/>
      <await number="4"/>
    </steps>
    <expect><matched/><first number="4"/></expect>
  </case>

  <!-- Time-based filter -->

  <case name="TimeBasedFilter" title="A reader gets one sample of a burst"
        rule="DDS 2.2.3.12: at most one sample of an instance in each minimum_separation">
    <writer/>
    <reader time_based_filter="20s"/>
    <steps>
      <prime/>
      <write key="RED" count="10"/>
      <write key="GREEN"/>
      <await key="GREEN"/>
    </steps>
    <expect><matched/><reports entity="reader" event="sample" key="RED" at_most="1"/></expect>
  </case>

  <!-- Liveliness. A lease of 2 s outlasts the delays of a busy host. -->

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

  <case name="Liveliness_ByParticipant_Asserted" title="Asserting the participant keeps its writer alive"
        rule="DDS 2.2.3.11: with MANUAL_BY_PARTICIPANT one assertion covers all of its writers">
    <writer liveliness="manual_by_participant" lease="2s"/>
    <reader liveliness="manual_by_participant" lease="2s"/>
    <steps>
      <stream key="FIRST" period="20ms"/>
      <await/>
      <stop/>
      <assert_participant count="16" period="200ms"/>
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

  <case name="Liveliness_ByParticipant_WriterAsserted" title="Asserting a MANUAL_BY_PARTICIPANT writer keeps it alive"
        rule="DDS 2.2.2.4.2.22: assert_liveliness on a writer serves both manual kinds">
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

  <case name="Liveliness_Silent" title="Both ends notice a manual writer that stops asserting"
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
        <await entity="writer" event="liveliness_lost" within="3s"/>
        <await key="LAST"/>
        <take/>
        <await entity="reader" event="not_alive" within="3s"/>
      </together>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="not_alive"/>
      <reports entity="writer" event="liveliness_lost"/>
    </expect>
  </case>

  <!-- The wait allows the lease and 1 s for a busy host, far less than the 10 s after which a participant is given up. -->
  <case name="Liveliness_Killed" title="A killed writer is noticed within its lease"
        rule="DDS 2.2.3.11: a change of liveliness is detected within the lease_duration">
    <variant name="Automatic" kind="automatic"/>
    <variant name="ByParticipant" kind="manual_by_participant"/>
    <variant name="ByTopic" kind="manual_by_topic"/>
    <writer liveliness="${kind}" lease="2s"/>
    <reader liveliness="${kind}" lease="2s"/>
    <steps>
      <stream period="20ms"/>
      <await/>
      <stop/>
      <mark/>
      <kill entity="writer"/>
      <await event="not_alive" within="3s"/>
    </steps>
    <expect><matched/><reports entity="reader" event="not_alive"/></expect>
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
      <wait_for_acks entity="behind"/>
      <resume/>
      <await key="SHARED"/>
    </steps>
    <expect><matched/><took key="SHARED" numbers="${stays}"/></expect>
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

  <!-- Ownership -->

  <case name="Ownership_Deleted" title="The weaker writer takes over when the owner is deleted"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive, has the instance registered and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong"/>
    <writer id="weak" number="1" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive"/>
    <steps>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <stream entity="weak" period="20ms"/>
      <await count="10"/>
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

  <case name="Ownership_Unregistered" title="The weaker writer takes over when the owner unregisters"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive, has the instance registered and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong"/>
    <writer id="weak" number="1" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive"/>
    <steps>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <stream entity="weak" period="20ms"/>
      <await count="10"/>
      <stop entity="strong"/>
      <mark/>
      <unregister entity="strong"/>
      <await number="1" within="3s"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="1" when="before_mark"/>
      <received from="weak"/>
    </expect>
  </case>

  <case name="Ownership_Killed" title="The weaker writer takes over when the owner loses its liveliness"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive, has the instance registered and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong" lease="2s"/>
    <writer id="weak" number="1" ownership="exclusive" strength="1" lease="2s"/>
    <reader ownership="exclusive" lease="2s"/>
    <steps>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <stream entity="weak" period="20ms"/>
      <await count="10"/>
      <stop entity="strong"/>
      <mark/>
      <kill entity="strong"/>
      <await number="1" within="3s"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="1" when="before_mark"/>
      <received from="weak"/>
    </expect>
  </case>

  <case name="Ownership_MissesDeadline" title="The weaker writer takes over when the owner misses its deadline"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive, has the instance registered and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong" deadline="2s"/>
    <writer id="weak" number="1" ownership="exclusive" strength="1" deadline="2s"/>
    <reader ownership="exclusive" deadline="2s"/>
    <steps>
      <stream entity="strong" period="20ms"/>
      <await number="2"/>
      <stream entity="weak" period="20ms"/>
      <await count="10"/>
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

  <!-- TRANSIENT history -->

  <case name="Transient_WriterAlive" title="A late reader gets the history of a TRANSIENT writer"
        rule="DDS 2.2.3.4: TRANSIENT samples are delivered to readers that join later">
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
        rule="DDS 2.2.3.4: TRANSIENT samples outlive their writer">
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
    <variant name="BothPatterns" offered="room*" requested="r*"/>
    <writer partition="${offered}"/>
    <reader partition="${requested}"/>
    <expect><no_match/></expect>
  </case>

  <!-- Content filters. The writer keeps its history, because a primer would not pass the filter. -->

  <case name="Filter" title="The filter ${expression} passes ${passes}"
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
    <steps>
      <write key="RED" count="5"/>
      <write key="GREEN" count="5"/>
      <await number="${final}"/>
      <wait_for_acks/>
    </steps>
    <expect><matched/><took numbers="${passes}"/></expect>
  </case>

  <!-- Instances. A key of up to 16 bytes could be its own key hash, but the hash of a string<128> is always an MD5 sum. -->

  <case name="Dispose" title="A reader sees the right instance disposed"
        rule="DDS 2.2.2.4.2.13: dispose makes the instance NOT_ALIVE_DISPOSED">
    <variant name="ShortKey" key="RED"/>
    <variant name="LongKey" key="A_KEY_THAT_IS_FAR_LONGER_THAN_A_KEY_HASH"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <write key="${key}"/>
      <await/>
      <dispose key="${key}"/>
      <write key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect><matched/><reports entity="reader" event="disposed" key="${key}"/></expect>
  </case>

  <case name="Unregister" title="A reader sees the right instance lose its writer"
        rule="DDS 2.2.2.4.2.7: an instance that no writer has registered is NOT_ALIVE_NO_WRITERS">
    <variant name="ShortKey" key="RED"/>
    <variant name="LongKey" key="A_KEY_THAT_IS_FAR_LONGER_THAN_A_KEY_HASH"/>
    <writer autodispose="false"/>
    <reader/>
    <steps>
      <prime/>
      <write key="${key}"/>
      <await/>
      <unregister key="${key}"/>
      <write key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect><matched/><reports entity="reader" event="no_writers" key="${key}"/></expect>
  </case>

  <case name="Autodispose" title="Unregistering disposes the instance"
        rule="DDS 2.2.3.21: autodispose_unregistered_instances">
    <variant name="ShortKey" key="RED"/>
    <variant name="LongKey" key="A_KEY_THAT_IS_FAR_LONGER_THAN_A_KEY_HASH"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <write key="${key}"/>
      <await/>
      <unregister key="${key}"/>
      <write key="LAST"/>
      <await key="LAST"/>
    </steps>
    <expect><matched/><reports entity="reader" event="disposed" key="${key}"/></expect>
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
</suite>
