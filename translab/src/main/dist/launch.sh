# shellcheck shell=sh
# What the commands in this folder share. They are those of a checkout, where this file also builds.
# Each sets `self` to its own file, reads this one, sets `main`, and calls:
#   launch MODULES TRAINING "$@"

name=${self:?}
name=${name##*/}
root=$(CDPATH='' cd -P -- "${self%/*}/.." && pwd)
own=$root/lib/$name
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
jvm="@JVM@"
# These come after our options, so there the user's collector is the one that stays.
case ${_JAVA_OPTIONS-} in *+Use*GC*) jvm=${jvm#-XX:+UseSerialGC } ;; esac
export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}" # each takes 64 MB of `ulimit -v`

# Saves the classes of a typical run:  archive MODULES TRAINING
# An archive works only with the Java that made it, whose date is kept on the file NAME.java.
# shellcheck disable=SC2086 # lists of words
archive() (
  cd "$root/${1%% *}" 2>/dev/null || cd "$root" || exit
  touch -r "$(command -v "$java")" "$own.java"
  "$java" $jvm -Dtranslab.shortRun=1000 -XX:ArchiveClassesAtExit="$own.$$" -jar "$own.jar" $2 </dev/null >/dev/null 2>&1
  mv -f "$own.$$" "$own.jsa"
)

# shellcheck disable=SC3013 # every sh in use has -nt and -ot
java_changed() {
  [ "$java" -nt "$own.java" ] || [ "$java" -ot "$own.java" ]
}

launch() {
  if ! found=$(command -v "$java"); then
    echo "$name: error: Java 17 or later is needed, and '$java' was not found" >&2
    exit 2
  fi
  java=$found
  if [ -f "$own.jsa" ] && java_changed && [ -w "$root/lib" ]; then
    archive "$1" "$2" 2>/dev/null
  fi
  shift 2
  # Java takes the encoding of file names from the locale.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  [ -t 2 ] && jvm="$jvm -Dtranslab.terminal=true"
  set -- -cp "$own.jar" "${main:?}" "$@"
  [ -f "$own.jsa" ] && ! java_changed && set -- -XX:SharedArchiveFile="$own.jsa" "$@"
  # shellcheck disable=SC2086 # $jvm is a list of words
  exec "$java" $jvm "$@"
}
