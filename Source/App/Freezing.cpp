#include "App/Freezing.h"

#include "App/Mixdown.h"
#include "App/Safety/FileNames.h"
#include "Model/Metatracks/Isolating.h"
#include "Model/Metatracks/Thawing.h"

#include <fmt/format.h>

namespace stretto {

FreezeFolder::FreezeFolder(const Path& renderFolder, const std::string& trackName)
    : renderFolder_(renderFolder) {
    for (int number = 1;; ++number) {
        path_ = renderFolder / fmt::format("{} {}", asFileName(trackName), number);
        std::error_code error;
        if (std::filesystem::create_directory(path_, error))
            return;
        if (error && error != std::errc::file_exists)
            throw Error("cannot make the folder {}: {}", path_.string(), error.message());
    }
}

FreezeFolder::~FreezeFolder() {
    std::error_code ignored;
    if (!isKept_)
        std::filesystem::remove_all(path_, ignored);
}

std::optional<FreezeReport> renderFreeze(const Project& project, std::string_view track, const Path& folder,
                                         const Path& soundFont, const Progress& progress) {
    if (const auto obstacle = obstacleToFreezing(project, track))
        throw Error("{}", *obstacle);
    const Isolation isolation = isolateTrack(project, track);
    const std::string& name = findTrack(project, track)->label();

    FreezeReport report{{.file = folder / (asFileName(name) + ".wav")}};
    std::vector files{report.freeze.file};
    CompileSettings settings{.sampleRate = project.sampleRate,
                             .soundFont = soundFont,
                             .stems = {TrackId(track)},
                             .threads = usualThreadCount()};
    for (const auto& [bus, tap] : isolation.taps) {
        settings.stems.push_back(tap);
        files.push_back(folder / fmt::format("{} send {}.wav", asFileName(name), files.size()));
        report.freeze.sends[bus] = files.back();
    }

    const auto refuseAny = [](const Warnings& missing) {
        if (!missing.empty())
            throw Error("{}", fmt::join(missing, "; "));
    };
    Renderer renderer(isolation.project, std::move(settings));
    refuseAny(renderer.plan().missing);
    if (toSeconds(renderer.plan().end, project.sampleRate) > limits::playingTime)
        throw Error(R"("{}" plays for longer than 24 hours, which is the limit)", name);

    // From the very start, so that instruments' chunks and effects' sweeps fall as they do in the song.
    Mixdown mixdown(renderer, files, {AudioFormat::wav, project.sampleRate, BitDepth::float32},
                    maxBlockFrames, Mixdown::Purpose::parts);

    if (!mixdown.capture({Frames{0}, renderer.plan().end}, progress) ||
        !mixdown.captureTail(progress, report.warnings))
        return std::nullopt;
    refuseAny(renderer.takeFailures());
    if (mixdown.finish().front().frames == Frames{0})
        throw Error(R"("{}" makes no sound)", name);
    report.freeze.start = toSeconds(mixdown.silenceLeftOut(), project.sampleRate);
    return report;
}

} // namespace stretto
