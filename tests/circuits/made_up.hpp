#pragma once

#include <gmock/gmock.h>

#include "circuits/judging/judge.hpp"
#include "circuits/language/suite.hpp"

/// Small cases and histories for tests.
namespace iop {

inline suite suite_of(const std::string& content) {
    return read_suite(parse_xml("<suite name='s' version='1'>\n" + content + "</suite>", "my.xml"));
}

inline std::vector<suite> built_in_xml_suites() {
    std::vector<suite> all;
    for (const auto& file : std::filesystem::directory_iterator("circuits/suites")) {
        if (file.path().extension() == ".xml") all.push_back(read_suite(load_xml(file)));
    }
    return all;
}

inline test_case case_of(const std::string& content) {
    return suite_of("<case name='c'>" + content + "</case>").cases.at(0).make({});
}

inline observation saw(const std::string& entity, event_kind event, std::int64_t count = 1) {
    observation made{.entity = entity, .event = event, .count = count};
    made.details = made.empty_details();
    return made;
}

inline observation wrote(const std::string& writer, const std::string& key, std::int64_t first, std::int64_t last) {
    return {.entity = writer,
            .event = event_kind::wrote,
            .count = last - first + 1,
            .details = seen::run{key, first, last}};
}

inline observation sample(const std::string& reader, const std::string& key, std::int64_t number) {
    return {.entity = reader, .event = event_kind::sample, .details = seen::sample{key, number}};
}

inline observation blamed(const std::string& entity, policy_id policy) {
    return {.entity = entity, .event = event_kind::incompatible, .details = seen::conflict{policy}};
}

inline observation ran_out(const std::string& entity, const std::string& event) {
    return {.entity = entity, .event = event_kind::timed_out, .details = seen::shortfall{event, 0, 1}};
}

inline seen::sample& sample_in(observation& taken) { return std::get<seen::sample>(taken.details); }

inline verdict verdict_on(const test_case& subject, const history& observed,
                          const std::vector<const known_failure*>& known = {}) {
    return judge(subject, {.observed = observed}, known);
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
