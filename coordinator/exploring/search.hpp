#pragma once

#include <deque>
#include <list>

#include "coordinator/exploring/discoveries.hpp"
#include "coordinator/exploring/type_supply.hpp"

namespace iop {

constexpr auto examples_suite = "examples";

struct search_settings {
    std::uint64_t seed = 1;
    /// It draws no further case after this time, or after so many.
    duration length = 1min;
    std::optional<std::size_t> most_cases;
    bool rediscovers = false;
    /// How many circuits it keeps under way for new cases.
    std::size_t circuits = 12;
    /// The user's. With none, most cases have a built-in type and the others a random one.
    std::vector<own_type> types;
    std::vector<known_failure> known;
};

/// Draws cases, judges their trials and has the failures investigated. It forgets each case that it is done with. It
/// does no I/O.
class search : public case_source {
  public:
    struct handler {
        /// A monotonic clock.
        std::function<duration()> now;
        /// A finding, or one of the first few passes of a pair.
        std::function<void(const test_case&, const trial&)> on_kept;
        std::function<void(const std::string&)> on_progress;
        /// Why a pair, or all of them, could not be searched to the end.
        std::function<void(const std::string&)> on_trouble;
    };

    search(search_settings settings, handler events);

    [[nodiscard]] std::size_t size() const override { return given_; }
    [[nodiscard]] const case_recipe& at(std::size_t position) const override { return plays_.at(position).recipe; }
    [[nodiscard]] bool is_for(std::size_t position, const client_pair& clients) const override;
    void on_pairs(const std::vector<client_pair>& pairs) override;
    bool pull() override;
    void on_trial(const trial& finished) override;
    std::optional<compile_order> next_compilation() override {
        return is_overdue() ? std::nullopt : types_.next_compilation();
    }
    void on_compiled() override { types_.on_compiled(); }

    /// After the run, however that has ended: keeps the failures that were still being shrunk. Returns what to tell of
    /// the whole search.
    std::string conclude();

  private:
    struct pair_state {
        pair_explorer explorer;
        std::size_t examples = 0;
        /// How many of its trials in a row were not judged, and how often in a row no case could be drawn.
        std::size_t unjudged = 0;
        std::size_t misses = 0;
        bool is_given_up = false;
    };

    struct inquiry {
        investigation work;
        pair_state& pair;
        /// The next round, while its types are compiled.
        std::vector<test_case> held;
        std::size_t unplayed = 0;
    };

    struct play {
        case_recipe recipe;
        pair_state* pair = nullptr;
        std::shared_ptr<const realised_draft> played;
        /// Null for a new case, which instead holds on to a token of its circuit.
        inquiry* asked_by = nullptr;
        std::size_t index = 0;
        std::shared_ptr<void> circuit;
    };

    /// Of one pair and symptom: the smallest failures, and how many have been taken up.
    struct backlog {
        std::vector<failure> failures;
        std::size_t investigated = 0;
    };

    void give(std::vector<play> plays);
    void draw_circuit();
    void note_new_case(const play& ended, const verdict& judged, const trial& finished);
    void open_inquiries();
    /// Returns whether it is over.
    bool advance(inquiry& open);
    void close(const inquiry& ended);
    void give_up(pair_state& pair, const std::string& cause);
    [[nodiscard]] bool is_drawing() const;
    [[nodiscard]] bool is_overdue() const;
    [[nodiscard]] std::string tally_text() const;

    search_settings settings_;
    handler events_;
    type_supply types_;
    discoveries discoveries_;
    std::vector<client_pair> clients_;
    std::vector<client_info> infos_;
    std::deque<pair_state> pairs_;
    std::map<std::size_t, play> plays_;
    std::map<std::pair<pair_state*, std::string>, backlog> backlogs_;
    std::list<inquiry> inquiries_;
    /// Each is shared with the plays of a circuit, so its use count tells how many are under way.
    std::shared_ptr<int> batches_ = std::make_shared<int>();
    std::shared_ptr<int> lone_cases_ = std::make_shared<int>();
    dice luck_;
    std::size_t given_ = 0;
    std::size_t drawn_ = 0;
    std::size_t drawn_alone_ = 0;
    std::size_t turns_ = 0;
    std::size_t lone_turns_ = 0;
    std::map<outcome_kind, std::size_t> outcomes_;
    /// By symptom.
    std::map<std::string, std::int64_t> unconfirmed_;
    std::string last_error_;
    bool was_interrupted_ = false;
    duration began_{};
    /// When the last new case came back.
    duration last_judged_{};
    duration last_progress_{};
    duration last_renewal_{};
    std::optional<duration> drawing_ended_;
};

}  // namespace iop
