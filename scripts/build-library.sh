#!/usr/bin/env bash
# Usage: build-library.sh FOLDER [TARGET]
#
# Builds FOLDER/libnecklace.a for the host or for a Rust target. CROSS_PREFIX names the
# binutils, such as arm-none-eabi-, and is guessed for the targets that are tested.
# With PROVE_NO_PANIC=1 the build fails if any exported function can reach a panic.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
mkdir -p "$1"
folder=$(cd "$1" && pwd)
host=$(rustc -vV | sed -n 's/^host: //p')
target=${2:-$host}
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$folder/cargo}

profile=c guess='' link_flags=() unwanted=(-R .llvmbc -R .llvmcmd)
# On bare metal this note makes the linker warn about every object that lacks one.
case $target in *-none*) profile=firmware unwanted+=(-R .note.GNU-stack) ;; esac
case $target in
    thumb*) guess=arm-none-eabi- ;;
    riscv32*-none-*) guess=riscv64-unknown-elf- link_flags=(-m elf32lriscv) ;;
    avr-*) guess=avr- link_flags=(-m "${AVR_ARCH:-avr5}") ;;
esac
prefix=${CROSS_PREFIX:-$guess}

settings=(--cfg necklace_standalone)
[ "${PROVE_NO_PANIC:-0}" = 0 ] || settings+=(--cfg necklace_prove_no_panic)
"$root/scripts/cross-cargo.sh" "$target" rustc --quiet --manifest-path "$root/Cargo.toml" --lib \
    --no-default-features --features capi --profile $profile --crate-type staticlib -- "${settings[@]}"
raw=$CARGO_TARGET_DIR/$target/$profile/libnecklace.a

# Rust's archive also holds weak copies of memcpy and its kin, which would replace a
# firmware's own. Keep only what the exports need, and hide all but the exports. Each
# function stays in its own section, so that the user's --gc-sections still works.
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mapfile -t exports < <(readelf -sW "$raw" | awk '$4 == "FUNC" && $8 ~ /^neck_/ { print "--undefined=" $8 }')
"${prefix}ld" ${link_flags[@]+"${link_flags[@]}"} -r --gc-sections --unique "${exports[@]}" "$raw" -o "$work/whole.o"
"${prefix}objcopy" -w -G 'neck_*' --strip-debug "${unwanted[@]}" "$work/whole.o" "$work/necklace.o"
if readelf -sW "$work/necklace.o" | grep necklace_can_panic >&2; then
    echo "A panic can be reached through the C ABI on $target." >&2
    exit 1
fi
"${prefix}ar" rcsD "$work/libnecklace.a" "$work/necklace.o"
cmp -s "$work/libnecklace.a" "$folder/libnecklace.a" || cp "$work/libnecklace.a" "$folder/libnecklace.a"
