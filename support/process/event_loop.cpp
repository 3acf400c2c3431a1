#include "support/process/event_loop.hpp"

#include <boost/asio/executor_work_guard.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <csignal>
#include <unordered_map>
#include <utility>

namespace iop {
namespace {

namespace asio = boost::asio;
using boost::system::error_code;
using wait_type = asio::posix::descriptor_base::wait_type;

/// Shared with every subscription, so that one may outlive its loop.
using shared_context = std::shared_ptr<asio::io_context>;

/// A descriptor that stays its owner's. Epoll takes each only once, so a read and a write watch share this.
struct borrowed_descriptor {
    borrowed_descriptor(asio::io_context& context, int fd) : stream(context, fd) {}
    ~borrowed_descriptor() { stream.release(); }
    asio::posix::stream_descriptor stream;
};

/// Cancelling drops the source at once, while the callback lives until it has returned.
template <class Source, class... Arguments>
struct watch {
    shared_context context;
    std::shared_ptr<Source> source;
    std::function<void(Arguments...)> callback;
};

using timer_watch = watch<asio::steady_timer>;
using descriptor_watch = watch<borrowed_descriptor>;
using signal_watch = watch<asio::signal_set, int>;

template <class Watch>
event_loop::subscription subscription_to(std::shared_ptr<Watch> watched) {
    auto* address = watched.get();
    return {address, [watched = std::move(watched)](void*) { watched->source.reset(); }};
}

/// A completion handler that calls `action` unless the watch was cancelled meanwhile.
template <class Watch>
auto while_active(const std::shared_ptr<Watch>& watched, auto action) {
    return [weak = std::weak_ptr(watched), action](const error_code&, auto... values) {
        if (const auto alive = weak.lock(); alive && alive->source) action(alive, values...);
    };
}

void await_time(const std::shared_ptr<timer_watch>& watched, std::chrono::microseconds delay, bool repeat) {
    // Keeps the conversion to nanoseconds from overflowing.
    constexpr std::chrono::microseconds longest = std::chrono::years(100);
    watched->source->expires_after(std::min(delay, longest));
    watched->source->async_wait(while_active(watched, [=](const std::shared_ptr<timer_watch>& alive) {
        if (repeat) await_time(alive, delay, repeat);
        alive->callback();
    }));
}

void await_descriptor(const std::shared_ptr<descriptor_watch>& watched, wait_type type) {
    watched->source->stream.async_wait(type, while_active(watched, [=](const std::shared_ptr<descriptor_watch>& alive) {
                                           alive->callback();
                                           if (alive->source) await_descriptor(alive, type);
                                       }));
}

void await_signal(const std::shared_ptr<signal_watch>& watched) {
    watched->source->async_wait(while_active(watched, [](const std::shared_ptr<signal_watch>& alive, int signal) {
        await_signal(alive);
        alive->callback(signal);
    }));
}

/// Asio's handler would make a blocking write to a terminal or a log fail with EINTR.
void restart_calls_after(int signal) {
    struct sigaction action {};
    sigaction(signal, nullptr, &action);
    action.sa_flags |= SA_RESTART;
    sigaction(signal, &action, nullptr);
}

}  // namespace

struct event_loop::state {
    shared_context context = std::make_shared<asio::io_context>(1);
    asio::executor_work_guard<asio::io_context::executor_type> keep_running{context->get_executor()};
    std::unordered_map<int, std::weak_ptr<borrowed_descriptor>> descriptors;

    [[nodiscard]] subscription watch_time(std::chrono::microseconds delay, bool repeat,
                                          std::function<void()> on_due) const {
        auto watched = std::make_shared<timer_watch>(
            timer_watch{context, std::make_shared<asio::steady_timer>(*context), std::move(on_due)});
        await_time(watched, delay, repeat);
        return subscription_to(std::move(watched));
    }

    subscription watch_descriptor(int fd, wait_type type, std::function<void()> on_ready) {
        auto descriptor = descriptors[fd].lock();
        if (!descriptor) descriptors[fd] = descriptor = std::make_shared<borrowed_descriptor>(*context, fd);
        auto watched = std::make_shared<descriptor_watch>(descriptor_watch{context, descriptor, std::move(on_ready)});
        await_descriptor(watched, type);
        return subscription_to(std::move(watched));
    }
};

event_loop::event_loop() : state_(std::make_unique<state>()) {}
event_loop::~event_loop() = default;

void event_loop::run() {
    state_->context->run();
    // Restarting before the run would lose a `stop` that came first.
    state_->context->restart();
}

shared_context event_loop::context() const { return state_->context; }

void event_loop::stop() { state_->context->stop(); }

void event_loop::post(std::function<void()> work) { asio::post(*state_->context, std::move(work)); }

event_loop::subscription event_loop::after(std::chrono::microseconds delay, std::function<void()> on_due) {
    return state_->watch_time(delay, false, std::move(on_due));
}

event_loop::subscription event_loop::every(std::chrono::microseconds period, std::function<void()> on_due) {
    return state_->watch_time(period, true, std::move(on_due));
}

event_loop::subscription event_loop::when_readable(int fd, std::function<void()> on_ready) {
    return state_->watch_descriptor(fd, wait_type::wait_read, std::move(on_ready));
}

event_loop::subscription event_loop::when_writable(int fd, std::function<void()> on_ready) {
    return state_->watch_descriptor(fd, wait_type::wait_write, std::move(on_ready));
}

event_loop::subscription event_loop::on_signals(const std::vector<int>& signals, std::function<void(int)> on_signal) {
    auto set = std::make_shared<asio::signal_set>(*state_->context);
    for (const int signal : signals) {
        set->add(signal);
        restart_calls_after(signal);
    }
    auto watched = std::make_shared<signal_watch>(signal_watch{state_->context, std::move(set), std::move(on_signal)});
    await_signal(watched);
    return subscription_to(std::move(watched));
}

}  // namespace iop
