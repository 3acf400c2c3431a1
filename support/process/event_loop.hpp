#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <vector>

namespace boost::asio {
class io_context;
}

namespace iop {

/// A program's single thread of control. Only `post` and `stop` may be called from another thread.
class event_loop {
  public:
    /// Keeps a timer or a watch alive. Destroying or resetting it cancels, also from inside its own callback.
    using subscription = std::shared_ptr<void>;

    event_loop();
    ~event_loop();

    /// Runs callbacks until `stop`. It may be run again afterwards. A callback's exception leaves through here.
    void run();
    void stop();
    void post(std::function<void()> work);

    [[nodiscard]] subscription after(std::chrono::microseconds delay, std::function<void()> on_due);
    [[nodiscard]] subscription every(std::chrono::microseconds period, std::function<void()> on_due);

    /// Calls back whenever `fd` can be read, or is at its end. The descriptor becomes non-blocking. The caller keeps
    /// it, and closes it only after cancelling.
    [[nodiscard]] subscription when_readable(int fd, std::function<void()> on_ready);
    [[nodiscard]] subscription when_writable(int fd, std::function<void()> on_ready);
    [[nodiscard]] subscription on_signals(const std::vector<int>& signals, std::function<void(int)> on_signal);

    /// For those who use Asio themselves. It may outlive the loop.
    [[nodiscard]] std::shared_ptr<boost::asio::io_context> context() const;

  private:
    struct state;
    std::unique_ptr<state> state_;
};

}  // namespace iop
