#pragma once

#include <map>
#include <string>
#include <string_view>

#include "circuits/model/evidence/reading.hpp"
#include "circuits/model/role.hpp"
#include "circuits/model/settings/traffic_settings.hpp"

namespace iop {

/// Follows the numbers of each writer that one reader hears. Only a writer's first sample allocates.
class meter {
  public:
    /// Returns whether the sample is a counted one, and not a primer or a closing one.
    bool count(std::string_view writer, std::int64_t number) {
        auto found = sources_.find(writer);
        if (found == sources_.end()) found = sources_.emplace(writer, 1).first;
        if (number == closing_number) ++closed_;
        if (number < 1) return false;
        auto& expected = found->second;
        const auto gap = (number - expected + metered_numbers) % metered_numbers;
        if (gap < metered_numbers / 2) {
            totals_.lost += gap;
        } else {
            ++totals_.jumps;
        }
        expected = number % metered_numbers + 1;
        ++totals_.samples;
        return true;
    }

    [[nodiscard]] const reading& totals() const { return totals_; }

    /// How many writers it has heard at all, or their closing sample; or without a number, its counted samples.
    [[nodiscard]] std::int64_t progress(std::optional<std::int64_t> number) const {
        if (!number) return totals_.samples;
        return number == closing_number ? closed_ : std::ssize(sources_);
    }

  private:
    /// The next number of each.
    std::map<std::string, std::int64_t, std::less<>> sources_;
    std::int64_t closed_ = 0;
    reading totals_;
};

}  // namespace iop
