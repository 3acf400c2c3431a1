<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">
  <issue id="rustdds-needs-a-strength" title="An exclusive reader is taken for a shared one"
         consequence="no_communication" fault="rustdds"
         shown_by="--with rustdds --discovery multicast representation=xcdr1 --suite omg --test Test_Ownership_4 --sender rustdds --receiver cyclone">
    <reason>
      RustDDS takes an exclusive end that announces no OWNERSHIP_STRENGTH for a shared one. No reader announces that,
      nor a writer with the default.
    </reason>
    <evidence>
      rustdds 0.15.1, src/dds/qos.rs: the reader of a parameter list gives no ownership for the kind Exclusive without
      a strength.
    </evidence>
    <failure suite="omg" sender="rustdds 0.15" receiver="cyclone"
             cases="Test_Ownership_1" consequence="missed_event"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="omg" sender="cyclone" receiver="rustdds 0.15"
             cases="Test_Ownership_2" consequence="missed_event"
             findings="reader.unexpected-match, reader.no-incompatible"/>
    <failure suite="omg" sender="rustdds 0.15" receiver="cyclone"
             cases="Test_Ownership_3"
             findings="weak.no-match, strong.no-match, reader.no-samples" maybe="reader.no-match"/>
    <failure suite="omg" sender="rustdds 0.15" receiver="cyclone"
             cases="Test_Ownership_4" findings="first.no-match, second.no-match, reader.no-samples"/>
    <failure suite="omg" sender="rustdds 0.15" receiver="fastdds"
             cases="Test_Ownership_1" consequence="missed_event"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="omg" sender="fastdds" receiver="rustdds 0.15"
             cases="Test_Ownership_2" consequence="missed_event"
             findings="reader.unexpected-match, reader.no-incompatible"/>
    <failure suite="omg" sender="rustdds 0.15" receiver="fastdds"
             cases="Test_Ownership_3"
             findings="weak.no-match, strong.no-match, reader.no-samples" maybe="reader.no-match"/>
    <failure suite="omg" sender="rustdds 0.15" receiver="fastdds"
             cases="Test_Ownership_4" findings="first.no-match, second.no-match, reader.no-samples"/>
  </issue>

  <issue id="rustdds-ignores-ownership" title="An exclusive reader hears the weaker writer too"
         consequence="wrong_data" fault="rustdds reader"
         shown_by="--with rustdds --discovery multicast representation=xcdr1 --suite omg --test Test_Ownership_3 --sender cyclone --receiver rustdds">
    <reason>
      A RustDDS reader compares OWNERSHIP, and then delivers the samples of every writer.
    </reason>
    <evidence>
      rustdds 0.15.1: no file of the reader or of its sample cache mentions ownership. It is only announced and
      compared.
    </evidence>
    <failure suite="omg" receiver="rustdds 0.15"
             cases="Test_Ownership_3" findings="reader.unexpected-sample"/>
  </issue>

  <issue id="rustdds-sends-no-timestamp" title="A time-based filter passes one sample and no more"
         consequence="lost_data" fault="both"
         shown_by="--with rustdds,cyclone11 --discovery multicast representation=xcdr1 --suite omg --test Test_TimeBasedFilter_0 --sender rustdds --receiver cyclone11">
    <reason>
      RustDDS sends a source timestamp only if the application gives one, and the time-based filter of Cyclone 11 takes
      a missing one for the time 0.
    </reason>
    <evidence>
      rustdds 0.15.1, src/rtps/writer.rs adds INFO_TS only where write_options has a source_timestamp. Cyclone DDS
      11.0.1, src/core/ddsi/src/ddsi_receive.c puts 0 in place of an invalid one.
    </evidence>
    <failure suite="omg" sender="rustdds 0.15" receiver="cyclone 11.0"
             cases="Test_TimeBasedFilter_*" findings="reader.too-few"/>
  </issue>

  <issue id="rustdds-program-ignores-flags" title="RustDDS's shape_main ignores a reader's colour and period"
         consequence="harmless" fault="rustdds reader"
         shown_by="--with rustdds --discovery multicast representation=xcdr1 --suite omg --test Test_Cft_0 --sender cyclone --receiver rustdds">
    <reason>
      The program accepts -c and --read-period for a reader and uses neither, so these cases say nothing about the
      library.
    </reason>
    <evidence>
      rustdds 0.15.1, examples/shape_main/main.rs: the read loop prints every sample as it arrives.
    </evidence>
    <failure suite="omg" receiver="rustdds 0.15"
             cases="Test_Cft_0" findings="reader.unexpected-sample"/>
    <failure suite="omg" receiver="rustdds 0.15"
             cases="Test_Lifespan_*" findings="reader.excess-sample"/>
  </issue>
</known_issues>
