#pragma once

#include "circuits/exploring/standard/reader_model.hpp"

namespace iop::standard {

/// What one life of a writer has done, and what its readers are owed of that.
class writer_history {
  public:
    /// `changes` must outlive it.
    explicit writer_history(const std::vector<change>& changes) : changes_(changes) {}

    void add(std::size_t index, bool has_reader);
    void note_acknowledgement() { unsettled_.clear(); }
    std::int64_t next_number() { return ++last_number_; }
    [[nodiscard]] bool has_registered(std::size_t instance) const;

    /// What a reader that matches only now gets.
    [[nodiscard]] std::vector<channel::parcel> backlog(const qos_settings& offered,
                                                       const qos_settings& requested) const;

    /// Puts the latest change into the channel, where it may push older ones out of the history.
    void send_latest(const qos_settings& offered, const qos_settings& requested, channel& way) const;

  private:
    /// How many later changes of its instance are of one of those kinds.
    [[nodiscard]] std::int64_t successors(std::size_t index, std::initializer_list<change::kind> kinds) const;
    [[nodiscard]] bool may_be_pushed_out(std::size_t index, const qos_settings& offered) const;

    /// A writer need not keep for late readers the samples of an instance that has ended.
    [[nodiscard]] bool may_be_freed(std::size_t index) const;

    const std::vector<change>& changes_;
    std::vector<std::size_t> own_;
    /// Those that may still be on their way to a reader, and so reach a new one beside it.
    std::set<std::size_t> unsettled_;
    std::int64_t last_number_ = 0;
};

}  // namespace iop::standard
