#include "circuits/security/documents.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/security/openssl.hpp"
#include "support/text/enum_names.hpp"

namespace iop {
namespace {

constexpr auto governance_template = R"(<?xml version="1.0" encoding="UTF-8"?>
<dds>
  <domain_access_rules>
    <domain_rule>
      <domains>{}</domains>
      <allow_unauthenticated_participants>{}</allow_unauthenticated_participants>
      <enable_join_access_control>{}</enable_join_access_control>
      <discovery_protection_kind>{}</discovery_protection_kind>
      <liveliness_protection_kind>{}</liveliness_protection_kind>
      <rtps_protection_kind>{}</rtps_protection_kind>
      <topic_access_rules>
{}      </topic_access_rules>
    </domain_rule>
  </domain_access_rules>
</dds>
)";

constexpr auto topic_rule_template = R"(        <topic_rule>
          <topic_expression>{0}</topic_expression>
          <enable_discovery_protection>{1}</enable_discovery_protection>
          <enable_liveliness_protection>{2}</enable_liveliness_protection>
          <enable_read_access_control>{3}</enable_read_access_control>
          <enable_write_access_control>{3}</enable_write_access_control>
          <metadata_protection_kind>{4}</metadata_protection_kind>
          <data_protection_kind>{5}</data_protection_kind>
        </topic_rule>
)";

constexpr auto permissions_template = R"(<?xml version="1.0" encoding="UTF-8"?>
<dds>
  <permissions>
    <grant name="{0}">
      <subject_name>CN={0}</subject_name>
      <validity><not_before>2020-01-01T00:00:00</not_before><not_after>{1}-01-01T00:00:00</not_after></validity>
{2}      <default>{3}</default>
    </grant>
  </permissions>
</dds>
)";

std::string every_domain() {
    return fmt::format("<id_range><min>0</min><max>{}</max></id_range>", highest_secure_domain);
}

std::string spelling_of(protection_kind kind) {
    constexpr std::array names{"NONE", "SIGN", "ENCRYPT", "SIGN_WITH_ORIGIN_AUTHENTICATION",
                               "ENCRYPT_WITH_ORIGIN_AUTHENTICATION"};
    return names.at(static_cast<std::size_t>(kind));
}

std::string topic_rule(const std::string& topics, const security_settings& settings, bool controls_access) {
    return fmt::format(topic_rule_template, topics, settings.discovery != protection_kind::none,
                       settings.liveliness != protection_kind::none, controls_access, spelling_of(settings.submessages),
                       spelling_of(settings.payload));
}

std::string list_of(std::string_view item, const std::vector<std::string>& texts) {
    std::string items;
    for (const auto& each : texts) items += fmt::format("<{0}>{1}</{0}>", item, each);
    return texts.empty() ? "" : fmt::format("<{0}s>{1}</{0}s>", item, items);
}

std::string rule_text(const access_rule& rule, std::optional<int> domain) {
    if (rule.domain == rule_domain::other) domain = domain == highest_secure_domain ? 0 : highest_secure_domain;
    const auto domains = domain ? fmt::format("<id>{}</id>", *domain) : every_domain();
    auto text = fmt::format("        <domains>{}</domains>\n", domains);
    for (const auto& [action, topics] : {std::pair("publish", &rule.publish), {"subscribe", &rule.subscribe}}) {
        if (!topics->empty())
            text += fmt::format("        <{0}>{1}{2}</{0}>\n", action, list_of("topic", *topics),
                                list_of("partition", rule.partitions));
    }
    return fmt::format("      <{0}_rule>\n{1}      </{0}_rule>\n", name_of(rule.grants), text);
}

std::vector<access_rule> real_rules(const endpoint& member, const test_case& subject, const plan_options& options) {
    auto rules = subject.participant_of(member).identity.rules;
    if (rules.empty()) return {{.publish = {"*"}, .subscribe = {"*"}, .partitions = {"*"}}};
    for (const auto& each : subject.endpoints) {
        if (each.is_witness && each.role == member.role)
            rules.insert(rules.begin(), {.publish = {each.spec.topic}, .subscribe = {each.spec.topic}});
    }
    for (auto& rule : rules) {
        for (auto* topics : {&rule.publish, &rule.subscribe}) {
            for (auto& each : *topics) each = real_topic(each, subject, options);
        }
    }
    return rules;
}

bool gives_low_guid(const std::string& common_name) {
    const openssl::owner<X509_NAME, X509_NAME_free> subject(X509_NAME_new());
    std::array<unsigned char, EVP_MAX_MD_SIZE> hash{};
    openssl::require(X509_NAME_add_entry_by_txt(subject.get(), "CN", MBSTRING_UTF8,
                                                reinterpret_cast<const unsigned char*>(common_name.c_str()), -1, -1,
                                                0) == 1 &&
                     X509_NAME_digest(subject.get(), EVP_sha256(), hash.data(), nullptr) == 1);
    return hash.front() < 0x80;
}

}  // namespace

std::string governance_of(const test_case& subject, const plan_options& options) {
    const auto& settings = subject.security.value();
    std::string topics;
    for (const auto& each : settings.open_topics) topics += topic_rule(real_topic(each, subject, options), {}, false);
    return fmt::format(governance_template, every_domain(), settings.admits_unsecured, !settings.admits_unsecured,
                       spelling_of(settings.discovery), spelling_of(settings.liveliness), spelling_of(settings.rtps),
                       topics + topic_rule("*", settings, true));
}

std::string permissions_of(const endpoint& member, std::optional<int> domain, const test_case& subject,
                           const plan_options& options) {
    const auto identity = subject.participant_of(member).identity;
    std::string rules;
    for (const auto& each : real_rules(member, subject, options)) rules += rule_text(each, domain);
    return fmt::format(
        permissions_template,
        identity.permissions == permissions_kind::other_subject ? "somebody-else" : common_name_of(member, subject),
        identity.permissions == permissions_kind::expired ? 2021 : 2099, rules,
        identity.otherwise == access_kind::allow ? "ALLOW" : "DENY");
}

std::string common_name_of(const endpoint& member, const test_case& subject) {
    const bool starts =
        (member.on == side::receiver) == (subject.security.value().handshake_by == starter_kind::receiver);
    for (int attempt = 1;; ++attempt) {
        if (auto name = fmt::format("{:.50}-{}", member.role, attempt); gives_low_guid(name) == starts) return name;
    }
}

}  // namespace iop
