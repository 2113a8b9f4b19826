#pragma once

#include "Ui/PianoRoll/EventList.h"
#include "Ui/PianoRoll/LaneStack.h"
#include "Ui/PianoRoll/NoteEditor.h"
#include "Ui/PianoRoll/NoteGrid.h"
#include "Ui/PianoRoll/RollBar.h"
#include "Ui/PianoRoll/RollKeyboard.h"
#include "Ui/PianoRoll/RollPlayheads.h"
#include "Ui/PianoRoll/RollRuler.h"

namespace stretto::ui {

/// The dock's page for one MIDI clip: its notes, its lanes and its event list.
class PianoRoll : public juce::Component, private Observer, private juce::ScrollBar::Listener {
public:
    explicit PianoRoll(Session& session);
    ~PianoRoll() override;

    RollView& view() { return view_; }
    bool keyPressed(const juce::KeyPress& key) override;

private:
    /// Hears every press inside the piano roll.
    struct PressListener : juce::MouseListener {
        explicit PressListener(RollView& watched) : view(watched) {}
        void mouseDown(const juce::MouseEvent&) override { view.takeEditMenu(); }

        RollView& view;
    };

    /// What decides whether the view is fitted afresh.
    struct Subject {
        ClipRef clip{};
        bool isDrums = false;
        Interval<Beats> heard{};
    };

    void songOpened() override { subject_.reset(); }
    void refresh() override;
    void tick() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    void scrollBarMoved(juce::ScrollBar* bar, double start) override;

    void takeEditMenu();
    void showView();
    void followPlayhead();

    RollView view_;
    NoteEditor editor_{view_};
    PressListener presses_{view_};
    RollBar bar_{view_};
    RollRuler ruler_{view_};
    RollKeyboard keyboard_{view_};
    NoteGrid grid_{view_};
    LaneStack lanes_{view_};
    EventList events_{view_};
    juce::ScrollBar timeBar_{false};
    juce::ScrollBar keyBar_{true};
    RollPlayheads playheads_{view_};

    std::optional<Subject> subject_;
    EngineStatus lastStatus_;
};

} // namespace stretto::ui
