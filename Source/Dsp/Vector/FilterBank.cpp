#include "Dsp/Vector/FilterBank.h"

// Highway compiles this file once for each instruction set, and chooses among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Dsp/Vector/FilterBank.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace stretto::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128

void runFilters(std::span<const FilterJob> jobs) {
    for (const FilterJob& job : jobs)
        job.cascade->process(job.audio);
}

#else

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::ScalableTag<float>;
using Vector = hn::Vec<Floats>;
constexpr Floats floats;
constexpr std::size_t lanes = hn::MaxLanes(floats);
/// Frames come and go four at a time, since that is what can be transposed inside each part of a vector.
constexpr int quad = 4;
using Quad = std::array<Vector, quad>;

/// Four frames of every fourth channel.
template <typename Tag>
HWY_INLINE hn::Vec<Tag> loadQuads(Tag tag, float* const* channels, int frame) {
    if constexpr (hn::MaxLanes(Tag()) == quad) {
        return hn::LoadU(tag, *channels + frame);
    } else {
        const hn::Half<Tag> half;
        return hn::Combine(tag, loadQuads(half, channels + hn::MaxLanes(half), frame),
                           loadQuads(half, channels, frame));
    }
}

template <typename Tag>
HWY_INLINE void storeQuads(Tag tag, hn::Vec<Tag> quads, float* const* channels, int frame) {
    if constexpr (hn::MaxLanes(Tag()) == quad) {
        hn::StoreU(quads, tag, *channels + frame);
    } else {
        const hn::Half<Tag> half;
        storeQuads(half, hn::LowerHalf(half, quads), channels, frame);
        storeQuads(half, hn::UpperHalf(half, quads), channels + hn::MaxLanes(half), frame);
    }
}

HWY_INLINE void transpose(Quad& rows) {
    for (int round = 0; round < 2; ++round)
        rows = {hn::InterleaveLower(floats, rows[0], rows[2]), hn::InterleaveUpper(floats, rows[0], rows[2]),
                hn::InterleaveLower(floats, rows[1], rows[3]), hn::InterleaveUpper(floats, rows[1], rows[3])};
}

/// A FilterSection and its state, in each lane.
struct SectionLanes {
    Vector coupling, bandFromBand, lowFromDrive, fromInput, fromBand, fromLow;
    Vector band, low;
};

/// Lanes that no job needs do the last one's work over again.
const FilterJob& jobOfLane(std::span<const FilterJob> jobs, std::size_t lane) {
    return jobs[std::min(lane / 2, jobs.size() - 1)];
}

HWY_INLINE SectionLanes loadSection(std::span<const FilterJob> jobs, std::size_t index) {
    alignas(sizeof(Vector)) std::array<std::array<float, lanes>, 8> rows;
    for (std::size_t lane = 0; lane < lanes; ++lane) {
        const FilterCascade& cascade = *jobOfLane(jobs, lane).cascade;
        const FilterSection& section = cascade.sections[index];
        const FilterCascade::State& state = cascade.states[lane % 2][index];
        const std::array column{
            section.coupling, section.bandFromBand, section.lowFromDrive, section.fromInput,
            section.fromBand, section.fromLow,      state.band,           state.low};
        for (std::size_t row = 0; row < rows.size(); ++row)
            rows[row][lane] = column[row];
    }
    const auto row = [&](std::size_t number) HWY_ATTR { return hn::Load(floats, rows[number].data()); };
    return {row(0), row(1), row(2), row(3), row(4), row(5), row(6), row(7)};
}

HWY_INLINE void storeState(const SectionLanes& section, std::span<const FilterJob> jobs, std::size_t index) {
    std::array<float, lanes> band;
    std::array<float, lanes> low;
    hn::StoreU(section.band, floats, band.data());
    hn::StoreU(section.low, floats, low.data());
    for (std::size_t lane = 0; lane < 2 * jobs.size(); ++lane)
        jobs[lane / 2].cascade->states[lane % 2][index] = {band[lane], low[lane]};
}

/// The very sums of FilterCascade::process(), in the same order.
template <std::size_t Count>
HWY_INLINE Vector step(std::array<SectionLanes, Count>& sections, Vector sample) {
    if (const auto isQuiet = sample == hn::Zero(floats); HWY_UNLIKELY(!hn::AllFalse(floats, isQuiet))) {
        Vector held = hn::Zero(floats);
        for (const SectionLanes& section : sections)
            held += hn::Abs(section.band) + hn::Abs(section.low);
        const auto hasDied = hn::And(isQuiet, held < hn::Set(floats, static_cast<float>(inaudible)));
        for (SectionLanes& section : sections) {
            section.band = hn::IfThenZeroElse(hasDied, section.band);
            section.low = hn::IfThenZeroElse(hasDied, section.low);
        }
    }
    HWY_UNROLL(3)
    for (SectionLanes& section : sections) {
        const Vector band = section.band;
        const Vector low = section.low;
        const Vector drive = sample - low;
        section.band = band + (section.coupling * drive + section.bandFromBand * band);
        section.low = low + (section.lowFromDrive * drive + section.coupling * band);
        sample = section.fromInput * sample + (section.fromBand * band + section.fromLow * low);
    }
    return sample;
}

template <std::size_t Count>
void runOneVector(std::span<const FilterJob> jobs) {
    std::array<float*, lanes> channels;
    for (std::size_t lane = 0; lane < lanes; ++lane)
        channels[lane] = jobOfLane(jobs, lane).audio.channels()[lane % 2];
    std::array<SectionLanes, Count> sections;
    HWY_UNROLL(3)
    for (std::size_t index = 0; index < Count; ++index)
        sections[index] = loadSection(jobs, index);

    const int frames = jobs.front().audio.frames;
    const int whole = frames - frames % quad;
    for (int frame = 0; frame < whole; frame += quad) {
        Quad samples;
        HWY_UNROLL(4)
        for (std::size_t row = 0; row < quad; ++row)
            samples[row] = loadQuads(floats, &channels[row], frame);
        transpose(samples);
        HWY_UNROLL(4)
        for (Vector& sample : samples)
            sample = step(sections, sample);
        transpose(samples);
        HWY_UNROLL(4)
        for (std::size_t row = 0; row < quad; ++row)
            storeQuads(floats, samples[row], &channels[row], frame);
    }

    HWY_UNROLL(3)
    for (std::size_t index = 0; index < Count; ++index)
        storeState(sections[index], jobs, index);
    for (const FilterJob& job : whole < frames ? jobs : jobs.first(0))
        job.cascade->process(job.audio.slice(whole, frames - whole));
}

void runFilters(std::span<const FilterJob> jobs) {
    constexpr std::array byCount{runOneVector<1>, runOneVector<2>, runOneVector<FilterCascade::mostSections>};
    for (std::size_t first = 0; first < jobs.size(); first += lanes / 2)
        byCount[jobs.front().cascade->count - 1](
            jobs.subspan(first, std::min(lanes / 2, jobs.size() - first)));
}

#endif

} // namespace stretto::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stretto {

HWY_EXPORT(runFilters);

void runFilterBank(std::span<const FilterJob> jobs) noexcept {
    HWY_DYNAMIC_DISPATCH(runFilters)(jobs);
}

} // namespace stretto
#endif
