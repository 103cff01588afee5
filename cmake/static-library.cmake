# necklace::necklace. Sets `rust_target`, which is empty for rustc's own, and `archive`.

# Where one system has several ABIs, the C compiler's decides.
set(rust_target "${NECKLACE_RUST_TARGET}")
if(rust_target)
elseif(WIN32 AND CMAKE_SIZEOF_VOID_P)
  if("${CMAKE_C_COMPILER_ARCHITECTURE_ID}${CMAKE_CXX_COMPILER_ARCHITECTURE_ID}" MATCHES "ARM64|aarch64")
    set(rust_target aarch64)
  elseif(CMAKE_SIZEOF_VOID_P EQUAL 8)
    set(rust_target x86_64)
  else()
    set(rust_target i686)
  endif()
  if(MINGW)
    string(APPEND rust_target -pc-windows-gnu)
  else()
    string(APPEND rust_target -pc-windows-msvc)
  endif()
elseif(APPLE AND CMAKE_OSX_ARCHITECTURES MATCHES ";")
  message(FATAL_ERROR "necklace builds for one architecture at a time: join the results with lipo")
elseif(APPLE AND CMAKE_OSX_ARCHITECTURES)
  string(REPLACE arm64 aarch64 rust_target "${CMAKE_OSX_ARCHITECTURES}-apple-darwin")
endif()

# A GNU toolchain that CMake has found knows its own binutils.
set(cross_prefix "${NECKLACE_CROSS_PREFIX}")
if(NOT cross_prefix AND CMAKE_CROSSCOMPILING AND NOT CMAKE_OBJCOPY MATCHES "llvm-objcopy"
   AND CMAKE_OBJCOPY MATCHES "^(.+-)objcopy(\\.exe)?$")
  set(cross_prefix "${CMAKE_MATCH_1}")
endif()

if(rust_target MATCHES "-msvc$")
  set(archive "${PROJECT_BINARY_DIR}/necklace.lib")
else()
  set(archive "${PROJECT_BINARY_DIR}/libnecklace.a")
endif()
# It always runs, since only cargo knows all that a build depends on.
add_custom_target(necklace_build ALL
  COMMAND "${CMAKE_COMMAND}" "-DOUTPUT=${archive}" "-DRUST_TARGET=${rust_target}" "-DCROSS_PREFIX=${cross_prefix}"
          "-DAVR_CPU=${NECKLACE_AVR_CPU}" -P "${CMAKE_CURRENT_LIST_DIR}/build-library.cmake"
  BYPRODUCTS "${archive}"
  COMMENT "Building the necklace library"
  VERBATIM)

add_library(necklace::necklace STATIC IMPORTED GLOBAL)
set_target_properties(necklace::necklace PROPERTIES
  IMPORTED_LOCATION "${archive}"
  INTERFACE_INCLUDE_DIRECTORIES "${PROJECT_SOURCE_DIR}/include")
add_dependencies(necklace::necklace necklace_build)
