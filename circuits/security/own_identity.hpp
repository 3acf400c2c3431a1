#pragma once

#include "circuits/model/test_case.hpp"
#include "circuits/security/access_rights.hpp"
#include "circuits/security/keystore.hpp"

namespace iop {

/// A user's own credentials for one participant, which are sound.
struct own_identity {
    credentials texts;
    /// As in RFC 2253.
    std::string subject;
    access_rights rights;

    /// Throws `input_error` with the first thing that would make a library refuse them at the time `now`.
    static own_identity load(const enclave& place, std::chrono::system_clock::time_point now);
};

/// The user's credentials for both sides of a case.
class own_credentials {
  public:
    /// Throws `input_error`.
    own_credentials(const keystore_options& given, std::chrono::system_clock::time_point now);

    [[nodiscard]] const own_grant& grant() const { return grant_; }

    /// Gives each participant of `part` the files as they are now. Throws `input_error` if they are no longer sound, or
    /// deny it a writer or reader whose refusal its case does not expect.
    void equip(role& part, side on, std::chrono::system_clock::time_point now) const;

  private:
    /// The sender's is the first, and the receiver's the last.
    std::vector<enclave> enclaves_;
    own_grant grant_;
};

}  // namespace iop
