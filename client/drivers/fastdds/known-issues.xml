<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">
  <!-- In own-types a failure is intermittent, as it depends on a type and its values whether a defect shows. -->
  <issue id="fastdds-ignores-data-representation">
    <reason>Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.</reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: checkDataRepresentationQos is defined, but
      neither overload of valid_matching calls it.
    </evidence>
    <failure suite="shapes" sender="fastdds 2.9" cases="Test_DataRepresentation_1"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="shapes" receiver="fastdds 2.9" cases="Test_DataRepresentation_2"
             findings="reader.unexpected-match, reader.no-incompatible"/>
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_data_representation_*"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="matrix" receiver="fastdds 2.9" cases="Pair_data_representation_*"
             findings="reader.unexpected-match, reader.no-incompatible"/>
  </issue>

  <issue id="fastdds-ignores-presentation">
    <reason>Fast DDS does not compare PRESENTATION.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: neither overload of valid_matching
      reads m_presentation.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.1" cases="Presentation_Incompatible_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="qos" receiver="fastdds 2.9..3.1" cases="Presentation_Incompatible_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" sender="fastdds 2.9..3.1"
             cases="Pair_presentation_W-*, Pair_presentation-latency_budget_*,
                    Pair_presentation-destination_order_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_presentation-data_representation_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9..3.1"
             cases="Pair_presentation_W-*, Pair_presentation-latency_budget_*,
                    Pair_presentation-destination_order_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9" cases="Pair_presentation-data_representation_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-latency-budget">
    <reason>Fast DDS does not compare LATENCY_BUDGET.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: neither overload of valid_matching
      reads m_latencyBudget.
    </evidence>
    <failure suite="matrix" sender="fastdds 2.9..3.1"
             cases="Pair_latency_budget_W-*, Pair_latency_budget-destination_order_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_latency_budget-data_representation_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9..3.1"
             cases="Pair_latency_budget_W-*, Pair_latency_budget-destination_order_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9" cases="Pair_latency_budget-data_representation_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-destination-order">
    <reason>Fast DDS does not compare DESTINATION_ORDER.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: neither overload of valid_matching
      reads m_destinationOrder.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.1" cases="DestinationOrder_Incompatible"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="matrix" sender="fastdds 2.9..3.1" cases="Pair_destination_order_W-*"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_destination_order-data_representation_*"
             findings="writer.unexpected-match, writer.no-incompatible"/>
  </issue>

  <issue id="fastdds-orders-by-source">
    <reason>
      A Fast DDS reader keeps the sample with the latest source timestamp, although it is set to reception order.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/fastdds/subscriber/history/DataReaderHistory.cpp: received_change_keep_last
      discards a change whose sourceTimestamp is before that of the oldest one held.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9..3.1" cases="DestinationOrder_Reception"
             findings="reader.wrong-samples"/>
  </issue>

  <issue id="fastdds-acknowledgement-wait-error">
    <reason>Fast DDS returns ERROR, not TIMEOUT, when wait_for_acknowledgments runs out.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/fastdds/publisher/DataWriterImpl.cpp: wait_for_acknowledgments returns
      RETCODE_ERROR whenever wait_for_all_acked is false.
    </evidence>
    <failure suite="delivery" sender="fastdds 2.9..3.1" cases="Acknowledgements_Timeout"
             findings="writer.no-unacknowledged"/>
  </issue>

  <issue id="fastdds-times-out-when-emptied">
    <reason>
      A full volatile Fast DDS 2.9 writer of a keyless type returns TIMEOUT at once when all its samples are
      acknowledged.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/writer/StatefulWriter.cpp: check_acked_status removes the acknowledged samples and
      then sets may_remove_change_ to 1, so try_remove_change calls remove_min_change on an empty history, which fails.
    </evidence>
    <failure suite="delivery" sender="fastdds 2.9" cases="FullWriter_Unblocks" findings="writer.write-failed"/>
  </issue>

  <issue id="fastdds-ignores-writer-lifespan">
    <reason>A Fast DDS reader keeps samples beyond their writer's LIFESPAN.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/fastdds/subscriber/DataReaderImpl.cpp: on_new_cache_change_added and
      lifespan_expired use the reader's own qos_.lifespan(), a policy that the standard gives to writers alone.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9..3.1" cases="Lifespan_ExpiresInReader" findings="reader.extra-samples"/>
  </issue>

  <issue id="fastdds-ignores-time-based-filter">
    <reason>Fast DDS accepts TIME_BASED_FILTER and filters nothing.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/fastdds: minimum_separation is only copied, serialised and compared for a change
      of QoS. No reader or writer uses it.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9..3.1" cases="TimeBasedFilter" findings="reader.excess-sample"/>
  </issue>

  <issue id="fastdds-ignores-ordered-access">
    <reason>Fast DDS accepts ordered_access and still returns samples instance by instance.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/fastdds/subscriber: ordered_access is only serialised and compared for a change
      of QoS, and ReadTakeCommand walks the instances in turn.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9..3.1" cases="Presentation_Ordered" findings="reader.wrong-samples"/>
  </issue>

  <issue id="fastdds-shares-liveliness">
    <reason>
      At a Fast DDS 2.9 reader, any participant's liveliness message keeps the writers of all participants alive, dead
      ones too.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/liveliness/WLPListener.cpp: onNewCacheChangeAdded calls assert_liveliness
      with the kind alone, and not with the GUID prefix of the message.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9" cases="Ownership_Killed" findings="reader.no-samples"/>
    <failure suite="qos" receiver="fastdds 2.9" cases="Liveliness_Killed_Automatic, Liveliness_Killed_ByParticipant"
             findings="reader.no-not_alive"/>
  </issue>

  <issue id="fastdds-disposes-another-instance">
    <reason>
      When Cyclone disposes or unregisters an instance with a long key, Fast DDS 2.9 ends another: the one whose sample
      came last.
    </reason>
    <evidence>
      Cyclone sends the serialised key and no key hash. Fast DDS 2.9.1, src/cpp/rtps/messages/MessageReceiver.cpp:
      proc_Submsg_Data ignores a key payload of more than 16 bytes. fastdds/subscriber/history/DataReaderHistory.cpp:
      compute_key_for_change_fn_ then deserialises the empty payload into get_key_object_, does not look at the result,
      and hashes the key that the sample before has left there.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 2.9" cases="Dispose_LongKey, Autodispose_LongKey"
             findings="reader.no-disposed, reader.excess-disposed"/>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 2.9" cases="Unregister_LongKey"
             findings="reader.no-no_writers, reader.excess-no_writers"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9"
             cases="*.dispose" with="keyed" intermittent="true"
             findings="reader.no-disposed, reader.excess-disposed"/>
  </issue>

  <issue id="fastdds-misreads-serialized-key">
    <reason>
      Fast DDS takes the serialised key in Cyclone's dispose or unregister for a key hash, so a short key hits a
      wrong instance and a deleted writer goes unnoticed. Version 3.1 also drops the change if the key is long.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/rtps/messages/MessageReceiver.cpp: proc_Submsg_Data copies a key payload of up
      to 16 bytes into instanceHandle and ignores a longer one. rtps/builtin/discovery/endpoint/EDPSimpleListeners.cpp
      then removes the writer that this handle names. In 3.1.2, rtps/reader/reader_utils.cpp:
      change_is_relevant_for_filter turns down a change with neither payload nor handle.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 2.9..3.1"
             cases="Dispose_ShortKey, Dispose_Int*, Autodispose_ShortKey, Autodispose_Int*"
             findings="reader.no-disposed"/>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 2.9..3.1" cases="Unregister_ShortKey, Unregister_Int*"
             findings="reader.no-no_writers"/>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 2.9..3.1"
             cases="Ownership_Deleted, Ownership_Unregistered" findings="reader.no-samples"/>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Dispose_LongKey, Autodispose_LongKey"
             findings="reader.no-disposed"/>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Unregister_LongKey"
             findings="reader.no-no_writers"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9..3.1"
             cases="*.dispose" with="keyed" intermittent="true"
             findings="reader.no-disposed"/>
  </issue>

  <issue id="fastdds-matches-two-patterns">
    <reason>Fast DDS matches two partition patterns with each other.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/utils/StringMatching.cpp: matchString tries fnmatch in both directions, whether
      or not both names hold wildcards.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.1" cases="Partition_Differs_BothPatterns"
             findings="writer.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="qos" receiver="fastdds 2.9..3.1" cases="Partition_Differs_BothPatterns"
             findings="reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-star-misses-default-partition">
    <reason>Fast DDS does not match the partition * with the default partition.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: where one end names no partition,
      valid_matching only asks whether the other has an empty name, and tries no pattern.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.1" cases="Partition_Default_*Star"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="qos" receiver="fastdds 2.9..3.1" cases="Partition_Default_*Star"
             findings="reader.no-match, reader.no-samples"/>
  </issue>

  <issue id="fastdds-frees-filter-in-use">
    <reason>A Fast DDS 2.9 writer can crash if a reader with a content filter leaves during a write.</reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/fastdds/publisher/DataWriterImpl.cpp: remove_reader_filter clears the reader's filter
      without the writer's mutex, which 3.1.2 takes there. The kernel's log shows a null object in
      DynamicData::clear_all_values, the first call of DDSFilterExpression::evaluate.
    </evidence>
    <failure suite="shapes" sender="fastdds 2.9" receiver="fastdds 2.9..3.1" cases="Test_Color_0" intermittent="true"
             findings="sender.crashed"/>
    <failure suite="shapes" sender="fastdds 2.9" receiver="fastdds 2.9..3.1" cases="Test_Color_0" intermittent="true"
             findings="sender-second.crashed"/>
  </issue>

  <issue id="fastdds-ignores-type-consistency">
    <reason>
      Fast DDS 2.9 compares types with fixed settings in place of the reader's policy, and compares bounds the wrong way
      round.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: checkTypeObject passes a policy with
      DISALLOW_TYPE_COERCION in place of the reader's, under a TODO, and asks whether the writer's type is consistent
      with the reader's. dynamic-types/TypeIdentifierTypes.cpp: that holds when the writer's bound is the greater.
    </evidence>
    <failure suite="types" sender="fastdds 2.9" receiver="fastdds 2.9"
             cases="Kind_Allow, Kind_Auto, Appendable_Appended_XCDR1, Appendable_Removed_XCDR1,
                    IgnoreMemberNames_True, PreventTypeWidening_False_XCDR1, Bounds_*, Enum_LiteralAdded_XCDR1"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 2.9" receiver="fastdds 2.9"
             cases="IgnoreStringBounds_False, IgnoreSequenceBounds_False"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-reader-bounds">
    <reason>
      A Fast DDS reader delivers a sample beyond its type's bounds: it cuts a string short, and passes a sequence on
      whole.
    </reason>
    <evidence>
      In the code that Debian 12's fastddsgen generates, deserialize reads a bounded string into a std::string and
      assigns that to a fixed_string, which truncates. With Debian 13's, Cdr::deserialize in fastcdr/Cdr.h does that.
      Both read a bounded sequence into a std::vector with no check.
    </evidence>
    <failure suite="types" receiver="fastdds 2.9" cases="Oversized_*" findings="reader.unexpected-sample"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Oversized_*"
             findings="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-keeps-absent-member">
    <reason>
      Fast DDS 3.1 does not reset a member that the writer lacks, so a buffer that is used again keeps another sample's
      value.
    </reason>
    <evidence>
      In the code that fastddsgen 4.0.4 generates, deserialize gives Cdr::deserialize_type a callback that assigns each
      member found in the data. Nothing assigns the others. In XCDR1, Cdr::deserialize_member in fastcdr/Cdr.h also
      leaves an optional member alone if its size is 0.
    </evidence>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1"
             cases="Appendable_Removed_XCDR2, Mutable_Removed" findings="reader.wrong-values"/>
    <failure suite="own-types" receiver="fastdds 3.1"
             cases="*.optional*" with="optional" intermittent="true"
             findings="reader.wrong-values"/>
  </issue>

  <issue id="fastdds-wants-equal-types">
    <reason>
      Fast DDS 3.1 ignores TYPE_CONSISTENCY_ENFORCEMENT: described types match only if they are equal, and validation
      cannot be forced.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: valid_matching calls is_same_type, which compares
      the hashes of the two types, or else compares their names. Nothing in that file reads type_consistency.
    </evidence>
    <failure suite="types" sender="fastdds 3.1" receiver="fastdds 3.1"
             cases="Kind_Allow, Kind_Auto, Appendable_Appended_*, Appendable_Removed_*, Mutable_Inserted,
                    Mutable_Removed, Mutable_Reordered, IgnoreMemberNames_True, Ignore*Bounds_True,
                    PreventTypeWidening_False_*, Bounds_*, Enum_LiteralAdded_*"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1" receiver="fastdds 3.1" cases="Oversized_*"
             findings="writer.no-match, bystander.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1" cases="ForceTypeValidation_True"
             findings="writer.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" receiver="fastdds 3.1" cases="ForceTypeValidation_True"
             findings="reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-foreign-types">
    <reason>Fast DDS 3.1 discards the TypeInformation of other vendors, so its end compares only type names.</reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/rtps/builtin/data/WriterProxyData.cpp and ReaderProxyData.cpp: readFromCDRMessage skips
      PID_TYPE_INFORMATION unless the vendor id is eProsima's.
    </evidence>
    <failure suite="types" sender="fastdds 3.1" receiver="cyclone 0.10"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Extensibility_Differs,
                    Appendable_Renamed_XCDR2, Appendable_Reordered_XCDR2, Appendable_Retyped_XCDR2,
                    Appendable_Key*_XCDR2, Mutable_Renamed, Mutable_Retyped,
                    Kind_Disallow, Ignore*_False, PreventTypeWidening_True_XCDR2"
             findings="writer.unexpected-match"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Extensibility_Differs,
                    Appendable_Renamed_XCDR2, Appendable_Reordered_XCDR2, Appendable_Retyped_XCDR2,
                    Appendable_Key*_XCDR2, Mutable_Renamed, Mutable_Retyped,
                    Kind_Disallow, Ignore*_False, PreventTypeWidening_True_XCDR2"
             findings="reader.unexpected-match"/>
    <failure suite="types" sender="fastdds 3.1" receiver="cyclone 0.10" cases="Names_Differ_Described"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Names_Differ_Described"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1" receiver="cyclone 0.10" cases="Kind_Unannounced"
             findings="writer.excess-matched"/>
  </issue>

  <issue id="fastdds-key-lacks-must-understand">
    <reason>
      Fast DDS 3.1 does not mark a key member as must-understand, so the same keyed type has another hash in Cyclone,
      which refuses it where coercion is disallowed.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/fastdds/xtypes/type_representation/TypeObjectUtils.cpp: build_struct_member_flag sets
      IS_MUST_UNDERSTAND only on request, and the code from fastddsgen 4.0.4 makes none for a key. Cyclone DDS 0.10.5,
      src/tools/idlc/src/descriptor_type_meta.c sets it for every key, citing XTypes 7.2.2.4.4.4.8. With that bit
      cleared, Cyclone's minimal TypeObject of FinalLongText has the hash that Fast DDS announces.
    </evidence>
    <failure suite="types" sender="fastdds 3.1" receiver="cyclone 0.10" cases="Kind_Disallow_Same"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Kind_Disallow_Same"
             findings="writer.no-match, reader.no-samples"/>
  </issue>

  <issue id="fastdds-no-inconsistent-topic">
    <reason>Fast DDS never raises INCONSISTENT_TOPIC.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: valid_matching turns down a type
      that does not fit, but nothing in src/cpp calls on_inconsistent_topic.
    </evidence>
    <failure suite="types" sender="fastdds 2.9..3.1" cases="InconsistentTopic" findings="writer.no-inconsistent_topic"/>
    <failure suite="types" receiver="fastdds 2.9..3.1" cases="InconsistentTopic"
             findings="reader.no-inconsistent_topic"/>
  </issue>

  <issue id="no-common-type-description">
    <reason>
      Fast DDS 2.9 and Cyclone 0.10 cannot read what the other says about a type, so between them only its name is
      compared.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: hasTypeObject needs a TypeObject, or
      TypeInformation in the encoding of Fast DDS, from both ends. Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_plist.c:
      Cyclone reads PID_TYPE_INFORMATION in XCDR2 and has no entry for the TypeObject parameter.
    </evidence>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Kind_Disallow, Ignore*_False"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 2.9"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Kind_Disallow, Ignore*_False"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10" cases="Names_Differ_Described"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 2.9" cases="Names_Differ_Described"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10" cases="Kind_Unannounced"
             findings="writer.excess-matched"/>
  </issue>

  <issue id="type-information-hides-endpoint">
    <reason>
      Fast DDS 2.9 announces TypeInformation in an encoding of its own, and Cyclone 0.10 then discards the whole
      endpoint. It does so only for a type whose TypeObject is registered, as code from fastddsgen -typeobject does.
    </reason>
    <evidence>
      XTypes Annex B prescribes XCDR2 for TypeInformation. Fast DDS 2.9.1,
      src/cpp/fastdds/core/policy/QosPoliciesSerializer.hpp writes PID_TYPE_INFORMATION as plain XCDR1 behind an
      encapsulation header. rtps/builtin/discovery/endpoint/EDP.cpp fills it in if auto_fill_type_information is on,
      as by default, and TypeObjectFactory knows the type's name.
      Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_plist.c: deser_type_information reads XCDR2, and its failure makes the
      whole announcement invalid.
    </evidence>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10" cases="TypeInformation_Full"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 2.9" cases="TypeInformation_Full"
             findings="writer.no-match, reader.no-samples"/>
  </issue>

  <issue id="nested-types-never-resolve">
    <reason>
      Cyclone 0.10 never learns the enums, structures and unions inside a type of Fast DDS 3.1, so its end does not
      match.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/fastdds/domain/DomainParticipantImpl.cpp: fill_type_information lists no dependencies.
      fastdds/builtin/type_lookup_service/TypeLookupRequestListener.cpp: check_get_types_request answers a request for a
      minimal type with the complete one. Cyclone DDS 0.10.5, src/core/ddsi/src/ddsi_typelookup.c never reads
      complete_to_minimal. Its trace shows it ask for the minimal type again, and never for the complete one's
      dependencies.
    </evidence>
    <failure suite="types" sender="fastdds 3.1" receiver="cyclone 0.10"
             cases="Enum_LiteralAdded_*, Values_Structures_*, Values_Enum_*, Values_Nested_*, Values_Union_*"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1"
             cases="Enum_LiteralAdded_*, Values_Structures_*, Values_Enum_*, Values_Nested_*"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Values_Union_*"
             findings="writer.no-match, whole.no-match, reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1" receiver="cyclone 0.10"
             cases="*" with="other_types" without="ros, nested_key" intermittent="true"
             findings="reader.no-match" maybe="reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 3.1"
             cases="*" with="other_types" without="ros, nested_key" intermittent="true"
             findings="writer.no-match" maybe="reader.no-samples, reader.no-disposed"/>
  </issue>

  <issue id="no-common-representation">
    <reason>
      For a type that is not final, or has an optional member, Cyclone 0.10 has only XCDR2, and Fast DDS uses XCDR1
      unless it is told otherwise. Make the type @final, or on Fast DDS 3 set DATA_REPRESENTATION to XCDR2.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_qos.c: dds_ensure_valid_data_representation allows no XCDR1 for such a
      type. Each library's own choice is in the result, as chose_qos.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9..3.1"
             cases="*" with="appendable" intermittent="true"
             findings="writer.no-match" maybe="reader.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="fastdds 2.9..3.1" receiver="cyclone 0.10"
             cases="*" with="appendable" intermittent="true"
             findings="reader.no-match" maybe="writer.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9..3.1"
             cases="*" with="mutable" intermittent="true"
             findings="writer.no-match" maybe="reader.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="fastdds 2.9..3.1" receiver="cyclone 0.10"
             cases="*" with="mutable" intermittent="true"
             findings="reader.no-match" maybe="writer.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9..3.1"
             cases="*" with="optional" intermittent="true"
             findings="writer.no-match" maybe="reader.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="fastdds 2.9..3.1" receiver="cyclone 0.10"
             cases="*" with="optional" intermittent="true"
             findings="reader.no-match" maybe="writer.no-match, reader.no-samples, reader.no-disposed"/>
  </issue>

  <issue id="fastdds-gen-drops-enum-values">
    <reason>
      Fast DDS-Gen 2 ignores @value and numbers enumerators from 0, so they arrive as other ones. Use no gaps in an
      enum.
    </reason>
    <evidence>
      In the header that Debian 12's fastddsgen makes of enum E { @value(3) A, @value(7) B }, the enumerators have no
      values. idlc gives them 3 and 7.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-gen-drops-bit-bound">
    <reason>
      Fast DDS-Gen 2 ignores an enum's @bit_bound and writes 4 bytes where Cyclone has 1 or 2, so all that follows is
      shifted. Remove the annotation.
    </reason>
    <evidence>
      In the header that Debian 12's fastddsgen makes, an enum with @bit_bound(8) is a uint32_t, and its serialize
      writes that.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="cyclone 0.10" receiver="fastdds 2.9"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-keeps-map-entries">
    <reason>
      Fast DDS 2 adds a sample's map to the one that the buffer holds, so a buffer that is used again keeps other
      samples' entries. Take into a fresh sample.
    </reason>
    <evidence>
      In Debian 12's fastcdr/Cdr.h, deserialize for a std::map calls emplace for each entry, and never clear.
    </evidence>
    <failure suite="own-types" receiver="fastdds 2.9"
             cases="*" with="map" intermittent="true"
             findings="reader.wrong-values"/>
  </issue>

  <issue id="fastdds-cannot-read-appended">
    <reason>
      A Fast DDS 2 reader drops the samples of a type with members appended or removed at its end.
    </reason>
    <evidence>
      For a shorter sample, deserialize in the code of Debian 12's fastddsgen reads every member, and so throws
      NotEnoughMemoryException. For a longer one of a bounded type, the reader logs from can_change_be_added_nts that
      the payload is larger than its history's.
    </evidence>
    <failure suite="own-types" receiver="fastdds 2.9"
             cases="*" with="changed" without="unassignable" intermittent="true"
             findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-compares-only-names">
    <reason>
      Fast DDS 2 describes a type only if it was generated with -typeobject, so types that must not match do, by their
      name.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: without a TypeObject or TypeInformation from
      both ends, valid_matching compares the names of the types.
    </evidence>
    <failure suite="own-types" sender="fastdds 2.9"
             cases="*" with="unassignable" without="ros" intermittent="true"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="own-types" receiver="fastdds 2.9"
             cases="*" with="unassignable" without="ros" intermittent="true"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>
</known_issues>
