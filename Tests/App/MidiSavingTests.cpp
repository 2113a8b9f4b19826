#include "App/MidiSaving.h"
#include "Engine/Compiler.h"
#include "Formats/MidiFile/MidiFileReader.h"
#include "Support/Property.h"
#include "Support/RecordingPorts.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"

#include <set>

namespace stretto::test {
namespace {

/// Every key that goes down or up, by frame, and for one that goes down the state of its channel.
struct KeyLog final : MidiSink {
    // NOLINTNEXTLINE(bugprone-exception-escape): this sink is never on the audio thread
    void send(int frame, const MidiView& message) noexcept override {
        synth.hear(message.bytes());
        const ModelSynth::Channel& channel = synth.channels[message.channel()];
        if (message.isNoteOff())
            keys.insert(fmt::format("{}: {}", frame, toHex(message.bytes())));
        else if (message.isNoteOn())
            keys.insert(fmt::format("{}: {}, program {}, bend {}, volume {}, pedal {}", frame,
                                    toHex(message.bytes()), channel.program, channel.bend,
                                    channel.controllers[7], channel.controllers[64]));
    }

    ModelSynth synth;
    std::multiset<std::string> keys;
};

std::multiset<std::string> keysFromEngine(const Project& project) {
    AudioPool pool;
    RecordingPorts ports;
    Compiler compiler(pool, {.ports = &ports});
    const std::unique_ptr<Plan> plan = compiler.compile(project);
    KeyLog log;
    for (const SynthNode& synth : plan->synths) {
        MidiPlayer player;
        player.start(*synth.score, {plan->timeline, Frames{0}}, Chase::everything, log);
        player.play(*synth.score, plan->timeline, {Frames{0}, Frames{1 << 30}}, log);
    }
    return log.keys;
}

std::multiset<std::string> keysFromFile(const Path& path) {
    const MidiFile file = readMidiFile(readFile(path));
    KeyLog log;
    for (const MidiFileEvent& event : file.tracks.at(0).events)
        if (!event.isMeta())
            log.send(static_cast<int>(event.tick * framesInBeat / file.division), file.message(event));
    return log.keys;
}

int anyBelow(int end) {
    return *rc::gen::resize(100, rc::gen::inRange(0, end));
}

double anyQuarters(int most) {
    return anyBelow(most + 1) / 4.0;
}

Track anyPortTrack(int channel) {
    std::vector<Note> notes;
    for (int count = anyBelow(5); count > 0; --count)
        notes.push_back(noteAt(anyQuarters(16), 0.25 + anyQuarters(6), 100 + anyBelow(28), channel));
    std::vector<SequenceEvent> events;
    for (int count = anyBelow(5); count > 0; --count) {
        const int value = 127 * anyBelow(2);
        const std::array messages{MidiView(MidiKind::program, channel, anyBelow(128)),
                                  MidiView::pitchBend(channel, value),
                                  MidiView::controller(channel, cc::volume, value),
                                  MidiView::controller(channel, cc::sustain, value)};
        events.push_back({Beats{anyQuarters(16)}, MidiMessage(messages.at(anyBelow(4)))});
    }
    Track track = portTrack("", "piano", notes, events);
    auto& clip = std::get<MidiClip>(track.clips[0].content);
    clip.offset = Beats{anyQuarters(4)};
    clip.length = Beats{1 + anyQuarters(16)};
    track.clips[0].start = Beats{anyQuarters(4)};
    track.mute = anyBelow(8) == 0;
    return track;
}

Project anyPortSong() {
    const auto anySpeed = [] { return std::exp2(anyBelow(3) - 1); };
    const auto anyTransform = [&] {
        return Transform{Beats{anyQuarters(8) - 1}, anySpeed(), anyBelow(9) - 4.0};
    };
    Track theme = group("theme", {anyPortTrack(0), group("", {anyPortTrack(drumChannel)}, anyTransform())},
                        anyTransform());
    theme.mute = true;
    const MetatrackClip clip{.metatrack = "theme",
                             .offset = Beats{anyQuarters(8)},
                             .length = Beats{1 + anyQuarters(32)},
                             .shape = {.speed = anySpeed(), .pitch = anyBelow(13) - 6.0}};
    const Track host{.clips = {{Beats{anyQuarters(8)}, clip}}};
    return songOf({theme, group("", {host, anyPortTrack(1)}, anyTransform())});
}

} // namespace

TEST_CASE("A saved MIDI file plays the same keys with the same sounds as the engine sends to a port") {
    const TemporaryFolder folder;
    std::size_t keysCompared = 0;
    checkProperty([&] {
        const Project project = anyPortSong();
        saveMidiFile(project, folder / "song.mid", 0);
        const std::multiset<std::string> keys = keysFromEngine(project);
        RC_ASSERT(keysFromFile(folder / "song.mid") == keys);
        keysCompared += keys.size();
    });
    CHECK(keysCompared > 500);
}

TEST_CASE("A MIDI file that cannot be made leaves the old one and names itself") {
    const TemporaryFolder folder;
    const Path file = folder.write("song.mid", "precious");
    CHECK_THROWS_WITH(saveMidiFile(songOf({midiTrack("", {noteAt(1e15, 1, 60)})}), file, 1),
                      file.string() + ": the song is too long for a MIDI file");
    CHECK(readText(file) == "precious");
    CHECK(folder.names() == std::vector<std::string>{"song.mid"});
}

} // namespace stretto::test
