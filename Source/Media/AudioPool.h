#pragma once

#include "Core/Error.h"
#include "Core/Files.h"
#include "Core/Limits.h"
#include "Media/AudioSource.h"
#include "Media/Stretch.h"

#include <chrono>
#include <memory>

namespace stretto {

/// Where on the timeline a stretch of a source is heard.
struct AudioCue {
    std::shared_ptr<const AudioSource> source{};
    Interval<Frames> span{};
    /// The stretch is the source's frames from here, for the span's length.
    Frames offset{};
    /// The stretch is heard from its last frame to its first.
    bool reversed = false;
};

enum class Listener {
    /// Cannot wait for the disk, and may jump.
    live,
    /// Waits, and goes straight on. It is read only just ahead of, so that its audio is still in the
    /// processor's cache when it is mixed.
    render
};

/// Holds each audio file once, however many clips use it, within a memory budget. Its media threads read
/// ahead of the playhead and of the loop's start, and the least recently used audio makes room.
class AudioPool {
public:
    static constexpr std::size_t defaultBudget = 1024 * limits::megabyte;

    /// Stretched audio is kept in `stretchFolder`, which is made when it is first needed.
    explicit AudioPool(std::size_t budgetBytes = defaultBudget,
                       Path stretchFolder = cacheFolder() / "stretches");
    ~AudioPool();
    AudioPool(const AudioPool&) = delete;
    AudioPool& operator=(const AudioPool&) = delete;

    /// The same source for the same file and rate, while the file is unchanged. Quick when it is open
    /// already. Throws an Error that does not name the file. A source may outlive the pool.
    std::shared_ptr<const AudioSource> open(const Path& file, int sampleRate);

    /// Likewise, for a part of the file with its speed and pitch changed. It returns at once, whatever the
    /// quality: the work is done by the media threads, and prepare() waits for it. It also throws an Error
    /// for a change too extreme to make: see Stretch.
    std::shared_ptr<const AudioSource> openStretched(const Path& file, int sampleRate, const Stretch& stretch,
                                                     StretchQuality quality);

    /// All that the timeline plays, from sources that this pool gave.
    void setCues(std::vector<AudioCue> cues, int sampleRate, Listener listener = Listener::live);
    void setLoop(std::optional<Interval<Frames>> loop);

    /// The one call that the audio thread may make.
    void setPlayhead(Frames position) noexcept;

    /// Loads what the cues play in `span` before anything else, and waits until it can be read, or for
    /// `patience`. Returns whether it can. With no patience it only asks, and starts the loading. What it
    /// loaded stays until the next call, so a seek or a render can rely on it.
    bool prepare(Interval<Frames> span, std::chrono::milliseconds patience);

    /// Files that failed while being read, each named, since the last call. They play as silence.
    Warnings takeFailures();

    std::size_t bytesHeld() const;
    /// How many of the cued `soonest` sources are still waiting for their best version. One whose best
    /// version cannot be stored keeps its preview, and does not count.
    std::size_t stretchesPending() const;

private:
    class Implementation;
    std::unique_ptr<Implementation> implementation_;
};

} // namespace stretto
