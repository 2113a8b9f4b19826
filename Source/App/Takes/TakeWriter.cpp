#include "App/Takes/TakeWriter.h"

#include "App/ProvisionalFolder.h"
#include "App/Safety/FileNames.h"
#include "Core/Error.h"
#include "Core/Futures.h"
#include "Model/FileReferences.h"

#include <future>
#include <utility>

namespace stretto {
namespace {

constexpr std::chrono::milliseconds restBetweenWrites{25};
constexpr std::chrono::seconds restBetweenSyncs{1};

GrowingWav newTakeFile(const Path& folder, const std::string& trackName, const Project& project,
                       int sampleRate, int channels) {
    const ProvisionalFolder made(folder);
    // A missing file keeps its name, or its clips would play the new take.
    const auto namesInUse = filesOf(project);
    for (int number = 1;; ++number) {
        const Path path = folder / fmt::format("{} take {}.wav", asFileName(trackName), number);
        if (std::unique_ptr<GrowingFile> file =
                namesInUse.contains(path) ? nullptr : GrowingFile::create(path)) {
            try {
                return {std::move(file), sampleRate, channels};
            } catch (const Error&) {
                std::error_code ignored;
                std::filesystem::remove(path, ignored);
                throw;
            }
        }
    }
}

} // namespace

PeakRange TakeWriter::Progress::peakIn(Interval<Frames> span) const {
    const auto indexOf = [this](Frames frame) { return (frame - clock.start).value / framesPerPeak.value; };
    PeakRange range;
    for (auto index = std::max<std::int64_t>(0, indexOf(span.start));
         index <= indexOf(span.end) && index < std::ssize(peaks); ++index) {
        const PeakRange& peak = peaks[static_cast<std::size_t>(index)];
        range = {std::min(range.low, peak.low), std::max(range.high, peak.high)};
    }
    return range;
}

TakeWriter::TakeWriter(std::shared_ptr<AudioLane> lane, const Path& folder, const std::string& trackName,
                       const Project& project, int sampleRate)
    : lane_(std::move(lane)),
      wav_(newTakeFile(folder, trackName, project, sampleRate, lane_->channels())),
      thread_([this] { run(); }) {}

TakeWriter::~TakeWriter() {
    finishAndWait();
}

void TakeWriter::report(Progress& progress) {
    const std::scoped_lock lock(mutex_);
    progress.peaks.insert(progress.peaks.end(), progress_.peaks.begin(), progress_.peaks.end());
    progress_.peaks.clear();
    progress = {progress_.clock, std::move(progress.peaks), progress_.failure, progress_.isOver};
}

void TakeWriter::finish() {
    const std::scoped_lock lock(mutex_);
    isFinishing_ = true;
    finishing_.notify_all();
}

void TakeWriter::finishAndWait() {
    finish();
    if (thread_.joinable())
        thread_.join();
}

void TakeWriter::run() {
    std::optional<std::string> failure;
    const auto attempt = [&](const auto& work) {
        try {
            work();
        } catch (const std::exception& error) {
            failure = failure.value_or(error.what());
        }
    };
    attempt([this] { writeUntilFinished(); });
    lane_->closeAt(-never);
    attempt([this] { wav_.file().sync(); });

    const std::scoped_lock lock(mutex_);
    progress_.failure = std::move(failure);
    progress_.isOver = true;
}

void TakeWriter::writeUntilFinished() {
    // A sync can take seconds, during which the file must go on growing.
    std::future<void> sync;
    auto lastSync = std::chrono::steady_clock::now();
    for (bool isLast = false; !isLast;) {
        {
            std::unique_lock lock(mutex_);
            isLast = finishing_.wait_for(lock, restBetweenWrites, [this] { return isFinishing_; });
        }
        writeWhatHasCome();
        if (sync.valid() && (isLast || isReady(sync)))
            sync.get();
        if (const auto now = std::chrono::steady_clock::now();
            !isLast && !sync.valid() && now - lastSync >= restBetweenSyncs) {
            sync = std::async(std::launch::async, &GrowingFile::sync, &wav_.file());
            lastSync = now;
        }
    }
}

void TakeWriter::writeWhatHasCome() {
    std::vector<float> samples;
    while (const std::optional<Frames> clock = lane_->pop(samples)) {
        start_ = start_.value_or(*clock);
        for (Frames gap; (gap = *clock - *start_ - wav_.length()) > Frames{0};) {
            constexpr Frames mostAtOnce{1 << 16};
            append(std::vector<float>(
                static_cast<std::size_t>(std::min(gap, mostAtOnce).value * lane_->channels())));
        }
        std::ranges::replace_if(samples, [](float sample) { return !std::isfinite(sample); }, 0.0f);
        append(samples);
    }
}

void TakeWriter::append(std::span<const float> samples) {
    wav_.append(samples);
    std::vector<PeakRange> peaks;
    for (const float sample : samples) {
        peak_ = {std::min(peak_.low, sample), std::max(peak_.high, sample)};
        if (++samplesInPeak_ == framesPerPeak.value * lane_->channels()) {
            peaks.push_back(std::exchange(peak_, {}));
            samplesInPeak_ = 0;
        }
    }
    const std::scoped_lock lock(mutex_);
    progress_.clock = {*start_, *start_ + wav_.length()};
    progress_.peaks.insert(progress_.peaks.end(), peaks.begin(), peaks.end());
}

} // namespace stretto
