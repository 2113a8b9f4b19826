#include "Ui/PianoRoll/NoteCommands.h"

#include "Ui/Controls/InstrumentChooser.h"
#include "Ui/Dock/DockTab.h"
#include "Ui/PianoRoll/LaneStack.h"
#include "Ui/PianoRoll/NoteEditor.h"
#include "Ui/PianoRoll/RollSettings.h"

namespace stretto::ui {
namespace {

using NoteAction = std::function<void(NoteEditor&)>;

NoteEditor* activeNoteEditor(const Session& session) {
    return dynamic_cast<NoteEditor*>(session.dockEditor);
}

bool hasNotesToEdit(const Session& session) {
    if (const NoteEditor* editor = activeNoteEditor(session))
        return editor->hasNotes();
    const Clip* clip =
        session.selectedClip() ? findClip(session.project(), *session.selectedClip()) : nullptr;
    return clip != nullptr && clip->midi() != nullptr && !clip->midi()->sequence->notes.empty();
}

std::function<void()> onNotes(Session& session, NoteAction action) {
    return [&session, action = std::move(action)] {
        if (NoteEditor* editor = activeNoteEditor(session)) {
            action(*editor);
            return;
        }
        RollView unseen(session);
        unseen.audition.output = [](const TrackId&, const MidiView&) {};
        NoteEditor editor(unseen);
        action(editor);
    };
}

const Snap& quantiseValue(const Session& session) {
    const auto index = static_cast<std::size_t>(session.layout("quantise", -1));
    if (index < snaps.size() && snaps[index].noteValue)
        return snaps[index];
    return *std::ranges::find(snaps, Beats{0.25}, &Snap::noteValue);
}

std::function<void()> quantising(Session& session, bool ends) {
    return onNotes(session, [&session, ends](NoteEditor& editor) {
        editor.quantise(*quantiseValue(session).noteValue, ends);
    });
}

juce::PopupMenu quantiseMenu(Session& session) {
    juce::PopupMenu menu;
    for (int index = 0; index < std::ssize(snaps); ++index)
        if (snaps[index].noteValue)
            menu.addItem(toJuce(snaps[index].name), true, snaps[index] == quantiseValue(session),
                         [&session, index] {
                             session.setLayout("quantise", index);
                             quantising(session, false)();
                         });
    return menu;
}

juce::PopupMenu transposeMenu(Session& session) {
    juce::PopupMenu menu;
    for (int semitones = 12; semitones >= -12; --semitones) {
        if (semitones == 0)
            menu.addSeparator();
        else
            menu.addItem(fmt::format("{} {} {}", semitones > 0 ? "Up" : "Down", std::abs(semitones),
                                     std::abs(semitones) == 1 ? "Semitone" : "Semitones"),
                         onNotes(session, [semitones](NoteEditor& editor) { editor.transpose(semitones); }));
    }
    return menu;
}

} // namespace

std::vector<Command> noteEditCommands(Session& session) {
    using Press = juce::KeyPress;
    const auto hasNotes = [&] { return hasNotesToEdit(session); };
    const auto quantiseCommand = [&](std::string name, Press key, bool ends) {
        return Command{.name = std::move(name),
                       .keys = {key},
                       .run = quantising(session, ends),
                       .isEnabled = hasNotes,
                       .detail = [&] { return fmt::format("to {}", quantiseValue(session).name); }};
    };
    const auto stepping = [&](std::string name, Press key, void (NoteEditor::*step)(int), int amount) {
        return Command{
            std::move(name),
            {key},
            onNotes(session, [=](NoteEditor& editor) { (editor.*step)(amount); }),
            [&] { return activeNoteEditor(session) && activeNoteEditor(session)->hasSelectedNotes(); }};
    };
    return {quantiseCommand("Quantise", keystroke('q'), false),
            quantiseCommand("Quantise Starts and Ends", keystroke('q', shift), true),
            {.name = "Quantise To", .isEnabled = hasNotes, .submenu = [&] { return quantiseMenu(session); }},
            {.name = "Transpose", .isEnabled = hasNotes, .submenu = [&] { return transposeMenu(session); }},
            {},
            stepping("Up a Semitone", keystroke(Press::upKey), &NoteEditor::transpose, 1),
            stepping("Down a Semitone", keystroke(Press::downKey), &NoteEditor::transpose, -1),
            stepping("Up an Octave", keystroke(Press::upKey, shift), &NoteEditor::transpose, 12),
            stepping("Down an Octave", keystroke(Press::downKey, shift), &NoteEditor::transpose, -12),
            stepping("Move Notes Earlier", keystroke(Press::leftKey), &NoteEditor::nudge, -1),
            stepping("Move Notes Later", keystroke(Press::rightKey), &NoteEditor::nudge, 1),
            stepping("Shorten Notes", keystroke(Press::leftKey, shift), &NoteEditor::lengthen, -1),
            stepping("Lengthen Notes", keystroke(Press::rightKey, shift), &NoteEditor::lengthen, 1)};
}

CommandMenu noteCommands(Session& session) {
    const auto isShown = [&] { return dockTab(session) == DockTab::pianoRoll; };
    const auto showsEvents = [&, isShown] { return isShown() && eventListOption().isOn(session); };
    const auto toggleEvents = [&, isShown] {
        if (isShown() || !eventListOption().isOn(session))
            eventListOption().toggle(session);
        showDockTab(session, DockTab::pianoRoll);
    };
    const auto ofPart = [&](std::string name, juce::PopupMenu (*menuOf)(Session&, const TrackId&)) {
        return Command{
            .name = std::move(name),
            .isEnabled = [&] { return playsPrograms(*session.track(session.selectedTrack()).track); },
            .submenu = [&session, menuOf] { return menuOf(session, session.selectedTrack()); }};
    };

    std::vector<Command> commands = noteEditCommands(session);
    commands.insert(commands.end(),
                    {{}, ofPart("Instrument", instrumentMenu), ofPart("MIDI Channel", midiChannelMenu), {}});
    for (const RollToolName& each : rollTools)
        commands.push_back({fmt::format("{} Tool", each.name),
                            {keystroke(each.key)},
                            [&] { setRollTool(session, each.tool); },
                            isShown,
                            [&] { return rollTool(session) == each.tool; }});
    commands.insert(
        commands.end(),
        {{},
         {.name = "Lanes", .isEnabled = isShown, .submenu = [&] { return valueLaneMenu(session); }},
         {.name = "Event List",
          .keys = {keystroke('e', shift)},
          .run = toggleEvents,
          .isTicked = showsEvents},
         {.name = "Hear Edited Notes",
          .run = [&] { auditionOption().toggle(session); },
          .isTicked = [&] { return auditionOption().isOn(session); }}});
    return {"Notes", std::move(commands)};
}

} // namespace stretto::ui
