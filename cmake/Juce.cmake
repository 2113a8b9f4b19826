# JUCE as one static library. Its own CMake support would compile the modules again for every target.
find_path(JUCE_MODULES juce_core/juce_core.h PATHS /usr/share/juce/modules REQUIRED)
pkg_check_modules(juce_system REQUIRED QUIET IMPORTED_TARGET alsa freetype2 libjpeg libpng zlib)

add_library(Juce STATIC)
set_target_properties(Juce PROPERTIES UNITY_BUILD OFF EXPORT_COMPILE_COMMANDS OFF)

foreach(module audio_processors gui_basics graphics core audio_basics audio_devices data_structures events gui_extra)
    target_sources(Juce PRIVATE "${JUCE_MODULES}/juce_${module}/juce_${module}.cpp")
    target_compile_definitions(Juce PUBLIC JUCE_MODULE_AVAILABLE_juce_${module}=1)
endforeach()

# JUCE carries the plug-in formats' own libraries. Host also asks its lilv about LV2 ports.
set(JUCE_VST3_SDK "${JUCE_MODULES}/juce_audio_processors/format_types/VST3_SDK")
set(JUCE_LV2_SDK "${JUCE_MODULES}/juce_audio_processors/format_types/LV2_SDK")
set(lv2_folders . lilv lilv/src lv2 serd sord sord/src sratom)
list(TRANSFORM lv2_folders PREPEND "${JUCE_LV2_SDK}/")
set_source_files_properties("${JUCE_MODULES}/juce_audio_processors/juce_audio_processors.cpp"
    PROPERTIES INCLUDE_DIRECTORIES "${JUCE_VST3_SDK};${lv2_folders}")
target_sources(Juce PRIVATE "${JUCE_MODULES}/juce_audio_processors/juce_audio_processors_lv2_libs.cpp")
set_source_files_properties("${JUCE_MODULES}/juce_audio_processors/juce_audio_processors_lv2_libs.cpp"
    PROPERTIES INCLUDE_DIRECTORIES "${lv2_folders}")

target_include_directories(Juce SYSTEM PUBLIC "${JUCE_MODULES}")
target_compile_definitions(Juce PUBLIC
    JUCE_GLOBAL_MODULE_SETTINGS_INCLUDED=1
    JUCE_STANDALONE_APPLICATION=1
    JUCE_DISPLAY_SPLASH_SCREEN=0
    JUCE_USE_CURL=0
    JUCE_WEB_BROWSER=0
    JUCE_ALSA=1
    JUCE_PLUGINHOST_LV2=1
    JUCE_PLUGINHOST_VST3=1
    $<IF:$<CONFIG:Debug>,DEBUG=1,NDEBUG=1>)
target_compile_options(Juce PRIVATE -w)
target_link_libraries(Juce PRIVATE PkgConfig::juce_system Threads::Threads ${CMAKE_DL_LIBS})
