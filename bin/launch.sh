# shellcheck shell=sh
# shellcheck disable=SC2086,SC3013 # lists of words are split on purpose; every sh has -nt and -ot
# What the commands in this folder share, in a checkout and in the zip. Each sets `self` and `main`,
# and calls:  launch 'MODULE [MODULES IT USES]' 'A TYPICAL RUN' "$@".  See docs/architecture.md.

name=${self:?}
name=${name##*/}
root=$(CDPATH='' cd -P -- "${self%/*}/.." && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# The two sizes keep Java within `ulimit -v`. docs/performance.md has what each other option gains.
jvm="-XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m -Xlog:disable -XX:MaxNewSize=64m -XX:-UsePerfData -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -XX:Tier3BackEdgeThreshold=4000 -XX:CompileCommand=quiet -XX:CompileCommand=inline,translab.*::step -XX:CompileCommand=inline,translab.*::execute"
# For commands that often run for long. Java refuses two collectors, so the user's choice stands.
# shellcheck disable=SC2034
case ${JAVA_TOOL_OPTIONS-}${JDK_JAVA_OPTIONS-}${_JAVA_OPTIONS-} in *+Use*GC*) serial= ;; *) serial=-XX:+UseSerialGC ;; esac
foundation="shared-support jit"
site= # Maven's options for the commands that need every language

fail() {
  echo "$name: error: $1" >&2
  exit 2
}

# A checksum of the modules' poms, and of these folders in each.
checksum() {
  paths=pom.xml
  for each in $modules; do for part in pom.xml "$@"; do paths="$paths $each/$part"; done; done
  (cd "$root" && find -H $paths -type f -exec cksum {} + 2>/dev/null) | LC_ALL=C sort | cksum
}

# The one rule: NAME.sum has the checksum that was taken before the last build that succeeded.
is_built() {
  sum=$(checksum src/main ${site:+examples})
  read -r recorded <"$own.sum" && [ "$recorded" = "$sum $(cksum <"$own.jar")" ]
} 2>/dev/null

# An archive must be whole, and works only where it was made and with the Java that made it.
is_archived() {
  [ ! "$java" -nt "$own.made" ] && [ ! "$java" -ot "$own.made" ] &&
    read -r recorded <"$own.made" && [ "$recorded" = "$own $(cksum <"$own.jsa")" ]
} 2>/dev/null

# Saves the classes of a typical run, for a short start-up. A student's code may loop for ever.
# shellcheck disable=SC2164,SC3045 # the zip may lack the folder; every sh has ulimit -t
archive() {
  rm -f "$own.jsa"
  (cd "$root/$module"; ulimit -t 30; "$java" $jvm -Dtranslab.shortRun=1000 \
    -XX:ArchiveClassesAtExit="$own.$$" -cp "$own.jar" "${main:?}" $training)
  mv -f "$own.$$" "$own.jsa" || : >"$own.jsa"
  echo "$own $(cksum <"$own.jsa")" >"$own.made"
  touch -r "$java" "$own.made"
} </dev/null >/dev/null 2>&1

launch() {
  module=${1%% *} modules="$foundation $1" training=$2
  shift 2
  found=$(command -v "$java") || fail "Java 17 or later is needed, and '$java' was not found"
  java=$found
  # Java takes the encoding of file names from the locale, and passes on the system's messages.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  export LANGUAGE=C MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}" # each arena takes 64 MB of `ulimit -v`
  own=$root/lib/$name
  if [ -f "$root/pom.xml" ]; then
    own=$root/$module/target/launcher/$name${site##* }
    # shellcheck source=bin/build.sh
    is_built || (. "$root/bin/build.sh") </dev/null 9<"$root/bin/launch.sh" || exit
  fi
  set -- -cp "$own.jar" "${main:?}" "$@"
  # In the zip, NAME.made exists only after lib/archive-classes.
  if [ -f "$own.made" ] && { is_archived || { [ -w "${own%/*}" ] && archive; }; }; then
    [ ! -s "$own.jsa" ] || set -- -XX:SharedArchiveFile="$own.jsa" "$@"
  fi
  [ ! -t 2 ] || jvm="$jvm -Dtranslab.terminal=true"
  exec "$java" $jvm "$@"
}
