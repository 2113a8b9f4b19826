#pragma once

#include "Media/Pool/FileSource.h"
#include "Media/Stretch.h"

namespace stretto::media {

/// A Stretch that is known to be possible, and the audio that it is made from.
class StretchRecipe {
public:
    /// Throws an Error if it is not.
    StretchRecipe(std::shared_ptr<FileSource> original, Stretch stretch);

    FileSource& original() const { return *original_; }
    const Stretch& stretch() const { return stretch_; }
    unsigned channels() const { return original_->isMono() ? 1 : 2; }
    Frames length() const { return stretch_.anchors.back().output; }
    /// On average.
    double speed() const {
        return static_cast<double>(stretch_.part.length().value) / static_cast<double>(length().value);
    }
    /// What every frequency is multiplied by.
    double pitch() const { return std::exp2(stretch_.semitones / 12); }

    /// The frame at which a frame of the part is heard, and the reverse. Beyond the ends, the overall speed
    /// holds.
    double outputAt(double input) const;
    double inputAt(double output) const;

private:
    std::shared_ptr<FileSource> original_;
    Stretch stretch_;
};

} // namespace stretto::media
