#include "Core/Base64.h"
#include "Imported.h"
#include "Support/Sequences.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

ImportedXml importedSample(const Path& name) {
    return ImportedXml(readText(sourceFile("Tests/Samples/dawproject" / name)));
}

constexpr std::string_view tenSecondFile =
    R"(<Audio channels="2" sampleRate="48000" duration="10"><File path="a.wav"/></Audio>)";

} // namespace

TEST_CASE("A DAWproject's groups and faders and sends become ours") {
    const ImportedXml song = importedSample("groups-and-loops.xml");
    CHECK(song.said().empty());
    CHECK(song.project.tempo->changes().front().bpm == 100);
    CHECK(song.project.meter->changes().front() == MeterChange{Beats{0}, 6, 8});
    CHECK(song.project.markers == std::vector<Marker>{{Beats{12}, "Chorus & out"}});
    CHECK(song.project.sampleRate == 44'100);
    CHECK(song.project.master->volumeDb == Approx(6.0206));
    REQUIRE(song.project.tracks().size() == 2);

    const Track& band = song.track("Band");
    CHECK(band.colour == "#336699");
    CHECK(band.volumeDb == Approx(-6.0206));
    CHECK(band.children.size() == 2);
    const Track& keys = song.track("Keys");
    CHECK(keys.solo);
    CHECK(keys.pan == -0.5);
    CHECK(keys.sends == std::vector<Send>{{song.track("Hall").id, -20, true}});
    CHECK(song.track("Hall").type == TrackType::bus);
    CHECK(song.track("Hall").sends.empty());
    CHECK(song.track("Loop").mute);
}

TEST_CASE("Each pass of a looped clip of notes is a clip and all share their notes") {
    const ImportedXml song = importedSample("groups-and-loops.xml");
    const std::vector<Clip>& clips = song.track("Keys").clips;
    REQUIRE(clips.size() == 3);
    const auto placeOf = [&](std::size_t index) {
        const MidiClip& midi = *clips[index].midi();
        return std::array{clips[index].start.value, midi.offset.value, midi.length.value};
    };
    CHECK(placeOf(0) == std::array{4.0, 1.0, 3.0});
    CHECK(placeOf(1) == std::array{7.0, 0.0, 3.0});
    CHECK(placeOf(2) == std::array{16.0, 0.0, 2.0});
    CHECK(clips[2].mute);
    CHECK(clips[2].midi()->sequence.get() == clips[0].midi()->sequence.get());
    const MidiSequence& sequence = *clips[0].midi()->sequence;
    CHECK(sequence.notes ==
          std::vector{noteAt(0, 1, 60, 2, 127), Note{Beats{2}, Beats{0.5}, 67, 100, 2, 32}});
    CHECK(sequence.events == std::vector{eventAt(0, "E2 00 40"), eventAt(3, "E2 7F 7F")});
}

TEST_CASE("Warped audio inside a looped clip keeps to the beats") {
    const ImportedXml song = importedSample("groups-and-loops.xml");
    // Eight beats in six seconds are 80 bpm, and a beat of the song lasts 0.6 s.
    const AudioClip first{
        "/audio/drums.wav", Seconds{1.5}, Seconds{3}, false, {-20, Seconds{0.3}, {}, 1, -3}, 80};
    AudioClip second = first;
    second.duration = Seconds{1.5};
    second.shape = {-20, {}, Seconds{0.6}, 1, -3};
    CHECK(song.track("Loop").clips ==
          std::vector<Clip>{{Beats{8}, first, "Drums"}, {Beats{12}, second, "Drums"}});
}

TEST_CASE("An arrangement in seconds is laid on the beats of its own tempo lane") {
    const ImportedXml song = importedSample("seconds-and-channels.xml");
    CHECK(*song.project.tempo == TempoMap({{Beats{0}, 60}, {Beats{4}, 120}}));
    CHECK(*song.project.meter == MeterMap({{Beats{8}, 3, 4}}));
    CHECK(song.project.markers == std::vector<Marker>{{Beats{6}, "Verse"}});
    // The crossfade starts it a quarter of a second sooner.
    CHECK(
        song.track("Lead").clips ==
        std::vector<Clip>{
            {Beats{2.75},
             AudioClip{"/audio/take.wav", Seconds{1.25}, Seconds{2.25}, false, {.fadeIn = Seconds{0.25}}}}});
    const Clip& notes = song.track("Choir").clips.at(0);
    CHECK(notes.start == Beats{3});
    CHECK(notes.midi()->offset == Beats{3});
    CHECK(notes.midi()->length == Beats{5});
    CHECK(notes.midi()->sequence->notes == std::vector{noteAt(3.5, 1.5, 55, 0, 64)});
}

TEST_CASE("Tracks go where their channels lead") {
    const ImportedXml song = importedSample("seconds-and-channels.xml");
    CHECK(song.project.master->volumeDb == Approx(-20));
    CHECK(song.track("Voices").colour == "#929395");
    CHECK(findParent(song.project, song.track("Lead").id)->name == "Voices");
    CHECK(song.track("Lead").volumeDb == -6);
    CHECK(song.track("Lead").pan == -0.5);
    CHECK(findParent(song.project, song.track("Choir").id)->name == "Stem");
    CHECK(findParent(song.project, song.track("Choir").sends.at(0).bus)->name == "Stem");
    CHECK(song.said() == R"(tracks have left their folders for the groups that they play into (in "Choir"))");
}

TEST_CASE("A master track inside a folder is that folder's fader") {
    const ImportedXml song(
        R"(<Project><Structure><Track name="Solo"/><Track name="Drums" contentType="tracks">
        <Track name="Drums Master"><Channel role="master"><Volume unit="decibel" value="-3"/></Channel></Track>
        <Track name="Kick"><Channel/></Track></Track></Structure></Project>)");
    CHECK(song.project.master->volumeDb == 0);
    CHECK(song.track("Drums").volumeDb == -3);
    CHECK(song.track("Drums").children.size() == 1);
}

TEST_CASE("Audio in seconds on a timeline of beats lasts from playStart to playStop") {
    const ImportedXml song(oneTrackXml(fmt::format(
        R"(<Clips><Clip time="2" contentTimeUnit="seconds" playStart="1" playStop="4" fadeTimeUnit="beats"
                        fadeOutTime="1">{}</Clip>
                  <Clip time="9" duration="1"><Notes/></Clip></Clips>)",
        tenSecondFile)));
    // A track of both kinds is a metatrack around one of each.
    const Tracks& parts = song.track("T").children;
    REQUIRE(parts.size() == 2);
    CHECK(parts[0]->type == TrackType::midi);
    CHECK(
        parts[1]->clips ==
        std::vector<Clip>{
            {Beats{2}, AudioClip{"/audio/a.wav", Seconds{1}, Seconds{3}, false, {.fadeOut = Seconds{0.5}}}}});
}

TEST_CASE("Warp markers split a clip only where its speed changes") {
    const ImportedXml song(oneTrackXml(fmt::format(
        R"(<Clips><Clip time="0" duration="8"><Warps timeUnit="beats" contentTimeUnit="seconds">{}
            <Warp time="0" contentTime="0"/><Warp time="2" contentTime="1.0004"/>
            <Warp time="4" contentTime="2"/><Warp time="6" contentTime="4"/></Warps></Clip></Clips>)",
        tenSecondFile)));
    CHECK(song.track("T").clips ==
          std::vector<Clip>{{Beats{0}, AudioClip{"/audio/a.wav", Seconds{0}, Seconds{2}, false, {}, 120}},
                            {Beats{4}, AudioClip{"/audio/a.wav", Seconds{2}, Seconds{4}, false, {}, 60}}});
    CHECK_THAT(song.said(), Catch::Contains("split at the warp markers"));
}

TEST_CASE("A tempo ramp takes as long as it did") {
    const std::string unit = GENERATE("beats", "seconds");
    const ImportedXml song(oneTrackXml("", "",
                                       fmt::format(R"(<TempoAutomation timeUnit="{}" unit="bpm">
        <Target parameter="tempo"/><RealPoint time="0" value="60" interpolation="linear"/>
        <RealPoint time="8" value="120"/></TempoAutomation>)",
                                                   unit)));
    const TempoChange last = song.project.tempo->changes().back();
    CHECK(last.bpm == 120);
    CHECK(last.beat.value == Approx(unit == "beats" ? 8 : 12));
    // Over beats it is the integral of 60 / (60 + 7.5 b).
    CHECK(song.project.tempo->secondsAt(last.beat).value == Approx(unit == "beats" ? 8 * std::log(2) : 8));
    CHECK_THAT(song.said(), Catch::Contains("tempo ramps"));
}

TEST_CASE("A fade that is straight in gain keeps its shape in decibels") {
    const ImportedXml song(oneTrackXml(R"(<Points unit="linear"><Target parameter="volume"/>
        <RealPoint time="0" value="1" interpolation="linear"/><RealPoint time="10" value="0"/></Points>
        <Points><Target parameter="mute"/><BoolPoint time="0" value="false"/><BoolPoint time="3" value="true"/></Points>)"));
    const Track& track = song.track("T");
    REQUIRE(track.automation.size() == 2);
    for (const double beat : {1.0, 3.3, 5.0, 9.0})
        CHECK(valueAt(*track.automation[1].points, Beats{beat}) ==
              Approx(20 * std::log10(1 - beat / 10)).margin(0.05));
    CHECK(track.automation[0].target == track.effects.at(0).id + ".gainDb");
    CHECK(valueAt(*track.automation[0].points, Beats{2.9}) == 0);
    CHECK(valueAt(*track.automation[0].points, Beats{3}) == -144);
}

TEST_CASE("Controller ramps become messages and a bank comes before its program") {
    const ImportedXml song(oneTrackXml(R"(<Clips><Clip time="0" duration="4"><Lanes>
        <Points><Target expression="programChange" channel="1"/><IntegerPoint time="0" value="40"/></Points>
        <Points><Target expression="channelController" channel="1" controller="0"/><IntegerPoint time="0" value="8"/></Points>
        <Points unit="linear"><Target expression="channelController" channel="1" controller="11"/>
            <RealPoint time="1" value="10" interpolation="linear"/><RealPoint time="3" value="12"/></Points>
        </Lanes></Clip></Clips>)"));
    CHECK(song.track("T").clips.at(0).midi()->sequence->events ==
          std::vector{eventAt(0, "B1 00 08"), eventAt(0, "C1 28"), eventAt(1, "B1 0B 0A"),
                      eventAt(2, "B1 0B 0B"), eventAt(3, "B1 0B 0C")});
}

TEST_CASE("Plug-ins in a DAWproject arrive with their states and parameters") {
    using namespace std::string_literals;
    const ImportedXml song(
        oneTrackXml(
            R"(<Points unit="normalized"><Target parameter="cutoff"/><RealPoint time="1" value="0.25"/></Points>)",
            R"(<ClapPlugin deviceID="a.b" deviceName="Pad" deviceRole="instrument">
                <Parameters><RealParameter id="cutoff" parameterID="-2" unit="linear" min="0" max="80" value="60"/></Parameters>
                <State path="pad"/></ClapPlugin>
            <Vst3Plugin deviceID="0123abcd-0000-1111-2222-333344445555" deviceName="Tape" deviceRole="audioFX" loaded="false">
                <Parameters><RealParameter parameterID="7" unit="decibel" min="-10" max="10" value="5"/></Parameters>
                <Enabled value="false"/><State path="gone"/></Vst3Plugin>
            <Vst2Plugin deviceID="1234" deviceName="Old" deviceRole="audioFX"><State path="old"/></Vst2Plugin>)"),
        {{"pad", "clap\0\0\0\3a.bSTATE"s}, {"old", "CcnK"}});
    const Track& track = song.track("T");
    CHECK(track.instrument.value().plugin ==
          PluginSettings{"CLAP", "a.b", toBase64(asBytes("STATE")), "Pad"});
    CHECK(std::get<double>(track.instrument->params.at("4294967294")) == 60);
    CHECK(track.automation.at(0).target == track.instrument->id + ".4294967294");
    CHECK(track.automation[0].points->at(0).value == 20);
    REQUIRE(track.effects.size() == 2);
    CHECK(track.effects[0].plugin ==
          PluginSettings{"VST3", "0123ABCD000011112222333344445555", {}, "Tape", true});
    CHECK(track.effects[0].bypass);
    CHECK(std::get<double>(track.effects[0].params.at("7")) == 0.75);
    CHECK(track.effects[1].plugin == PluginSettings{"VST2", "1234", toBase64(asBytes("CcnK")), "Old", true});
    CHECK_THAT(song.said(), Catch::Contains(R"("Tape" are not in the archive)") && Catch::Contains("VST2"));
}

TEST_CASE("The format's own devices are read in their own units") {
    const ImportedXml song(oneTrackXml("", R"(
        <Equalizer deviceName="EQ" deviceRole="audioFX">
            <Band type="bell"><Freq unit="semitones" value="81"/><Gain unit="decibel" value="3"/></Band>
            <Band type="bell"><Freq unit="hertz" value="50"/><Enabled value="false"/></Band>
            <Band type="bell"><Freq unit="hertz" value="4000"/></Band>
            <OutputGain unit="decibel" value="-2"/></Equalizer>
        <Compressor deviceName="C" deviceRole="audioFX"><Ratio unit="percent" value="75"/></Compressor>)"));
    using Params = decltype(ProcessorSettings::params);
    const std::vector<ProcessorSettings>& effects = song.track("T").effects;
    REQUIRE(effects.size() == 4);
    CHECK(effects[0].params == Params{{"midHz", 880.0}, {"midDb", 3.0}});
    CHECK(effects[1].params == Params{{"midHz", 4000.0}});
    CHECK(effects[2].params == Params{{"gainDb", -2.0}});
    CHECK(effects[3].params == Params{{"ratio", 4.0}});
}

TEST_CASE("Whatever of a DAWproject is left out is named") {
    std::string xml = oneTrackXml(
        R"(<Clips><Clip time="0" duration="1"><Video duration="1"><File path="v.mp4"/></Video></Clip>
           <Clip time="1" duration="1" reference="nothing"/>
           <Clip time="2" duration="1"><Notes><Note time="0" duration="1" key="60">
               <Points><Target expression="timbre"/></Points></Note><Note time="0" key="200"/></Notes></Clip></Clips>
           <Points><Target parameter="on"/><BoolPoint time="0" value="true"/></Points>)",
        R"(<NoiseGate deviceName="Gate" deviceRole="audioFX"><Enabled id="on" name="Power"/></NoiseGate>
           <BuiltinDevice deviceName="Arp" deviceRole="noteFX"/><BuiltinDevice deviceName="Poly" deviceRole="instrument"/>)");
    xml.insert(xml.rfind("</Project>"),
               R"(<Scenes><Scene><ClipSlot><Clip time="0"/></ClipSlot></Scene></Scenes>)");
    const std::string said = ImportedXml(xml).said();
    for (const char* subject : {"video", "refer to nothing", "single notes", "key that MIDI lacks", "Power",
                                "noise gates", "Arp", "Poly", "scenes"})
        CHECK_THAT(said, Catch::Contains(subject));
}

} // namespace stretto::test
