#include "Ui/Window/MissingThings.h"

#include "App/Plugins/PluginDesk.h"
#include "App/Safety/Relinking.h"
#include "Core/Futures.h"
#include "Core/Text.h"
#include "Ui/Dialogs/FileSheets.h"
#include "Ui/Dialogs/ListSheet.h"

#include <fmt/format.h>

namespace stretto::ui {
namespace {

struct MissingKindLook {
    std::string_view noun;
    Icon icon;
};

/// In the order of MissingThing::Kind.
constexpr std::array<MissingKindLook, 4> missingKindLooks{{{"audio file", Icon::audio},
                                                           {"sound font", Icon::file},
                                                           {"MIDI port", Icon::midi},
                                                           {"plug-in", Icon::power}}};

/// Like "Missing: 2 audio files, 1 MIDI port".
std::string missingSummary(const std::vector<MissingThing>& missing) {
    std::vector<std::string> parts;
    for (std::size_t kind = 0; kind < missingKindLooks.size(); ++kind)
        if (const auto count =
                std::ranges::count(missing, static_cast<MissingThing::Kind>(kind), &MissingThing::kind);
            count > 0)
            parts.push_back(amountOf(count, missingKindLooks[kind].noun));
    return parts.empty() ? std::string() : fmt::format("Missing: {}", fmt::join(parts, ", "));
}

class MissingSheet : public ListSheet, private Observer {
public:
    MissingSheet(Session& session, Dialogs& dialogs, MissingThings& things)
        : ListSheet(
              dialogs, "Missing things",
              "The song plays without what is listed here, and a save keeps its place. Locate one file, "
              "and those that moved with it are found too.",
              "Nothing is missing."),
          Observer(session),
          things_(things) {
        addButton("Look Again").onClick = [this] { things_.lookAgain(); };
        addAnswer({"Close"});
        addRowButton(
            "Locate…", [this](std::size_t row) { return (*shown_)[row].isFile(); },
            [this](std::size_t row) { things_.locate((*shown_)[row]); });
        MissingSheet::refresh();
    }

private:
    static Row rowOf(const MissingThing& thing) {
        const auto [noun, icon] = missingKindLooks[static_cast<std::size_t>(thing.kind)];
        const Path file = thing.name;
        return {icon, thing.isFile() ? file.filename().string() : thing.name,
                fmt::format("{}", fmt::join(thing.tracks, ", ")),
                thing.isFile() ? fmt::format("The {} was in {}", noun, file.parent_path().string())
                               : fmt::format("This {} is not available here", noun)};
    }

    void refresh() override {
        if (shown_ == things_.list())
            return;
        shown_ = things_.list();
        std::vector<Row> rows;
        std::ranges::transform(*shown_, std::back_inserter(rows), rowOf);
        setRows(std::move(rows));
    }

    MissingThings& things_;
    std::optional<std::vector<MissingThing>> shown_;
};

} // namespace

void MissingThings::show() {
    searched_.reset();
    // The banner's button can be pressed while the sheet is up.
    if (sheet_ != nullptr)
        dialogs_.close(*sheet_);
    auto sheet = std::make_unique<MissingSheet>(session(), dialogs_, *this);
    sheet_ = sheet.get();
    dialogs_.show(std::move(sheet));
}

void MissingThings::lookAgain() {
    searched_.reset();
    session().waveforms().refresh();
    session().workspace().plugins().keepStates();
    session().playback().openProject(session().project());
    session().playback().seek(session().status().position);
}

void MissingThings::locate(const MissingThing& file) {
    chooseFileToOpen(dialogs_, fmt::format("Where is “{}”?", Path(file.name).filename().string()),
                     usualFolder(session().workspace()),
                     [this, file](const Path& found) { relink(file, found); });
}

void MissingThings::relink(const MissingThing& lost, const Path& found) {
    try {
        requireUsable(found, lost.kind);
    } catch (const Error& error) {
        dialogs_.ask("That file cannot take its place", error.what(), {{"Close"}});
        return;
    }
    std::vector<Path> files;
    for (const MissingThing& thing : missing_)
        if (thing.isFile())
            files.emplace_back(thing.name);
    const FileMoves moves = findNeighbours(lost.name, found, files);
    session().workspace().document().moveFiles("Relink Files", moves);
    // A file that is back where it was makes no edit, so nothing else would notice it.
    if (moves.at(lost.name) == lost.name)
        lookAgain();
}

void MissingThings::songOpened() {
    searched_.reset();
    setList({});
}

void MissingThings::tick() {
    if (search_.valid()) {
        if (!isReady(search_))
            return;
        if (std::vector<MissingThing> missing = search_.get(); searched_)
            setList(std::move(missing));
    }
    if (searched_ && (missing_.empty() || searched_ == session().project()))
        return;
    searched_ = session().project();
    search_ = std::async(std::launch::async, findMissing, *searched_,
                         std::ref(session().workspace().devices().midiPorts()));
}

void MissingThings::setList(std::vector<MissingThing> missing) {
    if (missing == missing_)
        return;
    missing_ = std::move(missing);
    Notice notice{missingSummary(missing_), [this] { show(); }};
    for (const MissingThing& thing : missing_)
        notice.covers.push_back(thing.isFile() ? thing.name : '"' + thing.name + '"');
    onNotice(std::move(notice));
    session().changed();
}

} // namespace stretto::ui
