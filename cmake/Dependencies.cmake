# The packages that provide these are in scripts/packages.txt.
find_package(Threads REQUIRED)
find_package(PkgConfig REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy 1 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(CLI11 REQUIRED)
find_package(pegtl 3 REQUIRED)
find_path(READERWRITERQUEUE_INCLUDE readerwriterqueue/readerwriterqueue.h REQUIRED)

foreach(library alsa flac fluidsynth jack libebur128 libmpg123 ogg rtmidi rubberband sndfile soxr uchardet
                libzip pugixml
                vorbis vorbisenc vorbisfile)
    pkg_check_modules(${library} REQUIRED QUIET IMPORTED_TARGET ${library})
endforeach()

if(STRETTO_JUCE)
    pkg_check_modules(fonts REQUIRED QUIET IMPORTED_TARGET fontconfig harfbuzz)
    include("${CMAKE_CURRENT_LIST_DIR}/Juce.cmake")
endif()

# Each instruction set is one more compilation of every kernel. These add little, or have no fixed width.
add_library(Highway INTERFACE)
target_link_libraries(Highway INTERFACE hwy::hwy)
target_compile_definitions(Highway INTERFACE
    "HWY_DISABLED_TARGETS=(HWY_SSSE3|HWY_AVX3_DL|HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV)")
