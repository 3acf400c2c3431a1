# shellcheck shell=sh disable=SC2154 # scripts/benchmark sets the variables.
# The sections on the suite `bench`.

# What the Cyclone driver configures on loopback.
ddsperf_configuration='<General><Interfaces><NetworkInterface address="127.0.0.1" multicast="false"/></Interfaces>
<AllowMulticast>false</AllowMulticast></General>
<Discovery><ParticipantIndex>auto</ParticipantIndex><Peers><Peer address="127.0.0.1"/></Peers></Discovery>
<Internal><SocketReceiveBufferSize max="4 MiB"/></Internal>'

# ddsperf_pair 'MODE...' 'MODE...': prints the output of the second, without its first second and its last.
ddsperf_pair() (
    export CYCLONEDDS_URI="$ddsperf_configuration"
    # shellcheck disable=SC2086 # Splitting is the point.
    ddsperf -i 77 -D 5.5 $1 >/dev/null 2>&1 &
    # shellcheck disable=SC2086
    ddsperf -i 77 -D 5.2 $2 2>&1 | awk '$2 >= 1.9 && $2 < 5.1'
    wait
)

# ours CASE LIBRARY COLUMN [name=value...]: that column of bench.csv.
ours() {
    case=$1 library=$2 column=$3
    shift 3
    run_iop --local --suite bench --test "$case" --sender "$library" --receiver "$library" duration=4 "$@"
    awk -F, -v column="$column" 'NR == 2 { print $column }' "$work/results/bench.csv"
}

# ratio_row TITLE COLUMN COLUMN TARGET: the medians of two columns of $work/rounds, and of their ratio.
ratio_row() {
    printf '| %s | %s | %s | %s | %s |\n' "$1" \
        "$(awk -v a="$2" '{ printf "%.1f\n", $a }' "$work/rounds" | median)" \
        "$(awk -v b="$3" '{ printf "%.1f\n", $b }' "$work/rounds" | median)" \
        "$(awk -v a="$2" -v b="$3" '{ printf "%.2f\n", $a / $b }' "$work/rounds" | median)" "$4"
}

section_ddsperf() {
    command -v ddsperf >/dev/null || fail 1 "this needs ddsperf, from the package cyclonedds-tools."
    for _ in $(seq "$rounds"); do
        batched=$(ours Throughput cyclone 5 BATCHING=on)
        their_rate=$(ddsperf_pair '-k all pub size 1024' '-k all sub' | sed -n 's/.* rate \([0-9.]*\) kS.*/\1/p' | median)
        latency=$(ours Latency cyclone 8)
        their_latency=$(ddsperf_pair pong 'ping size 1024' | sed -n 's/.* 50% \([0-9.]*\)us.*/\1/p' | median)
        fastdds=$(ours Throughput fastdds 5)
        unbatched=$(ours Throughput cyclone 5)
        if [ -z "$their_rate" ] || [ -z "$their_latency" ]; then fail 1 "ddsperf printed no figures."; fi
        echo "$batched $their_rate $latency $their_latency $fastdds $unbatched" |
            awk '{ print $1 / 1e3, $2, $3, $4, $5 / 1e3, $6 / 1e3 }'
    done >"$work/rounds"
    echo '| At 1 KB | Ours | Against | Ratio | Aim |'
    echo '|---|---|---|---|---|'
    ratio_row 'Cyclone, batched, against ddsperf, in kS/s' 1 2 'at least 0.95'
    ratio_row 'Cyclone, p50 of half a round trip, against ddsperf, in us' 3 4 'at most 1.05'
    ratio_row 'Fast DDS against unbatched Cyclone, in kS/s' 5 6 'at least 0.45'
}

section_bare() {
    bare=$(build_tool bare_fastdds)
    for _ in $(seq "$rounds"); do
        "$bare" write &
        theirs=$("$bare")
        wait
        echo "$(ours Throughput fastdds 5) $theirs" | awk '{ print $1 / 1e3, $2 / 1e3 }'
    done >"$work/rounds"
    echo '| At 1 KB | Ours | Against | Ratio | Aim |'
    echo '|---|---|---|---|---|'
    ratio_row 'Fast DDS, against a bare loop, in kS/s' 1 2 'at least 0.95'
}

section_acks() {
    echo '| Cyclone to Fast DDS, in Gb/s | 1 KB | 16 KB | 48 KB | 64 KB |'
    echo '|---|---|---|---|---|'
    for way in off on; do
        run_iop --local --suite bench --test Throughput --sender cyclone --receiver fastdds "QUICK_ACKS=$way" \
            DATATYPE=a1024,a16k,a48k,a64k "rounds=$rounds" duration=2.5
        awk -F, -v way="$way" 'NR > 1 { row = row sprintf(" %.2f |", $6) } END { print "| `QUICK_ACKS=" way "` |" row }' \
            "$work/results/bench.csv"
    done
}

section_pairs() {
    run_iop --local --suite bench --test Throughput DATATYPE=all duration=1 warm_up=0.5
    echo '| Type | Cyclone to Cyclone | Cyclone to Fast DDS | Fast DDS to Cyclone | Fast DDS to Fast DDS |'
    echo '|---|---|---|---|---|'
    awk -F, 'NR > 1 { printf "%s %.2f |%s", (NR % 4 == 2 ? "| `" $4 "` |" : ""), $6, (NR % 4 == 1 ? "\n" : "") }' \
        "$work/results/bench.csv"
}

section_shm() {
    echo '| Parameters | 1 KB: kS/s | 1 KB: p50 in us | 1 MB: kS/s | 1 MB: p50 in us |'
    echo '|---|---|---|---|---|'
    for way in SHM=off SHM=on 'SHM=on LOANS=on'; do
        # shellcheck disable=SC2086 # Splitting is the point.
        run_iop --local --suite bench --test Throughput --test Latency --sender cyclone --receiver cyclone \
            KEEP_ALL=off DATATYPE=a1024,a1M duration=3 $way
        awk -F, -v way="$way" '{ figure[$1, $4] = $1 == "Latency" ? $8 : $5 / 1e3 }
            END { printf "| `%s` | %.1f | %.1f | %.1f | %.1f |\n", way, figure["Throughput", "a1024"],
                  figure["Latency", "a1024"], figure["Throughput", "a1M"], figure["Latency", "a1M"] }' "$work/results/bench.csv"
    done
}

# Prints the resident memory of a process and all below it, in kB.
memory_below() {
    ps -e -o pid=,ppid=,rss= | awk -v top="$1" '{ parent[$1] = $2; size[$1] = $3 }
        END { for (p in size) for (q = p; q in parent; q = parent[q]) if (q == top) { total += size[p]; break }; print total }'
}

section_memory() {
    minutes=${IOP_BENCHMARK_MINUTES:-10}
    "$bin/iop" run -o "$work/results" --local --suite bench --test Throughput --sender cyclone --receiver fastdds \
        "duration=$((minutes * 60 + 5))" >"$work/output" 2>&1 &
    started=$!
    echo '| Minute | Resident MB of all processes |'
    echo '|---|---|'
    for minute in $(seq "$minutes"); do
        sleep 60
        memory_below "$started" | awk -v minute="$minute" '{ printf "| %d | %.1f |\n", minute, $1 / 1024 }'
    done
    wait "$started" || fail 1 "the run failed: $(tail -n 40 "$work/output")"
    started=
}
