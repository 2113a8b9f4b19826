#pragma once

#include "Midi/MidiOutput.h"

namespace stretto {

/// The MIDI outputs that can be played to. Its calls may be slow, and may come from any thread but the
/// audio thread.
class MidiPortDirectory {
public:
    MidiPortDirectory() = default;
    MidiPortDirectory(const MidiPortDirectory&) = delete;
    MidiPortDirectory& operator=(const MidiPortDirectory&) = delete;
    virtual ~MidiPortDirectory() = default;

    /// Those that are there now.
    virtual std::vector<std::string> names() = 0;
    /// Takes one of names(). Throws an Error.
    virtual std::unique_ptr<MidiOutput> open(const std::string& name) = 0;
};

/// The one of `names` that is `wanted` or has it as a part, in any case. Throws an Error, listing the
/// candidates, when none or several fit.
std::string matchPortName(const std::vector<std::string>& names, std::string_view wanted);

} // namespace stretto
