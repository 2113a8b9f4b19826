#pragma once

#include "Ui/Notation/TextPainter.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// A fixed-width text editor, to be put in a viewport. It keeps no history: each change is offered to
/// `onEdit`, and the text is whatever show() is then given. While it has the focus, keys are letters and not
/// the window's shortcuts.
class NotationEditor final : public juce::Component, public Editor {
public:
    explicit NotationEditor(Session& session);
    ~NotationEditor() override;

    /// Changes with the same `gesture` are one undo step.
    std::function<void(std::string text, const std::string& gesture)> onEdit;
    /// The chance to show() an undo that came just before a key, in the same frame.
    std::function<void()> beforeInput;
    std::function<void(std::string_view name)> onCommand;
    std::function<void()> onEscape;

    const notation::Draft& draft() const { return *draft_; }
    /// The caret goes to where the text has changed, or to its start if it `isAnotherText`.
    void show(const Shared<notation::Draft>& draft, bool isAnotherText);
    /// Lights up these notes, by their indices in the draft's melody.
    void showSounding(std::vector<notation::Index> notes);
    void goTo(notation::Place place);
    /// Takes the size of the text, or of the viewport if that is larger.
    void fit();

    juce::Rectangle<int> boxOf(notation::Place place) const { return painter_.boxOf(place); }
    juce::PopupMenu contextMenu();
    bool canDo(Action action) const override;
    void perform(Action action) override;

private:
    void paint(juce::Graphics& g) override;
    void paintSelection(juce::Graphics& g) const;
    void paintInvitation(juce::Graphics& g) const;

    bool keyPressed(const juce::KeyPress& key) override;
    std::optional<Caret> caretAfterKey(const juce::KeyPress& key) const;
    bool editByKey(const juce::KeyPress& key);
    void mouseDown(const juce::MouseEvent& event) override;
    void mouseDrag(const juce::MouseEvent& event) override;
    void focusGained(FocusChangeType) override;
    void focusLost(FocusChangeType) override { repaint(); }

    const notation::Text& text() const { return draft_->text; }
    Interval<std::size_t> selection() const;
    juce::Rectangle<int> boxOfNote(notation::Index note) const;
    void moveCaret(Caret caret, bool extendsSelection);
    /// Replaces the selection. An `isOwnStep` change is undone apart from the typing around it.
    void insert(std::string typed, bool isOwnStep);
    void erase(Caret other);
    void replace(Interval<std::size_t> bytes, std::string_view typed);
    void bringIntoView(juce::Rectangle<int> box);

    Session& session_;
    Shared<notation::Draft> draft_{notation::Draft()};
    TextPainter painter_;
    Caret caret_;
    std::size_t anchor_ = 0;
    /// The column that the caret returns to, after passing through a shorter line.
    int wantedColumn_ = 1;
    /// Empty between runs of typing.
    std::string gesture_;
    bool wasErasing_ = false;
    std::vector<notation::Index> sounding_;
};

} // namespace stretto::ui
