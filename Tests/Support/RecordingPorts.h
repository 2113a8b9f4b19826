#pragma once

#include "Core/Error.h"
#include "Midi/MidiPortDirectory.h"
#include "Support/ModelSynth.h"

#include <atomic>
#include <mutex>

namespace stretto::test {

/// What has been sent to one port. Any thread may look.
class PortLog {
public:
    std::atomic<bool> isGone = false;

    void add(ByteView message, HostTime time) {
        const std::scoped_lock lock(mutex_);
        messages_.push_back(toHex(message));
        times_.push_back(time);
        synth_.hear(message);
    }

    std::vector<std::string> messages() const { return copyOf(messages_); }
    std::vector<HostTime> times() const { return copyOf(times_); }
    ModelSynth synth() const { return copyOf(synth_); }

private:
    template <typename Value>
    Value copyOf(const Value& value) const {
        const std::scoped_lock lock(mutex_);
        return value;
    }

    mutable std::mutex mutex_;
    std::vector<std::string> messages_;
    std::vector<HostTime> times_;
    ModelSynth synth_;
};

/// The recorder behind the raw send seam. It never waits.
class RecordingOutput final : public MidiOutput {
public:
    static constexpr std::size_t largest = 1000;

    explicit RecordingOutput(PortLog& log) : log_(log) {}

protected:
    std::size_t largestMessage() const override { return largest; }
    bool transmit(ByteView message, HostTime time) override {
        if (!log_.isGone)
            log_.add(message, time);
        return !log_.isGone;
    }

private:
    PortLog& log_;
};

class RecordingPorts final : public MidiPortDirectory {
public:
    PortLog piano;
    PortLog organ;

    std::vector<std::string> names() override { return {"Stage Piano", "Pipe Organ"}; }
    std::unique_ptr<MidiOutput> open(const std::string& name) override {
        return std::make_unique<RecordingOutput>(name == "Stage Piano" ? piano : organ);
    }
};

} // namespace stretto::test
