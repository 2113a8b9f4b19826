#pragma once

#include "Core/Error.h"
#include "Midi/MidiInput.h"
#include "Midi/MidiPortDirectory.h"
#include "Support/ModelSynth.h"

#include <atomic>
#include <mutex>

namespace stretto::test {

/// What has been sent to one port. Any thread may look.
class PortLog {
public:
    std::atomic<bool> isGone = false;
    std::atomic<bool> refuses = false;

    void add(ByteView message, const DeviceTime& time) {
        const std::scoped_lock lock(mutex_);
        messages_.push_back(toHex(message));
        times_.push_back(time);
        synth_.hear(message);
    }

    std::vector<std::string> messages() const { return copyOf(messages_); }
    std::vector<DeviceTime> times() const { return copyOf(times_); }
    ModelSynth synth() const { return copyOf(synth_); }

    /// Like "480: 90 3C 64", for a device that counts frames.
    std::vector<std::string> atFrames() const {
        const std::scoped_lock lock(mutex_);
        std::vector<std::string> lines(messages_.size());
        for (std::size_t index = 0; index < lines.size(); ++index)
            lines[index] = fmt::format("{}: {}", times_[index].frame.value().value, messages_[index]);
        return lines;
    }

private:
    template <typename Value>
    Value copyOf(const Value& value) const {
        const std::scoped_lock lock(mutex_);
        return value;
    }

    mutable std::mutex mutex_;
    std::vector<std::string> messages_;
    std::vector<DeviceTime> times_;
    ModelSynth synth_;
};

/// The recorder behind the raw send seam. It does not wait for a message's time.
class RecordingOutput final : public MidiOutput {
public:
    static constexpr std::size_t largest = 1000;

    explicit RecordingOutput(PortLog& log) : log_(log) {}
    std::size_t largestMessage() const override { return largest; }

protected:
    SendResult transmit(const MidiView& message, const DeviceTime& time) override {
        if (log_.isGone)
            return SendResult::portGone;
        log_.add(message.bytes(), time);
        return SendResult::sent;
    }

private:
    PortLog& log_;
};

/// An input that one thread of the test plays on.
class Keyboard final : public MidiInput {
public:
    std::atomic<bool> isGone = false;

    void play(std::string_view hex, const DeviceTime& time = DeviceTime::now()) {
        receive(fromHex(hex).value(), time);
    }
};

class RecordingPorts final : public MidiPortDirectory {
public:
    PortLog piano;
    PortLog organ;
    std::shared_ptr<Keyboard> keyboard = std::make_shared<Keyboard>();

    std::vector<std::string> names() override {
        std::vector<std::string> present;
        if (!piano.isGone)
            present.emplace_back("Stage Piano");
        if (!organ.isGone)
            present.emplace_back("Pipe Organ");
        return present;
    }
    std::unique_ptr<MidiOutput> open(const std::string& name, const PortOptions&) override {
        PortLog& log = name == "Stage Piano" ? piano : organ;
        if (log.refuses)
            throw Error("it is not ready");
        return std::make_unique<RecordingOutput>(log);
    }

    std::vector<std::string> inputNames() override {
        return keyboard->isGone ? std::vector<std::string>() : std::vector<std::string>{"Keyboard"};
    }
    std::shared_ptr<MidiInput> openInput(const std::string&, const PortOptions&) override { return keyboard; }
};

} // namespace stretto::test
