#include "circuits/types/values/value_making.hpp"

#include <algorithm>
#include <limits>
#include <random>

#include "circuits/types/values/value_fitting.hpp"
#include "circuits/types/values/value_json.hpp"

namespace iop {
namespace {

using nlohmann::json;

/// Beyond these a sample gets only what its type demands, so that no type makes one too large to send or to record.
constexpr std::int64_t node_budget = 3000;
constexpr std::int64_t scalar_budget = 1'000'000;
constexpr std::int64_t letter_budget = 200'000;
/// A longer list has this many elements of their own at each end, and one run between them.
constexpr std::int64_t distinct_at_each_end = 8;

class value_maker {
  public:
    value_maker(const own_type& whole, std::uint64_t seed) : whole_(whole), random_(seed) {}

    made_values sample(value_flavour flavour) {
        nodes_ = scalars_ = letters_ = 0;
        auto text = dump_json(make(whole_.reference(), flavour));
        return {std::move(text), scalars_};
    }

    /// How often each union has been made. Its choices take turns.
    std::map<std::string, std::size_t> turns;

  private:
    using enum value_flavour;

    [[nodiscard]] bool must_stay_small() const { return recursions_ > 1 || nodes_ > node_budget; }
    std::int64_t random_below(std::int64_t end) {
        return static_cast<std::int64_t>(random_() % static_cast<std::uint64_t>(end));
    }

    json make(const type_ref& declared, value_flavour flavour) {
        ++nodes_;
        const auto& type = whole_.resolved(declared);
        if (type.kind == type_kind::named) return make_named(*whole_.find(type.name), flavour);
        if (!type.of.empty()) return type.kind == type_kind::map ? make_map(type, flavour) : make_list(type, flavour);
        ++scalars_;
        switch (type.kind) {
            case type_kind::string:
            case type_kind::wstring: return make_text(type, flavour);
            case type_kind::float_: return make_real<float>(flavour);
            case type_kind::double_: return make_real<double>(flavour);
            // Its range differs between processors.
            case type_kind::long_double: return real_json(flavour == empty ? 0 : (random_below(2001) - 1000) / 8.0L);
            case type_kind::boolean: return make_integer({1}, flavour) != 0;
            default: return make_integer(*range_of(type.kind), flavour);
        }
    }

    json make_integer(integer_range range, value_flavour flavour) {
        if (flavour == empty) return 0;
        if (flavour == lowest) return range.lowest();
        const auto magnitude = flavour == highest ? range.highest() : random_() & range.highest();
        if (flavour != highest && range.is_signed && random_below(2) == 0) return -static_cast<std::int64_t>(magnitude);
        return magnitude;
    }

    template <class Real>
    json make_real(value_flavour flavour) {
        using limits = std::numeric_limits<Real>;
        const std::array odd{limits::quiet_NaN(), limits::infinity(), -limits::infinity(), -Real{0},
                             limits::denorm_min()};
        switch (flavour) {
            case value_flavour::empty: return real_json(Real{0});
            case value_flavour::lowest: return real_json(limits::lowest());
            case value_flavour::highest: return real_json(limits::max());
            case value_flavour::odd_reals: return real_json(odd.at(odd_reals_made_++ % odd.size()));
            default: return real_json(static_cast<Real>(random_below(2'000'001) - 1'000'000) / 997);
        }
    }

    json make_text(const type_ref& type, value_flavour flavour) {
        // Seven characters of one to three bytes, which take one unit each in UTF-16 too.
        constexpr std::string_view awkward = "\u00ff\u20ac\"\\<& ";
        if (flavour == empty || flavour == lowest) return "";
        if (flavour == highest && (type.bound == 0 || type.bound >= std::ssize(awkward))) return awkward;
        auto length = 3 + random_below(8);
        if (flavour == full && type.bound > 0) length = std::max(length, letter_budget - letters_);
        std::string text(static_cast<std::size_t>(type.bound > 0 ? std::min(length, type.bound) : length), ' ');
        for (auto& each : text) each = static_cast<char>('a' + random_below(26));
        letters_ += std::ssize(text);
        scalars_ += std::ssize(text) / 8;
        return text;
    }

    std::int64_t length_for(const type_ref& type, value_flavour flavour) {
        if (type.kind == type_kind::array) return type.bound;
        if (flavour == empty || recursions_ > 1) return 0;
        if (flavour == full && type.bound > 0) return type.bound;
        return must_stay_small() ? 0 : std::min(1 + random_below(3), type.bound > 0 ? type.bound : 3);
    }

    json make_list(const type_ref& type, value_flavour flavour) {
        auto list = json::array();
        const auto length = length_for(type, flavour);
        for (std::int64_t made = 0; made < length;) {
            const auto before = scalars_;
            auto element = make(type.of.front(), flavour == full && made > 0 ? random : flavour);
            const auto size = std::max<std::int64_t>(scalars_ - before, 1);
            // Only numbers are cheap enough to be told apart at both ends.
            const auto at_each_end = size == 1 && !must_stay_small() ? distinct_at_each_end : 1;
            auto count = made < at_each_end
                             ? 1
                             : std::max<std::int64_t>(length - made - (must_stay_small() ? 0 : at_each_end), 1);
            const auto affordable = std::max<std::int64_t>((scalar_budget - scalars_) / size, 1);
            const bool is_cut = type.kind == type_kind::sequence && count > affordable;
            if (is_cut) count = affordable;
            scalars_ += size * (count - 1);
            list.push_back(run_json(count, std::move(element)));
            made = is_cut ? length : made + count;
        }
        return list;
    }

    json make_map(const type_ref& type, value_flavour flavour) {
        std::map<json, json> entries;
        const auto length = length_for(type, flavour);
        while (std::ssize(entries) < length && (entries.empty() || !must_stay_small())) {
            const auto own = entries.empty() ? flavour : random;
            auto key = make(type.of.front(), own);
            entries.emplace(std::move(key), make(type.of.back(), own));
        }
        auto list = json::array();
        for (const auto& [key, value] : entries) list.push_back({{"key", key}, {"value", value}});
        return list;
    }

    json make_named(const type_declaration& declared, value_flavour flavour) {
        const auto& members = declared.parts;
        if (declared.kind == declared_kind::enum_) {
            ++scalars_;
            if (flavour == empty || flavour == lowest) return members.front().value;
            return flavour == highest ? members.back().value : members.at(random_() % members.size()).value;
        }
        if (declared.kind == declared_kind::bitmask) {
            ++scalars_;
            std::uint64_t flags = 0;
            for (const auto& each : members) flags |= make_integer({1}, flavour).get<std::uint64_t>() << each.value;
            return flags;
        }
        const int is_recursion = std::ranges::count(entered_, &declared) > 0 ? 1 : 0;
        recursions_ += is_recursion;
        entered_.push_back(&declared);
        auto object =
            declared.kind == declared_kind::union_ ? make_choice(declared, flavour) : make_members(declared, flavour);
        entered_.pop_back();
        recursions_ -= is_recursion;
        return object;
    }

    json make_members(const type_declaration& declared, value_flavour flavour) {
        auto object = json::object();
        for (const auto* each : whole_.members_of(declared)) {
            const bool is_absent = each->optional && (flavour == empty || flavour == absent || must_stay_small());
            object[each->name] = declared.kind == declared_kind::bitset ? make_integer(range_of(*each), flavour)
                                 : is_absent                            ? json()
                                                                        : make(each->type, flavour);
        }
        return object;
    }

    json make_choice(const type_declaration& declared, value_flavour flavour) {
        const auto choices = whole_.choices_of(declared);
        const auto& chosen = flavour == highest ? choices.back() : choices.at(turns[declared.name]++ % choices.size());
        const auto& branch = declared.parts.at(chosen.branch);
        auto object = json::object();
        object[branch.name] = make(branch.type, flavour);
        if (!chosen.is_first) object[discriminator_name] = chosen.label;
        return object;
    }

    const own_type& whole_;
    std::mt19937_64 random_;
    std::vector<const type_declaration*> entered_;
    int recursions_ = 0;
    std::int64_t nodes_ = 0;
    std::int64_t scalars_ = 0;
    std::int64_t letters_ = 0;
    std::size_t odd_reals_made_ = 0;
};

/// The members that hold no further struct.
void list_leaves(const own_type& whole, const type_declaration& owner, const json::json_pointer& place,
                 std::vector<json::json_pointer>& leaves) {
    for (const auto* each : whole.keys_of(owner, !place.empty())) {
        const auto* inner = whole.declaration_of(each->type);
        if (inner != nullptr && inner->kind == declared_kind::struct_ && !each->optional) {
            list_leaves(whole, *inner, place / each->name, leaves);
        } else {
            leaves.push_back(place / each->name);
        }
    }
}

}  // namespace

made_values make_values(const own_type& type, value_flavour flavour, std::uint64_t seed) {
    return value_maker(type, seed).sample(flavour);
}

std::vector<made_values> values_for_every_branch(const own_type& type) {
    constexpr std::size_t most_samples = 200;
    value_maker maker(type, 1);
    const auto lacks_a_turn = [&](const auto& turn) {
        return turn.second < type.choices_of(*type.find(turn.first)).size();
    };
    std::vector<made_values> samples{maker.sample(value_flavour::random)};
    while (samples.size() < most_samples && std::ranges::any_of(maker.turns, lacks_a_turn))
        samples.push_back(maker.sample(value_flavour::random));
    return samples;
}

std::vector<std::string> neighbouring_keys(const own_type& type) {
    constexpr std::size_t most_neighbours = 8;
    constexpr int tries = 16;
    value_maker maker(type, 1);
    const auto next_key = [&] { return parse_json(key_part(type, maker.sample(value_flavour::random).text)); };
    const auto first = next_key();
    std::vector<json::json_pointer> leaves;
    list_leaves(type, type.root(), json::json_pointer(), leaves);
    leaves.resize(std::min(leaves.size(), most_neighbours));
    std::vector keys{dump_json(first)};
    for (const auto& leaf : leaves) {
        auto neighbour = first;
        for (int left = tries; left > 0 && neighbour == first; --left) neighbour[leaf] = next_key()[leaf];
        if (neighbour != first) keys.push_back(dump_json(neighbour));
    }
    return keys;
}

}  // namespace iop
