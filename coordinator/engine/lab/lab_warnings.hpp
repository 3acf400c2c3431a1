#pragma once

#include <set>

#include "coordinator/engine/lab/pairing.hpp"

namespace iop {

/// Warns, once each, of what finished circuits show about the lab itself.
class lab_warnings {
  public:
    /// Both must outlive it.
    lab_warnings(engine_io& io, const pairing& clients) : io_(io), clients_(clients) {}

    void of_foreign_participants(const history& observed);
    /// `reasons` are by client.
    /// For a pair that others can stand in for, so that no result may tell of it.
    void of_broken_path(const client_pair& clients, const fault& obstacle);
    void of_missing_captures(const string_map& reasons);

  private:
    engine_io& io_;
    const pairing& clients_;
    std::set<std::string> foreigners_;
    std::set<std::string> not_capturing_;
};

}  // namespace iop
