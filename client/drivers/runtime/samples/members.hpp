#pragma once

#include <type_traits>

// The members of the types in idl/, other than `name`, `number` and `payload`. Generated code has no reflection, so
// each name is listed once, for a C struct's fields and a C++ class's accessors alike.
namespace iop {

// NOLINTBEGIN(bugprone-macro-parentheses, readability-function-cognitive-complexity): A flat list of member names.
#define IOP_MEMBER(member)                             \
    if constexpr (requires { owner.member(); }) {      \
        visit(#member, owner.member());                \
    } else if constexpr (requires { owner.member; }) { \
        visit(#member, owner.member);                  \
    }

/// Calls `visit(name, member)` for each member that the struct has.
void for_each_member(auto& owner, const auto& visit) {
    // clang-format off
    IOP_MEMBER(a) IOP_MEMBER(b) IOP_MEMBER(c) IOP_MEMBER(renamed) IOP_MEMBER(text)
    IOP_MEMBER(list) IOP_MEMBER(light) IOP_MEMBER(flag) IOP_MEMBER(raw) IOP_MEMBER(letter)
    IOP_MEMBER(i8) IOP_MEMBER(u8) IOP_MEMBER(i16) IOP_MEMBER(u16) IOP_MEMBER(i32)
    IOP_MEMBER(u32) IOP_MEMBER(i64) IOP_MEMBER(u64) IOP_MEMBER(f32) IOP_MEMBER(f64)
    IOP_MEMBER(wide_letter) IOP_MEMBER(f128) IOP_MEMBER(x) IOP_MEMBER(y) IOP_MEMBER(start)
    IOP_MEMBER(finish) IOP_MEMBER(row) IOP_MEMBER(grid) IOP_MEMBER(corners) IOP_MEMBER(words)
    IOP_MEMBER(points) IOP_MEMBER(edge) IOP_MEMBER(card) IOP_MEMBER(pick)
    // clang-format on
}

#define IOP_BRANCH(label, member)                                                        \
    if constexpr (requires { owner._u; }) {                                              \
        if (select(#member, owner._d == label)) {                                        \
            owner._d = label;                                                            \
            visit(#member, owner._u.member);                                             \
        }                                                                                \
    } else if (select(#member, owner._d() == label)) {                                   \
        if (owner._d() != label) owner.member(std::decay_t<decltype(owner.member())>{}); \
        visit(#member, owner.member());                                                  \
    }

/// Makes each branch of the union `Choice` that `select(name, is_current)` picks the current one, and visits it.
void for_selected_branch(auto& owner, const auto& select, const auto& visit) {
    // clang-format off
    IOP_BRANCH(1, whole) IOP_BRANCH(2, word) IOP_BRANCH(3, spot)
    // clang-format on
}
// NOLINTEND(bugprone-macro-parentheses, readability-function-cognitive-complexity)

#undef IOP_MEMBER
#undef IOP_BRANCH

}  // namespace iop
