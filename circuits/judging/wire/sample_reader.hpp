#pragma once

#include <chrono>

#include <set>
#include "circuits/model/test_case.hpp"

namespace iop {

/// One change of a writer, as far as its packets have it.
struct change_content {
    std::string payload;
    /// False while fragments are missing.
    bool is_whole = false;
    bool is_key = false;
    std::optional<std::chrono::nanoseconds> timestamp;
    std::string key_hash;
};

/// Reads one writer's samples with the reference CDR, and compares them with what the case had it write.
class sample_reader {
  public:
    /// Both must outlive it.
    sample_reader(const endpoint& writer, const test_case& subject);

    /// Fills in the key, the number, the encoding and the comparison.
    void read(const change_content& content, wire_sample& target);

  private:
    void learn_hashes(const std::string& values, const std::string& key);
    void identify(const std::string& values, const change_content& content, wire_sample& target) const;
    /// Unset where the script does not tell.
    [[nodiscard]] std::optional<std::string> written_as(const wire_sample& sample) const;

    const entity& plan_;
    std::vector<const step*> writes_;
    std::optional<own_type> type_;
    std::map<std::string, std::string> keys_by_hash_;
    std::set<std::string> hashed_keys_;
};

}  // namespace iop
