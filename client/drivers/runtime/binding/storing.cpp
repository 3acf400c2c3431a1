#include <algorithm>
#include <boost/locale/encoding_utf.hpp>
#include <span>

#include "circuits/types/values/value_json.hpp"
#include "client/drivers/runtime/binding/value_walks.hpp"
#include "client/drivers/runtime/binding/walker_of.hpp"

namespace iop {
namespace {

/// Where the values give nothing, and everywhere after a mistake, the sample keeps what it holds.
class storing_walk : public iop_walker {
  public:
    explicit storing_walk(const nlohmann::json& values)
        : iop_walker(walker_of<storing_walk>(true)), places_{{&values}} {}

    void on_member(const char* name) {
        auto& owner = places_.back();
        const auto* inner = attempt(nullptr, [&](const nlohmann::json& value) {
            json_detail::require(value.is_object(), "an object");
            const auto found = value.find(name);
            owner.known.emplace_back(name);
            return found == value.end() ? nullptr : &*found;
        });
        places_.push_back({inner, name});
    }

    void on_item() {
        auto& list = places_.back();
        if (list.run.count == 0) list.run = run_in(list.value->at(list.next_item++));
        --list.run.count;
        places_.push_back({list.run.element});
    }

    void on_leave() {
        attempt(0, [&](const nlohmann::json& value) {
            if (value.is_object()) json_detail::refuse_unknown_members(value, places_.back().known);
            return 0;
        });
        places_.pop_back();
    }

    std::uint32_t on_items(std::size_t /*held*/, std::int64_t bound, int is_array) {
        return attempt(0U, [&](const nlohmann::json& value) {
            json_detail::require(value.is_array(), "an array");
            const auto length = length_of(value);
            json_detail::require(is_array == 0 || length == bound, "an array of the declared length");
            json_detail::require(length <= (bound > 0 ? bound : 16 << 20), "a list within its bound");
            return static_cast<std::uint32_t>(length);
        });
    }

    int on_presence(int /*held*/, int is_optional) {
        return is_optional == 0 ? 1 : attempt(0, [](const nlohmann::json& value) { return value.is_null() ? 0 : 1; });
    }

    int on_branch(std::int64_t* native, const iop_label* first, std::size_t count, int fallback) {
        const std::span labels(first, count);
        return attempt(-1, [&](const nlohmann::json& value) {
            const bool has_label = value.contains(discriminator_name);
            json_detail::require(value.is_object() && value.size() == (has_label ? 2 : 1), "an object with one member");
            const auto named =
                std::ranges::find_if(labels, [&](const iop_label& each) { return value.contains(each.branch_name); });
            json_detail::require(named != labels.end(), "one of the union's branches");
            places_.back().known.emplace_back(discriminator_name);
            const auto declared = has_label ? integer_in(value[discriminator_name], {64, true}) : named->declared;
            const auto chosen = std::ranges::find(labels, declared, &iop_label::declared);
            json_detail::require(named->branch == (chosen == labels.end() ? fallback : chosen->branch),
                                 "a _d that selects the branch");
            *native = chosen == labels.end() ? declared : chosen->native;
            return named->branch;
        });
    }

    std::int64_t on_enumerator(std::int64_t held, const iop_label* first, std::size_t count) {
        const std::span labels(first, count);
        return attempt(held, [&](const nlohmann::json& value) {
            const auto declared = integer_in(value, {33, true});
            const auto found = std::ranges::find(labels, declared, &iop_label::declared);
            return found == labels.end() ? declared : found->native;
        });
    }

    int on_boolean(int held) {
        return attempt(held, [](const nlohmann::json& value) {
            json_detail::require(value.is_boolean(), "true or false");
            return value.get<bool>() ? 1 : 0;
        });
    }

    std::int64_t on_integer(std::int64_t held, int bits, int is_signed) {
        return attempt(held, [&](const nlohmann::json& value) { return integer_in(value, {bits, is_signed != 0}); });
    }

    long double on_real(long double held, std::size_t /*size*/) { return attempt(held, real_in); }

    const char* on_text(const char* /*held*/, std::int64_t bound) {
        return attempt(nullptr, [&](const nlohmann::json& value) { return within(bound, text_in(value)); });
    }

    const wchar_t* on_wide_text(const wchar_t* /*held*/, std::int64_t bound) {
        return attempt(nullptr, [&](const nlohmann::json& value) {
            return within(bound, wide_ = boost::locale::conv::utf_to_utf<wchar_t>(text_in(value)));
        });
    }

    std::string mistake;

  private:
    struct place {
        /// Null where none is given.
        const nlohmann::json* value = nullptr;
        const char* name = nullptr;
        std::vector<std::string> known;
        std::size_t next_item = 0;
        element_run run{0};
    };

    static const std::string& text_in(const nlohmann::json& value) {
        json_detail::require(value.is_string(), "a string");
        return value.get_ref<const std::string&>();
    }

    template <class Letter>
    static const Letter* within(std::int64_t bound, const std::basic_string<Letter>& letters) {
        json_detail::require((bound == 0 || std::ssize(letters) <= bound) && letters.find(Letter{}) == letters.npos,
                             "a string within its bound");
        return letters.c_str();
    }

    /// No exception may pass through generated C.
    template <class Work>
    std::invoke_result_t<Work, const nlohmann::json&> attempt(
        std::invoke_result_t<Work, const nlohmann::json&> otherwise, Work work) {
        if (places_.back().value == nullptr || !mistake.empty()) return otherwise;
        try {
            return work(*places_.back().value);
        } catch (const input_error& cause) {
            for (const auto& each : places_) mistake += each.name == nullptr ? "" : std::string(each.name) + ": ";
            mistake += cause.what();
            return otherwise;
        }
    }

    std::vector<place> places_;
    std::wstring wide_;
};

}  // namespace

void store_values(const iop_bound_type& type, const std::string& values, void* sample) {
    const auto parsed = parse_json(values);
    storing_walk walk(parsed);
    type.walk(&walk, sample);
    walk.on_leave();
    if (!walk.mistake.empty()) throw input_error(walk.mistake);
}

}  // namespace iop
