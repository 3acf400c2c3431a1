// usage: throttle PROGRAM [ARGUMENT...]
// Runs a program, and stops it for a fifth of the time. `scripts/benchmark noise` slows a driver down with it.

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <thread>

int main(int /*argc*/, char** argv) {
    using namespace std::chrono_literals;
    const pid_t child = fork();
    if (child < 0) return 1;
    if (child == 0) {
        prctl(PR_SET_PDEATHSIG, SIGKILL);
        execv(argv[1], argv + 1);
        return 127;
    }
    int status = 0;
    while (waitpid(child, &status, WNOHANG) == 0) {
        std::this_thread::sleep_for(80ms);
        kill(child, SIGSTOP);
        std::this_thread::sleep_for(20ms);
        kill(child, SIGCONT);
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}
