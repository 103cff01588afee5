# Removes what was installed. It needs no build, since an install lists its own files.
#
#     cmake -DLIBDIR=<prefix>/lib -P uninstall.cmake
cmake_policy(VERSION 3.16)

get_filename_component(package_dir "$ENV{DESTDIR}${LIBDIR}/cmake/necklace" ABSOLUTE)
if(NOT EXISTS "${package_dir}/installed-files.txt")
  message(FATAL_ERROR "There is no ${package_dir}/installed-files.txt, so nothing was removed. Give the prefix that was used to install.")
endif()
file(STRINGS "${package_dir}/installed-files.txt" installed ENCODING UTF-8)
# The list goes last, so that a failed run can be repeated.
list(REVERSE installed)
foreach(path IN LISTS installed)
  get_filename_component(path "${path}" ABSOLUTE BASE_DIR "${package_dir}")
  message(STATUS "Removing: ${path}")
  file(REMOVE "${path}")
  if(EXISTS "${path}")
    message(FATAL_ERROR "Cannot remove ${path}.")
  endif()
endforeach()
file(GLOB others "${package_dir}/*")
if(NOT others)
  file(REMOVE_RECURSE "${package_dir}")
endif()
