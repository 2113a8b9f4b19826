#pragma once

#include "Core/Bytes.h"

#include <algorithm>
#include <array>
#include <map>

namespace stretto::test {

/// A stubborn hardware synth, written apart from the code under test. It ignores all-notes-off, and
/// needs a note-off for every note-on.
class ModelSynth {
public:
    struct Channel {
        std::array<int, 128> controllers = defaultControllers();
        int program = 0;
        int bankOfProgram = 0;
        int bend = 0x2000;
        int pressure = 0;
        int bendRange = 2;

        bool operator==(const Channel&) const = default;
    };

    std::array<Channel, 16> channels{};
    /// How many times each channel and key is sounding.
    std::map<std::pair<int, int>, int> sounding;
    int strayNoteOffs = 0;

    void hear(ByteView bytes) {
        const int number = bytes[0] & 0x0F;
        Channel& channel = channels[number];
        switch (bytes[0] >> 4) {
        case 0x8:
        case 0x9:
            hearKey({number, bytes[1]}, bytes[0] >= 0x90 && bytes[2] > 0);
            break;
        case 0xB:
            if (bytes[1] != 6 && bytes[1] != 38)
                channel.controllers[bytes[1]] = bytes[2];
            else if (bytes[1] == 6 && channel.controllers[100] == 0 && channel.controllers[101] == 0)
                channel.bendRange = bytes[2];
            break;
        case 0xC:
            channel.program = bytes[1];
            channel.bankOfProgram = channel.controllers[0];
            break;
        case 0xD:
            channel.pressure = bytes[1];
            break;
        case 0xE:
            channel.bend = bytes[1] | bytes[2] << 7;
            break;
        default:
            if (toHex(bytes) == "F0 7E 7F 09 01 F7")
                channels = {};
        }
    }

    bool isSilent() const {
        return sounding.empty() && std::ranges::none_of(channels, [](const Channel& channel) {
                   return channel.controllers[64] >= 64 || channel.controllers[66] >= 64;
               });
    }

private:
    static constexpr std::array<int, 128> defaultControllers() {
        std::array<int, 128> values{};
        values[7] = 100;
        values[10] = 64;
        values[11] = values[100] = values[101] = 127;
        return values;
    }

    void hearKey(std::pair<int, int> key, bool isDown) {
        if (isDown)
            ++sounding[key];
        else if (!sounding.contains(key))
            ++strayNoteOffs;
        else if (--sounding[key] == 0)
            sounding.erase(key);
    }
};

} // namespace stretto::test
