# A CMake toolchain that builds C for WebAssembly with Weir:
#
#   cmake -S . -B build --toolchain path/to/weir.cmake
#
# It takes weir from the release archive that holds this file, or else from PATH.
# -DWEIR=PROGRAM names another.
cmake_minimum_required(VERSION 3.19)

# CMake reads this file once more as the rules override, after the platform's own settings.
if(CMAKE_SYSTEM_INFO_FILE)
  set(UNIX 1)
  set_property(GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS TRUE)
  set(CMAKE_SHARED_LIBRARY_SUFFIX .so)
  set(CMAKE_FIND_LIBRARY_SUFFIXES .a .so)
  return()
endif()
foreach(language C CXX ASM)
  set(CMAKE_USER_MAKE_RULES_OVERRIDE_${language} "${CMAKE_CURRENT_LIST_FILE}")
endforeach()

find_program(WEIR weir HINTS "${CMAKE_CURRENT_LIST_DIR}/../../bin" NO_CMAKE_FIND_ROOT_PATH REQUIRED)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES WEIR)

set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(WASI ON)

# Some projects start the compiler themselves, and take it for one word.
string(REGEX REPLACE "weir([.a-z]*)$" "weir-cc\\1" weir_cc "${WEIR}")
if(NOT EXISTS "${weir_cc}" OR weir_cc STREQUAL WEIR)
  set(weir_cc "${WEIR}" cc --native)
endif()
# CMake does not know Weir, which takes clang's options. A project that names no language
# wants a compiler for C++ too.
foreach(language C CXX)
  set(CMAKE_${language}_COMPILER ${weir_cc})
  set(CMAKE_${language}_COMPILER_ID Clang)
  set(CMAKE_${language}_COMPILER_VERSION 16.0.0)
  set(CMAKE_${language}_COMPILER_FRONTEND_VARIANT GNU)
  set(CMAKE_${language}_COMPILER_ID_RUN TRUE)
  set(CMAKE_${language}_STANDARD_COMPUTED_DEFAULT 17)
  set(CMAKE_${language}_EXTENSIONS_COMPUTED_DEFAULT ON)
endforeach()
set(CMAKE_CXX_COMPILER_FORCED TRUE)

set(CMAKE_AR "${WEIR}" CACHE FILEPATH "The archiver")
set(CMAKE_RANLIB "${WEIR}" CACHE FILEPATH "The indexer, which Weir's archives do not need")
set(CMAKE_C_ARCHIVE_CREATE "<CMAKE_AR> ar qc <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_APPEND "<CMAKE_AR> ar q <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_FINISH "")
set(CMAKE_C_CREATE_SHARED_LIBRARY "<CMAKE_C_COMPILER> -shared <LINK_FLAGS> <OBJECTS> -o <TARGET> <LINK_LIBRARIES>")
set(CMAKE_C_LINK_EXECUTABLE "<CMAKE_C_COMPILER> --launcher <FLAGS> <CMAKE_C_LINK_FLAGS> <LINK_FLAGS> <OBJECTS> -o <TARGET> <LINK_LIBRARIES>")
set(CMAKE_EXECUTABLE_SUFFIX_C .wasm)

# ctest and try_run use this.
set(CMAKE_CROSSCOMPILING_EMULATOR "${WEIR}" exec)

# The host's headers and libraries are of no use, so CMake searches only under the prefixes
# that the user names. With no root at all, it would search the host's.
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
file(TO_CMAKE_PATH "$ENV{CMAKE_PREFIX_PATH}" weir_prefixes)
list(APPEND CMAKE_FIND_ROOT_PATH "${CMAKE_CURRENT_LIST_DIR}" ${CMAKE_PREFIX_PATH} ${weir_prefixes})
if(NOT DEFINED ENV{PKG_CONFIG_LIBDIR})
  set(ENV{PKG_CONFIG_LIBDIR} "${CMAKE_CURRENT_LIST_DIR}")
endif()

if(COMMAND weir_adjust_targets)
  return()
endif()

# Many C packages have a test of their headers in C++, which Weir cannot build.
function(weir_is_cxx_program result target)
  set(${result} OFF PARENT_SCOPE)
  if(TARGET "${target}")
    get_property(type TARGET ${target} PROPERTY TYPE)
    get_property(sources TARGET ${target} PROPERTY SOURCES)
    if(type STREQUAL "EXECUTABLE" AND "${sources};" MATCHES "\\.(cc|cpp|cxx);")
      set(${result} ON PARENT_SCOPE)
    endif()
  endif()
endfunction()

# A test that is given a program's path may start it, so it gets the launcher and not the module.
function(add_test)
  set(file "\\$<TARGET_FILE:([A-Za-z0-9_.+-]+)>")
  set(is_module "$<AND:$<STREQUAL:$<TARGET_FILE_SUFFIX:\\1>,.wasm>,$<NOT:$<BOOL:$<TARGET_PROPERTY:\\1,IMPORTED>>>>")
  set(call "")
  set(disabled OFF)
  math(EXPR last "${ARGC} - 1")
  foreach(i RANGE ${last})
    string(REGEX REPLACE ".*${file}.*" "\\1" target "${ARGV${i}}")
    weir_is_cxx_program(is_cxx "${target}")
    if(is_cxx)
      set(disabled ON)
    endif()
    string(REGEX REPLACE "${file}" "$<IF:${is_module},$<TARGET_FILE_DIR:\\1>/$<TARGET_FILE_BASE_NAME:\\1>,\\0>" argument "${ARGV${i}}")
    string(APPEND call " [====[${argument}]====]")
  endforeach()
  cmake_language(EVAL CODE "_add_test(${call})")
  if(disabled AND ARGV0 STREQUAL "NAME")
    set_tests_properties("${ARGV1}" PROPERTIES DISABLED ON)
  elseif(disabled)
    set_tests_properties("${ARGV0}" PROPERTIES DISABLED ON)
  endif()
endfunction()

function(weir_adjust_targets)
  set(directories "${CMAKE_SOURCE_DIR}")
  while(directories)
    list(POP_FRONT directories directory)
    get_directory_property(below DIRECTORY "${directory}" SUBDIRECTORIES)
    get_directory_property(targets DIRECTORY "${directory}" BUILDSYSTEM_TARGETS)
    list(APPEND directories ${below})
    foreach(target IN LISTS targets)
      get_property(type TARGET ${target} PROPERTY TYPE)
      list(APPEND weir_${type} ${target})
      weir_is_cxx_program(is_cxx ${target})
      if(is_cxx)
        message(WARNING "Weir has no C++, so the program ${target} is neither built nor tested.")
        set_target_properties(${target} PROPERTIES EXCLUDE_FROM_ALL ON)
      endif()
    endforeach()
  endwhile()
  # A shared library is an archive, and is named as one if no static library can have that name.
  if(weir_SHARED_LIBRARY AND NOT weir_STATIC_LIBRARY)
    set_target_properties(${weir_SHARED_LIBRARY} PROPERTIES SUFFIX .a)
  endif()
endfunction()
cmake_language(DEFER DIRECTORY "${CMAKE_SOURCE_DIR}" CALL weir_adjust_targets)
