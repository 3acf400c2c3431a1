<?xml version="1.0" encoding="UTF-8"?>
<!-- Unless a case says otherwise, both ends are reliable, volatile and keep-all. The standards set no time for a recovery,
     so the bound only tells a slow one from none, and the reports give the time that it took.
     Section numbers are those of OMG DDS 1.4 and DDSI-RTPS. -->
<suite name="faults" version="1" title="Bad networks, restarts and changes at run time">
  <parameter name="RECOVERY" default="4s" title="How long a recovery may take"/>

  <defaults>
    <writer type="Blob" topic="Faults" history="keep_all" bytes="100"/>
    <reader type="Blob" topic="Faults" history="keep_all"/>
  </defaults>

  <!-- An impaired link -->

  <case name="Small" title="Small samples all arrive with ${network}"
        rule="DDS 2.2.3.14: a reliable writer delivers all of its history, in order">
    <variant name="Loss" network="loss=10%"/>
    <variant name="Bursts" network="loss=15%,burst=4"/>
    <variant name="Delay" network="delay=40ms,jitter=20ms"/>
    <variant name="Reordering" network="reorder=25%"/>
    <variant name="Duplicates" network="duplicate=25%"/>
    <variant name="Rate" network="rate=500kbit"/>
    <variant name="SmallFrames" network="mtu=100,loss=4%"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <impair network="${network}"/>
      <write count="100" period="1ms"/>
      <await count="100"/>
    </steps>
    <expect><matched/><delivered count="100"/></expect>
  </case>

  <case name="Fragmented" title="Samples of 100K all arrive with ${network}"
        rule="DDSI-RTPS 8.4.14.1: a large sample is sent in fragments and put together again">
    <variant name="Loss" network="loss=1%"/>
    <variant name="Bursts" network="loss=3%,burst=4"/>
    <variant name="Delay" network="delay=40ms,jitter=20ms"/>
    <variant name="Reordering" network="reorder=25%"/>
    <variant name="Duplicates" network="duplicate=25%"/>
    <variant name="Rate" network="rate=50Mbit"/>
    <variant name="SmallFrames" network="mtu=576,loss=0.4%"/>
    <writer bytes="100K"/>
    <reader/>
    <steps>
      <prime/>
      <impair network="${network}"/>
      <write count="12" period="2ms"/>
      <await count="12"/>
    </steps>
    <expect><matched/><delivered count="12"/></expect>
  </case>

  <case name="BestEffort" title="A best-effort reader never goes back, with ${network}"
        rule="DDSI-RTPS 8.4.12.1: a best-effort reader drops a change that is not after the last one">
    <variant name="Reordering" network="reorder=25%"/>
    <variant name="Duplicates" network="duplicate=25%"/>
    <writer reliability="best_effort"/>
    <reader reliability="best_effort"/>
    <steps>
      <impair network="${network}"/>
      <stream period="3ms"/>
      <await count="40"/>
    </steps>
    <expect><matched/><increasing count="40"/></expect>
  </case>

  <!-- Aimed faults -->

  <case name="Lost_LastSample" title="The last sample arrives, although no later one shows that it is missing"
        rule="DDSI-RTPS 8.4.2.2.3: a reliable writer sends heartbeats while a sample is unacknowledged">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <drop what="last_sample"/>
      <write count="5" period="5ms"/>
      <await count="5"/>
    </steps>
    <expect>
      <matched/>
      <delivered count="5"/>
      <repaired/>
      <in_time number="5" after="impaired" within="${RECOVERY}"/>
    </expect>
  </case>

  <case name="Lost_SampleAnd" title="A lost sample arrives, although the first ${what} is lost too"
        rule="DDSI-RTPS 8.4.2.2.3: a reliable writer sends heartbeats while a sample is unacknowledged">
    <variant name="Heartbeat" what="heartbeat"/>
    <variant name="Request" what="acknack"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <drop what="sample"/>
      <drop what="${what}" times="2"/>
      <write/>
      <await/>
    </steps>
    <expect><matched/><delivered count="1"/><repaired/><in_time after="impaired" within="${RECOVERY}"/></expect>
  </case>

  <case name="Lost_Fragment" title="A large sample arrives, although its third datagram is lost"
        rule="DDSI-RTPS 8.4.14.1: a reader asks for the fragments that it lacks">
    <writer bytes="300K"/>
    <reader/>
    <steps>
      <prime/>
      <drop what="fragment" nth="3"/>
      <write/>
      <await/>
    </steps>
    <expect><matched/><delivered count="1"/><repaired/><in_time after="impaired" within="${RECOVERY}"/></expect>
  </case>

  <case name="Lost_Discovery" title="A writer and a reader meet, although their first announcements are lost"
        rule="DDSI-RTPS 8.5.4.2: the endpoints of discovery are reliable">
    <writer/>
    <reader/>
    <steps>
      <drop what="discovery"/>
      <create entity="writer, reader"/>
      <stream period="20ms"/>
      <pause for="500ms"/>
      <mend/>
      <await/>
    </steps>
    <expect><matched/><announced/><received/><in_time within="${RECOVERY}"/></expect>
  </case>

  <!-- Late joiners -->

  <case name="LateJoiner" title="A late reader gets the whole history with ${network}"
        rule="DDS 2.2.3: under DURABILITY, a TRANSIENT_LOCAL writer keeps samples for readers that join later">
    <variant name="Small" network="loss=10%" bytes="1K" count="100"/>
    <variant name="Fragmented" network="loss=1%" bytes="100K" count="10"/>
    <writer durability="transient_local" service_history="keep_all" bytes="${bytes}"/>
    <reader durability="transient_local"/>
    <steps>
      <write count="${count}" period="0s"/>
      <impair network="${network}"/>
      <create entity="reader"/>
      <await count="${count}"/>
    </steps>
    <expect><matched/><delivered count="${count}"/></expect>
  </case>

  <case name="LateJoiner_Participant" title="A participant that starts late finds the writer and its history"
        rule="DDSI-RTPS 8.5.5.1: a participant that is discovered is told of every endpoint">
    <writer durability="transient_local" service_history="keep_all"/>
    <reader durability="transient_local"/>
    <steps>
      <write count="5"/>
      <pause for="500ms"/>
      <start_participant entity="reader"/>
      <await count="5"/>
    </steps>
    <expect>
      <matched/>
      <delivered count="5"/>
      <in_time number="5" after="created" of="reader" within="${RECOVERY}"/>
    </expect>
  </case>

  <!-- Outages. One way means that one process sends nothing, and still hears. -->

  <case name="Outage_Short" participant_lease="20s" title="Nothing is lost in an outage that is shorter than the lease"
        rule="DDS 2.2.3.14: a reliable writer delivers all of its history, in order">
    <variant name="BothWays" silent="writer, reader"/>
    <variant name="FromWriter" silent="writer"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <cut entity="${silent}" direction="outgoing"/>
      <write count="20" period="25ms"/>
      <mend/>
      <await count="20"/>
    </steps>
    <expect>
      <matched/>
      <never event="unmatched"/>
      <delivered count="20"/>
      <in_time number="20" within="${RECOVERY}"/>
    </expect>
  </case>

  <case name="Outage_Short_FromReader" participant_lease="20s" title="Samples are acknowledged once the reader is heard again"
        rule="DDS 2.2.2.4.2.15: wait_for_acknowledgments returns when every reliable reader has acknowledged">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <cut entity="reader" direction="outgoing"/>
      <write count="20" period="25ms"/>
      <mend/>
      <wait_for_acks/>
      <await count="20"/>
    </steps>
    <expect>
      <matched/>
      <never event="unmatched"/>
      <delivered count="20"/>
      <in_time entity="writer" event="acknowledged" within="${RECOVERY}"/>
    </expect>
  </case>

  <case name="Outage_Long" title="Samples flow again after an outage in which the lease of ${lost} ran out"
        rule="DDSI-RTPS 8.5.5.1: a participant that is discovered is told of every endpoint">
    <variant name="BothLeases" lost="both" silent="writer, reader" writers="1500ms" readers="1500ms" notices="writer, reader"/>
    <variant name="WritersLease" lost="the writer" silent="writer, reader" writers="1500ms" readers="60s" notices="reader"/>
    <variant name="ReadersLease" lost="the reader" silent="writer, reader" writers="60s" readers="1500ms" notices="writer"/>
    <variant name="FromWriter" lost="the writer" silent="writer" writers="1500ms" readers="1500ms" notices="reader"/>
    <variant name="FromReader" lost="the reader" silent="reader" writers="1500ms" readers="1500ms" notices="writer"/>
    <participant id="robot" on="sender" lease="${writers}"/>
    <participant id="station" on="receiver" lease="${readers}"/>
    <writer participant="robot"/>
    <reader participant="station"/>
    <steps>
      <prime/>
      <!-- Until all of discovery is acknowledged its heartbeats go on, and they would hide what a later outage breaks. -->
      <pause for="1500ms"/>
      <cut entity="${silent}" direction="outgoing"/>
      <await entity="${notices}" event="unmatched"/>
      <mend/>
      <stream period="20ms"/>
      <await within="${RECOVERY}"/>
    </steps>
    <expect><matched/><in_time within="${RECOVERY}"/></expect>
  </case>

  <!-- Processes, participants and entities that go and come back -->

  <case name="Frozen_Reader" participant_lease="20s" title="A reader that stood still catches up"
        rule="DDS 2.2.3.14: a reliable writer delivers all of its history, in order">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <freeze entity="reader"/>
      <write count="20" period="25ms"/>
      <thaw entity="reader"/>
      <await count="20"/>
    </steps>
    <expect><matched/><delivered count="20"/><in_time number="20" after="thawed" within="${RECOVERY}"/></expect>
  </case>

  <case name="Restart_Writer" title="A reader hears a restarted writer, while the old one's lease still runs"
        rule="DDSI-RTPS 8.5.5.1: a participant that is discovered is told of every endpoint">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <write key="BEFORE" count="3"/>
      <await count="3"/>
      <kill entity="writer"/>
      <respawn entity="writer"/>
      <stream key="AFTER" period="20ms"/>
      <await key="AFTER"/>
    </steps>
    <expect><matched/><in_time key="AFTER" after="respawned" within="${RECOVERY}"/></expect>
  </case>

  <case name="Restart_Reader" title="A restarted reader gets the history again"
        rule="DDS 2.2.3: under DURABILITY, a TRANSIENT_LOCAL writer keeps samples for readers that join later">
    <writer durability="transient_local" service_history="keep_all"/>
    <reader durability="transient_local"/>
    <steps>
      <write count="3"/>
      <await count="3"/>
      <mark/>
      <kill entity="reader"/>
      <write count="2"/>
      <respawn entity="reader"/>
      <await count="5"/>
    </steps>
    <expect><matched/><delivered count="5"/><in_time number="5" after="respawned" within="${RECOVERY}"/></expect>
  </case>

  <case name="Recreated" title="Samples flow again when the ${entity} is deleted and created anew"
        rule="DDSI-RTPS 8.5.4.2: the endpoints of discovery announce each writer and reader">
    <variant name="Writer" entity="writer"/>
    <variant name="Reader" entity="reader"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <delete entity="${entity}"/>
      <create entity="${entity}"/>
      <stream period="20ms"/>
      <await/>
    </steps>
    <expect><matched/><in_time after="deleted" within="${RECOVERY}"/></expect>
  </case>

  <case name="Recreated_Participant" title="Samples flow again when the writer's participant is deleted and started anew"
        rule="DDSI-RTPS 8.5.5.1: a participant that is discovered is told of every endpoint">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <delete_participant entity="writer"/>
      <start_participant entity="writer"/>
      <stream period="20ms"/>
      <await/>
    </steps>
    <expect><matched/><in_time after="deleted" within="${RECOVERY}"/></expect>
  </case>

  <!-- Ownership. Even numbers are the strong writer's. A 3 has another key, and shows that all before it has arrived. -->

  <case name="Ownership_Restarted" participant_lease="1500ms" title="The weaker writer stands in until the owner is restarted"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong"/>
    <writer id="weak" key="OWN" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive"/>
    <steps>
      <prime/>
      <write entity="strong"/>
      <await number="2"/>
      <kill entity="strong"/>
      <stream entity="weak" key="BLUE" number="1" period="20ms"/>
      <await number="1" within="${RECOVERY}"/>
      <respawn entity="strong"/>
      <stream entity="strong" number="4" period="20ms"/>
      <await number="4" within="${RECOVERY}"/>
      <write entity="weak" key="BLUE" number="5"/>
      <write entity="weak" number="3"/>
      <await number="3"/>
    </steps>
    <expect>
      <matched/>
      <in_time number="1" after="killed" within="${RECOVERY}"/>
      <in_time number="4" after="respawned" within="${RECOVERY}"/>
      <never entity="reader" event="sample" number="5"/>
    </expect>
  </case>

  <case name="Ownership_Outage" participant_lease="1500ms" title="The weaker writer stands in while the owner is cut off"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer that is alive and meets its deadline">
    <writer id="strong" number="2" ownership="exclusive" strength="2" autodispose="false" process="strong"/>
    <writer id="weak" key="OWN" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive"/>
    <steps>
      <prime/>
      <write entity="strong"/>
      <await number="2"/>
      <cut entity="strong"/>
      <stream entity="weak" key="BLUE" number="1" period="20ms"/>
      <await number="1" within="${RECOVERY}"/>
      <await entity="strong" event="unmatched"/>
      <mend entity="strong"/>
      <stream entity="strong" number="4" period="20ms"/>
      <await number="4" within="${RECOVERY}"/>
      <write entity="weak" key="BLUE" number="5"/>
      <write entity="weak" number="3"/>
      <await number="3"/>
    </steps>
    <expect>
      <matched/>
      <in_time number="1" after="cut" within="${RECOVERY}"/>
      <in_time number="4" within="${RECOVERY}"/>
      <never entity="reader" event="sample" number="5"/>
    </expect>
  </case>

  <!-- Changes at run time -->

  <case name="Change_Strength" title="A writer that raises its strength becomes the owner"
        rule="DDS 2.2.3.9.2: the owner is the strongest writer">
    <writer id="strong" number="2" ownership="exclusive" strength="2" process="strong"/>
    <writer id="rising" key="OWN" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive"/>
    <steps>
      <prime/>
      <write entity="strong"/>
      <await number="2"/>
      <write entity="rising" key="BLUE" number="1"/>
      <write entity="rising" number="3"/>
      <await number="3"/>
      <mark/>
      <set entity="rising" strength="3"/>
      <stream entity="rising" key="BLUE" number="1" period="20ms"/>
      <await number="1" within="${RECOVERY}"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="1" when="before_mark"/>
      <announced entity="rising" parameter="strength" is="3"/>
      <in_time number="1" after="changed" within="${RECOVERY}"/>
    </expect>
  </case>

  <case name="Change_Partition_Joins" title="A ${entity} that moves into the other's partition matches it"
        rule="DDS 2.2.3.13: a change can make or break a partition in common">
    <variant name="Writer" entity="writer" writers="yard" readers="dock"/>
    <variant name="Reader" entity="reader" writers="dock" readers="yard"/>
    <writer partition="${writers}"/>
    <reader partition="${readers}"/>
    <steps>
      <await entity="writer, reader" event="discovered"/>
      <set entity="${entity}" partition="dock"/>
      <stream period="20ms"/>
      <await/>
    </steps>
    <expect><matched/><in_time after="changed" within="${RECOVERY}"/></expect>
  </case>

  <case name="Change_Partition_Leaves" title="A ${entity} that moves out of the other's partition no longer matches it"
        rule="DDS 2.2.3.13: a change can make or break a partition in common">
    <variant name="Writer" entity="writer"/>
    <variant name="Reader" entity="reader"/>
    <writer partition="dock"/>
    <reader partition="dock"/>
    <steps>
      <prime/>
      <set entity="${entity}" partition="yard"/>
      <await entity="writer, reader" event="unmatched" within="${RECOVERY}"/>
    </steps>
    <expect>
      <matched/>
      <announced entity="${entity}" parameter="partition" is="yard"/>
      <in_time entity="writer, reader" event="unmatched" after="changed" within="${RECOVERY}"/>
    </expect>
  </case>

  <case name="Change_Deadline" title="A writer that relaxes its deadline no longer serves a reader that asks for more"
        rule="DDS 2.2.3.7: the offered period must be at most the requested one">
    <writer deadline="60s"/>
    <reader deadline="90s"/>
    <steps>
      <prime/>
      <set entity="writer" deadline="120s"/>
      <await entity="writer, reader" event="unmatched" within="${RECOVERY}"/>
    </steps>
    <expect>
      <matched/>
      <announced entity="writer" parameter="deadline" is="120s"/>
      <in_time entity="writer, reader" event="unmatched" after="changed" within="${RECOVERY}"/>
    </expect>
  </case>

  <case name="Change_Immutable" title="A change of the ${variant} is refused, and the circuit works on"
        rule="DDS 2.2.2.1.1.1: set_qos fails for an immutable policy, and then changes nothing">
    <variant name="Reliability" reliability="best_effort" durability="volatile" ownership="shared"/>
    <variant name="Durability" reliability="reliable" durability="transient_local" ownership="shared"/>
    <variant name="Ownership" reliability="reliable" durability="volatile" ownership="exclusive"/>
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <set entity="writer, reader" reliability="${reliability}" durability="${durability}" ownership="${ownership}"/>
      <write count="5"/>
      <await count="5"/>
    </steps>
    <expect><matched/><reports entity="writer, reader" event="change_refused"/><delivered count="5"/></expect>
  </case>

  <!-- A writer may filter too, and learns of the change later. So the first 7 shows that the change holds at both ends. -->
  <case name="Change_Filter" title="A filter follows its new parameter"
        rule="DDS 2.2.2.3.3: the parameters of a ContentFilteredTopic can be changed">
    <writer/>
    <reader filter="number = %0" filter_parameters="5"/>
    <steps>
      <stream number="5" period="20ms"/>
      <await number="5"/>
      <stop/>
      <write number="7"/>
      <wait_for_acks/>
      <take/>
      <mark/>
      <set_filter parameters="7"/>
      <stream number="7" period="20ms"/>
      <await number="7" within="${RECOVERY}"/>
      <stop/>
      <write number="5"/>
      <write key="LAST" number="7"/>
      <await key="LAST"/>
    </steps>
    <expect>
      <matched/>
      <never entity="reader" event="sample" number="7" when="before_mark"/>
      <never entity="reader" event="sample" number="5"/>
      <in_time number="7" after="changed" within="${RECOVERY}"/>
    </expect>
  </case>

  <case name="Registered" title="Registering an instance gives a reader no sample, and leaves the others alone"
        rule="DDS 2.2.2.4.2.5: register_instance only tells the service that an instance will be written">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <register key="IDLE"/>
      <register key="BLUE"/>
      <write count="3"/>
      <await count="3"/>
    </steps>
    <expect><matched/><took numbers="1-3"/><sent count="3"/></expect>
  </case>
</suite>
