#pragma once

#include "Core/Shared.h"
#include "Dsp/Plugins/PluginCatalogue.h"
#include "Dsp/Plugins/PluginInstance.h"

#include <future>

namespace stretto {

class Plugin;

struct PluginSetup {
    int sampleRate = 48'000;
    /// Otherwise it is for a render, and may take its time.
    bool live = false;
    /// In Base64.
    Shared<std::string> state{};
    /// Rows of its table, and what they are set to after that.
    std::vector<std::pair<std::size_t, float>> values{};
};

/// Finds and loads plug-ins. Host has the real one. A process has one set of libraries and one main thread,
/// so it has one of these at a time, which is made on that thread and outlives every Plugin.
class PluginHost {
public:
    PluginHost();
    virtual ~PluginHost();
    PluginHost(const PluginHost&) = delete;
    PluginHost& operator=(const PluginHost&) = delete;

    /// Null when there is none, and then every plug-in is missing.
    static PluginHost* current() noexcept;

    /// What is known without looking for anything.
    virtual const PluginCatalogue& catalogue() = 0;

    /// Is told how much is done and which module is next, and returns false to cancel.
    using ScanProgress = std::function<bool(double done, const Path& module)>;
    enum class Rescan { whatChanged, everything };
    /// Any thread. Brings the catalogue up to date with the disk. Returns false when it is cancelled.
    virtual bool scan(Rescan rescan, const ScanProgress& progress) = 0;
    /// Any thread. It scans as much as it has to. Throws an Error, with the cause, unless that one can be
    /// used.
    virtual const PluginType& find(const PluginName& wanted) = 0;

    /// Any thread. Plug-ins are made on the main thread, so another waits for attend(). Throws an Error.
    std::shared_ptr<Plugin> load(const PluginType& type, const PluginSetup& setup);

    /// Call it often. On the main thread it makes, serves and destroys plug-ins; on others it does nothing.
    static void attend();
    /// How the main thread waits for one that may be waiting for it in load().
    template <typename Result>
    static void attendUntilReady(const std::future<Result>& work) {
        while (work.valid() && work.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready)
            attend();
    }

protected:
    /// Main thread. Throws an Error.
    virtual std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin,
                                                        const PluginSetup& setup) = 0;
    /// Any thread. There is something for attend() to do.
    virtual void wakeMainThread() {}
    /// Main thread, with each attend().
    virtual void idle() {}

private:
    void post(std::function<void()> job);
    void serve();

    const std::thread::id mainThread_ = std::this_thread::get_id();
    std::vector<Plugin*> loaded_;
    std::mutex mutex_;
    std::deque<std::function<void()>> jobs_;
};

} // namespace stretto
