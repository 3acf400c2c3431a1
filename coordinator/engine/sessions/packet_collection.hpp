#pragma once

#include <set>

#include "circuits/model/client_info.hpp"
#include "circuits/wire/capture.hpp"
#include "control/protocol/message.hpp"

namespace iop {

/// The packet captures of one circuit.
class packet_collection {
  public:
    /// Notes what this answer to an ASSIGN_ROLE promises, or why it promises no capture.
    void take_acceptance(const client_info& client, const control_message& acceptance);

    /// `clock_offset` turns the client's times into the coordinator's. Throws `input_error`.
    void take_file(const client_info& client, const std::string& role, duration clock_offset, std::string bytes);

    /// What all the links have recorded.
    [[nodiscard]] std::vector<datagram> merged() const { return merge(of_links_); }

    /// Both are by client. One of the first release has no link, and captures all of its host's packets. Of each host
    /// only the longest such file is kept: that of the role that lived longest.
    [[nodiscard]] string_map of_hosts() const;
    [[nodiscard]] const string_map& refusals() const { return refusals_; }

  private:
    struct host_capture {
        std::string client;
        std::string bytes;
    };

    std::set<std::string> linked_clients_;
    std::vector<role_capture> of_links_;
    /// By the host's name and address.
    std::map<std::pair<std::string, std::string>, host_capture> longest_;
    string_map refusals_;
};

}  // namespace iop
