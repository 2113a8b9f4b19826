#include "Core/RealtimeScope.h"
#include "Rig.h"

#include <catch2/catch.hpp>

#include <numbers>
#include <random>
#include <set>

namespace stretto::test {
namespace {

/// The sound font is tested with the engine.
std::vector<const ProcessorType*> typesUnderContract() {
    std::vector<const ProcessorType*> types;
    std::ranges::copy_if(processorTypes(), std::back_inserter(types),
                         [](const ProcessorType* type) { return type->id != "soundfont"; });
    return types;
}

/// Noise with a gap in it for an effect, and a busy phrase for an instrument.
Stereo exercise(Rig& rig, const ProcessorType& type, int frames) {
    if (type.role == ProcessorRole::effect) {
        auto input = noise(1.5f, frames);
        for (auto* side : {&input.left, &input.right})
            std::fill_n(side->begin() + frames / 4, frames / 2, 0.0f);
        return rig.run(input);
    }
    for (int note = 0; note < 6; ++note) {
        const int start = 3 + note * frames / 7;
        rig.send(start, MidiView::noteOn(note % 2, note * 25, 127 - note * 9));
        rig.send(start + 11, MidiView::pitchBend(0, note * 1'500));
        rig.send(start + 40, MidiView::controller(1, note % 2 == 0 ? cc::modulation : cc::volume, 20 * note));
        rig.send(start + frames / 5, MidiView::noteOff(note % 2, note * 25));
    }
    return rig.run(frames);
}

/// A value `share` of the way from the default to a limit.
double towards(const ParameterSpec& spec, double limit, double share) {
    const double value = std::lerp(spec.defaultValue, limit, share);
    return spec.isChoice() ? std::round(value) : value;
}

/// Each parameter rests, swings and rests again, out of step with the others.
void moveEveryParameter(Rig& rig, const ProcessorType& type) {
    double offset = 0;
    for (const auto& spec : type.parameters)
        rig.automate(spec.id, [&spec, shift = offset += 0.1](int frame) {
            const double swing = std::clamp(2 * std::sin(frame / 500.0 + shift), -1.0, 1.0);
            const double reach = spec.isChoice() ? 1 : 0.3;
            return towards(spec, swing < 0 ? spec.min : spec.max, reach * std::abs(swing));
        });
}

std::vector<int> randomBlockSizes() {
    std::minstd_rand engine{1};
    std::vector<int> sizes{0};
    while (sizes.size() < 50)
        sizes.push_back(static_cast<int>(engine() % (maxBlockFrames + 1)));
    return sizes;
}

} // namespace

TEST_CASE("Each type and parameter has its own id and a default within its range") {
    std::set<std::string_view> typeIds;
    for (const auto* type : processorTypes()) {
        CHECK(typeIds.insert(type->id).second);
        CHECK(findProcessorType(type->id) == type);
        std::set<std::string_view> parameterIds;
        for (const auto& spec : type->parameters) {
            CAPTURE(type->id, spec.id);
            CHECK(parameterIds.insert(spec.id).second);
            CHECK(std::clamp(spec.defaultValue, spec.min, spec.max) == spec.defaultValue);
        }
    }
    CHECK(findProcessorType("theremin") == nullptr);
}

TEST_CASE("No processor's output depends on the block size or on how a parameter arrives") {
    const auto& type = *GENERATE(from_range(typesUnderContract()));
    const bool moving = GENERATE(false, true);
    const auto render = [&](const std::vector<int>& blockSizes, bool alwaysMoving) {
        Rig rig{type.id, {}, 16'000};
        rig.blockSizes = blockSizes;
        rig.alwaysMoving = alwaysMoving;
        rig.bpm = 480;
        if (moving)
            moveEveryParameter(rig, type);
        return exercise(rig, type, 8'000);
    };
    CAPTURE(type.id, moving);
    const auto expected = render({512}, false);
    REQUIRE(peak(expected.left) > 0.001);
    for (const auto& sizes : {{1}, {32}, {480}, randomBlockSizes()}) {
        CAPTURE(sizes.front());
        CHECK(sameBits(render(sizes, false), expected));
    }
    CHECK(sameBits(render({512}, true), expected));
}

TEST_CASE("Output is finite however the parameters jump between their limits") {
    const auto& type = *GENERATE(from_range(typesUnderContract()));
    const int sampleRate = GENERATE(8'000, 44'100, 384'000);
    std::minstd_rand engine{1};
    Rig rig{type.id, {}, sampleRate};
    for (int round = 0; round < 24; ++round) {
        for (const auto& spec : type.parameters)
            rig.set(spec.id, round == 0 || (round > 1 && engine() % 2 == 0) ? spec.min : spec.max);
        const auto output = exercise(rig, type, 1'000);
        CAPTURE(type.id, sampleRate, round);
        CHECK(std::isfinite(peak(output.left) + peak(output.right)));
    }
}

TEST_CASE("After a reset a processor is as new even if it was fed NaN and infinity") {
    const auto& type = *GENERATE(from_range(typesUnderContract()));
    Rig used{type.id, {}, 8'000};
    Rig fresh{type.id, {}, 8'000};
    moveEveryParameter(used, type);
    moveEveryParameter(fresh, type);
    used.bpm = fresh.bpm = 480;
    used.send(0, MidiView::controller(0, cc::sustain, 127));
    exercise(used, type, 34'001);
    if (type.role == ProcessorRole::effect) {
        Samples poison(700, std::numeric_limits<float>::infinity());
        poison[300] = std::numeric_limits<float>::quiet_NaN();
        used.run(poison);
    }
    {
        const RealtimeScope realtime;
        used.processor().reset();
    }
    CAPTURE(type.id);
    CHECK(used.processor().gainReductionDb() == 0);
    CHECK(sameBits(exercise(used, type, 8'000), exercise(fresh, type, 8'000)));
}

TEST_CASE("Every tail ends in exact zeros") {
    const auto& type = *GENERATE(from_range(typesUnderContract()));
    Rig rig{type.id, {}, 8'000};
    exercise(rig, type, 4'000);
    rig.send(0, MidiView::controller(1, cc::allNotesOff, 0));
    const auto tail = rig.run(10 * 8'000);
    CAPTURE(type.id);
    CHECK(std::max(lastSound(tail.left), lastSound(tail.right)) < 9 * 8'000);
}

TEST_CASE("No parameter clicks when it moves in 10 ms") {
    const auto& type = *GENERATE(from_range(typesUnderContract()));
    constexpr int start = 7'300;
    constexpr int frames = 11'000;
    for (const auto& spec : type.parameters)
        for (const double limit : {spec.min, spec.max}) {
            Rig rig{type.id};
            rig.bpm = 960;
            rig.automate(spec.id, [&](int frame) {
                if (spec.isChoice())
                    return towards(spec, limit, frame < start ? 0 : 1);
                // A ramp with no corners, so that any click is the processor's own.
                const double progress = std::clamp((frame - start) / 480.0, 0.0, 1.0);
                return towards(spec, limit, (1 - std::cos(std::numbers::pi * progress)) / 4);
            });
            Samples input(frames);
            if (type.role == ProcessorRole::instrument) {
                // The other waves have edges of their own.
                rig.set("waveform", 0).send(0, MidiView::noteOn(0, 45, 90));
            } else {
                input = sine(110, 0.5, frames);
                for (int frame = 0; frame < 480; ++frame)
                    input[frame] *= static_cast<float>(frame) / 480;
            }
            const auto output = rig.run(input);
            CAPTURE(type.id, spec.id, limit);
            for (const auto& side : {output.left, output.right})
                CHECK(decibels(largestClick(between(side, start - 10, frames)) / peak(side)) < -50);
        }
}

TEST_CASE("The click detector finds a small step in a tone") {
    auto tone = sine(110, 1, 2'000);
    CHECK(decibels(largestClick(tone)) < -100);
    std::for_each(tone.begin() + 1'000, tone.end(), [](float& sample) { sample += 0.01f; });
    CHECK(decibels(largestClick(tone)) == Approx(-40).margin(0.1));
}

} // namespace stretto::test
