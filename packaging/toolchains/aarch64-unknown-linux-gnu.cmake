# From Debian to 64-bit ARM, with the tests under QEMU.
set(CMAKE_SYSTEM_NAME Linux)
set(CMAKE_C_COMPILER aarch64-linux-gnu-gcc)
set(CMAKE_CROSSCOMPILING_EMULATOR qemu-aarch64 -L /usr/aarch64-linux-gnu)
set(NECKLACE_RUST_TARGET aarch64-unknown-linux-gnu CACHE STRING "")
