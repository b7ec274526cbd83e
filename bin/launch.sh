# shellcheck shell=sh
# What the commands in this folder share. Each follows links until `self` is its own file, reads
# this one, sets `main`, and calls:  launch 'MODULE [MODULES IT USES]' 'A TYPICAL RUN' "$@"

name=${self:?}
name=${name##*/}
root=$(CDPATH='' cd -P -- "${self%/*}/.." && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# Java refuses two collectors, so any that JAVA_TOOL_OPTIONS chose is turned off. The two sizes keep
# Java within `ulimit -v`. The ratio keeps short-lived objects from taking much memory. Huge pages
# save many page faults where Linux has them. A class archive loads faster at a fixed address. The
# low threshold gets a loop that the jit has translated out of Java's own interpreter sooner.
# The high ones keep Java's optimising compiler free for that loop, and not busy with start-up code.
jvm="-XX:+UseSerialGC -XX:-UseG1GC -XX:-UseParallelGC -XX:-UseZGC -XX:-UseShenandoahGC -XX:CompressedClassSpaceSize=64m -XX:ReservedCodeCacheSize=64m -XX:NewRatio=10 -XX:-UsePerfData -Xshare:auto -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings -XX:+UseTransparentHugePages -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0 -XX:Tier3BackEdgeThreshold=4000 -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=50000"
main= # the main class; with -jar, Java would take 10 ms to find it
foundation="shared-support jit"
site= # Maven's options for the commands that need every language, which are slow to build

fail() {
  echo "$name: error: $1" >&2
  exit 2
}

# Ends a subshell by running `find` over the sources of some modules:  find_in 'MODULES' TESTS...
find_in() {
  wanted=$1
  shift
  for used in $wanted; do
    set -- "$used/pom.xml" "$used/src/main" "$@"
    [ -z "$site" ] || [ ! -d "$root/$used/examples" ] || set -- "$used/examples" "$@"
  done
  cd "$root" && exec find pom.xml "$@" 2>/dev/null
}

# The quick test. -cnewer also sees a file that was put in place with an old date. If this `find`
# lacks it, -newer is used.
touched_since() {
  [ -f "$1" ] || return 0
  touched=$(find_in "$modules" "${2:--cnewer}" "$1") || touched=$(find_in "$modules" -newer "$1")
  [ -n "$touched" ]
}

# The exact test goes by content.
checksum() {
  find_in "$1" -type f -exec cksum {} + | LC_ALL=C sort | cksum
}

# A class archive works only where it was made, and with the same Java. The file NAME.java holds
# the place, and has the date of that Java.
# shellcheck disable=SC3013 # every sh in use has -nt and -ot
java_changed() {
  [ ! -f "$own.java" ] || [ "$java" -nt "$own.java" ] || [ "$java" -ot "$own.java" ]
}

# Maven goes by dates, so what it made of a module that has changed is deleted first.
forget_changed_modules() {
  for each in $modules; do
    target=$root/$each/target
    now=$(checksum "$each")
    [ "$now" != "$(cat "$target/quick.sum" 2>/dev/null)" ] || continue
    rm -rf "$target/quick-classes" "$target/generated-sources"
    mkdir -p "$target" && echo "$now" >"$target/quick.sum"
  done
}

# Maven says everything twice, and both it and JavaCC talk about themselves.
show_log() {
  sed -E -e "s/$(printf '\033')\[[0-9;]*m//g" \
    -e '/^\[ERROR\] COMPILATION ERROR/,/^\[ERROR\] Failed to execute/d' \
    -e '/JavaCC reported exit code|^\[ERROR\] (-> \[Help|To see the full)/,$d' \
    -e '/^(Java Compiler Compiler|\(type "javacc|Note: UNICODE|Parser generated|File ".*" )/d' \
    -e '/^$/d' "$own.log" | sed -e '/^Reading from file/{h;d;}' -e '/^Warning:/{x;/./p;s/.*//;x;}' >&2
}

# One module is built at a time, so that a warning in the log follows the name of its grammar.
# shellcheck disable=SC2086 # $site is a list of words
build_with_maven() {
  command -v mvn >/dev/null || fail "building needs Maven (mvn), which is not on the PATH"
  forget_changed_modules
  if (cd "$root" && mvn -B -q -T1 -Dquick $site -pl "$module" -am package) >"$own.log" 2>&1; then
    ! grep -q '^Warning:' "$own.log" || show_log
    return 0
  fi
  # The fast build reports an error in an action at its line in the grammar.
  if [ "$name" != translab ] && grep -q 'ERROR.*generated-sources' "$own.log" &&
    "$root/bin/translab" lab list >/dev/null 2>&1; then
    build_fast
  fi
  show_log
  fail "the build failed; the whole log is $own.log"
}

# shellcheck disable=SC2086 # $jvm is a list of words
build_fast() {
  "$java" $jvm -XX:TieredStopAtLevel=1 -XX:SharedArchiveFile="$builder.jsa" -cp "$builder.jar" \
    translab.lab.LauncherBuild "$root" "$module" "$name" >&2 || fail "the build failed"
}

# The fast build is part of bin/translab. It needs a jar that Maven made from the same poms.
build() {
  echo "$name: building $module ..." >&2
  builder=$root/translab/target/launcher/translab
  if [ "$name" != translab ] && [ -f "$builder.jar" ] && [ -f "$jar" ] &&
    [ -z "$(find "$root/pom.xml" "$root"/*/pom.xml -newer "$jar" -o -newer "$builder.jar")" ]; then
    build_fast
  else
    build_with_maven
  fi
}

# Class-data sharing halves the start-up time. The archive gets the classes of a typical run, and all
# those of translab and ASM, for a run with errors or a long one. A student's change may well loop
# for ever, so the typical run is stopped after 15 seconds.
# shellcheck disable=SC2086 # $jvm and $training are lists of words
archive_classes() {
  rm -f "$own.jsa"
  echo "$root" >"$own.java"
  touch -r "$java" "$own.java" && [ -n "$training" ] && cd "$root/$module" || return
  "$java" $jvm -Dtranslab.shortRun=1000 -XX:DumpLoadedClassList="$own.classes" -jar "$own.jar" $training 9<&- &
  run=$!
  (for _ in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15; do sleep 1; done && kill "$run") 9<&- &
  wait "$run"
  kill $!
  LC_ALL=C grep -aoE '(translab|org/objectweb)/[A-Za-z0-9/$]+\.class' "$own.jar" |
    sed 's/\.class$//' | sort -u >>"$own.classes"
  "$java" $jvm -Xshare:dump -XX:SharedClassListFile="$own.classes" \
    -XX:SharedArchiveFile="$own.new" -cp "$own.jar" && mv -f "$own.new" "$own.jsa"
}

# The command runs its own copy of the jar, which a build for another command cannot disturb.
# NAME.sum has the checksum of the sources of that copy, and the date on which they were read.
refresh() {
  command -v flock >/dev/null && flock 9
  mkdir -p "${own%/*}" 2>/dev/null && touch "$own.started" 2>/dev/null
  writable=$?
  sum=$(checksum "$modules")
  if [ ! -f "$own.jar" ] || [ "$sum" != "$(cat "$own.sum" 2>/dev/null)" ]; then
    [ "$writable" = 0 ] || fail "cannot write in $root/$module"
    # A checkout that Maven built and someone then copied has only its dates to go by.
    if [ -f "$own.sum" ]; then test=-cnewer; else test=-newer; fi
    if [ -n "$site" ] || touched_since "$jar" "$test"; then build; fi
    cp "$jar" "$own.new" || fail "cannot copy the jar"
    mv -f "$own.new" "$own.jar"
    rm -f "$own.java"
  fi
  [ "$writable" = 0 ] || return 0
  echo "$sum" >"$own.sum"
  touch -r "$own.started" "$own.sum"
  if java_changed || [ "$(cat "$own.java")" != "$root" ]; then archive_classes >/dev/null 2>&1; fi
  return 0
}

launch() {
  module=${1%% *} modules="$foundation $1" training=$2
  shift 2
  jar=$root/$module/target/$name.jar
  own=$root/$module/target/launcher/$name${site##* }
  found=$(command -v "$java") || fail "Java 17 or later is needed, and '$java' was not found"
  java=$found
  # Java takes the encoding of file names from the locale.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  # These come after our options, so there the user's collector is the one that stays.
  case ${_JAVA_OPTIONS-} in *+Use*GC*) jvm=${jvm#-XX:+UseSerialGC } ;; esac
  export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-2}" # each takes 64 MB of `ulimit -v`
  if [ ! -f "$own.jar" ] || java_changed || touched_since "$own.sum"; then
    (refresh) </dev/null 9<"$root/bin/launch.sh" || exit
  fi
  [ -t 2 ] && jvm="$jvm -Dtranslab.terminal=true"
  if [ -n "$main" ]; then set -- -cp "$own.jar" "$main" "$@"; else set -- -jar "$own.jar" "$@"; fi
  # shellcheck disable=SC2086 # $jvm is a list of words
  exec "$java" $jvm -XX:SharedArchiveFile="$own.jsa" "$@"
}
