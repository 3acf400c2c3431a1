# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on many clients.

# clients_row COUNT CASES ARGUMENT...
clients_row() {
    count=$1
    cat >"$work/empty.xml" <<SUITE
<suite name="empty" version="1" transport="none">
<case name="case"><variant name="$(seq -s , "$2")"/><expect><answered/></expect></case></suite>
SUITE
    shift 2
    for number in $(seq "$count"); do
        start "$bin/iop-client" -b 127.0.0.1 -p "$port" --driver cyclone --name "client$number"
    done
    /usr/bin/time -o "$work/usage" -f '%e %U %S %M' "$bin/iop" run -o "$work/results" -b 127.0.0.1 -p "$port" \
        --suite "$work/empty.xml" --expect "$count" "$@" >"$work/output" 2>&1 ||
        fail 1 "a run failed: $(tail -n 40 "$work/output")"
    stop_all
    awk -v clients="$count" -v synced="$(grep '"type":"clock"' "$work/results/run.jsonl" | grep -o '"client":"[^"]*"' | sort -u | wc -l)" \
        -v results="$(grep -c '"outcome":"pass"' "$work/results/run.jsonl")" -v junit="$(wc -c <"$work/results/junit.xml")" '{
        printf "| %d | %d | %d | %.1f | %.2f | %.0f | %.1f |\n", clients, synced, results, $1,
            1e3 * ($2 + $3) / results, $4 / 1e3, junit / 1e6 }' "$work/usage"
}

section_clients() (
    [ -x /usr/bin/time ] || fail 1 "this needs the package time, which scripts/test --lab installs."
    port=25673
    export IOP_STATE_DIR="$work/state"
    "$root/interop/rabbitmq/broker/start" -p "$port" 2>"$work/log" || fail 1 "$(cat "$work/log")"
    trap 'stop_all; "$root/interop/rabbitmq/broker/stop" -p "$port" 2>/dev/null' EXIT
    # shellcheck disable=SC2016 # It is Markdown.
    echo '| Clients | Synced | Passes | Seconds | Processor ms for each | Peak MB | `junit.xml`: MB |'
    echo '|---|---|---|---|---|---|---|'
    clients_row 10 100
    clients_row 1000 1 --sender 'client1?'
)
