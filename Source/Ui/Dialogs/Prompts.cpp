#include "Ui/Dialogs/Prompts.h"

#include "App/Safety/Missing.h"
#include "Ui/Controls/TextField.h"

namespace stretto::ui {
namespace {

class TextSheet : public Sheet {
public:
    TextSheet(Dialogs& dialogs, const TextQuestion& question,
              std::function<void(const std::string&)> answered)
        : Sheet(dialogs, question.title, 400), field_("Answer") {
        field_.setTextToShowWhenEmpty(toJuce(question.example), theme::dimText);
        field_.setText(toJuce(question.text), false);
        field_.setSelectAllWhenFocused(true);
        field_.setSize(0, 4 * theme::gap);
        setBody(field_);
        addAnswer({"Cancel"});
        Button& accept = addButton("OK");
        field_.onTextChange = [this, &accept, question] { accept.setEnabled(question.accepts(text())); };
        field_.onTextChange();
        accept.onClick = [this, question, answered = std::move(answered)] {
            if (!question.accepts(text()))
                return;
            close();
            answered(text());
        };
    }

private:
    std::string text() const { return field_.getText().trim().toStdString(); }
    void focusGained(FocusChangeType) override { field_.grabKeyboardFocus(); }

    TextBox field_;
};

} // namespace

void askForText(Dialogs& dialogs, const TextQuestion& question,
                std::function<void(const std::string&)> answered) {
    dialogs.show(std::make_unique<TextSheet>(dialogs, question, std::move(answered)));
}

void chooseSoundFont(Session& session, FileChosen chosen) {
    Dialogs& dialogs = *session.dialogs;
    chooseFileToOpen(dialogs, "Choose a sound font", usualFolder(session.workspace()),
                     [&dialogs, chosen = std::move(chosen)](const Path& file) {
                         try {
                             requireUsable(file, MissingThing::Kind::soundFont);
                         } catch (const Error& error) {
                             dialogs.ask("That file cannot be used", error.what(), {{"Close"}});
                             return;
                         }
                         chosen(file);
                     });
}

} // namespace stretto::ui
