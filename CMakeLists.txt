# For add_subdirectory and FetchContent: gives the static library as necklace::necklace.
cmake_minimum_required(VERSION 3.16)
project(necklace LANGUAGES NONE)

set(NECKLACE_RUST_TARGET "" CACHE STRING "Rust target for a cross build, such as thumbv6m-none-eabi")
set(NECKLACE_CROSS_PREFIX "" CACHE STRING "Prefix of the target's binutils, where it cannot be guessed")
if(CMAKE_CROSSCOMPILING AND NOT NECKLACE_RUST_TARGET)
  message(FATAL_ERROR "A cross build of necklace needs NECKLACE_RUST_TARGET, such as thumbv6m-none-eabi")
endif()

set(_archive "${CMAKE_CURRENT_BINARY_DIR}/libnecklace.a")
# Cargo knows when there is nothing to do, and the archive changes only if it must.
add_custom_target(necklace_build ALL
  COMMAND "${CMAKE_COMMAND}" -E env "CROSS_PREFIX=${NECKLACE_CROSS_PREFIX}"
          bash "${CMAKE_CURRENT_SOURCE_DIR}/scripts/build-library.sh" "${CMAKE_CURRENT_BINARY_DIR}" ${NECKLACE_RUST_TARGET}
  BYPRODUCTS "${_archive}"
  COMMENT "Building libnecklace.a"
  VERBATIM)

add_library(necklace::necklace STATIC IMPORTED GLOBAL)
set_target_properties(necklace::necklace PROPERTIES
  IMPORTED_LOCATION "${_archive}"
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/include")
add_dependencies(necklace::necklace necklace_build)
