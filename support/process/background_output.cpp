#include "support/process/background_output.hpp"

#include <poll.h>

#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>

#include "support/process/unique_fd.hpp"

namespace iop {
namespace {

constexpr std::string_view gap_line = "\n... output was dropped here, because nothing read it\n";

/// Text for a reader that has gone is dropped.
void write_all(int fd, std::string_view text) {
    while (!text.empty()) {
        if (const auto count = write(fd, text.data(), text.size()); count >= 0) {
            text.remove_prefix(count);
        } else if (should_try_later()) {
            pollfd writable{.fd = fd, .events = POLLOUT};
            poll(&writable, 1, -1);
        } else {
            return;
        }
    }
}

}  // namespace

/// Shared with the thread, which may be stuck in a write until the program exits.
struct background_output::queue {
    std::mutex guard;
    std::condition_variable changed;
    std::deque<std::string> pieces;
    std::size_t bytes = 0;
    bool has_gap = false;
    bool is_writing = false;
    bool is_closed = false;

    std::string take_oldest() {
        auto piece = std::move(pieces.front());
        pieces.pop_front();
        bytes -= piece.size();
        return piece;
    }

    void add(std::string piece) {
        const std::scoped_lock held(guard);
        for (; !pieces.empty() && bytes + piece.size() > most_waiting; has_gap = true) take_oldest();
        bytes += piece.size();
        pieces.push_back(std::move(piece));
        changed.notify_one();
    }

    void write_until_closed(int fd) {
        std::unique_lock held(guard);
        while (true) {
            changed.wait(held, [this] { return is_closed || !pieces.empty(); });
            if (is_closed) return;
            const auto piece = std::exchange(has_gap, false) ? std::string(gap_line) : take_oldest();
            is_writing = true;
            held.unlock();
            write_all(fd, piece);
            held.lock();
            is_writing = false;
        }
    }
};

background_output::background_output(std::ostream& stream, int fd)
    : stream_(stream), queue_(std::make_shared<queue>()), replaced_(stream.rdbuf()) {
    try {
        std::thread([shared = queue_, fd] { shared->write_until_closed(fd); }).detach();
        stream_.flush().rdbuf(this);
    } catch (const std::system_error&) {
        // At the limit on processes the stream stays as it is, so that the program can still say so.
    }
}

background_output::~background_output() {
    stream_.flush().rdbuf(replaced_);
    const auto deadline = std::chrono::steady_clock::now() + patience;
    while (!is_done() && std::chrono::steady_clock::now() < deadline) poll(nullptr, 0, 1);
    const std::scoped_lock held(queue_->guard);
    queue_->is_closed = true;
    queue_->changed.notify_one();
}

bool background_output::is_done() const {
    const std::scoped_lock held(queue_->guard);
    return queue_->pieces.empty() && !queue_->is_writing;
}

background_output::int_type background_output::overflow(int_type letter) {
    if (letter != traits_type::eof()) unflushed_ += traits_type::to_char_type(letter);
    return traits_type::not_eof(letter);
}

std::streamsize background_output::xsputn(const char* text, std::streamsize size) {
    unflushed_.append(text, size);
    return size;
}

int background_output::sync() {
    if (!unflushed_.empty()) queue_->add(std::exchange(unflushed_, {}));
    return 0;
}

}  // namespace iop
