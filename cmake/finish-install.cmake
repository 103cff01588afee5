# Run at the end of an install: writes the files that name the prefix, and lists what
# was installed for uninstall.cmake. install.cmake sets the variables.
cmake_policy(VERSION 3.16)

get_filename_component(prefix "${CMAKE_INSTALL_PREFIX}/" ABSOLUTE)
get_filename_component(full_libdir "${libdir}" ABSOLUTE BASE_DIR "${prefix}")
set(package_dir "${full_libdir}/cmake/necklace")

# The draft goes, since it may belong to root.
function(install_draft name folder)
  file(INSTALL "${drafts}/${name}" DESTINATION "${folder}")
  file(REMOVE "${drafts}/${name}")
  set(CMAKE_INSTALL_MANIFEST_FILES "${CMAKE_INSTALL_MANIFEST_FILES}" PARENT_SCOPE)
endfunction()
# Two installs within a second differ in no other way that CMake looks at.
set(ENV{CMAKE_INSTALL_ALWAYS} 1)

file(RELATIVE_PATH prefix_from_libdir "${full_libdir}" "${prefix}")
configure_file("${templates}/necklaceConfig.cmake.in" "${drafts}/necklaceConfig.cmake" @ONLY)
install_draft(necklaceConfig.cmake "${package_dir}")

string(REGEX REPLACE "[ \t\"'#]" "\\\\\\0" pc_prefix "${prefix}")
string(REGEX REPLACE "[ \t\"'#]" "\\\\\\0" pc_libdir "${libdir}")
if(NOT IS_ABSOLUTE "${libdir}")
  string(PREPEND pc_libdir [[${prefix}/]])
endif()
configure_file("${templates}/necklace.pc.in" "${drafts}/necklace.pc" @ONLY)
install_draft(necklace.pc "${full_libdir}/pkgconfig")

# What an earlier install put here is still here.
set(installed installed-files.txt)
if(EXISTS "$ENV{DESTDIR}${package_dir}/installed-files.txt")
  file(STRINGS "$ENV{DESTDIR}${package_dir}/installed-files.txt" installed ENCODING UTF-8)
endif()
foreach(path IN LISTS CMAKE_INSTALL_MANIFEST_FILES)
  get_filename_component(path "${path}" ABSOLUTE)
  file(RELATIVE_PATH path "${package_dir}" "${path}")
  # In a larger project the manifest has others' files too.
  if(path MATCHES "necklace[^/]*$")
    list(APPEND installed "${path}")
  endif()
endforeach()
list(REMOVE_DUPLICATES installed)
list(JOIN installed "\n" lines)
file(WRITE "${drafts}/installed-files.txt" "${lines}\n")
install_draft(installed-files.txt "${package_dir}")
