#include "Support/WavFiles.h"

#include <sndfile.hh>

#include <array>

namespace stretto::test {

Path writeWav(const Path& file, const Stereo& audio, int sampleRate) {
    Samples interleaved;
    for (std::size_t frame = 0; frame < audio.left.size(); ++frame)
        interleaved.insert(interleaved.end(), {audio.left[frame], audio.right[frame]});
    SndfileHandle wav(file.c_str(), SFM_WRITE, SF_FORMAT_WAV | SF_FORMAT_FLOAT, 2, sampleRate);
    if (wav.write(interleaved.data(), std::ssize(interleaved)) != std::ssize(interleaved))
        throw std::runtime_error("cannot write " + file.string());
    return file;
}

StereoFile readStereoFile(const Path& file) {
    SndfileHandle sound(file.c_str());
    if (sound.channels() != 2)
        throw std::runtime_error("not a stereo file: " + file.string());
    StereoFile read{{}, sound.samplerate(), sound.format()};
    std::array<float, 8192> samples{};
    while (const sf_count_t count = sound.read(samples.data(), samples.size())) {
        for (sf_count_t index = 0; index < count; index += 2) {
            read.audio.left.push_back(samples[index]);
            read.audio.right.push_back(samples[index + 1]);
        }
    }
    return read;
}

} // namespace stretto::test
