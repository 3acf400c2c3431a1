#pragma once

#include "circuits/types/reading/idl_scope.hpp"

namespace iop::idl {

/// The annotations among the children of some nodes, in any letter case. Its functions throw `input_error`.
class annotation_set {
  public:
    /// Warns of those that are unknown, or that would change a result but are not passed on.
    annotation_set(const std::vector<const node*>& owners, scope& names, type_library& library);

    [[nodiscard]] bool has(const std::string& name) const { return arguments_.contains(name); }
    /// With no argument it is true. Unset if it is not there.
    [[nodiscard]] std::optional<bool> flag(const std::string& name) const;
    [[nodiscard]] std::optional<std::int64_t> integer(const std::string& name) const;
    /// An argument that is a bare word, in lower case. Empty if there is none.
    [[nodiscard]] std::string word(const std::string& name) const;
    [[nodiscard]] std::string text(const std::string& name) const;

    [[nodiscard]] extensibility_kind extensibility() const;
    [[nodiscard]] bool hashes_ids(bool otherwise) const {
        return has("autoid") ? word("autoid") != "sequential" : otherwise;
    }
    void apply_to(type_member& member) const;

  private:
    [[nodiscard]] const node* argument_of(const std::string& name) const {
        return has(name) ? arguments_.at(name) : nullptr;
    }

    scope& names_;
    std::map<std::string, const node*> arguments_;
};

}  // namespace iop::idl
