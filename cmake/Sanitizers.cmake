# Applies to the targets that are made after it. So JUCE is the same in every build, and comes from the cache.
if(NOT STRETTO_SANITIZE)
    return()
endif()

add_compile_options(-O1 -gline-tables-only -fno-omit-frame-pointer
                    -fsanitize=${STRETTO_SANITIZE} -fno-sanitize-recover=all)
# As definitions, these would reach the earlier targets too.
add_compile_options(-D_GLIBCXX_ASSERTIONS -DSTRETTO_SANITIZED)
add_link_options(-fsanitize=${STRETTO_SANITIZE})

# All but this module, which is where a component would be used after we have deleted it.
if(STRETTO_JUCE AND STRETTO_SANITIZE MATCHES address)
    set_source_files_properties("${JUCE_MODULES}/juce_gui_basics/juce_gui_basics.cpp"
        PROPERTIES COMPILE_OPTIONS "-O0;-fsanitize=address")
endif()
