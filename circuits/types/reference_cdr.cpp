#include "circuits/types/reference_cdr.hpp"

#include <fmt/core.h>

#include "circuits/types/cursor.hpp"
#include "circuits/types/values/value_json.hpp"

namespace iop {
namespace {

using nlohmann::json;

constexpr std::size_t encapsulation_size = 4;

class cdr_reader {
  public:
    struct uncertain : std::exception {};

    cdr_reader(const own_type& whole, std::string_view payload, cdr_options options)
        : whole_(whole),
          options_(options),
          is_xcdr2_(encoding_of(payload) == "xcdr2"),
          bytes_(payload.substr(encapsulation_size), (payload[1] & 1) != 0) {}

    /// Fills `target` as it goes, and leaves `path` at the member at which it throws.
    void read(const type_ref& declared, json& target) {
        using enum type_kind;
        if (++values_read_ > most_values || path.size() > longest_path) throw uncertain();
        const auto& type = whole_.resolved(declared);
        switch (type.kind) {
            case named: return read_named(*whole_.find(type.name), target);
            case sequence:
            case array: return read_list(type, target, true);
            case string: target = read_string(); return;
            case float_: target = real_json(number<float>()); return;
            case double_: target = real_json(number<double>()); return;
            case boolean: target = number<std::uint8_t>() != 0; return;
            case wchar:
            case wstring:
            case long_double:
            case map: throw uncertain();
            default: target = read_integer(*range_of(type.kind));
        }
    }

    std::string path;

  private:
    static constexpr std::size_t most_values = 200'000;
    static constexpr std::size_t longest_path = 400;

    void require_bytes() const {
        if (bytes_.is_short()) throw input_error("the bytes end");
    }

    template <class Number>
    Number number() {
        bytes_.align(std::min<std::size_t>(sizeof(Number), is_xcdr2_ ? 4 : 8));
        const auto value = bytes_.read<Number>();
        require_bytes();
        return value;
    }

    json read_integer(integer_range range) {
        if (range.bits <= 8) return range.is_signed ? json(number<std::int8_t>()) : json(number<std::uint8_t>());
        if (range.bits <= 16) return range.is_signed ? json(number<std::int16_t>()) : json(number<std::uint16_t>());
        if (range.bits <= 32) return range.is_signed ? json(number<std::int32_t>()) : json(number<std::uint32_t>());
        return range.is_signed ? json(number<std::int64_t>()) : json(number<std::uint64_t>());
    }

    std::string read_string() {
        const auto text = bytes_.take(number<std::uint32_t>());
        require_bytes();
        if (!text.ends_with('\0')) throw input_error("a string lacks its NUL");
        return std::string(text.substr(0, text.size() - 1));
    }

    void within(const std::string& step, auto work) {
        const auto length = path.size();
        path += path.empty() || step.starts_with('[') ? step : "." + step;
        work();
        path.resize(length);
    }

    /// Reads what stands behind a length, and passes over what `work` leaves of it.
    void delimited(std::size_t length, auto work) {
        if (length > bytes_.left()) throw input_error("a length goes beyond the end");
        const auto end = bytes_.position() + length;
        work(end);
        if (bytes_.position() > end) throw input_error("the bytes go beyond their stated length");
        bytes_.take(end - bytes_.position());
    }

    bool has_dheader(const type_ref& list) const {
        const auto* element = &whole_.resolved(list.of.front());
        while (list.kind == type_kind::array && element->kind == type_kind::array)
            element = &whole_.resolved(element->of.front());
        const auto* declared = whole_.declaration_of(*element);
        if (declared != nullptr && declared->kind != declared_kind::struct_ && declared->kind != declared_kind::union_)
            throw uncertain();
        return element->kind >= type_kind::string;
    }

    void read_list(const type_ref& type, json& target, bool is_outermost) {
        const auto read_elements = [&](std::size_t /*end*/) {
            const std::int64_t length = type.kind == type_kind::array ? type.bound : number<std::uint32_t>();
            const auto& element = whole_.resolved(type.of.front());
            const bool is_dimension = type.kind == type_kind::array && element.kind == type_kind::array;
            target = json::array();
            for (std::int64_t index = 0; index < length; ++index) {
                within(fmt::format("[{}]", index), [&] {
                    auto& added = target.emplace_back();
                    is_dimension ? read_list(element, added, false) : read(element, added);
                });
            }
        };
        is_xcdr2_&& is_outermost&& has_dheader(type) ? delimited(number<std::uint32_t>(), read_elements)
                                                     : read_elements(0);
    }

    void read_named(const type_declaration& declared, json& target) {
        if (declared.kind == declared_kind::bitset) throw uncertain();
        if (declared.kind == declared_kind::enum_ || declared.kind == declared_kind::bitmask) {
            target = read_integer({static_cast<int>(declared.bit_bound), declared.kind == declared_kind::enum_});
            return;
        }
        const auto extensibility =
            declared.extensibility == extensibility_kind::unstated ? options_.unstated : declared.extensibility;
        const bool is_mutable = extensibility == extensibility_kind::mutable_;
        if (is_mutable && (!is_xcdr2_ || declared.kind == declared_kind::union_)) throw uncertain();
        target = json::object();
        const auto read_all = [&](std::size_t end) {
            if (declared.kind == declared_kind::union_) return read_union(declared, target);
            if (is_mutable) return read_by_id(declared, target, end);
            for (const auto* each :
                 options_.is_key ? whole_.keys_of(declared, !path.empty()) : whole_.members_of(declared))
                within(each->name, [&] { read_member(*each, target[each->name]); });
        };
        is_xcdr2_&& extensibility != extensibility_kind::final_ ? delimited(number<std::uint32_t>(), read_all)
                                                                : read_all(0);
    }

    void read_member(const type_member& member, json& target) {
        if (member.optional && !is_xcdr2_) throw uncertain();
        if (!member.optional || number<std::uint8_t>() != 0) read(member.type, target);
    }

    void read_union(const type_declaration& declared, json& target) {
        json spelt;
        read(declared.type, spelt);
        const auto label = spelt.is_boolean() ? std::int64_t{spelt.get<bool>()} : spelt.get<std::int64_t>();
        auto branch = std::ranges::find_if(
            declared.parts, [&](const type_member& each) { return std::ranges::count(each.labels, label) > 0; });
        if (branch == declared.parts.end()) branch = std::ranges::find(declared.parts, true, &type_member::is_default);
        target[discriminator_name] = label;
        if (branch != declared.parts.end()) within(branch->name, [&] { read(branch->type, target[branch->name]); });
    }

    void read_by_id(const type_declaration& declared, json& target, std::size_t end) {
        std::map<std::int64_t, const type_member*> members;
        std::int64_t id = -1;
        for (const auto* each : whole_.members_of(declared)) {
            if (declared.hashes_ids || !each->hashid.empty()) throw uncertain();
            members[id = each->id.value_or(id + 1)] = each;
            if (each->optional) target[each->name] = nullptr;
        }
        for (bytes_.align(4); bytes_.position() < end; bytes_.align(4)) {
            const auto header = number<std::uint32_t>();
            const auto found = members.find(header & 0x0fff'ffffU);
            if (found == members.end())
                throw input_error(fmt::format("no member has the id {}", header & 0x0fff'ffffU));
            within(found->second->name, [&] {
                delimited(member_length(header >> 28U & 7U),
                          [&](std::size_t) { read(found->second->type, target[found->second->name]); });
            });
            if (bytes_.position() + 4 > end) break;
        }
    }

    /// From the code 5 on, the member's own first word tells its length.
    std::size_t member_length(unsigned code) {
        if (code < 4) return 1U << code;
        if (code == 4) return number<std::uint32_t>();
        return 4 + cursor(bytes_).read<std::uint32_t>() * std::array<std::size_t, 3>{1, 4, 8}.at(code - 5);
    }

    const own_type& whole_;
    cdr_options options_;
    bool is_xcdr2_;
    cursor bytes_;
    std::size_t values_read_ = 0;
};

}  // namespace

std::string encoding_of(std::string_view payload) {
    if (payload.size() < encapsulation_size) return "";
    // Libraries number XCDR2 from 6, as RTPS 2.5 does, and not from 0x10, as XTypes 1.3 did.
    const auto id = cursor(payload, false).read<std::uint16_t>();
    return id < 4 ? "xcdr1" : (id >= 6 && id < 12) || (id >= 0x10 && id < 0x16) ? "xcdr2" : "";
}

cdr_reading read_cdr(const own_type& type, std::string_view payload, cdr_options options) {
    if (encoding_of(payload).empty()) return {"{}", "an unknown encapsulation"};
    cdr_reader reader(type, payload, options);
    auto values = json::object();
    cdr_reading result;
    try {
        reader.read(type.reference(), values);
    } catch (const input_error& cause) {
        result.defect = fmt::format("{}, where {}", reader.path.empty() ? "its start" : reader.path, cause.what());
    } catch (const cdr_reader::uncertain&) {
        result.is_certain = false;
    }
    result.values = dump_json(values);
    return result;
}

}  // namespace iop
