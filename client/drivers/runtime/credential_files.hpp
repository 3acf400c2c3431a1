#pragma once

#include "circuits/model/settings/security.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

/// A participant's credentials as the files that libraries want. They are in memory alone, and go with this or with
/// the process, however that ends.
class credential_files {
  public:
    /// Throws `std::system_error`.
    explicit credential_files(const credentials& texts);

    [[nodiscard]] const credentials& texts() const { return texts_; }
    /// The `file://` address of each.
    [[nodiscard]] const credentials& uris() const { return uris_; }

  private:
    credentials texts_;
    credentials uris_;
    std::vector<unique_fd> files_;
};

}  // namespace iop
