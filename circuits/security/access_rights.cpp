#include "circuits/security/access_rights.hpp"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <fmt/chrono.h>
#include <algorithm>
#include <ctime>
#include <utility>

#include "support/text/input_error.hpp"

namespace iop {
namespace {

using xml_node = const tinyxml2::XMLNode*;

/// The elements at the end of `path`, in order. An empty name stands for any.
std::vector<xml_node> all_at(xml_node parent, std::initializer_list<std::string_view> path) {
    std::vector<xml_node> found{parent};
    for (const auto name : path) {
        for (const auto* each : std::exchange(found, {})) {
            for (const auto* child = each->FirstChildElement(); child != nullptr; child = child->NextSiblingElement()) {
                if (name.empty() || name == child->Name()) found.push_back(child);
            }
        }
    }
    return found;
}

std::vector<std::string> texts_at(xml_node parent, std::initializer_list<std::string_view> path) {
    std::vector<std::string> texts;
    for (const auto* each : all_at(parent, path)) {
        const char* text = each->ToElement()->GetText();
        texts.emplace_back(trim(text == nullptr ? "" : text));
    }
    return texts;
}

std::string text_at(xml_node parent, std::initializer_list<std::string_view> path, const std::string& otherwise = "") {
    const auto texts = texts_at(parent, path);
    return texts.empty() ? otherwise : texts.front();
}

void parse_document(const std::string& text, std::string_view what, tinyxml2::XMLDocument& target) {
    if (target.Parse(text.c_str()) != tinyxml2::XML_SUCCESS)
        throw input_error(
            fmt::format("the {} are not well-formed XML, at line {} of what was signed", what, target.ErrorLineNum()));
}

std::set<int> domains_in(xml_node rule) {
    std::set<int> found;
    const auto add = [&](const std::string& first, const std::string& last) {
        for (const auto& each : {first, last}) {
            if (parse_integer(each) < 0 || parse_integer(each) > highest_secure_domain)
                throw input_error(fmt::format("a rule names the domain {}, and Cyclone takes only 0 to {}", each,
                                              highest_secure_domain));
        }
        for (auto each = parse_integer(first); each <= parse_integer(last); ++each)
            found.insert(static_cast<int>(each));
    };
    for (const auto& each : texts_at(rule, {"domains", "id"})) add(each, each);
    for (const auto* each : all_at(rule, {"domains", "id_range"}))
        add(text_at(each, {"min"}, "0"), text_at(each, {"max"}, std::to_string(highest_secure_domain)));
    return found;
}

/// To the day, which leaves time zones out of it.
void require_valid_at(xml_node grant, std::chrono::system_clock::time_point now) {
    const auto today = fmt::format("{:%F}", fmt::gmtime(std::chrono::system_clock::to_time_t(now)));
    const auto first = text_at(grant, {"validity", "not_before"}).substr(0, today.size());
    const auto last = text_at(grant, {"validity", "not_after"}).substr(0, today.size());
    if (first.empty() || last.empty())
        throw input_error("the permissions' grant has no <validity> with both its dates");
    if (last < today) throw input_error("the permissions expired on " + last);
    if (first > today) throw input_error("the permissions are not valid before " + first);
}

xml_node grant_for(const std::string& subject, xml_node permissions) {
    std::vector<std::string> named;
    for (const auto* each : all_at(permissions, {"dds", "permissions", "grant"})) {
        const auto& name = named.emplace_back(text_at(each, {"subject_name"}));
        if (split(name, ',') == split(subject, ',')) return each;
        const auto parts = name.starts_with('/') ? split(name.substr(1), '/') : split(name, ',');
        if (std::ranges::is_permutation(parts, split(subject, ',')))
            throw input_error(
                fmt::format("the permissions spell the certificate's subject as '{}', and Fast DDS takes only the "
                            "order and commas of RFC 2253: {}",
                            name, subject));
    }
    throw input_error(fmt::format("the permissions do not name the certificate's subject '{}'; they name {:.300}",
                                  subject, named.empty() ? "none" : join(named, " and ")));
}

}  // namespace

access_rights::access_rights(const std::string& governance, const std::string& permissions, const std::string& subject,
                             std::chrono::system_clock::time_point now) {
    tinyxml2::XMLDocument document;
    parse_document(governance, "governance rules", document);
    for (const auto* rule : all_at(&document, {"dds", "domain_access_rules", "domain_rule"})) {
        std::vector<governed_topics> topics;
        for (const auto* each : all_at(rule, {"topic_access_rules", "topic_rule"}))
            topics.push_back({text_at(each, {"topic_expression"}),
                              parse_boolean(text_at(each, {"enable_read_access_control"}, "true")),
                              parse_boolean(text_at(each, {"enable_write_access_control"}, "true"))});
        for (const int domain : domains_in(rule)) governed_.emplace(domain, topics);
    }
    if (governed_.empty()) throw input_error("the governance has no <domain_rule> for any domain");

    parse_document(permissions, "permissions", document);
    const auto* grant = grant_for(subject, &document);
    require_valid_at(grant, now);
    allows_otherwise_ = text_at(grant, {"default"}) == "ALLOW";
    std::set<int> allowed;
    for (const auto* rule : all_at(grant, {""})) {
        const bool allows = std::string_view(rule->Value()) == "allow_rule";
        if (allows) allowed.merge(domains_in(rule));
        for (const auto& [name, kind] :
             {std::pair("publish", entity_kind::writer), {"subscribe", entity_kind::reader}}) {
            for (const auto* each : all_at(rule, {name}))
                criteria_.push_back({allows, domains_in(rule), kind, texts_at(each, {"topics", "topic"}),
                                     texts_at(each, {"partitions", "partition"})});
        }
    }
    for (const auto& [domain, topics] : governed_) {
        if (allows_otherwise_ || allowed.contains(domain)) domains_.push_back(domain);
    }
    if (domains_.empty())
        throw input_error(
            fmt::format("the permissions allow none of the governance's domains, of which {} is the first",
                        governed_.begin()->first));
}

bool access_rights::criterion::fits(const entity& wanted) const {
    if (kind != wanted.kind || !domains.contains(wanted.domain) || !matches_any(topics, wanted.topic)) return false;
    const auto patterns = !partitions.empty() ? partitions : std::vector<std::string>{allows ? "" : "*"};
    const auto names = wanted.qos.partition.empty() ? std::vector<std::string>{""} : wanted.qos.partition;
    const auto is_listed = [&](const std::string& name) { return matches_any(patterns, name); };
    return allows ? std::ranges::all_of(names, is_listed) : std::ranges::any_of(names, is_listed);
}

std::string access_rights::why_denied(const entity& wanted) const {
    if (std::ranges::count(domains_, wanted.domain) == 0)
        return fmt::format("they do not allow domain {}. Give iop run --domains {}", wanted.domain, domains_.front());
    const auto& topics = governed_.at(wanted.domain);
    const auto governs = std::ranges::find_if(
        topics, [&](const governed_topics& each) { return matches_glob(each.expression, wanted.topic); });
    if (governs == topics.end()) return fmt::format("the governance has no <topic_rule> for {}", wanted.topic);
    const bool writes = wanted.kind == entity_kind::writer;
    if (!(writes ? governs->controls_writing : governs->controls_reading)) return "";
    const auto decides = std::ranges::find_if(criteria_, [&](const criterion& each) { return each.fits(wanted); });
    if (decides == criteria_.end() ? allows_otherwise_ : decides->allows) return "";
    return fmt::format("they do not allow it to {} {}{}. With --as-written, a case keeps the names of its topics",
                       writes ? "publish" : "subscribe to", wanted.topic,
                       wanted.qos.partition.empty() ? "" : " in the partitions " + join(wanted.qos.partition, ", "));
}

std::vector<std::string> access_rights::topic_prefixes() const {
    std::vector<std::string> prefixes;
    for (const auto& each : criteria_) {
        for (const auto& topic : each.topics) {
            if (!each.allows || !topic.ends_with('*')) continue;
            if (auto start = topic.substr(0, topic.size() - 1); is_plain_word(start, "_-/") && start.size() <= 40)
                prefixes.push_back(std::move(start));
        }
    }
    return prefixes;
}

}  // namespace iop
