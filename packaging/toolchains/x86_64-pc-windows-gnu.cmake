# From Debian to Windows, with the tests under Wine.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc)
set(CMAKE_CROSSCOMPILING_EMULATOR wine)
set(NECKLACE_RUST_TARGET x86_64-pc-windows-gnu CACHE STRING "")
