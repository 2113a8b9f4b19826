#pragma once

#include "Midi/MidiOutput.h"
#include "Midi/PortOptions.h"

#include <mutex>

namespace stretto {

class HeldKeys;
class MidiInput;

/// An output of our own, which other programs connect to.
inline constexpr std::string_view virtualPortName = "Virtual output";

/// The MIDI ports of a machine. Its calls may be slow, and may come from any thread but the audio thread.
class MidiPortDirectory {
public:
    MidiPortDirectory() = default;
    MidiPortDirectory(const MidiPortDirectory&) = delete;
    MidiPortDirectory& operator=(const MidiPortDirectory&) = delete;
    virtual ~MidiPortDirectory() = default;

    /// The outputs that are there now.
    virtual std::vector<std::string> names() = 0;
    /// Takes one of names(). Throws an Error.
    virtual std::unique_ptr<MidiOutput> open(const std::string& name, const PortOptions& options) = 0;

    /// Likewise for inputs. By default there are none.
    virtual std::vector<std::string> inputNames() { return {}; }
    virtual std::shared_ptr<MidiInput> openInput(const std::string& name, const PortOptions& options);

    /// Whether an input or an output is a JACK server's, and so has a choice of back ends.
    virtual bool isJackPort(const std::string&) { return false; }
    /// Those of the inputs that a track listens to when it names none.
    virtual std::vector<std::string> usualInputNames() { return inputNames(); }

    /// What the synth behind an output may be holding. It lasts from one opening of the port to the next.
    std::shared_ptr<HeldKeys> keysOwedTo(const std::string& name);

private:
    std::mutex mutex_;
    std::map<std::string, std::shared_ptr<HeldKeys>> keysOwed_;
};

/// The one of `names` that is `wanted` or has it as a part, in any case. The virtual port fits only where no
/// other does. Throws an Error, listing the candidates, when none or several fit.
std::string matchPortName(const std::vector<std::string>& names, std::string_view wanted);
/// Likewise, with nothing in the place of an Error.
std::optional<std::string> findPortName(const std::vector<std::string>& names, std::string_view wanted);

} // namespace stretto
