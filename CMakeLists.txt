cmake_minimum_required(VERSION 3.25)
project(Stretto VERSION 0.1.0 LANGUAGES CXX)

option(STRETTO_JUCE "Build the program itself. Without it: only the layers that do not use JUCE." ON)
set(STRETTO_SANITIZE "" CACHE STRING "What to pass to -fsanitize")

include(cmake/Toolchain.cmake)
include(cmake/Dependencies.cmake)
include(cmake/Sanitizers.cmake)
include(cmake/Layers.cmake)

add_subdirectory(Source)
if(STRETTO_JUCE)
    include(cmake/Install.cmake)
endif()

find_package(Catch2 2.13 QUIET)
if(Catch2_FOUND)
    enable_testing()
    add_subdirectory(Tests)
else()
    message(STATUS "Catch2 is not installed, so the tests are left out. scripts/test installs it.")
endif()
