#include "coordinator/folder/manifest.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/crc.hpp>
#include <fstream>
#include <vector>

#include "support/text/text.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

/// It tells an edit from no edit. Whoever could forge it could also delete the file.
using crc_64_xz = boost::crc_optimal<64, 0x42F0E1EBA9EA3693, ~0ULL, ~0ULL, true, true>;

/// Empty for a file that cannot be read.
std::string digest_of(const fs::path& file) {
    if (!is_plain_file(file)) return {};
    std::ifstream stream(file, std::ios::binary);
    std::vector<char> piece(1U << 16U);
    crc_64_xz sum;
    std::streamsize size = 0;
    while (stream.read(piece.data(), std::ssize(piece)).gcount() > 0) {
        sum.process_bytes(piece.data(), stream.gcount());
        size += stream.gcount();
    }
    return stream.eof() ? fmt::format("{}:{:016x}", size, sum.checksum()) : "";
}

bool stays_inside(const fs::path& name) {
    return !name.empty() && name.is_relative() && std::ranges::count(name, fs::path("..")) == 0;
}

}  // namespace

manifest::manifest(fs::path folder) : folder_(std::move(folder)) {
    if (!is_plain_file(folder_ / manifest_name)) return;
    std::ifstream stream(folder_ / manifest_name);
    for (std::string line; std::getline(stream, line);) take_line(line);
}

bool manifest::is_unchanged(const std::string& name) const {
    const auto listed = entries_.find(name);
    return listed != entries_.end() && !listed->second.digest.empty() &&
           listed->second.digest == digest_of(folder_ / name);
}

fs::path manifest::path_of(const std::string& usual_name) const {
    for (const auto& [name, listed] : entries_) {
        if (listed.usual_name == usual_name && is_present(folder_ / name)) return folder_ / name;
    }
    return folder_ / usual_name;
}

void manifest::add_growing(const std::string& name, const std::string& usual_name) {
    add_line(fmt::format("growing\t{}\t{}", name, usual_name));
}

void manifest::add_finished(const std::string& name, const std::string& usual_name) {
    add_line(fmt::format("finished\t{}\t{}\t{}", name, usual_name, digest_of(folder_ / name)));
}

void manifest::set_number(const std::string& number) { add_line("number\t" + number); }

/// A later line about a file replaces an earlier one.
void manifest::take_line(const std::string& line) {
    const auto words = split(line, '\t');
    if (words.size() == 2 && words[0] == "number") number_ = words[1];
    if (words.size() < 3 || !stays_inside(words[1])) return;
    if (words.size() == 3 && words[0] == "growing") entries_[words[1]] = {words[2]};
    if (words.size() == 4 && words[0] == "finished") {
        entries_[words[1]] = {words[2], words[3].empty() ? "unreadable" : words[3]};
    }
}

void manifest::add_line(const std::string& line) {
    take_line(line);
    const auto file = folder_ / manifest_name;
    if (is_plain_file(file) || !is_present(file)) std::ofstream(file, std::ios::app) << line + '\n';
}

}  // namespace iop
