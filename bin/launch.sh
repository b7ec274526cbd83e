# shellcheck shell=sh
# What the commands in this folder share. Each sets `self` to its own real path, reads this file,
# and calls:  launch 'MODULE [MODULES IT USES]' 'ARGUMENTS OF A TYPICAL RUN' "$@"

name=${self:?}
name=${name##*/}
root=${self%/*/*}
java=${JAVA_HOME:+$JAVA_HOME/bin/}java
# Huge pages save many page faults where Linux has them; elsewhere the option is ignored. The low
# threshold gets a loop that the jit has translated out of Java's own interpreter sooner.
jvm="-XX:+UseSerialGC -XX:-UsePerfData -Xshare:auto -Xlog:disable -XX:+IgnoreUnrecognizedVMOptions -XX:-PrintWarnings -XX:+UseTransparentHugePages -XX:Tier3BackEdgeThreshold=4000"
foundation="shared-support jit"
site= # -Dsite for the one command that needs the workbench, which is slow to build

fail() {
  echo "$name: error: $1" >&2
  exit 2
}

# Whether a jar is missing, or older than something that goes into it.
is_stale() {
  [ -f "$1" ] || return 0
  set -- -newer "$1"
  for used in $foundation $modules; do
    set -- "$root/$used/pom.xml" "$root/$used/src/main" "$@"
    [ -z "$site" ] || set -- "$root/$used/examples" "$@"
  done
  [ -n "$(find "$root/pom.xml" "$@" 2>/dev/null)" ]
}

build() {
  command -v mvn >/dev/null || fail "building needs Maven (mvn), which is not on the PATH"
  echo "$name: building $module ..." >&2
  if ! (cd "$root" && mvn -B -q -Dquick ${site:+"$site"} -pl "$module" -am package) >"$own.log" 2>&1; then
    # Maven says everything twice, and both it and JavaCC talk about themselves.
    sed -E -e "s/$(printf '\033')\[[0-9;]*m//g" \
      -e '/^\[ERROR\] COMPILATION ERROR/,/^\[ERROR\] Failed to execute/d' \
      -e '/JavaCC reported exit code|^\[ERROR\] (-> \[Help|To see the full)/,$d' \
      -e '/^(Java Compiler Compiler|\(type "javacc|Note: UNICODE|Parser generated)/d' "$own.log" >&2
    fail "the build failed; the whole log is $own.log"
  fi
}

# Class-data sharing halves the start-up time. A typical run shows which classes to archive.
# shellcheck disable=SC2086 # $limit, $jvm and $training are lists of words
archive_classes() {
  cd "$root/$module" && [ -d examples ] || return
  limit= # a student's change may well loop for ever
  command -v timeout && limit="timeout 10"
  $limit "$java" $jvm -XX:DumpLoadedClassList="$own.classes" -jar "$own.jar" $training
  "$java" -Xshare:dump -XX:SharedClassListFile="$own.classes" -XX:SharedArchiveFile="$own.new" \
    -cp "$own.jar" && mv -f "$own.new" "$own.jsa"
}

# The command runs its own copy of the jar, which a build for another command cannot disturb.
refresh() {
  mkdir -p "${own%/*}" || fail "cannot write in $root/$module"
  command -v flock >/dev/null && flock 9
  is_stale "$own.jar" || return 0
  touch "$own.started"
  if [ -n "$site" ] || is_stale "$root/$module/target/$name.jar"; then build; fi
  cp "$root/$module/target/$name.jar" "$own.new" || fail "cannot copy the jar"
  touch -r "$own.started" "$own.new"
  mv -f "$own.new" "$own.jar"
  archive_classes >/dev/null 2>&1
  return 0
}

launch() {
  modules=$1 module=${1%% *} training=$2
  shift 2
  own=$root/$module/target/launcher/$name$site
  command -v "$java" >/dev/null || fail "Java 17 or later is needed, and '$java' was not found"
  # Java takes the encoding of file names from the locale.
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac
  if is_stale "$own.jar"; then
    (refresh) </dev/null 9<"$root/bin/launch.sh" || exit
  fi
  [ -t 2 ] && jvm="$jvm -Dtranslab.terminal=true"
  # shellcheck disable=SC2086 # $jvm is a list of words
  exec "$java" $jvm -XX:SharedArchiveFile="$own.jsa" -jar "$own.jar" "$@"
}
