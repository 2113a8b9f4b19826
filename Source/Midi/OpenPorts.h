#pragma once

#include "Midi/MidiClock.h"
#include "Midi/MidiInput.h"
#include "Midi/MidiPlayer.h"
#include "Midi/MidiPortDirectory.h"
#include "Midi/PacedPort.h"
#include "Midi/TimeCode.h"

#include <set>

namespace stretto {

/// A copy of a port's messages for a monitor. What it has no room for is lost.
struct Traffic : MessageQueue {
    Traffic() : MessageQueue(4096) {}
};

/// An output, with what the synth behind it has been told. The audio thread works it.
struct OpenOutput {
    OpenOutput(std::string name, std::unique_ptr<MidiOutput> output, std::shared_ptr<HeldKeys> owed,
               int sampleRate)
        : sender(std::move(name), std::move(output), std::move(owed)), paced(sender, sampleRate) {}

    PortSender sender;
    PacedPort paced;
    MidiPlayer player;
    MidiClock clock;
    TimeCode timeCode;
    Traffic traffic;
};

struct OpenInput {
    std::string name;
    std::shared_ptr<MidiInput> port;
    Traffic traffic{};
};

/// Keeps ports open from plan to plan, and from song to song, while any plan uses them. It also remembers
/// what the last plan wanted, to tell when one has gone or come. One thread at a time may use it.
class OpenPorts {
public:
    /// The directory must outlive it.
    OpenPorts(MidiPortDirectory& directory, int sampleRate)
        : directory_(directory), sampleRate_(sampleRate) {}

    /// Forgets what was wanted, and lists the ports again when they are next needed.
    void beginPlan();

    /// `wanted` is matched as by matchPortName(), and from then on means that port, so that no other takes
    /// its place while it is away. These
    /// throw an Error.
    std::shared_ptr<OpenOutput> output(const std::string& wanted, const OptionsByPort& options);
    std::shared_ptr<OpenInput> input(const std::string& wanted, const OptionsByPort& options);
    /// The inputs that a track listens to when it names none.
    std::vector<std::string> everyInput();

    /// Whether the plan wants any port at all, there or not.
    bool areWanted() const { return outputs_.listed || inputs_.listed; }
    /// Whether a new plan would get other ports than the last one did. It may be slow.
    bool haveChanged();

private:
    template <typename Port>
    struct Side {
        struct Entry {
            std::weak_ptr<Port> port{};
            bool usesRtMidi = false;
        };

        /// What there was when the plan first asked.
        std::optional<std::vector<std::string>> listed;
        std::map<std::string, std::string> nameByWanted;
        std::map<std::string, Entry> byName;
        /// Those that the plan has.
        std::set<std::string> inUse;
        /// Those that it wanted, and that are listed but did not open.
        OptionsByPort refusing;

        std::string resolve(const std::string& wanted);
    };

    const std::vector<std::string>& listedInputs();
    void noteLostOutputs();

    MidiPortDirectory& directory_;
    int sampleRate_;
    Side<OpenOutput> outputs_;
    Side<OpenInput> inputs_;
};

} // namespace stretto
