// What the programs of a reproducer share. It has nothing of DDS: it notes events, waits for them, and keeps the
// programs in step through files in their working folder. All runs on the main thread.
#pragma once

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <thread>
#include <vector>

namespace steps {

using namespace std::chrono_literals;
using clock = std::chrono::steady_clock;
using numbers = std::vector<long>;

/// The number of the samples that a writer sends until it is heard. No check counts them.
constexpr long primer = -1;

struct event {
    std::string entity;
    std::string name;
    std::string key;
    long number = 0;
    /// How many marks its entity had set by then.
    int marks = 0;
};

/// An empty key or number stands for any.
struct pattern {
    std::string key;
    std::optional<long> number;

    [[nodiscard]] bool fits(const event& seen) const {
        return (key.empty() || key == seen.key) && (number ? *number == seen.number : seen.number != primer);
    }
};

struct chore {
    std::string entity;
    clock::duration period;
    /// Returns whether to go on.
    std::function<bool()> work;
    clock::time_point due;
};

struct cut_short {};

struct program_state {
    std::string role;
    std::vector<std::string> roles;
    clock::time_point began = clock::now();
    int round = 0;
    std::vector<event> events;
    std::map<std::string, int> marks;
    std::map<std::string, long> numbers_written;
    std::map<std::string, std::string> instance_states;
    std::set<std::string> stalled;
    std::map<std::string, std::function<void()>> watchers;
    std::vector<chore> streams;
    bool has_broken_a_promise = false;
};

inline program_state& state() {
    static program_state only;
    return only;
}

inline void say(const std::string& text) {
    const std::chrono::duration<double> time = clock::now() - state().began;
    std::printf("%7.3f %s\n", time.count(), text.c_str());
    std::fflush(stdout);
}

inline void note(const std::string& entity, const std::string& name, const std::string& key = "", long number = 0) {
    state().events.push_back({entity, name, key, number, state().marks[entity]});
    say(entity + " " + name + " " + key + (number == 0 ? "" : " " + std::to_string(number)));
}

inline void note_change(const std::string& entity, const std::string& name, int change) {
    for (; change > 0; --change) note(entity, name);
}

/// `ending` is "disposed", "no_writers" or empty.
inline void note_instance(const std::string& reader, const std::string& key, const std::string& ending) {
    auto& known = state().instance_states[reader + " " + key];
    if (known != ending && !ending.empty()) note(reader, ending, key);
    known = ending;
}

template <class Entity>
Entity need(Entity entity, const char* call) {
    if (entity > Entity{}) return entity;
    say(std::string(call) + " failed");
    std::_Exit(2);
}

inline int domain(int of_case) {
    constexpr int usual = 77;
    const char* first = std::getenv("FIRST_DOMAIN");
    return (first == nullptr ? usual : std::stoi(first)) + of_case;
}

/// Counts start afresh, but for those of matches.
inline void mark(const std::string& entity) {
    ++state().marks[entity];
    say(entity + " mark");
}

inline numbers seen(const std::string& entity, const std::string& name, const std::vector<pattern>& wanted = {{}},
                    bool before_mark = false) {
    const bool lasts = name == "matched" || name == "unmatched" || name == "incompatible";
    numbers found;
    for (const auto& each : state().events) {
        const bool is_in_time = lasts || (each.marks < state().marks[entity]) == before_mark;
        const auto fits = [&](const pattern& one) { return one.fits(each); };
        if (each.entity == entity && each.name == name && is_in_time && std::any_of(wanted.begin(), wanted.end(), fits))
            found.push_back(each.number);
    }
    return found;
}

inline std::size_t count(const std::string& entity, const std::string& name,
                         const std::vector<pattern>& wanted = {{}}) {
    if (name == "decided") return seen(entity, "matched").size() + seen(entity, "incompatible").size();
    return seen(entity, name, wanted).size();
}

inline bool takes(const std::string& reader) { return state().stalled.count(reader) == 0; }
inline void stall(const std::string& reader) { state().stalled.insert(reader); }
inline void resume(const std::string& reader) { state().stalled.erase(reader); }

/// `look` reads the entity's statuses and samples. It is called whenever the program waits.
inline void watch(const std::string& entity, std::function<void()> look) { state().watchers[entity] = std::move(look); }

inline void poll() {
    for (const auto& each : state().watchers) each.second();
    for (auto& each : state().streams) {
        if (clock::now() < each.due) continue;
        each.due = each.work() ? clock::now() + each.period : clock::time_point::max();
    }
}

inline void take(const std::string& reader) {
    const bool is_stalled = !takes(reader);
    resume(reader);
    poll();
    if (is_stalled) stall(reader);
}

/// `failure` is "timeout", "error" or empty.
inline void note_acknowledgement(const std::string& writer, const std::string& failure) {
    note(writer, failure.empty() ? "acknowledged" : "unacknowledged", failure);
}

inline bool wait(clock::duration limit, const std::function<bool()>& is_over) {
    for (const auto end = clock::now() + limit; poll(), !is_over(); std::this_thread::sleep_for(200us)) {
        if (clock::now() > end) return false;
    }
    return true;
}

inline void pause(clock::duration length) {
    wait(length, [] { return false; });
}

inline long next_number(const std::string& writer) { return ++state().numbers_written[writer]; }

inline void stream(const std::string& writer, long times, clock::duration period, std::function<void()> write) {
    const auto work = [times, write = std::move(write)]() mutable {
        write();
        return --times > 0;
    };
    state().streams.push_back({writer, period, work, {}});
}

inline void stop(const std::string& writer) {
    for (auto& each : state().streams) each.due = each.entity == writer ? clock::time_point::max() : each.due;
}

inline void forget(const std::string& entity) {
    stop(entity);
    state().watchers.erase(entity);
}

/// Gives up once there has been no progress for `limit`. Unless it `is_optional`, that ends the script.
inline void await(const std::string& entity, const std::string& name, std::size_t times, const pattern& wanted,
                  clock::duration limit, bool is_optional = false) {
    for (auto had = count(entity, name, {wanted}); had < times; had = count(entity, name, {wanted})) {
        if (wait(limit, [&] { return count(entity, name, {wanted}) > had; })) continue;
        note(entity, is_optional ? "gave_up" : "timed_out", name);
        if (is_optional) return;
        throw cut_short{};
    }
}

/// `finding` names the way in which it is broken.
inline void expect(bool holds, const std::string& finding, const std::string& promise) {
    say(holds ? "kept: " + promise : "BROKEN " + finding + " : " + promise);
    state().has_broken_a_promise = state().has_broken_a_promise || !holds;
}

inline bool rises(const numbers& taken) {
    return std::adjacent_find(taken.begin(), taken.end(), std::greater_equal<>()) == taken.end();
}
inline bool has_no_gap(const numbers& taken) {
    return taken.empty() || taken.back() - taken.front() < static_cast<long>(taken.size());
}

inline bool is_thinned(const numbers& taken, std::size_t count, long run, long gap) {
    long in_a_row = 1;
    for (std::size_t i = 1; i < std::min(count, taken.size()); ++i) {
        const long missing = taken[i] - taken[i - 1] - 1;
        in_a_row = missing == 0 ? in_a_row + 1 : 1;
        if (in_a_row > run || (missing > 0 && missing < gap)) return false;
    }
    return true;
}

inline void expect_just(const std::string& reader, const numbers& taken, const numbers& wanted,
                        const std::string& promise) {
    const std::set<long> one(taken.begin(), taken.end());
    const std::set<long> other(wanted.begin(), wanted.end());
    const bool has_all = std::includes(one.begin(), one.end(), other.begin(), other.end());
    const bool has_no_other = std::includes(other.begin(), other.end(), one.begin(), one.end());
    const char* kind = has_all == has_no_other ? ".wrong-samples" : has_all ? ".extra-samples" : ".missing-samples";
    expect(taken == wanted, reader + (taken.empty() ? ".no-samples" : kind), promise);
}

inline bool exists(const std::string& file) { return std::ifstream(file).good(); }
inline void touch(const std::string& file) { std::ofstream{file}.flush(); }

/// Returns when every program has come to `point`, or to its end.
inline void meet(const std::string& point, const std::string& or_beyond) {
    touch(state().role + "." + point);
    const auto has_come = [&](const std::string& role) {
        return exists(role + "." + point) || exists(role + "." + or_beyond) || exists(role + ".gone");
    };
    if (wait(120s, [&] { return std::all_of(state().roles.begin(), state().roles.end(), has_come); })) return;
    say("another program is stuck");
    std::_Exit(2);
}

/// Ends a round of the script.
inline void sync() {
    meet(std::to_string(++state().round), "played");
    if (exists("cut-short")) throw cut_short{};
}

[[noreturn]] inline void die() {
    say(state().role + " kills itself");
    touch(state().role + ".killed");
    std::raise(SIGKILL);
    std::abort();
}

/// `arguments` are this program's role, and then all the roles.
[[noreturn]] inline void run(const std::vector<std::string>& arguments, void (*script)(), void (*checks)()) {
    if (arguments.size() < 2) {
        say("start this through run.sh");
        std::_Exit(2);
    }
    state().role = arguments.front();
    state().roles.assign(arguments.begin() + 1, arguments.end());
    try {
        script();
    } catch (const cut_short&) {
        touch("cut-short");
    }
    meet("played", "played");
    state().streams.clear();
    pause(100ms);
    checks();
    for (const auto& each : state().events) {
        if (each.name == "timed_out" && !state().has_broken_a_promise)
            expect(false, each.entity + ".timed-out", "every wait ends in time");
    }
    state().watchers.clear();
    meet("checked", "checked");
    std::_Exit(0);
}

}  // namespace steps
