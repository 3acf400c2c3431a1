# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on how long a run of a user's own types takes.

# types_row PATH: a run with an empty cache of compiled types, and the same run again.
types_row() (
    XDG_CACHE_HOME=$(mktemp -d -p "$work")
    export XDG_CACHE_HOME
    cold=$(seconds_of --types "$1")
    cached=$(seconds_of --types "$1")
    echo "| \`${1##*/}\` | $(sed -n 's/^\([0-9]*\) results in .*/\1/p' "$work/output") | $cold | $cached |"
)

section_types() {
    echo '| Types | Results | Seconds: cold | Cached |'
    echo '|---|---|---|---|'
    types_row "${IOP_BENCHMARK_TYPES:-$root/examples/types}"
}
