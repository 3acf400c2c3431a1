#!/bin/sh
# Builds the programs and runs them on loopback. FIRST_DOMAIN chooses another DDS domain than 77.
# Exits 1 if the defect shows, 0 if every promise is kept, and 2 if anything else goes wrong.
set -u
cd "$(dirname "$0")" || exit 2
roles='%roles%'
# Any one of these is the defect. With none, any broken promise is.
findings='%findings%'
# Whether the ends matched in the run. If they do not here, all else that is missing proves nothing.
matched='%matched%'

if ! { cmake -S . -B build && cmake --build build --parallel 2; } >build.log 2>&1; then
    tail -n 30 build.log >&2
    echo "The build failed; see build.log." >&2
    exit 2
fi

# Settings from outside could change the result, or take DDS off loopback.
unset CYCLONEDDS_URI FASTRTPS_DEFAULT_PROFILES_FILE FASTDDS_DEFAULT_PROFILES_FILE FASTDDS_ENVIRONMENT_FILE ROS_DISCOVERY_SERVER
rm -rf build/run && mkdir build/run && cd build/run || exit 2
if [ -e ../../credentials.sh ]; then
    trap 'rm -rf credentials' EXIT
    trap 'exit 2' HUP INT TERM
    sh ../../credentials.sh credentials 2>credentials.txt || { cat credentials.txt >&2 && exit 2; }
fi
for role in $roles; do
    (
        # shellcheck disable=SC2086 # Each role is a word.
        timeout 300 "../$role" "$role" $roles
        status=$?
        if [ "$status" = 2 ]; then
            touch trouble
        elif [ "$status" != 0 ] && [ ! -e "$role.killed" ]; then
            echo "BROKEN $role.crashed : it ended with the status $status"
        fi
        touch "$role.gone"
    ) >"$role.log" 2>&1 &
done
wait

for role in $roles; do
    echo "== $role (all of it is in build/run/$role.log)"
    sed -E -e '/ (kept:|BROKEN) /b' -e '/ wrote | sample [^ ]* -?[0-9]*$/d' "$role.log"
done
[ ! -e trouble ] || { echo "A program could not do its part." && exit 2; }
grep -q BROKEN ./*.log || { echo "Every promise was kept." && exit 0; }
if [ "$matched" = true ] && [ -n "$findings" ] && grep -q 'BROKEN .*no-match' ./*.log; then
    echo "The ends did not match." && exit 2
fi
for finding in ${findings:-.}; do
    if grep -q "BROKEN $finding" ./*.log; then echo "The defect shows." && exit 1; fi
done
echo "A promise is broken, but not in the way that was recorded."
exit 2
