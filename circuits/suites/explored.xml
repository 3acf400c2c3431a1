<?xml version="1.0" encoding="UTF-8"?>
<!--
  Defects that `iop explore` has found, each rewritten to show its rule. Unless a case says otherwise, both ends are
  reliable, volatile and keep-all. Section numbers are those of OMG DDS 1.4.
-->
<suite name="explored" version="1" title="Cases that a search has led to">
  <defaults>
    <writer type="Blob" topic="Explored" history="keep_all"/>
    <reader type="Blob" topic="Explored" history="keep_all"/>
  </defaults>

  <case name="Ownership_OwnersSampleStays" title="A weaker writer's sample does not push the owner's out of a reader"
        rule="DDS 2.2.3.9.2: the changes of a writer that is not the owner are not visible to the reader">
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

  <case name="DeletedWriter_NoWriters" title="A reader hears that the instance of a deleted writer has no writers"
        rule="DDS 2.2.2.5.1.4: a change of the instance state comes as a sample without data">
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
        rule="DDS 2.2.2.1.1.1: set_qos fails with IMMUTABLE_POLICY for a policy that is not changeable">
    <writer/>
    <reader/>
    <steps><prime/><set entity="writer" history="keep_last"/><write/><await/></steps>
    <expect><matched/><reports entity="writer" event="change_refused"/><took numbers="1"/></expect>
  </case>

  <case name="Immutable_Presentation" title="A subscriber's PRESENTATION cannot be changed"
        rule="DDS 2.2.2.1.1.1: set_qos fails with IMMUTABLE_POLICY for a policy that is not changeable">
    <writer access_scope="topic"/>
    <reader/>
    <steps><prime/><set entity="reader" access_scope="topic"/><write/><await/></steps>
    <expect><matched/><reports entity="reader" event="change_refused"/><took numbers="1"/></expect>
  </case>

  <case name="Assert_Automatic_Writer" title="A writer with AUTOMATIC liveliness may assert it"
        rule="DDS 2.2.2.4.2.22: without a manual kind, assert_liveliness has no effect">
    <writer/>
    <reader/>
    <steps><prime/><write/><await/><assert_liveliness/></steps>
    <expect><matched/><took numbers="1"/></expect>
  </case>

  <case name="Assert_Automatic_Participant" title="A participant may assert its liveliness with no manual writer"
        rule="DDS 2.2.2.2.1.19: without MANUAL_BY_PARTICIPANT writers, assert_liveliness has no effect">
    <writer/>
    <reader/>
    <steps><prime/><write/><await/><assert_participant/></steps>
    <expect><matched/><took numbers="1"/></expect>
  </case>
</suite>
