#include "coordinator/record/capture_store.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "support/text/text.hpp"

namespace iop {
namespace {

constexpr std::string_view subfolder = "captures/";

}  // namespace

bool is_capture_name(const std::string& name) {
    return name.starts_with(subfolder) && name.ends_with(".pcap") &&
           is_plain_word(name.substr(subfolder.size()), "_-.");
}

std::vector<std::string> capture_store::keep(const std::string& name, const trial& finished) {
    std::vector<std::string> paths;
    if (std::exchange(has_given_up_, true)) return paths;
    auto files = finished.host_captures;
    if (!finished.packets.empty()) files[""] = write_pcap(finished.packets);
    for (const auto& [client, bytes] : files) {
        kept_bytes_ += bytes.size();
        if (kept_bytes_ > max_kept_capture_bytes)
            throw std::runtime_error(fmt::format("a run keeps at most {} MiB", max_kept_capture_bytes >> 20U));
        // The number keeps repetitions apart, and lets the other parts be cut to fit in a file name.
        auto path = fmt::format("{}{}.{:.100}.{:.40}--{:.40}{:.44}.pcap", subfolder, ++kept_files_, name,
                                finished.sender, finished.receiver, client.empty() ? "" : ".at-" + client);
        // Build servers refuse such a file among their artifacts.
        std::ranges::replace(path, ':', '_');
        paths.push_back(folder_.write(path, bytes));
    }
    has_given_up_ = false;
    return paths;
}

}  // namespace iop
