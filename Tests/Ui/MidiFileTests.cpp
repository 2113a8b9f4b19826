#include "Formats/MidiFile/MidiFileReader.h"
#include "Formats/MidiFile/MidiFileSummary.h"
#include "WindowRig.h"

namespace stretto::ui {
namespace {

const Path& sampleMidiFile() {
    static const Path file = sourceFile("Tests/Samples/two-ports.mid");
    return file;
}

/// Gives the rig's MIDI track a syllable on each beat from the fourth, and shows the Lyrics tab.
juce::Component& showWords(WindowRig& rig, const std::vector<std::string>& syllables) {
    MidiSequence sequence;
    for (const std::string& text : syllables)
        sequence.lyrics.push_back({Beats{4.0 + static_cast<double>(sequence.lyrics.size())}, text});
    rig.session.editTrack("Words", "lead", [&](Track& track) {
        track.clips = {{.content = MidiClip{.length = Beats{64}, .sequence = sequence}}};
    });
    rig.command("Lyrics");
    return rig.find({"Karaoke"});
}

void goToBeat(WindowRig& rig, double beat) {
    rig.session.playback().seek(Beats{beat});
    rig.waitUntil([&] { return std::abs(rig.session.status().position.value - beat) < 0.01; });
    for (int frame = 0; frame < Session::framesPerSecond; ++frame)
        rig.session.tick();
}

/// The box round all that the panel has in one colour.
juce::Rectangle<int> inkOf(juce::Component& panel, juce::Colour colour) {
    const juce::Image shown = panel.createComponentSnapshot(panel.getLocalBounds());
    const juce::Image::BitmapData pixels(shown, juce::Image::BitmapData::readOnly);
    juce::Rectangle<int> box;
    for (int y = 0; y < shown.getHeight(); ++y)
        for (int x = 0; x < shown.getWidth(); ++x)
            if (pixels.getPixelColour(x, y) == colour)
                box = box.getUnion({x, y, 1, 1});
    return box;
}

} // namespace

TEST_CASE_METHOD(WindowRig, "Lyrics light up as they are sung and a click goes to a line") {
    juce::Component& panel = showWords(*this, {"Row ", "your ", "boat", "\ngent", "ly ", "down"});
    CHECK(panel.getDescription() == "Row your boat");
    CHECK(inkOf(panel, theme::accent).isEmpty());

    goToBeat(*this, 4);
    const juce::Rectangle<int> first = inkOf(panel, theme::accent);
    goToBeat(*this, 5);
    const juce::Rectangle<int> second = inkOf(panel, theme::accent);
    CHECK(second.getX() == first.getX());
    CHECK(second.getRight() > first.getRight());
    CHECK(second.getRight() < inkOf(panel, theme::text).getX());

    const juce::Rectangle<int> nextLine = inkOf(panel, theme::dimText);
    click(view.getLocalPoint(&panel, Pixel(nextLine.getCentreX(), nextLine.getY() + 8)));
    waitUntil([&] { return panel.getDescription() == "gently down"; });
    CHECK(session.status().position.value == Approx(7));
    goToBeat(*this, 7);
    CHECK(std::abs(inkOf(panel, theme::accent).getY() - first.getY()) < 8);

    press(juce::KeyPress::upKey);
    waitUntil([&] { return panel.getDescription() == "Row your boat"; });
}

TEST_CASE_METHOD(WindowRig, "Lyrics that read from the right light up from the right") {
    juce::Component& panel = showWords(*this, {"הבה ", "נגילה"});
    goToBeat(*this, 4);
    CHECK(inkOf(panel, theme::accent).getX() > inkOf(panel, theme::text).getRight());
}

TEST_CASE_METHOD(WindowRig, "The lyrics tab follows the song from none to some") {
    command("Lyrics");
    CHECK(find({"Karaoke"}).getDescription() == "This song has no lyrics");
    workspace.open(sampleMidiFile());
    waitUntil([this] { return find({"Karaoke"}).getDescription() == "Row your"; });
}

TEST_CASE_METHOD(WindowRig,
                 "An imported MIDI file keeps its beats and offers its tempo as a step of its own") {
    workspace.import(sampleMidiFile(), Beats{8});
    waitUntil([this] { return tryFind({"Adopt the file's tempo?"}); });
    click({"Keep the Song's"});
    CHECK(*project().tempo == TempoMap());
    CHECK(project().tracks().size() == 4);

    workspace.import(sampleMidiFile(), Beats{8});
    waitUntil([this] { return tryFind({"Adopt the file's tempo?"}); });
    click({"Adopt"});
    CHECK(project().tempo->changeAt(Beats{10}).bpm == 100);
    CHECK(project().meter->barAt(Beats{8}).meter.numerator == 3);

    workspace.import(sampleMidiFile(), Beats{8});
    waitUntil([this] { return project().tracks().size() == 6; });
    CHECK_FALSE(tryFind({"Adopt the file's tempo?"}));
    command("Undo");
    command("Undo");
    CHECK(*project().tempo == TempoMap());
    CHECK(project().tracks().size() == 5);
}

TEST_CASE_METHOD(WindowRig, "The MIDI export writes the chosen format and warns in the banner") {
    press('e', Keys::commandModifier | Keys::shiftModifier);
    choose(find<Chooser>({"Format"}).menu(), "0: one track, for older keyboards");
    click({"Export…"});
    type("band");
    waitUntil([this] { return tryFind({"Messages"}); });
    CHECK_THAT(find({"Messages"}).getDescription().toStdString(),
               Catch::EndsWith(R"(cannot hold the audio of "Voice")"));
    const MidiFileSummary summary = summarise(readMidiFile(readFile(folder / "band.mid")));
    CHECK(summary.format == 0);
    CHECK(summary.noteCount == track("lead").clips.at(0).midi()->sequence->notes.size());
}

} // namespace stretto::ui
