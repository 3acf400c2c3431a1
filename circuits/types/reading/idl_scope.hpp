#pragma once

#include "circuits/types/reading/idl_constants.hpp"
#include "circuits/types/reading/preprocessor.hpp"

namespace iop::idl {

/// The names that one file and its includes have declared so far, and what they stand for. Its functions throw
/// `input_error`, and `place` then tells where.
class scope {
  public:
    explicit scope(const preprocessed_idl& source) : source_(source) {}

    void enter(const std::string& module_name);
    /// Returns false outside any module.
    bool leave();
    [[nodiscard]] std::size_t depth() const { return prefixes_.size() - 1; }

    /// The scoped name that a declaration here gets.
    [[nodiscard]] std::string qualified(const std::string& identifier) const { return prefixes_.back() + identifier; }
    void add_type(const std::string& scoped) { types_.insert(scoped); }
    void add_constant(const std::string& scoped, const constant& value) { constants_[scoped] = value; }

    std::string type_name(const node& scoped);
    type_ref type_of(const node& spelt);
    /// With the lengths of an array.
    type_ref type_of(const node& spelt, const node& declared);
    constant value_of(const node& expression);

    void look_at(const node& part) { line_ = part.begin().line; }
    void look_at(std::size_t line) { line_ = line; }
    [[nodiscard]] const preprocessed_idl::line& line() const {
        return source_.lines.at(std::min(line_, source_.lines.size()) - 1);
    }
    [[nodiscard]] const std::string& place() const { return line().place; }

  private:
    std::string resolve(const node& scoped, const char* what, const auto& known);
    std::int64_t bound_of(const node& expression);

    const preprocessed_idl& source_;
    std::size_t line_ = 1;
    std::vector<std::string> prefixes_{""};
    std::set<std::string> types_;
    std::map<std::string, constant> constants_;
};

/// Without the underscore that escapes a keyword.
std::string identifier_in(std::string_view spelt);

}  // namespace iop::idl
