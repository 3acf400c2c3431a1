#pragma once

#include "circuits/security/keystore.hpp"
#include "control/amqp/control_link.hpp"
#include "coordinator/catalogue/catalogue.hpp"
#include "coordinator/engine/engine_settings.hpp"
#include "coordinator/live/run_output.hpp"

namespace iop {

struct run_options {
    broker_settings broker;
    selection wanted;
    engine_settings engine;
    std::filesystem::path results = "results";
    std::vector<std::string> known_issue_files;
    /// The results folder of the run whose failures alone are to run.
    std::optional<std::filesystem::path> rerun_failed;
    std::optional<duration> max_time;
    /// How long the broker may be away once it has been reached.
    duration broker_timeout = 60s;
    bool local = false;
    /// For the clients of `--local`. Empty: loopback.
    std::string interface;
    bool strict = false;
    /// For those clients too: a file for each library, and whether the others have their vendor's defaults.
    string_map profiles;
    bool vendor_defaults = false;
    /// Whether they compile types even if the first cases have none.
    bool accepts_types = false;
    keystore_options keystore;
    output_policy output;
    std::optional<consequence> fail_on;
    bool is_dry_run = false;
    /// Installed drivers that `--local` starts beside the built ones.
    std::vector<std::string> further_drivers;

    [[nodiscard]] bool has_own_configuration() const { return vendor_defaults || !profiles.empty(); }
};

}  // namespace iop
