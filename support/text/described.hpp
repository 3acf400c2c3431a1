#pragma once

#include <array>
#include <boost/preprocessor/seq/for_each.hpp>
#include <boost/preprocessor/stringize.hpp>
#include <boost/preprocessor/variadic/to_seq.hpp>
#include <string_view>

// Boost.Describe does this from Boost 1.77 on. Debian 12 and Ubuntu 22.04 have 1.74, and a newer one would remove it.

#define IOP_FOR_EACH(macro, data, ...) BOOST_PP_SEQ_FOR_EACH(macro, data, BOOST_PP_VARIADIC_TO_SEQ(__VA_ARGS__))
#define IOP_MEMBER_OF(r, Type, member) visit(BOOST_PP_STRINGIZE(member), &Type::member);
#define IOP_SPELLING_OF(r, unused, value) iop::spelling_of(BOOST_PP_STRINGIZE(value)),

/// Inside a struct: the members that files and protocols carry, under their own names. See `for_each_member`.
#define IOP_MEMBERS(Type, ...) \
    static void members([[maybe_unused]] auto&& visit) { __VA_OPT__(IOP_FOR_EACH(IOP_MEMBER_OF, Type, __VA_ARGS__)) }

/// The same for an alternative of a variant, which they know by its `name`. See `alternatives.hpp`.
#define IOP_ALTERNATIVE(Type, ...)                                    \
    static constexpr std::string_view name = iop::spelling_of(#Type); \
    IOP_MEMBERS(Type, __VA_ARGS__)

/// An enum whose values files and protocols spell as the code does. See `enum_names.hpp`.
#define IOP_ENUM(Name, ...)          \
    enum class Name { __VA_ARGS__ }; \
    constexpr auto names_of(Name) { return std::array{IOP_FOR_EACH(IOP_SPELLING_OF, , __VA_ARGS__)}; }

namespace iop {

/// A name that is a keyword of C++ has an underscore at its end.
constexpr std::string_view spelling_of(std::string_view identifier) {
    return identifier.substr(0, identifier.size() - (identifier.ends_with('_') ? 1 : 0));
}

/// Calls `visit` with the name of each member, and the member.
template <class Model>
void for_each_member(Model& model, auto&& visit) {
    Model::members([&](const char* name, auto member) { visit(name, model.*member); });
}

}  // namespace iop
