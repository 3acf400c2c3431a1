# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on clock sync.

# clock_row SHIFT_SECONDS CLOCK_SYNC
clock_row() {
    start "$bin/iop-broker" -p 0
    port=$ready
    start env LD_PRELOAD="$timers:$faketime" FAKETIME="$1" FAKETIME_DONT_FAKE_MONOTONIC=1 \
        FAKETIME_FORCE_MONOTONIC_FIX=0 "$bin/iop-client" -b 127.0.0.1 -p "$port" --driver cyclone --name moved
    for _ in $(seq "$runs"); do
        run_iop -b 127.0.0.1 -p "$port" --suite shapes --test Test_Domain_0 --expect 1 --keep-clients --clock-sync "$2"
        grep -m 1 '"type":"clock"' "$work/results/run.jsonl" || fail 1 "a run measured no clock."
    done >"$work/estimates"
    stop_all
    sed -E 's/.*"bound_ns":([0-9]+).*"method":"([a-z]+)".*"offset_ns":(-?[0-9]+).*/\3 \1 \2/' "$work/estimates" |
        awk -v shift="$1" '{ error = $1 + shift * 1e9; print (error < 0 ? -error : error) / 1e3, $2 / 1e3, $3 }' \
            >"$work/errors"
    printf '| %s s | %s | %s | %s | %s of %s |\n' "$1" "$(cut -d' ' -f3 "$work/errors" | sort -u | paste -sd/)" \
        "$(cut -d' ' -f1 "$work/errors" | median_and_worst)" "$(cut -d' ' -f2 "$work/errors" | median_and_worst)" \
        "$(awk '$1 <= $2 { n++ } END { print n + 0 }' "$work/errors")" "$runs"
}

section_clocks() {
    set -- /usr/lib/*/faketime/libfaketimeMT.so.1
    faketime=$1
    [ -e "$faketime" ] || fail 1 "this needs the package libfaketime, which scripts/test --lab installs."
    timers=$bin/../tests/libreal_timerfd.so
    [ -e "$timers" ] || fail 1 "$timers is not built. Run scripts/test first."
    echo '| Clock moved by | Method | Error in us: median, worst | Bound in us: median, worst | Within the bound |'
    echo '|---|---|---|---|---|'
    for clock_sync in auto broker; do
        clock_row +3 "$clock_sync"
        clock_row -5400 "$clock_sync"
    done
}
