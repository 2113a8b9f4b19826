#pragma once

#include "Core/MeterMap.h"
#include "Engine/LiveRoute.h"
#include "Engine/LoadedPlugin.h"
#include "Engine/Mix.h"
#include "Engine/Schedule.h"

#include <set>
#include <unordered_map>

namespace stretto {

/// Where a control's value comes from.
struct Binding {
    Control* control = nullptr;
    /// As it was when the plan was compiled.
    double value = 0;
    std::optional<Envelope> envelope{};
    /// Reads its value from any project of the same structure. Not for the audio thread.
    std::function<double(const Mix&)> read{};
};

/// What must happen before one plan can take over from another without a click.
struct Handover {
    /// Controls of the old plan to close: on what is being removed, moved or reordered.
    std::vector<Control*> closing{};
    /// How long the old plan goes on playing for that.
    int closingFrames = 0;
    /// How long the output then stays closed, while new latency delays fill.
    int silentFrames = 0;
    /// Synths of the old plan that the new one does not play.
    std::vector<const SynthNode*> leaving{};
    /// Likewise its routes.
    std::vector<const LiveRoute*> leavingRoutes{};
    /// For each synth of the new plan, its score in the old one, or null.
    std::vector<const Score*> formerScores{};
};

/// A project, flattened into lists, which the audio thread runs by its schedule.
///
/// The lists never change. The nodes that they point to (voices, filters, glides) do, and are shared with
/// the plans before and after, so that sound carries on through an edit.
struct Plan {
    Timeline timeline{};
    Shared<MeterMap> meter{};

    std::vector<SynthNode> synths{};
    std::vector<LiveRoute> routes{};
    std::vector<OpenInput*> midiInputs{};
    /// Each after all that feed it, so the master is last.
    std::vector<Strip> strips{};
    /// Closes the whole output.
    Control* outputGate = nullptr;
    std::vector<Binding> bindings{};
    Handover handover{};
    /// The strips whose outputs a render also wants on their own.
    std::vector<const Strip*> stems{};
    std::vector<LoadedPlugin> plugins{};
    Schedule schedule{};
    bool takesShortCuts = true;

    // The rest is not for the audio thread.

    /// Keeps every node alive, so the audio thread never drops the last reference to one.
    std::vector<std::shared_ptr<void>> nodes{};
    Expansion expansion{};
    /// These two leave out the copies.
    std::unordered_map<TrackId, const Strip*> stripsByTrack{};
    std::unordered_map<std::string, const EffectState*> effectsById{};
    std::vector<AudioCue> cues{};
    /// Where the last clip ends.
    Frames end{};
    /// The instances whose mute leaves out notes, as on a port, and whether each was audible.
    std::map<std::size_t, bool> mutedByNotes{};
    /// Files, sound fonts, processors and ports that it has to play without.
    Warnings missing{};
    Warnings warnings{};
    /// The names of the MIDI outputs among those, as they were asked for.
    std::set<std::string> missingPorts{};

    /// How late its output is.
    int latency() const noexcept { return strips.back().latency; }

    /// Whether a plug-in has changed its latency since, so that it takes a new plan to make up for it.
    bool hasStaleLatency() const noexcept;

    /// See Processor::longestGap(). Only for the thread that runs it.
    Seconds longestGap() const noexcept;
};

} // namespace stretto
