#!/usr/bin/env bash
# Installs the project every way there is, and uses it from outside the repository.
# shellcheck source=scripts/checks.sh
. "$(dirname "$0")/checks.sh"

# With the packaged copy gone, cargo cannot take its build for the checkout's.
trap 'rm -rf "$work" "$CARGO_TARGET_DIR/package"' EXIT
prefix="$work/a prefix"
seven_three='0000111 0001011 0001101 0010011 0010101'
export BUILD=$work/build CFLAGS='-O2 -Werror' PROVE_NO_PANIC=1
# This checks where the command goes, so it is optimised only a little.
export CARGO_PROFILE_RELEASE_{OPT_LEVEL=1,LTO=false,CODEGEN_UNITS=16} CARGO_PROFILE_C_{OPT_LEVEL=3,LTO=true,CODEGEN_UNITS=1}
export CARGO='cargo --config profile.release.package.\"*\".opt-level=0 --config profile.c.package.\"*\".opt-level=3'

echo "make install"
(umask 077 && quietly make install DESTDIR="$work/stage" PREFIX="$prefix")
! find "$work/stage" ! -perm -444 -o -type d ! -perm -111 | grep . || fail "other users cannot read these"
mv "$work/stage$prefix" "$prefix"
export PATH=$prefix/bin:$PATH PKG_CONFIG_PATH=$prefix/lib/pkgconfig
shared=$prefix/lib/libnecklace.so
for file in man/man1/necklace{,-list}.1 bash-completion/completions/necklace zsh/site-functions/_necklace; do
    [ -s "$prefix/share/$file" ] || fail "$file is missing"
done
expect '0 1' necklace-cos 21 2 2 -1
[[ $(readelf -d "$shared") = *'soname: [libnecklace.so.1]'* ]] || fail "the shared library has no soname"
! nm -D --defined-only "$shared" | grep -v ' neck_' || fail "the shared library exports other names"
! nm -D --undefined-only "$shared" | grep -vE '^ *w | U (mem(cpy|move|set|cmp)|bcmp)\b' || fail "the shared library imports more than memcpy and its kin"
scripts/check-abi.sh "$shared"

echo "make uninstall, and a prefix in the home folder"
# As under sudo: the build is another user's, and there is no Rust.
other=(env HOME="$work/home" RUSTC=false make IS_ANOTHERS=yes 'PREFIX=~/.local' 'LIBDIR=~/.local/lib64')
quietly "${other[@]}" install
expect "-L$work/home/.local/lib64 -lnecklace" pkg-config --libs "$work/home/.local/lib64/pkgconfig/necklace.pc"
expect '-L/moved/lib64 -lnecklace' pkg-config --define-variable=prefix=/moved --libs "$work/home/.local/lib64/pkgconfig/necklace.pc"
touch "$work/home/.local/bin/unrelated"
quietly "${other[@]}" uninstall
expect "$work/home/.local/bin/unrelated" find "$work/home" ! -type d
refuses 'nothing was removed' "${other[@]}" uninstall

echo "settings that change, and mistakes"
refuses 'no-such-ld was not found' make lib CROSS_PREFIX=no-such-
refuses 'is not a Rust target' env -u PROVE_NO_PANIC make lib TARGET=wasm33-unknown-unknown BUILD="$work/typo"
refuses 'cargo rustc failed' env RUSTFLAGS=--no-such-flag make lib
refuses 'needs C++17' c++ -std=c++14 -fsyntax-only -x c++ -Iinclude - <<<'#include <necklace.hpp>'
[ "$(grep -c 'error:' "$work/log")" = 1 ] || fail "C++14 gives more than one error"

echo "the main job, in under 8 MB"
for format in packed text; do
    kilobytes=$(/usr/bin/time -f %M necklace list necklaces -n 36 -d 18 --format $format 2>&1 >/dev/null)
    [ "$kilobytes" -lt 8000 ] || fail "listing as $format took $kilobytes KB"
done

echo "the paper's covers"
expect cover necklace covers -n 131 --check "$(necklace covers -n 131 -d 13 --contains 1,8,27,29,33,34 --first)"
[[ $(necklace covers -n 131 -d 12 2>&1 || true) = *'there is no (131,12) cover' ]] || fail "(131,12) has a cover"

mkdir "$work/project"
cp c-examples/{fixed_density.c,mpi_covers.c} "$work/project"
cd "$work/project"

echo "pkg-config"
# shellcheck disable=SC2162 # The backslash keeps the prefix in one piece.
read -a flags < <(pkg-config --cflags --libs necklace)
flags+=(-Wall -Wextra -Werror "-Wl,-rpath,$prefix/lib")
cc fixed_density.c "${flags[@]}" -o fixed_density
expect "$seven_three" ./fixed_density

echo "MPI"
mpicc mpi_covers.c "${flags[@]}" -o mpi_covers
local_only=(--allow-run-as-root --host localhost:3 --oversubscribe --mca oob_tcp_if_include lo --mca plm_rsh_agent false)
expect "$(necklace covers -n 70 -d 10 --count)" mpirun "${local_only[@]}" --mca btl self,vader -n 3 ./mpi_covers 70 10

configure() { cmake -S "$root/tests/consumer" -B "$@"; }
# cmake_build FOLDER OPTION...
cmake_build() { quietly configure "$@" && quietly cmake --build "$1"; }

echo "CMake"
cmake_build installed -DCMAKE_PREFIX_PATH="$prefix"
cmake_build fetched -DNECKLACE_SOURCE="$root"
for program in installed/shared {installed,fetched}/fixed_density; do expect "$seven_three" "$program"; done
expect "$(installed/ranges | xargs)" fetched/ranges
quietly configure installed -DWANTED=0.5...99
for wanted in 99 '0.5...<1.0'; do refuses 'considered but not accepted' configure installed -DWANTED="$wanted"; done
refuses '(64bit)' configure narrow -DCMAKE_PREFIX_PATH="$prefix" -DCMAKE_C_FLAGS=-m32 -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY

echo "a crate that depends on this one"
expect 'byteorder hash32 heapless necklace stable_deref_trait' bash -c \
    "cargo tree --locked --manifest-path '$root/Cargo.toml' --no-default-features -e no-dev --prefix none | cut -d' ' -f1 | sort -u"
mkdir -p dependent/src && touch dependent/src/lib.rs && cp "$root/Cargo.lock" dependent
cat >dependent/Cargo.toml <<END
[package]
name = "dependent"
edition = "2024"
[dependencies]
necklace = { path = "$root", default-features = false, features = ["header"] }
END
echo 'fn main() { std::fs::write("found", std::env::var("DEP_NECKLACE_INCLUDE").unwrap()).unwrap() }' >dependent/build.rs
quietly cargo check --offline --manifest-path dependent/Cargo.toml
diff -r "$(cat dependent/found)" "$root/include"

# Debug builds, which share their dependencies with the tests.
echo "cargo package and cargo install"
export CARGO_PROFILE_DEV_OPT_LEVEL=0
# Installing from the package is what verifies it.
quietly cargo package --no-verify --allow-dirty --manifest-path "$root/Cargo.toml"
tar -xf "$CARGO_TARGET_DIR/package/necklace-$(pkg-config --modversion necklace).crate"
quietly cargo install --debug --locked --root from-package --path necklace-*/
quietly cargo install --debug --locked --root from-git --git "file://$root"
for installed in from-package from-git; do
    expect "$seven_three" $installed/bin/necklace list necklaces -n 7 -d 3
    expect $((1432860 * 8)) bash -c "$installed/bin/necklace list necklaces -n 28 -d 14 --format packed | wc -c"
done
