# shellcheck shell=sh
# What the scripts in this folder share: the packages, installing them, and building. Each sets $root first.

# Prints 12 or 13 on those releases of Debian, and nothing elsewhere.
debian_release() { grep -qsx 'ID=debian' /etc/os-release && sed -n 's/^VERSION_ID="\(1[23]\)"$/\1/p' /etc/os-release; }
is_known_debian() { [ -n "$(debian_release)" ]; }

packages_common='g++ cmake ninja-build libboost-dev libboost-program-options-dev libboost-wave-dev libfmt-dev
    libboost-filesystem-dev libboost-thread-dev libspdlog-dev tao-pegtl-dev
    libexpat1-dev libtinyxml2-dev nlohmann-json3-dev libqpid-proton-cpp12-dev libqpid-proton11-dev libsasl2-modules
    libpcap-dev libssl-dev help2man dpkg-dev file'
packages_build="$packages_common fastddsgen cyclonedds-dev cyclonedds-tools iceoryx"
case $(debian_release) in
    13) packages_build="$packages_build libfastdds-dev" ;;
    *) packages_build="$packages_build libfastrtps-dev" ;;
esac
# fastddsgen needs Java, but its package does not say so.
command -v java >/dev/null || packages_build="$packages_build default-jre-headless"
packages_test='ccache libgmock-dev libgtest-dev librapidcheck-dev mold python3-pytest python3-pytest-xdist
    python3-qpid-proton libxml2-utils'
packages_lab='chromium chromium-driver firefox-esr iproute2 nftables libfaketime openssl procps python3-selenium
    python3-venv rabbitmq-server time tshark'
packages_java=
command -v mvn >/dev/null || packages_java=maven
command -v javac >/dev/null || packages_java="$packages_java default-jdk-headless"
packages_lab="$packages_lab $packages_java"
# Older versions of clang-tidy walk through the system headers too, which takes several times as long.
packages_lint='clang-format clang-tidy-22 git jq shellcheck python3-venv'
packages_sanitize='clang-22 libclang-rt-22-dev lld-22 llvm-22'

say() { printf '%s\n' "$*" >&2; }

# fail STATUS TEXT
fail() {
    say "${0##*/}: $2"
    exit "$1"
}

as_root() {
    if [ "$(id -u)" = 0 ]; then
        "$@"
    elif command -v sudo >/dev/null; then
        sudo "$@"
    else
        fail 1 "this needs root, and there is no sudo: $*"
    fi
}

is_installed() { dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null | grep -qx installed; }

# install_packages GROUP...: on Debian 12 and 13 installs what is missing, and elsewhere lists what is needed.
install_packages() {
    wanted=
    for group; do
        case $group in
            build) wanted="$wanted $packages_build" ;;
            test) wanted="$wanted $packages_test" ;;
            lab) wanted="$wanted $packages_lab" ;;
            java) wanted="$wanted $packages_java" ;;
            python) wanted="$wanted python3-qpid-proton" ;;
            chroot) wanted="$wanted debootstrap" ;;
            lint) wanted="$wanted $packages_lint" ;;
            sanitize) wanted="$wanted $packages_sanitize" ;;
            *) fail 2 "there is no package group '$group'." ;;
        esac
    done
    # shellcheck disable=SC2086 # Splitting is the point, here and below.
    set -- $wanted
    if ! is_known_debian; then
        say "This is not Debian 12 or 13, so nothing is installed for you. You need your system's equivalents of:"
        say "  $*"
        return
    fi

    missing=
    for package; do
        is_installed "$package" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    say "Installing$missing"
    as_root apt-get update -qq || say "apt-get update failed; trying with the package lists that are there."
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}

# build PRESET [CMAKE_BUILD_OPTION...]
build() (
    cd "${root:?}" || exit 1
    command -v cmake >/dev/null || fail 1 "CMake is not installed."
    cmake --preset "$1" || fail 1 "CMake did not find all that the build needs; see above."
    cmake --build --preset "$@"
)

# write_launcher FILE COMMAND...: makes a program that runs the command with its own arguments after it.
write_launcher() (
    file=$1
    shift
    {
        printf '#!/bin/sh\nexec'
        for word; do printf " '%s'" "$(printf %s "$word" | sed "s/'/'\\\\''/g")"; done
        printf ' "$@"\n'
    } >"$file"
    chmod 755 "$file"
)
