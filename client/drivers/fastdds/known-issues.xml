<?xml version="1.0" encoding="UTF-8"?>
<known_issues version="1">
  <!-- In own-types a failure is intermittent, as it depends on a type and its values whether a defect shows. -->
  <issue id="fastdds-ignores-data-representation" title="An end matches although DATA_REPRESENTATION differs"
         consequence="missed_event" fault="fastdds"
         when="*.representation=xcdr2"
         shown_by="--suite shapes --test Test_DataRepresentation_1 --sender fastdds --receiver cyclone">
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
    <failure suite="omg" sender="fastdds 2.9"
             cases="Test_DataRepresentation_1" findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="omg" receiver="fastdds 2.9"
             cases="Test_DataRepresentation_2" findings="reader.unexpected-match, reader.no-incompatible"/>
  </issue>

  <issue id="fastdds-ignores-presentation" title="An end matches although PRESENTATION differs"
         consequence="missed_event" fault="fastdds"
         when="reader.access_scope=*|reader.coherent_access=*|reader.ordered_access=*"
         shown_by="--suite qos --test Presentation_Incompatible_Scope --sender fastdds --receiver fastdds">
    <reason>Fast DDS does not compare PRESENTATION.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: neither overload of valid_matching
      reads m_presentation.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.6" cases="Presentation_Incompatible_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="qos" receiver="fastdds 2.9..3.6" cases="Presentation_Incompatible_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" sender="fastdds 2.9..3.6"
             cases="Pair_presentation_W-*, Pair_presentation-latency_budget_*,
                    Pair_presentation-destination_order_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_presentation-data_representation_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9..3.6"
             cases="Pair_presentation_W-*, Pair_presentation-latency_budget_*,
                    Pair_presentation-destination_order_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9" cases="Pair_presentation-data_representation_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="omg" sender="fastdds 2.9..3.6"
             cases="Test_OrderedAccess_[1259], Test_CoherentSets_[1259]"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="omg" receiver="fastdds 2.9..3.6"
             cases="Test_OrderedAccess_[1259], Test_CoherentSets_[1259]"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-latency-budget" title="An end matches although LATENCY_BUDGET differs"
         consequence="harmless" fault="fastdds"
         when="writer.latency_budget=*"
         shown_by="--suite matrix --test Pair_latency_budget_W-latency_budget_10ms_R-default --sender fastdds --receiver fastdds">
    <reason>Fast DDS does not compare LATENCY_BUDGET.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: neither overload of valid_matching
      reads m_latencyBudget.
    </evidence>
    <failure suite="matrix" sender="fastdds 2.9..3.6"
             cases="Pair_latency_budget_W-*, Pair_latency_budget-destination_order_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_latency_budget-data_representation_*"
             findings="writer.unexpected-match, writer.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9..3.6"
             cases="Pair_latency_budget_W-*, Pair_latency_budget-destination_order_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
    <failure suite="matrix" receiver="fastdds 2.9" cases="Pair_latency_budget-data_representation_*"
             findings="reader.unexpected-match, reader.no-incompatible" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-destination-order" title="An end matches although DESTINATION_ORDER differs"
         consequence="missed_event" fault="fastdds writer"
         when="reader.destination_order=*"
         shown_by="--suite qos --test DestinationOrder_Incompatible --sender fastdds --receiver cyclone">
    <reason>Fast DDS does not compare DESTINATION_ORDER.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: neither overload of valid_matching
      reads m_destinationOrder.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.6" cases="DestinationOrder_Incompatible"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="matrix" sender="fastdds 2.9..3.6" cases="Pair_destination_order_W-*"
             findings="writer.unexpected-match, writer.no-incompatible"/>
    <failure suite="matrix" sender="fastdds 2.9" cases="Pair_destination_order-data_representation_*"
             findings="writer.unexpected-match, writer.no-incompatible"/>
  </issue>

  <issue id="fastdds-orders-by-source" title="A sample from a writer whose clock is behind is dropped"
         consequence="lost_data" fault="fastdds reader" cure="synchronise-clocks"
         when="writer.step=backdate"
         shown_by="--suite qos --test DestinationOrder_Reception --sender fastdds --receiver fastdds">
    <reason>
      A Fast DDS reader keeps the sample with the latest source timestamp, although it is set to reception order.
    </reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/fastdds/subscriber/history/DataReaderHistory.cpp: received_change_keep_last
      discards a change whose sourceTimestamp is before that of the oldest one held.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9..3.6" cases="DestinationOrder_Reception"
             findings="reader.wrong-samples"/>
  </issue>

  <issue id="fastdds-acknowledgement-wait-error" title="wait_for_acknowledgments returns ERROR for TIMEOUT"
         consequence="harmless" fault="fastdds writer"
         when="writer.event=unacknowledged"
         shown_by="--suite delivery --test Acknowledgements_Timeout --sender fastdds --receiver fastdds">
    <reason>Fast DDS returns ERROR, not TIMEOUT, when wait_for_acknowledgments runs out.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/fastdds/publisher/DataWriterImpl.cpp: wait_for_acknowledgments returns
      RETCODE_ERROR whenever wait_for_all_acked is false.
    </evidence>
    <failure suite="delivery" sender="fastdds 2.9..3.6" cases="Acknowledgements_Timeout"
             findings="writer.no-unacknowledged"/>
  </issue>

  <issue id="fastdds-times-out-when-emptied" title="A write times out although there is room"
         consequence="lost_data" fault="fastdds writer" cure="no-writer-limits"
         when="writer.max_samples=*"
         shown_by="--suite delivery --test FullWriter_Unblocks --sender fastdds --receiver fastdds">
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

  <issue id="fastdds-ignores-writer-lifespan" title="Expired samples are still delivered"
         consequence="wrong_data" fault="fastdds reader" cure="reader-lifespan"
         when="writer.lifespan=*"
         shown_by="--suite qos --test Lifespan_ExpiresInReader --sender fastdds --receiver fastdds">
    <reason>A Fast DDS reader keeps samples beyond their writer's LIFESPAN.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/fastdds/subscriber/DataReaderImpl.cpp: on_new_cache_change_added and
      lifespan_expired use the reader's own qos_.lifespan(), a policy that the standard gives to writers alone.
    </evidence>
    <failure suite="stock" receiver="fastdds 2.9..3.1" cases="Stock_Lifespan" findings="reader.excess-sample"/>
    <failure suite="qos" receiver="fastdds 2.9..3.6" cases="Lifespan_ExpiresInReader" findings="reader.extra-samples"/>
    <failure suite="stock" sender="cyclone 0.10" receiver="fastdds 3.6"
             cases="Stock_Lifespan" findings="reader.excess-sample"/>
    <failure suite="stock" sender="fastdds" receiver="fastdds 3.6"
             cases="Stock_Lifespan" findings="reader.excess-sample"/>
    <failure suite="omg" receiver="fastdds 2.9..3.6"
             cases="Test_Lifespan_*" findings="reader.excess-sample"/>
  </issue>

  <issue id="fastdds-ignores-time-based-filter" title="TIME_BASED_FILTER filters nothing"
         consequence="harmless" fault="fastdds reader"
         when="reader.time_based_filter=*"
         shown_by="--suite qos --test TimeBasedFilter --sender fastdds --receiver fastdds">
    <reason>Fast DDS accepts TIME_BASED_FILTER and filters nothing.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/fastdds: minimum_separation is only copied, serialised and compared for a change
      of QoS. No reader or writer uses it.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9..3.6" cases="TimeBasedFilter" findings="reader.excess-sample"/>
    <failure suite="omg" receiver="fastdds 2.9..3.6"
             cases="Test_TimeBasedFilter_*" findings="reader.excess-sample"/>
  </issue>

  <issue id="fastdds-ignores-ordered-access" title="ordered_access does not keep the order"
         consequence="wrong_data" fault="fastdds reader"
         when="reader.ordered_access=true"
         shown_by="--suite qos --test Presentation_Ordered --sender fastdds --receiver fastdds">
    <reason>Fast DDS accepts ordered_access and still returns samples instance by instance.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/fastdds/subscriber: ordered_access is only serialised and compared for a change
      of QoS, and ReadTakeCommand walks the instances in turn.
    </evidence>
    <failure suite="qos" receiver="fastdds 2.9..3.6" cases="Presentation_Ordered" findings="reader.wrong-samples"/>
    <failure suite="omg" receiver="fastdds 2.9..3.6"
             cases="Test_OrderedAccess_1[07]" findings="by_topic.reordered"/>
  </issue>

  <issue id="fastdds-shares-liveliness" title="A dead writer stays alive, and keeps its instances"
         consequence="lost_data" fault="fastdds reader" cure="liveliness-by-topic"
         when="writer.lease=*, writer.step=kill|writer.step=freeze|writer.step=cut"
         shown_by="--suite qos --test Ownership_Killed --sender fastdds --receiver fastdds">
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
             consequence="missed_event"
             findings="reader.no-not_alive"/>
  </issue>

  <issue id="fastdds-disposes-another-instance" title="Disposing an instance disposes another one"
         consequence="wrong_data" fault="fastdds reader" cure="key-hashes"
         when="writer.step=dispose|writer.step=unregister"
         shown_by="--suite qos --test Dispose_LongKey --sender cyclone --receiver fastdds">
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
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Dispose_LongKey, Autodispose_LongKey"
             findings="reader.no-disposed, reader.excess-disposed"/>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Unregister_LongKey"
             findings="reader.no-no_writers, reader.excess-no_writers"/>
    <failure suite="stock" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Stock_Dispose_StringKey"
             findings="reader.no-disposed, reader.excess-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9"
             cases="*.dispose" with="keyed" intermittent="true"
             findings="reader.no-disposed, reader.excess-disposed"/>
  </issue>

  <issue id="fastdds-misreads-serialized-key" title="A dispose, an unregister or a deleted writer goes unnoticed"
         consequence="missed_event" fault="fastdds reader" cure="long-key"
         when="writer.step=dispose|writer.step=unregister|writer.step=delete*"
         shown_by="--suite qos --test Dispose_ShortKey --sender cyclone --receiver fastdds">
    <reason>
      Fast DDS takes the serialised key in Cyclone's dispose or unregister for a key hash, so a short key hits a
      wrong instance and a deleted writer goes unnoticed. Version 3.1 also drops the change if the key is long.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/rtps/messages/MessageReceiver.cpp: proc_Submsg_Data copies a key payload of up
      to 16 bytes into instanceHandle and ignores a longer one. rtps/builtin/discovery/endpoint/EDPSimpleListeners.cpp
      then removes the endpoint that this handle names. In 3.1.2, rtps/reader/reader_utils.cpp:
      change_is_relevant_for_filter turns down a change with neither payload nor handle.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.1"
             cases="Dispose_ShortKey, Dispose_Int*, Autodispose_ShortKey, Autodispose_Int*"
             findings="reader.no-disposed"/>
    <failure suite="security" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Dispose_Clear"
             findings="reader.no-disposed" cure="none"/>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.1" cases="Unregister_ShortKey, Unregister_Int*"
             findings="reader.no-no_writers"/>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.1"
             cases="Ownership_Unregistered" consequence="lost_data" findings="reader.no-samples"/>
    <failure suite="explored" sender="fastdds 2.9..3.1" receiver="cyclone 0.10..11.0" cases="DeletedReader_NotAwaited"
             when="reader.step=delete*" fault="fastdds writer" cure="key-hashes" findings="writer.unacknowledged"/>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.1" cases="Ownership_Deleted"
             consequence="lost_data" cure="key-hashes" findings="reader.no-samples"/>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Dispose_LongKey, Autodispose_LongKey"
             cure="key-hashes" findings="reader.no-disposed"/>
    <failure suite="qos" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Unregister_LongKey"
             cure="key-hashes" findings="reader.no-no_writers"/>
    <failure suite="stock" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.1" cases="Stock_Dispose_IntegerKey"
             findings="reader.no-disposed"/>
    <failure suite="stock" sender="cyclone 0.10" receiver="fastdds 3.1" cases="Stock_Dispose_StringKey"
             cure="key-hashes" findings="reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.1"
             cases="*.dispose" with="keyed" intermittent="true"
             findings="reader.no-disposed"/>
    <failure suite="omg" sender="cyclone 0.10..11.0" receiver="fastdds 3.1"
             cases="Test_FinalInstanceState_0" findings="reader.no-no_writers"/>
    <failure suite="omg" sender="cyclone 0.10..11.0" receiver="fastdds 3.1"
             cases="Test_FinalInstanceState_1" findings="reader.no-disposed"/>
  </issue>

  <issue id="fastdds-matches-two-patterns" title="Two partition patterns match each other"
         consequence="wrong_data" fault="fastdds"
         when="writer.partition=*[*?]*, reader.partition=*[*?]*"
         shown_by="--suite qos --test Partition_Differs_BothPatterns --sender fastdds --receiver fastdds">
    <reason>Fast DDS matches two partition patterns with each other.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/utils/StringMatching.cpp: matchString tries fnmatch in both directions, whether
      or not both names hold wildcards.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9..3.6" cases="Partition_Differs_BothPatterns"
             findings="writer.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="qos" receiver="fastdds 2.9..3.6" cases="Partition_Differs_BothPatterns"
             findings="reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-star-misses-default-partition" title="The partition * misses the default partition"
         consequence="no_communication" fault="fastdds" cure="name-default-partition"
         when="*.partition=[*]"
         shown_by="--suite qos --test Partition_Default_WriterStar --sender fastdds --receiver fastdds">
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

  <issue id="fastdds-frees-filter-in-use" title="A writer can crash when a reader with a filter leaves"
         consequence="crash" fault="fastdds writer" cure="filter-in-readers"
         when="reader.filter=*|reader.key_filter=*"
         shown_by="--suite shapes --test Test_Color_0 --sender fastdds --receiver fastdds">
    <reason>A Fast DDS 2.9 writer can crash if a reader with a content filter leaves during a write.</reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/fastdds/publisher/DataWriterImpl.cpp: remove_reader_filter clears the reader's filter
      without the writer's mutex, which 3.1.2 takes there. The kernel's log shows a null object in
      DynamicData::clear_all_values, the first call of DDSFilterExpression::evaluate.
    </evidence>
    <failure suite="shapes" sender="fastdds 2.9" receiver="fastdds 2.9..3.6" cases="Test_Color_0" intermittent="true"
             findings="sender.crashed"/>
    <failure suite="shapes" sender="fastdds 2.9" receiver="fastdds 2.9..3.6" cases="Test_Color_0" intermittent="true"
             findings="sender-second.crashed"/>
  </issue>

  <issue id="fastdds-replaces-filter-in-use" title="A writer can crash when a reader changes its filter"
         consequence="crash" fault="fastdds writer" cure="filter-in-readers" when="reader.step=set_filter"
         shown_by="--suite faults --test Change_Filter --sender fastdds --receiver fastdds --repeat 1000">
    <reason>A Fast DDS writer can crash if a reader's filter gets new parameters during a write.</reason>
    <evidence>
      Fast DDS 2.9.1, 3.1.2 and 3.6.1: StatefulWriter::matched_reader_add releases the writer's mutex before it reports
      CHANGED_QOS_READER. DataWriterImpl::process_reader_filter_info does not take it again, and create_content_filter
      clears the old filter, which a write may be evaluating. 2.9.1 has crashed so, at the same instruction as in
      fastdds-frees-filter-in-use.
    </evidence>
    <failure suite="faults" sender="fastdds 2.9..3.6" receiver="fastdds 2.9..3.6" cases="Change_Filter"
             intermittent="true" findings="sender.crashed"/>
  </issue>

  <issue id="fastdds-hangs-deleting-writer" title="Deleting a writer with unacknowledged samples can hang"
         consequence="crash" fault="fastdds writer" cure="clear-history" when="writer.step=delete"
         shown_by="--suite explored --test Delete_Unacknowledged --sender fastdds --receiver cyclone --repeat 1000">
    <reason>Fast DDS 2.9 never returns from deleting a reliable writer if a heartbeat falls due meanwhile.</reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/writer/RTPSWriter.cpp: deinit releases the samples without holding the writer's mutex,
      which resets their sequence numbers while they are still in the history. The stacks of a hung driver show the
      heartbeat's thread counting up to such a number in StatefulWriter::add_gaps_for_holes_in_history_, and deinit
      waiting for it. Pull request 4076 mends it in 2.13.0.
    </evidence>
    <failure suite="explored" sender="fastdds 2.9" cases="Delete_Unacknowledged" intermittent="true"
             findings="sender.hung"/>
  </issue>

  <issue id="one-sided-expiry-never-heals" title="Once Cyclone alone has given up on Fast DDS, they do not match again"
         consequence="no_communication" fault="both" cure="new-participant"
         shown_by="--suite faults --test Outage_Long_ReadersLease --sender cyclone --receiver fastdds">
    <reason>
      After an outage in which only the lease of Fast DDS ran out, Cyclone asks for its endpoints with an ACKNACK that Fast
      DDS takes for a duplicate.
    </reason>
    <evidence>
      In a capture, Cyclone discovers the participant again and sends its discovery writers an ACKNACK with the count 0 every
      second. None is answered, and Fast DDS sends no heartbeat, because it holds all as acknowledged. Cyclone DDS 0.10.2 and
      11.0.1: make_preemptive_acknack always sets that count. Fast DDS 2.9.1, 3.1.2 and 3.6.1:
      ReaderProxy::check_and_set_acknack_count drops every count that is not above the last, where Cyclone's
      accept_ack_or_hb_w_timeout makes an exception for this situation.
    </evidence>
    <failure suite="faults" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6"
             cases="Outage_Long_ReadersLease, Outage_Long_FromReader" findings="reader.no-sample"/>
    <failure suite="faults" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="Outage_Long_WritersLease, Outage_Long_FromWriter" findings="reader.no-sample"/>
  </issue>

  <issue id="fastdds-ignores-type-consistency" title="Types that are assignable do not match"
         consequence="no_communication" fault="fastdds" cure="no-type-information"
         when="*.type_information=true"
         shown_by="--suite types --test Kind_Allow --sender fastdds --receiver fastdds">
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
             cases="IgnoreStringBounds_False, IgnoreSequenceBounds_False" consequence="missed_event" cure="none"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-reader-bounds" title="A sample beyond the reader's bounds is cut short or passed on"
         consequence="wrong_data" fault="fastdds reader" cure="equal-bounds"
         when="reader.type=FinalShort*"
         shown_by="--suite types --test Oversized_String --sender cyclone --receiver fastdds">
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
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1..3.6" cases="Oversized_*"
             findings="reader.unexpected-sample"/>
    <failure suite="types" sender="cyclone 11.0" receiver="fastdds 3.6"
             cases="Oversized_String" findings="reader.unexpected-sample"/>
    <failure suite="types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="Oversized_*" findings="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-keeps-absent-member" title="A member that the writer lacks keeps another sample's value"
         consequence="wrong_data" fault="fastdds reader" cure="fresh-samples"
         when="*.type=Mutable*|*.type=Appendable*|*.construct=mutable*|*.construct=appendable*"
         shown_by="--suite types --test Mutable_Removed --sender cyclone --receiver fastdds">
    <reason>
      Fast DDS 3 does not reset a member that the writer lacks, so a buffer that is used again keeps another sample's
      value.
    </reason>
    <evidence>
      In the code that fastddsgen 4.0.4 generates, deserialize gives Cdr::deserialize_type a callback that assigns each
      member found in the data. Nothing assigns the others. In XCDR1, Cdr::deserialize_member in fastcdr/Cdr.h also
      leaves an optional member alone if its size is 0.
    </evidence>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6"
             cases="Appendable_Removed_XCDR2, Mutable_Removed" findings="reader.wrong-values"/>
    <failure suite="own-types" receiver="fastdds 3.1..3.6"
             cases="*.optional*" with="optional" intermittent="true"
             findings="reader.wrong-values"/>
    <failure suite="types" sender="cyclone 11.0" receiver="fastdds 3.1..3.6"
             cases="Appendable_Removed_XCDR1" findings="reader.wrong-values"/>
    <failure suite="types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="Appendable_Removed_XCDR1" findings="reader.wrong-values"/>
  </issue>

  <issue id="fastdds-wants-equal-types" title="Only equal types match"
         consequence="no_communication" fault="fastdds" cure="no-type-information"
         when="*.type_information=true"
         shown_by="--suite types --test Kind_Allow --sender fastdds --receiver fastdds">
    <reason>
      Fast DDS 3 ignores TYPE_CONSISTENCY_ENFORCEMENT: described types match only if they are equal, and validation
      cannot be forced.
    </reason>
    <evidence>
      Fast DDS 3.1.2 and 3.6.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: valid_matching calls is_same_type, which compares
      the hashes of the two types, or else compares their names. Nothing in that file reads type_consistency.
    </evidence>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="fastdds 3.1..3.6"
             cases="Kind_Allow, Kind_Auto, Appendable_Appended_*, Appendable_Removed_*, Mutable_Inserted,
                    Mutable_Removed, Mutable_Reordered, IgnoreMemberNames_True, Ignore*Bounds_True,
                    PreventTypeWidening_False_*, Bounds_*, Enum_LiteralAdded_*"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="fastdds 3.1..3.6" cases="Oversized_*" cure="none"
             findings="writer.no-match, bystander.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1..3.6" cases="ForceTypeValidation_True" consequence="missed_event" cure="none"
             findings="writer.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" receiver="fastdds 3.1..3.6" cases="ForceTypeValidation_True" consequence="missed_event" cure="none"
             findings="reader.unexpected-match" maybe="reader.unexpected-sample"/>
  </issue>

  <issue id="fastdds-ignores-foreign-types" title="Another vendor's type is matched by its name alone"
         consequence="missed_event" fault="fastdds" cure="new-type-name"
         when="*.type_information=true"
         shown_by="--suite types --test Final_Appended --sender cyclone --receiver fastdds">
    <reason>Fast DDS 3 discards the TypeInformation of other vendors, so its end compares only type names.</reason>
    <evidence>
      Fast DDS 3.1.2 and 3.6.1, src/cpp/rtps/builtin/data/WriterProxyData.cpp and ReaderProxyData.cpp: readFromCDRMessage skips
      PID_TYPE_INFORMATION unless the vendor id is eProsima's.
    </evidence>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Extensibility_Differs,
                    Appendable_Renamed_XCDR2, Appendable_Reordered_XCDR2, Appendable_Retyped_XCDR2,
                    Appendable_Key*_XCDR2, Mutable_Renamed, Mutable_Retyped,
                    Kind_Disallow, Ignore*_False, PreventTypeWidening_True_XCDR2"
             findings="writer.unexpected-match"/>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Extensibility_Differs,
                    Appendable_Renamed_XCDR2, Appendable_Reordered_XCDR2, Appendable_Retyped_XCDR2,
                    Appendable_Key*_XCDR2, Mutable_Renamed, Mutable_Retyped,
                    Kind_Disallow, Ignore*_False, PreventTypeWidening_True_XCDR2"
             findings="reader.unexpected-match"/>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0" cases="Names_Differ_Described"
             consequence="no_communication" cure="one-type-name"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6" cases="Names_Differ_Described"
             consequence="no_communication" cure="one-type-name"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0" cases="Kind_Unannounced"
             consequence="harmless" cure="none"
             findings="writer.excess-matched"/>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="cyclone 11.0"
             cases="Appendable_Renamed_XCDR1, Appendable_Reordered_XCDR1, Appendable_Retyped_XCDR1,
                    Appendable_Key*_XCDR1, PreventTypeWidening_True_XCDR1" findings="writer.unexpected-match"/>
    <failure suite="types" sender="cyclone 11.0" receiver="fastdds 3.1..3.6"
             cases="Appendable_Renamed_XCDR1, Appendable_Reordered_XCDR1, Appendable_Retyped_XCDR1,
                    Appendable_Key*_XCDR1, PreventTypeWidening_True_XCDR1" findings="reader.unexpected-match"/>
  </issue>

  <issue id="fastdds-key-lacks-must-understand" title="A keyed type does not match itself where coercion is disallowed"
         consequence="no_communication" fault="fastdds" cure="no-type-information"
         when="reader.consistency=disallow"
         shown_by="--suite types --test Kind_Disallow_Same --sender fastdds --receiver cyclone">
    <reason>
      Fast DDS 3 and Cyclone 11 do not mark a key member as must-understand, so the same keyed type has another hash in
      Cyclone 0.10, which refuses it where coercion is disallowed.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/fastdds/xtypes/type_representation/TypeObjectUtils.cpp: build_struct_member_flag sets
      IS_MUST_UNDERSTAND only on request, and the code from fastddsgen 4.0.4 makes none for a key. Cyclone DDS 0.10.5,
      src/tools/idlc/src/descriptor_type_meta.c sets it for every key, citing XTypes 7.2.2.4.4.4.8. With that bit
      cleared, Cyclone's minimal TypeObject of FinalLongText has the hash that Fast DDS announces.
      Cyclone DDS 11.0.1, src/idl/src/descriptor_type_meta.c leaves the bit out on purpose, and says so.
    </evidence>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10" cases="Kind_Disallow_Same"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="fastdds 3.1..3.6" cases="Kind_Disallow_Same"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10" receiver="cyclone 11.0"
             cases="Kind_Disallow_Same" fault="cyclone" cure="none"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 11.0" receiver="cyclone 0.10"
             cases="Kind_Disallow_Same" fault="cyclone" cure="none"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
  </issue>

  <issue id="fastdds-no-inconsistent-topic" title="Fast DDS never reports INCONSISTENT_TOPIC"
         consequence="missed_event" fault="fastdds"
         when="*.event=inconsistent_topic"
         shown_by="--suite types --test InconsistentTopic --sender fastdds --receiver fastdds">
    <reason>Fast DDS never raises INCONSISTENT_TOPIC.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: valid_matching turns down a type
      that does not fit, but nothing in src/cpp calls on_inconsistent_topic.
    </evidence>
    <failure suite="types" sender="fastdds 2.9..3.6" cases="InconsistentTopic" findings="writer.no-inconsistent_topic"/>
    <failure suite="types" receiver="fastdds 2.9..3.6" cases="InconsistentTopic"
             findings="reader.no-inconsistent_topic"/>
  </issue>

  <issue id="no-common-type-description" title="Different types of one name match, and are misread"
         consequence="wrong_data" fault="both" cure="new-type-name"
         when="*.type_information=true"
         shown_by="--suite types --test Final_Appended --sender fastdds --receiver cyclone">
    <reason>
      Fast DDS 2.9 describes a type in a way that neither Cyclone nor Fast DDS 3 reads, and does not read theirs, so only
      the name is compared.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: hasTypeObject needs a TypeObject, or
      TypeInformation in the encoding of Fast DDS, from both ends. Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_plist.c:
      Cyclone reads PID_TYPE_INFORMATION in XCDR2 and has no entry for the TypeObject parameter.
      Fast DDS 3.6.1, src/cpp/rtps/builtin/discovery/endpoint/EDP.cpp: valid_matching compares the names unless both
      ends have TypeInformation.
    </evidence>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Kind_Disallow, Ignore*_False"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Kind_Disallow, Ignore*_False"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0" cases="Names_Differ_Described"
             consequence="no_communication" cure="one-type-name"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Names_Differ_Described"
             consequence="no_communication" cure="one-type-name"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0" cases="Kind_Unannounced"
             consequence="harmless" cure="none"
             findings="writer.excess-matched"/>
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 11.0"
             cases="Appendable_Renamed_XCDR1, Appendable_Reordered_XCDR1, Appendable_Retyped_XCDR1,
                    Appendable_Key*_XCDR1, PreventTypeWidening_True_XCDR1"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="cyclone 11.0" receiver="fastdds 2.9"
             cases="Appendable_Renamed_XCDR1, Appendable_Reordered_XCDR1, Appendable_Retyped_XCDR1,
                    Appendable_Key*_XCDR1, PreventTypeWidening_True_XCDR1"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Kind_Disallow, Ignore*_False,
                    Appendable_Renamed_XCDR1, Appendable_Reordered_XCDR1, Appendable_Retyped_XCDR1,
                    Appendable_Key*_XCDR1, PreventTypeWidening_True_XCDR1"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="Final_Appended, Final_Removed, Final_Reordered, Final_Retyped, Kind_Disallow, Ignore*_False,
                    Appendable_Renamed_XCDR1, Appendable_Reordered_XCDR1, Appendable_Retyped_XCDR1,
                    Appendable_Key*_XCDR1, PreventTypeWidening_True_XCDR1"
             findings="writer.unexpected-match, reader.unexpected-match" maybe="reader.unexpected-sample"/>
    <failure suite="types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="Names_Differ_Described" consequence="no_communication" cure="one-type-name"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="Names_Differ_Described" consequence="no_communication" cure="one-type-name"
             findings="writer.no-match, reader.no-match, reader.no-samples"/>
  </issue>

  <issue id="type-information-hides-endpoint" title="An endpoint with type information is never seen"
         consequence="no_communication" fault="fastdds" cure="no-type-information"
         when="*.type_information=true, *.workarounds=false|*.stock=true"
         shown_by="--suite types --test TypeInformation_Full --sender fastdds --receiver cyclone">
    <reason>
      Fast DDS 2.9 announces TypeInformation in an encoding of its own, and Cyclone then discards the whole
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
    <failure suite="types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0" cases="TypeInformation_Full"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="TypeInformation_Full"
             findings="writer.no-match, reader.no-samples"/>
  </issue>

  <issue id="nested-types-never-resolve" title="A type with an enum, structure or union inside never matches"
         consequence="no_communication" fault="both" cure="no-type-information"
         when="*.construct=other_types*"
         shown_by="--suite types --test Values_Nested_XCDR2 --sender fastdds --receiver cyclone">
    <reason>
      Cyclone never learns the enums, structures and unions inside a type of Fast DDS 3, so its end does not
      match.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/fastdds/domain/DomainParticipantImpl.cpp: fill_type_information lists no dependencies.
      fastdds/builtin/type_lookup_service/TypeLookupRequestListener.cpp: check_get_types_request answers a request for a
      minimal type with the complete one. Cyclone DDS 0.10.5, src/core/ddsi/src/ddsi_typelookup.c never reads
      complete_to_minimal. Its trace shows it ask for the minimal type again, and never for the complete one's
      dependencies.
      The trace of Cyclone DDS 11.0.1 with Fast DDS 3.6.1 shows the same.
    </evidence>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0"
             cases="Enum_LiteralAdded_*, Values_Structures_*, Values_Enum_*, Values_Nested_*, Values_Union_*"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6"
             cases="Enum_LiteralAdded_*, Values_Structures_*, Values_Enum_*, Values_Nested_*"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6" cases="Values_Union_*"
             findings="writer.no-match, whole.no-match, reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0"
             cases="*" with="other_types" without="ros, nested_key" intermittent="true"
             findings="reader.no-match" maybe="reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6"
             cases="*" with="other_types" without="ros, nested_key" intermittent="true"
             findings="writer.no-match" maybe="reader.no-samples, reader.no-disposed"/>
  </issue>

  <issue id="no-common-representation" title="A type that is not @final does not match"
         consequence="no_communication" fault="both" cure="final-type"
         when="*.type=ShapeType|*.type=Appendable*|*.type=Mutable*, *.library_defaults=*DATA_REPRESENTATION*"
         shown_by="--types tests/system/types/constructs.idl --test probe::Growing.random --sender cyclone --receiver fastdds">
    <reason>
      For a type that is not final, or has an optional member, Cyclone 0.10 has only XCDR2 and Cyclone 11 writes that
      by default, while Fast DDS uses XCDR1 unless it is told otherwise.
    </reason>
    <evidence>
      Cyclone DDS 0.10.2, src/core/ddsc/src/dds_qos.c: dds_ensure_valid_data_representation allows no XCDR1 for such a
      type. Each library's own choice is in the result, as chose_qos.
    </evidence>
    <failure suite="stock" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6" cases="Stock_Defaults_Appendable"
             findings="writer.no-match, reader.no-samples" maybe="reader.no-match"/>
    <failure suite="stock" sender="fastdds 2.9..3.6" receiver="cyclone 0.10" cases="Stock_Defaults_Appendable"
             findings="reader.no-match, reader.no-samples" maybe="writer.no-match"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6"
             cases="*" with="appendable" intermittent="true"
             findings="writer.no-match" maybe="reader.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="*" with="appendable" intermittent="true"
             findings="reader.no-match" maybe="writer.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6"
             cases="*" with="mutable" intermittent="true"
             findings="writer.no-match" maybe="reader.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="*" with="mutable" intermittent="true"
             findings="reader.no-match" maybe="writer.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9..3.6"
             cases="*" with="optional" intermittent="true"
             findings="writer.no-match" maybe="reader.no-match, reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="fastdds 2.9..3.6" receiver="cyclone 0.10..11.0"
             cases="*" with="optional" intermittent="true"
             findings="reader.no-match" maybe="writer.no-match, reader.no-samples, reader.no-disposed"/>
  </issue>

  <issue id="fastdds-gen-drops-enum-values" title="Enumerators with a @value arrive as other ones"
         consequence="wrong_data" fault="fastdds" cure="plain-enum"
         shown_by="--types tests/system/types/constructs.idl --test probe::Valued.random --sender cyclone --receiver fastdds">
    <reason>
      Fast DDS-Gen 2 ignores @value and numbers enumerators from 0, so they arrive as other ones.
    </reason>
    <evidence>
      In the header that Debian 12's fastddsgen makes of enum E { @value(3) A, @value(7) B }, the enumerators have no
      values. idlc gives them 3 and 7.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0"
             cases="*" with="enum_values" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="*" with="enum_values" intermittent="true" findings="reader.wrong-values"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="*" with="enum_values" intermittent="true" findings="reader.wrong-values"/>
  </issue>

  <issue id="fastdds-gen-drops-bit-bound" title="All that follows an enum with a @bit_bound is misread"
         consequence="wrong_data" fault="fastdds" cure="plain-enum"
         shown_by="--types tests/system/types/constructs.idl --test probe::Narrow.extremes --sender fastdds --receiver cyclone">
    <reason>
      Fast DDS-Gen 2 ignores an enum's @bit_bound and writes 4 bytes where Cyclone has 1 or 2, so all that follows is
      shifted.
    </reason>
    <evidence>
      In the header that Debian 12's fastddsgen makes, an enum with @bit_bound(8) is a uint32_t, and its serialize
      writes that.
    </evidence>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 2.9"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 0.10..11.0"
             cases="*" with="small_enum" intermittent="true"
             findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-keeps-map-entries" title="A map keeps other samples' entries"
         consequence="wrong_data" fault="fastdds reader" cure="fresh-samples"
         shown_by="--types tests/system/types/constructs.idl --test probe::Mapped.random --sender fastdds --receiver fastdds">
    <reason>
      Fast DDS 2 adds a sample's map to the one that the buffer holds, so a buffer that is used again keeps other
      samples' entries.
    </reason>
    <evidence>
      In Debian 12's fastcdr/Cdr.h, deserialize for a std::map calls emplace for each entry, and never clear.
    </evidence>
    <failure suite="own-types" receiver="fastdds 2.9"
             cases="*" with="map" intermittent="true"
             findings="reader.wrong-values"/>
  </issue>

  <issue id="fastdds-cannot-read-appended" title="Samples with an appended or removed member are dropped"
         consequence="lost_data" fault="fastdds reader"
         shown_by="--types tests/system/types/v1 --reader-types tests/system/types/v2 --test fleet::Appended.upgrade --sender fastdds --receiver fastdds">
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
    <failure suite="types" sender="cyclone 11.0" receiver="fastdds 2.9"
             cases="Appendable_Removed_XCDR1, PreventTypeWidening_False_XCDR1" findings="reader.no-samples"/>
    <failure suite="types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="Appendable_Removed_XCDR1, PreventTypeWidening_False_XCDR1" findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-compares-only-names" title="Different types of one name match, and are misread"
         consequence="wrong_data" fault="fastdds" cure="new-type-name"
         shown_by="--types tests/system/types/v1 --reader-types tests/system/types/v2 --test fleet::Longer.upgrade --sender fastdds --receiver fastdds">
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

  <issue id="fastdds-reads-key-as-sample" title="A dispose or unregister goes unnoticed if the key is not the first member"
         consequence="missed_event" fault="fastdds reader" cure="key-hashes"
         when="writer.step=dispose|writer.step=unregister"
         shown_by="--with fastdds3 --suite qos --test Dispose_Int64Key --sender cyclone --receiver fastdds3">
    <reason>
      Fast DDS 3.6 reads the serialised key in Cyclone's dispose or unregister as a whole sample, which fails unless
      the key members come first.
    </reason>
    <evidence>
      Fast DDS 3.6.1, src/cpp/fastdds/subscriber/history/DataReaderHistory.cpp: compute_key_for_change_fn_ gives the
      payload to the generated compute_key, which calls deserialize for the whole type. The reader logs that it could
      not compute the key.
    </evidence>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 3.6"
             cases="Dispose_Int64Key, Autodispose_Int64Key" findings="reader.no-disposed"/>
    <failure suite="qos" sender="cyclone 0.10..11.0" receiver="fastdds 3.6"
             cases="Unregister_Int64Key" findings="reader.no-no_writers"/>
    <failure suite="own-types" sender="cyclone 0.10..11.0" receiver="fastdds 3.6"
             cases="*.dispose" with="keyed" intermittent="true" findings="reader.no-disposed"/>
  </issue>

  <issue id="fastdds-mislabels-liveliness" title="Cyclone 11 takes a writer that asserts its liveliness for dead"
         consequence="missed_event" fault="fastdds writer" 
         when="writer.liveliness=manual_by_participant"
         shown_by="--with cyclone11 --suite qos --test Liveliness_ByParticipant_Asserted --sender fastdds --receiver cyclone11">
    <reason>
      Fast DDS 2.9 labels its participant messages as parameter lists, which they are not, and Cyclone 11 discards
      them.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/builtin/liveliness/WLP.cpp: send_liveliness_message writes PL_DEFAULT_ENCAPSULATION
      before plain CDR. Cyclone DDS 11.0.1, src/core/ddsi/src/ddsi_serdata_pserop.c: serdata_pserop_new takes only
      CDR_LE and CDR_BE, and the reader logs that deserialization failed.
    </evidence>
    <failure suite="qos" sender="fastdds 2.9" receiver="cyclone 11.0"
             cases="Liveliness_ByParticipant_*Asserted"  findings="reader.excess-not_alive"/>
  </issue>

  <issue id="fastdds-describes-invalid-collections" title="A type with a sequence or array never matches Cyclone 11"
         consequence="no_communication" fault="fastdds" cure="no-type-information"
         when="*.type_information=true|*.stock=true"
         shown_by="--with cyclone11,fastdds3 --suite stock --test Stock_Defaults_Keyed --sender fastdds3 --receiver cyclone11">
    <reason>
      Fast DDS 3 describes the elements of a sequence or array with flags that the standard calls invalid, so Cyclone
      11 rejects the type.
    </reason>
    <evidence>
      The code from Fast DDS-Gen 4.3 gives build_plain_collection_header a CollectionElementFlag of 0, with neither
      try-construct bit. Cyclone DDS 11.0.1, src/core/ddsi/src/ddsi_typewrap.c: xt_valid_member_flags refuses that
      unless Compatibility/AllowInvalidTryConstruct is set, and Cyclone logs an invalid type object.
    </evidence>
    <failure suite="stock" sender="fastdds 3.6" receiver="cyclone 11.0"
             cases="Stock_Defaults_Key*, Stock_Reliable_*, Stock_LateJoiner_*, Stock_Partition"
             findings="reader.no-match, reader.no-samples"/>
    <failure suite="stock" sender="cyclone 11.0" receiver="fastdds 3.6"
             cases="Stock_Defaults_Key*, Stock_Reliable_*, Stock_LateJoiner_*, Stock_Partition"
             findings="writer.no-match, reader.no-samples"/>
    <failure suite="stock" sender="fastdds 3.6" receiver="cyclone 11.0"
             cases="Stock_Lifespan" findings="reader.no-match, reader.no-sample"/>
    <failure suite="stock" sender="cyclone 11.0" receiver="fastdds 3.6"
             cases="Stock_Lifespan" findings="writer.no-match, reader.no-sample"/>
    <failure suite="stock" sender="fastdds 3.6" receiver="cyclone 11.0"
             cases="Stock_Dispose_StringKey" findings="reader.no-match, reader.no-disposed"/>
    <failure suite="stock" sender="cyclone 11.0" receiver="fastdds 3.6"
             cases="Stock_Dispose_StringKey" findings="writer.no-match, reader.no-disposed"/>
    <failure suite="types" sender="fastdds 3.6" receiver="cyclone 11.0"
             cases="IgnoreSequenceBounds_True, Bounds_ShorterSequence, Values_Text_*, Values_Collections_*,
                    Values_Empty_*, Oversized_Sequence" findings="reader.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 11.0" receiver="fastdds 3.6"
             cases="IgnoreSequenceBounds_True, Bounds_ShorterSequence, Values_Text_*, Values_Collections_*,
                    Values_Empty_*" findings="writer.no-match, reader.no-samples"/>
    <failure suite="types" sender="cyclone 11.0" receiver="fastdds 3.6"
             cases="Oversized_Sequence" findings="writer.no-match, bystander.no-match, reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.6" receiver="cyclone 11.0"
             cases="*" with="collection" without="ros" intermittent="true"
             findings="reader.no-match" maybe="reader.no-samples, reader.no-disposed"/>
    <failure suite="own-types" sender="cyclone 11.0" receiver="fastdds 3.6"
             cases="*" with="collection" without="ros" intermittent="true"
             findings="writer.no-match" maybe="reader.no-samples, reader.no-disposed"/>
  </issue>

  <issue id="wide-strings-differ" title="A wstring is cut short, or its sample dropped"
         consequence="wrong_data" fault="fastdds"
         shown_by="--with cyclone11,fastdds3 --types tests/system/types/constructs.idl --test probe::WideText.extremes --sender fastdds3 --receiver cyclone11">
    <reason>
      Fast DDS gives a wstring's length in characters, of 4 bytes in version 2 and of 2 in version 3, and Cyclone 11 in
      bytes.
    </reason>
    <evidence>
      Fast CDR 1.0.26 and 2.3.5, src/cpp/Cdr.cpp: serialize of a wide string writes wstrlen, and then that many units
      of 4 or of 2 bytes. A Cyclone 11.0.1 reader gets the first of the three characters that Fast DDS 3.6.1 has sent.
    </evidence>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 11.0"
             cases="*" with="wstring" intermittent="true" findings="reader.wrong-values" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="cyclone 11.0"
             cases="*" with="wstring" intermittent="true" findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="cyclone 11.0"
             cases="*" with="wstring" intermittent="true" findings="reader.wrong-values" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="cyclone 11.0"
             cases="*" with="wstring" intermittent="true" findings="reader.no-samples"/>
    <failure suite="own-types" sender="cyclone 11.0" receiver="fastdds 2.9..3.6"
             cases="*" with="wstring" intermittent="true" findings="reader.wrong-values" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="cyclone 11.0" receiver="fastdds 2.9..3.6"
             cases="*" with="wstring" intermittent="true" findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="*" with="wstring" intermittent="true" findings="reader.wrong-values" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="*" with="wstring" intermittent="true" findings="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="*" with="wstring" intermittent="true" findings="reader.wrong-values" maybe="reader.no-samples"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="*" with="wstring" intermittent="true" findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-gen-unpacks-bitsets" title="A bitset is misread between Fast DDS 2 and 3, and can crash the reader"
         consequence="wrong_data" fault="fastdds"
         shown_by="--with fastdds3 --types tests/system/types/constructs.idl --test probe::Bits.extremes --sender fastdds --receiver fastdds3">
    <reason>
      Fast DDS-Gen 2 writes each field of a bitset on its own, where version 4 packs them, and the reader of version 2
      dies of a field that is no boolean.
    </reason>
    <evidence>
      In the code of Debian 12's fastddsgen, a bitset's serialize casts each field to a char, bool or integer and
      writes that. Its reader ends with an uncaught BadParamException from Cdr::deserialize(bool).
    </evidence>
    <failure suite="own-types" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="*" with="bitset" intermittent="true" findings="reader.wrong-values"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="*" with="bitset" intermittent="true" findings="reader.wrong-values"/>
    <failure suite="own-types" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="*" with="bitset" consequence="crash" intermittent="true" findings="receiver.crashed"/>
  </issue>

  <issue id="fastdds-hides-lost-writer" title="The instances of a deleted writer end without a word"
         consequence="missed_event" fault="fastdds reader"
         when="writer.step=delete"
         shown_by="--with fastdds31 --suite omg --test Test_FinalInstanceState_2 --sender fastdds31 --receiver fastdds31">
    <reason>
      When a writer goes, a Fast DDS 3.1 reader changes the state of its instances and gives the application no sample
      that shows it.
    </reason>
    <evidence>
      Fast DDS 3.1.2, src/cpp/fastdds/subscriber/history/DataReaderHistory.cpp: writer_not_alive only calls
      writer_removed for each instance. In 3.6.1 it also makes a sample with the new state available.
    </evidence>
    <failure suite="omg" receiver="fastdds 3.1"
             cases="Test_FinalInstanceState_2" findings="reader.no-disposed"/>
  </issue>

  <issue id="fastdds-drops-quick-answer" title="On a busy host, a secure handshake that was repeated never ends"
         consequence="no_communication" fault="fastdds" when="participant.security=on"
         shown_by="--suite security --test Messages_Sign --sender fastdds --receiver fastdds">
    <reason>
      While Fast DDS repeats a handshake message, it drops the answer to it. On one busy host the answer can be that
      quick every time.
    </reason>
    <evidence>
      In the captures, each repeated reply gets the final message within 0.2 ms, and is repeated a second later. Fast DDS
      2.9.1 and 3.6.1, src/cpp/rtps/security/SecurityManager.cpp: resend_handshake_message_token takes the peer's state with
      get_auth until it has sent, and process_participant_stateless_message drops a message that finds no state.
    </evidence>
    <failure suite="*" sender="fastdds 2.9" receiver="fastdds 2.9" cases="*"
             findings="sender.unfinished-handshake" intermittent="true"/>
    <failure suite="*" sender="fastdds 2.9" receiver="fastdds 2.9" cases="*"
             findings="receiver.unfinished-handshake" intermittent="true"/>
    <failure suite="*" sender="fastdds 3.1..3.6" receiver="fastdds 3.1..3.6" cases="*"
             findings="sender.unfinished-handshake" maybe="sender.no-peer, receiver.no-peer" intermittent="true"/>
    <failure suite="*" sender="fastdds 3.1..3.6" receiver="fastdds 3.1..3.6" cases="*"
             findings="receiver.unfinished-handshake" maybe="sender.no-peer, receiver.no-peer" intermittent="true"/>
  </issue>

  <issue id="fastdds-drops-tcp-welcome" title="On a busy host, two participants at times never meet over TCP"
         consequence="no_communication" fault="fastdds" when="participant.over=tcp"
         shown_by="--suite transports --test TCP_Small --sender fastdds --receiver fastdds">
    <reason>
      Fast DDS connects before it notes which port it wants. It ignores an answer that comes sooner, and never asks again.
    </reason>
    <evidence>
      In the packets, a bind request gets its response, and the client then sends nothing. Fast DDS 2.9.1 to 3.6.1,
      src/cpp/rtps/transport: TCPTransportInterface.cpp calls connect before add_logical_port, and
      tcp/RTCPMessageManager.cpp skips processBindConnectionResponse while no port is pending.
    </evidence>
    <failure suite="transports" sender="fastdds 2.9..3.6" receiver="fastdds 2.9..3.6" cases="TCP_*"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples" intermittent="true"/>
  </issue>

  <issue id="fastdds-misplaces-signature" title="A signed payload is lost unless its length is a multiple of 4"
         consequence="lost_data" fault="fastdds writer" cure="protect-submessages"
         when="participant.security=payload sign"
         shown_by="--suite security --test Length_Sign_7 --sender fastdds --receiver fastdds">
    <reason>
      Fast DDS pads a signed payload inside its signature and not before it, so no reader finds where the payload ends.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.6.1, src/cpp/security/cryptography/AESGCMGMAC_Transform.cpp: serialize_SecureDataTag aligns
      after the common MAC, and decode_serialized_payload takes all but the last 20 bytes for the payload.
    </evidence>
    <failure suite="security" sender="fastdds 2.9..3.6" cases="Length_Sign_7, Length_Sign_9, Length_Sign_10"
             findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-awaits-reader-key" title="With only the payload protected, a writer never matches a Cyclone reader"
         consequence="no_communication" fault="fastdds writer" cure="protect-submessages"
         when="participant.security=payload *"
         shown_by="--suite security --test Payload_Encrypt --sender fastdds --receiver cyclone">
    <reason>
      A Fast DDS writer waits for a reader's key, which Cyclone makes only where submessages are protected.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/security/SecurityManager.cpp: discovered_reader pairs the two once the reader's
      tokens have come, if either protection is on. Cyclone DDS 0.10.2,
      src/security/builtin_plugins/cryptographic/src/crypto_key_exchange.c: create_local_datareader_crypto_tokens makes
      none for a reader that has no key material.
    </evidence>
    <failure suite="security" sender="fastdds 2.9" receiver="cyclone 0.10..11.0" cases="Payload_*, Tamper_*Payload"
             findings="writer.no-match" maybe="reader.no-samples"/>
  </issue>

  <issue id="protected-dispose-hits-another" title="With an encrypted payload, a dispose ends another instance"
         consequence="wrong_data" fault="both" cure="protect-submessages"
         when="participant.security=payload encrypt, writer.step=dispose|writer.step=unregister"
         shown_by="--suite security --test Dispose_Encrypted --sender fastdds --receiver cyclone">
    <reason>
      With an encrypted payload Fast DDS disposes by the MD5 sum of the key alone, and Cyclone takes that sum for a
      short key itself.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/fastdds/publisher/DataWriterImpl.cpp passes is_key_protected to getKey, which then always
      hashes. Cyclone DDS 0.10.2, src/core/ddsi/src/ddsi_serdata_default.c: ddsi_serdata_from_keyhash_cdr reads the hash
      as the key whenever that fits in 16 bytes.
    </evidence>
    <failure suite="security" sender="fastdds 2.9" receiver="cyclone 0.10..11.0" cases="Dispose_Encrypted"
             findings="reader.no-disposed"/>
  </issue>

  <issue id="fastdds-ignores-rule-domains" title="A permission for another domain lets a participant and its writers in"
         consequence="missed_event" fault="fastdds"
         shown_by="--suite security --test Domain_OfRule --sender fastdds --receiver fastdds">
    <reason>Fast DDS does not look at the domains of a rule when it checks its own participant, writers and readers.</reason>
    <evidence>
      Fast DDS 2.9.1 and 3.6.1, src/cpp/security/accesscontrol/Permissions.cpp: check_subject_name moves the grant into
      its handle, and then removes the rules of other domains from the one that it has moved from.
    </evidence>
    <failure suite="security" sender="fastdds 2.9..3.6" cases="Domain_*" findings="denied.not-refused"/>
  </issue>

  <issue id="fastdds-ignores-default-allow" title="Permissions whose default is ALLOW deny what no rule names"
         consequence="no_communication" fault="fastdds" when="participant.security=otherwise allow"
         shown_by="--suite security --test Default_Allow --sender fastdds --receiver fastdds">
    <reason>Fast DDS reads the default of a grant, and always denies.</reason>
    <evidence>
      Fast DDS 2.9.1 to 3.6.1, src/cpp/security/accesscontrol: PermissionsParser.cpp sets is_default_allow, and nothing
      reads it.
    </evidence>
    <failure suite="security" sender="fastdds 2.9..3.6" cases="Default_Allow" findings="writer.refused"/>
    <failure suite="security" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Default_Allow"
             findings="reader.no-match" maybe="reader.no-samples"/>
  </issue>

  <issue id="fastdds-denies-every-partition" title="A rule that denies one partition denies all"
         consequence="no_communication" fault="fastdds"
         shown_by="--suite security --test Partition_Denied --sender fastdds --receiver fastdds">
    <reason>Fast DDS lets the first rule with a topic's name decide, and does not read the partitions of a deny rule.</reason>
    <evidence>Fast DDS 2.9.1, src/cpp/security/accesscontrol/Permissions.cpp: check_create_datawriter and check_rule.</evidence>
    <failure suite="security" sender="fastdds 2.9..3.6" cases="Partition_Denied" findings="writer.refused"/>
  </issue>

  <issue id="fastdds-admits-nobody" title="An unsecured peer is kept out although governance admits it"
         consequence="no_communication" fault="fastdds" when="participant.security=admits_unsecured true"
         shown_by="--suite security --test Admitted_Writes --sender fastdds --receiver fastdds">
    <reason>Fast DDS 2.9 reads allow_unauthenticated_participants, and never admits such a participant.</reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/security/accesscontrol/GovernanceParser.cpp stores it, and neither Permissions.cpp nor
      SecurityManager.cpp reads it.
    </evidence>
    <failure suite="security" receiver="fastdds 2.9" cases="Admitted_Writes"
             findings="reader.no-match" maybe="writer.no-match, reader.no-samples"/>
    <failure suite="security" sender="fastdds 2.9" cases="Admitted_Reads"
             findings="writer.no-match" maybe="reader.no-match, reader.no-samples"/>
  </issue>

  <issue id="fastdds-unsecured-wants-protection" title="An unsecured end does not match the open topic of a secure peer"
         consequence="no_communication" fault="fastdds" when="participant.security=admits_unsecured true"
         shown_by="--suite security --test Admitted_Writes --sender fastdds --receiver cyclone">
    <reason>
      Without security, a Fast DDS writer or reader takes itself to be under access control, and so differs from a peer
      that is not.
    </reason>
    <evidence>
      Fast DDS 2.9.1, include/fastdds/rtps/security/accesscontrol/EndpointSecurityAttributes.h: is_read_protected and
      is_write_protected are true by default, and SecurityManager::discovered_reader compares them even with no plugin.
    </evidence>
    <failure suite="security" sender="fastdds 2.9" receiver="cyclone 0.10..11.0" cases="Admitted_Writes"
             findings="writer.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="cyclone 0.10..11.0" receiver="fastdds 2.9" cases="Admitted_Reads"
             findings="reader.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="fastdds 2.9" receiver="fastdds 3.1..3.6" cases="Admitted_Writes"
             findings="writer.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="fastdds 3.1..3.6" receiver="fastdds 2.9" cases="Admitted_Reads"
             findings="reader.no-match" maybe="reader.no-samples"/>
  </issue>

  <issue id="secure-announcement-never-comes" title="Under DDS Security, Fast DDS 3 and Cyclone never communicate"
         consequence="no_communication" fault="both" when="participant.security=on"
         shown_by="--with fastdds3 --suite security --test Messages_None --sender cyclone --receiver fastdds3">
    <reason>
      After the handshake, Fast DDS 3 waits for its peer to announce itself again through the secure participant
      writer, which Cyclone uses only to say goodbye.
    </reason>
    <evidence>
      In the captures the handshake ends and keys are exchanged, and only Fast DDS sends a DATA(P). Fast DDS 3.6.1,
      src/cpp/rtps/builtin/discovery/participant/PDPSimple.cpp: notifyAboveRemoteEndpoints matches only that channel,
      and assignRemoteEndpoints the rest. Cyclone DDS 0.10.2, src/core/ddsi/src/q_ddsi_discovery.c: only
      spdp_dispose_unregister writes to it.
    </evidence>
    <failure suite="security" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0"
             cases="[B-KM-Z]*, Length_*, Liveliness_*" findings="sender.no-peer"/>
    <failure suite="security" sender="fastdds 3.1..3.6" receiver="cyclone 0.10..11.0" cases="Admitted_Cannot*, LateJoiner"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6"
             cases="[B-KM-Z]*, Length_*, Liveliness_*" findings="receiver.no-peer"/>
    <failure suite="security" sender="cyclone 0.10..11.0" receiver="fastdds 3.1..3.6" cases="Admitted_Cannot*, LateJoiner"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
  </issue>

  <issue id="fastdds-renames-algorithms" title="Under DDS Security, Fast DDS 2.9 and 3 never communicate"
         consequence="no_communication" fault="fastdds" when="participant.security=on"
         shown_by="--with fastdds3 --suite security --test Messages_None --sender fastdds --receiver fastdds3">
    <reason>
      Fast DDS 3 gives the algorithm of its permissions CA the standard's name, and 2.9 refuses any but its own.
    </reason>
    <evidence>
      Fast DDS 2.9.1 logs "Remote participant PermissionsCA algorithm differs from local", from
      validate_remote_permissions in src/cpp/security/accesscontrol/Permissions.cpp. Fast DDS 3.6.1,
      src/cpp/security/authentication/PKIDH.cpp: convert_to_token_algo has the two sets of names.
    </evidence>
    <failure suite="security" sender="fastdds 3.1..3.6" receiver="fastdds 2.9"
             cases="[B-KM-Z]*, Length_*, Liveliness_*" findings="sender.no-peer"/>
    <failure suite="security" sender="fastdds 3.1..3.6" receiver="fastdds 2.9" cases="Admitted_Cannot*, LateJoiner"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="fastdds 2.9" receiver="fastdds 3.1..3.6"
             cases="[B-KM-Z]*, Length_*, Liveliness_*" findings="receiver.no-peer"/>
    <failure suite="security" sender="fastdds 2.9" receiver="fastdds 3.1..3.6" cases="Admitted_Cannot*, LateJoiner"
             findings="writer.no-match, reader.no-match" maybe="reader.no-samples"/>
    <failure suite="security" sender="fastdds 2.9" receiver="fastdds 3.1..3.6" cases="*"
             findings="sender.unfinished-handshake" intermittent="true"/>
    <failure suite="security" sender="fastdds 2.9" receiver="fastdds 3.1..3.6" cases="*"
             findings="receiver.unfinished-handshake" intermittent="true"/>
    <failure suite="security" sender="fastdds 3.1..3.6" receiver="fastdds 2.9" cases="*"
             findings="sender.unfinished-handshake" intermittent="true"/>
    <failure suite="security" sender="fastdds 3.1..3.6" receiver="fastdds 2.9" cases="*"
             findings="receiver.unfinished-handshake" intermittent="true"/>
  </issue>

  <issue id="fastdds-overfills-encrypted-message" title="With encrypted messages, a fragmented sample is never sent"
         consequence="lost_data" fault="fastdds writer" when="participant.security=rtps encrypt"
         shown_by="--with fastdds31,fastdds3 --suite security --test Fragments_Messages --sender fastdds31 --receiver fastdds3">
    <reason>With encrypted RTPS messages, the fragments that Fast DDS 3.1 cuts do not fit into its own buffer.</reason>
    <evidence>
      Fast DDS 3.1.2 logs "Buffer too small" from insert_submessage for each attempt. Its reader asks again without
      pause, some 50,000 datagrams in 5 s, and at times then hangs in its deletion. 2.9.1 and 3.6.1 send the sample.
    </evidence>
    <failure suite="security" sender="fastdds 3.1" receiver="fastdds 3.1..3.6" cases="Fragments_Messages"
             findings="reader.no-samples" intermittent="true"/>
    <failure suite="security" sender="fastdds 3.1" receiver="fastdds 3.1" cases="Fragments_Messages"
             findings="receiver.hung" intermittent="true"/>
  </issue>

  <issue id="fastdds-evicts-for-weaker-writer" title="A weaker writer's sample destroys the owner's"
         consequence="lost_data" fault="fastdds reader" cure="keep-all-reader"
         when="reader.ownership=exclusive, reader.history=keep_last"
         shown_by="--suite explored --test Ownership_OwnersSampleStays --sender fastdds --receiver fastdds">
    <reason>
      A full keep-last Fast DDS reader drops the owner's sample to make room for a weaker writer's, and then drops that
      too.
    </reason>
    <evidence>
      Fast DDS 2.9.1, 3.1.2 and 3.6.1, src/cpp/fastdds/subscriber/history/DataReaderHistory.cpp:
      received_change_keep_last removes the oldest change of the instance. Only afterwards does
      DataReaderImpl::on_new_cache_change_added call update_instance_nts, which compares the strengths and has the new
      change removed.
    </evidence>
    <failure suite="explored" receiver="fastdds 2.9..3.6"
             cases="Ownership_OwnersSampleStays" findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-hides-deserted-instance" title="A reader never hears that a writer has left its instances"
         consequence="missed_event" fault="fastdds reader"
         when="writer.step=delete|writer.step=delete_participant|writer.change=*"
         shown_by="--suite explored --test DeletedWriter_NoWriters --sender fastdds --receiver fastdds">
    <reason>
      When the last writer of an instance is deleted, Fast DDS before 3.6 changes the instance's state and gives the
      application no sample that says so.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.1.2, src/cpp/fastdds/subscriber/history/DataReaderHistory.cpp: writer_not_alive calls
      writer_removed on each instance, and adds no change. In 3.6.1 it marks a state notification sample as available.
    </evidence>
    <failure suite="explored" receiver="fastdds 2.9..3.1"
             cases="DeletedWriter_NoWriters" findings="reader.no-no_writers"/>
  </issue>

  <issue id="fastdds-refuses-consistent-limits" title="Legal RESOURCE_LIMITS are refused"
         consequence="no_communication" fault="fastdds"
         when="*.max_samples=*"
         shown_by="--suite explored --test Limits_OpenInstances_Writer --sender fastdds --receiver fastdds">
    <reason>
      Fast DDS refuses a max_samples below max_instances times max_samples_per_instance, and so any with unlimited
      instances.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.6.1, src/cpp/fastdds/publisher/DataWriterImpl.cpp and subscriber/DataReaderImpl.cpp:
      check_allocation_consistency returns INCONSISTENT_POLICY for both.
    </evidence>
    <failure suite="explored" sender="fastdds 2.9..3.6"
             cases="Limits_OpenInstances_Writer" findings="writer.refused"/>
    <failure suite="explored" receiver="fastdds 2.9..3.6"
             cases="Limits_OpenInstances_Reader" findings="reader.refused"/>
  </issue>

  <issue id="fastdds-accepts-immutable-change" title="A change of a fixed policy is not refused"
         consequence="harmless" fault="fastdds"
         when="*.event=change_refused"
         shown_by="--suite explored --test Immutable_WriterHistory --sender fastdds --receiver fastdds">
    <reason>
      Fast DDS returns OK, not IMMUTABLE_POLICY, for a change of PRESENTATION, or of a writer's HISTORY,
      RESOURCE_LIMITS, DURABILITY_SERVICE or max_blocking_time.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.6.1, src/cpp/fastdds/publisher/ and subscriber/: can_qos_be_updated of PublisherImpl and of
      SubscriberImpl returns true for anything, and that of DataWriterImpl compares none of the others.
    </evidence>
    <failure suite="explored" sender="fastdds 2.9..3.6"
             cases="Immutable_WriterHistory" findings="writer.no-change_refused"/>
    <failure suite="explored" receiver="fastdds 2.9..3.6"
             cases="Immutable_Presentation" findings="reader.no-change_refused"/>
  </issue>

  <issue id="fastdds-fails-needless-assertion" title="An assertion of liveliness that is not needed fails"
         consequence="harmless" fault="fastdds writer"
         when="writer.step=assert_*"
         shown_by="--suite explored --test Assert_Automatic_Writer --sender fastdds --receiver fastdds">
    <reason>
      Fast DDS returns ERROR from assert_liveliness where it should have no effect: on a writer with AUTOMATIC
      liveliness, and on a participant with no MANUAL_BY_PARTICIPANT writer.
    </reason>
    <evidence>
      Fast DDS 2.9.1 and 3.6.1, src/cpp/rtps/builtin/liveliness/WLP.cpp: add_local_writer gives the liveliness manager
      no AUTOMATIC writer, so its assert_liveliness finds none, and assert_liveliness_manual_by_participant returns
      false without such a writer. DataWriterImpl and DomainParticipantImpl make ERROR of that.
    </evidence>
    <failure suite="explored" sender="fastdds 2.9..3.6"
             cases="Assert_Automatic_*" findings="writer.operation-failed"/>
  </issue>

  <issue id="fastdds-gen-skips-string-array" title="An array of strings is never read, and all after it is wrong"
         consequence="wrong_data" fault="fastdds reader"
         shown_by="--suite explored --test Array_String --sender fastdds --receiver fastdds">
    <reason>
      The code of Fast DDS-Gen 2 writes an array of strings and does not read it, so the members after it are read from
      the wrong place.
    </reason>
    <evidence>
      Fast DDS-Gen 2.3.0 as Debian 12 has it: for a struct with a member such as string names[2], the generated
      serialize has a loop over the array and the generated deserialize has no statement for it. The template is
      recursive_string_array_deserialization in com/eprosima/fastcdr/idl/templates/FastCdrCommon.stg.
    </evidence>
    <failure suite="explored" receiver="fastdds 2.9" with="string_array"
             cases="Array_*" findings="reader.wrong-values"/>
    <failure suite="own-types" receiver="fastdds 2.9" cases="*" with="string_array" intermittent="true"
             findings="reader.wrong-values" maybe="reader.no-samples, reader.invented"/>
    <failure suite="own-types" receiver="fastdds 2.9" cases="*" with="string_array" intermittent="true"
             findings="reader.no-samples"/>
  </issue>

  <issue id="fastdds-forgets-rewritten-instance" title="An instance that was unregistered and written again cannot be disposed"
         consequence="missed_event" fault="fastdds writer"
         when="writer.step=unregister"
         shown_by="--suite explored --test Rewritten_StaysRegistered --sender fastdds --receiver fastdds">
    <reason>
      When one acknowledgement covers an unregister and a later write of the same instance, a volatile Fast DDS writer
      forgets the instance, and refuses to dispose or unregister it.
    </reason>
    <evidence>
      Fast DDS 2.9.1, src/cpp/rtps/writer/StatefulWriter.cpp: check_acked_status goes through the acknowledged changes
      backwards. So onWriterChangeReceivedByAll of DataWriterImpl removes the later sample first, and
      DataWriterHistory::remove_instance_changes then finds the instance empty and erases it.
    </evidence>
    <failure suite="explored" sender="fastdds 2.9..3.6"
             cases="Rewritten_StaysRegistered" findings="writer.operation-failed"/>
  </issue>

  <issue id="fastdds-dies-of-bad-boolean" title="A sample of another version of the type kills the reader"
         consequence="crash" fault="fastdds reader"
         shown_by="--suite explored --test Boolean_OtherValue --sender fastdds --receiver fastdds">
    <reason>
      A Fast DDS 2 reader's process dies of a sample with a boolean that is neither 0 nor 1, as a writer with another
      version of the type can send.
    </reason>
    <evidence>
      Fast DDS-Gen 2.3.0: the generated PubSubType::deserialize catches only NotEnoughMemoryException. Fast CDR throws
      BadParamException for such a byte, and that ends the process.
    </evidence>
    <failure suite="explored" receiver="fastdds 2.9" with="unassignable"
             cases="Boolean_OtherValue" findings="receiver.crashed"/>
  </issue>

  <cure id="key-hashes" library="cyclone" title="set Internal/GenerateKeyhash in Cyclone"
        caveat="If a Fast DDS writer writes the same key too, a Fast DDS reader may hold the two as different instances.">
    <writer key_hashes="true"/>
    <snippet library="cyclone" language="xml"><![CDATA[
      <CycloneDDS><Domain id="any"><Internal><GenerateKeyhash>true</GenerateKeyhash></Internal></Domain></CycloneDDS>
    ]]></snippet>
  </cure>

  <cure id="long-key" library="cyclone" change="long_key"
        title="use keys of over 16 bytes, and set Internal/GenerateKeyhash in Cyclone"
        caveat="Only for topics that Cyclone writes: Cyclone in turn misses the dispose of such a key by Fast DDS.">
    <writer key_hashes="true"/>
    <snippet library="cyclone" language="xml"><![CDATA[
      <CycloneDDS><Domain id="any"><Internal><GenerateKeyhash>true</GenerateKeyhash></Internal></Domain></CycloneDDS>
    ]]></snippet>
  </cure>

  <cure id="keep-all-reader" library="fastdds" title="let the Fast DDS reader keep all samples"
        caveat="Its memory then grows while the application does not take them.">
    <reader history="keep_all"/>
    <snippet library="fastdds" language="c++">reader_qos.history().kind = KEEP_ALL_HISTORY_QOS;</snippet>
  </cure>

  <cure id="reader-lifespan" library="fastdds" title="set the writer's LIFESPAN on the Fast DDS reader too"
        caveat="It then holds for the samples of all that reader's writers.">
    <reader lifespan="${writer.lifespan}"/>
    <snippet library="fastdds" language="c++">reader_qos.lifespan().duration = 1.5;</snippet>
  </cure>

  <cure id="liveliness-by-topic" title="give the writers and the reader MANUAL_BY_TOPIC liveliness"
        caveat="Each writer must then write, or assert its liveliness, once in every lease.">
    <writer liveliness="manual_by_topic"/>
    <reader liveliness="manual_by_topic"/>
    <snippet library="cyclone" language="c">
      dds_qset_liveliness(writer_qos, DDS_LIVELINESS_MANUAL_BY_TOPIC, DDS_SECS(2));
    </snippet>
    <snippet library="fastdds" language="c++">
      writer_qos.liveliness().kind = MANUAL_BY_TOPIC_LIVELINESS_QOS;
      reader_qos.liveliness().kind = MANUAL_BY_TOPIC_LIVELINESS_QOS;
    </snippet>
  </cure>

  <cure id="no-writer-limits" library="fastdds" title="lift the writer's RESOURCE_LIMITS"
        caveat="Its memory then grows while a reader lags.">
    <writer max_samples="0" max_instances="0" max_samples_per_instance="0"/>
    <snippet library="fastdds" language="c++">
      writer_qos.resource_limits().max_samples = 0; writer_qos.resource_limits().max_instances = 0;
      writer_qos.resource_limits().max_samples_per_instance = 0;
    </snippet>
  </cure>

  <cure id="name-default-partition" title="name the empty partition beside *" change="spelt_out_partitions">
    <snippet library="cyclone" language="c">
      const char *all[] = {"*", ""}; dds_qset_partition(publisher_qos, 2, all);
    </snippet>
    <snippet library="fastdds" language="c++">
      publisher_qos.partition().push_back("*"); publisher_qos.partition().push_back("");
    </snippet>
  </cure>

  <cure id="no-type-information" library="fastdds" title="turn off the type information of Fast DDS"
        workaround="the TypeObject without*" caveat="Types are then matched by their names alone.">
    <writer type_information="false"/>
    <reader type_information="false"/>
    <snippet library="fastdds 2" language="c++">
      type->auto_fill_type_information(false); type->auto_fill_type_object(false);
    </snippet>
    <snippet library="fastdds 3" language="c++">
      participant_qos.properties().properties().emplace_back("fastdds.type_propagation", "registration_only");
    </snippet>
  </cure>

  <cure id="new-type-name" title="register a type that has changed under a new name">
    <writer type_name="Renamed"/>
    <snippet library="fastdds" language="c++">type.register_type(participant, "Example_v2");</snippet>
    <snippet language="idl">@final struct Example_v2 { long value; };</snippet>
  </cure>

  <cure id="one-type-name" title="register the type under one name at both ends">
    <writer type_name="Common"/>
    <reader type_name="Common"/>
    <snippet library="fastdds" language="c++">type.register_type(participant, "Example");</snippet>
  </cure>

  <cure id="final-type" title="make the type @final" change="final_types" workaround="a @final twin*"
        caveat="It can then gain no member, and have no optional one. Fast DDS 3 can use XCDR2 instead.">
    <snippet language="idl">@final struct Example { long value; };</snippet>
    <snippet library="fastdds 3" language="c++">
      writer_qos.representation().m_value = {XCDR2_DATA_REPRESENTATION};
      reader_qos.representation().m_value = {XCDR2_DATA_REPRESENTATION};
    </snippet>
  </cure>

  <cure id="plain-enum" title="number the enum from 0, with no @value and no @bit_bound" change="plain_enums">
    <snippet language="idl">enum Example { FIRST, SECOND };</snippet>
  </cure>

  <cure id="fresh-samples" library="fastdds" title="take each sample into a new buffer">
    <reader fresh_samples="true"/>
    <snippet library="fastdds" language="c++">
      void* sample = type.create_data(); SampleInfo info; reader->take_next_sample(sample, &amp;info);
      /* Use it, and then: */ type.delete_data(sample);
    </snippet>
  </cure>

  <cure id="filter-in-readers" title="leave the filtering to the readers">
    <snippet library="fastdds" language="c++">
      writer_qos.writer_resource_limits().reader_filters_allocation.maximum = 0;
    </snippet>
  </cure>

  <cure id="clear-history" title="clear the writer's history before deleting it">
    <snippet library="fastdds" language="c++">writer->clear_history(nullptr); publisher->delete_datawriter(writer);</snippet>
  </cure>

  <cure id="new-participant" title="after the outage, delete the participant of Fast DDS and create it anew"/>

  <cure id="synchronise-clocks" title="keep the writers' clocks together, or make the reader KEEP_ALL"/>

  <cure id="equal-bounds" title="give the reader's type the writer's bounds"/>

  <cure id="protect-submessages" change="protected_submessages" title="protect the topic's submessages, and not its payload"
        caveat="The governance of all participants has to change, and be signed again.">
    <snippet language="xml"><![CDATA[
      <metadata_protection_kind>ENCRYPT</metadata_protection_kind><data_protection_kind>NONE</data_protection_kind>
    ]]></snippet>
  </cure>
</known_issues>
