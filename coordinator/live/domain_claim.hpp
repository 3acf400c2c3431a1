#pragma once

#include <memory>

namespace iop {

/// Tells the other runs on this host, for as long as the result lives, that this one uses `domain`. Null when another
/// has said so. A claim ends with its process, however that ends.
std::shared_ptr<void> claim_domain_on_host(int domain);

}  // namespace iop
