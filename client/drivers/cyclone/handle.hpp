#pragma once

#include <dds/dds.h>

#include <memory>
#include <string>

#include "client/drivers/cyclone/errors.hpp"
#include "client/drivers/runtime/dds_library.hpp"

namespace iop::cyclone {

/// Throws `library_error` when `result`, which `call` returned, is an error code.
inline dds_return_t checked(dds_return_t result, const char* call) {
    if (result >= 0) return result;
    const auto logged = take_logged_errors();
    throw library_error(std::string(call) + ": " + dds_strretcode(result) + (logged.empty() ? "" : ": " + logged));
}

/// Owns an entity. Deleting it deletes its children, and waits for their listeners to return.
class handle {
  public:
    handle(dds_entity_t created, const char* call) : entity_(checked(created, call)) {}
    handle(const handle&) = delete;
    handle& operator=(const handle&) = delete;
    ~handle() { dds_delete(entity_); }

    [[nodiscard]] dds_entity_t get() const { return entity_; }

  private:
    dds_entity_t entity_;
};

using qos_pointer = std::unique_ptr<dds_qos_t, decltype(&dds_delete_qos)>;
using listener_pointer = std::unique_ptr<dds_listener_t, decltype(&dds_delete_listener)>;

inline qos_pointer new_qos() { return {dds_create_qos(), dds_delete_qos}; }

/// Every callback of the listener gets `argument`.
inline listener_pointer new_listener(void* argument) { return {dds_create_listener(argument), dds_delete_listener}; }

/// Empties `reader`, calling `visit(data, info)` for each sample with valid data. Returns Cyclone's error code, or 0.
dds_return_t take_each(dds_entity_t reader, const auto& visit) {
    constexpr int batch = 16;
    std::array<dds_sample_info_t, batch> infos;  // dds_take fills them.
    for (;;) {
        std::array<void*, batch> loan{};
        const auto taken = dds_take(reader, loan.data(), infos.data(), batch, batch);
        if (taken <= 0) return taken;
        for (int i = 0; i < taken; ++i) {
            if (infos[i].valid_data) visit(loan[i], infos[i]);
        }
        dds_return_loan(reader, loan.data(), taken);
        if (taken < batch) return DDS_RETCODE_OK;
    }
}

}  // namespace iop::cyclone
