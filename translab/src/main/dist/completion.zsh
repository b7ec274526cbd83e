#compdef @PROGRAMS@
# Completion for the translab commands. Put this folder in fpath, before compinit runs.

local command=$service
local -a subcommands specs
while true; do
  subcommands=()
  case $command in
# @CASES@
  esac
  (( $#subcommands && CURRENT > 2 )) || break
  command+=" $words[2]"
  shift words
  (( CURRENT-- ))
done

if (( $#subcommands )); then
  compadd -a subcommands
elif (( $#specs )); then
  _arguments -s -S : $specs
fi
