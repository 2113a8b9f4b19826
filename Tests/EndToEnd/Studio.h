#pragma once

#include "Support/Process.h"

namespace stretto::test {

/// A user's machine: a folder of files, and the real program with settings of its own. It has no
/// display, JACK server or sound card, whatever the machine that runs the tests has.
class Studio {
public:
    Studio();

    TemporaryFolder folder;
    Environment environment;

    Process start(Arguments arguments) const;
    Outcome run(Arguments arguments) const { return start(std::move(arguments)).wait(); }

    /// Format 0, at 96 ticks to a beat and 120 bpm. `events` is the track in hex, without its end.
    Path writeMidiFile(const Path& name, std::string_view events) const;

    /// The snapshots that wait to be recovered.
    std::vector<Path> snapshots() const;
};

} // namespace stretto::test
