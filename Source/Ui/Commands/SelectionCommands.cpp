#include "Ui/Commands/SelectionCommands.h"

namespace stretto::ui {

void editAndSelect(Session& session, std::string name,
                   const std::function<EditedClips(const Project&)>& change, std::string_view gesture) {
    const Project before = session.project();
    std::optional<EditedClips> edited;
    session.edit(
        std::move(name), [&](const Project& project) { return edited.emplace(change(project)).project; },
        gesture);
    // The document may refuse what the edit has made, such as a metatrack that plays itself.
    if (edited && (session.project() != before || edited->project == before))
        session.selectClips(edited->clips);
}

std::string nameForClips(std::string_view verb, const ClipRefs& clips) {
    return fmt::format("{} Clip{}", verb, clips.size() == 1 ? "" : "s");
}

Beats beatOfPlayhead(const Session& session) {
    // Every snap, triplets included, is a whole number of these.
    constexpr double ticksInABeat = 96;
    const TempoMap& tempo = *session.project().tempo;
    const Beats beat = session.status().position;
    const Beats round{std::round(beat.value * ticksInABeat) / ticksInABeat};
    const double error = std::abs((tempo.secondsAt(round) - tempo.secondsAt(beat)).value);
    return error * session.playback().outputInfo().sampleRate <= 1 ? round : beat;
}

} // namespace stretto::ui
