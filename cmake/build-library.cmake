# Builds the static library, for the host or for a Rust target.
#
#     cmake -DOUTPUT=<archive> [-DRUST_TARGET=<triple>] [-DCROSS_PREFIX=<prefix>] [-DAVR_CPU=<cpu>] -P build-library.cmake
#
# The last two may also come from the environment. With PROVE_NO_PANIC=1 there, the build
# fails if any exported function can reach a panic. OUTPUT is touched only if it changes.
cmake_policy(VERSION 3.16)
include("${CMAKE_CURRENT_LIST_DIR}/cargo.cmake")

# Runs one of the binutils, and sets `printed`.
function(run)
  execute_process(COMMAND ${ARGN} RESULT_VARIABLE status OUTPUT_VARIABLE printed ERROR_VARIABLE errors)
  set(printed "${printed}" PARENT_SCOPE)
  if(NOT status EQUAL 0)
    string(REGEX MATCH "[^\n]*" cause "${errors}")
    message(FATAL_ERROR "${ARGV0} cannot handle code for ${RUST_TARGET}. "
                        "Set CROSS_PREFIX to the prefix of that target's GNU binutils.\n ${cause}")
  endif()
endfunction()

# Sets ld, objcopy, ar and readelf, before any time goes into compiling.
macro(find_binutils)
  if(NOT "$ENV{CROSS_PREFIX}" STREQUAL "")
    set(CROSS_PREFIX "$ENV{CROSS_PREFIX}")
  elseif(CROSS_PREFIX OR RUST_TARGET STREQUAL RUST_HOST)
  elseif(RUST_TARGET MATCHES "^(thumb|arm).*-(none|nuttx)-")
    set(CROSS_PREFIX arm-none-eabi-)
  elseif(RUST_TARGET MATCHES "^riscv.*-(none|nuttx|espidf)")
    set(CROSS_PREFIX riscv64-unknown-elf-)
  elseif(RUST_TARGET STREQUAL "avr-none")
    set(CROSS_PREFIX avr-)
  elseif(RUST_TARGET MATCHES "^aarch64-unknown-linux-" AND NOT RUST_HOST MATCHES "^aarch64-")
    set(CROSS_PREFIX aarch64-linux-gnu-)
  endif()
  foreach(tool ld objcopy ar readelf)
    set(${tool} "${CROSS_PREFIX}${tool}")
    execute_process(COMMAND "${${tool}}" --version RESULT_VARIABLE status OUTPUT_QUIET ERROR_QUIET)
    if(NOT status EQUAL 0)
      message(FATAL_ERROR "Building for ${RUST_TARGET} needs its GNU binutils, and ${${tool}} was not found. "
                          "Install them, or set CROSS_PREFIX to their prefix.")
    endif()
  endforeach()
endmacro()

# Rust's archive also holds weak copies of memcpy, sqrt and their kin, which would replace
# a firmware's own. Keep only what the exports need, and hide all but the exports. Each
# function stays in its own section, so that the user's --gc-sections still works.
function(slim raw slimmed)
  run("${readelf}" -sW "${raw}")
  string(REGEX MATCHALL " FUNC [^\n]* neck_[a-z0-9_]+" exports "${printed}")
  list(TRANSFORM exports REPLACE ".* " --undefined=)
  if(RUST_TARGET MATCHES "^riscv32")
    set(emulation -m elf32lriscv)
  elseif(RUST_TARGET MATCHES "^i.86-.*linux")
    set(emulation -m elf_i386)
  elseif(RUST_TARGET STREQUAL "avr-none")
    execute_process(COMMAND "${CROSS_PREFIX}gcc" -mmcu=${AVR_CPU} -print-multi-directory OUTPUT_VARIABLE folder ERROR_QUIET)
    if(NOT folder MATCHES "^avr([a-z0-9]+)")
      message(FATAL_ERROR "${CROSS_PREFIX}gcc is missing, or does not know the ${AVR_CPU}.")
    endif()
    set(emulation -m avr${CMAKE_MATCH_1})
    if(CMAKE_MATCH_1 MATCHES "^(xmega)?[67]$")
      # LLVM takes a return address for two bytes, and here it has three, so it misreads every
      # argument on the stack. These calls reach a function that has one: better that they
      # do not link. In `avr-objdump -d`, such a function loads from beyond its own frame.
      list(FILTER exports EXCLUDE REGEX
           "=neck_(density_init|debruijn_(init|locate)|(count|rank|unrank|sample)_in|covers_(count|next|restore|smallest|step))$")
    endif()
  endif()
  set(unwanted -R .llvmbc -R .llvmcmd)
  if(RUST_TARGET MATCHES "-none")
    # On bare metal this note makes the linker warn about every object that lacks one.
    list(APPEND unwanted -R .note.GNU-stack)
  endif()
  get_filename_component(work "${slimmed}" DIRECTORY)
  run("${ld}" ${emulation} -r --gc-sections --unique ${exports} "${raw}" -o "${work}/whole.o")
  run("${objcopy}" -w -G neck_* --strip-debug ${unwanted} "${work}/whole.o" "${work}/necklace.o")
  run("${ar}" rcsD "${slimmed}" "${work}/necklace.o")
endfunction()

if(RUST_TARGET MATCHES "-apple-|-windows-|-uefi|^wasm")
  set(is_elf FALSE)
else()
  set(is_elf TRUE)
  find_binutils()
endif()

set(profile c)
if(RUST_TARGET MATCHES "-none|-espidf|-nuttx")
  set(profile firmware)
endif()
set(settings --cfg necklace_standalone)
if("$ENV{PROVE_NO_PANIC}" MATCHES "^0?$")
elseif(is_elf)
  list(APPEND settings --cfg necklace_prove_no_panic)
else()
  message(FATAL_ERROR "PROVE_NO_PANIC needs an ELF target, which ${RUST_TARGET} is not.")
endif()
build_crate(built core ${profile} --lib --no-default-features --features capi --crate-type staticlib -- ${settings})
if(RUST_TARGET MATCHES "-msvc$|-uefi$")
  set(archive "${built}/necklace.lib")
else()
  set(archive "${built}/libnecklace.a")
endif()

set(work "${OUTPUT}.parts")
file(REMOVE_RECURSE "${work}")
if(is_elf)
  file(MAKE_DIRECTORY "${work}")
  slim("${archive}" "${work}/libnecklace.a")
  set(archive "${work}/libnecklace.a")
  file(STRINGS "${archive}" panics REGEX necklace_can_panic)
  if(panics)
    message(FATAL_ERROR "A panic can be reached through the C ABI on ${RUST_TARGET}.")
  endif()
endif()
configure_file("${archive}" "${OUTPUT}" COPYONLY)
file(REMOVE_RECURSE "${work}")
