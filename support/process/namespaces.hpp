#pragma once

#include <sched.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>
#include <string>
#include <system_error>
#include <utility>

namespace iop {

/// Throws the `std::system_error` of `errno` unless the call `what` has succeeded.
inline void insist(bool succeeded, const char* what) {
    if (!succeeded) throw std::system_error(errno, std::generic_category(), what);
}

/// Gives this process, which must have one thread, new namespaces of those `kinds`. One without the privilege gets a
/// user namespace too, in which it keeps its ids. Throws `std::system_error`.
inline void enter_namespaces(int kinds) {
    if (unshare(kinds) == 0) return;
    const auto same = [](auto id) { return std::to_string(id) + " " + std::to_string(id) + " 1"; };
    const auto user = same(getuid());
    const auto group = same(getgid());
    insist(unshare(CLONE_NEWUSER | kinds) == 0, "unshare");
    for (const auto& [file, line] :
         {std::pair<std::string, std::string>("setgroups", "deny"), {"uid_map", user}, {"gid_map", group}})
        insist(static_cast<bool>(std::ofstream("/proc/self/" + file) << line << std::flush), "mapping the user");
}

}  // namespace iop
