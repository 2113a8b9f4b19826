#include "Dsp/Vector/FilterBank.h"

// Highway compiles this file once for each instruction set, and chooses among them at run time.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "Dsp/Vector/FilterBank.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace stretto::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

/// A FilterSection and its state, in each lane.
template <typename Tag>
struct SectionLanes {
    hn::Vec<Tag> coupling, bandFromBand, lowFromDrive, fromInput, fromBand, fromLow;
    hn::Vec<Tag> band, low;
};

/// Lanes that no job needs do the last one's work over again.
const FilterJob& jobOfLane(std::span<const FilterJob> jobs, std::size_t lane) {
    return jobs[std::min(lane / 2, jobs.size() - 1)];
}

/// The lanes are the jobs' sides, from `firstSide` on.
template <std::size_t Count, typename Tag>
HWY_INLINE auto loadSections(Tag tag, std::span<const FilterJob> jobs, std::size_t firstSide) {
    std::array<SectionLanes<Tag>, Count> sections;
    HWY_UNROLL(3)
    for (std::size_t index = 0; index < Count; ++index) {
        std::array<std::array<float, hn::MaxLanes(Tag())>, 8> rows;
        for (std::size_t lane = 0; lane < hn::MaxLanes(tag); ++lane) {
            const FilterCascade& cascade = *jobOfLane(jobs, lane).cascade;
            const FilterSection& section = cascade.sections[index];
            const FilterCascade::State& state = cascade.states[(firstSide + lane) % 2][index];
            const std::array column{
                section.coupling, section.bandFromBand, section.lowFromDrive, section.fromInput,
                section.fromBand, section.fromLow,      state.band,           state.low};
            for (std::size_t row = 0; row < rows.size(); ++row)
                rows[row][lane] = column[row];
        }
        const auto row = [&](std::size_t number) HWY_ATTR { return hn::LoadU(tag, rows[number].data()); };
        sections[index] = {row(0), row(1), row(2), row(3), row(4), row(5), row(6), row(7)};
    }
    return sections;
}

template <std::size_t Count, typename Tag>
HWY_INLINE void storeStates(Tag tag, const std::array<SectionLanes<Tag>, Count>& sections,
                            std::span<const FilterJob> jobs, std::size_t firstSide) {
    HWY_UNROLL(3)
    for (std::size_t index = 0; index < Count; ++index) {
        std::array<float, hn::MaxLanes(Tag())> band;
        std::array<float, hn::MaxLanes(Tag())> low;
        hn::StoreU(sections[index].band, tag, band.data());
        hn::StoreU(sections[index].low, tag, low.data());
        for (std::size_t lane = 0; lane < std::min(band.size(), 2 * jobs.size()); ++lane)
            jobs[lane / 2].cascade->states[(firstSide + lane) % 2][index] = {band[lane], low[lane]};
    }
}

/// A tail is put to exact zero once it cannot be heard, so that the filter comes to rest.
template <std::size_t Count, typename Tag>
HWY_INLINE hn::Vec<Tag> step(Tag tag, std::array<SectionLanes<Tag>, Count>& sections, hn::Vec<Tag> sample) {
    if (const auto isQuiet = sample == hn::Zero(tag); HWY_UNLIKELY(!hn::AllFalse(tag, isQuiet))) {
        auto held = hn::Zero(tag);
        for (const SectionLanes<Tag>& section : sections)
            held += hn::Abs(section.band) + hn::Abs(section.low);
        const auto hasDied = hn::And(isQuiet, held < hn::Set(tag, static_cast<float>(inaudible)));
        for (SectionLanes<Tag>& section : sections) {
            section.band = hn::IfThenZeroElse(hasDied, section.band);
            section.low = hn::IfThenZeroElse(hasDied, section.low);
        }
    }
    HWY_UNROLL(3)
    for (SectionLanes<Tag>& section : sections) {
        const auto band = section.band;
        const auto low = section.low;
        const auto drive = sample - low;
        section.band = hn::MulAdd(section.coupling, drive, hn::MulAdd(section.bandFromBand, band, band));
        section.low = low + hn::MulAdd(section.lowFromDrive, drive, section.coupling * band);
        sample =
            hn::MulAdd(section.fromInput, sample, hn::MulAdd(section.fromBand, band, section.fromLow * low));
    }
    return sample;
}

template <std::size_t Count>
void runOneLane(const FilterJob& job) {
    const hn::CappedTag<float, 1> one;
    for (const std::size_t side : {0, 1}) {
        auto sections = loadSections<Count>(one, {&job, 1}, side);
        for (float& sample : std::span(job.audio.channels()[side], job.audio.frames))
            sample = hn::GetLane(step(one, sections, hn::Set(one, sample)));
        storeStates(one, sections, {&job, 1}, side);
    }
}

void runAlone(const FilterJob& job) {
    constexpr std::array byCount{runOneLane<1>, runOneLane<2>, runOneLane<FilterCascade::mostSections>};
    byCount[job.cascade->count - 1](job);
}

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128

void runSideBySide(std::span<const FilterJob> jobs) {
    std::ranges::for_each(jobs, runAlone);
}

#else

using Vector = hn::Vec<hn::ScalableTag<float>>;
constexpr hn::ScalableTag<float> floats;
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

template <std::size_t Count>
void runOneVector(std::span<const FilterJob> jobs) {
    std::array<float*, lanes> channels;
    for (std::size_t lane = 0; lane < lanes; ++lane)
        channels[lane] = jobOfLane(jobs, lane).audio.channels()[lane % 2];
    auto sections = loadSections<Count>(floats, jobs, 0);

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
            sample = step(floats, sections, sample);
        transpose(samples);
        HWY_UNROLL(4)
        for (std::size_t row = 0; row < quad; ++row)
            storeQuads(floats, samples[row], &channels[row], frame);
    }

    storeStates(floats, sections, jobs, 0);
    for (std::size_t index = 0; whole < frames && index < jobs.size(); ++index)
        runOneLane<Count>({jobs[index].cascade, jobs[index].audio.slice(whole, frames - whole)});
}

void runSideBySide(std::span<const FilterJob> jobs) {
    constexpr std::array byCount{runOneVector<1>, runOneVector<2>, runOneVector<FilterCascade::mostSections>};
    for (std::size_t first = 0; first < jobs.size(); first += lanes / 2)
        byCount[jobs.front().cascade->count - 1](
            jobs.subspan(first, std::min(lanes / 2, jobs.size() - first)));
}

#endif

} // namespace
} // namespace stretto::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace stretto {

HWY_EXPORT(runAlone);
HWY_EXPORT(runSideBySide);

void runFilter(FilterCascade& cascade, const AudioBlock& audio) noexcept {
    HWY_DYNAMIC_DISPATCH(runAlone)({&cascade, audio});
}

void runFilterBank(std::span<const FilterJob> jobs) noexcept {
    HWY_DYNAMIC_DISPATCH(runSideBySide)(jobs);
}

} // namespace stretto
#endif
