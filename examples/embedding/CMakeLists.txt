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
foreach(program bracket_c bracket_cpp)
  target_link_libraries(${program} PRIVATE weldic::weldic)
  add_test(NAME ${program} COMMAND ${program})
  set_tests_properties(${program} PROPERTIES PASS_REGULAR_EXPRESSION "${expected}")
endforeach()

get_target_property(library_type weldic::weldic TYPE)
if(WIN32 AND library_type STREQUAL "SHARED_LIBRARY")
  # Windows looks for a DLL beside the program.
  add_custom_command(TARGET bracket_c POST_BUILD COMMAND "${CMAKE_COMMAND}" -E copy_if_different
                     "$<TARGET_FILE:weldic::weldic>" "$<TARGET_FILE_DIR:bracket_c>")
endif()
