// Between a driver and the code that `print_binding` makes. It is C as well as C++, and is copied into each plugin.
#ifndef IOP_WALKER_HPP
#define IOP_WALKER_HPP

// NOLINTBEGIN(bugprone-macro-parentheses)
#include <stddef.h>
#include <stdint.h>

/// An enumerator or a union's label: its value in the IDL, and in the generated code.
struct iop_label {
    const char* branch_name;
    int branch;
    int64_t declared;
    int64_t native;
};

/// Either stores values into a sample or loads them from it. Each function gets what the sample holds at the walker's
/// place, and returns what it is to hold. None throws.
struct iop_walker {
    int is_storing;
    /// Both are followed by a `leave`.
    void (*member)(struct iop_walker*, const char* name);
    void (*item)(struct iop_walker*);
    void (*leave)(struct iop_walker*);
    /// Returns how many elements to walk.
    uint32_t (*items)(struct iop_walker*, size_t held, int64_t bound, int is_array);
    int (*is_present)(struct iop_walker*, int held, int is_optional);
    /// Returns the index of the branch to walk, or -1. `fallback` is the default one's.
    int (*branch)(struct iop_walker*, int64_t* native, const struct iop_label* labels, size_t count, int fallback);
    int64_t (*enumerator)(struct iop_walker*, int64_t held, const struct iop_label* labels, size_t count);
    int (*boolean)(struct iop_walker*, int held);
    int64_t (*integer)(struct iop_walker*, int64_t held, int bits, int is_signed);
    long double (*real)(struct iop_walker*, long double held, size_t size);
    /// Both return null to leave the text as it is.
    const char* (*text)(struct iop_walker*, const char* held, int64_t bound);
    const wchar_t* (*wide_text)(struct iop_walker*, const wchar_t* held, int64_t bound);
};

struct iop_bound_type {
    const char* name;
    void (*walk)(struct iop_walker*, void* sample);
    /// What the library needs to make a topic of it.
    const void* (*support)(int is_described);
};

#define IOP_ASSIGN(place, value) ((place) = (__typeof__(place))(value))
#define IOP_BOUND_TYPE(type, name, walk, support) {name, walk, support},
// NOLINTEND(bugprone-macro-parentheses)

#endif
