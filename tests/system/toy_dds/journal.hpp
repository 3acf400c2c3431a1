#pragma once

#include <fcntl.h>
#include <unistd.h>

#include <fstream>
#include <functional>
#include <thread>
#include <utility>

#include "circuits/model/role.hpp"
#include "support/json/json_fields.hpp"
#include "support/process/unique_fd.hpp"

namespace iop::toy {

IOP_ENUM(notice_kind, joined, announced, retired, wrote, disposed, unregistered, pinged, answered)

struct notice {
    notice_kind is = notice_kind::joined;
    /// The endpoint that it is from, and for an answer the writer that asked.
    std::int64_t from = 0;
    std::int64_t to = 0;
    std::optional<entity> spec;
    /// Or the user data of a participant.
    std::string key;
    std::int64_t number = 0;
    /// In base64.
    std::string payload;
    duration stamp{};

    IOP_MEMBERS(notice, is, from, to, spec, key, number, payload, stamp)
};

/// In place of a network: a file to which each process of a circuit appends, and which each reads from its start.
class journal {
  public:
    journal(const std::string& file, const std::function<void(const notice&)>& on_notice)
        : out_(open(file.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600)),
          follower_([file, on_notice](const std::stop_token& stop) { follow(file, on_notice, stop); }) {}

    void post(const notice& next) const {
        const auto line = to_json_text(next) + "\n";
        if (::write(out_.get(), line.data(), line.size()) != std::ssize(line)) std::abort();
    }

  private:
    static void follow(const std::string& file, const std::function<void(const notice&)>& on_notice,
                       const std::stop_token& stop) {
        std::ifstream in(file);
        for (std::string line, piece; !stop.stop_requested(); in.clear()) {
            std::getline(in, piece);
            line += std::exchange(piece, {});
            in.eof() ? std::this_thread::sleep_for(2ms) : on_notice(from_json_text<notice>(std::exchange(line, {})));
        }
    }

    unique_fd out_;
    std::jthread follower_;
};

}  // namespace iop::toy
