#pragma once

#include <map>
#include <string>

#include "circuits/model/client_info.hpp"
#include "control/protocol/message.hpp"

namespace iop {

/// The packet captures of one circuit. Roles on one host see the same packets, so only the longest capture of each
/// host is kept: that of the role that lived longest.
class packet_collection {
  public:
    /// Notes the reason if this answer to an ASSIGN_ROLE promises no capture.
    void take_acceptance(const client_info& client, const control_message& acceptance);
    /// Throws `input_error` when it is too large.
    void take_file(const client_info& client, std::string bytes);

    /// Both are by client.
    [[nodiscard]] string_map files() const;
    [[nodiscard]] const string_map& refusals() const { return refusals_; }

  private:
    struct capture {
        std::string client;
        std::string bytes;
    };

    /// By the host's name and address.
    std::map<std::pair<std::string, std::string>, capture> longest_;
    string_map refusals_;
};

}  // namespace iop
