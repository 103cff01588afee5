# The command, the drop-in programs and the C tests. Sets `command` and `drop_in`.

function(necklace_add_program name library)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE ${library})
  # MSVC has no switch for C99.
  set_target_properties(${name} PROPERTIES C_STANDARD 11 C_EXTENSIONS OFF)
  if(MSVC)
    target_compile_definitions(${name} PRIVATE _CRT_SECURE_NO_WARNINGS)
  else()
    target_compile_options(${name} PRIVATE -Wall -Wextra -pedantic)
  endif()
  if(APPLE)
    target_link_options(${name} PRIVATE LINKER:-dead_strip)
  elseif(MINGW OR NOT WIN32)
    target_link_options(${name} PRIVATE LINKER:--gc-sections)
  endif()
endfunction()

# Adds a test that the program prints something that matches.
function(necklace_expect name expected)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(${name} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endfunction()

if(NECKLACE_TESTS)
  enable_testing()
  file(GLOB tests CONFIGURE_DEPENDS tests/c_api/programs/*.c)
  foreach(source IN LISTS tests)
    get_filename_component(test "${source}" NAME_WE)
    necklace_add_program(necklace_test_${test} necklace::necklace "${source}")
    add_test(NAME ${test} COMMAND necklace_test_${test})
    if(NECKLACE_SHARED)
      necklace_add_program(necklace_test_${test}_shared necklace::shared "${source}")
      add_test(NAME ${test}_shared COMMAND necklace_test_${test}_shared)
    endif()
  endforeach()
endif()

set(drop_in "")
if(NECKLACE_DROP_IN)
  foreach(program cos menu ucycle)
    necklace_add_program(necklace-${program} necklace::necklace c-examples/drop-in/${program}.c c-examples/drop-in/objects.c)
    list(APPEND drop_in necklace-${program})
  endforeach()
  if(NECKLACE_TESTS)
    necklace_expect(drop_in "^0 0 1 1 \r?\n0 1 0 1 \r?\n$" necklace-cos 2 4 2 NA 2)
  endif()
endif()

if(NECKLACE_COMMAND)
  set(command "${PROJECT_BINARY_DIR}/necklace${CMAKE_EXECUTABLE_SUFFIX}")
  add_custom_target(necklace_command ALL
    COMMAND "${CMAKE_COMMAND}" "-DOUTPUT=${command}" "-DRUST_TARGET=${rust_target}" "-DPROFILE=$<IF:$<CONFIG:Debug>,dev,release>"
            "-DLINKER=$<$<AND:$<BOOL:${CMAKE_CROSSCOMPILING}>,$<NOT:$<BOOL:${MSVC}>>>:${CMAKE_C_COMPILER}>"
            -P "${CMAKE_CURRENT_LIST_DIR}/build-command.cmake"
    BYPRODUCTS "${command}"
    COMMENT "Building the necklace command"
    VERBATIM)
  if(NECKLACE_TESTS)
    # Wine may add a remark of its own, when a thread is still starting at the exit.
    necklace_expect(command "^0011\r?\n0101\r?\n($|wine client)" ${CMAKE_CROSSCOMPILING_EMULATOR} "${command}" list necklaces -n 4 -d 2)
  endif()
endif()
