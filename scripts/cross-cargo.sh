#!/usr/bin/env bash
# Usage: cross-cargo.sh TARGET SUBCOMMAND [ARGUMENT...]
#
# Runs cargo for a Rust target. Where `rustup target add` has not installed it,
# builds the standard library from source, with rustup's rust-src or else Debian's.
set -euo pipefail

target=$1 subcommand=$2
shift 2
cargo=${CARGO:-cargo}
flags=(--target "$target")

has_source() { [ -d "$("$1" --print sysroot 2>/dev/null)/lib/rustlib/src/rust/library" ]; }

if [ "$target" = avr-none ]; then
    export RUSTFLAGS="${RUSTFLAGS:-} -Ctarget-cpu=${AVR_CPU:-atmega328p}"
fi
if ! compgen -G "$(rustc --print target-libdir --target "$target" 2>/dev/null)/libcore-*.rlib" >/dev/null; then
    if ! has_source rustc; then
        if ! has_source /usr/bin/rustc; then
            echo "No Rust library for $target: run 'rustup target add $target' or 'rustup component add rust-src'." >&2
            exit 1
        fi
        cargo=/usr/bin/cargo
        export RUSTC=/usr/bin/rustc
    fi
    export RUSTC_BOOTSTRAP=1
    case $target in
        *-none*) flags+=(-Zbuild-std=core) ;;
        *) flags+=(-Zbuild-std) ;;
    esac
fi
exec "$cargo" "$subcommand" "${flags[@]}" "$@"
