#include "Ui/Notation/NotationCommands.h"

#include "App/TypedClips.h"
#include "Ui/Dock/DockTab.h"
#include "Ui/Notation/EngravingSheet.h"

namespace stretto::ui {
namespace {

/// Null when there is none.
const MidiClip* midiClipToType(const Session& session) {
    const std::optional<ClipRef> clip = clipToType(session);
    return clip ? findClip(session.project(), *clip)->midi() : nullptr;
}

void beginTyping(Session& session, const ClipRef& clip) {
    session.seekOut(clip.track);
    session.selectClip(clip);
    showDockTab(session, DockTab::notation);
}

void newTypedClip(Session& session) {
    std::optional<ClipRef> added;
    session.edit(newTypedClipCommand, [&](const Project& project) {
        AddedClip result = addTypedClip(project, session.selectedTrack(), session.status().position);
        added = result.clip;
        return result.project;
    });
    if (added && findClip(session.project(), *added))
        beginTyping(session, *added);
}

void typeOver(Session& session, Dialogs& dialogs) {
    const auto goOn = [&session, clip = *clipToType(session)] {
        session.edit("Type Over the Notes",
                     [&](const Project& project) { return withTypedText(project, clip, {}, nullptr); });
        beginTyping(session, clip);
    };
    dialogs.ask("Type over the notes?",
                "The melody that you type will take the place of this clip's notes and lyrics. Undo brings "
                "them back.",
                {{"Cancel"}, {"Type Over", goOn}});
}

void useTypedTempo(Session& session) {
    session.edit(useTypedTempoCommand, [&](const Project& project) {
        const notation::Heading heading = notation::readScore(**midiClipToType(session)->notation).heading;
        if (!heading.statedBpm && !heading.statedMeter)
            throw Error(R"(the text has no line like "Tempo: 90" or "Time: 3/4")");
        return withTypedTempo(project, *clipToType(session), heading);
    });
}

} // namespace

std::optional<ClipRef> clipToType(const Session& session) {
    if (const std::optional<ClipRef>& selected = session.selectedClip()) {
        const Clip* clip = findClip(session.project(), *selected);
        return clip && clip->midi() ? selected : std::nullopt;
    }
    const std::vector<Clip>& clips = session.track(session.selectedTrack())->clips;
    for (std::size_t index = 0; index < clips.size(); ++index)
        if (clips[index].midi() && clips[index].midi()->notation)
            return ClipRef{session.selectedTrack(), index};
    return std::nullopt;
}

bool canBeTyped(const MidiClip& clip) {
    const MidiSequence& held = *clip.sequence;
    return clip.notation || (held.notes.empty() && held.lyrics.empty() && held.metaEvents.empty());
}

std::vector<Command> withNotationCommands(std::vector<Command> menu, Session& session, Dialogs& dialogs) {
    const auto hasText = [&] {
        const MidiClip* clip = midiClipToType(session);
        return clip != nullptr && clip->notation && !(*clip->notation)->empty();
    };
    const auto hasOnlyNotes = [&] {
        const MidiClip* clip = midiClipToType(session);
        return clip != nullptr && !canBeTyped(*clip);
    };
    menu.insert(menu.end(),
                {{},
                 {newTypedClipCommand, {keystroke('n', ctrl | shift)}, [&] { newTypedClip(session); }},
                 {typeOverCommand, {}, [&] { typeOver(session, dialogs); }, hasOnlyNotes},
                 {useTypedTempoCommand, {}, [&] { useTypedTempo(session); }, hasText},
                 {engraveCommand,
                  {keystroke('l', ctrl | shift)},
                  [&] { showEngraving(session, dialogs, **midiClipToType(session)->notation); },
                  hasText}});
    return menu;
}

} // namespace stretto::ui
