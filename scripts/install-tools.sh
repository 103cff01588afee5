#!/usr/bin/env bash
# Usage: install-tools.sh STAGE...
#
# Installs what these stages of .ci/run need, from Debian's packages, PyPI and, where there
# is micromamba, conda-forge; `ci` is all of them. Does nothing where it is all there.
set -euo pipefail

cache=${XDG_CACHE_HOME:-$HOME/.cache}/necklace
as_root=()
[ "$(id -u)" = 0 ] || as_root=(sudo)
packages=() is_updated=''

# need COMMAND PACKAGE...
need() { command -v "$1" >/dev/null || packages+=("${@:2}"); }
# need_file PATTERN PACKAGE...
need_file() { compgen -G "$1" >/dev/null || packages+=("${@:2}"); }

apt_get() { "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600 "$@"; }

install() {
    command -v apt-get >/dev/null || { echo "Please install the equivalents of: $*" >&2; exit 1; }
    [ -n "$is_updated" ] || apt_get update
    is_updated=yes
    apt_get install -y --no-remove --no-install-recommends "$@" >/dev/null
}

# The Rust project's own build compiles in three fifths of the time that Debian's takes.
install_cross_rust() {
    command -v micromamba >/dev/null || return
    # Its dependencies are a second C compiler.
    micromamba create --quiet --yes --no-deps --prefix "$cache/rust" --override-channels --channel conda-forge \
        rust{,-src,-std-{x86_64-unknown-linux-gnu,aarch64-apple-darwin,wasm32-unknown-unknown,x86_64-pc-windows-msvc}}=1.96.0 ||
        { rm -rf "$cache/rust" && false; }
}

# wants STAGE...: whether any of them was asked for.
wants() { [[ " $asked " =~ \ (ci|$(tr ' ' '|' <<<"$*"))\  ]]; }
asked=$*

need cmake cmake
need make make
need g++ g++
if wants lint; then
    need shellcheck shellcheck
fi
if wants lint python; then
    python3 -c 'import ensurepip' 2>/dev/null || packages+=(python3-venv)
fi
if wants install; then
    need pkg-config pkg-config
    need mpicc openmpi-bin libopenmpi-dev
    need abidiff abigail-tools
    need /usr/bin/time time
fi
if wants recipes; then
    need parallel parallel
    need_file /usr/sbin/slurmd slurmctld slurmd slurm-client munge
    need ip iproute2
fi
if wants firmware dist big-endian aarch64 windows msvc macos wasm; then
    has_source() { command -v "$1" >/dev/null && [ -d "$("$1" --print sysroot)/lib/rustlib/src/rust/library" ]; }
    has_source rustc || has_source "$cache/rust/bin/rustc" || install_cross_rust ||
        has_source /usr/bin/rustc || packages+=(rustc-web cargo-web rust-web-src)
fi
if wants firmware dist; then
    need arm-none-eabi-gcc gcc-arm-none-eabi
    [[ $(arm-none-eabi-gcc -print-file-name=nano.specs 2>/dev/null) = /* ]] || packages+=(libnewlib-arm-none-eabi)
    need riscv64-unknown-elf-gcc gcc-riscv64-unknown-elf
    need avr-gcc gcc-avr avr-libc
    need simavr simavr
fi
if wants dist; then
    need arduino-builder arduino-builder
    need_file /usr/share/arduino/hardware/arduino/avr arduino-core-avr
fi
if wants big-endian; then
    need qemu-ppc qemu-user
    need powerpc-linux-gnu-gcc gcc-powerpc-linux-gnu libc6-dev-powerpc-cross
fi
if wants aarch64; then
    need qemu-aarch64 qemu-user
    need aarch64-linux-gnu-gcc gcc-aarch64-linux-gnu libc6-dev-arm64-cross
fi
if wants windows; then
    need x86_64-w64-mingw32-gcc gcc-mingw-w64-x86-64-win32
    need wine wine wine64
fi
if wants windows msvc macos wasm; then
    need clang clang
    need lld-link lld
    need llvm-readobj llvm
fi
if wants wasm; then
    need_file /usr/lib/wasm32-wasi/libc.a wasi-libc
    need_file '/usr/lib/llvm-*/lib/clang/*/lib/wasi' libclang-rt-dev-wasm32
fi
if wants wasm dist; then
    need node nodejs
fi
[ ${#packages[@]} = 0 ] || install "${packages[@]}"

if wants lint; then
    [ -x "$cache/linters/bin/pip" ] || python3 -m venv "$cache/linters"
    "$cache/linters/bin/pip" install --quiet --disable-pip-version-check mypy==2.5.0 ruff==0.17.8
fi

wants firmware || exit 0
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
