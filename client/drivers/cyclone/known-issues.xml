<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">
  <!-- In own-types a failure is intermittent, as it depends on a type and its values whether a defect shows. -->
  <issue id="dispose-by-key-hash-is-lost" title="A dispose or unregister with a long key never arrives"
         consequence="missed_event" fault="both" cure="short-key"
         when="writer.step=dispose|writer.step=unregister, *.type=Blob|*.type=ShapeType|*.construct=long_key*"
         shown_by="--suite qos --test Dispose_LongKey --sender fastdds --receiver cyclone">
    <reason>
      Fast DDS disposes and unregisters by key hash alone, and Cyclone drops that when the hash is an MD5 sum.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/rtps/messages/submessages/DataMsg.hpp: prepare_submessage_flags sets neither the data nor
      the key flag for such a change. Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_serdata_default.c:
      ddsi_serdata_from_keyhash_cdr returns no sample unless the key always fits in 16 bytes, and remote_make_sample in
      q_receive.c then logs that the key hash is MD5.
      Both are unchanged in Fast DDS 3.6.1, and in dds_serdata_default.c of Cyclone DDS 11.0.1.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="Dispose_ShortKey, Dispose_LongKey, Autodispose_ShortKey, Autodispose_LongKey"
             findings="reader.no-disposed"/>
    <failure suite="qos" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0" cases="Unregister_ShortKey, Unregister_LongKey"
             findings="reader.no-no_writers"/>
    <failure suite="qos" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0" cases="Ownership_Unregistered" consequence="lost_data"
             findings="reader.no-samples"/>
    <failure suite="stock" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0" cases="Stock_Dispose_StringKey"
             findings="reader.no-disposed"/>
    <failure suite="own-types" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="*.dispose" with="long_key" intermittent="true"
             findings="reader.no-disposed"/>
    <failure suite="omg" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="Test_FinalInstanceState_0" findings="reader.no-no_writers"/>
    <failure suite="omg" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="Test_FinalInstanceState_1" findings="reader.no-disposed"/>
  </issue>

  <issue id="cyclone-crashes-on-int8" title="A type with an int8 or uint8 crashes Cyclone"
         consequence="crash" fault="cyclone" cure="no-type-information"
         when="*.construct=int8*"
         shown_by="--suite types --test Values_Lowest_XCDR2 --sender fastdds --receiver cyclone">
    <reason>
      Cyclone 0.10 crashes when a peer describes a type with an int8 or uint8 member, as Fast DDS 3 and Cyclone 11 do.
    </reason>
    <evidence>
      Cyclone DDS 0.10.5, src/core/ddsi/src/ddsi_typewrap.c: xt_validate_impl knows neither TK_INT8 nor TK_UINT8, so
      ddsi_type_register_dep leaves such a member's type null, and validating the structure then follows that pointer. A
      core dump shows a read of address 0x4c below ddsi_tl_handle_reply and ddsi_xt_type_add_typeobj.
    </evidence>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10"
             cases="Values_Lowest_*, Values_Highest_*, Values_ByteIntegers_*" findings="receiver.crashed"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1..3.6"
             cases="Values_Lowest_*, Values_Highest_*, Values_ByteIntegers_*" findings="sender.crashed"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10"
             cases="*" with="int8" without="ros" intermittent="true"
             findings="receiver.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 3.1..3.6"
             cases="*" with="int8" without="ros" intermittent="true"
             findings="sender.crashed"/>
    <failure suite="types" sender="cyclone 11.0" receiver="cyclone 0.10"
             cases="Values_Lowest_*, Values_Highest_*, Values_ByteIntegers_*" cure="none" findings="receiver.crashed"/>
    <failure suite="types" sender="cyclone 0.10" receiver="cyclone 11.0"
             cases="Values_Lowest_*, Values_Highest_*, Values_ByteIntegers_*" cure="none" findings="sender.crashed"/>
    <failure suite="own-types" sender="cyclone 11.0" receiver="cyclone 0.10"
             cases="*" with="int8" without="ros" cure="none" intermittent="true" findings="receiver.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="cyclone 11.0"
             cases="*" with="int8" without="ros" cure="none" intermittent="true" findings="sender.crashed"/>
  </issue>

  <issue id="cyclone-keeps-absent-member" title="A member that the writer lacks keeps another sample's value"
         consequence="wrong_data" fault="cyclone reader" cure="fresh-samples"
         when="*.type=Mutable*|*.construct=mutable*"
         shown_by="--suite types --test Mutable_Removed --sender cyclone --receiver cyclone">
    <reason>
      Cyclone 0.10 does not reset a mutable type's member that the writer lacks, so a buffer that is used again keeps
      another sample's value.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_cdrstream.c: dds_stream_read_pl sets only the members that it finds in
      the data. In later versions that function first gives every member its default.
    </evidence>
    <failure suite="types" receiver="cyclone 0.10" cases="Mutable_Removed" findings="reader.wrong-values"/>
  </issue>

  <issue id="cyclone-assumes-coercion" title="A reader with no policy matches a different type"
         consequence="harmless" fault="cyclone writer"
         when="reader.consistency=unannounced"
         shown_by="--suite types --test Kind_Unannounced --sender cyclone --receiver cyclone">
    <reason>Cyclone assumes ALLOW_TYPE_COERCION for a reader that announces no policy.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_plist.c: ddsi_default_qos_reader, from which a remote reader gets the
      policies that it left out, has ALLOW_TYPE_COERCION.
      That default is the same in 11.0.1.
    </evidence>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="cyclone 0.10..11.0" cases="Kind_Unannounced"
             findings="writer.excess-matched"/>
  </issue>

  <issue id="cyclone-no-inconsistent-topic" title="Cyclone never reports INCONSISTENT_TOPIC"
         consequence="missed_event" fault="cyclone"
         when="*.event=inconsistent_topic"
         shown_by="--suite types --test InconsistentTopic --sender cyclone --receiver cyclone">
    <reason>Cyclone never raises INCONSISTENT_TOPIC. It reports an incompatible QoS instead.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_topic.c: nothing calls dds_topic_status_cb.
      Nothing does in 11.0.1.
    </evidence>
    <failure suite="types" sender="cyclone 0.10..11.0" cases="InconsistentTopic" findings="writer.no-inconsistent_topic"/>
    <failure suite="types" receiver="cyclone 0.10..11.0" cases="InconsistentTopic" findings="reader.no-inconsistent_topic"/>
  </issue>

  <issue id="cyclone-ignores-writer-limits" title="A writer's RESOURCE_LIMITS do not hold"
         consequence="missed_event" fault="cyclone writer"
         when="writer.max_samples*"
         shown_by="--suite delivery --test FullWriter_Limit --sender cyclone --receiver cyclone">
    <reason>
      A Cyclone writer ignores its RESOURCE_LIMITS, and blocks on a number of unacknowledged bytes instead.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/q_transmit.c: throttle_writer compares unacked_bytes with the WhcHigh
      watermark. Neither it nor ddsc/src/dds_whc.c reads max_samples.
      Nor do they in 11.0.1.
    </evidence>
    <failure suite="delivery" sender="cyclone 0.10..11.0" cases="FullWriter_Limit"
             findings="writer.no-write_failed, writer.excess-wrote"/>
  </issue>

  <issue id="cyclone-history-from-durability-service" title="A late reader gets one sample, whatever the depth"
         consequence="lost_data" fault="cyclone writer" cure="durability-service"
         when="writer.histories=differ, reader.late=transient_local"
         shown_by="--suite qos --test History_WriterDepth --sender cyclone --receiver cyclone">
    <reason>A Cyclone TRANSIENT_LOCAL writer takes its depth from DURABILITY_SERVICE, not from HISTORY.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_whc.c: whc_make_wrinfo sets tldepth from durability_service.history.
      So it does in 11.0.1.
    </evidence>
    <failure suite="stock" sender="cyclone 0.10" cases="Stock_LateJoiner_History" findings="reader.missing-samples"/>
    <failure suite="qos" sender="cyclone 0.10..11.0" cases="History_WriterDepth" findings="reader.missing-samples"/>
    <failure suite="stock" sender="cyclone 11.0" receiver="cyclone"
             cases="Stock_LateJoiner_History" findings="reader.missing-samples"/>
    <failure suite="stock" sender="cyclone 11.0" receiver="fastdds 2.9"
             cases="Stock_LateJoiner_History" findings="reader.missing-samples"/>
  </issue>

  <issue id="cyclone-asserts-writer-by-heartbeat" title="A writer that asserts its liveliness is taken for dead"
         consequence="missed_event" fault="cyclone writer" cure="assert-participant"
         when="writer.step=assert_liveliness"
         shown_by="--suite qos --test Liveliness_ByParticipant_WriterAsserted --sender cyclone --receiver fastdds">
    <reason>
      Cyclone sends the assertion of a MANUAL_BY_PARTICIPANT writer only as a heartbeat, and not as the participant
      message that RTPS prescribes and Fast DDS waits for.
    </reason>
    <evidence>
      DDSI-RTPS 8.4.13.5: MANUAL_BY_PARTICIPANT writers are asserted by a participant message, and only MANUAL_BY_TOPIC
      is not. Cyclone DDS 0.10.2, src/core/ddsc/src/dds_entity.c: dds_assert_liveliness writes that message for a
      participant, but for a writer of any kind calls write_hb_liveliness. Fast DDS 2.9.1 and 3.1.2,
      src/cpp/rtps/reader/StatefulReader.cpp acts on that heartbeat's flag for MANUAL_BY_TOPIC alone.
      Both are unchanged in Cyclone DDS 11.0.1 and Fast DDS 3.6.1.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6"
             cases="Liveliness_ByParticipant_WriterAsserted" findings="reader.excess-not_alive"/>
  </issue>

  <issue id="cyclone-ignores-time-based-filter" title="TIME_BASED_FILTER filters nothing"
         consequence="harmless" fault="cyclone reader"
         when="reader.time_based_filter=*"
         shown_by="--suite qos --test TimeBasedFilter --sender cyclone --receiver cyclone">
    <reason>Cyclone 0.10 accepts TIME_BASED_FILTER and filters nothing.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_rhc_default.c, the history of a reader, never reads minimum_separation.
    </evidence>
    <failure suite="qos" receiver="cyclone 0.10" cases="TimeBasedFilter" findings="reader.excess-sample"/>
    <failure suite="omg" receiver="cyclone 0.10"
             cases="Test_TimeBasedFilter_*" findings="reader.excess-sample"/>
  </issue>

  <issue id="cyclone-ignores-ordered-access" title="ordered_access does not keep the order"
         consequence="wrong_data" fault="cyclone reader"
         when="reader.ordered_access=true"
         shown_by="--suite qos --test Presentation_Ordered --sender cyclone --receiver cyclone">
    <reason>Cyclone accepts ordered_access and still returns samples instance by instance.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src: ordered_access appears only in the functions that set and get it, and
      dds_rhc_default.c walks the instances in turn.
      In 11.0.1 the history still does not read it.
    </evidence>
    <failure suite="qos" receiver="cyclone 0.10..11.0" cases="Presentation_Ordered" findings="reader.wrong-samples"/>
    <failure suite="omg" receiver="cyclone 0.10..11.0"
             cases="Test_OrderedAccess_1[07]" findings="by_topic.reordered"/>
  </issue>

  <issue id="cyclone-owner-keeps-missed-deadline" title="An owner that misses its deadline is never replaced"
         consequence="lost_data" fault="cyclone reader" cure="lease-for-deadline"
         when="reader.ownership=exclusive, reader.deadline=*"
         shown_by="--suite qos --test Ownership_MissesDeadline --sender cyclone --receiver cyclone">
    <reason>
      At a Cyclone reader a weaker writer's rejected samples renew the deadline, so a silent owner is never
      replaced.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_rhc_default.c: dds_rhc_default_store calls postprocess_instance_update,
      which renews the deadline, also for a sample that inst_accepts_sample turned down.
      So it does in 11.0.1.
    </evidence>
    <failure suite="qos" receiver="cyclone 0.10..11.0" cases="Ownership_MissesDeadline" findings="reader.no-samples"/>
  </issue>

  <issue id="cyclone-no-partition-ranges" title="A partition pattern with [...] matches nothing"
         consequence="no_communication" fault="cyclone" cure="list-partitions"
         when="*.partition=*[[]*"
         shown_by="--suite qos --test Partition_Matches_WriterRange --sender cyclone --receiver cyclone">
    <reason>Cyclone has no [...] in partition patterns.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/q_misc.c: ddsi2_patmatch knows * and ? alone.
      So does ddsi_patmatch in 11.0.1.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10..11.0" cases="Partition_Matches_*Range"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="qos" receiver="cyclone 0.10..11.0" cases="Partition_Matches_*Range"
             findings="reader.no-match, reader.no-samples"/>
  </issue>

  <issue id="cyclone-ignores-changed-qos" title="A peer's new PARTITION or DEADLINE is ignored"
         consequence="no_communication" fault="cyclone" cure="recreate"
         when="*.change=partition|*.change=deadline"
         shown_by="--suite faults --test Change_Partition_Leaves_Writer --sender fastdds --receiver cyclone">
    <reason>
      Cyclone ignores a peer's change of PARTITION or DEADLINE, so it neither makes nor ends a match for it.
    </reason>
    <evidence>
      In the captures of these cases Fast DDS announces the endpoint again with the new value, and Cyclone reads that
      frame. Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_entity.c: ddsi_update_qos_locked leaves out the partition and
      every requested or offered policy, and ddsi_update_proxy_writer does not match again.
      The mask is the same in 11.0.1.
    </evidence>
    <failure suite="faults" receiver="cyclone 0.10..11.0" cases="Change_Partition_Joins_Writer"
             findings="reader.no-match, reader.no-sample"/>
    <failure suite="faults" sender="cyclone 0.10..11.0" cases="Change_Partition_Joins_Reader"
             findings="writer.no-match, reader.no-sample"/>
    <failure suite="faults" receiver="cyclone 0.10..11.0" cases="Change_Partition_Leaves_Writer, Change_Deadline" consequence="missed_event"
             findings="reader.no-unmatched"/>
    <failure suite="faults" sender="cyclone 0.10..11.0" cases="Change_Partition_Leaves_Reader" consequence="missed_event"
             findings="writer.no-unmatched"/>
  </issue>

  <issue id="ros2-compares-only-names" title="Two versions of a ROS 2 message match"
         consequence="wrong_data" fault="both" cure="rename-message"
         shown_by="--types tests/system/types/v1 --reader-types tests/system/types/v2 --test fleet_msgs::msg::Battery.upgrade --sender cyclone --receiver cyclone">
    <reason>
      ROS 2 describes no type in discovery, so two versions of a message match by their name.
    </reason>
    <evidence>
      rmw_cyclonedds and rmw_fastrtps register serialisers of their own. The drivers do as they do, and turn type
      information off for a ROS 2 interface.
    </evidence>
    <failure suite="own-types" sender="cyclone"
             cases="*" with="unassignable, ros" intermittent="true"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="own-types" sender="fastdds"
             cases="*" with="unassignable, ros" intermittent="true"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="cyclone-misses-negative-label" title="A union with a negative label takes the wrong branch"
         consequence="wrong_data" fault="cyclone" cure="long-discriminator"
         shown_by="--types tests/system/types/constructs.idl --test probe::Signed.branches --sender cyclone --receiver cyclone">
    <reason>
      Cyclone never selects the branch of a negative label if the discriminator has 8 or 16 bits, and sends the
      default one or none.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_cdrstream_write.part.c: dds_stream_write_union_discriminant reads it
      as unsigned, and find_union_case compares that with the label, which idlc has extended to 32 bits with its sign.
      It is unsigned in src/core/cdr of 11.0.1 too.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10..11.0"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" receiver="cyclone 0.10..11.0"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" receiver="cyclone 0.10..11.0"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.no-samples"/>
  </issue>

  <issue id="cyclone-assumes-final" title="A type with no annotation is final in Cyclone alone"
         consequence="no_communication" fault="cyclone" cure="annotate-final"
         shown_by="--types tests/system/types/v1 --reader-types tests/system/types/v2 --test fleet::Plain.upgrade --sender cyclone --receiver cyclone">
    <reason>
      idlc takes a type with no annotation as final, where the standard and Fast DDS-Gen 4 take it as appendable.
    </reason>
    <evidence>
      idlc --help gives final as the default of -x, and without -Wno-implicit-extensibility it warns that the
      standard's is appendable.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="cyclone 0.10..11.0"
             cases="*" with="unassignable_if_final" without="unassignable" intermittent="true" cure="annotate-appendable"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0"
             cases="*" with="unassignable_if_final" without="unassignable" intermittent="true" cure="none"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0"
             cases="*" with="unannotated" intermittent="true"
             findings="reader.no-match" maybe="reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6"
             cases="*" with="unannotated" intermittent="true"
             findings="writer.no-match" maybe="reader.no-samples, reader.no-disposed"/>
  </issue>

  <issue id="cyclone-reads-past-short-sample" title="In XCDR1, a member that the writer lacks gets another sample's value"
         consequence="wrong_data" fault="cyclone reader" cure="xcdr2"
         when="*.type=Appendable*|*.construct=appendable*"
         shown_by="--with cyclone11 --suite types --test Appendable_Removed_XCDR1 --sender cyclone11 --receiver cyclone11">
    <reason>
      Cyclone 11 reads an appendable type in XCDR1 up to the end of its buffer, and not of the sample, so it takes what
      an earlier sample has left there.
    </reason>
    <evidence>
      Cyclone DDS 11.0.1, src/core/ddsc/src/dds_serdata_default.c: istream_from_serdata_default takes the stream's size
      from d->size, the capacity of a pooled buffer. src/core/cdr/src/dds_cdrstream.c: in XCDR1,
      dds_stream_read_delimited has no other bound.
    </evidence>
    <failure suite="types" receiver="cyclone 11.0"
             cases="Appendable_Removed_XCDR1" findings="reader.wrong-values"/>
  </issue>

  <issue id="cyclone-pads-member-length" title="Fast DDS drops the samples of a mutable type in XCDR1"
         consequence="lost_data" fault="both" cure="xcdr2"
         shown_by="--with cyclone11,fastdds3 --types tests/system/types/constructs.idl --test probe::Changing.xcdr1 --sender cyclone11 --receiver fastdds3">
    <reason>
      In XCDR1, Cyclone 11 counts the padding into the length of a mutable type's member, and Fast DDS 3 wants the
      exact length.
    </reason>
    <evidence>
      In the capture a string of 11 bytes has a member length of 12. Fast CDR 2.3.5, src/cpp/Cdr.cpp:
      xcdr1_deserialize_type throws unless the length equals what it has decoded.
    </evidence>
    <failure suite="own-types" sender="cyclone 11.0" receiver="fastdds 3.1..3.6"
             cases="*.xcdr1" with="mutable" intermittent="true" findings="reader.no-samples"/>
  </issue>

  <issue id="cyclone-overruns-on-inheritance" title="A derived type can crash Cyclone 0.10"
         consequence="crash" fault="cyclone"
         shown_by="--with cyclone11 --types tests/system/types/constructs.idl --test probe::Derived.random --sender cyclone11 --receiver cyclone">
    <reason>
      Cyclone 0.10 corrupts its heap when it compares two descriptions of a type that has fewer or more members of
      its own than its base.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_typewrap.c: xt_expand_basetype moves as many members as the base has,
      in place of the derived type's own, beyond the end of the array or leaving some of it unset. The process then
      dies of a damaged heap or a wild pointer. 11.0.1 appends them instead.
    </evidence>
    <failure suite="explored" sender="cyclone 0.10" receiver="cyclone 0.10" cases="Derived_Differs" with="inheritance, changed"
             intermittent="true" findings="sender.crashed" maybe="receiver.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="cyclone 0.10" cases="*" with="inheritance, changed"
             intermittent="true" findings="sender.crashed" maybe="receiver.crashed"/>
    <failure suite="explored" sender="cyclone 0.10" receiver="cyclone 0.10" cases="Derived_Differs" with="inheritance, changed"
             intermittent="true" findings="receiver.crashed" maybe="sender.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="cyclone 0.10" cases="*" with="inheritance, changed"
             intermittent="true" findings="receiver.crashed" maybe="sender.crashed"/>
    <failure suite="own-types" sender="cyclone 11.0" receiver="cyclone 0.10"
             cases="*" with="inheritance" intermittent="true" findings="receiver.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="cyclone 11.0"
             cases="*" with="inheritance" intermittent="true" findings="sender.crashed"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10"
             cases="*" with="inheritance" intermittent="true" findings="receiver.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 3.1..3.6"
             cases="*" with="inheritance" intermittent="true" findings="sender.crashed"/>
  </issue>

  <issue id="cyclone-versions-differ-on-unions" title="A type with a final union does not match between Cyclone 0.10 and 11"
         consequence="no_communication" fault="both"
         shown_by="--with cyclone11 --types tests/system/types/constructs.idl --test probe::Choices.random --sender cyclone --receiver cyclone11">
    <reason>
      The two versions of idlc give some unions different hashes, and a final union inside another type has to have the
      same.
    </reason>
    <evidence>
      The trace of Cyclone DDS 11.0.1 shows two minimal hashes for one union, and the assignability check fail as the
      writer's type is not delimited. That is xt_is_strongly_assignable_from in src/core/ddsi/src/ddsi_typewrap.c.
      Which part of the union's description differs is not known.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10" receiver="cyclone 11.0"
             cases="*" with="union" intermittent="true"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="cyclone 11.0" receiver="cyclone 0.10"
             cases="*" with="union" intermittent="true"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
  </issue>

  <issue id="cyclone-key-lacks-header" title="A dispose or unregister of an appendable type in XCDR2 goes unnoticed"
         consequence="missed_event" fault="cyclone" 
         when="writer.step=dispose|writer.step=unregister, *.representation=xcdr2"
         shown_by="--with cyclone11 --suite omg --test Test_FinalInstanceState_1 --sender cyclone --receiver cyclone11">
    <reason>
      Cyclone 0.10 writes and reads the key of an appendable type without the length that XCDR2 puts before it, which
      Cyclone 11 and Fast DDS 3.6 have.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_cdrstream_keys.part.c: dds_stream_write_key writes the key members
      alone. In the capture that payload is labelled D_CDR2 and starts with the string, and Cyclone 11.0.1 logs that
      its deserialization failed. The key from 11.0.1 starts with the length.
    </evidence>
    <failure suite="omg" sender="cyclone 0.10" receiver="cyclone 11.0"
             cases="Test_FinalInstanceState_0" findings="reader.no-no_writers"/>
    <failure suite="omg" sender="cyclone 0.10" receiver="cyclone 11.0"
             cases="Test_FinalInstanceState_1" findings="reader.no-disposed"/>
    <failure suite="omg" sender="cyclone 11.0" receiver="cyclone 0.10"
             cases="Test_FinalInstanceState_0" findings="reader.no-no_writers"/>
    <failure suite="omg" sender="cyclone 11.0" receiver="cyclone 0.10"
             cases="Test_FinalInstanceState_1" findings="reader.no-disposed"/>
    <failure suite="omg" sender="cyclone 0.10" receiver="fastdds 3.6"
             cases="Test_FinalInstanceState_0" findings="reader.no-no_writers"/>
    <failure suite="omg" sender="cyclone 0.10" receiver="fastdds 3.6"
             cases="Test_FinalInstanceState_1" findings="reader.no-disposed"/>
  </issue>

  <issue id="cyclone-misreads-dh-key" title="A secure handshake fails when Fast DDS starts it"
         consequence="no_communication" fault="cyclone" cure="cyclone-starts" when="participant.security=on"
         shown_by="--suite security --test Handshake_EC_BySender --sender fastdds --receiver cyclone">
    <reason>
      Cyclone wants a Diffie-Hellman key as an ASN.1 integer, and Fast DDS sends its plain bytes. The names in the
      certificates decide who starts, and Cyclone starts with an elliptic curve, on which the two agree.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/security/builtin_plugins/authentication/src/auth_utils.c: dh_oct_to_public_key_modp calls
      d2i_ASN1_INTEGER. Fast DDS 2.9.1, src/cpp/security/authentication/PKIDH.cpp: store_dh_public_key calls BN_bn2bin.
      In cyclonedds#1547 a maintainer quotes DDS Security 1.2, which prescribes the plain bytes where 1.1 was unclear.
    </evidence>
    <failure suite="security" sender="fastdds 2.9" receiver="cyclone 0.10..11.0" cases="Handshake_*_BySender"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Handshake_*_ByReceiver"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
  </issue>

  <issue id="handshake-stalls" title="At times a secure handshake never ends"
         consequence="no_communication" fault="both" when="participant.security=on"
         shown_by="--suite security --test Messages_Sign --sender cyclone --receiver fastdds">
    <reason>
      Cyclone may send the last message of a handshake behind a protected submessage. Fast DDS has no key for that yet
      and drops the rest of the datagram. When it asks again, Cyclone 0.10 does not answer, and on a busy host Fast DDS
      drops the answer of Cyclone 11.
    </reason>
    <evidence>
      In each capture of it, the final message follows a SEC_PREFIX in one datagram, and Fast DDS then repeats its reply
      in vain. Fast DDS 2.9.1, src/cpp/rtps/messages/MessageReceiver.cpp: processCDRMsg returns when
      decode_rtps_submessage fails. fastdds-drops-quick-answer has the rest.
    </evidence>
    <failure suite="*" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0" cases="*"
             findings="sender.unfinished-handshake" intermittent="true"/>
    <failure suite="*" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6" cases="*"
             findings="receiver.unfinished-handshake" intermittent="true"/>
  </issue>

  <issue id="cyclone-skips-access-control" title="An unsecured peer reads and writes a topic under access control"
         consequence="wrong_data" fault="cyclone" cure="protect-submessages"
         when="participant.security=admits_unsecured true"
         shown_by="--suite security --test Admitted_CannotWrite_AccessControl --sender cyclone --receiver cyclone">
    <reason>
      Where governance admits unsecured participants, Cyclone matches them on every topic that is neither signed nor
      encrypted, whatever its access control.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_security_omg.c: q_omg_security_check_remote_writer_permissions returns
      true for such a peer before it looks at the topic, and q_omg_security_match_remote_writer_enabled looks only at
      the protection of payloads and submessages. The functions for readers do the same.
    </evidence>
    <failure suite="security" receiver="cyclone 0.10..11.0" cases="Admitted_CannotWrite_AccessControl"
             findings="reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="security" sender="cyclone 0.10..11.0" cases="Admitted_CannotRead_AccessControl"
             findings="writer.unexpected-match" maybe="outsider.unexpected-sample"/>
  </issue>

  <issue id="cyclone-denies-whole-topic" title="A rule that denies one use of a topic denies all"
         consequence="no_communication" fault="cyclone"
         shown_by="--suite security --test Deny_OnlyPublishing --sender cyclone --receiver cyclone">
    <reason>
      Cyclone refuses a topic whose name is in a deny rule, although that rule is only for another partition, or in
      version 0.10 only for publishing.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/security/builtin_plugins/access_control/src/access_control.c:
      is_topic_allowed_by_permissions lets the first rule with the topic's name decide.
    </evidence>
    <failure suite="security" receiver="cyclone 0.10" cases="Deny_OnlyPublishing" findings="reader.refused"/>
    <failure suite="security" sender="cyclone 0.10" receiver="fastdds 2.9" cases="Deny_OnlyPublishing"
             findings="writer.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="cyclone 0.10" receiver="cyclone 11.0" cases="Deny_OnlyPublishing"
             findings="writer.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="cyclone 0.10..11.0" cases="Partition_Denied" findings="writer.refused"/>
  </issue>

  <issue id="cyclone-expires-sibling-writers" title="Deleting a writer makes its siblings lose their liveliness"
         consequence="wrong_data" fault="cyclone writer"
         when="writer.liveliness=manual_by_participant, writer.lease=*, writer.step=delete"
         shown_by="--suite explored --test Liveliness_SiblingDeleted --sender cyclone --receiver cyclone">
    <reason>
      When a MANUAL_BY_PARTICIPANT writer is deleted, Cyclone declares the others of its participant with the same lease
      lost at once. Its readers then end their instances.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2 and 11.0.1, src/core/ddsi/src/ddsi_participant.c: ddsi_participant_remove_wr_lease_locked lets
      the next lease expire after the difference between the two durations, which is zero, and forgets the time that was
      left.
    </evidence>
    <failure suite="explored" sender="cyclone 0.10..11.0"
             cases="Liveliness_SiblingDeleted" findings="writer.excess-liveliness_lost"/>
  </issue>

  <issue id="cyclone-holds-back-last-sample" title="With a latency budget, a sample waits for the next one"
         consequence="lost_data" fault="cyclone writer" cure="no-latency-budget"
         when="writer.latency_budget=*"
         shown_by="--suite explored --test LatencyBudget_LastSample --sender cyclone --receiver cyclone">
    <reason>
      With any LATENCY_BUDGET, a Cyclone 0.10 writer sends every other sample only when a further one is written.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_writer.c: a budget above zero gives the writer an asynchronous queue. In
      src/core/ddsi/src/q_xmsg.c, nn_xpack_send wakes that queue's thread only if it holds a packet already, and
      nn_xpack_sendq_thread sleeps with no time limit. 11.0.1 has no such condition.
    </evidence>
    <failure suite="explored" sender="cyclone 0.10"
             cases="LatencyBudget_LastSample" findings="reader.no-sample"/>
  </issue>

  <issue id="cyclone-aborts-on-wide-union" title="A union with a 64-bit discriminator kills the process"
         consequence="crash" fault="cyclone"
         shown_by="--suite explored --test Union_WideDiscriminator --sender cyclone --receiver cyclone">
    <reason>
      idlc accepts a union with a discriminator of 64 bits, and Cyclone aborts when it writes, reads or frees a sample
      with one.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_cdrstream.c, and 11.0.1, src/core/cdr/src/dds_cdrstream.c:
      read_union_discriminant and dds_stream_free_sample_uni know discriminators of up to 4 bytes, and call abort for
      any other.
    </evidence>
    <failure suite="explored" sender="cyclone 0.10..11.0" with="wide_discriminator" maybe="receiver.crashed"
             cases="Union_WideDiscriminator" findings="sender.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" with="wide_discriminator" maybe="receiver.crashed"
             cases="*" findings="sender.crashed"/>
    <failure suite="explored" sender="fastdds" receiver="cyclone 0.10..11.0" with="wide_discriminator"
             cases="Union_WideDiscriminator" findings="receiver.crashed"/>
    <failure suite="own-types" sender="fastdds" receiver="cyclone 0.10..11.0" with="wide_discriminator"
             cases="*" findings="receiver.crashed"/>
  </issue>

  <issue id="volatile-reader-gets-history" title="A volatile reader gets samples from before its time"
         consequence="wrong_data" fault="both"
         when="writer.durability=*, reader.late=volatile"
         shown_by="--suite explored --test Volatile_NoHistory --sender cyclone --receiver fastdds">
    <reason>
      A volatile Fast DDS reader gets the history of a TRANSIENT_LOCAL Cyclone writer, because each leaves it to the
      other to skip that.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/q_receive.c, and 11.0.1, ddsi_receive.c: the answer to an ACKNACK is a gap
      for a volatile reader's earlier samples only if vendor_is_eclipse. In Fast DDS 2.9.1 and 3.6.1,
      src/cpp/rtps/reader/WriterProxy.cpp never looks at the durability, and asks for all that a heartbeat names.
    </evidence>
    <failure suite="explored" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6"
             cases="Volatile_NoHistory" findings="reader.excess-sample"/>
  </issue>

  <issue id="cyclone-remembers-autodispose" title="An instance is disposed although its owner only unregisters it"
         consequence="wrong_data" fault="cyclone reader"
         when="writer.autodispose=false, writer.step=unregister|writer.step=delete*, reader.ownership=exclusive"
         shown_by="--suite explored --test Autodispose_OnlyTheOwners --sender cyclone --receiver cyclone">
    <reason>
      A Cyclone reader disposes an instance when its last writer leaves, if any earlier writer of it had autodispose on:
      a weaker one too.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2 and 11.0.1, src/core/ddsc/src/dds_rhc_default.c: dds_rhc_register sets the instance's
      autodispose for any such writer, and nothing clears it while another is registered. The last unregister then
      disposes.
    </evidence>
    <failure suite="explored" sender="cyclone 0.10..11.0" receiver="cyclone 0.10..11.0"
             cases="Autodispose_OnlyTheOwners" findings="reader.excess-disposed"/>
  </issue>

  <issue id="cyclone-reports-other-partition" title="Another partition is reported as an incompatible QoS"
         consequence="harmless" fault="cyclone"
         shown_by="--suite explored --test Partition_IsNoConflict --sender cyclone --receiver cyclone">
    <reason>
      Cyclone 0.10 raises the incompatible-QoS status for an endpoint that is only in another partition.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/q_qosmatch.c: qos_match_mask_p gives DDS_PARTITION_QOS_POLICY_ID as the
      reason, like that of any conflict. 11.0.1 does not.
    </evidence>
    <failure suite="explored" sender="cyclone 0.10"
             cases="Partition_IsNoConflict" findings="writer.excess-incompatible"/>
    <failure suite="explored" receiver="cyclone 0.10"
             cases="Partition_IsNoConflict" findings="reader.excess-incompatible"/>
  </issue>

  <cure id="short-key" title="use a key that fits in 16 bytes, such as an integer" change="integer_key"
        caveat="Only for topics that Fast DDS writes: Fast DDS in turn misses the dispose of such a key by Cyclone.">
    <snippet language="idl"><![CDATA[@final struct Example { @key long id; string<128> name; };]]></snippet>
  </cure>

  <cure id="no-type-information" library="fastdds" title="turn off the type information of Fast DDS"
        caveat="Types are then matched by their names alone.">
    <writer type_information="false"/>
    <reader type_information="false"/>
    <snippet library="fastdds 3" language="c++">
      participant_qos.properties().properties().emplace_back("fastdds.type_propagation", "registration_only");
    </snippet>
  </cure>

  <cure id="fresh-samples" library="cyclone" title="take each sample into a new buffer">
    <reader fresh_samples="true"/>
    <snippet library="cyclone" language="c">
      void *sample = dds_alloc(descriptor->m_size); dds_sample_info_t info; dds_take(reader, &amp;sample, &amp;info, 1, 1);
      /* Use it, and then: */ dds_sample_free(sample, descriptor, DDS_FREE_ALL);
    </snippet>
  </cure>

  <cure id="xcdr2" title="use XCDR2 at both ends">
    <writer representation="xcdr2"/>
    <reader representation="xcdr2"/>
    <snippet library="cyclone" language="c">
      const dds_data_representation_id_t xcdr2 = DDS_DATA_REPRESENTATION_XCDR2;
      dds_qset_data_representation(writer_qos, 1, &amp;xcdr2);
    </snippet>
  </cure>

  <cure id="no-latency-budget" library="cyclone" title="leave the LATENCY_BUDGET of the Cyclone writer at zero">
    <writer latency_budget="0s"/>
    <snippet library="cyclone" language="c">dds_qset_latency_budget(writer_qos, 0);</snippet>
  </cure>

  <cure id="durability-service" library="cyclone" title="give Cyclone's writer its depth in DURABILITY_SERVICE too">
    <writer service_history="${history}" service_depth="${depth}"/>
    <snippet library="cyclone" language="c">
      dds_qset_durability_service(writer_qos, 0, DDS_HISTORY_KEEP_LAST, depth, -1, -1, -1);
    </snippet>
  </cure>

  <cure id="assert-participant" title="assert the participant in place of the writer" change="assert_participant">
    <snippet library="cyclone" language="c">dds_assert_liveliness(dds_get_participant(writer));</snippet>
  </cure>

  <cure id="lease-for-deadline" title="give the writers MANUAL_BY_TOPIC liveliness, with the deadline as lease"
        caveat="A writer then loses all its instances, and only if it writes none of them.">
    <writer liveliness="manual_by_topic" lease="${deadline}"/>
    <snippet library="cyclone" language="c">
      dds_qset_liveliness(writer_qos, DDS_LIVELINESS_MANUAL_BY_TOPIC, DDS_SECS(2));
    </snippet>
    <snippet library="fastdds" language="c++">
      writer_qos.liveliness().kind = MANUAL_BY_TOPIC_LIVELINESS_QOS; writer_qos.liveliness().lease_duration = 2.0;
      writer_qos.liveliness().announcement_period = 0.6;
    </snippet>
  </cure>

  <cure id="list-partitions" title="list the partitions that the range stands for" change="spelt_out_partitions">
    <snippet library="cyclone" language="c">
      const char *rooms[] = {"room0", "room1"}; dds_qset_partition(publisher_qos, 2, rooms);
    </snippet>
    <snippet library="fastdds" language="c++">
      publisher_qos.partition().push_back("room0"); publisher_qos.partition().push_back("room1");
    </snippet>
  </cure>

  <cure id="recreate" title="delete the entity, and create it anew with the other QoS"/>

  <cure id="rename-message" title="give a message that has changed a new name">
    <writer type_name="Renamed"/>
  </cure>

  <cure id="long-discriminator" title="make the discriminator a long" change="long_discriminators">
    <snippet language="idl">@final union Example switch (long) { case -1: long below; default: short other; };</snippet>
  </cure>

  <cure id="annotate-final" title="annotate the type as @final" change="final_types">
    <snippet language="idl">@final struct Example { long value; };</snippet>
  </cure>

  <cure id="annotate-appendable" title="annotate the type as @appendable" change="appendable_types">
    <snippet language="idl">@appendable struct Example { long value; };</snippet>
  </cure>

  <cure id="callback-filter" title="filter with a callback in Cyclone" workaround="a callback filter*">
    <snippet library="cyclone" language="c">dds_set_topic_filter_and_arg(topic, passes_filter, NULL);</snippet>
  </cure>

  <cure id="primers" title="write until the reader has a sample, before any that must not be lost"
        workaround="primer samples*" caveat="TRANSIENT_LOCAL at both ends also keeps the first samples."/>

  <cure id="cyclone-starts" change="other_starter" title="choose certificate names that let Cyclone start the handshake"
        workaround="certificates with names that let*"
        caveat="The lower hash of a certificate's subject starts. Fast DDS 3 can use an elliptic curve instead.">
    <snippet library="fastdds 3" language="c++">
      participant_qos.properties().properties().emplace_back("dds.sec.auth.builtin.PKI-DH.preferred_key_agreement", "ECDH");
    </snippet>
  </cure>

  <cure id="protect-submessages" change="protected_submessages" title="protect the topic's submessages, and not its payload"
        caveat="The governance of all participants has to change, and be signed again.">
    <snippet language="xml"><![CDATA[
      <metadata_protection_kind>ENCRYPT</metadata_protection_kind><data_protection_kind>NONE</data_protection_kind>
    ]]></snippet>
  </cure>
</known_issues>
