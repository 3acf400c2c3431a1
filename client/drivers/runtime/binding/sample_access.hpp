#pragma once

#include "circuits/model/numbered_time.hpp"
#include "client/drivers/runtime/binding/walker.hpp"
#include "client/drivers/runtime/dds_library.hpp"

namespace iop {

/// How a sample is kept in one generated type.
struct type_access {
    iop_bound_type generated{};
    /// For the key, number and payload of a built-in type, which a measurement has no time to walk. Null in a user's.
    void (*store)(const sample& value, void* data) = nullptr;
    sample (*load)(const void* data) = nullptr;
    /// Whether a built-in type has further members.
    bool has_values = false;
};

/// Fills and reads the samples of one writer or reader. `plan` must outlive it.
class sample_access {
  public:
    sample_access(const entity& plan, const type_access& type) : plan_(plan), type_(type) {}

    /// Whether `store` sets every member, and so needs a sample as it was created. A metered writer of a user's type
    /// writes the prepared sample again and again.
    [[nodiscard]] bool needs_fresh_samples() const { return type_.store == nullptr && !plan_.traffic.metered; }

    /// Both throw `input_error` for values that do not fit. A writer's sample is prepared once.
    void prepare(void* data) const;
    void store(const sample& value, void* data) const {
        if (needs_fresh_samples()) store_own(value, data);
        if (type_.store != nullptr) type_.store(value, data);
    }

    /// The result is valid until the next call. Without data only its key means something.
    sample load(void* data, bool has_data, std::chrono::nanoseconds timestamp);

  private:
    void store_own(const sample& value, void* data) const;
    void store_all(const std::string& values, void* data) const;

    const entity& plan_;
    type_access type_;
    std::string values_;
};

}  // namespace iop
