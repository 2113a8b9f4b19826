#include "Ui/Controls/InstrumentChooser.h"

#include "Core/MidiNames.h"
#include "Dsp/GeneralMidi/GeneralMidi.h"
#include "Model/Sequences/PartChannel.h"
#include "Model/Sequences/PartSound.h"

#include <numeric>

namespace stretto::ui {
namespace {

/// Nothing for a track that is not a MIDI track. Only a port's sound can be unknown.
std::optional<PartSound> shownSound(const Session& session, const TrackId& track) {
    if (session.track(track)->type != TrackType::midi)
        return std::nullopt;
    PartSound sound = partSound(session.project(), track);
    if (!sound.program && session.track(track)->port.empty())
        sound.program = 0;
    return sound;
}

std::string selectedInstrumentText(const Session& session) {
    const std::optional<PartSound> sound = shownSound(session, session.selectedTrack());
    return sound && sound->program ? programName(*sound->program, sound->isDrums()) : "Not set";
}

std::string midiChannelText(const PartSound& sound, int channel) {
    return fmt::format("Channel {}{}", channel + 1, sound.drums[channel] ? " (drums)" : "");
}

std::string selectedChannelText(const Session& session) {
    const PartSound sound = shownSound(session, session.selectedTrack()).value_or(PartSound());
    return midiChannelText({}, sound.channel);
}

} // namespace

bool playsPrograms(const Track& track) {
    return track.type == TrackType::midi &&
           (!track.port.empty() || !track.instrument || track.instrument->type == generalMidiType.id);
}

juce::PopupMenu instrumentMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    const std::optional<PartSound> sound = shownSound(session, track);
    if (!sound)
        return menu;
    const auto addFamily = [&](std::string_view name, const std::vector<int>& programs, bool isDrums) {
        juce::PopupMenu family;
        bool holdsChoice = false;
        for (const int program : programs) {
            const bool isChosen = sound->program == program && sound->isDrums() == isDrums;
            holdsChoice = holdsChoice || isChosen;
            family.addItem(toJuce(programName(program, isDrums)), true, isChosen, [=, &session] {
                session.propose("Change Instrument", [=](const Project& project) {
                    return withPartSound(project, track, program, isDrums);
                });
            });
        }
        menu.addSubMenu(toJuce(name), family, true, nullptr, holdsChoice);
    };

    std::vector<int> programs(programsInFamily);
    for (int family = 0; family < std::ssize(instrumentFamilies); ++family) {
        std::iota(programs.begin(), programs.end(), family * programsInFamily);
        addFamily(instrumentFamilies[family], programs, false);
    }
    programs.resize(drumKits.size());
    std::ranges::transform(drumKits, programs.begin(), &DrumKit::program);
    menu.addSeparator();
    addFamily("Drum Kits", programs, true);
    return menu;
}

juce::PopupMenu midiChannelMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    const std::optional<PartSound> sound = shownSound(session, track);
    for (int channel = 0; sound && channel < midiChannels; ++channel)
        menu.addItem(toJuce(midiChannelText(*sound, channel)), true, channel == sound->channel,
                     [=, &session] {
                         session.propose("Change Channel", [=](const Project& project) {
                             return withPartChannel(project, track, channel);
                         });
                     });
    return menu;
}

InstrumentChooser::InstrumentChooser(Session& session)
    : Chooser(
          session, "Instrument", [&session] { return selectedInstrumentText(session); },
          [&session] { return instrumentMenu(session, session.selectedTrack()); }) {}

MidiChannelChooser::MidiChannelChooser(Session& session)
    : Chooser(
          session, "MIDI channel", [&session] { return selectedChannelText(session); },
          [&session] { return midiChannelMenu(session, session.selectedTrack()); }) {}

} // namespace stretto::ui
