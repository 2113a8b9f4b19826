# Plug-ins for the tests to host, in bin/plugins. Those that no scan gets through are in bin/faulty-plugins.
add_custom_target(TestPlugins)

function(test_plugin target source file)
    add_library(${target} MODULE ${source})
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(GET file FILENAME name)
    set_target_properties(${target} PROPERTIES PREFIX "" SUFFIX "" OUTPUT_NAME "${name}"
        LIBRARY_OUTPUT_DIRECTORY "${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${folder}")
    target_compile_options(${target} PRIVATE ${STRETTO_WARNINGS})
    target_include_directories(${target} PRIVATE "${PROJECT_BINARY_DIR}/layers/Host")
    add_dependencies(TestPlugins ${target})
endfunction()

test_plugin(TestClap TestClap.cpp plugins/test.clap)
test_plugin(TestVst3 TestVst3.cpp plugins/test.vst3/Contents/${CMAKE_SYSTEM_PROCESSOR}-linux/test.so)
target_include_directories(TestVst3 SYSTEM PRIVATE "${JUCE_VST3_SDK}")
# VST3's interfaces count references instead.
target_compile_options(TestVst3 PRIVATE -Wno-non-virtual-dtor)
test_plugin(FaultyClap TestClap.cpp faulty-plugins/faulty.clap)
target_compile_definitions(FaultyClap PRIVATE FAULTY)
test_plugin(FaultyLadspa TestLadspa.cpp faulty-plugins/faulty.so)
