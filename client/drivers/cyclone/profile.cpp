#include "client/drivers/cyclone/profile.hpp"

#include <dds/ddsrt/environ.h>
#include <dds/ddsrt/heap.h>
#include <dds/ddsrt/xmlparser.h>
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <memory>

#include "circuits/model/own_configuration.hpp"

namespace iop::cyclone {
namespace {

/// The values of a configuration, by the name of their element or as "element@attribute", all in lower case. It is
/// read by Cyclone's own parser, because real files have faults that this one lets pass.
class configuration {
  public:
    explicit configuration(const std::string& path) {
        const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "r"), std::fclose);
        if (!file) return;
        const ddsrt_xmlp_callbacks callbacks{on_open, on_attribute, on_data, on_close, on_error};
        auto* parser = ddsrt_xmlp_new_file(file.get(), this, &callbacks);
        is_readable_ = ddsrt_xmlp_parse(parser) >= 0;
        ddsrt_xmlp_free(parser);
    }

    [[nodiscard]] bool is_readable() const { return is_readable_; }
    /// The id of each `<Domain>`, and "any" for a setting outside them.
    [[nodiscard]] const std::vector<std::string>& domains() const { return domains_; }

    [[nodiscard]] std::vector<std::string> values_of(std::initializer_list<std::string_view> names) const {
        std::vector<std::string> found;
        for (const auto& [name, value] : values_) {
            if (std::ranges::count(names, name) > 0 && !value.empty()) found.push_back(value);
        }
        return found;
    }

  private:
    static int on_open(void* self, std::uintptr_t /*parent*/, std::uintptr_t* /*own*/, const char* name, int /*line*/) {
        auto& file = *static_cast<configuration*>(self);
        file.open_.push_back(lower_case(name));
        if (file.open_.size() == 2) file.domains_.emplace_back("any");
        return 0;
    }

    static int on_attribute(void* self, std::uintptr_t /*own*/, const char* name, const char* value, int /*line*/) {
        auto& file = *static_cast<configuration*>(self);
        return file.add(file.open_.back() + "@" + lower_case(name), value);
    }

    static int on_data(void* self, std::uintptr_t /*own*/, const char* data, int /*line*/) {
        auto& file = *static_cast<configuration*>(self);
        return file.add(file.open_.back(), data);
    }

    static int on_close(void* self, std::uintptr_t /*own*/, int /*line*/) {
        static_cast<configuration*>(self)->open_.pop_back();
        return 0;
    }

    /// Cyclone says it when it reads the file itself.
    static void on_error(void* /*self*/, const char* /*message*/, int /*line*/) {}

    int add(const std::string& name, const char* written) {
        const std::unique_ptr<char, decltype(&ddsrt_free)> expanded(ddsrt_expand_envvars(written, 0), ddsrt_free);
        const std::string value(trim(expanded ? expanded.get() : written));
        values_.emplace_back(name, value);
        const bool is_id = (name == "domain@id" && open_.size() == 2) || (name == "id" && open_.size() == 3);
        if (is_id) domains_.back() = lower_case(value);
        return 0;
    }

    bool is_readable_ = false;
    std::vector<std::string> open_;
    std::vector<std::string> domains_;
    std::vector<std::pair<std::string, std::string>> values_;
};

std::string hindrance_in(const configuration& file) {
    const auto interfaces =
        file.values_of({"networkinterface@name", "networkinterface@address", "networkinterfaceaddress"});
    const auto is_loopback = [](const std::string& each) {
        return each == "lo" || each == "localhost" || each.starts_with("127.");
    };
    if (!interfaces.empty() && std::ranges::all_of(interfaces, is_loopback))
        return fmt::format("allows only loopback ({}), which reaches only loopback on the same host",
                           interfaces.front());
    std::vector<std::string> limits;
    if (!interfaces.empty() && interfaces.front() != "auto")
        limits.push_back("allows only the interfaces " + join(interfaces, ", "));
    if (const auto multicast = file.values_of({"allowmulticast"}); !multicast.empty() && multicast.back() == "false") {
        const auto peers = file.values_of({"peer@address"});
        limits.push_back("turns multicast off, and " +
                         (peers.empty() ? "names no peers" : "looks for others only at " + join(peers, ", ")));
    }
    return join(limits, ", and ");
}

}  // namespace

void review_profile(client_info& about) {
    const auto profile = own_profile();
    if (!profile || profile->empty()) return;
    const configuration file(*profile);
    if (!file.is_readable()) return;
    about.hindrance = hindrance_in(file);
    if (file.domains().empty()) about.obstacle = "it holds no setting";

    std::vector<int> named;
    for (const auto& id : file.domains()) {
        if (!id.empty() && id.size() < 4 && id.find_first_not_of("0123456789") == std::string::npos)
            named.push_back(static_cast<int>(parse_integer(id)));
    }
    if (named.size() == file.domains().size()) {
        about.domains = named;
        return;
    }
    for (const int id : named)
        about.warnings.push_back(fmt::format(R"(its <Domain id="{}"> applies only to cases on that domain)", id));
}

}  // namespace iop::cyclone
