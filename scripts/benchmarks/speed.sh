# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The sections on how long a run takes, and on whether its outcomes stay the same.

# seconds_of ARGUMENT...: a local run that has to succeed, from its start to its exit.
seconds_of() {
    began=$(date +%s.%N)
    IOP_BIN_DIR=${programs:-$bin} "$root/interop/testall" --local -o "$work/results" "$@" >"$work/output" 2>&1 ||
        fail 1 "a run failed: $(tail -n 40 "$work/output")"
    date +%s.%N | awk -v began="$began" '{ printf "%.2f\n", $1 - began }'
}

# speed_row AIM ARGUMENT...: leaves the median in $typical.
speed_row() {
    aim=$1
    shift
    for _ in $(seq "$rounds"); do seconds_of "$@"; done >"$work/times"
    typical=$(median <"$work/times")
    echo "| \`--local${1:+ $*}\` | $typical | $(sort -g "$work/times" | tail -n 1) | at most $aim |"
}

section_speed() {
    echo '| interop/testall | Seconds: median | Worst | Aim |'
    echo '|---|---|---|---|'
    speed_row 40
    speed_row 1 --test Test_Domain_0
    speed_row 10 --suite shapes
    literal=$(seconds_of --suite shapes --as-written)
    awk -v literal="$literal" -v fast="$typical" 'BEGIN {
        printf "| `--local --suite shapes --as-written`, once | %.0f | | %.0f times as long; at least 100 |\n", literal, literal / fast }'
}

# released_row TITLE ARGUMENT...: that run with today's programs and with the release's, in turn.
released_row() {
    title=$1
    shift
    for _ in $(seq "$rounds"); do
        echo "$(seconds_of "$@") $(programs=$released seconds_of "$@")"
    done >"$work/rounds"
    ratio_row "$title" 1 2 'at most 0.6'
}

section_released() {
    released=$("$root/scripts/build-release" 1aab783)
    echo '| Seconds | Today | 1aab783 | Ratio | Aim |'
    echo '|---|---|---|---|---|'
    released_row 'The five default suites of 1aab783' --suite qpid --suite shapes --suite delivery --suite types --suite qos
    released_row 'The suite matrix' --suite matrix
}

# steady_run NAME: a default run. Prints its seconds, and adds to $work/changes how it differs from the run "first".
steady_run() {
    "$bin/iop" run --local -o "$work/$1" >"$work/$1.output" 2>&1 || true
    "$bin/iop" compare "$work/first" "$work/$1" >"$work/$1.changes" || true
    if ! grep -qx 'Nothing changed.' "$work/$1.changes"; then
        { echo "Run $1:" && cat "$work/$1.changes"; } >>"$work/changes"
        # The record is what shows the cause.
        kept=$(mktemp -d)
        cp -R "$work/$1/run.jsonl" "$work/$1/logs" "$kept"
        echo "Its record is in $kept" >>"$work/changes"
    fi
    sed -n 's/^[0-9]* results in \([0-9.]*\)s: .*/\1/p' "$work/$1.output"
}

# steadiness_row TITLE: reads the seconds of its runs.
steadiness_row() {
    sort -g >"$work/times"
    differing=$(grep -c '^Run ' "$work/changes" || true)
    echo "| $1 | $(wc -l <"$work/times") | $(median_and_worst <"$work/times") | $differing |"
    cat "$work/changes" >>"$work/all-changes"
    : >"$work/changes"
}

section_steadiness() {
    : >"$work/changes"
    echo '| Default runs | Count | Seconds: median, worst | With another outcome than the first |'
    echo '|---|---|---|---|'
    busy=$((runs / 3 + (runs < 3)))
    { steady_run first && for _ in $(seq 2 $((runs - busy))); do steady_run next; done; } | steadiness_row 'In a row'
    for _ in 1 2; do
        timeout $((busy * 300)) sh -c 'while :; do :; done' &
        started="$started $!"
    done
    for _ in $(seq "$busy"); do steady_run busy; done | steadiness_row 'Beside two busy loops'
    stop_all
    {
        steady_run left &
        steady_run right
        wait
    } | steadiness_row 'Started at the same moment'
    printf '\nThe first: %s\n' "$(sed -n 's/ Reports are in .*//p' "$work/first.output")"
    [ ! -s "$work/all-changes" ] || fail 1 "the outcomes differ: $(cat "$work/all-changes")"
}
