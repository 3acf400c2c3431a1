#include "client/drivers/runtime/binding/type_cache.hpp"

#include <dlfcn.h>
#include <fmt/core.h>
#include <unistd.h>

#include <algorithm>
#include <boost/uuid/name_generator_sha1.hpp>
#include <boost/uuid/uuid_io.hpp>

#include "circuits/types/binding_printer.hpp"
#include "circuits/types/idl_printer.hpp"
#include "client/drivers/runtime/role_performer.hpp"
#include "support/process/cache_folder.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

constexpr auto walker_text =
#include <walker_text.inc>
    ;

constexpr auto plugin_ending = R"(#ifdef __cplusplus
extern "C"
#endif
__attribute__((visibility("default"))) const struct iop_bound_type iop_bound_types[] = {IOP_TYPES(IOP_BOUND_TYPE) {0, 0, 0}};
)";

fs::path folder_of_types(const std::string& name) {
    if (cache_folder().empty()) throw std::runtime_error("set XDG_CACHE_HOME to a folder for compiled types");
    return cache_folder() / "types" / name;
}

/// No other process sees a part of the file.
void publish(const fs::path& target, auto make) {
    const fs::path unfinished = fmt::format("{}.{}", target.string(), getpid());
    fs::remove(unfinished);
    make(unfinished);
    fs::rename(unfinished, target);
}

bool holds(const own_type& whole, const own_type& part) {
    const auto* found = whole.find(part.name);
    return found != nullptr && *found == part.root() && own_type(whole).merge(part);
}

}  // namespace

compiler_command plugin_command(std::vector<std::string> start, std::string_view folders) {
    start.insert(start.end(),
                 {"-shared", "-fPIC", "-fvisibility=hidden", "-w", "-Wfatal-errors", "-pipe", "-s", "-o", "types.so"});
    for (const auto& each : split(folders, ':')) {
        if (!each.empty()) start.push_back("-I" + each);
    }
    return {std::move(start)};
}

std::string type_cache::source_of(const own_type& all, const std::vector<std::string>& topics) const {
    return walker_text + tools_.preamble + print_binding(all, topics) + plugin_ending;
}

std::string type_cache::digest_of(const own_type& all, const std::vector<std::string>& topics) const {
    auto content = print_idl(all) + source_of(all, topics);
    for (const auto& each : tools_.commands) content += join(each.words, " ");
    return to_string(boost::uuids::name_generator_sha1(boost::uuids::uuid{})(content));
}

fs::path type_cache::entry_of(const own_type& type, const char* ending) const {
    return folder_of_types(tools_.name) / (digest_of(type, {type.name}) + ending);
}

std::string type_cache::build(const group& types) {
    own_type all;
    std::vector<std::string> topics;
    for (const auto* each : types) {
        all.merge(*each);
        topics.push_back(each->name);
    }
    const compiler_run run({{"types.idl", print_idl(all)}, {tools_.source_file, source_of(all, topics)}},
                           tools_.commands);
    if (!run.refusal().empty()) return run.refusal();
    const auto plugin = folder_of_types(tools_.name) / (digest_of(all, topics) + ".plugin");
    publish(plugin, [&](const fs::path& file) { fs::copy_file(run.folder() / "types.so", file); });
    for (const auto* each : types)
        publish(entry_of(*each, ".so"), [&](const fs::path& file) { fs::create_symlink(plugin.filename(), file); });
    tools_work_ = true;
    return "";
}

/// A refusal does not tell whose it is, so the group is halved until one type is left.
void type_cache::compile_group(group types) {
    const auto refuse = [&](const own_type& type, const std::string& reason) {
        publish(entry_of(type, ".refused"), [&](const fs::path& file) { write_file(file, reason); });
    };
    std::erase_if(types, [&](const own_type* each) {
        const auto part = std::ranges::find_if(refused_, [&](const auto& other) { return holds(*each, other.first); });
        if (part != refused_.end())
            refuse(*each, fmt::format("{} holds {}, and {}", each->name, part->first.name, part->second));
        return part != refused_.end();
    });
    const auto refusal = types.empty() ? "" : build(types);
    if (refusal.empty()) return;
    const own_type simplest{"iop_probe", {{.name = "iop_probe", .parts = {{.name = "number"}}}}};
    if (const auto trouble = tools_work_ ? "" : build({&simplest}); !trouble.empty())
        throw std::runtime_error(
            "the library's headers or compilers are missing or broken, as even for the simplest type " + trouble);
    if (types.size() == 1) return refuse(*types.front(), refused_.emplace_back(*types.front(), refusal).second);
    const auto middle = types.begin() + std::ssize(types) / 2;
    compile_group({types.begin(), middle});
    compile_group({middle, types.end()});
}

std::vector<std::string> type_cache::compile(const std::vector<own_type>& types) try {
    fs::create_directories(folder_of_types(tools_.name));
    // Two versions of a type cannot share a file.
    std::vector<std::pair<own_type, group>> groups;
    for (const auto& each : types) {
        if (fs::exists(entry_of(each, ".so")) || fs::exists(entry_of(each, ".refused"))) continue;
        const auto found = std::ranges::find_if(groups, [&](auto& one) { return one.first.merge(each); });
        (found != groups.end() ? *found : groups.emplace_back(each, group())).second.push_back(&each);
    }
    for (auto& [all, members] : groups) {
        std::ranges::stable_sort(members, {}, [](const own_type* each) { return each->declarations.size(); });
        compile_group(members);
    }
    std::vector<std::string> refusals;
    refusals.reserve(types.size());
    for (const auto& each : types) refusals.push_back(read_file(entry_of(each, ".refused")));
    return refusals;
} catch (const fs::filesystem_error& cause) {
    throw std::runtime_error(
        fmt::format("cannot keep compiled types in {}: {}. Set XDG_CACHE_HOME to a folder with room",
                    cause.path1().string(), cause.code().message()));
}

const iop_bound_type& type_cache::load(const own_type& type) {
    for (const auto& [earlier, bound] : loaded_) {
        if (earlier == type) return *bound;
    }
    const auto plugin = entry_of(type, ".so");
    if (const auto refusal = fs::exists(plugin) ? "" : compile({type}).front(); !refusal.empty())
        throw role_declined(refusal);
    // It stays loaded, as a library may keep pointers into it.
    void* handle = dlopen(plugin.c_str(), RTLD_NOW | RTLD_LOCAL);
    const auto* each =
        static_cast<const iop_bound_type*>(handle == nullptr ? nullptr : dlsym(handle, "iop_bound_types"));
    const char* failure = each == nullptr ? dlerror() : "it is not in its plugin";
    for (; each != nullptr && each->name != nullptr; ++each) {
        if (each->name == type.name) return *loaded_.emplace_back(type, each).second;
    }
    throw std::runtime_error(fmt::format("cannot load {}: {}. Remove {} to compile it again", type.name, failure,
                                         plugin.parent_path().string()));
}

}  // namespace iop
