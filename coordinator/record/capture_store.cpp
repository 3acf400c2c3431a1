#include "coordinator/record/capture_store.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text/text.hpp"

namespace iop {
namespace {

constexpr std::string_view subfolder = "captures/";

}  // namespace

bool is_capture_name(const std::string& name) {
    return name.starts_with(subfolder) && name.ends_with(".pcap") &&
           is_plain_word(name.substr(subfolder.size()), "_-.");
}

void capture_store::keep(const string_map& packets, result& judged) {
    const auto outcome = judged.judged.outcome;
    if (has_given_up_ || outcome == outcome_kind::pass || outcome == outcome_kind::unsupported) return;
    has_given_up_ = true;
    for (const auto& [client, bytes] : packets) {
        kept_bytes_ += bytes.size();
        if (kept_bytes_ > max_kept_capture_bytes)
            throw std::runtime_error(fmt::format("a run keeps at most {} MiB", max_kept_capture_bytes >> 20U));
        // The number keeps repetitions apart, and lets the other parts be cut to fit in a file name.
        auto name = fmt::format("{}{}.{:.100}.{:.40}--{:.40}.at-{:.40}.pcap", subfolder, ++kept_files_, judged.name,
                                judged.sender, judged.receiver, client);
        // Build servers refuse such a file among their artifacts.
        std::ranges::replace(name, ':', '_');
        judged.captures.push_back(folder_.write(name, bytes));
    }
    has_given_up_ = false;
}

}  // namespace iop
