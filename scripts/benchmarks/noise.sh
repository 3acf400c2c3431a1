# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on whether `iop compare` tells a slower driver from noise.

# noise_run NAME [WRAPPER]: the suite `bench`, with the Fast DDS driver inside the wrapper.
noise_run() {
    start "$bin/iop-broker" -p 0
    port=$ready
    start "$bin/iop-client" -p "$port" --name cyclone --driver cyclone
    start "$bin/iop-client" -p "$port" --name fastdds --driver-command "${2:+"'$2'"} '$bin/iop-driver-fastdds'"
    run_iop -p "$port" --expect 2 --suite bench
    stop_all
    mv "$work/results" "$work/$1"
}

section_noise() {
    throttle=$(build_tool throttle)
    noise_run first
    noise_run same
    noise_run slower "$throttle"
    sed -n '/^### Figures/,/^### Pairs/{/^###/!p}' "$work/first/summary.md"
    echo 'Against an identical run:'
    "$bin/iop" compare "$work/first" "$work/same"
    echo 'Against one whose Fast DDS driver is stopped for a fifth of the time:'
    "$bin/iop" compare "$work/first" "$work/slower"
}
