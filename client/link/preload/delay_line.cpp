#include "client/link/preload/delay_line.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#include <csignal>
#include <thread>

namespace iop {

bool delay_line::add(time_point due, int socket, std::string_view bytes, const sockaddr* to, socklen_t to_size) {
    constexpr std::size_t most_queued_bytes = 64U << 20U;
    const std::scoped_lock lock(mutex_);
    auto held = hold(socket);
    if (queued_bytes_ + bytes.size() > most_queued_bytes || !held || !start()) return false;
    queued_bytes_ += bytes.size();
    queue_.emplace(due, waiting{std::move(held), std::string(bytes),
                                to == nullptr ? "" : std::string(reinterpret_cast<const char*>(to), to_size)});
    changed_.notify_one();
    return true;
}

bool delay_line::is_behind(time_point now) {
    const std::scoped_lock lock(mutex_);
    return !queue_.empty() && queue_.begin()->first <= now;
}

std::shared_ptr<unique_fd> delay_line::hold(int socket) {
    struct stat about {};
    if (fstat(socket, &about) != 0) return nullptr;
    auto held = sockets_[about.st_ino].lock();
    if (!held) sockets_[about.st_ino] = held = std::make_shared<unique_fd>(fcntl(socket, F_DUPFD_CLOEXEC, 3));
    return *held ? held : nullptr;
}

/// The program's signals are not for this thread.
bool delay_line::start() {
    if (is_running_) return true;
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    try {
        std::thread([this] { run(); }).detach();
        is_running_ = true;
    } catch (const std::system_error&) {
        // The caller counts the datagram as dropped.
    }
    pthread_sigmask(SIG_SETMASK, &before, nullptr);
    return is_running_;
}

void delay_line::run() {
    for (std::unique_lock lock(mutex_);;) {
        if (queue_.empty()) {
            changed_.wait(lock);
        } else if (const auto next = queue_.begin(); next->first > std::chrono::steady_clock::now()) {
            changed_.wait_until(lock, time_point(next->first));
        } else {
            // It stays in the queue meanwhile, so that none overtakes it.
            const auto& [socket, bytes, address] = next->second;
            lock.unlock();
            syscall(SYS_sendto, socket->get(), bytes.data(), bytes.size(), 0,
                    address.empty() ? nullptr : address.data(), address.size());
            lock.lock();
            queued_bytes_ -= bytes.size();
            queue_.erase(next);
        }
    }
}

}  // namespace iop
