#include "Ui/Controls/SelectionCommands.h"

namespace stretto::ui {
namespace {

using EditAction = Editor::Action;

bool canEditArrangement(const Session& session, EditAction action) {
    if (action == EditAction::selectAll)
        return !session.project().tracks().empty();
    if (action == EditAction::remove)
        return session.selectedClip().has_value();
    return action == EditAction::duplicate && !session.selectedTracks().empty();
}

void editArrangement(Session& session, EditAction action) {
    const bool hasClips = session.selectedClip().has_value();
    if (action == EditAction::selectAll)
        session.selectClips(allClips(session.project()));
    else if (action == EditAction::duplicate)
        (hasClips ? duplicateSelectedClips : duplicateSelectedTracks)(session);
    else
        deleteSelectedClips(session);
}

} // namespace

std::vector<Command> editingCommands(Session& session) {
    const auto routed = [&](std::string name, std::vector<juce::KeyPress> keys, EditAction action) {
        const auto run = [&session, action] {
            if (session.dockEditor)
                session.dockEditor->perform(action);
            else
                editArrangement(session, action);
        };
        const auto isEnabled = [&session, action] {
            return session.dockEditor ? session.dockEditor->canDo(action)
                                      : canEditArrangement(session, action);
        };
        return Command{std::move(name), std::move(keys), run, isEnabled};
    };
    return {routed("Cut", {keystroke('x', ctrl)}, EditAction::cut),
            routed("Copy", {keystroke('c', ctrl)}, EditAction::copy),
            routed("Paste", {keystroke('v', ctrl)}, EditAction::paste),
            routed("Duplicate", {keystroke('d', ctrl)}, EditAction::duplicate),
            routed("Delete", {keystroke(juce::KeyPress::deleteKey), keystroke(juce::KeyPress::backspaceKey)},
                   EditAction::remove),
            routed("Select All", {keystroke('a', ctrl)}, EditAction::selectAll)};
}

} // namespace stretto::ui
