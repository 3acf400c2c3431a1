# shellcheck shell=sh
# What the brokers' start and stop scripts share: their options, and one running broker per kind and port.
# shellcheck source=interop/common.sh
. "${interop:?}/common.sh"

describe_option() {
    case $1 in
        --port) say "  -p, --port PORT        default 5672" ;;
        --listen) say "  --listen ADDRESS       an IPv4 address of this host, or 0.0.0.0; for RabbitMQ also IPv6; default 127.0.0.1" ;;
        --vhost) say "  -v, --vhost VHOST      also make this virtual host; may be repeated" ;;
        --tls-cert) say "  --tls-cert FILE        speak only TLS, with this PEM certificate chain" ;;
        --tls-key) say "  --tls-key FILE         the certificate's PEM key, unencrypted" ;;
        --deny-old-addresses) say "  --deny-old-addresses   4.x only: refuse /exchange/... and /queue/..." ;;
        --deny-transient-queues) say "  --deny-transient-queues  refuse queues that are neither durable nor exclusive, as 4.3 does" ;;
        username) say "  username=NAME          admit this user alone; also IOP_USERNAME" ;;
        --password-file) say "  --password-file FILE   the user's password; also IOP_PASSWORD or password=TEXT" ;;
    esac
}

# read_options 'OPTION...' ARGUMENT...: accepts --port and the options named.
read_options() {
    accepted="--port $1"
    shift
    hide_password "$@"
    port=5672 listen=127.0.0.1 vhosts='' tls_cert='' tls_key='' old_addresses=true password_file=''
    transient_queues=true
    username=${IOP_USERNAME:-} password=${IOP_PASSWORD:-}
    unset IOP_PASSWORD
    while [ $# -gt 0 ]; do
        case $1 in
            -h | --help)
                say "usage: $0 [OPTION...]"
                for option in $accepted; do describe_option "$option"; done
                exit 0
                ;;
            -[pv]?*) option=${1%"${1#-?}"} value=${1#-?} ;;
            *=*) option=${1%%=*} value=${1#*=} ;;
            --deny-*) option=$1 value='' ;;
            *) option=$1 && unset value ;;
        esac
        shift
        case $option in
            -p) option=--port ;;
            -v) option=--vhost ;;
        esac
        is_accepted "$option" || fail 2 "unknown argument '$option'; see --help."
        if [ -z "${value+given}" ]; then
            [ $# -gt 0 ] || fail 2 "$option needs a value."
            value=$1
            shift
        fi
        case $option in
            --port) port=$value ;;
            --listen) listen=$value ;;
            --vhost) check_name "a virtual host" "$value" && vhosts="$vhosts $value" ;;
            --tls-cert) tls_cert=$value ;;
            --tls-key) tls_key=$value ;;
            --deny-old-addresses) old_addresses=false ;;
            --deny-transient-queues) transient_queues=false ;;
            username) username=$value ;;
            --password-file) password_file=$value ;;
        esac
    done
    check_port
    check_address
}

is_accepted() {
    for each in $accepted; do [ "$each" != "$1" ] || return 0; done
    return 1
}

check_port() {
    case $port in
        '' | 0* | *[!0-9]* | ??????*) ;;
        *) [ "$port" -gt 65535 ] || return 0 ;;
    esac
    fail 2 "the port must be 1 to 65535, not '$port'."
}

check_address() {
    [ "$listen" != localhost ] || listen=127.0.0.1
    if [ -n "${takes_ipv6:-}" ] && printf %s "$listen" | grep -qzxE '([0-9a-f]{0,4}:){2,7}[0-9a-f]{0,4}'; then return; fi
    octet='(25[0-5]|2[0-4][0-9]|1[0-9][0-9]|[1-9]?[0-9])'
    printf %s "$listen" | grep -qzxE "($octet\\.){3}$octet" || fail 2 "--listen takes an IPv4 address, not '$listen'."
}

# check_name WHAT NAME: such names need no quoting in any broker's configuration.
check_name() {
    case $2 in
        '' | *[!A-Za-z0-9._@/-]*) fail 2 "the name of $1 consists of letters, digits and . _ @ / -, unlike '$2'." ;;
    esac
}

on_loopback() { [ "${listen%%.*}" = 127 ] || [ "$listen" = ::1 ]; }

# Completes $username and $password, which are both empty for an open broker, and checks the TLS options.
check_access() {
    if [ -n "$password_file" ]; then
        require_file "password file" "$password_file"
        password=$(password_in <"$password_file")
    fi
    if [ -n "$username$password$password_file" ]; then
        [ -n "$username" ] || fail 2 "a password needs a user: give username=NAME or set IOP_USERNAME."
        [ -n "$password" ] || fail 2 "the user $username needs a password: give --password-file or set IOP_PASSWORD."
        check_name "a user" "$username"
    fi
    if ! on_loopback; then
        [ -n "$username" ] || fail 2 "off loopback a broker needs credentials: give username=NAME and --password-file."
        [ "$username" != guest ] || fail 2 "off loopback the user cannot be guest; choose another name."
    fi
    [ -n "$tls_cert$tls_key" ] || return 0
    if [ -z "$tls_cert" ] || [ -z "$tls_key" ]; then fail 2 "--tls-cert and --tls-key go together."; fi
    require_file certificate "$tls_cert"
    require_file key "$tls_key"
    grep -q 'BEGIN CERTIFICATE' <"$tls_cert" || fail 2 "'$tls_cert' holds no PEM certificate."
    if ! grep -q 'BEGIN.* PRIVATE KEY' <"$tls_key" || grep -q ENCRYPTED <"$tls_key"; then
        fail 2 "'$tls_key' holds no unencrypted PEM key."
    fi
}

# find_broker KIND: sets $broker, its key, and $instance, the folder for its configuration and data.
find_broker() {
    broker=broker-$1-$port
    open_state_dir
    state_dir=$(readlink -f -- "$state_dir")
    instance=$state_dir/$broker.d
}

# claim_broker KIND [INSTALLATION]: ends the script if that broker runs already, and else leaves it in a new $instance.
claim_broker() {
    find_broker "$1"
    lock "$broker"
    settings=$(printf '%s\n' "${2:-}" "$listen" "$vhosts" "$tls_cert" "$old_addresses" "$transient_queues" \
        "$username" "$password" | sha256sum)
    if is_running "$broker"; then
        [ "$settings" = "$(cat "$instance/settings" 2>/dev/null)" ] ||
            fail 1 "the broker on port $port is already running with other settings; stop it first."
        say "the broker on port $port is already running (pid $pid)"
        exit 0
    fi
    clear_broker || exit 1
    trap clear_broker EXIT
    trap 'exit 1' HUP INT TERM
    umask 077
    mkdir -- "$instance"
    say "$settings" >"$instance/settings"
    if [ -n "$tls_cert" ]; then
        cat <"$tls_cert" >"$instance/certificate.pem"
        cat <"$tls_key" >"$instance/key.pem"
    fi
}

# Ends the broker and the program that assists it, if any. Only their logs stay.
clear_broker() { stop_daemon "$broker" && stop_daemon "$broker-assistant" && rm -rf -- "$instance"; }

# start_broker PATTERN COMMAND..., after claim_broker
start_broker() {
    start_daemon "$broker" "$@"
    trap - EXIT
    say "started the broker on port $port (pid $pid, log $state_dir/$broker.out)"
}

# stop_broker KIND ARGUMENT...
stop_broker() {
    kind=$1
    shift
    read_options '' "$@"
    find_broker "$kind"
    lock "$broker"
    outcome="stopped the broker on port $port"
    is_running "$broker" || outcome="no broker that the start script started is running on port $port"
    clear_broker || exit 1
    say "$outcome"
}

# has_listener PORT: on any address of this host.
has_listener() { grep -qsE "^ *[0-9]+: [0-9A-F]+:$(printf %04X "$1") [0-9A-F:]+ 0A " /proc/net/tcp /proc/net/tcp6; }

# A big broker takes seconds to find that out, and buries the cause in its log.
require_free_port() { ! has_listener "$port" || fail 1 "the port $port is in use."; }

# free_port_from PORT
free_port_from() (
    candidate=$1
    while [ "$candidate" = "$port" ] || has_listener "$candidate"; do candidate=$((candidate + 1)); done
    say "$candidate"
)

# find_java_broker NAME VARIABLE ITS_VALUE PROGRAM JAR_GLOB: sets $home and $java.
find_java_broker() {
    home=$3
    if [ -z "$home" ]; then
        home=$(command -v "$4") || fail 1 "$1 was not found. Set $2, or put its bin folder on PATH."
        home=$(readlink -f -- "$home")
        home=${home%/*/*}
    fi
    for jar in "$home"/$5; do [ -f "$jar" ] || fail 1 "there is no $1 in $home; set $2."; done
    home=$(readlink -f -- "$home")
    java=$(command -v "${JAVA_HOME:+$JAVA_HOME/bin/}java") || fail 1 "$1 needs Java 17 or later on PATH."
}

# In a properties file and in JSON, \uXXXX is safe for every character.
java_escaped() { printf %s "$1" | iconv -f UTF-8 -t UTF-16BE | od -An -v -tx1 | tr -d ' \n' | sed 's/..../\\u&/g'; }

# start_java_broker PATTERN JAVA_ARGUMENT...
# The quick compiler and the simple collector save processor time, which a test broker takes from the tests.
# Artemis decodes a password in the default encoding, which Java 17 takes from the locale.
start_java_broker() {
    pattern=$1
    shift
    start_broker "$pattern" "$java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xms128m -Xmx1g \
        -Dfile.encoding=UTF-8 -Djava.net.preferIPv4Stack=true -Djava.io.tmpdir="$instance" "$@"
}
