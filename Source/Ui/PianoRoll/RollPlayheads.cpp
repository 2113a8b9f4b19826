#include "Ui/PianoRoll/RollPlayheads.h"

#include "Ui/Look/Drawing.h"

namespace stretto::ui {

RollPlayheads::RollPlayheads(const RollView& view) : view_(view) {
    setInterceptsMouseClicks(false, false);
}

std::vector<Beats> RollPlayheads::placedBeats() {
    const Session& session = view_.session;
    const ClipRef& ref = view_.clip.ref();
    if (!session.track(ref.track).isInSource || !findClip(session.project(), ref))
        return {};
    if (master_.get() != session.project().master.get() || clip_ != ref) {
        master_ = session.project().master;
        clip_ = ref;
        hearings_.emplace(session.project(), ref);
    }
    return hearings_->beatsAt(session.status().position);
}

void RollPlayheads::update() {
    std::vector<int> lines;
    for (const Beats beat : placedBeats())
        lines.push_back(view_.pixelOf(beat));
    lines.push_back(view_.axis().pixelOf(view_.session.status().position));
    if (lines == lines_)
        return;
    for (const std::vector<int>* each : {&lines_, &lines})
        for (const int x : *each)
            repaint(x, 0, 1, getHeight());
    lines_ = std::move(lines);
}

void RollPlayheads::paint(juce::Graphics& g) {
    for (const int& x : lines_)
        fillBox(g, {x, 0, 1, getHeight()}, &x == &lines_.back() ? theme::text : theme::accent);
}

} // namespace stretto::ui
