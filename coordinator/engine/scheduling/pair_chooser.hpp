#pragma once

#include "coordinator/engine/lab/pairing.hpp"

namespace iop {

/// Knows which pairs work and how busy each client is, and so which of several equal pairs should play a case.
class pair_chooser {
  public:
    /// `pairs` must outlive it.
    explicit pair_chooser(const pairing& pairs) : pairing_(pairs) {}

    /// `obstacle` is why the pair cannot be tested, if it cannot.
    void set_path(std::size_t pair, std::optional<fault> obstacle) { paths_[pair] = std::move(obstacle); }
    [[nodiscard]] std::optional<fault> obstacle_of(std::size_t pair) const {
        return paths_.contains(pair) ? paths_.at(pair) : std::nullopt;
    }

    void note_start(std::size_t pair) {
        add_circuits(pair, 1);
        ++starts_;
    }
    void note_end(std::size_t pair) { add_circuits(pair, -1); }

    /// The least busy of those equal to `pair` that work, across hosts if one is. If none works, `pair` itself. Unset
    /// while a path that it needs is still being checked.
    [[nodiscard]] std::optional<std::size_t> choose(std::size_t pair, case_kind kind) const;

  private:
    void add_circuits(std::size_t pair, int change);

    const pairing& pairing_;
    std::map<std::size_t, std::optional<fault>> paths_;
    std::map<const member*, int> circuits_;
    std::size_t starts_ = 0;
};

}  // namespace iop
