#!/usr/bin/env bash
# Usage: cross-cargo.sh TARGET SUBCOMMAND [ARGUMENT...]
#
# Runs cargo for a Rust target, with the toolchain that the build would choose.
IFS=';'
exec cmake -DRUST_TARGET="$1" -DARGUMENTS="${*:2}" -P "$(dirname "$0")/../cmake/cargo.cmake"
