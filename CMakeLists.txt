# Builds Swallowtail with cargo, alone or as a part of another project: docs/cmake.md.
cmake_minimum_required(VERSION 3.19...3.25)
file(STRINGS "${CMAKE_CURRENT_LIST_DIR}/Cargo.toml" version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9.]+" version "${version}")
project(swallowtail VERSION ${version} LANGUAGES C)

include(CMakeDependentOption)
include(packaging/cmake/swallowtail-processor.cmake)
include(packaging/cmake/swallowtail-targets.cmake)
include(packaging/cargo.cmake)

set(SWALLOWTAIL_RUST_TARGET "" CACHE STRING "Rust's name for the target; if empty, the C compiler's")
set(SWALLOWTAIL_CPU "" CACHE STRING "A processor that has more than the target assumes")
_swallowtail_find_target(host target cpu)

set(is_firmware OFF)
if(target MATCHES "-none")
  set(is_firmware ON)
endif()
string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
cmake_dependent_option(SWALLOWTAIL_STD "Plans on the heap, threads and precomputation" ON
  "NOT is_firmware" OFF)
cmake_dependent_option(SWALLOWTAIL_WAVES "The wave solvers" ON SWALLOWTAIL_STD OFF)
option(SWALLOWTAIL_MPI "Sphere transforms and Helmholtz solves across MPI ranks" OFF)
option(SWALLOWTAIL_COMMAND "The command `swallowtail`" OFF)
set(SWALLOWTAIL_PROFILE "" CACHE STRING "Cargo's profile; if empty, release, or embedded without std")
set(SWALLOWTAIL_CARGO_TARGET_DIR "${PROJECT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
foreach(option SWALLOWTAIL_MPI SWALLOWTAIL_COMMAND)
  if(${option} AND NOT SWALLOWTAIL_STD)
    message(FATAL_ERROR "${option} needs SWALLOWTAIL_STD, and so an operating system.")
  endif()
endforeach()

_swallowtail_build("${host}" "${target}" "${cpu}")
set(swallowtail_FORTRAN_MODULE "${PROJECT_SOURCE_DIR}/include/swallowtail.f90" CACHE INTERNAL "")
set(swallowtail_FORTRAN_DIR "${PROJECT_SOURCE_DIR}/include/swallowtail" CACHE INTERNAL "")

# `cmake --install` runs the script behind `make install`. A parent project installs nothing of ours.
if(is_top_level)
  include(GNUInstallDirs)
  configure_file(packaging/install.cmake.in install.cmake @ONLY)
  install(SCRIPT "${PROJECT_BINARY_DIR}/install.cmake")
endif()
