# shellcheck shell=sh
# shellcheck disable=SC2015,SC2086,SC2154 # launch.sh sets the variables, and some are lists of words
# launch.sh runs this in a checkout, when a command's jar is not that of the sources.

# bin/translab can put new classes into an earlier jar, without Maven. Its status 3 means errors.
build_fast() {
  [ "$name" != translab ] || return
  "$java" $jvm -XX:TieredStopAtLevel=1 -cp "$root/translab/target/launcher/translab.jar" \
    translab.lab.LauncherBuild "$root" "$module" "$name" >&2 2>/dev/null && return
  [ $? != 3 ] || fail "the build failed"
  return 1
}

# Only what JavaCC and javac say about the sources, once.
show_log() {
  sed -E -e "s/$(printf '\033')\[[0-9;]*m//g" -e 's/^\[[A-Z]+\] \[std(out|err)\] //' \
    -e '/^\[ERROR\] COMPILATION ERROR/,/^\[INFO\] BUILD FAILURE/d' \
    -e '/JavaCC reported exit code|^\[ERROR\] (-> \[Help|To see the full)/,$d' \
    -e '/^(\[(INFO|WARNING)\]|WARNING: |Java Compiler Compiler|\(type "javacc|Note: UNICODE|Parser generated|File ".*" |$)/d' \
    "$own.log" | sed -e '/^Reading from file/{h;d;}' -e '/^\[/!{x;/./p;s/.*//;x;}' >&2
}

# Maven goes by dates, so all that it made before is deleted.
build_with_maven() {
  command -v mvn >/dev/null || fail "building needs Maven (mvn), which is not on the PATH"
  for each in shared-support $modules; do rm -rf "$root/$each/target/quick-classes" "$root/$each/target/generated-sources"; done
  if (cd "$root" && mvn -B -ntp -Dquick $site -pl "$module" -am package) >"$own.log" 2>&1; then
    ! grep -q 'Warning: ' "$own.log" || show_log
    return 0
  fi
  # The fast build reports an error in an action at its line in the grammar.
  if [ "$name" != translab ] && grep -q 'ERROR.*generated-sources' "$own.log"; then
    TRANSLAB_LOCKED=yes "$root/bin/translab" --version >/dev/null 2>&1 && build_fast
  fi
  show_log
  fail "the build failed; the whole log is $own.log"
}

[ -n "${TRANSLAB_LOCKED-}" ] || ! command -v flock >/dev/null || flock 9
is_built && exit # by another command, while this one waited
mkdir -p "${own%/*}" 2>/dev/null && [ -w "${own%/*}" ] || fail "cannot write in $root/$module"
echo "$name: building $module ..." >&2
poms=$(checksum)
rm -f "$own.sum"
[ "$poms" = "$(cat "$own.poms" 2>/dev/null)" ] && build_fast || build_with_maven
# The command runs its own copy of the jar, which a build for another command cannot disturb.
cp "$root/$module/target/$name.jar" "$own.new" && mv -f "$own.new" "$own.jar" || fail "cannot copy the jar"
echo "$poms" >"$own.poms"
: >"$own.made"
# A file that was saved during the build may be in the jar or not, so the next run builds again.
[ "$sum" != "$(checksum src/main ${site:+examples})" ] || echo "$sum $(cksum <"$own.jar")" >"$own.sum"
