#include "WindowRig.h"

#include "Media/AudioFileWriter.h"

#include <thread>

namespace juce {
// NOLINTNEXTLINE(misc-use-internal-linkage): JUCE defines it, but in no header.
bool dispatchNextMessageOnSystemQueue(bool returnIfNoPendingMessages);
} // namespace juce

namespace stretto::ui {
namespace {

/// Four seconds: silence, and then from the middle a square wave at half of full scale.
void writeTake(const Path& file) {
    constexpr int rate = 48'000;
    AudioBuffer buffer(4 * rate);
    for (int frame = 2 * rate; frame < 4 * rate; ++frame)
        for (float* channel : buffer.block().channels())
            channel[frame] = frame / 50 % 2 == 0 ? 0.5f : -0.5f;
    AudioFileWriter writer(file, {});
    writer.write(buffer.block());
    writer.finish();
}

constexpr std::string_view rigSong = R"({"version": 1, "name": "Song", "tracks": [
  {"id": "band", "type": "metatrack", "name": "Band", "children": [
    {"id": "lead", "type": "midi", "name": "Lead", "colour": "#ff0000",
     "instrument": {"id": "organ", "type": "synth"},
     "clips": [{"start": 0, "length": 32, "notes": [[4, 2, 60, 96, 1]]}]}]},
  {"id": "voice", "type": "audio", "name": "Voice", "colour": "#00ff00",
   "clips": [{"start": 8, "file": "take.wav"}]},
  {"id": "hall", "type": "bus", "name": "Hall"}]})";

juce::Component* findBelow(juce::Component& parent, std::span<const std::string_view> names) {
    if (names.empty())
        return &parent;
    for (juce::Component* child : parent.getChildren()) {
        if (!child->isVisible())
            continue;
        if (auto* found =
                findBelow(*child, names.subspan(child->getTitle() == toJuce(names.front()) ? 1 : 0)))
            return found;
    }
    return nullptr;
}

} // namespace

VirtualDisplay::Server::Server() {
    // It names its display once it is ready, and ends when its one client leaves.
    REQUIRE(process.start("Xvfb -displayfd 1 -terminate -nolisten tcp -screen 0 2600x1500x24",
                          juce::ChildProcess::wantStdOut));
    std::string name = ":";
    for (char digit = 0; process.readProcessOutput(&digit, 1) == 1 && digit != '\n';)
        name += digit;
    INFO("Xvfb did not start");
    REQUIRE(name != ":");
    setenv("DISPLAY", name.c_str(), 1); // NOLINT(concurrency-mt-unsafe): no other thread runs yet.
    // With no window manager JUCE causes X errors, which it ignores only when it takes itself for a program.
    juce::JUCEApplicationBase::createInstance = []() -> juce::JUCEApplicationBase* { return nullptr; };
}

VirtualDisplay::Server::~Server() {
    if (!process.waitForProcessToFinish(2000))
        process.kill();
}

std::unique_ptr<AudioOutput> QuietDevices::openAudioOutput(const Settings& settings, int) {
    lastOpenedWith = settings;
    return nullptr;
}

std::vector<std::string> QuietDevices::names() {
    return sent.isGone ? std::vector<std::string>() : std::vector<std::string>{"Test port"};
}

std::unique_ptr<MidiOutput> QuietDevices::open(const std::string&, const PortOptions&) {
    return std::make_unique<RecordingOutput>(sent);
}

WindowRig::WindowRig() {
    view.setBounds(0, 0, 1280, 740);
    view.addToDesktop(0);
    view.setVisible(true);
    writeTake(folder / "take.wav");
    workspace.open(folder.write("song.stretto", rigSong));
    waitUntil(
        [this] { return session.outline().has("voice") && session.waveforms().find(folder / "take.wav"); });
    // X confirms the focus later, and JUCE then gives it to the view. That must not happen in a test.
    view.grabKeyboardFocus();
    view.giveAwayKeyboardFocus();
    waitUntil([this] {
        view.repaint(0, 0, 1, 1);
        return view.hasKeyboardFocus(true);
    });
}

juce::Component* WindowRig::tryFind(std::initializer_list<std::string_view> names) {
    return findBelow(view, names);
}

Pixel WindowRig::centreOf(juce::Component& component) const {
    return view.getLocalPoint(&component, component.getLocalBounds().getCentre());
}

Pixel WindowRig::atBeat(juce::Component& lane, double beat, int y) {
    return view.getLocalPoint(&lane,
                              Pixel(find<Arrangement>({"Arrangement"}).axis().pixelOf(Beats{beat}), y));
}

void WindowRig::sendMouse(Pixel place, Keys keys) {
    Keys::currentModifiers = keys;
    view.getPeer()->handleMouseEvent(juce::MouseInputSource::InputSourceType::mouse, place.toFloat(), keys,
                                     juce::MouseInputSource::defaultPressure,
                                     juce::MouseInputSource::defaultOrientation, clock_ += 10);
    session.tick();
}

void WindowRig::click(Pixel place, int times, Keys keys) {
    clock_ += 2000;
    sendMouse(place, keys);
    for (int count = 0; count < times; ++count) {
        sendMouse(place, keys.withFlags(Keys::leftButtonModifier));
        sendMouse(place, keys);
    }
    settle();
}

void WindowRig::clickSlowly(Pixel place) {
    for (const Keys keys : {Keys(), Keys(Keys::leftButtonModifier), Keys()}) {
        clock_ += 2000;
        sendMouse(place, keys);
    }
    settle();
}

void WindowRig::drag(Pixel from, Pixel to, Keys keys) {
    constexpr int steps = 4;
    clock_ += 2000;
    sendMouse(from, keys);
    for (int step = 0; step <= steps; ++step)
        sendMouse(from + (to - from) * step / steps, keys.withFlags(Keys::leftButtonModifier));
    sendMouse(to, keys);
    settle();
}

void WindowRig::turnWheel(Pixel place, float amount, Keys keys) {
    sendMouse(place, keys);
    view.getPeer()->handleMouseWheel(juce::MouseInputSource::InputSourceType::mouse, place.toFloat(),
                                     clock_ += 10, {0, amount, false, false, false});
    settle();
}

void WindowRig::press(int key, Keys keys) {
    const bool isText = key >= ' ' && key < 127 && !keys.isCommandDown();
    view.getPeer()->handleKeyPress(juce::KeyPress(key, keys, isText ? key : 0));
    settle();
}

void WindowRig::type(std::string_view text) {
    for (const char character : text)
        press(character);
    press(juce::KeyPress::returnKey);
}

void WindowRig::choose(const juce::PopupMenu& menu, std::string_view text) {
    for (juce::PopupMenu::MenuItemIterator items(menu, true); items.next();)
        if (const auto& item = items.getItem(); item.text == toJuce(text) && item.action && item.isEnabled) {
            item.action();
            settle();
            return;
        }
    FAIL("the menu has no item " << text);
}

void WindowRig::command(std::string_view name) {
    REQUIRE(view.commands()[name].isEnabled());
    view.commands()[name].run();
    settle();
}

int WindowRig::inkAt(std::string_view track, double beat) {
    juce::Component& lane = find({"Tracks", track, "Clips"});
    const juce::Image shown = picture();
    int count = 0;
    for (int y = 18; y < lane.getHeight(); ++y) {
        const Pixel place = atBeat(lane, beat, y);
        count += shown.getPixelAt(place.x, place.y).getBrightness() > 0.95f ? 1 : 0;
    }
    return count;
}

void WindowRig::settle() {
    for (int count = 0; count < 100 && juce::dispatchNextMessageOnSystemQueue(true);)
        ++count;
    session.tick();
}

void WindowRig::waitUntil(const std::function<bool()>& condition) {
    for (int tries = 0; tries < 6000 && !condition(); ++tries) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        settle();
    }
    REQUIRE(condition());
}

} // namespace stretto::ui
