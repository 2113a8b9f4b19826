#pragma once

#include "Core/Error.h"
#include "Core/Files.h"
#include "Core/Time.h"

#include <map>

// These may be slow. They tell a file by its content, and throw an Error that does not name it.

namespace stretto {

struct AudioFileInfo {
    int sampleRate = 0;
    int channels = 0;
    /// Those that can really be decoded, whatever the header claims.
    Frames frames{};
    Warnings warnings{};

    Seconds length() const { return toSeconds(frames, sampleRate); }
};

/// Whether the file begins like audio in a format that we read, even if it is damaged further on.
bool looksLikeAudio(const Path& file);

/// Decodes only as much as it takes to be sure of the length.
AudioFileInfo probeAudioFile(const Path& file);

/// Probes each file once. It throws nothing.
class ProbedFiles {
public:
    /// Nothing for one that cannot be read, here and in the next.
    const std::optional<AudioFileInfo>& infoOf(const Path& file);
    std::optional<Seconds> lengthOf(const Path& file);

private:
    std::map<Path, std::optional<AudioFileInfo>> known_;
};

struct AudioFileScan {
    AudioFileInfo info{};
    /// Linear, unclipped, over all of its channels.
    float peak = 0;
};

/// Decodes the whole file.
AudioFileScan scanAudioFile(const Path& file);

} // namespace stretto
