#include "Ui/Dialogs/TempoOffer.h"

#include "Model/Import.h"

namespace stretto::ui {
namespace {

std::string paceAt(const Project& song, Beats beat) {
    const MeterChange meter = song.meter->barAt(beat).meter;
    return fmt::format("{:.5g} bpm in {}/{}", song.tempo->changeAt(beat).bpm, meter.numerator,
                       meter.denominator);
}

std::string offerText(const Project& song, const Project& imported, Beats start) {
    const bool changes = imported.tempo->changes().size() > 1 || imported.meter->changes().size() > 1;
    return fmt::format("“{}” starts at {}{}. It now follows this song, which is at {} there.\n\n"
                       "Adopting its tempo and meter replaces the song's from bar {} on.",
                       imported.name, paceAt(imported, {}), changes ? ", and changes as it goes" : "",
                       paceAt(song, start), song.meter->barAt(start).number);
}

} // namespace

TempoOffer::TempoOffer(Session& session, Dialogs& dialogs) : session_(session) {
    session.workspace().onOtherMaps = [&session, &dialogs](const Project& imported, Beats start) {
        const auto adopt = [&session, tempo = imported.tempo, meter = imported.meter, start] {
            session.edit("Adopt Tempo",
                         [&](const Project& song) { return withMapsAdopted(song, *tempo, *meter, start); });
        };
        dialogs.ask("Adopt the file's tempo?", offerText(session.project(), imported, start),
                    {{"Keep the Song's"}, {"Adopt", adopt}});
    };
}

} // namespace stretto::ui
