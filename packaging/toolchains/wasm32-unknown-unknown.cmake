# From Debian to WebAssembly, with the tests in Node. They need a C library, which is
# WASI's; necklace needs none.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)
# The stack is 64 KB unless the linker is told.
add_link_options(LINKER:-z,stack-size=1048576)
set(CMAKE_CROSSCOMPILING_EMULATOR node --no-warnings "${CMAKE_CURRENT_LIST_DIR}/run-wasi.mjs")
set(NECKLACE_RUST_TARGET wasm32-unknown-unknown CACHE STRING "")
