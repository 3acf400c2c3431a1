#include "circuits/types/reading/idl_reader.hpp"

#include <fmt/core.h>

#include <cmath>

#include "circuits/types/reading/idl_annotations.hpp"

namespace iop::idl {
namespace {

constexpr std::size_t max_mistakes_per_file = 200;

std::string name_in(const node& owner) { return identifier_in(child<name>(owner)->string_view()); }
const node& type_in(const node& owner) { return *child<template_type, words, scoped_name>(owner); }

/// Turns the items of one file into declarations.
class builder {
  public:
    builder(scope& names, type_library& library) : names_(names), library_(library) {}

    void add(const node& item) {
        const auto* part = child<module_start, module_end, keylist, skipped, struct_, union_, enum_, bitmask, bitset,
                                 typedef_, const_>(item);
        if (part == nullptr) return;
        names_.look_at(*part);
        spoilt_.clear();
        try {
            add(*part, annotation_set({&item, part}, names_, library_));
        } catch (const input_error& cause) {
            spoil(spoilt_, cause.what());
        }
    }

    void spoil(const std::string& scoped, const std::string& cause) {
        if (!scoped.empty()) names_.add_type(scoped);
        library_.add_mistake(scoped, names_.place(), cause);
        ++mistakes;
    }

    /// Only now, because a keylist changes a struct that has been read.
    void finish() {
        for (auto& each : read_) {
            const auto place = each.place;
            try {
                library_.add(std::move(each));
            } catch (const input_error& cause) {
                library_.add_mistake("", place, cause.what());
            }
        }
    }

    std::size_t mistakes = 0;

  private:
    /// What a module's annotations give the types in it.
    struct module_defaults {
        bool nested = false;
        bool hashes_ids = false;
    };

    void add(const node& part, const annotation_set& notes) {
        names_.look_at(part);
        if (part.is_type<module_start>()) {
            names_.enter(name_in(part));
            modules_.push_back(modules_.back());
            modules_.back() = {
                notes.flag("default_nested").value_or(notes.flag("nested").value_or(modules_.back().nested)),
                notes.hashes_ids(modules_.back().hashes_ids)};
        } else if (part.is_type<module_end>()) {
            if (!names_.leave()) throw input_error("this '}' closes nothing");
            modules_.pop_back();
        } else if (part.is_type<skipped>()) {
            const auto spelt = part.string_view();
            library_.warn(names_.place(), fmt::format("'{:.60}' is skipped, as it is no data type",
                                                      trim(spelt.substr(0, spelt.find_first_of("{;:\n")))));
        } else if (part.is_type<const_>()) {
            names_.add_constant(names_.qualified(name_in(part)), names_.value_of(*child<expression>(part)));
        } else if (part.is_type<keylist>()) {
            add_keylist(part);
        } else if (part.is_type<typedef_>()) {
            add_typedefs(part, notes);
        } else {
            add_constructed(part, notes);
        }
    }

    void keep(type_declaration declared, const preprocessed_idl::line& line, bool is_topic = false) {
        names_.add_type(declared.name);
        positions_.emplace(declared.name, read_.size());
        read_.push_back({.declared = std::move(declared),
                         .place = line.place,
                         .is_named = !line.is_included,
                         .is_topic = is_topic});
    }

    type_declaration* declared_here(const std::string& scoped) {
        return positions_.contains(scoped) ? &read_[positions_.at(scoped)].declared : nullptr;
    }

    void add_typedefs(const node& part, const annotation_set& notes) {
        const auto* inner = child<struct_, union_, enum_, bitmask, bitset>(part);
        if (inner != nullptr) add_constructed(*inner, notes);
        for (const auto* each : children<declarator>(part)) {
            spoilt_ = names_.qualified(name_in(*each));
            const auto type = names_.type_of(inner != nullptr ? *child<name>(*inner) : type_in(part), *each);
            names_.look_at(*each);
            if (type.name != spoilt_)
                keep({.kind = declared_kind::typedef_, .name = spoilt_, .type = type}, names_.line());
        }
    }

    void add_constructed(const node& part, const annotation_set& notes) {
        const auto& line = names_.line();
        type_declaration declared{.name = spoilt_ = names_.qualified(name_in(part))};
        names_.add_type(declared.name);
        if (child<forward>(part) != nullptr) return;
        declared.extensibility = notes.extensibility();
        if (const auto* parent = child<base>(part)) declared.base = base_named(*parent);
        if (part.is_type<struct_>() || part.is_type<union_>()) {
            declared.hashes_ids = notes.hashes_ids(modules_.back().hashes_ids);
            declared.nested = !notes.has("topic") && notes.flag("nested").value_or(modules_.back().nested);
            for (const auto* each : children<member>(part)) add_members(*each, {each}, declared);
            if (part.is_type<union_>()) add_branches(part, declared);
            if (part.is_type<union_>() && notes.has("topic"))
                library_.warn(line.place, declared.name + " is not tried as a topic, as it is no struct");
        } else if (part.is_type<bitset>()) {
            add_bitfields(part, declared);
        } else {
            declared.kind = part.is_type<enum_>() ? declared_kind::enum_ : declared_kind::bitmask;
            declared.bit_bound = notes.integer("bit_bound").value_or(declared.bit_bound);
            add_literals(part, declared);
        }
        keep(std::move(declared), line, notes.has("topic") && notes.word("topic") != "false");
    }

    std::string base_named(const node& spelt) {
        auto scoped = names_.type_name(spelt);
        for (auto left = max_type_depth; left > 0; --left) {
            const auto* alias = declared_here(scoped);
            if (alias != nullptr && alias->kind == declared_kind::typedef_ && !alias->type.name.empty())
                scoped = alias->type.name;
        }
        return scoped;
    }

    void add_members(const node& line, const std::vector<const node*>& annotated, type_declaration& owner) {
        const annotation_set notes(annotated, names_, library_);
        if (notes.flag("non_serialized") == true) return;
        for (const auto* each : children<declarator>(line)) {
            type_member added{name_in(*each), names_.type_of(type_in(line), *each)};
            notes.apply_to(added);
            names_.look_at(*each);
            if (owner.parts.size() == max_members)
                throw input_error(fmt::format("a type has at most {} members", max_members));
            if (std::ranges::count(owner.parts, added.name, &type_member::name) > 0)
                throw input_error(fmt::format("two members are called '{:.200}'", added.name));
            owner.parts.push_back(std::move(added));
        }
    }

    void add_branches(const node& part, type_declaration& owner) {
        owner.kind = declared_kind::union_;
        owner.type = names_.type_of(type_in(part));
        for (const auto* each : children<branch>(part)) {
            const auto before = owner.parts.size();
            add_members(*child<member>(*each), {each, child<member>(*each)}, owner);
            if (owner.parts.size() != before + 1) throw input_error("a branch has one member");
            auto& added = owner.parts.back();
            added.is_default = child<default_label>(*each) != nullptr;
            for (const auto* label : children<expression>(*each))
                added.labels.push_back(names_.value_of(*label).integer());
        }
    }

    void add_literals(const node& part, type_declaration& owner) {
        std::int64_t next = 0;
        for (const auto* each : children<literal>(part)) {
            const annotation_set notes({each}, names_, library_);
            const auto* given = child<expression>(*each);
            next = given != nullptr
                       ? names_.value_of(*given).integer()
                       : notes.integer(owner.kind == declared_kind::enum_ ? "value" : "position").value_or(next);
            if (next > UINT32_MAX) throw input_error("a value does not fit in 32 bits");
            const auto& added = owner.parts.emplace_back(type_member{.name = name_in(*each), .value = next++});
            const auto value = static_cast<long double>(added.value);
            const constant meaning{
                .number = owner.kind == declared_kind::enum_ ? value : std::exp2(std::clamp(value, 0.0L, 63.0L))};
            names_.add_constant(names_.qualified(added.name), meaning);
            names_.add_constant(owner.name + "::" + added.name, meaning);
        }
    }

    void add_bitfields(const node& part, type_declaration& owner) {
        using enum type_kind;
        owner.kind = declared_kind::bitset;
        for (const auto* each : children<bitfield>(part)) {
            const auto& spelt = *child<template_type>(*each);
            const auto arguments = children<template_type, words, bound>(spelt);
            names_.look_at(spelt);
            if (name_in(spelt) != "bitfield" || arguments.size() > 2 || !arguments.front()->is_type<bound>())
                throw input_error("expected bitfield<WIDTH> or bitfield<WIDTH, TYPE>");
            const auto width = names_.value_of(*arguments.front()).integer();
            const auto holder = width == 1    ? boolean
                                : width <= 8  ? octet
                                : width <= 16 ? uint16
                                : width <= 32 ? uint32
                                              : uint64;
            const type_member field{
                .type = arguments.size() == 2 ? names_.type_of(*arguments.back()) : type_ref{holder}, .value = width};
            if (child<name>(*each) == nullptr) owner.parts.push_back(field);
            for (const auto* named : children<name>(*each))
                owner.parts.emplace_back(field).name = identifier_in(named->string_view());
        }
    }

    /// `@key` wins over a keylist, as it does in the vendors' compilers.
    void add_keylist(const node& part) {
        const auto scoped = names_.type_name(*child<scoped_name>(part));
        auto* target = declared_here(scoped);
        if (target == nullptr) return;
        std::set<std::string> listed;
        for (const auto* each : children<key_path>(part)) listed.insert(each->string());
        std::set<std::string> marked;
        for (const auto& each : target->parts) {
            if (each.key) marked.insert(each.name);
        }
        if (!marked.empty()) {
            if (marked != listed)
                library_.warn(names_.place(),
                              fmt::format("the keylist of {} differs from its @key members, which are used", scoped));
            return;
        }
        spoilt_ = scoped;
        for (const auto& path : listed) {
            auto* owner = target;
            for (const auto& step : split(path, '.')) owner = mark_as_key(owner, step);
        }
    }

    /// Returns the member's own declaration, if it has one.
    type_declaration* mark_as_key(type_declaration* owner, const std::string& member_name) {
        if (owner != nullptr) {
            const auto found = std::ranges::find(owner->parts, member_name, &type_member::name);
            if (found != owner->parts.end()) {
                found->key = true;
                return declared_here(found->type.name);
            }
        }
        throw input_error(fmt::format("the keylist names '{:.200}', which is no member", member_name));
    }

    scope& names_;
    type_library& library_;
    std::vector<module_defaults> modules_{{}};
    std::vector<type_library::entry> read_;
    std::map<std::string, std::size_t> positions_;
    /// The type that a mistake in the current item costs.
    std::string spoilt_;
};

std::string syntax_mistake(const input& in) {
    static const std::map<char, std::string> wordings{{';', "';'"}, {'{', "'{'"}, {'}', "'}'"},    {'>', "'>'"},
                                                      {')', "')'"}, {']', "']'"}, {'n', "a name"}, {'t', "a type"}};
    std::vector<std::string> wanted;
    for (const char each : in.expected) {
        if (wordings.contains(each)) wanted.push_back(wordings.at(each));
    }
    const std::string_view rest(in.furthest, in.end());
    const auto found =
        rest.empty() ? "the end of the file" : fmt::format("'{:.40}'", rest.substr(0, rest.find_first_of(" \n")));
    return wanted.empty() ? "unexpected " + found : fmt::format("expected {}, not {}", join(wanted, " or "), found);
}

void read_items(input& in, scope& names, builder& definitions) {
    for (peg::parse<gap>(in); !in.empty(); peg::parse<gap>(in)) {
        if (definitions.mistakes > max_mistakes_per_file)
            throw input_error(fmt::format("after {} mistakes the rest is not read", max_mistakes_per_file));
        if (names.depth() > max_type_depth)
            throw input_error(fmt::format("modules are nested at most {} deep", max_type_depth));
        in.furthest = in.current();
        in.furthest_line = in.line();
        in.expected.clear();
        in.declared.clear();
        names.look_at(in.line());
        if (const auto tree = peg::parse_tree::parse<seq<item>, selector>(in)) {
            definitions.add(*tree);
            continue;
        }
        names.look_at(in.furthest_line);
        definitions.spoil(in.declared.empty() ? "" : names.qualified(identifier_in(in.declared)), syntax_mistake(in));
        peg::parse<rest>(in);
    }
    names.look_at(in.line());
    if (names.depth() > 0 && definitions.mistakes == 0)
        throw input_error("a module is not closed at the end of the file");
}

}  // namespace
}  // namespace iop::idl

void iop::read_idl(const std::filesystem::path& file, const std::string& text,
                   const std::vector<std::filesystem::path>& folders, type_library& library) {
    const auto source = preprocess(file, text, folders, library);
    if (source.lines.empty()) return;
    idl::input in(source.text, "");
    idl::scope names(source);
    idl::builder definitions(names, library);
    try {
        read_items(in, names, definitions);
    } catch (const input_error& cause) {
        library.add_mistake("", names.place(), cause.what());
    }
    definitions.finish();
}
