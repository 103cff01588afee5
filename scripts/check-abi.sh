#!/usr/bin/env bash
# Usage: check-abi.sh LIBRARY.so [--record]
#
# Checks that programs compiled against the recorded ABI still work; additions are
# fine. --record rewrites the record, which is for a release that adds to it.
#
# Rust leaves no C types in the library, so abidiff reads them from a probe that is
# compiled from the header and linked to every function.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
record=$root/packaging/abi-$(uname -m).xml
library=$(realpath "$1")
cd "$(mktemp -d)"

# probe HEADER
probe() {
    cp "$1" necklace.h
    {
        echo '#include "necklace.h"'
        grep -oP '^\w[^(]*[ *]\Kneck_\w+(?=\()' necklace.h | sed 's/.*/__typeof__(&) *abi_& = &;/' | grep -v _inline
        echo 'enum neck_error abi_error; enum neck_object abi_object; enum neck_order abi_order;'
        # Each constant and size becomes the length of an array.
        sed -n 's/^#define \(NECK_[A-Z_]*\) .*/char abi_\1[\1 + 1];/p' necklace.h | grep -v NECK_TEXT
        sed -n 's/^#define \(NECK_[A-Z_]*\)(n) .*/char abi_\1[\1(7)];/p' necklace.h
        sed -n 's/^#define \(NECK_[A-Z_]*_SIZE\)(n, [a-z]*) .*/char abi_\1[\1(7, 3)];/p' necklace.h
    } | awk '!seen[$0]++' >probe.c
    cc -g -fdebug-prefix-map="$PWD"=. -std=gnu99 -Wall -Werror -shared -fPIC -Wl,-z,defs probe.c "$library" -o probe.so
}

probe "$root/include/necklace.h"
if [ "${2:-}" = --record ]; then
    abidw --no-show-locs --no-comp-dir-path --no-corpus-path --no-elf-needed probe.so >"$record"
elif [ -f "$record" ]; then
    abidiff --no-added-syms "$record" probe.so
    sed 's/uint32_t density;/uint16_t density;/' "$root/include/necklace.h" >changed.h
    probe changed.h
    ! abidiff --no-added-syms "$record" probe.so >/dev/null || { echo "abidiff missed a planted change" >&2; exit 1; }
    echo "The ABI matches its record."
else
    echo "No ABI is recorded for $(uname -m)." >&2
    exit 1
fi
