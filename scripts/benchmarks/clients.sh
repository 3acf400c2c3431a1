# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on many clients.

# clients_row COUNT
clients_row() {
    for number in $(seq "$1"); do
        start "$bin/iop-client" -b 127.0.0.1 -p "$port" --driver cyclone --name "client$number"
    done
    /usr/bin/time -o "$work/usage" -f '%e %U %S %M' "$bin/iop" run -o "$work/results" -b 127.0.0.1 -p "$port" \
        --suite qpid --test 'TC1*' --expect "$1" >"$work/output" 2>&1 || fail 1 "a run failed: $(tail -n 40 "$work/output")"
    stop_all
    awk -v clients="$1" -v synced="$(grep '"type":"clock"' "$work/results/run.jsonl" | grep -o '"client":"[^"]*"' | sort -u | wc -l)" \
        -v results="$(grep -c '"outcome":"pass"' "$work/results/run.jsonl")" '{
        printf "| %d | %d | %d | %.1f | %.2f | %.2f | %.1f |\n", clients, synced, results, $1, 1e3 * $1 / results,
            1e3 * ($2 + $3) / results, $4 / results }' "$work/usage"
}

section_clients() (
    [ -x /usr/bin/time ] || fail 1 "this needs the package time, which scripts/test --lab installs."
    port=25673
    export IOP_STATE_DIR="$work/state"
    "$root/interop/rabbitmq/broker/start" -p "$port" 2>"$work/log" || fail 1 "$(cat "$work/log")"
    trap 'stop_all; "$root/interop/rabbitmq/broker/stop" -p "$port" 2>/dev/null' EXIT
    echo '| Clients | Synced | Passes | Seconds | Per result: ms | Processor ms | Peak kB |'
    echo '|---|---|---|---|---|---|---|'
    clients_row 10
    clients_row 100
)
