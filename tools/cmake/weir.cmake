# A CMake toolchain that builds C for WebAssembly with Weir:
#
#   cmake -S . -B build --toolchain path/to/weir.cmake
#
# It takes weir from the release archive that holds this file, or else from PATH.
# -DWEIR=PROGRAM names another.
cmake_minimum_required(VERSION 3.19)

find_program(WEIR weir HINTS "${CMAKE_CURRENT_LIST_DIR}/../../bin" NO_CMAKE_FIND_ROOT_PATH REQUIRED)
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES WEIR)

# A platform without shared libraries.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(WASI ON)

set(CMAKE_C_COMPILER "${WEIR}" cc)
# CMake does not know Weir, which takes clang's options.
set(CMAKE_C_COMPILER_ID Clang)
set(CMAKE_C_COMPILER_VERSION 16.0.0)
set(CMAKE_C_COMPILER_FRONTEND_VARIANT GNU)
set(CMAKE_C_COMPILER_ID_RUN TRUE)
set(CMAKE_C_STANDARD_COMPUTED_DEFAULT 17)
set(CMAKE_C_EXTENSIONS_COMPUTED_DEFAULT ON)

set(CMAKE_AR "${WEIR}" CACHE FILEPATH "The archiver")
set(CMAKE_RANLIB "${WEIR}" CACHE FILEPATH "The indexer, which Weir's archives do not need")
set(CMAKE_C_ARCHIVE_CREATE "<CMAKE_AR> ar qc <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_APPEND "<CMAKE_AR> ar q <TARGET> <OBJECTS>")
set(CMAKE_C_ARCHIVE_FINISH "")
set(CMAKE_EXECUTABLE_SUFFIX_C .wasm)

# ctest and try_run use this.
set(CMAKE_CROSSCOMPILING_EMULATOR "${WEIR}" run --dir .)

# The host's headers and libraries are of no use. With no root at all, CMake would search them.
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
list(APPEND CMAKE_FIND_ROOT_PATH "${CMAKE_CURRENT_LIST_DIR}")
