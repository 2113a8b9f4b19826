#include "Model/Edits.h"
#include "ProjectText.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

/// Draws valid projects from the running property's generator.
namespace draw {

int integer(int min, int max) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(min, max + 1));
}

bool flag() {
    return integer(0, 1) == 1;
}

std::uint8_t byte(int min, int max) {
    return static_cast<std::uint8_t>(integer(min, max));
}

/// Often the default, and otherwise a number that needs all its digits.
double number(double min, double max, double usual = 0) {
    return flag() ? usual : min + (max - min) * integer(0, 999'982) / 999'983;
}

Beats beats(double min = -100) {
    return Beats{number(min, 1e6)};
}

template <typename Make>
auto several(const Make& make) {
    std::vector<decltype(make())> items;
    for (int count = integer(0, 3); count > 0; --count)
        items.push_back(make());
    return items;
}

template <typename Make>
auto maybe(const Make& make) {
    return flag() ? std::optional(make()) : std::nullopt;
}

std::string text() {
    const std::vector<std::string> pieces{"a", "\"", "\\", "\r\n", {'\0'}, "\x1F",
                                          "é", "歌", "🎹", "//",   "%41",  " "};
    std::string joined;
    for (const std::string& piece : several([&] { return *rc::gen::elementOf(pieces); }))
        joined += piece;
    return joined;
}

UnknownKeys unknown() {
    return flag() ? UnknownKeys{} : UnknownKeys{{"x" + text(), R"({"a":[1,null,"b"]})"}};
}

Path file() {
    return Path(*rc::gen::element("/music/song/", "/music/", "/usr/") + text() + ".wav").lexically_normal();
}

ClipShape shape() {
    return {number(-200, 60), Seconds{number(0, 9)}, Seconds{number(0, 9)}, number(0.0625, 16, 1),
            number(-127, 127)};
}

SequenceEvent event() {
    const Bytes sysex{sysexStart, byte(0, 127), sysexEnd};
    return {beats(), MidiMessage(flag() ? MidiView(sysex)
                                        : MidiView::pitchBend(integer(0, 15), integer(-8192, 8191)))};
}

MetaEvent metaEvent() {
    return flag() ? MetaEvent{beats(), byte(1, 15), text()}
                  : MetaEvent{beats(), byte(16, 127), text() + "\xFF"};
}

Clip midiClip() {
    MidiSequence sequence{several([] {
                              return Note{beats(),      beats(0),    byte(0, 127),
                                          byte(1, 127), byte(0, 15), byte(63, 65)};
                          }),
                          several(event), several([] { return Lyric{beats(), text()}; }), several(metaEvent)};
    sequence.sort();
    return {beats(), MidiClip{beats(0), beats(), sequence, maybe([] { return Shared(text()); })}, text(),
            flag(), unknown()};
}

Clip audioTrackClip() {
    if (flag())
        return {beats(), MetatrackClip{"source", beats(), maybe([] { return beats(0); }), shape(), maybe([] {
                                           return Beats{number(1e5, 1e6, 1e5)};
                                       })},
                text(), flag(), unknown()};
    const auto duration = maybe([] { return Seconds{number(0, 9)}; });
    return {beats(), AudioClip{file(), Seconds{number(-9, 9)}, duration, flag(), shape(), maybe([] {
                                   return number(1, 999, 120);
                               })},
            text(), flag(), unknown()};
}

ProcessorSettings processor() {
    if (flag())
        return {
            .type = "synth", .bypass = flag(), .params = {{"waveform", "saw"}, {"sustain", number(0, 1)}}};
    if (flag())
        return {.type = "plugin",
                .params = {{"p" + text(), number(-1e9, 1e9)}},
                .plugin = PluginSettings{text(), text(), text(), text(), flag()}};
    return {"", "y" + text(), flag(),   {{"p" + text(), text()}}, flag() ? file() : Path(),
            {}, unknown(),    unknown()};
}

AutomationLane lane() {
    auto points =
        several([] { return AutomationPoint{beats(), number(-1, 1), static_cast<Curve>(integer(0, 3))}; });
    std::ranges::stable_sort(points, {}, &AutomationPoint::beat);
    return {flag() ? "pan" : "volumeDb", points, unknown()};
}

Track mixed(Track track) {
    track.volumeDb = number(-200, 60);
    track.pan = number(-1, 1);
    track.mute = flag();
    track.effects = several(processor);
    track.automation = several(lane);
    track.unknown = unknown();
    return track;
}

TrackInput input() {
    return {flag(), flag(), flag() ? 0 : integer(0, 1023), flag(), text(), unknown()};
}

MidiOrigin origin() {
    return {integer(0, 2), integer(-0x8000, 0x7FFF), integer(0, 0xFFFF), unknown()};
}

Freeze freeze() {
    Freeze frozen{Seconds{number(-9, 9)}, file(), {}, unknown()};
    if (flag())
        frozen.sends["bus"] = file();
    return frozen;
}

Region region() {
    return {{beats(), beats()}, flag(), unknown()};
}

std::vector<Marker> markers() {
    auto drawn = several([] { return Marker{beats(), text(), unknown()}; });
    std::ranges::stable_sort(drawn, {}, &Marker::beat);
    return drawn;
}

Shared<Track> anyTrack() {
    Track track = mixed(
        {.type = static_cast<TrackType>(integer(0, 3)), .name = text(), .colour = text(), .solo = flag()});
    track.sends = several([] { return Send{"bus", number(-200, 60), flag(), unknown()}; });
    if (track.type == TrackType::audio) {
        track.clips = several(audioTrackClip);
        track.input = input();
    } else if (track.type == TrackType::midi) {
        track.clips = several(midiClip);
        track.input = input();
        track.instrument = maybe(processor);
        track.port = text();
        track.device = text();
    } else if (track.type == TrackType::metatrack) {
        track.children = several(anyTrack);
        track.transform = {beats(), number(0.0625, 16, 1), number(-127, 127)};
        track.collapsed = flag();
        track.midiFile = maybe(origin);
    }
    if (track.type != TrackType::bus)
        track.frozen = maybe(freeze);
    return track;
}

Project project() {
    Track master = mixed(*Project{}.master);
    master.children = several(anyTrack);
    master.children.emplace_back(Track{.id = "bus", .type = TrackType::bus});
    master.children.emplace_back(Track{.id = "source", .type = TrackType::metatrack});
    return withIds(
        {.name = text(),
         .sampleRate = flag() ? 48'000 : integer(8'000, 384'000),
         .tempo = TempoMap(several([] { return TempoChange{beats(), number(1, 999, 120)}; })),
         .meter = MeterMap(several([] { return MeterChange{beats(), integer(1, 255), 1 << integer(0, 7)}; })),
         .loop = region(),
         .punch = region(),
         .markers = markers(),
         .master = master,
         .created = text(),
         .modified = text(),
         .unknown = unknown()});
}

} // namespace draw
} // namespace

TEST_CASE("Saving any project and loading it gives the same project") {
    checkProperty([] {
        const Project project = draw::project();
        const std::string saved = writeProject(project, songFolder);
        RC_LOG(saved);
        RC_ASSERT(ProjectText(saved).project == project);
    });
}

} // namespace stretto::test
