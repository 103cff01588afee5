# Builds the command, and beside it in share/ its manual pages and completions.
#
#     cmake -DOUTPUT=<program> -DPROFILE=<cargo profile> [-DRUST_TARGET=<triple> -DLINKER=<C compiler>] -P build-command.cmake
cmake_policy(VERSION 3.16)
include("${CMAKE_CURRENT_LIST_DIR}/cargo.cmake")

if(LINKER)
  string(MAKE_C_IDENTIFIER "CARGO_TARGET_${RUST_TARGET}_LINKER" setting)
  string(TOUPPER "${setting}" setting)
  set(ENV{${setting}} "${LINKER}")
endif()
build_crate(built std ${PROFILE} --bin necklace)
get_filename_component(name "${OUTPUT}" NAME)
configure_file("${built}/${name}" "${OUTPUT}" COPYONLY)

# The command writes these itself, so a cross build has none.
if(RUST_TARGET STREQUAL RUST_HOST)
  get_filename_component(share "${OUTPUT}/../share" ABSOLUTE)
  function(describe)
    execute_process(COMMAND "${OUTPUT}" ${ARGN} RESULT_VARIABLE status)
    if(NOT status EQUAL 0)
      message(FATAL_ERROR "necklace ${ARGV0} failed: ${status}")
    endif()
  endfunction()
  file(REMOVE_RECURSE "${share}")
  file(MAKE_DIRECTORY "${share}/bash-completion/completions" "${share}/zsh/site-functions" "${share}/fish/vendor_completions.d")
  describe(man "${share}/man/man1")
  describe(completions bash OUTPUT_FILE "${share}/bash-completion/completions/necklace")
  describe(completions zsh OUTPUT_FILE "${share}/zsh/site-functions/_necklace")
  describe(completions fish OUTPUT_FILE "${share}/fish/vendor_completions.d/necklace.fish")
endif()
