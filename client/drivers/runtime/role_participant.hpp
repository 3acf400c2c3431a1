#pragma once

#include <map>
#include <mutex>
#include <set>

#include "client/drivers/runtime/credential_files.hpp"
#include "client/drivers/runtime/dds_library.hpp"
#include "client/drivers/runtime/observation_log.hpp"

namespace iop {

/// One participant of a role. It turns what the library discovers into observations.
class role_participant final : private discovery_events {
  public:
    /// Throws `library_error`. `plan` and `log` must outlive it.
    role_participant(dds_library& library, const role& plan, const participant_plan& own, observation_log& log);

    dds_participant& dds() { return *dds_; }

    /// Observes `discovered` for `subject` with each of its counterparts, whether known already or yet to come.
    void watch_for_counterparts(const entity& subject);

  private:
    /// The remote endpoints of one kind on one topic, and our entities of the other kind.
    struct counterparts {
        int discovered = 0;
        std::vector<std::string> watchers;
    };

    void on_participant(std::string_view user_data, std::string_view guid) override;
    void on_endpoint(entity_kind kind, std::string_view topic) override;

    const role& plan_;
    int domain_;
    std::string circuit_prefix_;
    observation_log& log_;
    std::optional<credential_files> credentials_;
    std::mutex mutex_;
    std::set<std::string> peers_;
    std::map<std::pair<entity_kind, std::string>, counterparts> counterparts_;
    /// Last, because events use the other members for as long as it lives.
    std::unique_ptr<dds_participant> dds_;
};

}  // namespace iop
