#include <algorithm>
#include <boost/locale/encoding_utf.hpp>
#include <span>

#include "circuits/types/values/value_json.hpp"
#include "client/drivers/runtime/binding/value_walks.hpp"
#include "client/drivers/runtime/binding/walker_of.hpp"

namespace iop {
namespace {

constexpr std::int64_t shortest_run = 4;

class loading_walk : public iop_walker {
  public:
    explicit loading_walk(bool folds_runs) : iop_walker(walker_of<loading_walk>(false)), folds_runs_(folds_runs) {}

    void on_member(const char* name) { places_.push_back({name}); }
    void on_item() { places_.emplace_back(); }

    void on_leave() {
        const auto* name = places_.back().name;
        auto value = take();
        auto& owner = places_.back();
        if (name != nullptr) return void(owner.value[name] = std::move(value));
        if (owner.repeats == 0 || !folds_runs_ || value != owner.repeated) {
            end_run(owner);
            owner.repeated = std::move(value);
        }
        ++owner.repeats;
    }

    /// Ends the current place. One at which nothing was found is an empty struct.
    nlohmann::json take() {
        auto& ended = places_.back();
        end_run(ended);
        auto value = ended.value.is_null() && !ended.is_absent ? nlohmann::json::object() : std::move(ended.value);
        places_.pop_back();
        return value;
    }

    std::uint32_t on_items(std::size_t held, std::int64_t /*bound*/, int /*is_array*/) {
        here() = nlohmann::json::array();
        return static_cast<std::uint32_t>(held);
    }

    int on_presence(int held, int /*is_optional*/) {
        places_.back().is_absent = held == 0;
        return held;
    }

    int on_branch(std::int64_t* native, const iop_label* first, std::size_t count, int fallback) {
        const std::span labels(first, count);
        const auto found = std::ranges::find(labels, *native, &iop_label::native);
        if (found == labels.end()) {
            here()[discriminator_name] = *native;
            return fallback;
        }
        if (found != std::ranges::find(labels, found->branch, &iop_label::branch))
            here()[discriminator_name] = found->declared;
        return found->branch;
    }

    std::int64_t on_enumerator(std::int64_t held, const iop_label* first, std::size_t count) {
        const std::span labels(first, count);
        const auto found = std::ranges::find(labels, held, &iop_label::native);
        here() = found == labels.end() ? held : found->declared;
        // Where the compiler has given other values, this one must not pass for the enumerator that was declared with
        // it.
        if (found == labels.end() && std::ranges::count(labels, held, &iop_label::declared) > 0)
            here() = std::to_string(held) + ", which is no enumerator in the generated code";
        return held;
    }

    int on_boolean(int held) {
        here() = held != 0;
        return held;
    }

    std::int64_t on_integer(std::int64_t held, int bits, int is_signed) {
        // A char may be signed.
        const auto magnitude = bits == 8 ? static_cast<std::uint8_t>(held) : static_cast<std::uint64_t>(held);
        here() = is_signed != 0 ? nlohmann::json(held) : nlohmann::json(magnitude);
        return held;
    }

    long double on_real(long double held, std::size_t size) {
        here() = real_json(held, size == sizeof(float)    ? type_kind::float_
                                 : size == sizeof(double) ? type_kind::double_
                                                          : type_kind::long_double);
        return held;
    }

    const char* on_text(const char* held, std::int64_t /*bound*/) {
        here() = held == nullptr ? "" : held;
        return nullptr;
    }

    const wchar_t* on_wide_text(const wchar_t* held, std::int64_t /*bound*/) {
        here() = boost::locale::conv::utf_to_utf<char>(held == nullptr ? L"" : held);
        return nullptr;
    }

  private:
    struct place {
        /// Null for an element.
        const char* name = nullptr;
        nlohmann::json value;
        bool is_absent = false;
        /// In a list: its last element so far, and how often in a row that has come.
        nlohmann::json repeated;
        std::int64_t repeats = 0;
    };

    nlohmann::json& here() { return places_.back().value; }

    static void end_run(place& list) {
        if (list.repeats >= shortest_run) {
            list.value.push_back(run_json(list.repeats, std::move(list.repeated)));
        } else if (list.repeats > 0) {
            list.value.insert(list.value.end(), static_cast<std::size_t>(list.repeats), list.repeated);
        }
        list.repeats = 0;
    }

    bool folds_runs_;
    std::vector<place> places_ = std::vector<place>(1);
};

}  // namespace

std::string load_values(const iop_bound_type& type, void* sample, bool folds_runs) {
    loading_walk walk(folds_runs);
    type.walk(&walk, sample);
    return dump_json(walk.take());
}

}  // namespace iop
