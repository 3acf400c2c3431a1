#include "client/drivers/runtime/credential_files.hpp"

#include <sys/mman.h>
#include <unistd.h>

namespace iop {

credential_files::credential_files(const credentials& texts) : texts_(texts) {
    credentials::members([&](const char* name, auto member) {
        const auto& text = texts.*member;
        const auto& file = files_.emplace_back(memfd_create(name, MFD_CLOEXEC));
        if (!file || write(file.get(), text.data(), text.size()) != std::ssize(text))
            throw_system_error("cannot hold the credentials");
        uris_.*member = "file:///proc/self/fd/" + std::to_string(file.get());
    });
}

}  // namespace iop
