// Stands in for a vendor's shape_main program, on Cyclone DDS with its defaults, so it multicasts. Like those it never
// flushes its output. With --2024 its deadline is in seconds and its type is the short one.

#include <dds/dds.h>
#include <getopt.h>
#include <longer_shapes.h>
#include <shapes.h>
#include <shapes_twin.h>

#include <array>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstring>
#include <map>
#include <string>

namespace {

volatile std::sig_atomic_t is_interrupted = 0;
std::map<int, std::string> flags{{'d', "0"}, {'k', "1"}, {'D', "v"}, {'x', "1"}, {'z', "20"}, {'T', "33"}};

enum : int { period_flag = 'T', old_flag = 'O' };

int number(int flag) { return std::stoi(flags.at(flag)); }

void print_match(const char* listener, int current, int change) {
    std::printf("%s() topic: '%s' : matched %d (change = %d)\n", listener, flags['t'].c_str(), current, change);
}

void print_conflict(const char* listener, std::uint32_t policy) {
    std::printf("%s() topic: '%s' : %u (%s)\n", listener, flags['t'].c_str(), policy,
                policy == DDS_DATA_REPRESENTATION_QOS_POLICY_ID ? "DataRepresentation" : "?");
}

dds_listener_t* make_listener() {
    auto* listener = dds_create_listener(nullptr);
    dds_lset_publication_matched(listener, [](dds_entity_t, dds_publication_matched_status_t now, void*) {
        print_match("on_publication_matched", static_cast<int>(now.current_count), now.current_count_change);
    });
    dds_lset_subscription_matched(listener, [](dds_entity_t, dds_subscription_matched_status_t now, void*) {
        print_match("on_subscription_matched", static_cast<int>(now.current_count), now.current_count_change);
    });
    dds_lset_offered_incompatible_qos(listener, [](dds_entity_t, dds_offered_incompatible_qos_status_t now, void*) {
        print_conflict("on_offered_incompatible_qos", now.last_policy_id);
    });
    dds_lset_requested_incompatible_qos(listener, [](dds_entity_t, dds_requested_incompatible_qos_status_t now, void*) {
        print_conflict("on_requested_incompatible_qos", now.last_policy_id);
    });
    dds_lset_offered_deadline_missed(listener, [](dds_entity_t, dds_offered_deadline_missed_status_t, void*) {
        std::puts("on_offered_deadline_missed()");
    });
    dds_lset_requested_deadline_missed(listener, [](dds_entity_t, dds_requested_deadline_missed_status_t, void*) {
        std::puts("on_requested_deadline_missed()");
    });
    return listener;
}

dds_qos_t* make_qos() {
    auto* qos = dds_create_qos();
    dds_qset_reliability(qos, flags.contains('b') ? DDS_RELIABILITY_BEST_EFFORT : DDS_RELIABILITY_RELIABLE,
                         DDS_SECS(5));
    const auto history = number('k') == 0 ? DDS_HISTORY_KEEP_ALL : DDS_HISTORY_KEEP_LAST;
    dds_qset_history(qos, history, number('k'));
    dds_qset_durability_service(qos, 0, history, number('k'), -1, -1, -1);
    dds_qset_durability(qos, static_cast<dds_durability_kind_t>(std::string("vltp").find(flags['D'])));
    const dds_data_representation_id_t form =
        number('x') == 1 ? DDS_DATA_REPRESENTATION_XCDR1 : DDS_DATA_REPRESENTATION_XCDR2;
    dds_qset_data_representation(qos, 1, &form);
    if (flags.contains('f')) dds_qset_deadline(qos, DDS_MSECS(number('f')) * (flags.contains(old_flag) ? 1000 : 1));
    if (flags.contains('p')) dds_qset_partition1(qos, flags['p'].c_str());
    if (flags.contains('s')) {
        dds_qset_ownership(qos, DDS_OWNERSHIP_EXCLUSIVE);
        dds_qset_ownership_strength(qos, number('s'));
    }
    return qos;
}

/// All three types begin as the longest does.
void print_shape(const longer_ShapeType& shape) {
    std::printf("%s %s 000 000 [%d]%s\n", flags['t'].c_str(), shape.color, shape.shapesize,
                shape.extra._length > 0 ? " {7}" : "");
}

void write_one(dds_entity_t writer, int turn) {
    std::uint8_t extra = 7;
    longer_ShapeType shape{.shapesize = number('z') == 0 ? turn : number('z'), .extra = {1, 1, &extra, false}};
    flags['c'].copy(shape.color, sizeof shape.color - 1);
    if (dds_write(writer, &shape) == DDS_RETCODE_OK && flags.contains('w')) print_shape(shape);
}

void take_all(dds_entity_t reader) {
    longer_ShapeType shape{};
    void* place = &shape;
    for (dds_sample_info_t info; dds_take(reader, &place, &info, 1, 1) > 0;) {
        if (info.valid_data) print_shape(shape);
    }
    dds_free(shape.extra._buffer);
}

int run() {
    const bool writes = flags.contains('P');
    const auto participant = dds_create_participant(number('d'), nullptr, nullptr);
    // Cyclone takes only a final type in XCDR1.
    const auto& model = number('x') == 1           ? twin_ShapeType_desc
                        : flags.contains(old_flag) ? ShapeType_desc
                                                   : longer_ShapeType_desc;
    const dds_topic_descriptor_t type{model.m_size,  model.m_align, model.m_flagset & ~DDS_TOPIC_XTYPES_METADATA,
                                      model.m_nkeys, "ShapeType",   model.m_keys,
                                      model.m_nops,  model.m_ops,   model.m_meta};
    std::printf("Create topic: %s\n", flags['t'].c_str());
    const auto topic = dds_create_topic(participant, &type, flags['t'].c_str(), nullptr, nullptr);
    if (!writes && flags.contains('c')) {
        const auto passes = [](const void* shape, void* colour) {
            return std::strcmp(static_cast<const ShapeType*>(shape)->color, static_cast<const char*>(colour)) == 0;
        };
        dds_set_topic_filter_and_arg(topic, passes, flags['c'].data());
    }
    std::printf("Create %s for topic: %s\n", writes ? "writer" : "reader", flags['t'].c_str());
    if (flags['D'] == "p") return std::puts("Persistent durability: not supported");
    const auto endpoint =
        (writes ? dds_create_writer : dds_create_reader)(participant, topic, make_qos(), make_listener());
    if (endpoint < 0) return std::puts("failed to create the endpoint");
    for (int turn = 1; is_interrupted == 0; ++turn) {
        writes ? write_one(endpoint, turn) : take_all(endpoint);
        for (int left = number(period_flag); left > 0 && is_interrupted == 0; --left) dds_sleepfor(DDS_MSECS(1));
    }
    return dds_delete(participant);
}

}  // namespace

int main(int argc, char** argv) {
    std::signal(SIGINT, [](int) { is_interrupted = 1; });
    const std::array words{option{"write-period", required_argument, nullptr, period_flag},
                           option{"read-period", required_argument, nullptr, period_flag},
                           option{"2024", no_argument, nullptr, old_flag}, option{}};
    for (int flag = 0; (flag = getopt_long(argc, argv, "hPSbrwd:k:D:x:f:s:p:t:c:z:", words.data(), nullptr)) != -1;) {
        flags[flag] = optarg == nullptr ? "" : optarg;
    }
    if (flags.contains('t') && !flags.contains('?')) return run() == 0 ? 0 : 1;
    std::printf("-f N: a deadline of N %s\n--write-period N: N ms between writes\n",
                flags.contains(old_flag) ? "seconds" : "milliseconds");
    return 1;
}
