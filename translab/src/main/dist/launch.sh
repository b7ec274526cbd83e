# shellcheck shell=sh
# What the commands in this folder share. They are those of a checkout, where this file also builds.
# Each sets `self` to its own real path, reads this file, and calls:  launch MODULES TRAINING "$@"

name=${self:?}
name=${name##*/}
own=${self%/*/*}/lib/$name
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jvm="@JVM@"

launch() {
  shift 2
  if ! command -v "$java" >/dev/null; then
    echo "$name: error: Java 17 or later is needed, and '$java' was not found" >&2
    exit 2
  fi
  # Java takes the encoding of file names from the locale.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  [ -t 2 ] && jvm="$jvm -Dtranslab.terminal=true"
  set -- -jar "$own.jar" "$@"
  [ -f "$own.jsa" ] && set -- -XX:SharedArchiveFile="$own.jsa" "$@"
  # shellcheck disable=SC2086 # $jvm is a list of words
  exec "$java" $jvm "$@"
}
