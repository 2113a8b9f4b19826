#pragma once

#include "App/Export.h"
#include "Engine/Renderer.h"

#include <deque>

namespace stretto {

/// The mix and its stems, on their way from a renderer to their files.
class Mixdown {
public:
    enum class Purpose {
        /// The first file is the mix, and the rest are its stems.
        mix,
        /// The files are only the stems. They leave out the silence that all begin with, and end when all
        /// have died.
        parts
    };

    Mixdown(Renderer& renderer, const std::vector<Path>& files, const AudioFileSettings& format,
            int blockFrames, Purpose purpose = Purpose::mix);

    /// Returns false when cancelled, as does captureTail().
    bool capture(Interval<Frames> span, const Progress& progress);
    /// Goes on to the last frame that can be heard.
    bool captureTail(const Progress& progress, Warnings& warnings);

    Frames silenceLeftOut() const { return leftOut_; }

    /// The levels of each file. The first appears last, once all else has gone well.
    std::vector<AudioLevels> finish();

private:
    /// A block of the mix, and one for each stem.
    using Blocks = std::vector<AudioBuffer>;

    Blocks makeBlocks() const;
    bool render(Blocks& blocks, int frames, const Progress& progress, double done);
    void write(Blocks& blocks, int frames);
    /// Among the outputs that decide where the files begin and end.
    float loudestAt(Blocks& blocks, int frame) const;

    Renderer& renderer_;
    int sampleRate_;
    int blockFrames_;
    /// The output that the first file takes.
    std::size_t firstOutput_;
    bool awaitsSound_;
    Frames leftOut_;
    std::deque<AudioFileWriter> writers_;
    std::vector<AudioBlock> views_;
};

} // namespace stretto
