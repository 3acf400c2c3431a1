<?xml version="1.0" encoding="UTF-8"?>
<!-- Unless a case says otherwise, both ends are reliable, volatile and keep-all. Every payload is compared byte for byte.
     Section numbers are those of OMG DDS 1.4. -->
<suite name="delivery" version="1" title="What reliable delivery promises">
  <parameter name="P2P_NUM_MESSAGES" default="50" title="Samples for one reader"/>
  <parameter name="PUBSUB_NUM_MESSAGES" default="10" title="Samples for many readers"/>
  <parameter name="PUBSUB_NUM_RECEIVERS" default="5" title="How many readers that is"/>

  <defaults>
    <writer type="Blob" topic="Delivery" history="keep_all" bytes="100"/>
    <reader type="Blob" topic="Delivery" history="keep_all"/>
  </defaults>

  <case name="Lossless_OneReader" title="One reader gets every sample"
        rule="DDS 2.2.3.14: a reliable writer delivers all of its history, in order">
    <writer/>
    <reader/>
    <expect><matched/><delivered count="${P2P_NUM_MESSAGES}"/></expect>
  </case>

  <case name="Lossless_ManyReaders" title="Each of many readers gets every sample"
        rule="DDS 2.2.3.14: a reliable writer delivers all of its history, in order">
    <writer/>
    <reader copies="${PUBSUB_NUM_RECEIVERS}"/>
    <expect><matched/><delivered count="${PUBSUB_NUM_MESSAGES}"/></expect>
  </case>

  <case name="Lossless_OneReader_Size" title="One reader gets every sample of ${variant}"
        rule="DDSI-RTPS 8.4.14.1: a large sample is sent in fragments and put together again">
    <variant name="0K, 63K, 64K, 65K, 127K, 128K, 129K, 255K, 256K, 257K, 1M"/>
    <writer bytes="${variant}"/>
    <reader/>
    <expect><matched/><delivered count="${P2P_NUM_MESSAGES}"/></expect>
  </case>

  <case name="Lossless_ManyReaders_Size" title="Each of many readers gets every sample of ${variant}"
        rule="DDSI-RTPS 8.4.14.1: a large sample is sent in fragments and put together again">
    <variant name="0K, 63K, 64K, 65K, 127K, 128K, 129K, 255K, 256K, 257K, 1M"/>
    <writer bytes="${variant}"/>
    <reader copies="${PUBSUB_NUM_RECEIVERS}"/>
    <expect><matched/><delivered count="${PUBSUB_NUM_MESSAGES}"/></expect>
  </case>

  <case name="Lossless_Burst" title="A burst of 1000 samples arrives in order, with none lost or repeated"
        rule="DDS 2.2.3.14: a reliable reader is given only consecutive samples">
    <writer/>
    <reader/>
    <expect><matched/><delivered count="1000"/></expect>
  </case>

  <case name="Lossless_TwoWriters" title="Each of two writers' samples arrive in that writer's order"
        rule="DDS 2.2.3.14: order is kept for each writer">
    <writer id="first" key="FIRST"/>
    <writer id="second" key="SECOND" process="second"/>
    <reader/>
    <expect><matched/><delivered count="100"/></expect>
  </case>

  <case name="FullReader_KeepAll" title="A full keep-all reader rejects, says so, and gets everything after draining"
        rule="DDS 2.2.3.18, 2.2.4.1: at its resource limit a keep-all reader reports SAMPLE_REJECTED and loses nothing">
    <writer/>
    <reader max_samples="5" max_instances="1" max_samples_per_instance="5"/>
    <steps>
      <prime/>
      <stall/>
      <write count="12"/>
      <await event="sample_rejected"/>
      <resume/>
      <await count="12"/>
    </steps>
    <expect><matched/><reports entity="reader" event="sample_rejected"/><delivered count="12"/></expect>
  </case>

  <case name="FullReader_KeepLast" title="A keep-last reader drops old samples while its writer sees all acknowledged"
        rule="DDS 2.2.3.18: a keep-last reader keeps the latest samples and discards older ones">
    <writer/>
    <reader history="keep_last" depth="5"/>
    <steps>
      <prime/>
      <stall/>
      <write count="20"/>
      <wait_for_acks/>
      <resume/>
      <await number="20"/>
    </steps>
    <expect><matched/><reports entity="writer" event="acknowledged"/><took numbers="16-20"/></expect>
  </case>

  <!-- The reader holds 5 and the writer 5. The standard lets a reader acknowledge samples that it has cached but not yet
       delivered, and does not bound that cache, so the only bound on the writes is the count of the step. -->
  <case name="FullWriter_KeepAll" title="A full keep-all writer blocks and times out, and loses nothing that it accepted"
        rule="DDS 2.2.2.4.2.11: a write that would exceed the resource limits blocks for max_blocking_time, then returns TIMEOUT">
    <writer max_samples="5" max_instances="1" max_samples_per_instance="5" max_blocking_time="1s" bytes="1K"/>
    <reader max_samples="5" max_instances="1" max_samples_per_instance="5"/>
    <steps>
      <prime/>
      <stall/>
      <write count="2000" period="0" until_failure="true"/>
      <resume/>
      <wait_for_acks/>
      <write number="5000"/>
      <await number="5000"/>
    </steps>
    <expect><matched/><reports entity="writer" event="write_failed" text="timeout"/><complete/></expect>
  </case>

  <case name="FullWriter_Limit" title="With nothing acknowledged, a keep-all writer accepts no more than its limit"
        rule="DDS 2.2.2.4.2.11, 2.2.3.19: a write that would exceed max_samples blocks and then returns TIMEOUT">
    <writer max_samples="5" max_instances="1" max_samples_per_instance="5" max_blocking_time="500ms"/>
    <reader/>
    <steps>
      <prime/>
      <kill entity="reader"/>
      <pause entity="writer" for="100ms"/>
      <write count="20" until_failure="true"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="writer" event="write_failed" text="timeout"/>
      <reports entity="writer" event="wrote" at_most="5"/>
    </expect>
  </case>

  <case name="FullWriter_Unblocks" title="A full keep-all writer goes on once its samples are acknowledged"
        rule="DDS 2.2.2.4.2.11: a blocked write returns TIMEOUT only if there is still no space after max_blocking_time">
    <writer type="Keyless" max_samples="5" max_instances="1" max_samples_per_instance="5"/>
    <reader type="Keyless"/>
    <steps>
      <prime/>
      <write count="100" period="0" until_failure="true"/>
      <wait_for_acks/>
      <write number="5000"/>
      <await number="5000"/>
    </steps>
    <expect><matched/><complete/></expect>
  </case>

  <case name="FullWriter_KeepLast" title="A keep-last writer overwrites, and its reader is told of the loss"
        rule="DDS 2.2.3.18, 2.2.4.1: a keep-last writer does not block, and a sample that never arrives is SAMPLE_LOST">
    <writer history="keep_last" depth="3"/>
    <reader max_samples="5" max_instances="1" max_samples_per_instance="5"/>
    <steps>
      <prime/>
      <stall/>
      <write count="100"/>
      <resume/>
      <await number="100"/>
      <await event="sample_lost" within="1s" optional="true"/>
    </steps>
    <expect>
      <matched/>
      <increasing count="3"/>
      <last number="100"/>
      <!-- A reader that cached all that it could not yet deliver has lost nothing. -->
      <either><reports entity="reader" event="sample_lost"/><took numbers="1-100"/></either>
    </expect>
  </case>

  <case name="Acknowledgements_AllReceived" title="A wait for acknowledgements ends when the reader has every sample"
        rule="DDS 2.2.2.4.2.15: wait_for_acknowledgments returns OK once all reliable readers have acknowledged">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <write count="50" period="0"/>
      <wait_for_acks/>
      <kill entity="writer"/>
      <await count="50"/>
    </steps>
    <expect><matched/><reports entity="writer" event="acknowledged"/><delivered count="50"/></expect>
  </case>

  <case name="Acknowledgements_Timeout" title="A wait for acknowledgements from a dead reader returns TIMEOUT"
        rule="DDS 2.2.2.4.2.15: wait_for_acknowledgments returns TIMEOUT when max_wait runs out">
    <writer/>
    <reader/>
    <steps>
      <prime/>
      <kill entity="reader"/>
      <pause entity="writer" for="100ms"/>
      <write/>
      <wait_for_acks within="200ms" optional="true"/>
    </steps>
    <expect>
      <matched/>
      <reports entity="writer" event="unacknowledged" text="timeout"/>
      <never entity="writer" event="acknowledged"/>
    </expect>
  </case>

  <case name="StalledReader" title="A stalled reader does not hold up a healthy one, and catches up"
        rule="DDSI-RTPS 8.4.9.2: a writer keeps a reliable channel to each reader by itself">
    <writer/>
    <reader id="healthy"/>
    <reader id="stalled" process="stalled" max_samples="5" max_instances="1" max_samples_per_instance="5"/>
    <steps>
      <prime/>
      <stall entity="stalled"/>
      <write count="20"/>
      <await entity="healthy" count="20"/>
      <await entity="stalled" event="sample_rejected"/>
      <resume entity="stalled"/>
      <await entity="stalled" count="20"/>
    </steps>
    <expect><matched/><reports entity="stalled" event="sample_rejected"/><delivered count="20"/></expect>
  </case>
</suite>
