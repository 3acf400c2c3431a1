<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">
  <issue id="dust-starves-listeners" fault="dust reader"
         shown_by="--suite shapes --test Test_Ownership_4 --sender cyclone --receiver dust">
    <reason>
      Dust DDS 0.15 calls no listener while received messages are queued, so on a busy host a reader is not told of a
      steady stream until it ends.
    </reason>
    <evidence>
      Dust DDS 0.15.0, src/dcps/domain_participant_factory.rs: the loop that create_participant spawns yields only when
      both of its channels are empty, and listeners are tasks on the same single thread (src/std_runtime/executor.rs). A
      capture shows the reader's ACKNACKs advance, ever further behind the writers, through 2 s without a callback.
      The next take returns hundreds of samples.
    </evidence>
    <failure suite="shapes" receiver="dust 0.15" intermittent="true"
             cases="Test_Ownership_3, Test_Ownership_4, Test_Ownership_5, Test_Ownership_6" findings="reader.timed-out"/>
    <failure suite="shapes" receiver="dust 0.15" intermittent="true" cases="Test_Color_0" findings="reader.too-few"/>
  </issue>
</known_issues>
