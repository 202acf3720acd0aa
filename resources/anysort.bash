# shellcheck shell=bash
# Bash completion for anysort. Commands, options and names come from the program itself.

# _anysort_names SECTION: the names in that section of `anysort list`.
_anysort_names() {
    LC_ALL=C.UTF-8 LANGUAGE='' "${COMP_WORDS[0]}" list | sed -n "/^$1/,/^\$/s/^  \([a-z0-9-]*\) .*/\1/p"
}

# _anysort_panels: the ids in the help of --panel, which reads "a (default), b, c or d".
_anysort_panels() {
    LC_ALL=C.UTF-8 LANGUAGE='' "${COMP_WORDS[0]}" render --help |
        sed -n '/^  --panel/{s/^  [^ ]* *//; s/ (default)//; s/,//g; s/ or / /; p;}'
}

_anysort() {
    local line=${COMP_LINE:0:COMP_POINT} typed command=() words='' done='' current previous
    # Split here, since bash breaks its own words at ':' and '='.
    read -ra typed <<<"${line//=/ }"
    [[ $line != *[\ =] ]] || typed+=('')
    current=${typed[-1]} previous=${typed[-2]}
    [ ${#typed[@]} -le 2 ] || command=("${typed[1]}")
    if [ "${command[0]:-}" = bench ] && [ ${#typed[@]} -gt 3 ]; then command+=("${typed[2]}"); fi

    case $previous in
        -a | --algorithm | --algorithms | --curves)
            if [[ ${current##*,} == *:* ]]; then
                current=${current##*:} words=$(_anysort_names Estimators)
            else
                done=${current%"${current##*,}"} current=${current##*,} words="$(_anysort_names Algorithms) $(_anysort_names Scripts)"
                done=${done##*:}
            fi ;;
        -e | --estimator) words="$(_anysort_names Estimators) rho-script" ;;
        --metric) words=$(_anysort_names Metrics) ;;
        --example) words=$(_anysort_names Examples) ;;
        --shape) words='random sorted reversed nearly-sorted few-distinct' ;;
        --format) words='text csv json markdown' ;;
        --theme) words='light dark grey' ;;
        --layout) words='untangled input sorted' ;;
        --panel) words=$(_anysort_panels) ;;
        --view) words='diagram pairs' ;;
        --height) words='auto level place rho delta' ;;
        --fill) words='rho delta' ;;
        --header) words='guess yes no' ;;
        --hidden) words='omit include' ;;
        --encoding) words=$(iconv -l | tr -d /) ;;
        --scale | --x-scale) words='linear log' ;;
        *)
            local help
            help=$(LC_ALL=C.UTF-8 LANGUAGE='' "${COMP_WORDS[0]}" "${command[@]}" --help 2>/dev/null)
            if [[ $current == -* ]]; then
                words=$(sed -n 's/^  \(-., \)\?\(--[a-z-]*\).*/\2/p' <<<"$help")
            else
                words=$(sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p' <<<"$help")
            fi ;;
    esac
    mapfile -t COMPREPLY < <(compgen -P "$done" -W "$words" -- "$current")
}

complete -o default -F _anysort anysort
