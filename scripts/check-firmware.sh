#!/usr/bin/env bash
# Usage: check-firmware.sh [BOARD|rust|table|planted]...
#
# Builds firmware against the library, runs it under emulation, checks its output
# against the desktop's, and prints the footprints. install-tools.sh sets up the tools.
# shellcheck source=scripts/checks.sh
. "$(dirname "$0")/checks.sh"

source=c-examples/firmware
build=$CARGO_TARGET_DIR/firmware-check
flags=(-std=c99 -Os -Wall -Wextra -pedantic -Werror -Iinclude -ffunction-sections -fdata-sections '-Wl,--gc-sections')
parts=(1 2 3 4 5 6 7 8)

for tool in arm-none-eabi-gcc riscv64-unknown-elf-gcc avr-gcc qemu-system-arm qemu-system-riscv32 simavr; do
    command -v $tool >/dev/null || fail "$tool is missing"
done

# Sets target, prefix, board_flags and emulator.
describe() {
    local qemu=(-display none -serial none -monitor none -semihosting -kernel)
    local arm=(-mthumb -nostartfiles --specs=nano.specs -T "$source/boards/cortex_m.ld" "$source/boards/cortex_m.c")
    case $1 in
        cortex-m0)
            target=thumbv6m-none-eabi prefix=arm-none-eabi-
            board_flags=(-mcpu=cortex-m0 -DCLOCK_MHZ=16 "${arm[@]}")
            emulator=(qemu-system-arm -M microbit -icount shift=6 "${qemu[@]}") ;;
        cortex-m4f)
            target=thumbv7em-none-eabihf prefix=arm-none-eabi-
            board_flags=(-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16 -DCLOCK_MHZ=25 "${arm[@]}")
            emulator=(qemu-system-arm -M mps2-an386 -icount shift=6 -nic none "${qemu[@]}") ;;
        rv32imc)
            target=riscv32imc-unknown-none-elf prefix=riscv64-unknown-elf-
            board_flags=(-march=rv32imc -mabi=ilp32 -ffreestanding -nostdlib -T "$source/boards/riscv.ld" "$source/boards/riscv.c")
            emulator=(qemu-system-riscv32 -M virt -bios none -icount shift=0 "${qemu[@]}") ;;
        atmega328p)
            target=avr-none prefix=avr-
            board_flags=("-mmcu=$1" "$source/boards/avr.c")
            emulator=(simavr -m "$1" -f 16000000) ;;
        *) fail "no board is called $1" ;;
    esac
}

# link NAME ARGUMENT...
link() {
    "${prefix}gcc" "${flags[@]}" "${board_flags[@]}" "${@:2}" "$folder/libnecklace.a" -lgcc -o "$folder/$1.elf"
}

emulate() {
    timeout 120 "${emulator[@]}" "$1" >"$1.log" 2>&1 || fail "$1 ended with status $?: $(cat "$1.log")"
    ! grep FAILED "$1.log" >&2 || fail "$1 failed: $(cat "$1.log")"
    firmware_output <"$1.log"
}

flash() { "${prefix}size" "$folder/$1.elf" | awk 'NR == 2 { print $1 + $2 }'; }

desktop_results() {
    # In CI this is the build that is also installed.
    CARGO_TARGET_DIR=${HOST_TARGET_DIR:-$CARGO_TARGET_DIR} PROVE_NO_PANIC=1 scripts/build-library.sh "$build/host"
    for part in "${parts[@]}"; do
        cc "${flags[@]}" -DPART="$part" $source/{check,encoder,boards/host}.c "$build/host/libnecklace.a" -o "$build/host/check"
        "$build/host/check" >"$build/host/$part.txt"
    done
}

check_board() {
    local board=$1 folder=$build/$1
    describe "$board"
    PROVE_NO_PANIC=1 scripts/build-library.sh "$folder" "$target"
    ! "${prefix}nm" -g --defined-only "$folder/libnecklace.a" | awk 'NF == 3 && $3 !~ /^neck_/' | grep . ||
        fail "$board: the library exports more than neck_ names"
    for part in "${parts[@]}"; do
        link "check$part" -DPART="$part" $source/{check,encoder}.c
        emulate "$folder/check$part.elf" | diff "$build/host/$part.txt" - || fail "$board disagrees with the desktop"
    done

    if [ "$board" = cortex-m0 ]; then
        link no_table -D__unix__ $source/no_table.c
        emulate "$folder/no_table.elf"
    fi

    link empty $source/minimal.c
    link binary -DBINARY $source/minimal.c
    link general -DGENERAL $source/minimal.c
    link family -DFAMILY $source/minimal.c
    link visitor -DVISITOR $source/minimal.c
    link encoder -DALONE $source/encoder.c
    link measure $source/{measure,encoder}.c
    emulate "$folder/measure.elf" >"$folder/figures.txt"
    [ "$(wc -l <"$folder/figures.txt")" = 6 ] || fail "$board: the measurements are incomplete"
    local program state stack instructions added paper
    while read -r program state stack instructions; do
        added=''
        if [ "$program" = recursion ]; then
            paper=$instructions
        else
            emulate "$folder/$program.elf" </dev/null
            added=$(($(flash "$program") - $(flash empty)))
        fi
        echo "| $board | $program | $added | $state | $stack | $instructions |"
        [ -z "$added" ] || check_budget "$board $program" "$added" "$state" "$stack" "$instructions"
        [[ "$board $program" != cortex-m0\ @(binary|visitor) ]] || [ "$instructions" -le "$paper" ] || fail "$board $program: slower than the recursion"
    done <"$folder/figures.txt"
}

# check_budget ROW FIGURE...
check_budget() {
    local row=$1 used=("${@:2}") budget
    read -r -a budget < <(tr -s ' ' <$source/budget.txt | sed -n "s/^$row //p")
    for column in "${!used[@]}"; do
        [ "${used[column]}" -le "${budget[column]}" ] || fail "$row: ${used[column]} is over its budget of ${budget[column]}"
    done
}

# Asks the build script, since these systems' own compilers are not here.
check_table() {
    local answer='' settings
    rustc --edition 2024 build.rs -o "$work/build-script"
    for target in riscv32imc-esp-espidf thumbv7em-nuttx-eabihf thumbv6m-none-eabi wasm32-unknown-unknown; do
        mapfile -t settings < <(rustc --print cfg --target $target | sed -nE 's/^(target_(os|family))="(.*)"/CARGO_CFG_\U\1\E=\3/p')
        answer+=$(env "${settings[@]}" "$work/build-script" | grep -c 'cfg=necklace_table' || true)
    done
    [ "$answer" = 0001 ] || fail "a microcontroller has a table, or WebAssembly has none"
    echo "ESP-IDF and NuttX have no table."
}

check_rust() {
    describe cortex-m0
    scripts/cross-cargo.sh $target rustc --quiet --profile firmware --example firmware --manifest-path $source/rust/Cargo.toml -- \
        -Dwarnings -Clinker=arm-none-eabi-ld -Clink-arg=-T"$PWD/$source/boards/cortex_m.ld"
    emulate "$CARGO_TARGET_DIR/$target/firmware/examples/firmware"
    echo "The Rust firmware runs."
}

# The proof must fail for a library with an index that is not checked.
check_planted() {
    local copy=$build/planted
    rm -rf "$copy" && mkdir -p "$copy"
    cp -r Cargo.toml Cargo.lock build.rs src cmake scripts benches tests "$copy"
    # The build folder is shared, and cargo would take the copy for the real library.
    sed -i '/^name = "necklace"$/{n;s/^version = .*/version = "0.0.0"/}' "$copy"/Cargo.{toml,lock}
    echo '//! The panic handler, and one export.
        #![no_std]
        #![allow(unsafe_code)]
        #[path = "capi/panic.rs"] mod panic;
        #[unsafe(no_mangle)] extern "C" fn neck_planted(i: usize) -> u8 { [1, 2][i] }' >"$copy/src/lib.rs"
    for board in cortex-m0 cortex-m4f rv32imc atmega328p; do
        describe $board
        ! PROVE_NO_PANIC=1 "$copy/scripts/build-library.sh" "$copy/out" "$target" 2>"$copy/log" || fail "$board: a planted panic was missed"
        grep -q 'A panic can be reached' "$copy/log" || fail "$board: $(cat "$copy/log")"
    done
    echo "The proof catches a planted panic on every board."
}

[ $# -gt 0 ] || set -- cortex-m0 cortex-m4f rv32imc atmega328p rust table planted
has_heading=''
for check in "$@"; do
    case $check in
        rust) check_rust ;;
        table) check_table ;;
        planted) check_planted ;;
        *)
            if [ -z "$has_heading" ]; then
                desktop_results
                echo '| board | program | added flash | state | peak stack | instructions |'
                echo '|---|---|---|---|---|---|'
                has_heading=yes
            fi
            check_board "$check" ;;
    esac
done
