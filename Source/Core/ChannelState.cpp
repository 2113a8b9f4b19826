#include "Core/ChannelState.h"

#include <algorithm>

namespace stretto {
namespace {

constexpr int centredBend = 8192;
constexpr int nullParameter = 0x3FFF;

bool isOrderedController(int number) {
    return number == cc::bankMsb || number == cc::bankLsb || number == cc::dataMsb || number == cc::dataLsb ||
           (number >= cc::dataIncrement && number <= cc::rpnMsb) || number >= cc::allSoundOff;
}

/// What a General MIDI synth starts with.
int defaultValue(int controller) {
    constexpr int firstSoundController = 70;
    constexpr int lastSoundController = 79;
    if (controller == cc::volume)
        return 100;
    if (controller == cc::expression)
        return 127;
    const bool centred = controller == cc::pan || controller == cc::balance ||
                         (controller >= firstSoundController && controller <= lastSoundController);
    return centred ? 64 : 0;
}

/// The value to send, if any, where a negative one was never set.
std::optional<int> changeOf(int current, int target, int fallback, bool repeat) {
    if (target >= 0)
        return repeat || target != current ? std::optional(target) : std::nullopt;
    return current >= 0 && current != fallback ? std::optional(fallback) : std::nullopt;
}

} // namespace

bool isPedal(const MidiView& message) noexcept {
    return std::ranges::any_of(pedals, [&](int pedal) { return message.isController(pedal); });
}

bool dependsOnOrder(const MidiView& message) noexcept {
    return message.kind() == MidiKind::controller && isOrderedController(message.data1());
}

void ChannelState::apply(const MidiView& message) noexcept {
    if (message.kind() == MidiKind::controller) {
        applyController(message.data1(), static_cast<std::int16_t>(message.data2()));
    } else if (message.kind() == MidiKind::program) {
        program_ = static_cast<std::int16_t>(message.data1());
        programBank_ = {controllers_[cc::bankMsb], controllers_[cc::bankLsb]};
    } else if (message.kind() == MidiKind::pitchBend) {
        bend_ = static_cast<std::int16_t>(message.bend() + centredBend);
    } else if (message.kind() == MidiKind::channelPressure) {
        pressure_ = static_cast<std::int16_t>(message.data1());
    }
}

void ChannelState::applyController(int number, std::int16_t value) noexcept {
    if (number == cc::resetControllers) {
        for (const int reset : {cc::modulation, cc::expression, cc::sustain, cc::portamento, cc::sostenuto,
                                cc::softPedal, cc::nrpnLsb, cc::nrpnMsb, cc::rpnLsb, cc::rpnMsb})
            controllers_[reset] = unset;
        bend_ = pressure_ = unset;
    } else if (number == cc::dataMsb || number == cc::dataLsb || number == cc::dataIncrement ||
               number == cc::dataDecrement) {
        enterData(number, value);
    } else if (number < cc::allSoundOff && number != cc::portamentoControl) {
        controllers_[number] = value;
        if (number >= cc::nrpnLsb && number <= cc::rpnMsb)
            nrpnSelected_ = number <= cc::nrpnMsb;
    }
}

std::int16_t ChannelState::selectedParameter() const noexcept {
    const int msb = controllers_[nrpnSelected_ ? cc::nrpnMsb : cc::rpnMsb];
    const int lsb = controllers_[nrpnSelected_ ? cc::nrpnLsb : cc::rpnLsb];
    const int number = std::max(msb, 0) << 7 | std::max(lsb, 0);
    if ((msb == unset && lsb == unset) || number == nullParameter)
        return unset;
    return static_cast<std::int16_t>(number | (nrpnSelected_ ? nrpnFlag : 0));
}

const ChannelState::Parameter* ChannelState::findParameter(std::int16_t number) const noexcept {
    const auto found = std::ranges::find(parameters(), number, &Parameter::number);
    return found == parameters().end() ? nullptr : &*found;
}

void ChannelState::enterData(int controller, std::int16_t value) noexcept {
    const std::int16_t number = selectedParameter();
    const Parameter* known = findParameter(number);
    const bool steps = controller == cc::dataIncrement || controller == cc::dataDecrement;
    if (number == unset || (!known && (steps || parameterCount_ == parameters_.size())))
        return;
    Parameter& parameter = parameters_[known ? known - parameters_.data() : parameterCount_++];
    parameter.number = number;
    if (steps)
        value = static_cast<std::int16_t>(
            std::clamp(parameter.msb + (controller == cc::dataIncrement ? 1 : -1), 0, 127));
    (controller == cc::dataLsb ? parameter.lsb : parameter.msb) = value;
}

void ChannelState::forgetPedals() noexcept {
    for (const int pedal : pedals)
        controllers_[pedal] = unset;
}

void ChannelState::sendChanges(const ChannelState& target, int channel, bool repeat,
                               MidiSink& sink) const noexcept {
    sendProgram(target, channel, repeat, sink);
    for (int number = 0; number < cc::allSoundOff; ++number) {
        const auto value =
            changeOf(controllers_[number], target.controllers_[number], defaultValue(number), repeat);
        if (value && !isOrderedController(number))
            sink.send(0, MidiView::controller(channel, number, *value));
    }
    sendParameters(target, channel, repeat, sink);
    if (const auto bend = changeOf(bend_, target.bend_, centredBend, repeat))
        sink.send(0, MidiView::pitchBend(channel, *bend - centredBend));
    if (const auto pressure = changeOf(pressure_, target.pressure_, 0, repeat))
        sink.send(0, MidiView(MidiKind::channelPressure, channel, *pressure));
}

void ChannelState::sendProgram(const ChannelState& target, int channel, bool repeat,
                               MidiSink& sink) const noexcept {
    std::array selected{controllers_[cc::bankMsb], controllers_[cc::bankLsb]};
    const auto selectBank = [&](std::array<std::int16_t, 2> bank, bool again) {
        for (const int half : {0, 1})
            if (const auto value = changeOf(selected[half], bank[half], 0, again))
                sink.send(0, MidiView::controller(channel, half == 0 ? cc::bankMsb : cc::bankLsb, *value));
        selected = bank;
    };

    const bool bankDiffers = changeOf(programBank_[0], target.programBank_[0], 0, false) ||
                             changeOf(programBank_[1], target.programBank_[1], 0, false);
    if (bankDiffers || changeOf(program_, target.program_, 0, repeat)) {
        selectBank(target.programBank_, true);
        sink.send(0, MidiView(MidiKind::program, channel, std::max<int>(target.program_, 0)));
    }
    // A bank that was selected after the program waits for the next one.
    selectBank({target.controllers_[cc::bankMsb], target.controllers_[cc::bankLsb]}, false);
}

void ChannelState::sendParameters(const ChannelState& target, int channel, bool repeat,
                                  MidiSink& sink) const noexcept {
    std::int16_t selected = selectedParameter();
    const auto select = [&](std::int16_t number) {
        const int sent = number == unset ? nullParameter : number;
        const bool nrpn = (sent & nrpnFlag) != 0;
        sink.send(0, MidiView::controller(channel, nrpn ? cc::nrpnMsb : cc::rpnMsb, sent >> 7 & 0x7F));
        sink.send(0, MidiView::controller(channel, nrpn ? cc::nrpnLsb : cc::rpnLsb, sent & 0x7F));
        selected = number;
    };
    const auto enter = [&](const Parameter& parameter) {
        select(parameter.number);
        if (parameter.msb != unset)
            sink.send(0, MidiView::controller(channel, cc::dataMsb, parameter.msb));
        if (parameter.lsb != unset)
            sink.send(0, MidiView::controller(channel, cc::dataLsb, parameter.lsb));
    };

    // Bend range, fine tuning and coarse tuning: the only parameters with the same default on every synth.
    for (const Parameter standard : {Parameter{0, 2, 0}, Parameter{1, 64, 0}, Parameter{2, 64, 0}})
        if (findParameter(standard.number) && !target.findParameter(standard.number))
            enter(standard);
    for (const Parameter& wanted : target.parameters())
        if (const Parameter* current = findParameter(wanted.number); repeat || !current || *current != wanted)
            enter(wanted);
    if (selected != target.selectedParameter())
        select(target.selectedParameter());
}

bool isSetup(const MidiView& message) noexcept {
    return message.isSysex() || (message.kind() == MidiKind::controller && message.data1() > cc::allNotesOff);
}

} // namespace stretto
