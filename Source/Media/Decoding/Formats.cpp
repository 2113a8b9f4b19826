#include "Media/Decoding/Formats.h"

#include "Media/Decoding/Speakers.h"

#include <array>

namespace stretto {
namespace media {
namespace {

using Examiner = EncodedAudio (*)(const InputFile&);

struct Signature {
    std::string_view start;
    /// What follows at byte 8, in a format made of chunks.
    std::string_view form;
    Examiner examine;
};

constexpr std::array signatures{
    Signature{"RIFF", "WAVE", examineWav},
    Signature{"RIFX", "WAVE", examineWav},
    Signature{"RF64", "WAVE", examineWav},
    Signature{"BW64", "WAVE", examineWav},
    Signature{"FORM", "AIFF", examineAiff},
    Signature{"FORM", "AIFC", examineAiff},
    Signature{"fLaC", "", examineFlac},
    Signature{"OggS", "", examineOgg},
    Signature{"riff\x2E\x91\xCF\x11", "", examineWithSndfile}, // Wave64
    Signature{{"caff\0\1", 6}, "", examineWithSndfile},
    Signature{{".snd\0", 5}, "", examineWithSndfile},
    // These may hold MP3 frames without being MP3 files.
    Signature{"RIFF", "", nullptr},
    Signature{"PK\3\4", "", nullptr},
    Signature{"MThd", "", nullptr},
};

InputFile afterId3Tags(InputFile file) {
    constexpr int headerSize = 10;
    for (;;) {
        const std::string header = file.bytesAt(0, headerSize);
        if (header.size() < headerSize || !header.starts_with("ID3"))
            return file;
        std::int64_t size = 0;
        for (const char sevenBits : header.substr(6))
            size = size << 7 | (sevenBits & 0x7F);
        const bool hasFooter = (header[5] & 0x10) != 0;
        file = file.part({headerSize + size + (hasFooter ? headerSize : 0), file.size()});
    }
}

struct Recognised {
    Examiner examine;
    InputFile content;
};

Recognised recognise(const InputFile& file) {
    const InputFile content = afterId3Tags(file);
    std::string head = content.bytesAt(0, 12);
    head.resize(12, '?');
    for (const Signature& signature : signatures)
        if (head.starts_with(signature.start) && head.ends_with(signature.form))
            return {signature.examine, content};
    if (const auto start = findMp3Frames(content))
        return {examineMp3, content.part({*start, content.size()})};
    return {nullptr, content};
}

} // namespace

void checkRateAndChannels(double sampleRate, std::int64_t channels) {
    constexpr int lowestRate = 100;
    constexpr int highestRate = 3'072'000;
    constexpr int mostChannels = 1024;
    if (std::isnan(sampleRate) || sampleRate < lowestRate || sampleRate > highestRate)
        throw Error("its sample rate is {} Hz, outside {} to {}", sampleRate, lowestRate, highestRate);
    if (channels < 1 || channels > mostChannels)
        throw Error("it has {} channels, outside 1 to {}", channels, mostChannels);
}

EncodedAudio examine(const InputFile& file) {
    if (file.size() == 0)
        throw Error("it is empty");
    const Recognised found = recognise(file);
    if (!found.examine)
        throw Error("it is not WAV, AIFF, FLAC, Ogg Vorbis, Opus or MP3 audio");

    EncodedAudio audio = found.examine(found.content);
    checkRateAndChannels(audio.info.sampleRate, audio.info.channels);
    if (audio.foldDown.empty())
        audio.foldDown = foldDownInWavOrder(audio.info.channels);
    if (found.examine != examineMp3 && found.content.size() < file.size())
        audio.info.warnings.emplace_back("it starts with an ID3 tag that does not belong there");
    return audio;
}

} // namespace media

bool looksLikeAudio(const Path& file) {
    try {
        return media::recognise(media::InputFile(file)).examine != nullptr;
    } catch (const Error&) {
        return false;
    }
}

} // namespace stretto
