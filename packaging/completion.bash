# shellcheck shell=bash
# Completes the commands, options and suites of iop, iop-client and iop-broker from what the programs print.
_iop_complete() {
    local program=$1 word=$2 previous=$3 choices=
    local -a asking=("$program")
    [[ ${program##*/} != iop ]] || asking+=("${COMP_WORDS[1]}")
    if [[ ${program##*/} = iop && $COMP_CWORD = 1 ]]; then
        choices=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p')
    elif [[ $previous = --suite ]]; then
        choices=$("$program" list | sed -n 's/^\([a-z-]*\): .*/\1/p')
    elif [[ $word = -* ]]; then
        choices=$("${asking[@]}" --help 2>/dev/null | grep -o -e '--[a-z][a-z-]*' | sort -u)
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _iop_complete iop iop-client iop-broker
