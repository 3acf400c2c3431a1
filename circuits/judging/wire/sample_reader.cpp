#include "circuits/judging/wire/sample_reader.hpp"

#include <algorithm>

#include "circuits/judging/wire/key_hash.hpp"
#include "circuits/model/numbered_time.hpp"
#include "circuits/types/built_in_types.hpp"
#include "circuits/types/reference_cdr.hpp"
#include "circuits/types/values/values.hpp"
#include "support/json/json_fields.hpp"

namespace iop {
namespace {

std::optional<own_type> built_in_model(const std::string& name) {
    static const auto all = from_json_text<own_type>(built_in_model_text());
    if (all.find(name) == nullptr) return std::nullopt;
    auto type = all;
    type.name = name;
    // A payload comes last, and the reader's driver has checked its bytes.
    for (auto& each : type.declarations) {
        if (each.name == name && !each.parts.empty() && each.parts.back().name.find("payload") != std::string::npos)
            each.parts.pop_back();
    }
    return type;
}

}  // namespace

sample_reader::sample_reader(const endpoint& writer, const test_case& subject)
    : plan_(writer.spec),
      writes_(subject.steps<action::writing>()),
      type_(plan_.model ? plan_.model : built_in_model(plan_.type)) {
    std::erase_if(writes_, [&](const step* each) { return each->entity != plan_.id; });
}

void sample_reader::read(const change_content& content, wire_sample& target) {
    if (!content.is_key) target.encoding = encoding_of(content.payload);
    if (const auto known = keys_by_hash_.find(content.key_hash); known != keys_by_hash_.end())
        target.key = known->second;
    if (!type_ || content.payload.empty()) return;
    // Compilers differ in what they make of a type with no annotation, and either is right.
    for (const auto unstated : {extensibility_kind::final_, extensibility_kind::appendable}) {
        const auto reading = read_cdr(*type_, content.payload, {content.is_key, unstated});
        identify(reading.values, content, target);
        learn_hashes(reading.values, target.key);
        const auto written = written_as(target);
        const bool is_compared = written && reading.is_certain && content.is_whole && target.status == 0;
        const auto difference = !is_compared              ? ""
                                : !reading.defect.empty() ? reading.defect
                                : written->empty()        ? ""
                                                          : find_difference(*written, reading.values).value_or("");
        if (difference.empty() || target.difference.empty()) target.difference = printable(difference.substr(0, 300));
        target.is_compared = is_compared;
        if (difference.empty() && reading.defect.empty()) break;
    }
    if (!content.key_hash.empty() && !target.key.empty()) keys_by_hash_.emplace(content.key_hash, target.key);
}

/// A dispose may carry nothing but the hash, of an instance whose samples carried none.
void sample_reader::learn_hashes(const std::string& values, const std::string& key) {
    if (key.empty() || !hashed_keys_.insert(key).second) return;
    for (const std::size_t alignment : {4, 8}) {
        if (const auto hash = reference_key_hash(*type_, values, alignment)) keys_by_hash_.emplace(*hash, key);
    }
}

void sample_reader::identify(const std::string& values, const change_content& content, wire_sample& target) const {
    if (plan_.model) {
        if (content.timestamp && target.status == 0) target.number = number_in(*content.timestamp);
        const auto named =
            std::ranges::find_if(plan_.keys, [&](const auto& each) { return !find_difference(each.second, values); });
        if (named != plan_.keys.end()) target.key = named->first;
        return;
    }
    const auto members = parse_json(values);
    for (const auto* name : {"color", "name", "id"}) {
        const auto found = members.find(name);
        if (found == members.end() || found->is_null()) continue;
        target.key = printable((found->is_string() ? found->get<std::string>() : dump_json(*found)).substr(0, 128));
        break;
    }
    for (const auto* name : {"shapesize", "number"}) {
        const auto found = members.find(name);
        if (found != members.end() && found->is_number_integer() && target.status == 0)
            target.number = found->get<std::int64_t>();
    }
}

std::optional<std::string> sample_reader::written_as(const wire_sample& sample) const {
    if (!plan_.model) return plan_.values;
    std::optional<std::string> written;
    std::int64_t counted_so_far = 0;
    bool is_count_known = true;
    for (const auto* each : writes_) {
        const auto& writes = *each->as<action::writing>();
        const bool may_be_its =
            writes.number ? writes.number == sample.number
                          : sample.number > 0 && (!is_count_known || (sample.number > counted_so_far &&
                                                                      sample.number <= counted_so_far + writes.count));
        if (!writes.number) {
            counted_so_far += writes.count;
            is_count_known = is_count_known && !each->is<action::stream>();
        }
        const auto key = plan_.keys.find(writes.key);
        if (!may_be_its || key == plan_.keys.end()) continue;
        const auto values = overlay(overlay(plan_.values, writes.values), key->second);
        if (written.value_or(values) != values) return std::nullopt;
        written = values;
    }
    return written;
}

}  // namespace iop
