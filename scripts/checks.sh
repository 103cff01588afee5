# shellcheck shell=bash
# What the check scripts share. Sourcing it moves to the project's root.
set -euo pipefail

cd "$(dirname "${BASH_SOURCE[0]}")/.."
root=$PWD
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
# What install-tools.sh has put outside the system's folders.
tools=${XDG_CACHE_HOME:-$HOME/.cache}/necklace
export PATH=$PATH:$tools/qemu/usr/bin
[ ! -x "$tools/rust/bin/rustc" ] || export NECKLACE_CROSS_RUST=${NECKLACE_CROSS_RUST:-$tools/rust}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() { echo "$(basename "$0" .sh): $*" >&2; exit 1; }

# Shows what a command prints only if it fails.
quietly() { "$@" >"$work/log" 2>&1 || fail "$* failed: $(cat "$work/log")"; }

# expect TEXT COMMAND...: the command succeeds and prints these words.
expect() {
    local found
    found=$("${@:2}" | tr -s ' \r\n' ' ') || fail "${*:2} failed"
    [ "${found% }" = "$1" ] || fail "${*:2} gave '$found', not '$1'"
}

# refuses TEXT COMMAND...: the command fails, and says this.
refuses() {
    ! "${@:2}" >"$work/log" 2>&1 || fail "${*:2} succeeded"
    [[ $(tr -s ' \n' ' ' <"$work/log") = *"$1"* ]] || fail "${*:2} did not say '$1': $(cat "$work/log")"
}

# Passes on what a firmware prints, without the emulator's own remarks and colours.
firmware_output() { sed -e 's/\x1b\[[0-9]*m//g' -e 's/\.*$//' -e '/^Loaded /d' -e '/^qemu-system/d' -e '/^$/d'; }
