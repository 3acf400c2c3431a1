#pragma once

#include <memory>
#include <set>

#include "circuits/model/client_info.hpp"

namespace iop {

/// What a program needs to know of a writer or reader to create it. The texts are C++.
struct end_source {
    const entity& spec;
    /// Its variable, and that of its topic.
    std::string name;
    std::string topic;
    std::string type;
    /// The events that its case asks about.
    std::set<event_kind> events;
};

/// How one library's API says what a program does. Every function returns source text. A sample is called `sample`.
class dialect {
  public:
    virtual ~dialect() = default;

    /// `stem` is the name of the program and of its IDL file.
    [[nodiscard]] virtual std::string includes(const std::string& stem, const role& part) const = 0;
    [[nodiscard]] virtual std::string cmake(const std::string& stem, const role& part) const = 0;
    /// Changes the types as the driver does for this entity.
    virtual void adapt_types(const entity& /*spec*/, own_type& /*types*/) const {}

    [[nodiscard]] virtual std::string type_name(const std::string& scoped) const = 0;
    [[nodiscard]] virtual std::string member(const std::string& place, const std::string& name) const = 0;
    [[nodiscard]] virtual std::string element(const std::string& sequence, std::size_t index) const = 0;
    [[nodiscard]] virtual std::string length_of(const std::string& sequence) const = 0;
    [[nodiscard]] virtual std::string resize(const std::string& sequence, std::size_t length) const = 0;
    [[nodiscard]] virtual std::string text_in(const std::string& place) const = 0;
    [[nodiscard]] virtual std::string set_text(const std::string& place, const std::string& text,
                                               bool is_bounded) const = 0;
    [[nodiscard]] virtual std::string enumerator(const type_declaration& owner, const std::string& name) const = 0;

    /// A function `join_<domain>`, which sets the variable `participant_<domain>`.
    [[nodiscard]] virtual std::string participant(const participant_plan& own, const std::string& stem,
                                                  const role& part) const = 0;
    /// A function `create_<topic>`.
    [[nodiscard]] virtual std::string topic(const end_source& end) const = 0;
    /// A function `create_<name>`. A writer also gets `write_by_<name>`, and calls `sample_of_<name>`. A reader calls
    /// `key_at_<name>` and `note_at_<name>`.
    [[nodiscard]] virtual std::string endpoint(const end_source& end) const = 0;
    /// For a `writer_call`, a `set` or a `delete`. That of `wait_for_acks` is an expression for its event's detail.
    [[nodiscard]] virtual std::string call(const step& order, const end_source& end) const = 0;
};

std::unique_ptr<dialect> cyclone_dialect(const client_info& client);
std::unique_ptr<dialect> fastdds_dialect(const client_info& client);

/// By the standard's name of each status that `end` has to read: what notes its events, from a variable of that name.
string_map statuses_of(const end_source& end);

/// Where run.sh puts the credentials of the program `stem`.
credentials credential_uris(const std::string& stem);

/// A C++ string literal.
std::string literal(std::string_view text);
/// Such as `20ms`.
std::string literal(duration length);

/// Whether `qos` sets the policy to other than what a case has by default.
bool sets_policy(const qos_settings& qos, std::string_view policy);

/// An identifier for an id or a role.
std::string identifier_for(std::string name);

std::string upper_case(std::string text);

}  // namespace iop
