# Writes what a release attaches: for each bare-metal target an archive with the headers
# and a CMake package, and an Arduino library that holds them all.
#
#     cmake -DDIST=<folder> -P dist.cmake
cmake_policy(VERSION 3.16)
include("${CMAKE_CURRENT_LIST_DIR}/version.cmake")

get_filename_component(root "${CMAKE_CURRENT_LIST_DIR}/.." ABSOLUTE)
get_filename_component(DIST "${DIST}" ABSOLUTE)
set(work "${DIST}/.parts")
set(arduino "${work}/Necklace")
set(licences "${root}/LICENSE-APACHE" "${root}/LICENSE-MIT")
set(ENV{PROVE_NO_PANIC} 1)
# One prefix cannot suit every target.
unset(ENV{CROSS_PREFIX})

function(run_cmake)
  execute_process(COMMAND "${CMAKE_COMMAND}" ${ARGN} WORKING_DIRECTORY "${work}" RESULT_VARIABLE status OUTPUT_QUIET)
  if(NOT status EQUAL 0)
    message(FATAL_ERROR "cmake ${ARGV0} failed, so the release is not complete.")
  endif()
endfunction()

# The other arguments are the folders in which Arduino's cores look for this archive.
function(add_target target avr_cpu)
  string(JOIN - name necklace ${version} ${target} ${avr_cpu})
  run_cmake(-S "${root}" -B "build-${name}" -DNECKLACE_RUST_TARGET=${target} -DNECKLACE_AVR_CPU=${avr_cpu})
  run_cmake(--build "build-${name}")
  run_cmake(--install "build-${name}" --prefix "${work}/${name}")
  # A .pc file names its prefix, and this folder is for unpacking anywhere.
  file(REMOVE_RECURSE "${work}/${name}/lib/pkgconfig" "${work}/${name}/lib/cmake/necklace/installed-files.txt")
  file(COPY ${licences} DESTINATION "${work}/${name}")
  run_cmake(-E tar czf "${DIST}/${name}.tar.gz" "${name}")
  message(STATUS "${DIST}/${name}.tar.gz")
  foreach(folder IN LISTS ARGN)
    file(COPY "${work}/${name}/lib/libnecklace.a" DESTINATION "${arduino}/src/${folder}")
  endforeach()
endfunction()

file(REMOVE_RECURSE "${work}")
file(MAKE_DIRECTORY "${work}")
add_target(avr-none atmega328p atmega328p)
add_target(avr-none atmega2560 atmega2560)
# It also suits the larger cores, where floats are passed in integer registers.
add_target(thumbv6m-none-eabi "" cortex-m0plus cortex-m0 cortex-m3 cortex-m4)
add_target(thumbv7em-none-eabihf "" cortex-m4/fpv4-sp-d16-hard)
add_target(riscv32imc-unknown-none-elf "" esp32c3)

file(COPY "${root}/arduino/" ${licences} DESTINATION "${arduino}" PATTERN *.in EXCLUDE)
file(COPY "${root}/include/necklace.h" DESTINATION "${arduino}/src")
foreach(manifest library.properties library.json)
  configure_file("${root}/arduino/${manifest}.in" "${arduino}/${manifest}" @ONLY)
endforeach()
run_cmake(-E tar cf "${DIST}/Necklace-${version}.zip" --format=zip Necklace)
message(STATUS "${DIST}/Necklace-${version}.zip")
file(REMOVE_RECURSE "${work}")
