#!/bin/sh
# Gradescope runs this once, to make the image in which each submission is graded.
set -eu
translab=${AUTOGRADER:-/autograder}/source/translab

if ! { command -v mvn && javac --release 17 -version; } >/dev/null 2>&1; then
  apt-get update -qq
  export DEBIAN_FRONTEND=noninteractive
  apt-get install -y -qq openjdk-17-jdk-headless || apt-get install -y -qq default-jdk-headless
  apt-get install -y -qq maven
fi

# If a command given to --with needs other packages, install them here.

# Building now fetches all that Maven needs, so that grading needs no network. Grading an empty
# submission builds the lab's own sources, so that each real one compiles only what it changes.
chmod +x "$translab"/bin/*
empty=$(mktemp -d)
"$translab/bin/translab" lab grade '@LAB@' "$empty" --sandbox off --gradescope >"$empty.log" 2>&1 ||
  [ $? = 1 ] || { cat "$empty.log"; exit 1; }
rm -r "$empty" "$empty.log"
