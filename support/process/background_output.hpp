#pragma once

#include <chrono>
#include <memory>
#include <ostream>
#include <streambuf>
#include <string>

namespace iop {

/// While this lives, what is flushed to `stream` goes to `fd` from a thread, so a reader that stalls cannot stall the
/// program. O_NONBLOCK would change the descriptor for every process that shares it. Only one thread may use `stream`.
class background_output : private std::streambuf {
  public:
    /// Beyond this, the oldest text that still waits gives way to a line that says so.
    static constexpr std::size_t most_waiting = 8U << 20U;
    /// How long the destructor waits for the reader.
    static constexpr std::chrono::seconds patience{1};

    background_output(std::ostream& stream, int fd);
    background_output(const background_output&) = delete;
    background_output& operator=(const background_output&) = delete;
    ~background_output() override;

    /// Whether all that was flushed is written, or never can be.
    [[nodiscard]] bool is_done() const;

  private:
    struct queue;

    int_type overflow(int_type letter) override;
    std::streamsize xsputn(const char* text, std::streamsize size) override;
    int sync() override;

    std::ostream& stream_;
    std::shared_ptr<queue> queue_;
    std::streambuf* replaced_;
    std::string unflushed_;
};

}  // namespace iop
