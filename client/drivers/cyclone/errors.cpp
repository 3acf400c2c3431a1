#include "client/drivers/cyclone/errors.hpp"

#include <dds/ddsrt/log.h>

#include <cstdio>

#include "client/drivers/runtime/logged_errors.hpp"

// Cyclone 11.0.1 declares it and does not export it. Its errors are then in the driver's log alone.
#pragma weak dds_set_log_sink

namespace iop::cyclone {
namespace {

logged_errors& kept() {
    static logged_errors errors;
    return errors;
}

void on_log(void* /*argument*/, const dds_log_data_t* entry) {
    std::fwrite(entry->message - entry->hdrsize, 1, entry->hdrsize + entry->size, stderr);
    if ((entry->priority & (DDS_LC_FATAL | DDS_LC_ERROR)) != 0) kept().add({entry->message, entry->size});
}

}  // namespace

void keep_logged_errors() {
    if (&dds_set_log_sink != nullptr) dds_set_log_sink(on_log, nullptr);
}

std::string take_logged_errors() { return kept().take(); }

}  // namespace iop::cyclone
