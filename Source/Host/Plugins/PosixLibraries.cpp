#include "Core/Error.h"
#include "Host/Plugins/PluginModule.h"

#include <dlfcn.h>

namespace stretto {

void* symbolIn(const Path& library, const char* symbol) {
    void* handle = ::dlopen(library.c_str(), RTLD_NOW | RTLD_LOCAL);
    if (!handle)
        throw Error("it cannot be opened: {}",
                    ::dlerror()); // NOLINT(concurrency-mt-unsafe): it is per thread
    void* address = ::dlsym(handle, symbol);
    if (!address)
        throw Error("it is not a plug-in: it has no {}", symbol);
    return address;
}

} // namespace stretto
