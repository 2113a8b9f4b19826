stretto_layer(Core LINKS PkgConfig::uchardet)
target_link_libraries(Core PUBLIC fmt::fmt Threads::Threads)
target_include_directories(Core SYSTEM PUBLIC "${READERWRITERQUEUE_INCLUDE}")

stretto_layer(Model USES Core)
stretto_layer(Notation USES Core LINKS taocpp::pegtl nlohmann_json::nlohmann_json)
stretto_layer(Formats USES Model Notation LINKS nlohmann_json::nlohmann_json PkgConfig::libzip PkgConfig::pugixml)
stretto_layer(Dsp USES Core LINKS PkgConfig::fluidsynth Highway)
stretto_layer(Media USES Core LINKS Highway PkgConfig::sndfile PkgConfig::flac PkgConfig::soxr PkgConfig::libebur128
    PkgConfig::libmpg123 PkgConfig::ogg PkgConfig::rubberband
    PkgConfig::vorbis PkgConfig::vorbisenc PkgConfig::vorbisfile)
# Highway has each of these include itself.
set_source_files_properties(Dsp/Vector/FilterBank.cpp Dsp/Vector/Kernels.cpp Dsp/Vector/Room.cpp
    Media/Decoding/VectorPcm.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
stretto_layer(Midi USES Core LINKS PkgConfig::alsa PkgConfig::rtmidi PkgConfig::jack)
stretto_layer(Engine USES Model Dsp Media Midi)
stretto_layer(App USES Model Formats Dsp Media Midi Engine LINKS nlohmann_json::nlohmann_json)

if(STRETTO_JUCE)
    stretto_layer(Host USES App LINKS Juce ${CMAKE_DL_LIBS})
    target_include_directories(Host SYSTEM PRIVATE "${JUCE_LV2_SDK}/lilv" "${JUCE_LV2_SDK}/lv2")
    stretto_layer(Cli USES App Host LINKS CLI11::CLI11 nlohmann_json::nlohmann_json)
    stretto_layer(Ui USES App Host LINKS Juce PkgConfig::fonts)
    target_precompile_headers(Ui PRIVATE <juce_gui_basics/juce_gui_basics.h> <fmt/format.h> <filesystem> <variant>)
    # GCC 12 does not see that juce::ListenerList takes back the address of its iterator before it returns.
    target_compile_options(Ui PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-dangling-pointer>)
    # Xlib's macros would spoil whatever came after it.
    set_source_files_properties(Ui/Window/LinuxDisplay.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
    # The demo is part of the program, which therefore finds it wherever it is put.
    set(demo "${PROJECT_SOURCE_DIR}/Resources/Demo/canon.stretto")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${demo}")
    file(READ "${demo}" demo_bytes HEX)
    string(REGEX REPLACE "(..)" "0x\\1," demo_bytes "${demo_bytes}")
    file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/layers/Ui/DemoBytes.inc" CONTENT "${demo_bytes}\n")
    foreach(layer Host Cli Ui)
        target_compile_definitions(${layer} PRIVATE STRETTO_VERSION="${PROJECT_VERSION}")
    endforeach()

    add_executable(stretto Main.cpp)
    target_compile_options(stretto PRIVATE ${STRETTO_WARNINGS})
    target_link_libraries(stretto PRIVATE Cli Ui)
endif()

# These never loop over samples, and optimising them under a sanitizer takes far longer than it saves.
if(STRETTO_SANITIZE AND NOT STRETTO_SANITIZE MATCHES fuzzer)
    foreach(layer Model Notation Formats App Host Ui)
        if(TARGET ${layer})
            target_compile_options(${layer} PRIVATE -O0)
        endif()
    endforeach()
endif()
