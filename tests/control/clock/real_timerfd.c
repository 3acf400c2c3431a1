// Preloaded before libfaketime, this keeps it away from timerfd_settime. Its version 0.9.10 takes every absolute
// deadline for one on the system clock, even on a monotonic timer, and Asio's timers then never fire.

#include <sys/syscall.h>
#include <unistd.h>

int timerfd_settime(int timer, int flags, const void* value, void* previous) {
    return (int)syscall(SYS_timerfd_settime, timer, flags, value, previous);
}
