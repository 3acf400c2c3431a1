#include "circuits/types/idl_printer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
#include <set>

namespace iop {
namespace {

std::string escaped(const std::string& name) {
    static const auto keywords = split(
        "abstract any alias attribute bitfield bitmask bitset boolean case char component connector const consumes "
        "context custom default double exception emits enum eventtype factory FALSE finder fixed float getraises "
        "getter home import in inout interface local long manages map mirrorport module multiple native Object octet "
        "oneway out primarykey private port porttype provides public publishes raises readonly setraises setter "
        "sequence short string struct supports switch TRUE truncatable typedef typeid typename typeprefix unsigned "
        "union uses ValueBase valuetype void wchar wstring int8 uint8 int16 int32 int64 uint16 uint32 uint64",
        ' ');
    // Fast DDS-Gen 2 cannot read a name that starts with "::".
    const auto end = name.find("::");
    const auto first = name.substr(0, end);
    return (std::ranges::count(keywords, first) > 0 ? "_" : "") + first +
           (end == std::string::npos ? "" : "::" + escaped(name.substr(end + 2)));
}

std::string declarator(const type_ref& type, const std::string& name, const own_type& whole) {
    if (type.kind != type_kind::array)
        return idl_text(type, whole) + (name.empty() || name[0] == '[' ? "" : " ") + name;
    return declarator(type.of.front(), fmt::format("{}[{}]", name, type.bound), whole);
}

std::string label_text(std::int64_t label, const type_declaration& choice, const own_type& whole) {
    if (const auto* named = whole.declaration_of(choice.type))
        return escaped(named->scope() + std::ranges::find(named->parts, label, &type_member::value)->name);
    const auto kind = whole.resolved(choice.type).kind;
    if (kind == type_kind::boolean) return label != 0 ? "TRUE" : "FALSE";
    if (kind != type_kind::char_) return std::to_string(label);
    const std::string letter(1, static_cast<char>(label));
    return is_plain_word(letter, "") ? "'" + letter + "'" : fmt::format("'\\{:03o}'", label);
}

std::string member_line(const type_member& member, const type_declaration& owner, const own_type& whole) {
    const auto name = member.name.empty() ? "" : escaped(owner.wire_name(member));
    const auto* separator = &member == &owner.parts.back() ? "" : ",";
    if (owner.kind == declared_kind::bitmask) return fmt::format("@position({}) {}{}", member.value, name, separator);
    if (owner.kind == declared_kind::bitset)
        return fmt::format("bitfield<{}, {}> {};", member.value, idl_text({member.type.kind}, whole), name);
    if (owner.kind == declared_kind::enum_) {
        const auto next = &member == owner.parts.data() ? 0 : (&member - 1)->value + 1;
        return (member.value == next ? "" : fmt::format("@value({}) ", member.value)) + name + separator;
    }
    std::string line;
    if (owner.kind == declared_kind::union_) {
        for (const auto label : member.labels) line += fmt::format("case {}: ", label_text(label, owner, whole));
        if (member.is_default) line += "default: ";
    }
    if (member.key) line += "@key ";
    if (member.optional) line += "@optional ";
    if (member.external) line += "@external ";
    if (member.must_understand) line += "@must_understand ";
    if (member.id) line += fmt::format("@id({}) ", *member.id);
    if (!member.hashid.empty()) line += fmt::format("@hashid(\"{}\") ", member.hashid);
    return line + declarator(member.type, name, whole) + ";";
}

/// Without the modules that the two share, because idlc refuses a base that names an enclosing module.
std::string seen_from(const type_declaration& user, const std::string& name) {
    const auto scope = user.scope();
    const auto shared =
        scope.substr(0, static_cast<std::size_t>(std::ranges::mismatch(scope, name).in1 - scope.begin()));
    const auto last = shared.rfind("::");
    return last == std::string::npos ? name : name.substr(last + 2);
}

std::string definition(const type_declaration& declared, const std::string& name, const own_type& whole) {
    using enum declared_kind;
    if (declared.kind == typedef_) return "typedef " + declarator(declared.type, name, whole);
    std::string text;
    if (declared.extensibility != extensibility_kind::unstated) text += "@" + name_of(declared.extensibility) + " ";
    if (declared.nested) text += "@nested ";
    if (declared.hashes_ids) text += "@autoid(HASH) ";
    if (declared.bit_bound != 32) text += fmt::format("@bit_bound({}) ", declared.bit_bound);
    text += name_of(declared.kind) + " " + name;
    if (!declared.base.empty()) text += " : " + escaped(seen_from(declared, whole.find(declared.base)->wire_name()));
    if (declared.kind == union_) text += " switch (" + idl_text(declared.type, whole) + ")";
    text += " {\n";
    for (const auto& each : declared.parts) text += "  " + member_line(each, declared, whole) + "\n";
    return text + "}";
}

/// `body` gets the name that the type has inside its modules.
std::string in_modules(const std::string& name, const std::function<std::string(const std::string&)>& body) {
    const auto end = name.find("::");
    if (end == std::string::npos) return body(escaped(name)) + ";";
    return fmt::format("module {} {{ {} }};", escaped(name.substr(0, end)), in_modules(name.substr(end + 2), body));
}

}  // namespace

std::string idl_text(const type_ref& type, const own_type& whole) {
    using enum type_kind;
    std::vector<std::string> arguments;
    switch (type.kind) {
        case named: return escaped(whole.find(type.name)->wire_name());
        case array: return declarator(type, "", whole);
        case long_double: return "long double";
        case sequence:
        case map:
            for (const auto& each : type.of) arguments.push_back(idl_text(each, whole));
            [[fallthrough]];
        case string:
        case wstring:
            if (type.bound > 0) arguments.push_back(std::to_string(type.bound));
            break;
        default: break;
    }
    if (arguments.empty()) return name_of(type.kind);
    return fmt::format("{}<{}{}>", name_of(type.kind), join(arguments, ", "),
                       arguments.back().ends_with('>') ? " " : "");
}

std::string print_idl(const own_type& types) {
    std::string text;
    std::set<const type_declaration*> announced;
    for (const auto& each : types.declarations) {
        for (const auto* used : each.references()) {
            const auto* later = used->kind == type_kind::named ? types.find(used->name) : nullptr;
            if (later == nullptr || later < &each || !announced.insert(later).second) continue;
            text += in_modules(later->wire_name(),
                               [&](const std::string& name) { return name_of(later->kind) + " " + name; }) +
                    "\n";
        }
        text +=
            in_modules(each.wire_name(), [&](const std::string& name) { return definition(each, name, types); }) + "\n";
    }
    return text;
}

}  // namespace iop
