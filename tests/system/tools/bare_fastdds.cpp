// The least that a program can do to carry the benchmark's 1 KB samples over Fast DDS, with the settings of our driver.
// `scripts/benchmark bare` holds the driver against it.

#include <fmt/core.h>

#include <atomic>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <fastdds/dds/publisher/DataWriter.hpp>
#include <fastdds/dds/publisher/Publisher.hpp>
#include <fastdds/dds/subscriber/DataReader.hpp>
#include <fastdds/dds/subscriber/DataReaderListener.hpp>
#include <fastdds/dds/subscriber/SampleInfo.hpp>
#include <fastdds/dds/subscriber/Subscriber.hpp>
#include <thread>

#include "client/drivers/fastdds/settings.hpp"

// After what they are written in.
#include <all_types.hpp>

namespace iop::fastdds {
namespace {

constexpr auto warm_up = 1s;
constexpr auto length = 4s;

qos_settings benchmark_qos(durability_kind durability) {
    qos_settings qos;
    qos.durability = durability;
    qos.history = history_kind::keep_all;
    qos.max_samples = qos.max_samples_per_instance = 1024;
    qos.max_instances = 1;
    return qos;
}

void write_samples(dds::DomainParticipant& participant, dds::Topic* topic) {
    auto* publisher = participant.create_publisher({});
    auto qos = writer_qos(benchmark_qos(durability_kind::transient_local), publisher->get_default_datawriter_qos());
    hasten_heartbeats(qos);
    enlarge_pool(qos);
    auto* writer = publisher->create_datawriter(topic, qos);
    a1024 value;
    for (const auto end = std::chrono::steady_clock::now() + warm_up + length + 500ms;
         std::chrono::steady_clock::now() < end;)
        writer->write(&value, dds::HANDLE_NIL);
}

class counter final : public dds::DataReaderListener {
  public:
    std::atomic<std::int64_t> taken = 0;

  private:
    void on_data_available(dds::DataReader* reader) override {
        while (is_ok(reader->take_next_sample(&value_, &info_))) taken.fetch_add(1, std::memory_order_relaxed);
    }

    a1024 value_;
    dds::SampleInfo info_;
};

void print_rate(dds::DomainParticipant& participant, dds::Topic* topic) {
    static counter count;
    auto* subscriber = participant.create_subscriber({});
    subscriber->create_datareader(
        topic, reader_qos(benchmark_qos(durability_kind::volatile_), subscriber->get_default_datareader_qos()), &count);
    std::this_thread::sleep_for(warm_up);
    const std::int64_t before = count.taken;
    std::this_thread::sleep_for(length);
    fmt::print("{}\n", (count.taken - before) / (length / 1s));
}

int play(bool writes) {
    configure_library();
    auto* participant = dds::DomainParticipantFactory::get_instance()->create_participant(
        77, participant_qos({.domain = 77, .network = {.peers = {"127.0.0.1"}}}));
    if (participant == nullptr) return 1;
    participant->register_type(dds::TypeSupport(new a1024PubSubType));
    auto* topic = participant->create_topic("bare", "a1024", participant->get_default_topic_qos());
    (writes ? write_samples : print_rate)(*participant, topic);
    return std::fflush(stdout);
}

}  // namespace
}  // namespace iop::fastdds

/// With any argument it writes, and otherwise it reads and prints the samples per second.
int main(int argc, char** /*argv*/) { std::quick_exit(iop::fastdds::play(argc > 1)); }
