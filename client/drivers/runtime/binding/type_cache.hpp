#pragma once

#include <filesystem>
#include <map>

#include "circuits/types/type_model.hpp"
#include "client/drivers/runtime/binding/compiler_run.hpp"
#include "client/drivers/runtime/binding/walker.hpp"

namespace iop {

/// How a library's own tools make `types.so` of `types.idl` and a source file with the binding.
struct toolchain {
    /// The library and its version, as the name of a folder.
    std::string name;
    std::string source_file;
    /// What comes before the binding: the generated files, and the driver's `binding.hpp`.
    std::string preamble;
    std::vector<compiler_command> commands;
};

/// `start`, with the options that make the plugin, with the headers in `folders`, which are joined by colons.
compiler_command plugin_command(std::vector<std::string> start, std::string_view folders);

/// Compiles users' types into plugins, and keeps them by content under `$XDG_CACHE_HOME/dds-interop/types`. Several
/// processes may share that. Its functions take valid types, and throw `std::runtime_error` when the tools do not work.
class type_cache {
  public:
    explicit type_cache(toolchain tools) : tools_(std::move(tools)) {}

    /// For each type, the words with which a compiler refused it, or none. Those that are new share runs of the
    /// compilers.
    std::vector<std::string> compile(const std::vector<own_type>& types);

    /// Compiles it if need be. Throws `role_declined` with a compiler's refusal.
    const iop_bound_type& load(const own_type& type);

  private:
    using group = std::vector<const own_type*>;

    [[nodiscard]] std::string source_of(const own_type& all, const std::vector<std::string>& topics) const;
    [[nodiscard]] std::string digest_of(const own_type& all, const std::vector<std::string>& topics) const;
    [[nodiscard]] std::filesystem::path entry_of(const own_type& type, const char* ending) const;
    void compile_group(group types);
    /// Returns the refusal, or none.
    std::string build(const group& types);

    toolchain tools_;
    /// Those that this process has seen refused by themselves, each with the reason.
    std::vector<std::pair<own_type, std::string>> refused_;
    std::vector<std::pair<own_type, const iop_bound_type*>> loaded_;
    bool tools_work_ = false;
};

}  // namespace iop
