#include "App/Export.h"

#include "App/Stems.h"
#include "Core/Level.h"
#include "Engine/Renderer.h"

#include <fmt/format.h>

#include <set>

namespace stretto {
namespace {

/// -100 dB.
constexpr float deadLevel = 1e-5f;
constexpr Seconds shortestSilence{0.25};
/// A delay's feedback can ring for ever.
constexpr Seconds longestTail{120};

/// Makes a folder, and takes it away again if it is left empty.
class ProvisionalFolder {
public:
    explicit ProvisionalFolder(const Path& folder) {
        std::error_code error;
        for (Path part = folder; !part.empty() && !std::filesystem::exists(part, error) && !error;
             part = part.parent_path())
            made_.push_back(part);
        if (!folder.empty())
            std::filesystem::create_directories(folder, error);
        if (error)
            throw Error("cannot make the folder {}: {}", folder.string(), error.message());
    }
    ~ProvisionalFolder() {
        std::error_code notEmpty;
        for (const Path& part : made_)
            std::filesystem::remove(part, notEmpty);
    }
    ProvisionalFolder(const ProvisionalFolder&) = delete;
    ProvisionalFolder& operator=(const ProvisionalFolder&) = delete;

private:
    std::vector<Path> made_;
};

/// The mix and its stems, on their way from a renderer to their files.
class Recording {
public:
    Recording(Renderer& renderer, const std::vector<Path>& files, const AudioFileSettings& format,
              int blockFrames)
        : renderer_(renderer), sampleRate_(format.sampleRate), blockFrames_(blockFrames) {
        for (const Path& file : files)
            writers_.emplace_back(file, format);
    }

    /// Returns false when cancelled, as does recordTail().
    bool record(Frames length, const Progress& progress) {
        Take take = makeTake();
        for (Frames done; done < length; done += Frames{blockFrames_}) {
            if (progress && !progress(static_cast<double>(done.value) / static_cast<double>(length.value)))
                return false;
            const auto frames = static_cast<int>(std::min(length - done, Frames{blockFrames_}).value);
            render(take, frames);
            write(take, frames);
        }
        return true;
    }

    /// Goes on to the last frame that can be heard. Silence is held back until more sound follows it.
    bool recordTail(const Progress& progress, Warnings& warnings) {
        const Frames longestSilence = toFrames(shortestSilence + renderer_.longestGap(), sampleRate_);
        const Frames limit = toFrames(longestTail, sampleRate_);
        std::deque<Take> held;
        Frames written;
        Frames heardUntil;
        for (Frames at; at < std::min(heardUntil + longestSilence, limit); at += Frames{1}) {
            const auto frame = static_cast<int>(at.value % blockFrames_);
            if (frame == 0) {
                if (progress && !progress(1))
                    return false;
                for (; written + Frames{blockFrames_} <= heardUntil; written += Frames{blockFrames_}) {
                    write(held.front(), blockFrames_);
                    held.pop_front();
                }
                render(held.emplace_back(makeTake()), blockFrames_);
            }
            const AudioBlock mix = held.back().front().block();
            if (std::max(std::abs(mix.left[frame]), std::abs(mix.right[frame])) > deadLevel)
                heardUntil = at + Frames{1};
        }
        for (; written < heardUntil; written += Frames{blockFrames_}, held.pop_front())
            write(held.front(), static_cast<int>(std::min(heardUntil - written, Frames{blockFrames_}).value));
        if (heardUntil + longestSilence > limit)
            warnings.push_back(
                fmt::format("the tail was still sounding after {} s, and was cut", longestTail.value));
        return true;
    }

    /// The levels of each file. The mix appears last, once all else has gone well.
    std::vector<AudioLevels> finish() {
        std::vector<AudioLevels> levels(writers_.size());
        for (std::size_t index = writers_.size(); index-- > 0;)
            levels[index] = writers_[index].finish();
        return levels;
    }

private:
    /// A block for each file.
    using Take = std::vector<AudioBuffer>;

    Take makeTake() const {
        Take take(writers_.size(), AudioBuffer(blockFrames_));
        return take;
    }

    void render(Take& take, int frames) {
        blocks_.clear();
        for (AudioBuffer& buffer : take)
            blocks_.push_back(buffer.first(frames));
        renderer_.render(blocks_);
    }

    void write(Take& take, int frames) {
        for (std::size_t index = 0; index < writers_.size(); ++index)
            writers_[index].write(take[index].first(frames));
    }

    Renderer& renderer_;
    int sampleRate_;
    int blockFrames_;
    std::deque<AudioFileWriter> writers_;
    std::vector<AudioBlock> blocks_;
};

void refuseToOverwriteSources(const Project& project, const std::vector<Path>& files) {
    std::set<Path> sources;
    std::error_code ignored;
    for (const PlacedTrack& track : placeTracks(project))
        for (const Clip& clip : track->clips)
            if (const AudioClip* audio = clip.audio())
                sources.insert(std::filesystem::weakly_canonical(audio->file, ignored));
    for (const Path& file : files)
        if (sources.contains(std::filesystem::weakly_canonical(std::filesystem::absolute(file), ignored)))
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
    if (!missing.empty() && !isAllowed)
        throw Error("{}", fmt::join(missing, "; "));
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
    CompileSettings compileSettings{.sampleRate = report.sampleRate, .soundFont = settings.soundFont};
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
    Recording recording(renderer, files, {*format, report.sampleRate, settings.depth}, settings.blockFrames);
    renderer.start(span.start);
    if (!recording.record(span.length(), progress) ||
        (!settings.to && !recording.recordTail(progress, report.warnings)))
        return std::nullopt;
    requireNothingMissing(renderer.takeFailures(), settings.allowMissing, report.warnings);

    const std::vector<AudioLevels> levels = recording.finish();
    report.levels = levels.front();
    for (std::size_t index = 0; index < files.size(); ++index)
        if (const AudioLevels& file = levels[index]; file.peak > 1)
            report.warnings.push_back(fmt::format(
                "{} {}: its peak is {:+.2f} dBFS", files[index].string(),
                file.clippedSamples > 0 ? "is clipped" : "will clip when played", dbFromGain(file.peak)));
    return report;
}

} // namespace stretto
