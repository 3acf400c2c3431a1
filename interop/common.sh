# shellcheck shell=sh
# What the scripts under interop/ share. Each sets $interop to this folder first.
#
#   IOP_BIN_DIR    where the programs are; default ../build/bin, or the bin folder of an install
#   IOP_STATE_DIR  where pid files and logs go; default $XDG_RUNTIME_DIR/dds-interop, or /tmp/dds-interop-UID

export PATH="${PATH:-/usr/local/bin:/usr/bin:/bin}"
case ${interop:?} in
    */share/dds-interop/interop) bin_dir=${IOP_BIN_DIR:-${interop%/*/*/*}/bin} ;;
    *) bin_dir=${IOP_BIN_DIR:-${interop%/*}/build/bin} ;;
esac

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

# hide_password ARGUMENT...: every user can read a command line, so with password= among its arguments the script
# starts again with IOP_PASSWORD in its place.
hide_password() {
    found=false
    for argument; do
        shift
        case $argument in
            password=*) found=true && export IOP_PASSWORD="${argument#*=}" ;;
            *) set -- "$@" "$argument" ;;
        esac
    done
    if $found; then exec /bin/sh -- "$0" "$@"; fi
}

require_file() {
    if [ ! -r "$2" ] || [ -d "$2" ]; then fail 2 "cannot read the $1 '$2'."; fi
}

# Prints the first line of its input in UTF-8, with no byte order mark or line end. The input may be a pipe.
password_in() (
    bytes=$(head -c 16384 | base64 -w 0)
    case $(printf %s "$bytes" | base64 -d | od -A n -t x1 -N 4 | tr -d ' ') in
        fffe0000 | 0000feff) set -- iconv -f UTF-32 -t UTF-8 ;;
        fffe* | feff*) set -- iconv -f UTF-16 -t UTF-8 ;;
        efbbbf*) set -- tail -c +4 ;;
        *) set -- cat ;;
    esac
    printf %s "$bytes" | base64 -d | "$@" | LC_ALL=C sed -n '1{s/\r.*//;p;}'
)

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

# In a long output the cause tends to be the first error, and the end only its consequences.
show_output() {
    head -n -15 -- "$output" | grep -a -i -m 8 -e error -e 'unable to bind' || true
    tail -n 15 -- "$output"
} >&2

# start_daemon KEY PATTERN COMMAND...: returns once COMMAND has printed a line that matches PATTERN. Sets $pid, and
# $ready to that line. Otherwise it shows the output and exits: with 2 if COMMAND did, and else with 1.
start_daemon() {
    key=$1
    ready_pattern=$2
    output=$state_dir/$1.out
    shift 2
    pause=0.02
    patient_from=$(($(seconds_now) + 2))
    start_deadline=$(($(seconds_now) + start_seconds))
    : >"$output"
    setsid "$@" </dev/null >>"$output" 2>&1 3>&- 4>&- 5>&- 6>&- 7>&- 8>&- 9>&- &
    started=$!
    identity_of "$started" >"$state_dir/$key.pid" || true

    while is_running "$key"; do
        if ready=$(grep -a -m 1 -e "$ready_pattern" -- "$output"); then return 0; fi
        if [ "$(seconds_now)" -ge "$start_deadline" ]; then
            stop_daemon "$key" || true
            show_output
            fail 1 "$key was not ready after $start_seconds s; its log is $output."
        fi
        # Looking often would take the processor from a slow starter.
        [ "$(seconds_now)" -lt "$patient_from" ] || pause=0.2
        sleep "$pause"
    done

    status=0
    wait "$started" || status=$?
    rm -f -- "$state_dir/$key.pid"
    show_output
    [ "$status" != 2 ] || exit 2
    fail 1 "$key did not start (status $status); its log is $output."
}

# Each set of arguments has files of its own, so those of clients that are long gone have to go.
remove_old_client_files() {
    for stale in "$state_dir"/client-*.lock; do
        stale=$(basename -- "$stale" .lock)
        is_running "$stale" || find "$state_dir/" -maxdepth 1 -name "$stale.*" -mtime +7 -delete 2>/dev/null || true
    done
}

# claim_client ARGUMENT...: sets $client, the key of the client $driver with those arguments.
claim_client() {
    open_state_dir
    remove_old_client_files
    client=client-$driver-$(printf '%s\n' "$@" | cksum | cut -d' ' -f1)
    lock "$client"
    # The same arguments give the same name on the same broker, and a name must be unique.
    if is_running "$client"; then
        say "replacing the client $driver (pid $pid) that was started with the same arguments"
        stop_daemon "$client" || exit 1
    fi
}

# start_client DRIVER [ARGUMENT...]: with $driver_command set, DRIVER is only the client's default name.
start_client() {
    driver=$1
    shift
    hide_password "$@"
    if [ -z "${driver_command:-}" ] && [ ! -x "$bin_dir/iop-driver-$driver" ] && [ -n "${IOP_SKIP_UNBUILT:-}" ]; then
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
    if [ -n "${driver_command:-}" ]; then
        set -- --driver-command "$driver_command" "$@"
    else
        require_program "iop-driver-$driver"
    fi

    claim_client "$@"
    log_note=
    if ! $has_log; then
        set -- --log "$state_dir/$client.log" "$@"
        log_note=", log $state_dir/$client.log"
    fi
    start_daemon "$client" '^ready ' "$bin_dir/iop-client" --driver "$driver" "$@"
    say "started the client ${ready#ready name=} (pid $pid$log_note)"
}
