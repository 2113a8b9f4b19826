find_package(rapidcheck REQUIRED)
include(Catch)

add_library(TestFiles STATIC Support/TestFiles.cpp)
target_include_directories(TestFiles PUBLIC .)
target_compile_options(TestFiles PUBLIC ${STRETTO_WARNINGS})
target_compile_definitions(TestFiles PRIVATE STRETTO_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_link_libraries(TestFiles PUBLIC Core PkgConfig::sndfile)

file(GLOB support_sources CONFIGURE_DEPENDS Support/*.cpp)
list(FILTER support_sources EXCLUDE REGEX "TestFiles\\.cpp$")
# An object library, so that the trap's malloc is linked although nothing names it.
add_library(TestSupport OBJECT ${support_sources})
set_source_files_properties(Support/Main.cpp Support/RealtimeTrap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(TestSupport PUBLIC TestFiles Catch2::Catch2 rapidcheck ${CMAKE_DL_LIBS})

add_custom_target(InProcessTests)
add_custom_target(ThreadedTests)

# stretto_tests(FOLDER [THREADED] LINKS libraries...) makes bin/FOLDERTests. THREADED ones run under TSan.
function(stretto_tests folder)
    cmake_parse_arguments(PARSE_ARGV 1 tests "THREADED" "" "LINKS")
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    add_executable(${folder}Tests ${sources})
    target_link_libraries(${folder}Tests PRIVATE TestSupport ${tests_LINKS})
    # Optimising a test would double the time that it takes to compile.
    target_compile_options(${folder}Tests PRIVATE -O0)
    add_dependencies(InProcessTests ${folder}Tests)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${folder}Tests PRIVATE <catch2/catch.hpp> <fmt/format.h> <filesystem>)
    endif()
    set(label serial)
    if(tests_THREADED)
        add_dependencies(ThreadedTests ${folder}Tests)
        set(label threads)
    endif()
    catch_discover_tests(${folder}Tests TEST_PREFIX "${folder}: "
        PROPERTIES LABELS ${label} SKIP_REGULAR_EXPRESSION "SKIPPED:")
endfunction()

stretto_tests(Core THREADED LINKS Core)
stretto_tests(Model LINKS Model)
stretto_tests(Notation LINKS Formats nlohmann_json::nlohmann_json)
stretto_tests(Formats LINKS Formats)
stretto_tests(Dsp LINKS Dsp Highway)
stretto_tests(Media THREADED LINKS Media PkgConfig::flac Highway)
stretto_tests(Midi THREADED LINKS Midi)
stretto_tests(Engine LINKS Engine Highway)
stretto_tests(App THREADED LINKS App)
# See App/FailingDisk.h.
target_link_options(AppTests PRIVATE LINKER:--wrap=write,--wrap=fsync,--wrap=rename,--wrap=link)

if(STRETTO_JUCE)
    add_subdirectory(Plugins)
    stretto_tests(Host LINKS Host)
    add_dependencies(HostTests TestPlugins)
    stretto_tests(Ui LINKS Ui Juce)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(UiTests PRIVATE <juce_gui_basics/juce_gui_basics.h>)
    endif()
endif()

if(STRETTO_JUCE AND NOT STRETTO_SANITIZE)
    stretto_tests(EndToEnd LINKS PkgConfig::jack nlohmann_json::nlohmann_json)
    add_dependencies(EndToEndTests stretto TestPlugins)
endif()

add_subdirectory(Fuzz)

if(STRETTO_JUCE AND NOT STRETTO_SANITIZE)
    file(GLOB benchmark_sources CONFIGURE_DEPENDS Benchmarks/*.cpp)
    add_executable(RepaintBenchmark RepaintBenchmark/Main.cpp RepaintBenchmark/Scenes.cpp)
    target_link_libraries(RepaintBenchmark PRIVATE Ui Juce TestFiles)
    add_executable(Benchmarks ${benchmark_sources} Support/Process.cpp Support/Signals.cpp Support/WavFiles.cpp
        EndToEnd/Studio.cpp EndToEnd/JackStudio.cpp)
    target_link_libraries(Benchmarks PRIVATE App TestFiles Juce PkgConfig::jack)
    add_dependencies(Benchmarks stretto)
endif()
