#include "Ui/Dialogs/MidiExportSheet.h"

#include "Ui/Controls/Form.h"
#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Dialogs/Options.h"

namespace stretto::ui {
namespace {

class MidiExportSheet : public Sheet {
public:
    MidiExportSheet(Session& session, Dialogs& dialogs)
        : Sheet(dialogs, "Export MIDI", 440), workspace_(session.workspace()) {
        form_.add<OptionChooser<int>>("Format", session, "Format", format_, [] {
            return Options<int>{{1, "1: separate tracks, for most programs"},
                                {0, "0: one track, for older keyboards"}};
        });
        form_.add<OptionChooser<std::string>>("Kind", session, "Kind", extension_, [] {
            return Options<std::string>{{".mid", "MIDI file (.mid)"}, {".kar", "Karaoke file (.kar)"}};
        });
        setBody(form_);
        addAnswer({"Cancel"});
        addButton("Export…").onClick = [this] { chooseFile(); };
    }

private:
    void chooseFile() {
        chooseFileToWrite(dialogs(), "Export to", suggestedFile(workspace_, extension_),
                          [this](const Path& file) {
                              close();
                              workspace_.exportMidi(file, format_);
                          });
    }

    Workspace& workspace_;
    int format_ = 1;
    std::string extension_ = ".mid";
    Form form_{72};
};

} // namespace

void showMidiExport(Session& session, Dialogs& dialogs) {
    dialogs.show(std::make_unique<MidiExportSheet>(session, dialogs));
}

} // namespace stretto::ui
