#include "Ui/Window/SongForm.h"

#include "Ui/Controls/TextField.h"
#include "Ui/Dialogs/Options.h"

namespace stretto::ui {
namespace {

template <typename Value>
void setInProject(Session& session, std::string undoName, Value Project::* field, const Value& value) {
    session.edit(std::move(undoName), [&](Project project) {
        project.*field = value;
        return project;
    });
}

juce::PopupMenu songRateMenu(Session& session) {
    juce::PopupMenu menu;
    for (const int rate : usualSampleRates)
        menu.addItem(
            toJuce(sampleRateText(rate)), true, rate == session.project().sampleRate,
            [&session, rate] { setInProject(session, "Change Sample Rate", &Project::sampleRate, rate); });
    return menu;
}

} // namespace

void addSongRows(Form& form, Session& session) {
    form.addHeading("Song");
    form.add<TextField>(
        "Name", session, "Song name", "As its file", [&session] { return session.project().name; },
        [&session](const std::string& name) { setInProject(session, "Rename Song", &Project::name, name); });
    form.add<Chooser>(
        "Rate", session, "Song sample rate",
        [&session] { return sampleRateText(session.project().sampleRate); },
        [&session] { return songRateMenu(session); });
}

} // namespace stretto::ui
