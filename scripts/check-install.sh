#!/usr/bin/env bash
# Installs the project every way there is, and uses it from outside the repository.
set -euo pipefail

cd "$(dirname "$0")/.."
root=$PWD
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$root/target}
work=$(mktemp -d)
# With the packaged copy gone, cargo cannot take its build for the checkout's.
trap 'rm -rf "$work" "$CARGO_TARGET_DIR/package"' EXIT
prefix=$work/prefix
seven_three='0000111 0001011 0001101 0010011 0010101'

fail() { echo "check-install: $*" >&2; exit 1; }
# expect TEXT COMMAND...
expect() {
    local found
    found=$("${@:2}" | xargs)
    [ "$found" = "$1" ] || fail "${*:2} gave '$found', not '$1'"
}
quietly() { "$@" >"$work/log" 2>&1 || fail "$* failed: $(cat "$work/log")"; }

echo "make install"
quietly make install DESTDIR="$work/stage" PREFIX="$prefix"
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

echo "the main job, in under 8 MB"
for format in packed text; do
    kilobytes=$(/usr/bin/time -f %M necklace list necklaces -n 36 -d 18 --format $format 2>&1 >/dev/null)
    [ "$kilobytes" -lt 8000 ] || fail "listing as $format took $kilobytes KB"
done

echo "the paper's covers"
expect cover necklace covers -n 131 --check "$(necklace covers -n 131 -d 13 --contains 1,8,27,29,33,34 --first)"
[[ $(necklace covers -n 131 -d 12 2>&1 || true) = *'there is no (131,12) cover' ]] || fail "(131,12) has a cover"

mkdir "$work/project"
cp tests/consumer/CMakeLists.txt c-examples/{fixed_density.c,ranges.cpp,mpi_covers.c} c-examples/firmware/{minimal.c,board.h} "$work/project"
cd "$work/project"

echo "pkg-config"
read -r -a flags < <(pkg-config --cflags --libs necklace)
flags+=(-Wall -Wextra -Werror "-Wl,-rpath,$prefix/lib")
cc fixed_density.c "${flags[@]}" -o fixed_density
expect "$seven_three" ./fixed_density

echo "MPI and GNU parallel"
mpicc mpi_covers.c "${flags[@]}" -o mpi_covers
local_only=(--allow-run-as-root --host localhost:3 --oversubscribe --mca oob_tcp_if_include lo --mca plm_rsh_agent false)
expect "$(necklace covers -n 70 -d 10 --count)" mpirun "${local_only[@]}" --mca btl self,vader -n 3 ./mpi_covers 70 10
recipe=$(sed -n '/^parallel /p' "$root/docs/long-runs.md")
PARALLEL_HOME=$work bash -c "$recipe" 2>/dev/null
expect "$(necklace count necklaces -n 28 -d 14)" bash -c 'cat part-*.txt | wc -l'

# cmake_build FOLDER OPTION...
cmake_build() { quietly cmake -S . -B "$@" && quietly cmake --build "$1"; }

echo "CMake"
cmake_build installed -DCMAKE_PREFIX_PATH="$prefix"
cmake_build fetched -DNECKLACE_SOURCE="$root"
for program in installed/shared {installed,fetched}/fixed_density; do expect "$seven_three" "$program"; done
expect "$(installed/ranges | xargs)" fetched/ranges
cmake_build cross -DNECKLACE_SOURCE="$root" -DNECKLACE_RUST_TARGET=thumbv6m-none-eabi -DCMAKE_SYSTEM_NAME=Generic \
    -DCMAKE_C_COMPILER=arm-none-eabi-gcc -DCMAKE_CXX_COMPILER=arm-none-eabi-g++ -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY
[[ $(readelf -h cross/_deps/necklace-build/libnecklace.a) = *'Machine:'*ARM* ]] || fail "the cross build is not for ARM"

# Debug builds, which share their dependencies with the tests.
echo "cargo package and cargo install"
quietly cargo package --allow-dirty --manifest-path "$root/Cargo.toml"
tar -xf "$CARGO_TARGET_DIR/package/necklace-$(pkg-config --modversion necklace).crate"
quietly cargo install --debug --locked --root from-package --path necklace-*/
quietly cargo install --debug --locked --root from-git --git "file://$root" necklace
for installed in from-package from-git; do
    expect "$seven_three" $installed/bin/necklace list necklaces -n 7 -d 3
    expect $((252088496 * 8)) bash -c "$installed/bin/necklace list necklaces -n 36 -d 18 --format packed | wc -c"
done
