#pragma once

#include "Host/Plugins/Clap/AbiExtensions.h"

#include <atomic>
#include <functional>
#include <map>
#include <memory>
#include <thread>

namespace juce {
class Timer;
}

namespace stretto {

/// One CLAP plug-in, and the host as it sees it: what it asks for is noted here, for the main thread to act
/// on.
class ClapServices {
public:
    /// Main thread. Throws an Error.
    ClapServices(const clap::Factory& factory, const char* id);
    ~ClapServices();
    ClapServices(const ClapServices&) = delete;
    ClapServices& operator=(const ClapServices&) = delete;

    const clap::Plugin& plugin() const { return *plugin_; }

    std::atomic<bool> wantsRestart = false;
    std::atomic<bool> wantsFlush = false;
    std::atomic<bool> wantsCallback = false;
    std::atomic<bool> hasNewValues = false;
    std::atomic<bool> hasNewState = false;
    std::atomic<bool> hasNewLatency = false;
    /// Its editor's width in the upper half and height in the lower, or 0.
    std::atomic<std::uint64_t> wantedSize = 0;

    /// While one lives, the calling thread is what CLAP calls the audio thread. In a render that may be the
    /// main thread by turns.
    class AsAudioThread {
    public:
        AsAudioThread() noexcept { isOne = true; }
        ~AsAudioThread() { isOne = false; }
        AsAudioThread(const AsAudioThread&) = delete;
        AsAudioThread& operator=(const AsAudioThread&) = delete;

        static constinit inline thread_local bool isOne = false;
    };

private:
    static ClapServices& of(const clap::Host* host) { return *static_cast<ClapServices*>(host->context); }
    static const void* extension(const clap::Host* host, const char* id);
    bool addTimer(std::uint32_t milliseconds, clap::Id& id);
    bool watch(int descriptor, std::uint32_t flags);
    bool unwatch(int descriptor);

    const std::thread::id mainThread_ = std::this_thread::get_id();
    const clap::Host host_;
    const clap::Plugin* plugin_ = nullptr;
    std::map<clap::Id, std::unique_ptr<juce::Timer>> timers_;
    clap::Id nextTimer_ = 0;
    /// Each descriptor, with a token that lives while it is watched.
    std::map<int, std::shared_ptr<void>> watched_;
};

} // namespace stretto
