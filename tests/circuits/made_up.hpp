#pragma once

#include <gmock/gmock.h>

#include "circuits/language/case_reader.hpp"
#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"

/// Small cases and histories for tests.
namespace iop {

inline suite suite_of(const std::string& content) {
    return read_suite(parse_xml("<suite name='s' version='1'>\n" + content + "</suite>", "my.xml"));
}

inline test_case case_of(const std::string& content) {
    return read_case(suite_of("<case name='c'>" + content + "</case>").cases.at(0), {});
}

inline observation saw(const std::string& entity, event_kind event, std::int64_t count = 1) {
    return {.entity = entity, .event = event, .count = count};
}

inline observation wrote(const std::string& writer, const std::string& key, std::int64_t first, std::int64_t last) {
    return {.entity = writer,
            .event = event_kind::wrote,
            .count = last - first + 1,
            .key = key,
            .number = first,
            .last = last};
}

inline observation sample(const std::string& reader, const std::string& key, std::int64_t number) {
    return {.entity = reader, .event = event_kind::sample, .key = key, .number = number};
}

inline observation blamed(const std::string& entity, policy_id policy) {
    return {.entity = entity, .event = event_kind::incompatible, .policy = policy};
}

inline auto says(const std::string& text) { return testing::Field(&finding::text, testing::HasSubstr(text)); }

inline auto has_code(const std::string& code) { return testing::Field(&finding::code, code); }

inline auto refuses_with(const std::string& text) {
    return testing::ThrowsMessage<input_error>(testing::HasSubstr(text));
}

inline std::ostream& operator<<(std::ostream& stream, const finding& each) {
    return stream << each.code << ": " << each.text;
}

}  // namespace iop
