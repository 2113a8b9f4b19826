#pragma once

#include "Core/AudioBlock.h"
#include "Core/MidiMessage.h"
#include "Dsp/Plugins/PluginContext.h"

#include <atomic>
#include <functional>
#include <thread>

namespace stretto {

/// From 1 to maxBlockFrames of a plug-in's work.
struct PluginRun {
    /// It may be overwritten. A plug-in with one input takes the left, and likewise for one output.
    AudioBlock input{};
    AudioBlock output{};
    std::span<const MidiEvent> events{};
    SongPosition position{};
};

/// One instance of another's code, as its format's host presents it. Rows are those of its PluginInfo, and
/// values are in the plug-in's own units. Calls are for the main thread, except where they say.
class PluginInstance {
public:
    /// All that fit in an LV2 port.
    static constexpr std::size_t mostEventsInRun = 256;

    PluginInstance() = default;
    PluginInstance(const PluginInstance&) = delete;
    PluginInstance& operator=(const PluginInstance&) = delete;
    virtual ~PluginInstance() = default;

    /// The channels of its main input and output: 0, 1, or 2 for any more.
    struct Channels {
        int inputs = 0;
        int outputs = 0;
    };
    virtual Channels channels() const = 0;

    /// Call it once, after the first state and values. From then on latency() is right, and it can run.
    virtual void start() = 0;
    /// Throws an Error if the plug-in will not have it.
    virtual void loadState(ByteView /*state*/) {}
    virtual Bytes saveState() { return {}; }
    virtual float value(std::size_t row) = 0;
    /// Call it often. It does what the plug-in has asked to be done on the main thread.
    virtual void idle() {}

    /// Audio thread, inside the gate, as are the next two; or the main thread before start().
    virtual void setValue(std::size_t row, float value) noexcept = 0;
    virtual void run(const PluginRun& run) noexcept = 0;
    virtual void reset() noexcept {}
    /// Any thread.
    virtual int latency() const noexcept = 0;

    /// Any thread, which may be the audio thread: the plug-in has changed a parameter, or something else.
    std::function<void(std::size_t row, float value)> onEdit = [](std::size_t, float) {};
    std::atomic<bool> hasChangedState = false;

    /// Keeps the audio thread out while the main thread does what cannot be done beside it. The audio thread
    /// never waits: it goes without the plug-in for that block.
    class Gate {
    public:
        bool tryEnter() noexcept { return !isTaken_.test_and_set(std::memory_order_acquire); }
        void lock() noexcept {
            while (!tryEnter())
                std::this_thread::yield();
        }
        void unlock() noexcept { isTaken_.clear(std::memory_order_release); }

    private:
        std::atomic_flag isTaken_;
    };
    Gate gate;
    /// Any thread. Null, unless it cannot run beside certain others, in any engine, which have the same one.
    virtual Gate* sharedGate() const noexcept { return nullptr; }
};

} // namespace stretto
