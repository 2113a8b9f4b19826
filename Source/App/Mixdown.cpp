#include "App/Mixdown.h"

namespace stretto {
namespace {

/// -100 dB.
constexpr float deadLevel = 1e-5f;
constexpr Seconds shortestSilence{0.25};
/// A delay's feedback can ring for ever.
constexpr Seconds longestTail{120};

} // namespace

Mixdown::Mixdown(Renderer& renderer, const std::vector<Path>& files, const AudioFileSettings& format,
                 int blockFrames, Purpose purpose)
    : renderer_(renderer),
      sampleRate_(format.sampleRate),
      blockFrames_(blockFrames),
      firstOutput_(purpose == Purpose::mix ? 0 : 1),
      awaitsSound_(purpose == Purpose::parts) {
    for (const Path& file : files)
        writers_.emplace_back(file, format);
}

bool Mixdown::capture(Interval<Frames> span, const Progress& progress) {
    if (!renderer_.start(span.start, [&] { return !progress || progress(0); }))
        return false;
    const Frames length = span.length();
    Blocks blocks = makeBlocks();
    for (Frames done; done < length; done += Frames{blockFrames_}) {
        const auto frames = static_cast<int>(std::min(length - done, Frames{blockFrames_}).value);
        if (!render(blocks, frames, progress,
                    static_cast<double>(done.value) / static_cast<double>(length.value)))
            return false;
        write(blocks, frames);
    }
    return true;
}

// Silence is held back until more sound follows it.
bool Mixdown::captureTail(const Progress& progress, Warnings& warnings) {
    const Frames longestSilence = toFrames(shortestSilence + renderer_.longestGap(), sampleRate_);
    const Frames limit = toFrames(longestTail, sampleRate_);
    std::deque<Blocks> held;
    Frames written;
    Frames heardUntil;
    for (Frames at; at < std::min(heardUntil + longestSilence, limit); at += Frames{1}) {
        const auto frame = static_cast<int>(at.value % blockFrames_);
        if (frame == 0) {
            for (; written + Frames{blockFrames_} <= heardUntil; written += Frames{blockFrames_}) {
                write(held.front(), blockFrames_);
                held.pop_front();
            }
            if (!render(held.emplace_back(makeBlocks()), blockFrames_, progress, 1))
                return false;
        }
        if (loudestAt(held.back(), frame) > deadLevel)
            heardUntil = at + Frames{1};
    }
    for (; written < heardUntil; written += Frames{blockFrames_}, held.pop_front())
        write(held.front(), static_cast<int>(std::min(heardUntil - written, Frames{blockFrames_}).value));
    if (heardUntil + longestSilence > limit)
        warnings.push_back(
            fmt::format("the tail was still sounding after {} s, and was cut", longestTail.value));
    return true;
}

std::vector<AudioLevels> Mixdown::finish() {
    std::vector<AudioLevels> levels(writers_.size());
    for (std::size_t index = writers_.size(); index-- > 0;)
        levels[index] = writers_[index].finish();
    return levels;
}

Mixdown::Blocks Mixdown::makeBlocks() const {
    Blocks blocks(firstOutput_ + writers_.size(), AudioBuffer(blockFrames_));
    return blocks;
}

bool Mixdown::render(Blocks& blocks, int frames, const Progress& progress, double done) {
    views_.clear();
    for (AudioBuffer& buffer : blocks)
        views_.push_back(buffer.first(frames));
    const Renderer::Patience isWanted = [&] { return !progress || progress(done); };
    return isWanted() && renderer_.render(views_, isWanted);
}

void Mixdown::write(Blocks& blocks, int frames) {
    for (int frame = 0; awaitsSound_ && frame < frames; ++frame)
        awaitsSound_ = loudestAt(blocks, frame) == 0;
    if (awaitsSound_) {
        leftOut_ += Frames{frames};
        return;
    }
    for (std::size_t index = 0; index < writers_.size(); ++index)
        writers_[index].write(blocks[firstOutput_ + index].first(frames));
}

float Mixdown::loudestAt(Blocks& blocks, int frame) const {
    float loudest = 0;
    for (AudioBuffer& output : firstOutput_ == 0 ? std::span(blocks).first(1) : std::span(blocks).subspan(1))
        for (const float* channel : output.block().channels())
            loudest = std::max(loudest, std::abs(channel[frame]));
    return loudest;
}

} // namespace stretto
