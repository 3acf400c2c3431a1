// The C mapping of idlc, as the macros that `print_binding` writes in. It is C as well as C++, and is copied into each
// plugin.
#ifndef IOP_CYCLONE_BINDING_HPP
#define IOP_CYCLONE_BINDING_HPP

#include <dds/dds.h>
#include <string.h>
#include <wchar.h>

// NOLINTBEGIN(bugprone-macro-parentheses)
#define IOP_NAME(in_c, in_cpp) in_c
#define IOP_SUPPORT(function, descriptor, in_cpp) \
    static const void* function(__attribute__((unused)) int iop_is_described) { return &descriptor; }

#define IOP_BASE(owner, base) (&(owner)->parent)
#define IOP_MEMBER(owner, name) (owner)->name
#define IOP_DISCRIMINATOR(choice) (choice)->_d
#define IOP_SELECT(choice, name, label) IOP_ASSIGN((choice)->_d, label)
#define IOP_BRANCH(choice, name) (choice)->_u.name

#define IOP_LENGTH(list) (list)._length
#define IOP_AT(list, index) (list)._buffer[index]
#define IOP_RESIZE(list, length)                                               \
    (IOP_ASSIGN((list)._buffer, dds_alloc((length) * sizeof *(list)._buffer)), \
     (list)._maximum = (list)._length = (length), (list)._release = true)

#define IOP_TEXT(place) (place)
#define IOP_SET_TEXT(place, text) ((place) = dds_string_dup(text))
#define IOP_SET_BOUNDED_TEXT(place, text) strcpy(place, text)
#define IOP_SET_WIDE_TEXT(place, text) ((place) = wcsdup(text))
#define IOP_SET_BOUNDED_WIDE_TEXT(place, text) wcscpy(place, text)

#define IOP_HAS(place) ((place) != 0)
#define IOP_ENGAGE(place) IOP_ASSIGN(place, dds_alloc(sizeof *(place)))
#define IOP_HELD(place) (*(place))
#define IOP_ENGAGE_TEXT(place) (void)0
#define IOP_HELD_TEXT(place) (place)
// NOLINTEND(bugprone-macro-parentheses)

#endif
