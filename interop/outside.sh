# shellcheck shell=sh
# What the start scripts of the clients in other languages share. Those play only the suite qpid.
# shellcheck source=interop/common.sh
. "${interop:?}/common.sh"

outside_usage() {
    say "usage: $0 [-b HOST] [-p PORT] [-v VHOST] [--name NAME] [--password-file FILE] [name=value ...]"
    say "Starts the $driver client. username= and password= are for the broker. It has no TLS, and ignores the options"
    say "for DDS that startall passes on."
}

read_client_options() {
    host=localhost port=5672 vhost='' name=$driver-$(uname -n | cut -d. -f1 | tr -c 'A-Za-z0-9_\n-' _ | cut -c 1-50)
    while [ $# -gt 0 ]; do
        case $1 in
            -h | --help) outside_usage && exit 0 ;;
            --accept-types | --vendor-defaults) shift && continue ;;
            --tls*) fail 2 "the $driver client has no TLS." ;;
            -[bpv]?*) option=${1%"${1#-?}"} value=${1#-?} ;;
            *=*) option=${1%%=*} value=${1#*=} ;;
            -*)
                [ $# -gt 1 ] || fail 2 "$1 needs a value."
                option=$1 value=$2
                shift
                ;;
            *) fail 2 "unknown argument '$1'; see --help." ;;
        esac
        shift
        case $option in
            -b | --broker) host=$value ;;
            -p | --port) port=$value ;;
            -v | --vhost) vhost=$value ;;
            --name) name=$value ;;
            username) export IOP_USERNAME="$value" ;;
            --password-file)
                require_file "password file" "$value"
                IOP_PASSWORD=$(password_in <"$value")
                export IOP_PASSWORD
                ;;
            --interface | --profile | --connect-timeout | --silence-timeout) ;;
            -*) fail 2 "unknown argument '$option'; see --help." ;;
            # The coordinator sends every parameter of a case, so a client's own default would never count.
            *) ;;
        esac
    done
}

# start_outside_client LANGUAGE [ARGUMENT...]
start_outside_client() {
    driver=$1
    shift
    hide_password "$@"
    program=$bin_dir/iop-client-$driver
    if [ ! -x "$program" ] && [ -n "${IOP_SKIP_UNBUILT:-}" ]; then exit "$status_not_built"; fi
    read_client_options "$@"
    [ -x "$program" ] || fail 1 "$program is not there. Build it with scripts/build-client $driver."
    set -- -b "$host" -p "$port" -v "$vhost" --name "$name"
    claim_client "$@"
    start_daemon "$client" '^ready ' "$program" "$@"
    say "started the client $name (pid $pid, log $output)"
}
