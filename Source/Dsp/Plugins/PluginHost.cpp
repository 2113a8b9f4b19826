#include "Dsp/Plugins/PluginHost.h"

#include "Dsp/Plugins/InsidePlugin.h"
#include "Dsp/Plugins/Plugin.h"

namespace stretto {
namespace {

std::atomic<PluginHost*> currentPluginHost = nullptr;

} // namespace

PluginHost::PluginHost() {
    currentPluginHost = this;
}

PluginHost::~PluginHost() {
    currentPluginHost = nullptr;
}

PluginHost* PluginHost::current() noexcept {
    return currentPluginHost;
}

std::shared_ptr<Plugin> PluginHost::load(const PluginType& type, const PluginSetup& setup) {
    const auto make = std::make_shared<std::packaged_task<Plugin*()>>([&] {
        const InsidePlugin inside(type.info());
        return loaded_.emplace_back(new Plugin(type, setup, [&] { return instantiate(type.info(), setup); }));
    });
    std::future<Plugin*> made = make->get_future();
    post([make] { (*make)(); });
    const auto destroy = [this](Plugin* plugin) {
        post([this, plugin] {
            const InsidePlugin inside(plugin->type().info());
            std::erase(loaded_, plugin);
            delete plugin;
        });
    };
    return {made.get(), destroy};
}

void PluginHost::post(std::function<void()> job) {
    if (std::this_thread::get_id() == mainThread_) {
        job();
        return;
    }
    {
        const std::scoped_lock lock(mutex_);
        jobs_.push_back(std::move(job));
    }
    wakeMainThread();
}

void PluginHost::attend() {
    if (PluginHost* host = current(); host != nullptr && std::this_thread::get_id() == host->mainThread_)
        host->serve();
}

void PluginHost::serve() {
    std::deque<std::function<void()>> jobs;
    {
        const std::scoped_lock lock(mutex_);
        jobs.swap(jobs_);
    }
    for (const std::function<void()>& job : jobs)
        job();
    for (Plugin* plugin : loaded_)
        plugin->idle();
    idle();
}

} // namespace stretto
