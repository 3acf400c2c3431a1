#include "circuits/security/keystore.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/program_options/value_semantic.hpp>
#include <filesystem>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

struct credential_file {
    std::string credentials::*member;
    const char* option;
    /// In an enclave's folder.
    const char* name;
};

constexpr std::array<credential_file, 6> credential_files{
    {{&credentials::identity_ca, "identity-ca", "identity_ca.cert.pem"},
     {&credentials::certificate, "certificate", "cert.pem"},
     {&credentials::private_key, "private-key", "key.pem"},
     {&credentials::permissions_ca, "permissions-ca", "permissions_ca.cert.pem"},
     {&credentials::governance, "governance", "governance.p7s"},
     {&credentials::permissions, "permissions", "permissions.p7s"}}};

/// Such as "/talker". An enclave's own folder has one, which is "/".
std::vector<std::string> enclaves_under(const fs::path& root) try {
    std::vector<std::string> names;
    const auto add = [&](const fs::path& folder) {
        if (fs::exists(folder / "cert.pem") || fs::exists(folder / "permissions.p7s"))
            names.push_back(folder == root ? "/" : "/" + folder.lexically_relative(root).string());
    };
    add(root);
    // Any other folder could be a whole disk.
    if (root.filename() != "enclaves") return names;
    for (const auto& each : fs::recursive_directory_iterator(root)) add(each.path());
    std::ranges::sort(names);
    return names;
} catch (const fs::filesystem_error& cause) {
    throw input_error(fmt::format("--keystore: cannot read {}: {}", cause.path1().string(), cause.code().message()));
}

enclave enclave_in(const fs::path& folder, std::string name, credentials files) {
    for (const auto& each : credential_files) {
        if (!(files.*each.member).empty()) continue;
        if (folder.empty())
            throw input_error(fmt::format("--{} is missing: give all six files, or --keystore", each.option));
        files.*each.member = folder / each.name;
    }
    return {std::move(name), std::move(files)};
}

}  // namespace

std::vector<std::string> keystore_options::arguments() const {
    std::vector<std::string> words;
    if (!folder.empty()) words = {"--keystore", folder};
    for (const auto& each : enclaves) words.insert(words.end(), {"--enclave", each});
    for (const auto& each : credential_files) {
        if (!(files.*each.member).empty())
            words.insert(words.end(), {std::string("--") + each.option, files.*each.member});
    }
    return words;
}

void add_keystore_options(boost::program_options::options_description& described, keystore_options& target) {
    using boost::program_options::value;
    auto add = described.add_options();
    add("keystore", value(&target.folder)->value_name("DIR"),
        "your own credentials: a ROS 2 keystore, or an enclave's folder");
    add("enclave", value(&target.enclaves)->value_name("NAME"),
        "which of its enclaves; twice for the sender's and the receiver's");
    for (const auto& each : credential_files)
        add(each.option, value(&(target.files.*each.member))->value_name("FILE"),
            fmt::format("in the place of an enclave's {}", each.name).c_str());
}

std::vector<enclave> find_enclaves(const keystore_options& given) {
    if (given.folder.empty()) {
        if (!given.enclaves.empty()) throw input_error("--enclave goes with --keystore");
        return {enclave_in({}, given.files.certificate, given.files)};
    }
    std::error_code ignored;
    if (!fs::is_directory(given.folder, ignored)) throw input_error("--keystore: there is no folder " + given.folder);
    auto root = fs::weakly_canonical(given.folder, ignored);
    if (fs::is_directory(root / "enclaves", ignored)) root /= "enclaves";
    const auto names = enclaves_under(root);
    if (names.empty())
        throw input_error(fmt::format("--keystore: {} has no enclave: no folder with a cert.pem", given.folder));
    std::vector<enclave> found;
    for (const auto& each : given.enclaves.empty() ? names : given.enclaves) {
        const auto name = each.starts_with('/') ? each : "/" + each;
        if (std::ranges::count(names, name) == 0)
            throw input_error("--enclave: " + unknown_name("enclave", name, names));
        found.push_back(enclave_in(root / name.substr(1), name == "/" ? given.folder : name, given.files));
    }
    return found;
}

}  // namespace iop
