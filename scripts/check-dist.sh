#!/usr/bin/env bash
# Runs `make dist`, and uses what it writes as someone with no Rust would.
# shellcheck source=scripts/checks.sh
. "$(dirname "$0")/checks.sh"

quietly make dist DIST="$work/dist"
mkdir "$work/libraries"
(cd "$work/libraries" && cmake -E tar xf ../dist/Necklace-*.zip)
library=$work/libraries/Necklace
node -e 'JSON.parse(require("fs").readFileSync(0))' <"$library/library.json"

# build SKETCH BOARD MCU
build() {
    local name
    name=$(basename "$1")
    rm -rf "$work/sketch" && mkdir -p "$work/sketch/build"
    cp -r "$1" "$work/sketch" && cp tests/consumer/arduino/stop.cpp "$work/sketch/$name"
    # Debian's core lacks DECIMAL_DIG, and its builder predates `precompiled=true`.
    arduino-builder -compile -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder -tools /usr/bin \
        -libraries "$work/libraries" -fqbn "arduino:avr:$2" -build-path "$work/sketch/build" -warnings all \
        -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ \
        -prefs "compiler.libraries.ldflags=-L$library/src/$3 -lnecklace" "$work/sketch/$name/$name.ino"
}

# run SKETCH BOARD MCU: prints what the sketch does.
run() {
    quietly build "$@"
    ! grep -E "^$work/.*warning" "$work/log" >&2 || fail "$1 has warnings"
    avr-size "$work"/sketch/build/*.elf | awk -v name="$(basename "$1") on the $3" \
        'NR == 2 { print name ": " $1 + $2 " bytes of flash, " $2 + $3 " of RAM" }' >&2
    timeout 120 simavr -m "$3" -f 16000000 "$work"/sketch/build/*.elf 2>&1 | firmware_output
}

uno=(uno atmega328p) mega=(mega:cpu=atmega2560 atmega2560)
expect '0 0 0 0 1 1 1 0 0 0 1 0 1 1 0 0 0 1 1 0 1 0 0 1 0 0 1 1 0 0 1 0 1 0 1 the list has ended' \
    run "$library/examples/ListNecklaces" "${uno[@]}"
# No sensor is wired, so they all read 0.
run "$library/examples/AbsoluteEncoder" "${uno[@]}" | tr -d '\n' >"$work/encoder"
[[ $(cat "$work/encoder") =~ ^([01]{360})'the reading is not on the track'$ ]] || fail "the encoder gave $(cat "$work/encoder")"
track=${BASH_REMATCH[1]}${BASH_REMATCH[1]}
[ "$(for at in {0..359}; do echo "${track:at:9}"; done | sort -u | wc -l)" = 360 ] || fail "the encoder's track repeats a reading"
for sketch in tests/consumer/arduino/{Lists,Bracelets,Wheels}; do
    run "$sketch" "${uno[@]}" | diff "$sketch/expected.txt" -
    run "$sketch" "${mega[@]}" | diff "$sketch/expected.txt" -
done
expect 13 run tests/consumer/arduino/AnyFamily "${mega[@]}"
! avr-nm -g "$library/src/atmega2560/libnecklace.a" | grep neck_density_init || fail "a Mega would misread that call's arguments"
refuses 'use neck_step_in' build tests/consumer/arduino/AnyFamily "${uno[@]}"

# cross_build FOLDER COMPILER FLAGS OPTION...
cross_build() {
    quietly cmake -S tests/consumer -B "$work/$1" -DCMAKE_SYSTEM_NAME=Generic -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY \
        -DCMAKE_C_COMPILER="$2" -DCMAKE_C_FLAGS="$3" "${@:4}"
    quietly cmake --build "$work/$1"
}

# link TARGET COMPILER FLAGS: links a firmware through the target's CMake package.
link() {
    tar -xf "$work"/dist/necklace-*-"$1".tar.gz -C "$work"
    cross_build "$@" -DCMAKE_PREFIX_PATH="$(echo "$work"/necklace-*-"$1")"
}
link avr-none-atmega328p avr-gcc -mmcu=atmega328p
link avr-none-atmega2560 avr-gcc -mmcu=atmega2560
link thumbv6m-none-eabi arm-none-eabi-gcc '-mthumb -mcpu=cortex-m0plus'
link thumbv7em-none-eabihf arm-none-eabi-gcc '-mthumb -mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16'
link riscv32imc-unknown-none-elf riscv64-unknown-elf-gcc '-march=rv32imc -mabi=ilp32 -ffreestanding'

echo "The sketches run, and each target's package links."

# These need Rust, and are here because the targets' builds are.
export PROVE_NO_PANIC=1
cross_build fetched arm-none-eabi-gcc '-mthumb -mcpu=cortex-m0' -DNECKLACE_SOURCE="$root" -DNECKLACE_RUST_TARGET=thumbv6m-none-eabi
for cpu in atmega328p atmega2560; do
    quietly make lib TARGET=avr-none AVR_CPU=$cpu BUILD="$work/avr"
    cmp "$work/avr/libnecklace.a" "$library/src/$cpu/libnecklace.a" || fail "make lib did not build for the $cpu"
done
