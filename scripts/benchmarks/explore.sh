# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The section on how many cases a search judges.

section_explore() {
    echo '| Seed | Cases judged in 2 minutes | A second | Not judged |'
    echo '|---|---|---|---|'
    for seed in ${IOP_BENCHMARK_SEEDS:-1}; do
        # A finding is no reason to leave the figure out.
        XDG_CACHE_HOME=$(mktemp -d -p "$work") "$bin/iop" explore --local --for 2m --seed "$seed" -o "$work/results" \
            >"$work/output" 2>&1 || [ $? = 1 ]
        sed -n 's/^Seed \([0-9]*\): \([0-9]*\) cases judged (\([0-9]*\) a second).* \([0-9]*\) not judged.*/| \1 | \2 | \3 | \4 |/p' \
            "$work/output" | grep . || fail 1 "a search failed: $(tail -n 40 "$work/output")"
    done
}
