// A LADSPA library that crashes before it has named a plug-in.

#include <ladspa.h>

#include <cstdlib>

const LADSPA_Descriptor* ladspa_descriptor(unsigned long) {
    std::abort();
}
