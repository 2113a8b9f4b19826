#include "Ui/Session.h"

#include "App/Safety/Recovery.h"
#include "Core/Level.h"
#include "Core/SafeWriting.h"
#include "Model/Edits.h"
#include "Model/FileReferences.h"
#include "Ui/Clipboard.h"

#include <charconv>

namespace stretto::ui {

namespace {

/// An untitled song's takes are kept among its recovery data, which goes when the song is closed.
bool leansOn(const Project& project, const Path& recoveryRoot) {
    return std::ranges::any_of(filesOf(project),
                               [&](const auto& use) { return isInside(use.first, recoveryRoot); });
}

} // namespace

Observer::Observer(Session& session) : session_(session) {
    session_.observers_.add(this);
}

Observer::~Observer() {
    session_.observers_.remove(this);
}

Session::Session(Workspace& workspace, const Path& cacheFolder)
    : workspace_(workspace), waveforms_(cacheFolder / "waveforms", [this] { changed(); }) {
    workspace_.onChange = [this] { followDocument(); };
    workspace_.onOpened = [this] {
        isNewSong_ = true;
        if (clipboard && leansOn(clipboard->source, workspace_.recovery().root()))
            clipboard.reset();
        meters_.clear();
        waveforms_.refresh();
        selectTrack(project().tracks().empty() ? TrackId() : project().tracks().front()->id);
    };
    workspace_.onImported = [this](const Path& file, const TrackId& track) {
        importFolder_ = std::filesystem::absolute(file).parent_path();
        if (!track.empty())
            seekOut(track);
    };
    followDocument();
}

Session::~Session() {
    workspace_.onChange = workspace_.onOpened = [] {};
    workspace_.onImported = nullptr;
}

AudioLengths Session::audioLengths() {
    return [this](const Path& file) { return waveforms_.findLength(file); };
}

void Session::edit(std::string name, const std::function<Project(const Project&)>& change,
                   std::string_view gesture) {
    workspace_.edit(std::move(name), change, gesture);
    // A refused edit changes nothing, but its control has to go back to what the project holds.
    changed();
}

void Session::editTrack(std::string name, std::string_view id, const std::function<void(Track&)>& change) {
    edit(std::move(name), [&](const Project& project) { return withTrack(project, id, change); });
}

void Session::propose(const std::string& name, const Operation& operation,
                      const std::function<void(const TrackId&)>& then, const Warnings& agreed) {
    std::optional<Outcome> outcome;
    const auto needsConsent = [&] { return !outcome->losses.empty() && outcome->losses != agreed; };
    edit(name, [&](const Project& before) {
        outcome = operation(before);
        return needsConsent() ? before : outcome->project;
    });
    if (!outcome)
        return;
    // It is worked out again after the answer, since a freeze or an import may have ended meanwhile.
    if (needsConsent())
        onLosses(name, outcome->losses, [this, name, operation, then, told = outcome->losses] {
            propose(name, operation, then, told);
        });
    else if (then)
        then(outcome->track);
}

void Session::selectTrack(TrackId id) {
    alsoSelected_.clear();
    selectedTrack_ = std::move(id);
    selectedClip_.reset();
    selectedClips_.clear();
    changed();
}

ClipRefs Session::selectedClips() const {
    ClipRefs clips(selectedClips_.begin(), selectedClips_.end());
    std::ranges::stable_partition(clips, [this](const ClipRef& clip) { return clip != selectedClip_; });
    return clips;
}

void Session::selectClips(const ClipRefs& clips) {
    selectTrack(clips.empty() ? selectedTrack_ : clips.back().track);
    selectedClips_ = {clips.begin(), clips.end()};
    if (!clips.empty())
        selectedClip_ = clips.back();
}

std::vector<TrackId> Session::selectedTracks() const {
    const std::vector<ShownTrack>& tracks = outline().tracks();
    std::vector<TrackId> selected;
    for (std::size_t index = 1; index < tracks.size();) {
        const ShownTrack& shown = tracks[index];
        if (isSelected(shown->id))
            selected.push_back(shown->id);
        index = isSelected(shown->id) ? shown.descendantsEnd : index + 1;
    }
    return selected;
}

void Session::toggleSelected(const TrackId& id) {
    std::set<TrackId> others = alsoSelected_;
    if (!selectedTrack_.empty())
        others.insert(selectedTrack_);
    TrackId latest = id;
    if (others.erase(id) > 0)
        latest = others.empty() ? TrackId() : others.extract(others.begin()).value();
    selectTrack(std::move(latest));
    alsoSelected_ = std::move(others);
}

void Session::selectUpTo(const TrackId& id) {
    if (track(selectedTrack_).depth == 0 || track(id).depth == 0) {
        selectTrack(id);
        return;
    }
    selectTrack(selectedTrack_);
    const auto [first, last] = std::minmax({&track(selectedTrack_), &track(id)});
    for (const ShownTrack& shown : std::span(first, last + 1))
        if (!shown.isFoldedAway && shown->id != selectedTrack_)
            alsoSelected_.insert(shown->id);
}

void Session::seekOut(TrackId id) {
    selectTrack(std::move(id));
    isSelectionSought_ = true;
}

int Session::layout(const std::string& key, int fallback) const {
    const auto& saved = workspace_.settings().layout;
    if (const auto found = saved.find(key); found != saved.end())
        std::from_chars(found->second.data(), found->second.data() + found->second.size(), fallback);
    return fallback;
}

void Session::setLayout(const std::string& key, int value) {
    workspace_.settings().layout[key] = std::to_string(value);
    changed();
}

const Snap& Session::snap() const {
    const auto index = static_cast<std::size_t>(layout("snap", 0));
    return snaps[index < snaps.size() ? index : 0];
}

void Session::setSnap(const Snap& snap) {
    setLayout("snap", static_cast<int>(std::ranges::find(snaps, snap) - snaps.begin()));
}

const MeterLevels& Session::levels(const TrackId& id) {
    constexpr float fallDbPerFrame = 36.0f / framesPerSecond;
    Meter& meter = meters_[id];
    if (meter.frame == frame_)
        return meter.levels;

    const float fall = fallDbPerFrame * static_cast<float>(frame_ - std::exchange(meter.frame, frame_));
    const auto follow = [fall](float& shown, float gain) {
        shown = std::max(shown - fall, static_cast<float>(dbFromGain(gain)));
    };
    const MeterReading reading = playback().takeMeter(id);
    for (std::size_t side = 0; side < 2; ++side) {
        follow(meter.levels.peak[side], reading.peak[side]);
        follow(meter.levels.rms[side], reading.rms[side]);
        meter.levels.hasClipped = meter.levels.hasClipped || reading.peak[side] > 1;
    }
    return meter.levels;
}

void Session::clearClipLights() {
    for (auto& [id, meter] : meters_)
        meter.levels.hasClipped = false;
}

void Session::tick() {
    workspace_.poll();
    ++frame_;
    status_ = playback().status();
    handleUpdateNowIfNeeded();
    observers_.call(&Observer::tick);
}

void Session::followDocument() {
    const auto before =
        std::exchange(outline_, std::make_unique<const Outline>(workspace_.document().project()));
    timing_.emplace(project(), audioLengths());
    std::erase_if(alsoSelected_, [this](const TrackId& id) { return !outline().has(id); });
    if (selectedClip_)
        followSelectedClips(*before);
    if (!outline().has(selectedTrack_))
        selectTrack({});
    changed();
}

/// A clip is known by its place in its track, which may mean another clip once their number changes.
void Session::followSelectedClips(const Outline& before) {
    ClipRefs clips = selectedClips();
    const auto isLost = [&](const ClipRef& clip) {
        const std::vector<Clip>& old = before[clip.track]->clips;
        const std::vector<Clip>& now = track(clip.track)->clips;
        return clip.index >= std::min(old.size(), now.size()) ||
               (old.size() != now.size() && old[clip.index] != now[clip.index]);
    };
    if (std::erase_if(clips, isLost) > 0)
        selectClips(clips);
}

void Session::handleAsyncUpdate() {
    if (std::exchange(isNewSong_, false))
        observers_.call(&Observer::songOpened);
    observers_.call(&Observer::refresh);
    if (std::exchange(isSelectionSought_, false))
        observers_.call(&Observer::selectionSought);
}

} // namespace stretto::ui
