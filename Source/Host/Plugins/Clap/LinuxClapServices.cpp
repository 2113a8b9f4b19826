#include "Core/Error.h"
#include "Host/Plugins/Clap/ClapServices.h"

#include <juce_events/juce_events.h>
#include <poll.h>

namespace stretto {
namespace {

class ClapTimer final : public juce::Timer {
public:
    explicit ClapTimer(std::function<void()> tick) : tick_(std::move(tick)) {}

private:
    // A copy, since the plug-in may remove the timer from inside it.
    void timerCallback() override { std::function<void()>{tick_}(); }

    std::function<void()> tick_;
};

} // namespace

ClapServices::ClapServices(const clap::Factory& factory, const char* id)
    : host_{.version = {},
            .context = this,
            .name = "Stretto",
            .vendor = "Stretto",
            .url = "",
            .ownVersion = STRETTO_VERSION,
            .extension = extension,
            .requestRestart = [](const clap::Host* host) { of(host).wantsRestart = true; },
            // It is never put to sleep.
            .requestProcess = [](const clap::Host*) {},
            .requestCallback = [](const clap::Host* host) { of(host).wantsCallback = true; }},
      plugin_(factory.create(&factory, &host_, id)) {
    if (plugin_ != nullptr && plugin_->init(plugin_))
        return;
    if (plugin_)
        plugin_->destroy(plugin_);
    throw Error("it will not start");
}

ClapServices::~ClapServices() {
    plugin_->destroy(plugin_);
    while (!watched_.empty())
        unwatch(watched_.begin()->first);
}

const void* ClapServices::extension(const clap::Host*, const char* id) {
    using namespace clap;
    static constexpr HostParameters parameters{
        [](const Host* host, std::uint32_t) { of(host).hasNewValues = true; },
        [](const Host*, Id, std::uint32_t) {}, [](const Host* host) { of(host).wantsFlush = true; }};
    static constexpr HostNotePorts notePorts{
        [](const Host*) -> std::uint32_t { return NotePortInfo::noteEvents | NotePortInfo::midi; },
        [](const Host*, std::uint32_t) {}};
    static constexpr HostState state{[](const Host* host) { of(host).hasNewState = true; }};
    static constexpr HostLatency latency{[](const Host* host) { of(host).hasNewLatency = true; }};
    static constexpr HostThreadCheck threadCheck{
        [](const Host* host) {
            return std::this_thread::get_id() == of(host).mainThread_ && !AsAudioThread::isOne;
        },
        [](const Host*) { return AsAudioThread::isOne; }};
    static constexpr HostGui gui{[](const Host*) {},
                                 [](const Host* host, std::uint32_t width, std::uint32_t height) {
                                     of(host).wantedSize = std::uint64_t{width} << 32 | height;
                                     return true;
                                 },
                                 [](const Host*) { return false; }, [](const Host*) { return false; },
                                 [](const Host*, bool) {}};
    static constexpr HostTimers timers{
        [](const Host* host, std::uint32_t period, Id* timer) { return of(host).addTimer(period, *timer); },
        [](const Host* host, Id timer) { return of(host).timers_.erase(timer) > 0; }};
    constexpr auto watchIt = [](const Host* host, int descriptor, std::uint32_t flags) {
        return of(host).watch(descriptor, flags);
    };
    static constexpr HostDescriptors descriptors{
        watchIt, watchIt, [](const Host* host, int descriptor) { return of(host).unwatch(descriptor); }};

    using Offer = std::pair<std::string_view, const void*>;
    for (const auto& [name, table] :
         {Offer{Parameters::id, &parameters}, Offer{NotePorts::id, &notePorts}, Offer{State::id, &state},
          Offer{Latency::id, &latency}, Offer{HostThreadCheck::id, &threadCheck}, Offer{Gui::id, &gui},
          Offer{Timers::id, &timers}, Offer{Descriptors::id, &descriptors}})
        if (name == id)
            return table;
    return nullptr;
}

bool ClapServices::addTimer(std::uint32_t milliseconds, clap::Id& id) {
    id = nextTimer_++;
    timers_[id] = std::make_unique<ClapTimer>([this, timer = id] {
        if (const auto* timers = clap::extensionOf<clap::Timers>(*plugin_))
            timers->onTimer(plugin_, timer);
    });
    timers_[id]->startTimer(static_cast<int>(std::clamp(milliseconds, 10U, 3'600'000U)));
    return true;
}

bool ClapServices::watch(int descriptor, std::uint32_t flags) {
    using enum clap::Descriptors::Flag;
    unwatch(descriptor);
    const std::weak_ptr<void> token = watched_[descriptor] = std::make_shared<char>();
    const auto events =
        static_cast<short>(((flags & readable) != 0 ? POLLIN : 0) | ((flags & writable) != 0 ? POLLOUT : 0));
    const auto tell = [this, events, token](int ready) {
        // JUCE still calls one that was removed earlier in the same pass.
        if (token.expired())
            return;
        pollfd state{ready, events, 0};
        const auto* descriptors = clap::extensionOf<clap::Descriptors>(*plugin_);
        const auto flagFor = [&](int happened, std::uint32_t flag) {
            return (state.revents & happened) != 0 ? flag : 0;
        };
        if (descriptors != nullptr && ::poll(&state, 1, 0) > 0)
            descriptors->onReady(plugin_, ready,
                                 flagFor(POLLIN, readable) | flagFor(POLLOUT, writable) |
                                     flagFor(POLLERR | POLLHUP, failed));
    };
    juce::LinuxEventLoop::registerFdCallback(descriptor, tell, events);
    return true;
}

bool ClapServices::unwatch(int descriptor) {
    if (watched_.erase(descriptor) == 0)
        return false;
    juce::LinuxEventLoop::unregisterFdCallback(descriptor);
    return true;
}

} // namespace stretto
