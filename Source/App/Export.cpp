#include "App/Export.h"

#include "App/Mixdown.h"
#include "App/ProvisionalFolder.h"
#include "App/Stems.h"
#include "Core/Level.h"
#include "Core/SafeWriting.h"
#include "Model/FileReferences.h"

#include <fmt/format.h>

#include <set>

namespace stretto {
namespace {

constexpr int mostThreads = 64;

void refuseToOverwriteSources(const Project& project, const std::vector<Path>& files) {
    std::set<Path> sources;
    for (const auto& [file, use] : filesOf(project))
        sources.insert(followLinks(file));
    for (const Path& file : files)
        if (sources.contains(followLinks(file)))
            throw Error("cannot write {}: the song itself plays that file", file.string());
}

/// Without the tail.
Interval<Frames> spanToRender(const ExportSettings& settings, const Plan& plan) {
    const int rate = plan.timeline.sampleRate;
    const Frames start = toFrames(settings.from, rate);
    const Interval<Frames> span{start, settings.to ? toFrames(*settings.to, rate) : plan.end};
    if (settings.from < Seconds{0} || (settings.to && *settings.to <= settings.from))
        throw Error("the range must start at 0 or later, and end after it starts");
    if (!settings.to && start > Frames{0} && span.empty())
        throw Error("the range starts at {} s, and the song ends at {:.3f} s", settings.from.value,
                    toSeconds(plan.end, rate).value);
    if (toSeconds(span.length(), rate) > limits::playingTime || span.end >= never)
        throw Error("the render would be longer than 24 hours, which is the limit: choose a range");
    return span;
}

void requireNothingMissing(const Warnings& missing, bool isAllowed, Warnings& warnings) {
    const std::span named = std::span(missing).first(std::min<std::size_t>(missing.size(), 10));
    if (!missing.empty() && !isAllowed)
        throw Error(
            "{}{}", fmt::join(named, "; "),
            named.size() < missing.size() ? fmt::format("; and {} more", missing.size() - named.size()) : "");
    std::ranges::copy(missing, std::back_inserter(warnings));
}

} // namespace

std::optional<ExportReport> exportAudio(const Project& project, const ExportSettings& settings,
                                        const Progress& progress) {
    const std::optional<AudioFormat> format = audioFormatOf(settings.file);
    if (!format)
        throw Error("cannot write {}: its name must end in .wav, .flac, .ogg or .mp3",
                    settings.file.string());

    ExportReport report{.sampleRate = settings.sampleRate.value_or(project.sampleRate)};
    CompileSettings compileSettings{.sampleRate = report.sampleRate,
                                    .soundFont = settings.soundFont,
                                    .threads = settings.threads ? std::min(*settings.threads, mostThreads)
                                                                : usualThreadCount()};
    std::vector<Path> files{settings.file};
    if (!settings.stemsFolder.empty()) {
        for (const Stem& stem : stemsOf(project, settings.stemsFolder, settings.file.extension())) {
            compileSettings.stems.push_back(stem.track);
            files.push_back(report.stems.emplace_back(stem.file));
        }
    }
    refuseToOverwriteSources(project, files);

    Renderer renderer(project, std::move(compileSettings));
    report.warnings = renderer.plan().warnings;
    requireNothingMissing(renderer.plan().missing, settings.allowMissing, report.warnings);
    const Interval<Frames> span = spanToRender(settings, renderer.plan());

    const ProvisionalFolder folder(settings.stemsFolder);
    Mixdown mixdown(renderer, files, {*format, report.sampleRate, settings.depth}, settings.blockFrames);

    if (!mixdown.capture(span, progress) || (!settings.to && !mixdown.captureTail(progress, report.warnings)))
        return std::nullopt;
    requireNothingMissing(renderer.takeFailures(), settings.allowMissing, report.warnings);

    const std::vector<AudioLevels> levels = mixdown.finish();
    report.levels = levels.front();
    for (std::size_t index = 0; index < files.size(); ++index)
        if (const AudioLevels& file = levels[index]; file.peak > 1)
            report.warnings.push_back(fmt::format(
                "{} {}: its peak is {:+.2f} dBFS", files[index].string(),
                file.clippedSamples > 0 ? "is clipped" : "will clip when played", dbFromGain(file.peak)));
    return report;
}

} // namespace stretto
