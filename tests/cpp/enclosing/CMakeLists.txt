# A project that takes weldic in with add_subdirectory, and whose flags would break it if they
# reached its code.
cmake_minimum_required(VERSION 3.21...4.1)
project(enclosing LANGUAGES CXX)

add_compile_options(-ffast-math)
enable_testing()
add_subdirectory(../../.. weldic)

add_executable(bracket_cpp ../../../examples/embedding/bracket.cpp)
target_link_libraries(bracket_cpp PRIVATE weldic::weldic)
add_test(NAME bracket_cpp COMMAND bracket_cpp)
set_tests_properties(bracket_cpp PROPERTIES PASS_REGULAR_EXPRESSION "112\\.3 kips")
# CTest ignores the exit status of a test whose output it matches.
add_test(NAME bracket_cpp_succeeds COMMAND bracket_cpp)
