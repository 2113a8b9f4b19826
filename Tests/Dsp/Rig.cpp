#include "Rig.h"

#include "Core/RealtimeScope.h"

#include <catch2/catch.hpp>

namespace stretto::test {

Rig::Rig(std::string_view typeId, Settings settings, int sampleRate) : type_(findProcessorType(typeId)) {
    if (!type_)
        throw std::invalid_argument{"no such processor"};
    processor_ = type_->create({.sampleRate = sampleRate});
    curves_.resize(type_->parameters.size());
    values_.resize(type_->parameters.size());
    for (const auto& spec : type_->parameters)
        set(spec.id, spec.defaultValue);
    for (const auto& [parameter, value] : settings)
        set(parameter, value);
}

Rig& Rig::set(std::string_view parameter, double value) {
    const auto& spec = type_->parameters[findParameter(type_->parameters, parameter).value()];
    if (value < spec.min || value > spec.max)
        FAIL(parameter << " cannot be " << value);
    return automate(parameter, [value](int) { return value; });
}

Rig& Rig::automate(std::string_view parameter, std::function<double(int)> curve) {
    curves_[findParameter(type_->parameters, parameter).value()] = std::move(curve);
    return *this;
}

Rig& Rig::send(int frame, const MidiView& message) {
    events_.insert(std::ranges::upper_bound(events_, frame, {}, &MidiEvent::frame), {frame, message});
    return *this;
}

Stereo Rig::run(Stereo audio) {
    const AudioBlock whole{audio.left.data(), audio.right.data(), static_cast<int>(audio.left.size())};
    int start = 0;
    for (std::size_t turn = 0; start < whole.frames; ++turn) {
        const int end = std::min(whole.frames, start + blockSizes[turn % blockSizes.size()]);
        const auto parameters = parametersFor({start, end});
        const auto events = eventsFor({start, end});
        const std::array outputs{whole.slice(start, end - start)};
        const RealtimeScope realtime;
        processor_->process({outputs, parameters, events, bpm});
        start = end;
    }
    events_.clear();
    return audio;
}

std::vector<ParameterSignal> Rig::parametersFor(Interval<int> frames) {
    std::vector<ParameterSignal> signals;
    for (std::size_t index = 0; index < curves_.size(); ++index) {
        auto& values = values_[index];
        values.resize(std::max(1, frames.length()));
        int frame = frames.start;
        std::ranges::generate(values, [&] { return static_cast<float>(curves_[index](frame++)); });
        if (alwaysMoving || std::ranges::adjacent_find(values, std::not_equal_to{}) != values.end())
            signals.push_back({.moving = values.data()});
        else
            signals.push_back({.steady = values.front()});
    }
    return signals;
}

std::vector<MidiEvent> Rig::eventsFor(Interval<int> frames) const {
    std::vector<MidiEvent> events;
    for (const auto& event : events_)
        if (frames.contains(event.frame))
            events.push_back({event.frame - frames.start, event.message});
    return events;
}

} // namespace stretto::test
