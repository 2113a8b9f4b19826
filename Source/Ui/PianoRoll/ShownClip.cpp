#include "Ui/PianoRoll/ShownClip.h"

#include "Model/Sequences/PartChannel.h"
#include "Model/Sequences/PartSound.h"
#include "Ui/Controls/InstrumentChooser.h"

namespace stretto::ui {

ShownClip::ShownClip(Session& session) : session_(session) {
    follow();
}

ClipRef ShownClip::wantedClip() const {
    const ShownTrack& track = session_.track(session_.selectedTrack());
    if (track->type != TrackType::midi)
        return {};
    if (session_.selectedClip())
        return *session_.selectedClip();

    const std::vector<Clip>& clips = track->clips;
    const auto isAtPlayhead = [&](const Clip& clip) {
        return !clip.mute &&
               session_.timing().span(clip, track.transform).contains(session_.status().position);
    };
    const bool canStay = ref_.track == track->id && ref_.index < clips.size();
    auto found = std::ranges::find_if(clips, isAtPlayhead);
    if (canStay && (found == clips.end() || isAtPlayhead(clips[ref_.index])))
        return ref_;
    if (found == clips.end())
        found = std::ranges::min_element(clips, {}, &Clip::start);
    return {track->id, static_cast<std::size_t>(found - clips.begin())};
}

void ShownClip::follow() {
    const ClipRef wanted = wantedClip();
    const bool isSameClip = std::exchange(ref_, wanted) == wanted;
    if (isSameClip && master_.get() == session_.project().master.get())
        return;
    master_ = session_.project().master;

    const ShownTrack& track = session_.track(ref_.track);
    const Clip* found = findClip(session_.project(), ref_);
    exists_ = found != nullptr && found->midi() != nullptr;
    const Clip clip = exists_ ? *found : Clip{.content = MidiClip{}};
    const MidiClip& midi = *clip.midi();
    setSequence(midi.sequence, isSameClip);
    toProject_ = track.transform.around({clip.start - midi.offset});
    window_ = {midi.offset, midi.offset + midi.length};
    earliest_ = std::min(Beats{0}, midi.offset - clip.start);

    // A drum part whose last note is erased is still a drum part.
    channel_ = channelOf(*sequence_)
                   .value_or(channelOf(*track.track).value_or(isSameClip && exists_ ? channel_ : 0));
    drums_ = playsPrograms(*track.track) ? partSound(session_.project(), ref_.track).drums : ChannelSet();
}

void ShownClip::setSequence(const Shared<MidiSequence>& sequence, bool isSameClip) {
    if (sequence.get() == sequence_.get() && isSameClip)
        return;
    const auto earlier =
        std::ranges::find_if(earlierSelections_.rbegin(), earlierSelections_.rend(),
                             [&](const auto& each) { return each.first.get() == sequence.get(); });
    SequenceSelection selection;
    if (isSameClip)
        selection = earlier != earlierSelections_.rend()
                        ? earlier->second
                        : selectionCarriedOver(*sequence_, selection_, *sequence);
    rememberSelection();
    sequence_ = sequence;
    notes_.reset();
    select(std::move(selection));
}

void ShownClip::rememberSelection() {
    constexpr std::size_t mostRemembered = 16;
    if (!selection_.empty())
        earlierSelections_.emplace_back(sequence_, std::exchange(selection_, {}));
    if (earlierSelections_.size() > mostRemembered)
        earlierSelections_.pop_front();
}

const NoteIndex& ShownClip::notes() const {
    return notes_ ? *notes_ : notes_.emplace(sequence_);
}

const NoteIndex& ShownClip::selectedNotes() const {
    if (selection_.notes.size() == sequence_->notes.size())
        return notes();
    return selectedNotes_ ? *selectedNotes_ : selectedNotes_.emplace(sequence_, selection_.notes);
}

void ShownClip::select(SequenceSelection selection) {
    selection_ = std::move(selection);
    selectedNotes_.reset();
    ++selectionCount_;
}

void ShownClip::edit(const std::string& name, const Change& change) {
    struct Result {
        Shared<MidiSequence> sequence;
        SequenceSelection selection;
    };
    const auto result = std::make_shared<Result>();
    const auto operation = [change, result, ref = ref_, existed = exists_,
                            before = sequence_](const Project& project) {
        const Clip* clip = findClip(project, ref);
        if (existed ? !clip || !clip->midi() || clip->midi()->sequence != before : clip != nullptr)
            throw Error("the clip has changed meanwhile, so the edit was not made");
        SequenceEdit edit = change(*before);
        result->selection = std::move(edit.selection);
        Outcome outcome = withSequenceEdited(project, ref, std::move(edit));
        if (const Clip* edited = findClip(outcome.project, ref))
            result->sequence = edited->midi()->sequence;
        return outcome;
    };
    session_.propose(name, operation, [result, self = std::weak_ptr(self_)](const TrackId&) {
        if (self.expired())
            return;
        ShownClip& shown = **self.lock();
        shown.rememberSelection();
        shown.follow();
        // The document may have refused the edit.
        shown.select(shown.sequence_ == result->sequence ? std::move(result->selection)
                                                         : SequenceSelection());
    });
}

} // namespace stretto::ui
