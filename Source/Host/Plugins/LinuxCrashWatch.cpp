#include "App/Plugins/PluginCrashes.h"
#include "Core/SafeWriting.h"
#include "Dsp/Plugins/InsidePlugin.h"
#include "Host/OwnStreams.h"
#include "Host/Plugins/CrashWatch.h"

#include <dlfcn.h>
#include <execinfo.h>
#include <fcntl.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

namespace stretto {
namespace {

/// Made beforehand and never freed, since a handler can rely on nothing else.
struct Suspect {
    const PluginInfo* plugin;
    std::string module;
    std::string message;
    std::string note;
    std::string noteFile;
    int errorStream;
    const Suspect* next;
};

std::atomic<const Suspect*> latestSuspect = nullptr;

template <typename Test>
const Suspect* findSuspect(const Test& fits) {
    const Suspect* suspect = latestSuspect;
    while (suspect != nullptr && !fits(*suspect))
        suspect = suspect->next;
    return suspect;
}

const Suspect* findCulprit() {
    if (const PluginInfo* inside = InsidePlugin::current())
        return findSuspect([inside](const Suspect& each) { return each.plugin == inside; });
    // Its editor and its own threads are not called through us, so the stack has to tell.
    std::array<void*, 64> callers{};
    for (void* caller : std::span(callers).first(::backtrace(callers.data(), callers.size())))
        if (Dl_info place{}; ::dladdr(caller, &place) != 0 && place.dli_fname != nullptr)
            if (const Suspect* found = findSuspect([&](const Suspect& each) {
                    return std::string_view(place.dli_fname).starts_with(each.module);
                }))
                return found;
    return nullptr;
}

void onCrash(int signal) {
    const Suspect* culprit = findCulprit();
    if (!culprit) {
        std::raise(signal);
        return;
    }
    if (const int note = ::open(culprit->noteFile.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600); note >= 0)
        std::ignore = ::write(note, culprit->note.data(), culprit->note.size());
    std::ignore = ::write(culprit->errorStream, culprit->message.data(), culprit->message.size());
    removeOwnParts();
    ::_exit(EXIT_FAILURE);
}

void catchCrashes() {
    // Its first call loads a library.
    void* caller = nullptr;
    ::backtrace(&caller, 1);
    struct sigaction action{};
    action.sa_handler = onCrash;
    action.sa_flags = static_cast<int>(SA_RESETHAND);
    for (const int signal : {SIGSEGV, SIGBUS, SIGILL, SIGFPE, SIGABRT})
        ::sigaction(signal, &action, nullptr);
}

} // namespace

void watchForCrashes(const PluginInfo& plugin, const Path& noteFolder) {
    if (findSuspect([&](const Suspect& each) { return each.plugin == &plugin; }) != nullptr)
        return;
    std::error_code ignored;
    if (!noteFolder.empty())
        create_directories(noteFolder, ignored);
    latestSuspect =
        new Suspect{&plugin,
                    plugin.module,
                    fmt::format("error: the {} plug-in \"{}\" has crashed\n", plugin.format, plugin.name),
                    crashNoteFor(plugin),
                    noteFolder.empty() ? Path() : noteFolder / fmt::format("{}.json", ::getpid()),
                    ::fileno(ownErrors()),
                    latestSuspect};
    catchCrashes();
}

} // namespace stretto
