#pragma once

#include "Support/RecordingPorts.h"
#include "Support/TestFiles.h"
#include "Ui/Look/LookAndFeel.h"
#include "Ui/Window/MainView.h"

#include <catch2/catch.hpp>

namespace stretto::ui {

using namespace test;
using Pixel = juce::Point<int>;
using Keys = juce::ModifierKeys;

/// An X server of the test's own, with JUCE running on it in the theme.
class VirtualDisplay {
    struct Server {
        Server();
        ~Server();

        juce::ChildProcess process;
    };

    Server server_;
    juce::ScopedJuceInitialiser_GUI library_;
    LookAndFeel lookAndFeel_;
};

/// No sound device, one MIDI output that records what it is sent, and one input.
class QuietDevices : public Devices, private MidiPortDirectory {
public:
    std::vector<std::string> audioOutputNames() override { return {"Test card"}; }
    std::vector<std::string> audioInputNames() override { return {"Test microphone"}; }
    std::unique_ptr<AudioOutput> openAudioOutput(const Settings& settings, int) override;
    MidiPortDirectory& midiPorts() override { return *this; }

    Settings lastOpenedWith;
    PortLog sent;
    std::shared_ptr<Keyboard> keyboard = std::make_shared<Keyboard>();

private:
    std::vector<std::string> names() override;
    std::unique_ptr<MidiOutput> open(const std::string&, const PortOptions&) override;
    std::vector<std::string> inputNames() override { return {"Test keyboard"}; }
    std::shared_ptr<MidiInput> openInput(const std::string&, const PortOptions&) override { return keyboard; }
    bool isJackPort(const std::string& name) override { return name == "Test port"; }
};

/// The whole window, worked through its peer as the mouse and keyboard would. So hit-testing, focus and
/// double-clicks are JUCE's own.
class WindowRig {
public:
    /// Opens a song at 120 bpm: the metatrack "Band" with the MIDI track "Lead" from beat 0 to 32, the
    /// audio track "Voice" with a clip from beat 8 to 16, and the bus "Hall".
    WindowRig();

    const Project& project() const { return session.project(); }
    const Track& track(std::string_view id) const { return *session.track(id).track; }

    /// The visible component at the end of a path of accessible names, which may skip levels.
    juce::Component* tryFind(std::initializer_list<std::string_view> names);
    template <typename Kind = juce::Component>
    Kind& find(std::initializer_list<std::string_view> names) {
        auto* found = dynamic_cast<Kind*>(tryFind(names));
        INFO(*std::prev(names.end()));
        REQUIRE(found);
        return *found;
    }

    Pixel centreOf(juce::Component& component) const;
    /// In a lane or the ruler, `y` below its top.
    Pixel atBeat(juce::Component& lane, double beat, int y);

    /// One event, in which `keys` has the buttons that are down.
    void sendMouse(Pixel place, Keys keys);
    void click(Pixel place, int times = 1, Keys keys = {});
    void click(std::initializer_list<std::string_view> names) { click(centreOf(find(names))); }
    void clickSlowly(Pixel place);
    void drag(Pixel from, Pixel to, Keys keys = {});
    void turnWheel(Pixel place, float amount, Keys keys = {});
    void press(int key, Keys keys = {});
    /// Then presses Return.
    void type(std::string_view text);
    /// Runs the item of a menu, or of its submenus, that has this text.
    void choose(const juce::PopupMenu& menu, std::string_view text);
    /// Runs a command of the menu bar, which must be enabled.
    void command(std::string_view name);

    /// Runs a frame.
    void settle();
    /// Fails the test if it does not come true.
    void waitUntil(const std::function<bool()>& condition);
    juce::Image picture() { return view.createComponentSnapshot(view.getLocalBounds()); }
    /// How many pixels of a lane's column are nearly the pure colour that a test track's material has.
    int inkAt(std::string_view track, double beat);

    VirtualDisplay display;
    TemporaryFolder folder;
    QuietDevices devices;
    Workspace workspace{devices, folder / "settings", folder / "settings/recovery"};
    Session session{workspace, folder / "cache"};
    bool hasQuit = false;
    MainView view{session, [this] { hasQuit = true; }};

private:
    juce::int64 clock_ = juce::Time::currentTimeMillis();
};

} // namespace stretto::ui
