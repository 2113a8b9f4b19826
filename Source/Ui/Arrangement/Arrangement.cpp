#include "Ui/Arrangement/Arrangement.h"

#include "Ui/Arrangement/FileLanding.h"
#include "Ui/Commands/TrackMenus.h"

#include <set>

namespace stretto::ui {
namespace {

constexpr int playheadWidth = 11;
/// What is in view with nothing to fit.
constexpr Beats emptySong{64};

} // namespace

Arrangement::Arrangement(Session& session)
    : Observer(session),
      timeline_{session},
      addTrack_("Add a track", Icon::plus, "Track", [&session] { return addTrackMenu(session); }) {
    setTitle("Arrangement");
    setOpaque(true);
    addTrack_.restingColour = {};
    playhead_.setInterceptsMouseClicks(false, false);
    timeline_.sheet.addAndMakeVisible(playhead_, 0);
    for (Component* child : std::initializer_list<Component*>{&addTrack_, &changes_, &markers_, &ruler_,
                                                              &rows_, &timeBar_, &rowBar_, &timeline_.sheet})
        addAndMakeVisible(child);
    addMouseListener(&timeline_.dragging, true);
    timeBar_.addListener(this);
    rowBar_.addListener(this);
}

void Arrangement::resized() {
    auto area = getLocalBounds();
    for (FlagLane* lane : {&changes_, &markers_})
        lane->setBounds(area.removeFromTop(theme::flagLaneHeight)
                            .withTrimmedLeft(theme::headerWidth)
                            .withTrimmedRight(theme::scrollBarSize));
    auto top = area.removeFromTop(theme::rulerHeight).withTrimmedBottom(1);
    addTrack_.setBounds(top.removeFromLeft(theme::headerWidth).reduced(theme::halfGap).withWidth(72));
    ruler_.setBounds(top.withTrimmedRight(theme::scrollBarSize));
    timeBar_.setBounds(
        area.removeFromBottom(theme::scrollBarSize).withX(ruler_.getX()).withWidth(laneWidth()));
    rowBar_.setBounds(area.removeFromRight(theme::scrollBarSize));
    rows_.setBounds(area);
    timeline_.sheet.setBounds(changes_.getBounds().withBottom(area.getBottom()));
    layOutRows();
}

void Arrangement::paint(juce::Graphics& g) {
    g.fillAll(theme::panel);
    fillBox(g, getLocalBounds().withTrimmedLeft(theme::headerWidth).withTrimmedTop(Timeline::headHeight),
            theme::well);
    fillBox(g, {0, Timeline::headHeight - 1, getWidth(), 1}, theme::seam);
    fillBox(g, {theme::headerWidth - 1, 0, 1, getHeight()}, theme::seam);
    for (const FlagLane* lane : {&changes_, &markers_})
        drawText(g, lane->getTitle().toStdString(),
                 lane->getBounds().withX(0).withWidth(theme::headerWidth - theme::gap), theme::caption,
                 theme::dimText, juce::Justification::centredRight);
}

void Arrangement::Playhead::paint(juce::Graphics& g) {
    constexpr float top = Timeline::headHeight - 9;
    juce::Path head;
    head.addTriangle(0, top, playheadWidth, top, playheadWidth / 2.0f, top + 8);
    g.setColour(theme::text);
    g.fillPath(head);
    g.fillRect(playheadWidth / 2, Timeline::headHeight - 4, 1, getHeight());
}

void Arrangement::songOpened() {
    timeline_.typing.dismiss();
    rows_.clear();
    lastProject_ = session().project();
    staysFitted_ = true;
    scrollRows(0);
}

void Arrangement::refresh() {
    std::set<const MidiSequence*> sequences;
    for (const ShownTrack& track : session().outline().tracks())
        for (const Clip& clip : track->clips)
            if (clip.midi())
                sequences.insert(clip.midi()->sequence.get());
    timeline_.notePictures.keepOnly(
        [&](const MidiSequence* sequence) { return sequences.contains(sequence); });

    timeline_.stacks.clear();
    followSongEnd();
    layOutRows();
    revealSelection();
    repaint();
}

void Arrangement::selectionSought() {
    const juce::Range<int> row = timeline_.rows.rowsOf(session().selectedTrack());
    // With room for the first track inside it.
    const double top = rowBar_.getCurrentRangeStart();
    if (row.getStart() < top || row.getEnd() + trackHeight_ > top + rows_.getHeight())
        scrollRows(row.getStart());
    if (const auto extent = timeline_.stacks.extentOf(session().selectedTrack());
        extent && !isInView(extent->start))
        scrollBarMoved(&timeBar_, extent->start.value * axis().pixelsPerBeat - 2 * theme::gap);
}

void Arrangement::followSongEnd() {
    const Project& project = session().project();
    const Beats end = contentEnd(project, session().audioLengths());
    // A view that went on fitting would slide about under a drag, and hide a change of speed.
    if (end != songEnd_ && project != lastProject_ && project.tracks().size() <= lastProject_.tracks().size())
        staysFitted_ = false;
    songEnd_ = end;
    lastProject_ = project;
}

void Arrangement::layOutRows() {
    RowLayout& layout = timeline_.rows;
    layout.update(session(), trackHeight_);
    if (staysFitted_) {
        trackHeight_ = std::clamp(layout.fittingTrackHeight(rows_.getHeight()), theme::minRowHeight,
                                  theme::maxFittedRowHeight);
        layout.update(session(), trackHeight_);
        const Beats shown = songEnd_ > Beats{0} ? songEnd_ * 1.02 : emptySong;
        setAxis(TimeAxis{1}.zoomed(laneWidth() / shown.value, 0));
    } else {
        setAxis(axis());
    }
    rowBar_.setRangeLimits(0, std::max(layout.height(), rows_.getHeight()), juce::dontSendNotification);
    scrollRows(rowBar_.getCurrentRangeStart());
}

void Arrangement::scrollRows(double y) {
    rowBar_.setCurrentRange(y, rows_.getHeight(), juce::dontSendNotification);
    timeline_.rowScroll = juce::roundToInt(rowBar_.getCurrentRangeStart());
    rows_.update();
}

void Arrangement::revealSelection() {
    const TrackId& selected = session().selectedTrack();
    const juce::Range<int> row = timeline_.rows.rowsOf(selected);
    if (std::exchange(lastSelected_, selected) == selected || row.isEmpty() || isMouseButtonDown(true))
        return;
    scrollRows(std::min<double>(
        row.getStart(), std::max<double>(rowBar_.getCurrentRangeStart(), row.getEnd() - rows_.getHeight())));
}

void Arrangement::setAxis(TimeAxis axis) {
    axis.scroll = std::max(0.0, std::round(axis.scroll));
    if (std::exchange(timeline_.axis, axis) != axis)
        repaint(timeline_.sheet.getBounds());
    const double end = std::max(songEnd_.value * axis.pixelsPerBeat, axis.scroll + laneWidth());
    timeBar_.setRangeLimits(0, end, juce::dontSendNotification);
    timeBar_.setCurrentRange(axis.scroll, laneWidth(), juce::dontSendNotification);
    placePlayhead();
}

void Arrangement::zoom(double factor) {
    staysFitted_ = false;
    const Beats playhead = session().status().position;
    setAxis(axis().zoomed(factor, isInView(playhead) ? axis().xOf(playhead) : laneWidth() / 2.0));
}

void Arrangement::zoomToFit() {
    staysFitted_ = true;
    layOutRows();
}

void Arrangement::zoomToSelectedClips() {
    const ClipRefs clips = session().selectedClips();
    if (clips.empty())
        return;
    const Interval<Beats> span = spanOfClips(session().project(), clips, session().audioLengths());
    const double scale = TimeAxis{1}
                             .zoomed(0.9 * laneWidth() / std::max(span.length(), Beats{1.0 / 16}).value, 0)
                             .pixelsPerBeat;
    staysFitted_ = false;
    setAxis({scale, span.start.value * scale - 0.05 * laneWidth()});
}

void Arrangement::scaleTrackHeight(double factor) {
    staysFitted_ = false;
    trackHeight_ =
        std::clamp(juce::roundToInt(trackHeight_ * factor), theme::minRowHeight, theme::maxRowHeight);
    layOutRows();
}

Landing Arrangement::landingOf(const std::vector<Path>& files, juce::Point<int> point) {
    return fileLandingAt(timeline_, files, point - timeline_.sheet.getPosition()).value_or(Landing{});
}

void Arrangement::hoverFiles(std::vector<Path> files, juce::Point<int> point) {
    hoveringFiles_ = std::move(files);
    hoverPoint_ = point - timeline_.sheet.getPosition();
    timeline_.landing = fileLandingAt(timeline_, hoveringFiles_, hoverPoint_);
    rows_.repaint();
}

void Arrangement::scrollBarMoved(juce::ScrollBar* bar, double start) {
    if (bar == &rowBar_) {
        scrollRows(start);
        return;
    }
    staysFitted_ = false;
    setAxis({axis().pixelsPerBeat, start});
}

void Arrangement::mouseMagnify(const juce::MouseEvent& event, float factor) {
    staysFitted_ = false;
    setAxis(axis().zoomed(factor, std::max(0, event.getEventRelativeTo(&ruler_).x)));
}

void Arrangement::mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) {
    constexpr double pixelsPerTurn = 400;
    const double factor = std::exp2(2.0 * wheel.deltaY);
    if (event.mods.isCommandDown()) {
        mouseMagnify(event, static_cast<float>(factor));
    } else if (event.mods.isAltDown()) {
        scaleTrackHeight(std::sqrt(factor));
    } else if (event.mods.isShiftDown() || std::abs(wheel.deltaX) > std::abs(wheel.deltaY)) {
        scrollBarMoved(&timeBar_, axis().scroll - (wheel.deltaX + wheel.deltaY) * pixelsPerTurn);
    } else {
        scrollRows(rowBar_.getCurrentRangeStart() - wheel.deltaY * pixelsPerTurn);
    }
    timeline_.dragging.follow();
}

bool Arrangement::isInView(Beats beat) const {
    return axis().xOf(beat) > -1 && axis().xOf(beat) < laneWidth();
}

void Arrangement::tick() {
    scrollForDrags();
    followPlayhead();
    placePlayhead();
}

void Arrangement::scrollForDrags() {
    juce::Point<int> scroll = timeline_.dragging.scrollWanted();
    // Files cannot be dropped beyond the lanes, so for them it starts just inside.
    if (!hoveringFiles_.empty() && timeline_.lanes().contains(hoverPoint_))
        scroll = scrollToward(hoverPoint_, timeline_.lanes().reduced(2 * theme::gap));
    if (scroll.x > 0 || (scroll.x < 0 && axis().scroll > 0))
        scrollBarMoved(&timeBar_, axis().scroll + scroll.x);
    if (scroll.y != 0)
        scrollRows(timeline_.rowScroll + scroll.y);
    if (!scroll.isOrigin())
        timeline_.dragging.follow();
    // The files' length comes from another thread, and a drag may end with no word from the mouse.
    if (!timeline_.dragging.isUnderWay() && (timeline_.landing || !hoveringFiles_.empty())) {
        timeline_.landing = fileLandingAt(timeline_, hoveringFiles_, hoverPoint_);
        rows_.repaint();
    }
}

void Arrangement::followPlayhead() {
    const EngineStatus& status = session().status();
    const EngineStatus last = std::exchange(lastStatus_, status);
    // Someone who has scrolled away from the playhead is left there, until it jumps or is started again.
    const bool hasJumped = status.position != last.position && !(status.playing && last.playing);
    const bool hasLeftView = status.playing && (!last.playing || isInView(last.position));
    if ((hasJumped || hasLeftView) && !isInView(status.position) && followsPlayhead() &&
        !isMouseButtonDown(true) && !timeline_.typing.isVisible()) {
        staysFitted_ = false;
        setAxis({axis().pixelsPerBeat, status.position.value * axis().pixelsPerBeat - 2 * theme::gap});
    }
}

void Arrangement::placePlayhead() {
    playhead_.setBounds(axis().pixelOf(session().status().position) - playheadWidth / 2, 0, playheadWidth,
                        timeline_.sheet.getHeight());
}

} // namespace stretto::ui
