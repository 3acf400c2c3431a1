# shellcheck shell=sh
# What the scripts under interop/ share. Each sets $interop to this folder first.
#
#   IOP_BIN_DIR    where the programs are; default ../build/bin
#   IOP_STATE_DIR  where pid files and logs go; default $XDG_RUNTIME_DIR/dds-interop, or /tmp/dds-interop-UID

export PATH="${PATH:-/usr/local/bin:/usr/bin:/bin}"
bin_dir=${IOP_BIN_DIR:-$(dirname "${interop:?}")/build/bin}

# The specification allows 60 s for a start or a stop; these leave time to clean up within it.
start_seconds=50
stop_seconds=5
# What a start script exits with, for startall alone, when its client was not built.
status_not_built=77

say() { printf '%s\n' "$*"; }
warn() { printf '%s\n' "$*" >&2; }

# fail STATUS TEXT
fail() {
    warn "${0##*/}: $2"
    exit "$1"
}

require_program() {
    [ -x "$bin_dir/$1" ] || fail 1 "$bin_dir/$1 is not there. Build it with scripts/quickstart, or set IOP_BIN_DIR."
}

# Sets $state_dir. Its pid files say what to kill, so nobody else may be able to write there.
open_state_dir() {
    uid=$(id -u)
    if [ -n "${IOP_STATE_DIR:-}" ]; then
        state_dir=$IOP_STATE_DIR
    elif [ -n "${XDG_RUNTIME_DIR:-}" ] && [ "$(stat -c %u -- "$XDG_RUNTIME_DIR" 2>/dev/null)" = "$uid" ]; then
        state_dir=$XDG_RUNTIME_DIR/dds-interop
    else
        state_dir=/tmp/dds-interop-$uid
    fi
    (umask 077 && mkdir -p -- "$state_dir") || fail 1 "cannot make the state folder $state_dir; set IOP_STATE_DIR."
    case $(stat -c '%u %A' -- "$state_dir") in
        "$uid d"????-??-?) ;;
        *) fail 1 "the state folder $state_dir must be a folder that you own and only you can write to." ;;
    esac
}

seconds_now() { cut -d. -f1 /proc/uptime; }

# Prints what tells a live process from any other that had or will have its pid: the boot and its start time.
identity_of() (
    fields=$(cat "/proc/$1/stat" 2>/dev/null) || exit 1
    # shellcheck disable=SC2086 # Splitting is the point.
    set -- "$1" ${fields##*) }
    [ "$2" != Z ] || exit 1
    say "$1 $(cat /proc/sys/kernel/random/boot_id) ${21}"
)

# is_running KEY: whether the process that was started as KEY still lives. Sets $pid.
is_running() {
    [ -f "$state_dir/$1.pid" ] && read -r recorded <"$state_dir/$1.pid" || return 1
    pid=${recorded%% *}
    [ "$(identity_of "$pid")" = "$recorded" ]
}

# Keeps a second script off KEY until this one ends.
lock() {
    exec 9>"$state_dir/$1.lock"
    flock -n 9 || fail 1 "another script is starting or stopping $1."
}

# stop_daemon KEY: asks, then kills. Fails if the process outlives both.
stop_daemon() {
    for signal in TERM KILL; do
        is_running "$1" || break
        kill -s "$signal" "$pid" 2>/dev/null || true
        stop_deadline=$(($(seconds_now) + stop_seconds))
        while is_running "$1" && [ "$(seconds_now)" -lt "$stop_deadline" ]; do sleep 0.02; done
    done
    if is_running "$1"; then
        warn "$1 (pid $pid) will not stop."
        return 1
    fi
    rm -f -- "$state_dir/$1.pid"
}

# start_daemon KEY COMMAND...: returns once COMMAND has printed a line that starts with "ready ". Sets $pid, and
# $ready to the rest of that line. Otherwise it shows the output and exits: with 2 if COMMAND did, and else with 1.
start_daemon() {
    key=$1
    output=$state_dir/$1.out
    shift
    start_deadline=$(($(seconds_now) + start_seconds))
    : >"$output"
    setsid "$@" </dev/null >>"$output" 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- &
    started=$!
    identity_of "$started" >"$state_dir/$key.pid" || true

    while is_running "$key"; do
        ready=$(sed -n 's/^ready //p' "$output")
        [ -z "$ready" ] || return 0
        if [ "$(seconds_now)" -ge "$start_deadline" ]; then
            stop_daemon "$key" || true
            tail -n 20 -- "$output" >&2
            fail 1 "${1##*/} was not ready after $start_seconds s."
        fi
        sleep 0.02
    done

    status=0
    wait "$started" || status=$?
    rm -f -- "$state_dir/$key.pid"
    tail -n 20 -- "$output" >&2
    [ "$status" != 2 ] || exit 2
    fail 1 "${1##*/} did not start (status $status)."
}

# Each set of arguments has files of its own, so those of clients that are long gone have to go.
remove_old_client_files() {
    for stale in "$state_dir"/client-*.lock; do
        stale=$(basename -- "$stale" .lock)
        is_running "$stale" || find "$state_dir/" -maxdepth 1 -name "$stale.*" -mtime +7 -delete 2>/dev/null || true
    done
}

# start_client DRIVER [ARGUMENT...]
start_client() {
    driver=$1
    shift
    if [ ! -x "$bin_dir/iop-driver-$driver" ] && [ -n "${IOP_SKIP_UNBUILT:-}" ]; then
        say "skipped the client $driver: $bin_dir/iop-driver-$driver was not built"
        exit "$status_not_built"
    fi
    require_program iop-client
    has_log=false
    for argument; do
        case $argument in
            -h | --help | --version) exec "$bin_dir/iop-client" "$argument" ;;
            --log | --log=*) has_log=true ;;
        esac
    done
    require_program "iop-driver-$driver"

    open_state_dir
    remove_old_client_files
    client=client-$driver-$(printf '%s\n' "$@" | cksum | cut -d' ' -f1)
    lock "$client"
    # The same arguments give the same name on the same broker, and a name must be unique.
    if is_running "$client"; then
        say "replacing the client $driver (pid $pid) that was started with the same arguments"
        stop_daemon "$client" || exit 1
    fi
    log_note=
    if ! $has_log; then
        set -- --log "$state_dir/$client.log" "$@"
        log_note=", log $state_dir/$client.log"
    fi
    start_daemon "$client" "$bin_dir/iop-client" --driver "$driver" "$@"
    say "started the client ${ready#name=} (pid $pid$log_note)"
}

# Reads a broker script's arguments into $port.
read_port() {
    port=5672
    while [ $# -gt 0 ]; do
        case $1 in
            -h | --help)
                say "usage: $0 [-p PORT]    (default 5672)"
                exit 0
                ;;
            -p | --port)
                [ $# -gt 1 ] || fail 2 "$1 needs a port."
                port=$2
                shift
                ;;
            -p*) port=${1#-p} ;;
            --port=*) port=${1#*=} ;;
            *) fail 2 "unknown argument '$1'; the only option is -p PORT." ;;
        esac
        shift
    done
    case $port in
        '' | 0* | *[!0-9]* | ??????*) ;;
        *) [ "$port" -gt 65535 ] || return 0 ;;
    esac
    fail 2 "the port must be 1 to 65535, not '$port'."
}

# start_broker KIND COMMAND..., after read_port
start_broker() {
    broker=broker-$1-$port
    shift
    open_state_dir
    lock "$broker"
    if is_running "$broker"; then
        say "the broker on port $port is already running (pid $pid)"
        return
    fi
    start_daemon "$broker" "$@"
    say "started the broker on port $port (pid $pid, log $state_dir/$broker.out)"
}

# stop_broker KIND, after read_port
stop_broker() {
    broker=broker-$1-$port
    open_state_dir
    lock "$broker"
    outcome="stopped the broker on port $port"
    is_running "$broker" || outcome="no broker that the start script started is running on port $port"
    stop_daemon "$broker" || exit 1
    say "$outcome"
}
