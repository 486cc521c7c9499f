# A project of its own, which builds against the installed package:
#
#   cmake -S examples/embedding -B build/examples -DCMAKE_PREFIX_PATH=<where weldic is installed>
#   cmake --build build/examples
#   ctest --test-dir build/examples --verbose
cmake_minimum_required(VERSION 3.21...4.1)
project(weldic_examples LANGUAGES C CXX)
# No C++ modules here, and scanning for them needs a tool that Clang may lack.
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

find_package(weldic 0.1 REQUIRED)
enable_testing()

# Each program's output holds these lines.
file(STRINGS expected.txt expected)
list(JOIN expected "[\r\n]+" expected)
string(REPLACE "." "\\." expected "${expected}")

add_executable(bracket_c bracket.c)
add_executable(bracket_cpp bracket.cpp)
set(programs bracket_c bracket_cpp)

option(WITH_FORTRAN "Build the Fortran example too" OFF)
if(WITH_FORTRAN)
  enable_language(Fortran)
  add_executable(bracket_fortran bracket.f90)
  # A static weldic would otherwise have C++ link it, and not every Fortran's main survives that.
  set_target_properties(bracket_fortran PROPERTIES LINKER_LANGUAGE Fortran)
  list(APPEND programs bracket_fortran)
endif()

foreach(program IN LISTS programs)
  target_link_libraries(${program} PRIVATE weldic::weldic)
  add_test(NAME ${program} COMMAND ${program})
  set_tests_properties(${program} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
  # CTest ignores the exit status of a test whose output it matches.
  add_test(NAME ${program}_succeeds COMMAND ${program})
endforeach()

get_target_property(library_type weldic::weldic TYPE)
if(WIN32 AND library_type STREQUAL "SHARED_LIBRARY")
  # Windows looks for a DLL beside the program.
  add_custom_command(TARGET bracket_c POST_BUILD COMMAND "${CMAKE_COMMAND}" -E copy_if_different
                     "$<TARGET_FILE:weldic::weldic>" "$<TARGET_FILE_DIR:bracket_c>")
endif()
