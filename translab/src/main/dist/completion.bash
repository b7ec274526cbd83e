# shellcheck shell=bash
# Completion for the translab commands. Read it from ~/.bashrc.

_translab_describe() {
  subcommands=
  case $1 in
# @CASES@
  esac
}

_translab_offer() {
  local candidate
  while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done < <(compgen "$@" -- "$word")
}

_translab() {
  local command=${1##*/} word=$2 previous=$3 at
  local subcommands options with_value with_path suffix folders
  _translab_describe "$command"
  for ((at = 1; at < COMP_CWORD && ${#subcommands} > 0; at++)); do
    command+=" ${COMP_WORDS[at]}"
    _translab_describe "$command"
  done
  # Bash makes three words of --output=FILE.
  [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}

  COMPREPLY=()
  if [[ -n $subcommands ]]; then
    _translab_offer -W "$subcommands"
  elif [[ " $with_path " == *" $previous "* ]]; then
    compopt -o filenames 2>/dev/null
    _translab_offer -f
  elif [[ " $with_value " == *" $previous "* ]]; then
    return 0
  elif [[ $word == -* ]]; then
    _translab_offer -W "$options"
  else
    compopt -o filenames 2>/dev/null
    [[ -z $folders ]] || _translab_offer -d
    [[ -z $suffix ]] || _translab_offer -f -X "!*$suffix"
  fi
}

complete -F _translab @PROGRAMS@
