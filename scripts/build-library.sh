#!/usr/bin/env bash
# Usage: build-library.sh FOLDER [TARGET]
exec cmake -DOUTPUT="$(realpath -m "$1")/libnecklace.a" -DRUST_TARGET="${2:-}" -P "$(dirname "$0")/../cmake/build-library.cmake"
