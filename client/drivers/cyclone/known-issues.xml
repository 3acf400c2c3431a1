<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">
  <!-- In own-types a failure is intermittent, as it depends on a type and its values whether a defect shows. -->
  <issue id="dispose-by-key-hash-is-lost">
    <reason>
      Fast DDS disposes and unregisters by key hash alone, and Cyclone 0.10 drops that when the hash is an MD5 sum.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/rtps/messages/submessages/DataMsg.hpp: prepare_submessage_flags sets neither the data nor
      the key flag for such a change. Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_serdata_default.c:
      ddsi_serdata_from_keyhash_cdr returns no sample unless the key always fits in 16 bytes, and remote_make_sample in
      q_receive.c then logs that the key hash is MD5.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.1" receiver="cyclone 0.10"
             cases="Dispose_ShortKey, Dispose_LongKey, Autodispose_ShortKey, Autodispose_LongKey"
             findings="reader.no-disposed"/>
    <failure suite="qos" sender="fastdds 2.9..3.1" receiver="cyclone 0.10" cases="Unregister_ShortKey, Unregister_LongKey"
             findings="reader.no-no_writers"/>
    <failure suite="qos" sender="fastdds 2.9..3.1" receiver="cyclone 0.10" cases="Ownership_Unregistered"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9..3.1" receiver="cyclone 0.10"
             cases="*.dispose" with="long_key" intermittent="true"
             findings="reader.no-disposed"/>
  </issue>

  <issue id="cyclone-crashes-on-int8">
    <reason>
      Cyclone 0.10 crashes when a peer describes a type with an int8 or uint8 member, as Fast DDS 3.1 does.
    </reason>
    <evidence>
      Cyclone DDS 0.10.5, src/core/ddsi/src/ddsi_typewrap.c: xt_validate_impl knows neither TK_INT8 nor TK_UINT8, so
      ddsi_type_register_dep leaves such a member's type null, and validating the structure then follows that pointer. A
      core dump shows a read of address 0x4c below ddsi_tl_handle_reply and ddsi_xt_type_add_typeobj.
    </evidence>
    <failure suite="types" sender="fastdds 3.1" receiver="cyclone 0.10"
             cases="Values_Lowest_*, Values_Highest_*, Values_ByteIntegers_*" findings="receiver.crashed"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1"
             cases="Values_Lowest_*, Values_Highest_*, Values_ByteIntegers_*" findings="sender.crashed"/>
    <failure suite="own-types" sender="fastdds 3.1" receiver="cyclone 0.10"
             cases="*" with="int8" without="ros" intermittent="true"
             findings="receiver.crashed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 3.1"
             cases="*" with="int8" without="ros" intermittent="true"
             findings="sender.crashed"/>
  </issue>

  <issue id="cyclone-keeps-absent-member">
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

  <issue id="cyclone-assumes-coercion">
    <reason>Cyclone 0.10 assumes ALLOW_TYPE_COERCION for a reader that announces no policy.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_plist.c: ddsi_default_qos_reader, from which a remote reader gets the
      policies that it left out, has ALLOW_TYPE_COERCION.
    </evidence>
    <failure suite="types" sender="cyclone 0.10" receiver="cyclone 0.10" cases="Kind_Unannounced"
             findings="writer.excess-matched"/>
  </issue>

  <issue id="cyclone-no-inconsistent-topic">
    <reason>Cyclone 0.10 never raises INCONSISTENT_TOPIC. It reports an incompatible QoS instead.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_topic.c: nothing calls dds_topic_status_cb.
    </evidence>
    <failure suite="types" sender="cyclone 0.10" cases="InconsistentTopic" findings="writer.no-inconsistent_topic"/>
    <failure suite="types" receiver="cyclone 0.10" cases="InconsistentTopic" findings="reader.no-inconsistent_topic"/>
  </issue>

  <issue id="cyclone-ignores-writer-limits">
    <reason>
      A Cyclone 0.10 writer ignores its RESOURCE_LIMITS, and blocks on a number of unacknowledged bytes instead.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/q_transmit.c: throttle_writer compares unacked_bytes with the WhcHigh
      watermark. Neither it nor ddsc/src/dds_whc.c reads max_samples.
    </evidence>
    <failure suite="delivery" sender="cyclone 0.10" cases="FullWriter_Limit"
             findings="writer.no-write_failed, writer.excess-wrote"/>
  </issue>

  <issue id="cyclone-history-from-durability-service">
    <reason>A Cyclone 0.10 TRANSIENT_LOCAL writer takes its depth from DURABILITY_SERVICE, not from HISTORY.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_whc.c: whc_make_wrinfo sets tldepth from durability_service.history.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10" cases="History_WriterDepth" findings="reader.missing-samples"/>
  </issue>

  <issue id="cyclone-asserts-writer-by-heartbeat">
    <reason>
      Cyclone 0.10 sends the assertion of a MANUAL_BY_PARTICIPANT writer only as a heartbeat, and not as the participant
      message that RTPS prescribes and Fast DDS waits for.
    </reason>
    <evidence>
      DDSI-RTPS 8.4.13.5: MANUAL_BY_PARTICIPANT writers are asserted by a participant message, and only MANUAL_BY_TOPIC
      is not. Cyclone DDS 0.10.2, src/core/ddsc/src/dds_entity.c: dds_assert_liveliness writes that message for a
      participant, but for a writer of any kind calls write_hb_liveliness. Fast DDS 2.9.1 and 3.1.2,
      src/cpp/rtps/reader/StatefulReader.cpp acts on that heartbeat's flag for MANUAL_BY_TOPIC alone.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 2.9..3.1"
             cases="Liveliness_ByParticipant_WriterAsserted" findings="reader.excess-not_alive"/>
  </issue>

  <issue id="cyclone-ignores-time-based-filter">
    <reason>Cyclone 0.10 accepts TIME_BASED_FILTER and filters nothing.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_rhc_default.c, the history of a reader, never reads minimum_separation.
    </evidence>
    <failure suite="qos" receiver="cyclone 0.10" cases="TimeBasedFilter" findings="reader.excess-sample"/>
  </issue>

  <issue id="cyclone-ignores-ordered-access">
    <reason>Cyclone 0.10 accepts ordered_access and still returns samples instance by instance.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src: ordered_access appears only in the functions that set and get it, and
      dds_rhc_default.c walks the instances in turn.
    </evidence>
    <failure suite="qos" receiver="cyclone 0.10" cases="Presentation_Ordered" findings="reader.wrong-samples"/>
  </issue>

  <issue id="cyclone-owner-keeps-missed-deadline">
    <reason>
      At a Cyclone 0.10 reader a weaker writer's rejected samples renew the deadline, so a silent owner is never
      replaced.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_rhc_default.c: dds_rhc_default_store calls postprocess_instance_update,
      which renews the deadline, also for a sample that inst_accepts_sample turned down.
    </evidence>
    <failure suite="qos" receiver="cyclone 0.10" cases="Ownership_MissesDeadline" findings="reader.no-samples"/>
  </issue>

  <issue id="cyclone-no-partition-ranges">
    <reason>Cyclone 0.10 has no [...] in partition patterns.</reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/q_misc.c: ddsi2_patmatch knows * and ? alone.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10" cases="Partition_Matches_*Range"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="qos" receiver="cyclone 0.10" cases="Partition_Matches_*Range"
             findings="reader.no-match, reader.no-samples"/>
  </issue>

  <issue id="cyclone-ignores-changed-qos">
    <reason>
      Cyclone 0.10 ignores a peer's change of PARTITION or DEADLINE, so it neither makes nor ends a match for it. Delete
      the entity and create it anew.
    </reason>
    <evidence>
      In the captures of these cases Fast DDS announces the endpoint again with the new value, and Cyclone reads that
      frame. Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_entity.c: ddsi_update_qos_locked leaves out the partition and
      every requested or offered policy, and ddsi_update_proxy_writer does not match again.
    </evidence>
    <failure suite="faults" receiver="cyclone 0.10" cases="Change_Partition_Joins_Writer"
             findings="reader.no-match, reader.no-sample"/>
    <failure suite="faults" sender="cyclone 0.10" cases="Change_Partition_Joins_Reader"
             findings="writer.no-match, reader.no-sample"/>
    <failure suite="faults" receiver="cyclone 0.10" cases="Change_Partition_Leaves_Writer, Change_Deadline"
             findings="reader.no-unmatched"/>
    <failure suite="faults" sender="cyclone 0.10" cases="Change_Partition_Leaves_Reader" findings="writer.no-unmatched"/>
  </issue>

  <issue id="ros2-compares-only-names">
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

  <issue id="cyclone-misses-negative-label">
    <reason>
      Cyclone 0.10 never selects the branch of a negative label if the discriminator has 8 or 16 bits, and sends the
      default one or none. Make the discriminator a long.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_cdrstream_write.part.c: dds_stream_write_union_discriminant reads it
      as unsigned, and find_union_case compares that with the label, which idlc has extended to 32 bits with its sign.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="cyclone 0.10"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" receiver="cyclone 0.10"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" receiver="cyclone 0.10"
             cases="*" with="negative_label" intermittent="true"
             findings="reader.no-samples"/>
  </issue>

  <issue id="cyclone-assumes-final">
    <reason>
      idlc 0.10 takes a type with no annotation as final, where the standard and Fast DDS-Gen 4 take it as appendable.
      Write the annotation that you mean.
    </reason>
    <evidence>
      idlc --help gives final as the default of -x, and without -Wno-implicit-extensibility it warns that the
      standard's is appendable.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10" receiver="cyclone 0.10"
             cases="*" with="unassignable_if_final" without="unassignable" intermittent="true"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10"
             cases="*" with="unassignable_if_final" without="unassignable" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1" receiver="cyclone 0.10"
             cases="*" with="unannotated" intermittent="true"
             findings="reader.no-match" maybe="reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 3.1"
             cases="*" with="unannotated" intermittent="true"
             findings="writer.no-match" maybe="reader.no-samples, reader.no-disposed"/>
  </issue>
</known_issues>
