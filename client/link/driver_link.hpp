#pragma once

#include <memory>

#include "circuits/model/role.hpp"
#include "client/link/shared_link.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

/// The client's end of one role's link.
class driver_link {
  public:
    /// `part` must be valid. `library` is the file to preload. Throws `std::system_error`.
    driver_link(const role& part, bool records, const std::string& library);

    /// What the driver's environment needs.
    [[nodiscard]] std::vector<std::string> environment() const;

    /// Whether the library has been loaded by any process.
    [[nodiscard]] bool is_attached() const { return shared_->processes > 0; }
    [[nodiscard]] bool records() const { return record_room_ > 0; }

    /// For an `action::link_call` of its role.
    void apply(const step& order);
    void end_outage();
    /// Lets all pass, so that a role's end is not held up.
    void clear();

    /// What it has done, and a pcap file of at most `most_bytes` if it records. Of more it keeps the start, which has
    /// the discovery, and the end.
    void add_to(role_report& report, std::size_t most_bytes) const;

  private:
    void publish();
    [[nodiscard]] std::vector<datagram> recorded() const;

    in_addr address_{};
    impairment base_;
    std::uint32_t salt_ = 0;
    link_settings settings_;
    std::size_t aims_made_ = 0;
    std::size_t record_room_;
    unique_fd library_;
    unique_fd memory_;
    /// The driver can write all of this, so nothing in it is relied on.
    std::shared_ptr<shared_link> shared_;
};

}  // namespace iop
