#!/usr/bin/env bash
# Usage: install-tools.sh firmware|ci
#
# Installs what the checks need, from Debian's packages. Does nothing where it is all there.
set -euo pipefail

cache=${XDG_CACHE_HOME:-$HOME/.cache}/necklace
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
packages=() is_updated=''

# need COMMAND PACKAGE...
need() { command -v "$1" >/dev/null || packages+=("${@:2}"); }

update() {
    command -v apt-get >/dev/null || { echo "Please install the equivalents of: $*" >&2; exit 1; }
    [ -n "$is_updated" ] || "${as_root[@]}" apt-get update -qq
    is_updated=yes
}

install() {
    update "$@"
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-remove --no-install-recommends "$@" >/dev/null
}

need arm-none-eabi-gcc gcc-arm-none-eabi
[[ $(arm-none-eabi-gcc -print-file-name=nano.specs 2>/dev/null) = /* ]] || packages+=(libnewlib-arm-none-eabi)
need riscv64-unknown-elf-gcc gcc-riscv64-unknown-elf
need avr-gcc gcc-avr avr-libc
need simavr simavr
need qemu-ppc qemu-user
need powerpc-linux-gnu-gcc gcc-powerpc-linux-gnu libc6-dev-powerpc-cross
# AVR has no ready-made Rust library, so one source or the other is needed.
has_source() { [ -d "$("$1" --print sysroot 2>/dev/null)/lib/rustlib/src/rust/library" ]; }
has_source rustc || has_source /usr/bin/rustc || packages+=(rustc-web cargo-web rust-web-src)
if [ "$1" = ci ]; then
    need cmake cmake
    need pkg-config pkg-config
    need g++ g++
    need mpicc openmpi-bin libopenmpi-dev
    need abidiff abigail-tools
    need shellcheck shellcheck
    need parallel parallel
    need /usr/bin/time time
fi
[ ${#packages[@]} = 0 ] || install "${packages[@]}"

# Installing QEMU's system emulators can conflict with a backported qemu-utils. Where
# it does, unpack them into the cache instead.
export PATH=$PATH:$cache/qemu/usr/bin
if ! qemu-system-arm --version >/dev/null 2>&1 || ! qemu-system-riscv32 --version >/dev/null 2>&1; then
    install qemu-system-arm qemu-system-misc 2>/dev/null || {
        install libfdt1 libpmem1 librdmacm1 libibverbs1 libslirp0 libvdeplug2 libcapstone4
        mkdir -p "$cache/qemu"
        cd "$(mktemp -d)"
        apt-get download -qq qemu-system-arm qemu-system-misc qemu-system-common qemu-system-data 2>/dev/null
        for package in ./*.deb; do dpkg -x "$package" "$cache/qemu" && rm "$package"; done
    }
fi
