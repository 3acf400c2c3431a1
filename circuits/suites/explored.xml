<?xml version="1.0" encoding="UTF-8"?>
<!--
  Defects that `iop explore` or a long test has found, each rewritten to show its rule. Unless a case says otherwise, both ends are
  reliable, volatile and keep-all. Section numbers are those of OMG DDS 1.4.
-->
<suite name="explored" version="1" title="Cases that a search has led to">
  <types file="explored.idl"/>
  <defaults>
    <writer type="Blob" topic="Explored" history="keep_all"/>
    <reader type="Blob" topic="Explored" history="keep_all"/>
  </defaults>

  <case name="Ownership_OwnersSampleStays" title="A weaker writer's sample does not push the owner's out of a reader"
        rule="DDS 2.2.3.9.2: a reader sees only the changes of the strongest writer">
    <writer id="strong" key="STRONG" ownership="exclusive" strength="2"/>
    <writer id="weak" key="WEAK" ownership="exclusive" strength="1"/>
    <reader ownership="exclusive" history="keep_last"/>
    <steps>
      <prime/>
      <stall/>
      <write entity="strong" key="SHARED" number="1"/>
      <wait_for_acks entity="strong"/>
      <write entity="weak" key="SHARED" number="2"/>
      <write entity="weak" number="3"/>
      <wait_for_acks entity="weak"/>
      <resume/>
      <await number="3"/>
    </steps>
    <expect>
      <matched/>
      <took key="SHARED" numbers="1"/>
      <took key="WEAK" numbers="3"/>
    </expect>
  </case>

  <case name="Autodispose_OnlyTheOwners" title="A weaker writer that has left does not dispose the owner's instance"
        rule="DDS 2.2.3.21: autodispose_unregistered_instances is about what its own writer unregisters">
    <writer id="strong" key="1" type="Int32Keyed" ownership="exclusive" strength="2" autodispose="false"/>
    <writer id="weak" key="2" type="Int32Keyed" ownership="exclusive" strength="1"/>
    <reader type="Int32Keyed" ownership="exclusive"/>
    <steps>
      <prime/>
      <write entity="strong" key="3" number="1"/>
      <wait_for_acks entity="strong"/>
      <write entity="weak" key="3" number="2"/>
      <unregister entity="weak" key="3"/>
      <wait_for_acks entity="weak"/>
      <unregister entity="strong" key="3"/>
      <write entity="strong" number="3"/>
      <await number="3"/>
    </steps>
    <expect>
      <matched/>
      <took key="3" numbers="1"/>
      <never entity="reader" event="disposed"/>
    </expect>
  </case>

  <case name="Partition_IsNoConflict" title="Different partitions are not reported as an incompatible QoS"
        rule="DDS 2.2.3.13: to have no partition in common is no incompatibility">
    <writer partition="hall"/>
    <reader partition="cellar"/>
    <steps><write/></steps>
    <expect><no_match/><never event="incompatible"/></expect>
  </case>

  <case name="DeletedWriter_NoWriters" title="A reader hears that the instance of a deleted writer has no writers"
        rule="DDS 2.2.2.5.1.3: the reader is told when an instance becomes NOT_ALIVE_NO_WRITERS">
    <writer autodispose="false"/>
    <writer id="bystander" key="BYSTANDER"/>
    <reader/>
    <steps>
      <prime/>
      <write entity="writer, bystander"/>
      <await count="2"/>
      <delete entity="writer"/>
      <await event="no_writers" key="BLUE" within="2s"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="reader" event="no_writers" key="BLUE"/>
      <never entity="reader" event="no_writers" key="BYSTANDER"/>
    </expect>
  </case>

  <case name="DeletedReader_NotAwaited" title="A writer does not wait for the acknowledgements of a deleted reader"
        rule="DDS 2.2.2.4.2.15: wait_for_acknowledgments waits for the matched readers">
    <writer/>
    <reader id="gone"/>
    <reader/>
    <steps>
      <prime/>
      <delete entity="gone"/>
      <write/>
      <await entity="reader"/>
      <wait_for_acks within="2s"/>
    </steps>
    <expect>
      <matched/>
      <took reader="reader" numbers="1"/>
    </expect>
  </case>

  <case name="Limits_OpenInstances" title="max_samples needs no limit on the instances"
        rule="DDS 2.2.3.19: the limits are consistent if max_samples is at least max_samples_per_instance">
    <variant name="Writer" of_writer="100" of_reader="0"/>
    <variant name="Reader" of_writer="0" of_reader="100"/>
    <writer max_samples="${of_writer}" max_samples_per_instance="${of_writer}"/>
    <reader max_samples="${of_reader}" max_samples_per_instance="${of_reader}"/>
    <expect><matched/><delivered count="5"/></expect>
  </case>

  <case name="Immutable_WriterHistory" title="A writer's HISTORY cannot be changed"
        rule="DDS 2.2.2.1.1.1: set_qos fails for an immutable policy">
    <writer/>
    <reader/>
    <steps><prime/><set entity="writer" history="keep_last"/><write/><await/></steps>
    <expect><matched/><reports entity="writer" event="change_refused"/><took numbers="1"/></expect>
  </case>

  <case name="Immutable_Presentation" title="A subscriber's PRESENTATION cannot be changed"
        rule="DDS 2.2.2.1.1.1: set_qos fails for an immutable policy">
    <writer access_scope="topic"/>
    <reader/>
    <steps><prime/><set entity="reader" access_scope="topic"/><write/><await/></steps>
    <expect><matched/><reports entity="reader" event="change_refused"/><took numbers="1"/></expect>
  </case>

  <case name="Assert_Automatic_Writer" title="A writer with AUTOMATIC liveliness may assert it"
        rule="DDS 2.2.2.4.2.22: without a manual kind, assert_liveliness on a writer has no effect">
    <writer/>
    <reader/>
    <steps><prime/><write/><await/><assert_liveliness/></steps>
    <expect><matched/><took numbers="1"/></expect>
  </case>

  <case name="Assert_Automatic_Participant" title="A participant may assert its liveliness with no manual writer"
        rule="DDS 2.2.3.11: a participant's assertion concerns only its MANUAL_BY_PARTICIPANT writers">
    <writer/>
    <reader/>
    <steps><prime/><write/><await/><assert_participant/></steps>
    <expect><matched/><took numbers="1"/></expect>
  </case>

  <case name="Liveliness_SiblingDeleted" title="Deleting a writer leaves the others of its participant alive"
        rule="DDS 2.2.3.11: a writer is alive until its lease_duration has passed">
    <writer id="gone" key="GONE" liveliness="manual_by_participant" lease="600s"/>
    <writer liveliness="manual_by_participant" lease="600s"/>
    <reader liveliness="manual_by_participant" lease="600s"/>
    <steps>
      <prime/>
      <delete entity="gone"/>
      <pause entity="reader" for="500ms"/>
      <write entity="writer"/>
      <await/>
    </steps>
    <expect>
      <matched/>
      <never entity="writer" event="liveliness_lost"/>
      <took numbers="1"/>
    </expect>
  </case>

  <case name="Volatile_NoHistory" title="A volatile reader gets nothing that a durable writer wrote before it came"
        rule="DDS 2.2.3.4: VOLATILE keeps nothing for a reader that joins later">
    <writer durability="transient_local" service_history="keep_all"/>
    <reader/>
    <steps>
      <write key="EARLY"/>
      <pause for="100ms"/>
      <create entity="reader"/>
      <stream key="LIVE" period="20ms"/>
      <await key="LIVE"/>
    </steps>
    <expect><matched/><received/><never entity="reader" event="sample" key="EARLY"/></expect>
  </case>

  <!-- The freeze lets one acknowledgement cover all three changes. -->
  <case name="Rewritten_StaysRegistered" title="An instance that is written again after its unregistration can be disposed"
        rule="DDS 2.2.2.4.2.13: dispose is for an instance that the writer has registered">
    <writer type="Int32Keyed" key="1"/>
    <reader type="Int32Keyed"/>
    <steps>
      <prime/>
      <freeze entity="reader"/>
      <write key="2"/>
      <unregister key="2"/>
      <write key="2"/>
      <thaw entity="reader"/>
      <await number="2"/>
      <wait_for_acks/>
      <pause for="100ms"/>
      <dispose key="2"/>
    </steps>
    <expect><matched/><took key="2" numbers="1-2"/></expect>
  </case>

  <!-- With best effort, no repair makes up for a sample that is held back. -->
  <case name="LatencyBudget_LastSample" title="A sample that no other follows is sent, whatever the latency budget"
        rule="DDS 2.2.3: under LATENCY_BUDGET, the duration is the longest acceptable delay of a sample">
    <writer reliability="best_effort" latency_budget="5ms"/>
    <reader reliability="best_effort" latency_budget="5ms"/>
    <steps>
      <prime/>
      <pause for="200ms"/>
      <write/>
      <await number="1" within="2s"/>
      <pause for="200ms"/>
      <write/>
      <await number="2" within="2s"/>
    </steps>
    <expect><matched/><reports entity="reader" event="sample" number="2"/></expect>
  </case>

  <case name="Union_WideDiscriminator" title="A union has a discriminator of 64 bits"
        rule="XTypes 7.4.3.5.3: both ends follow the same rules of serialisation">
    <writer type="explored::WideDiscriminator" values='{"choice": {"small": 7}}'/>
    <reader type="explored::WideDiscriminator"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Array" title="An array of strings arrives, and so does the member after it"
        rule="XTypes 7.4.3.5.3: both ends follow the same rules of serialisation">
    <variant name="String, BoundedString"/>
    <writer type="explored::${variant}Array" values='{"names": ["one", "two"], "after": 7}'
            type_information="false"/>
    <reader type="explored::${variant}Array" type_information="false"/>
    <expect><matched/><values/></expect>
  </case>

  <case name="Derived_Differs" title="Two derived types that differ do not match"
        rule="XTypes 7.2.4.4.8: each member must be assignable">
    <writer type="explored::Derived" type_name="Derived" type_information="true"/>
    <reader type="explored::OtherDerived" type_name="Derived" type_information="true"/>
    <expect><no_match/></expect>
  </case>

  <!-- Without their descriptions, the two types match by name. -->
  <case name="Boolean_OtherValue" title="A sample whose boolean is neither 0 nor 1 does not stop its reader"
        rule="XTypes 7.2.4.1: a reader discards a sample that it cannot construct">
    <writer type="explored::Counter" type_name="Flag" type_information="false"/>
    <reader type="explored::Flag" type_name="Flag" type_information="false"/>
    <steps>
      <prime/>
      <write values='{"value": 7}'/>
      <write values='{"value": 1}'/>
      <await number="2"/>
    </steps>
    <expect><matched/><values number="2" are='{"value": true}'/></expect>
  </case>

  <case name="Delete_Unacknowledged" title="A writer can be deleted while many of its samples are unacknowledged"
        rule="DDS 2.2.2.4.1.6: delete_datawriter deletes the writer">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <freeze entity="reader"/>
      <write count="1000"/>
      <delete entity="writer"/>
      <thaw entity="reader"/>
    </steps>
    <expect><matched/><reports entity="writer" event="deleted"/></expect>
  </case>
</suite>
