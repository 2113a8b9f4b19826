#include "Ui/Arrangement/FileLanding.h"

namespace stretto::ui {

std::optional<Landing> fileLandingAt(Timeline& timeline, const std::vector<Path>& files,
                                     juce::Point<int> point) {
    Session& session = timeline.session;
    if (files.empty() || session.project().tracks().empty() ||
        !timeline.sheet.getLocalBounds().contains(point))
        return std::nullopt;
    // By its name, since nothing is read under a moving pointer. The import goes by what the file holds.
    const bool isMidi = hasMidiExtension(files.front());

    const Pointer pointer = timeline.pointerAt(point.toFloat(), juce::ModifierKeys::currentModifiers);
    const RowPlace* place = timeline.lanes().contains(point) ? timeline.rows.at(pointer.y) : nullptr;
    const ShownTrack& under = session.track(place ? place->track : TrackId());
    const bool fits = under.depth > 0 && under->type == (isMidi ? TrackType::midi : TrackType::audio);

    const TempoMap& tempo = *session.project().tempo;
    const Beats start = timeline.snapped(pointer.beat, pointer.keys);
    Beats end = start;
    if (const auto length = isMidi ? std::nullopt : session.waveforms().findLength(files.front()))
        end = tempo.beatAt(tempo.secondsAt(start) + *length / (fits ? under.transform.speed : 1));
    std::string title = files.front().filename().string();
    if (files.size() > 1)
        title += fmt::format(" and {} more", files.size() - 1);
    return Landing{std::move(title),
                   fits ? under.colour : theme::neutral,
                   fits ? under->id : TrackId(),
                   {start, end},
                   pointer.y};
}

} // namespace stretto::ui
