# stretto_layer(NAME [USES layers...] [LINKS libraries...]) makes Source/NAME a library.
#
# A layer's include path holds links to its own folder and to those it uses, and nothing else. So an
# #include in the wrong direction does not compile.
function(stretto_layer name)
    cmake_parse_arguments(PARSE_ARGV 1 layer "" "" "USES;LINKS")
    set(folder "${PROJECT_SOURCE_DIR}/Source/${name}")
    set(include_root "${PROJECT_BINARY_DIR}/layers/${name}")
    file(MAKE_DIRECTORY "${include_root}")
    file(CREATE_LINK "${folder}" "${include_root}/${name}" SYMBOLIC)

    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${folder}/*.cpp")
    add_library(${name} STATIC ${sources})
    target_include_directories(${name} PUBLIC "${include_root}")
    target_compile_options(${name} PRIVATE ${STRETTO_WARNINGS})
    target_link_libraries(${name} PUBLIC ${layer_USES} PRIVATE ${layer_LINKS})
endfunction()
