# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on a client that serves run after run.

# runs_row RUN CLIENT_PID BROKER_PID
runs_row() {
    # The client ends its drivers when it is released, which the run does not wait for.
    sleep 1
    printf '| %s ' "$1"
    for pid in "$2" "$3"; do
        awk -v descriptors="$(find "/proc/$pid/fd" -mindepth 1 | wc -l)" '{ said[$1] = $2 }
            END { printf "| %d | %d | %d ", said["VmRSS:"], descriptors, said["Threads:"] }' "/proc/$pid/status"
    done
    printf '| %d | %d |\n' "$(wc -w <"/proc/$2/task/$2/children")" "$(find "$work/client" -mindepth 1 -maxdepth 1 | wc -l)"
}

section_runs() {
    start "$bin/iop-broker" -p 0
    port=$ready
    broker=$!
    mkdir -p "$work/client"
    start env TMPDIR="$work/client" "$bin/iop-client" -b 127.0.0.1 -p "$port" --driver cyclone
    client=$!
    echo '| After run | Client: kB | Descriptors | Threads | Broker: kB | Descriptors | Threads | Drivers | Their folders |'
    echo '|---|---|---|---|---|---|---|---|---|'
    for run in $(seq 200); do
        run_iop -b 127.0.0.1 -p "$port" --expect 1 --keep-clients --test Test_Domain_0 --test TC2_BasicP2P
        case $run in 10 | 100 | 200) runs_row "$run" "$client" "$broker" ;; esac
    done
    stop_all
}
