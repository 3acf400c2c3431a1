#include "circuits/types/assignability.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "circuits/types/idl_printer.hpp"

namespace iop {
namespace {

using objection = std::optional<std::string>;

struct identified_member {
    const type_member* member = nullptr;
    /// A number, or what is hashed for one.
    std::string id;
};

std::vector<identified_member> identified_members(const own_type& whole, const type_declaration& owner) {
    std::vector<identified_member> all;
    std::int64_t next = 0;
    for (const auto* each : whole.members_of(owner)) {
        next = each->id.value_or(next);
        const bool is_hashed = !each->id && (owner.hashes_ids || !each->hashid.empty());
        all.push_back({each, is_hashed ? "the hash of " + (each->hashid.empty() ? each->name : each->hashid)
                                       : std::to_string(next++)});
    }
    return all;
}

/// In each function `to` is the reader's, and `from` the writer's.
class assignment {
  public:
    assignment(const own_type& reader, const own_type& writer, extensibility_kind unstated_is)
        : reader_(reader), writer_(writer), unstated_is_(unstated_is) {}

    objection of_types(const type_ref& declared_to, const type_ref& declared_from, const std::string& path) {
        const auto& to = reader_.resolved(declared_to);
        const auto& from = writer_.resolved(declared_from);
        const auto* named_to = reader_.declaration_of(to);
        const auto* named_from = writer_.declaration_of(from);
        if (to.kind != from.kind || ((to.kind == type_kind::array || must_be_equal_) && to.bound != from.bound) ||
            (named_to != nullptr &&
             (named_to->kind != named_from->kind || named_to->bit_bound != named_from->bit_bound)))
            return fmt::format("{} is {} at the writer and {} at the reader", path, idl_text(from, writer_),
                               idl_text(to, reader_));
        if (named_to != nullptr) return of_declarations(*named_to, *named_from, path);
        for (std::size_t part = 0; part < to.of.size(); ++part) {
            if (auto found = of_inner(to.of[part], from.of[part], path + "[]")) return found;
        }
        return std::nullopt;
    }

  private:
    [[nodiscard]] extensibility_kind extensibility_of(const own_type& whole, const type_declaration& declared) const {
        if (declared.extensibility != extensibility_kind::unstated) return declared.extensibility;
        return declared.base.empty() ? unstated_is_ : extensibility_of(whole, *whole.find(declared.base));
    }

    /// Whether a reader can tell where it ends without knowing all of it.
    [[nodiscard]] bool is_delimited(const type_ref& declared) const {
        const auto& type = writer_.resolved(declared);
        const auto* named = writer_.declaration_of(type);
        if (named == nullptr)
            return std::ranges::all_of(type.of, [&](const type_ref& each) { return is_delimited(each); });
        return (named->kind != declared_kind::struct_ && named->kind != declared_kind::union_) ||
               extensibility_of(writer_, *named) != extensibility_kind::final_;
    }

    /// For what other data may follow with no length before it. That has to be strongly assignable: delimited, or the
    /// same.
    objection of_inner(const type_ref& to, const type_ref& from, const std::string& path) {
        const bool had_to_be_equal = std::exchange(must_be_equal_, must_be_equal_ || !is_delimited(from));
        auto found = of_types(to, from, path);
        must_be_equal_ = had_to_be_equal;
        return found;
    }

    objection of_declarations(const type_declaration& to, const type_declaration& from, const std::string& path) {
        if (!compared_.emplace(&to, &from, must_be_equal_).second || to.kind == declared_kind::bitmask)
            return std::nullopt;
        if (to.kind == declared_kind::bitset)
            return to.parts == from.parts ? objection() : path + " has other bitfields";
        const auto kind = extensibility_of(reader_, to);
        if (kind != extensibility_of(writer_, from))
            return fmt::format("{} is {} at the writer and {} at the reader", path,
                               name_of(extensibility_of(writer_, from)), name_of(kind));
        if (kind == extensibility_kind::final_ && reader_.members_of(to).size() != writer_.members_of(from).size())
            return fmt::format("{} is final, and has {} at the writer and {} at the reader", path,
                               counted(std::ssize(writer_.members_of(from)), "member"), reader_.members_of(to).size());
        if (must_be_equal_ && reader_.members_of(to).size() != writer_.members_of(from).size())
            return path + " is inside a final type, and has other members at the reader";
        if (to.kind == declared_kind::enum_) return of_enums(to, from, kind, path);
        return to.kind == declared_kind::union_ ? of_unions(to, from, kind, path) : of_structs(to, from, kind, path);
    }

    static objection of_enums(const type_declaration& to, const type_declaration& from, extensibility_kind kind,
                              const std::string& path) {
        for (const auto& written : from.parts) {
            const auto by_name = std::ranges::find(to.parts, written.name, &type_member::name);
            if (by_name != std::ranges::find(to.parts, written.value, &type_member::value) ||
                (by_name == to.parts.end() && kind == extensibility_kind::final_))
                return fmt::format("in {}, the reader has no {} with the value {}", path, written.name, written.value);
        }
        return std::nullopt;
    }

    objection of_unions(const type_declaration& to, const type_declaration& from, extensibility_kind kind,
                        const std::string& path) {
        if (auto found = of_types(to.type, from.type, path + "._d")) return found;
        const auto choices = reader_.choices_of(to);
        bool shares_a_label = false;
        for (const auto& written : writer_.choices_of(from)) {
            const auto& branch = from.parts[written.branch];
            const auto same = std::ranges::find(choices, written.label, &union_choice::label);
            if (same == choices.end() && kind != extensibility_kind::final_) continue;
            if (same == choices.end() || to.parts[same->branch].name != branch.name)
                return fmt::format("in {}, the label {} does not select {} at the reader", path, written.label,
                                   branch.name);
            if (auto found = of_types(to.parts[same->branch].type, branch.type, path + "." + branch.name)) return found;
            shares_a_label = true;
        }
        for (const bool reader_has_label : {true, false}) {
            if (auto found = of_default_branch(to, from, reader_has_label, path)) return found;
        }
        return shares_a_label ? objection() : path + " has no label in common";
    }

    /// A label that one end alone has selects the default branch of the other.
    objection of_default_branch(const type_declaration& to, const type_declaration& from, bool reader_has_label,
                                const std::string& path) {
        const auto& others = reader_has_label ? from.parts : to.parts;
        const auto fallback = std::ranges::find(others, true, &type_member::is_default);
        if (fallback == others.end()) return std::nullopt;
        const auto is_shared = [&](std::int64_t label) {
            return std::ranges::any_of(others,
                                       [&](const auto& each) { return std::ranges::count(each.labels, label) > 0; });
        };
        for (const auto& each : reader_has_label ? to.parts : from.parts) {
            if (std::ranges::all_of(each.labels, is_shared)) continue;
            const auto& [read, written] = reader_has_label ? std::tie(each, *fallback) : std::tie(*fallback, each);
            if (auto found = of_types(read.type, written.type, path + "." + written.name)) return found;
        }
        return std::nullopt;
    }

    objection of_structs(const type_declaration& to, const type_declaration& from, extensibility_kind kind,
                         const std::string& path) {
        const auto wanted = identified_members(reader_, to);
        const auto written = identified_members(writer_, from);
        bool shares_a_member = wanted.empty() && written.empty();
        for (std::size_t index = 0; index < written.size(); ++index) {
            const auto& [member, id] = written[index];
            const auto inner = path + "." + member->name;
            const auto same =
                std::ranges::find(wanted, member->name, [](const auto& each) { return each.member->name; });
            const auto in_its_place =
                kind == extensibility_kind::mutable_
                    ? std::ranges::find(wanted, id, &identified_member::id)
                    : wanted.begin() + static_cast<std::ptrdiff_t>(std::min(index, wanted.size()));
            if (same != in_its_place && in_its_place != wanted.end())
                return fmt::format("the reader has {} in place of {}", in_its_place->member->name, inner);
            if (same != in_its_place || (same != wanted.end() && same->id != id))
                return inner + " has another place or id at the reader";
            if (same == wanted.end()) {
                if (member->key || (member->must_understand && !member->optional))
                    return "the reader lacks " + inner + ", which it must understand";
                continue;
            }
            if (auto found = of_members(*same->member, *member, kind, inner)) return found;
            shares_a_member = true;
        }
        if (reader_.keys_of(to).size() != writer_.keys_of(from).size())
            return path + " has a further key at the reader";
        return shares_a_member ? objection() : path + " has no member in common";
    }

    objection of_members(const type_member& to, const type_member& from, extensibility_kind kind,
                         const std::string& path) {
        if (to.key != from.key) return path + " is a key at one end alone";
        if (to.optional != from.optional && kind != extensibility_kind::mutable_)
            return path + " is optional at one end alone";
        const auto room = reader_.resolved(to.type).bound;
        const auto needed = writer_.resolved(from.type).bound;
        if (to.key && room > 0 && (needed == 0 || needed > room))
            return "the key " + path + " is shorter at the reader";
        return kind == extensibility_kind::mutable_ ? of_types(to.type, from.type, path)
                                                    : of_inner(to.type, from.type, path);
    }

    const own_type& reader_;
    const own_type& writer_;
    extensibility_kind unstated_is_;
    bool must_be_equal_ = false;
    std::set<std::tuple<const type_declaration*, const type_declaration*, bool>> compared_;
};

void narrow(type_ref& type, const type_ref& declared_other, const own_type& reader) {
    const auto& other = reader.resolved(declared_other);
    if (type.kind != other.kind || type.kind == type_kind::named) return;
    if (type.kind != type_kind::array && other.bound > 0 && (type.bound == 0 || type.bound > other.bound))
        type.bound = other.bound;
    for (std::size_t part = 0; part < type.of.size(); ++part) narrow(type.of[part], other.of[part], reader);
}

}  // namespace

std::optional<std::string> why_unassignable(const own_type& reader, const own_type& writer,
                                            extensibility_kind unstated_is) {
    return assignment(reader, writer, unstated_is).of_types(reader.reference(), writer.reference(), writer.name);
}

own_type narrowed_to(own_type writer, const own_type& reader) {
    for (auto& each : writer.declarations) {
        const auto* other = reader.find(each.name);
        if (other == nullptr || other->kind != each.kind) continue;
        narrow(each.type, other->type, reader);
        const auto is_unknown = [&](const type_member& member) {
            return std::ranges::count(other->parts, member.name, &type_member::name) == 0;
        };
        const bool is_a_choice = each.kind == declared_kind::enum_ || each.kind == declared_kind::union_;
        if (is_a_choice && !std::ranges::all_of(each.parts, is_unknown)) std::erase_if(each.parts, is_unknown);
        for (auto& member : each.parts) {
            const auto same = std::ranges::find(other->parts, member.name, &type_member::name);
            if (same != other->parts.end()) narrow(member.type, same->type, reader);
        }
    }
    return writer;
}

}  // namespace iop
