#include "Model/ValueRanges.h"

#include "Core/Error.h"
#include "Core/Level.h"
#include "Core/TempoMap.h"

#include <limits>

namespace stretto {
namespace {

class RangeCheck {
public:
    explicit RangeCheck(const Track& track) : track_(track) {}

    void within(std::string_view what, double value, double min, double max) const {
        if (std::isnan(value) || value < min || value > max)
            throw Error(R"("{}" cannot have {} of {})", track_.label(), what, value);
    }

    void level(double decibels) const { within("a level in dB", decibels, -endless, maxGainDb); }
    void length(double value) const { within("a length", value, 0, endless); }

    void speedAndPitch(double speed, double pitch) const {
        within("a speed", speed, Transform::minSpeed, Transform::maxSpeed);
        within("a pitch", pitch, -Transform::maxPitch, Transform::maxPitch);
    }

    void operator()(const MidiClip& midi) const { length(midi.length.value); }

    void operator()(const AudioClip& audio) const {
        shapeOfClip(audio.shape);
        if (audio.duration)
            length(audio.duration->value);
        if (audio.bpm)
            within("a tempo", *audio.bpm, TempoMap::minBpm, TempoMap::maxBpm);
    }

    void operator()(const MetatrackClip& placement) const {
        shapeOfClip(placement.shape);
        if (placement.length)
            length(placement.length->value);
    }

private:
    static constexpr double endless = std::numeric_limits<double>::max();

    void shapeOfClip(const ClipShape& shape) const {
        level(shape.gainDb);
        length(shape.fadeIn.value);
        length(shape.fadeOut.value);
        speedAndPitch(shape.speed, shape.pitch);
    }

    const Track& track_;
};

} // namespace

void checkValueRanges(const Track& track) {
    const RangeCheck check(track);
    check.level(track.volumeDb);
    check.within("a pan", track.pan, -1, 1);
    check.speedAndPitch(track.transform.speed, track.transform.pitch);
    for (const Send& send : track.sends)
        check.level(send.gainDb);
    for (const Clip& clip : track.clips)
        std::visit(check, clip.content);
}

} // namespace stretto
