#include "Ui/Recording/InputRows.h"

#include "Model/Takes/Arming.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/ValueControl.h"

namespace stretto::ui {
namespace {

constexpr std::string_view everyMidiInput = "All MIDI inputs";

constexpr Quantity recordingOffsetQuantity{
    .spec = {.name = "Recording offset",
             .min = -Settings::largestRecordingOffset,
             .max = Settings::largestRecordingOffset},
    .step = 1,
    .travel = 4 * Settings::largestRecordingOffset,
    .wording = [](double frames) { return fmt::format("{:.0f} frames", frames); }};

std::string channelsName(int channel, bool stereo) {
    return stereo ? fmt::format("Stereo {} + {}", channel + 1, channel + 2)
                  : fmt::format("Mono {}", channel + 1);
}

std::string inputName(const Track& track) {
    if (track.type == TrackType::audio)
        return channelsName(track.input.channel, track.input.stereo);
    return track.input.port.empty() ? std::string(everyMidiInput) : track.input.port;
}

juce::PopupMenu audioInputMenu(Session& session, const TrackId& id) {
    const TrackInput& current = session.track(id)->input;
    // No input is open before a track is armed, yet there has to be a choice.
    std::vector<std::string> names = session.playback().outputInfo().inputs;
    names.resize(names.empty() ? 2 : names.size());
    juce::PopupMenu menu;
    for (const bool stereo : {false, true}) {
        const int width = stereo ? 2 : 1;
        for (int channel = 0; channel + width <= std::ssize(names); channel += width) {
            juce::PopupMenu::Item item(toJuce(channelsName(channel, stereo)));
            item.shortcutKeyDescription = stereo ? "" : toJuce(names[channel]);
            item.isTicked = channel == current.channel && stereo == current.stereo;
            menu.addItem(item.setAction([&session, id, channel, stereo] {
                session.editTrack("Change Input", id, [&](Track& track) {
                    track.input.channel = channel;
                    track.input.stereo = stereo;
                });
            }));
        }
        menu.addSeparator();
    }
    return menu;
}

juce::PopupMenu midiInputMenu(Session& session, const TrackId& id) {
    juce::PopupMenu menu;
    const auto addPort = [&](std::string_view name, const std::string& port) {
        menu.addItem(toJuce(name), true, port == session.track(id)->input.port, [&session, id, port] {
            session.editTrack("Change Input", id, [&](Track& track) { track.input.port = port; });
        });
    };
    addPort(everyMidiInput, "");
    menu.addSeparator();
    const std::vector<std::string> ports = session.workspace().devices().midiPorts().inputNames();
    for (const std::string& port : ports)
        addPort(port, port);
    if (ports.empty())
        menu.addItem("None is connected", false, false, nullptr);
    return menu;
}

} // namespace

void addInputRows(Form& form, Session& session, const TrackId& track) {
    if (!canBeArmed(*session.track(track).track))
        return;
    const bool isAudio = session.track(track)->type == TrackType::audio;
    form.add<Chooser>(
        "Input", session, "Input", [&session, track] { return inputName(*session.track(track).track); },
        [&session, track, isAudio] {
            return isAudio ? audioInputMenu(session, track) : midiInputMenu(session, track);
        });
    if (isAudio)
        form.add<Switch>(
                "Monitor", session, "Monitor", std::nullopt, "Hear the input",
                [&session, track] { return session.track(track)->input.monitor; },
                [&session, track](bool on) {
                    session.editTrack("Change Monitoring", track,
                                      [on](Track& changed) { changed.input.monitor = on; });
                })
            .setTooltip("Hear the input through this track while it is armed");
}

void addRecordingOffsetRow(Form& form, Session& session) {
    int& offset = session.workspace().settings().recordingOffsetFrames;
    form.add<ValueControl>(
        "Recording offset", session,
        Binding{recordingOffsetQuantity, [&offset] { return offset; },
                [&offset](double frames, std::string_view) { offset = juce::roundToInt(frames); }},
        ValueControl::Style::field);
}

} // namespace stretto::ui
