# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on how a run of --pairs libraries gains from more clients.

# libraries_seconds EACH: the time of 96 results that wait for 1 s each, with that many clients of each library.
libraries_seconds() {
    start "$bin/iop-broker" -p 0
    port=$ready
    for number in $(seq "$1"); do
        for driver in cyclone fastdds; do start "$bin/iop-client" -p "$port" --driver "$driver" --name "$driver-$number"; done
    done
    run_iop -p "$port" --expect $((2 * $1)) --pairs libraries --suite "$work/waiting.xml" --jobs 4
    stop_all
    sed -n 's/^[0-9]* results in \([0-9.]*\)s.*/\1/p' "$work/output"
}

section_libraries() {
    cat >"$work/waiting.xml" <<SUITE
<suite name="waiting" version="1"><case name="wait"><variant name="$(seq -s , 24)"/><writer/><reader/>
<steps><prime/><pause for="1s"/><write/><await/></steps><expect><matched/><received/></expect></case></suite>
SUITE
    libraries_seconds 1 >"$work/two"
    libraries_seconds 4 >"$work/eight"
    echo '| Seconds: 2 clients | 8 clients | Ratio |'
    echo '|---|---|---|'
    paste "$work/two" "$work/eight" | awk '{ printf "| %.1f | %.1f | %.1f |\n", $1, $2, $1 / $2 }'
}
