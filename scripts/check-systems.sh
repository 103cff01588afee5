#!/usr/bin/env bash
# Usage: check-systems.sh windows|msvc|macos|aarch64|wasm|big-endian...
#
# Builds for other systems, and runs what can be emulated.
# shellcheck source=scripts/checks.sh
. "$(dirname "$0")/checks.sh"

# A debug build of the command and of its standard library takes a third of the time.
export CARGO_PROFILE_DEV_DEBUG=false CARGO_INCREMENTAL=0
seven_three='0000111 0001011 0001101 0010011 0010101'

# build_and_test TARGET OPTION...: sets `prefix` to where the build is installed.
build_and_test() {
    toolchain=$root/packaging/toolchains/$1.cmake prefix=$work/$1/prefix
    quietly cmake -S . -B "$work/$1" --toolchain "$toolchain" -DCMAKE_BUILD_TYPE=Debug -DCMAKE_C_FLAGS='-O2 -Werror' "${@:2}"
    CARGO_PROFILE_DEV_OPT_LEVEL=0 quietly cmake --build "$work/$1"
    quietly ctest --test-dir "$work/$1" --no-tests=error --output-on-failure --timeout 600
    echo "$1: $(grep 'tests passed' "$work/log")"
    quietly cmake --install "$work/$1" --prefix "$prefix"
}

# Builds a user's project against that install.
build_consumer() {
    quietly cmake -S tests/consumer -B "$prefix/consumer" --toolchain "$toolchain" -DCMAKE_PREFIX_PATH="$prefix"
    quietly cmake --build "$prefix/consumer"
}

# check_checkpoints COMMAND...
check_checkpoints() (
    cd "$(mktemp -d -p "$work")"
    local files=(--output out --checkpoint place) list=(list bracelets -n 12 --alphabet ab)
    # This one was begun on x86-64 Linux.
    cp "$root/tests/fixtures/v1/list.checkpoint" place && cp "$root/tests/fixtures/v1/list.output" out
    "$@" "${list[@]}" "${files[@]}"
    "$@" "${list[@]}" | cmp - out

    # The list grows until it outlasts its first checkpoints, however fast the machine.
    local limit=1000 status=0 run
    while [ $status = 0 ]; do
        rm out place
        list=(list charms -n 90 -d 45 --limit $((limit *= 2)))
        "$@" "${list[@]}" "${files[@]}" &
        run=$!
        while kill -0 $run 2>/dev/null && ! grep -qs '"items":[1-9].*"finished":false' place; do sleep 0.1; done
        kill -9 $run 2>/dev/null || true
        wait $run 2>/dev/null || status=$?
    done
    [ $status = 137 ] || fail "$* ended with status $status"
    "$@" "${list[@]}" "${files[@]}"
    "$@" "${list[@]}" | cmp - out
    echo "A killed run of $limit words resumes."
)

# check_exports NAME...: they are the header's functions.
check_exports() {
    diff <(grep -oP '^(?!static)\w[^(]*[ *]\Kneck_\w+(?=\()' include/necklace.h | sort) <(printf '%s\n' "$@" | sort) ||
        fail "the shared library does not export just the header's functions"
}

check_windows() {
    export WINEPREFIX=$work/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml=' WINEPATH=$work
    trap 'wineserver -k; wineserver -w; rm -rf "$work"' EXIT
    mkdir "$WINEPREFIX"
    # Else each program would wait for a server to start.
    wineserver -p
    quietly wineboot -i
    x86_64-w64-mingw32-gcc -Wall -Wextra -Werror -shared tests/consumer/bcryptprimitives.c -o "$work/bcryptprimitives.dll"
    build_and_test x86_64-pc-windows-gnu
    # shellcheck disable=SC2046
    check_exports $(llvm-readobj --coff-exports "$prefix/bin/libnecklace.dll" | sed -n 's/^ *Name: //p')
    build_consumer
    expect "$seven_three" wine "$prefix/consumer/fixed_density.exe"
    expect "$seven_three" env WINEPATH="$prefix/bin" wine "$prefix/consumer/shared.exe"
    check_checkpoints wine "$prefix/bin/necklace.exe"
}

# link_without_sdk TARGET FLAGS OPTION...: builds and installs both libraries with LLVM's
# tools. The system's own C library is not here, so its few functions stay undefined.
link_without_sdk() {
    prefix=$work/$1/prefix
    quietly cmake -S . -B "$work/$1" -DNECKLACE_RUST_TARGET="$1" -DCMAKE_SHARED_LINKER_FLAGS="$2" \
        -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY -DNECKLACE_{COMMAND,DROP_IN,TESTS}=OFF "${@:3}"
    quietly cmake --build "$work/$1"
    quietly cmake --install "$work/$1" --prefix "$prefix"
    echo "$1: both libraries build."
}

check_macos() {
    link_without_sdk aarch64-apple-darwin '-fuse-ld=lld -nostdlib -undefined dynamic_lookup' -DCMAKE_SYSTEM_NAME=Darwin \
        -DCMAKE_C_COMPILER=clang -DCMAKE_C_COMPILER_TARGET=arm64-apple-macos11 -DCMAKE_INSTALL_NAME_TOOL="$(llvm-config --bindir)/llvm-install-name-tool"
    # shellcheck disable=SC2046
    check_exports $(llvm-nm -gjU "$prefix/lib/libnecklace.1.dylib" | sed 's/^_//')
    ! llvm-nm -uj "$prefix/lib/libnecklace.1.dylib" | grep -vE '^(_mem\w+|_bzero|dyld_stub_binder)$' || fail "macOS would lack these"
}

check_msvc() {
    ln -s "$(command -v clang)" "$work/clang-cl"
    link_without_sdk x86_64-pc-windows-msvc '/nodefaultlib /noentry /force:unresolved /manifest:no' -DCMAKE_SYSTEM_NAME=Windows \
        -DCMAKE_C_COMPILER="$work/clang-cl" -DCMAKE_{LINKER=lld-link,AR=llvm-lib,RC_COMPILER=llvm-rc} -DCMAKE_C_STANDARD_LIBRARIES=
    quietly ls "$prefix"/lib/necklace{,.dll}.lib
    # shellcheck disable=SC2046
    check_exports $(llvm-readobj --coff-exports "$prefix/bin/necklace.dll" | sed -n 's/^ *Name: //p')
}

check_aarch64() {
    local qemu=(qemu-aarch64 -L /usr/aarch64-linux-gnu)
    PROVE_NO_PANIC=1 build_and_test aarch64-unknown-linux-gnu
    build_consumer
    expect "$seven_three" "${qemu[@]}" "$prefix/consumer/shared"
    check_checkpoints "${qemu[@]}" "$prefix/bin/necklace"
}

check_wasm() {
    build_and_test wasm32-unknown-unknown -DNECKLACE_{TESTS,DROP_IN}=ON
    clang --target=wasm32 -O2 -Wall -Wextra -Werror -ffreestanding -nostdlib -Wl,--no-entry,--export=count_with_table \
        -I"$prefix/include" tests/consumer/table.c "$prefix/lib/libnecklace.a" -o "$work/table.wasm"
    # It is given no imports.
    expect 112720 node -p 'String(new WebAssembly.Instance(new WebAssembly.Module(fs.readFileSync(0))).exports.count_with_table())' <"$work/table.wasm"
}

# The quick tests of all that is saved, packed or written in words of several bytes.
check_big_endian() {
    export CARGO_TARGET_POWERPC_UNKNOWN_LINUX_GNU_{LINKER=powerpc-linux-gnu-gcc,RUNNER='qemu-ppc -L /usr/powerpc-linux-gnu'}
    # Only this crate need be optimised, and not the standard library.
    CARGO_PROFILE_DEV_OPT_LEVEL=0 scripts/cross-cargo.sh powerpc-unknown-linux-gnu test --quiet --locked \
        --config profile.dev.package.necklace.opt-level=1 --no-default-features --test core -- \
        released packed_words cycles::de_bruijn_examples cycles::tuned_universal bytes_do_not_depend bad_state known_ \
        smallest_sizes_match_the_published blocks::short_necklaces bytes_periods iterators_give
}

[ $# -gt 0 ] || fail "name a system"
for system in "$@"; do
    # Optimising takes most of the time. The proof of no panics needs it.
    case $system in aarch64) level=3 ;; *) level=0 ;; esac
    CARGO_PROFILE_C_OPT_LEVEL=$level "check_${system/-/_}"
done
