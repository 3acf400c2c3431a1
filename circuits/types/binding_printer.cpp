#include "circuits/types/binding_printer.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {
namespace {

std::string in_c(const std::string& name) {
    auto parts = split(name, ':');
    std::erase(parts, "");
    return join(parts, "_");
}

/// The two spellings of a scoped name, as a macro's arguments.
std::string in_c_and_cpp(const std::string& name, std::string_view c_ending = "", std::string_view cpp_ending = "") {
    return fmt::format("{}{}, ::{}{}", in_c(name), c_ending, name, cpp_ending);
}

/// Every name that it makes up starts with `iop_`, so that none hides a user's type.
class binding_printer {
  public:
    binding_printer(const own_type& whole, const std::vector<std::string>& left_out)
        : whole_(whole), left_out_(left_out) {}

    [[nodiscard]] std::ptrdiff_t index_of(const std::string& name) const {
        return whole_.find(name) - whole_.declarations.data();
    }

    [[nodiscard]] std::string announcement(const type_declaration& declared) const {
        if (declared.kind == declared_kind::typedef_ || declared.kind == declared_kind::bitmask) return "";
        const auto index = index_of(declared.name);
        if (declared.kind != declared_kind::enum_) {
            return fmt::format(
                "typedef IOP_NAME({1}) iop_type_{0};\nstatic void iop_walk_{0}(struct iop_walker*, void*);\n", index,
                in_c_and_cpp(declared.wire_name()));
        }
        std::string rows;
        for (const auto& each : declared.parts)
            rows += fmt::format("  {{0, 0, {}LL, {}}},\n", each.value, enumerator(declared, each));
        return fmt::format("static const struct iop_label iop_enum_{}[] = {{\n{}}};\n", index, rows);
    }

    [[nodiscard]] std::string definition(const type_declaration& declared) const {
        std::string body;
        switch (declared.kind) {
            case declared_kind::struct_: body = of_struct(declared); break;
            case declared_kind::union_: body = of_union(declared); break;
            case declared_kind::bitset: body = of_bitset(declared); break;
            default: return "";
        }
        return fmt::format(
            "static void iop_walk_{0}(struct iop_walker* iop_w, void* iop_data) {{\n"
            "iop_type_{0}* iop_x = (iop_type_{0}*) iop_data;\n{1}}}\n",
            index_of(declared.name), body);
    }

  private:
    /// By its name, because a compiler may give it another value than it was declared with.
    static std::string enumerator(const type_declaration& owner, const type_member& which) {
        return fmt::format("(int64_t) IOP_NAME({}, ::{}::{})", in_c(owner.scope() + which.name), owner.name,
                           which.name);
    }

    static std::string within(const std::string& member, const std::string& work) {
        return fmt::format("iop_w->member(iop_w, \"{}\"); {} iop_w->leave(iop_w);\n", member, work);
    }

    static std::string of_integer(const std::string& held, integer_range range) {
        return fmt::format("iop_w->integer(iop_w, (int64_t) {}, {}, {:d})", held, range.bits, range.is_signed);
    }

    [[nodiscard]] std::string of_list(const type_ref& type, const std::string& place, int depth) const {
        const auto index = fmt::format("iop_i{}", depth);
        const auto entries = fmt::format("iop_e{}", depth);
        const auto loop = [&](const std::string& length, const std::string& resize, const std::string& work) {
            return fmt::format(
                "uint32_t iop_n{0} = iop_w->items(iop_w, {1}, {2}, {3:d}); {4} for (uint32_t {5} = 0; {5} < iop_n{0}; "
                "++{5}) "
                "{{ iop_w->item(iop_w); {6} iop_w->leave(iop_w); }}",
                depth, length, type.bound, type.kind == type_kind::array, resize, index, work);
        };
        const auto sequence = [&](const std::string& list, const std::string& work) {
            return loop("IOP_LENGTH(" + list + ")",
                        fmt::format("if (iop_w->is_storing) IOP_RESIZE({}, iop_n{});", list, depth), work);
        };
        const auto at = [&](const std::string& list) { return fmt::format("IOP_AT({}, {})", list, index); };
        if (type.kind == type_kind::sequence) return sequence(place, of_value(type.of.front(), at(place), depth + 1));
        if (type.kind == type_kind::array)
            return loop(std::to_string(type.bound), "",
                        of_value(type.of.front(), fmt::format("{}[{}]", place, index), depth + 1));
        const auto entry = within("key", of_value(type.of.front(), at(entries) + ".first", depth + 1)) +
                           within("value", of_value(type.of.back(), at(entries) + ".second", depth + 1));
        return fmt::format("IOP_ENTRIES({0}, {1}); {2} if (iop_w->is_storing) IOP_SET_ENTRIES({1}, {0});", entries,
                           place, sequence(entries, entry));
    }

    [[nodiscard]] std::string of_named(const type_declaration& declared, const std::string& place) const {
        const auto index = index_of(declared.name);
        if (declared.kind == declared_kind::enum_)
            return fmt::format("IOP_ASSIGN({0}, iop_w->enumerator(iop_w, (int64_t) {0}, iop_enum_{1}, {2}));", place,
                               index, declared.parts.size());
        if (declared.kind == declared_kind::bitmask)
            return fmt::format("IOP_ASSIGN({}, {});", place, of_integer(place, {static_cast<int>(declared.bit_bound)}));
        return fmt::format("iop_walk_{}(iop_w, &{});", index, place);
    }

    [[nodiscard]] std::string of_value(const type_ref& declared, const std::string& place, int depth = 0) const {
        using enum type_kind;
        const auto& type = whole_.resolved(declared);
        const auto* bounded = type.bound > 0 ? "BOUNDED_" : "";
        switch (type.kind) {
            case named: return of_named(*whole_.find(type.name), place);
            case sequence:
            case array:
            case map: return "{ " + of_list(type, place, depth) + " }";
            case string:
                return fmt::format(
                    "{{ const char* iop_t = iop_w->text(iop_w, IOP_TEXT({0}), {1}); if (iop_t) IOP_SET_{2}TEXT({0}, "
                    "iop_t); }}",
                    place, type.bound, bounded);
            case wstring:
                return fmt::format(
                    "{{ const wchar_t* iop_t = iop_w->wide_text(iop_w, IOP_TEXT({0}), {1}); if (iop_t) "
                    "IOP_SET_{2}WIDE_TEXT({0}, iop_t); }}",
                    place, type.bound, bounded);
            case boolean: return fmt::format("{0} = iop_w->boolean(iop_w, {0}) != 0;", place);
            case float_:
            case double_:
            case long_double: return fmt::format("IOP_ASSIGN({0}, iop_w->real(iop_w, {0}, sizeof({0})));", place);
            default: return fmt::format("IOP_ASSIGN({}, {});", place, of_integer(place, *range_of(type.kind)));
        }
    }

    [[nodiscard]] std::string of_member(const type_member& member, const std::string& place) const {
        if (!member.optional && !member.external) return of_value(member.type, place);
        // In C such a string is a pointer already.
        const auto& type = whole_.resolved(member.type);
        const auto* kind =
            (type.kind == type_kind::string || type.kind == type_kind::wstring) && type.bound == 0 ? "_TEXT" : "";
        return fmt::format(
            "if (iop_w->is_present(iop_w, IOP_HAS({0}), {1:d})) {{ if (iop_w->is_storing) IOP_ENGAGE{2}({0}); {3} }}",
            place, member.optional, kind, of_value(member.type, fmt::format("IOP_HELD{}({})", kind, place)));
    }

    [[nodiscard]] std::string of_struct(const type_declaration& declared) const {
        auto body = declared.base.empty()
                        ? ""
                        : fmt::format("iop_walk_{0}(iop_w, IOP_BASE(iop_x, iop_type_{0}));\n", index_of(declared.base));
        for (const auto& each : declared.parts) {
            if (std::ranges::count(left_out_, each.name) == 0)
                body +=
                    within(each.name, of_member(each, fmt::format("IOP_MEMBER(iop_x, {})", declared.wire_name(each))));
        }
        return body;
    }

    [[nodiscard]] std::string of_bitset(const type_declaration& declared) const {
        std::string body;
        for (const auto* each : whole_.members_of(declared)) {
            const auto bits = of_integer(fmt::format("IOP_BITS(iop_x, {})", each->name), range_of(*each));
            body += within(each->name, fmt::format("IOP_SET_BITS(iop_x, {}, {});", each->name, bits));
        }
        return body;
    }

    [[nodiscard]] std::string of_union(const type_declaration& declared) const {
        const auto* named = whole_.declaration_of(declared.type);
        const auto choices = whole_.choices_of(declared);
        std::string labels;
        for (const auto& each : choices) {
            const auto native =
                named != nullptr ? enumerator(*named, *std::ranges::find(named->parts, each.label, &type_member::value))
                                 : fmt::format("(int64_t) (__typeof__(IOP_DISCRIMINATOR(iop_x))) {}LL", each.label);
            labels += fmt::format("  {{\"{}\", {}, {}LL, {}}},\n", declared.parts[each.branch].name, each.branch,
                                  each.label, native);
        }
        std::string branches;
        for (std::size_t index = 0; index < declared.parts.size(); ++index) {
            const auto& each = declared.parts[index];
            branches += fmt::format(
                "case {}: if (iop_w->is_storing) IOP_SELECT(iop_x, {}, iop_d); {}", index, each.name,
                within(each.name, of_member(each, fmt::format("IOP_BRANCH(iop_x, {})", each.name))) + "break;\n");
        }
        const auto fallback = std::ranges::find(declared.parts, true, &type_member::is_default);
        return fmt::format(
            "const struct iop_label iop_labels[] = {{\n{}}};\nint64_t iop_d = (int64_t) IOP_DISCRIMINATOR(iop_x);\n"
            "switch (iop_w->branch(iop_w, &iop_d, iop_labels, {}, {})) {{\n{}}}\n",
            labels, choices.size(), fallback == declared.parts.end() ? -1 : fallback - declared.parts.begin(),
            branches);
    }

    const own_type& whole_;
    const std::vector<std::string>& left_out_;
};

}  // namespace

std::string print_binding(const own_type& types, const std::vector<std::string>& topics,
                          const std::vector<std::string>& left_out) {
    const binding_printer printer(types, left_out);
    std::string text;
    for (const auto& each : types.declarations) text += printer.announcement(each);
    for (const auto& each : types.declarations) text += printer.definition(each);
    std::string list = "#define IOP_TYPES(EACH)";
    for (const auto& each : topics) {
        const auto index = printer.index_of(each);
        text += fmt::format("IOP_SUPPORT(iop_support_{}, {})\n", index,
                            in_c_and_cpp(types.find(each)->wire_name(), "_desc", "PubSubType"));
        list += fmt::format(" \\\n  EACH(iop_type_{0}, \"{1}\", iop_walk_{0}, iop_support_{0})", index, each);
    }
    return text + list + "\n";
}

}  // namespace iop
