#include "circuits/model/settings/security.hpp"

#include <fmt/core.h>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

void validate_patterns(const std::vector<std::string>& patterns) {
    if (patterns.size() > 100) throw input_error("a list has at most 100 topics or partitions");
    for (const auto& each : patterns) {
        if (!is_plain_word(each, "_-/*?[]!") || each.size() > 120)
            throw input_error(fmt::format("'{}' must be 1 to 120 letters, digits, '_', '-', '/' or the signs of a glob",
                                          printable(each.substr(0, 130))));
    }
}

bool encrypts(protection_kind kind) {
    return kind == protection_kind::encrypt || kind == protection_kind::encrypt_with_origin;
}

}  // namespace

bool security_settings::shows_submessages() const { return !encrypts(rtps) && !encrypts(submessages); }

security_settings full_protection() {
    constexpr auto all = protection_kind::encrypt;
    return {.rtps = all, .discovery = all, .liveliness = all, .submessages = all, .payload = all};
}

void validate(const security_settings& candidate) {
    validate_patterns(candidate.open_topics);
    if (candidate.payload > protection_kind::encrypt)
        throw input_error("a payload is the same for all readers, so its protection is none, sign or encrypt");
    if (candidate.admits_unsecured && candidate.rtps != protection_kind::none)
        throw input_error("'admits_unsecured' needs rtps=\"none\", as an unsecured peer has no key");
}

void validate(const identity_settings& candidate) {
    if (candidate.rules.size() > 100) throw input_error("a participant has at most 100 rules");
    for (const auto& each : candidate.rules) {
        if (each.publish.empty() && each.subscribe.empty()) throw input_error("a rule needs 'publish' or 'subscribe'");
        for (const auto* list : {&each.publish, &each.subscribe, &each.partitions}) validate_patterns(*list);
    }
}

}  // namespace iop
