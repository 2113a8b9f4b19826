#pragma once

#include "Model/ClipHearings.h"
#include "Notation/Render/PlayedNotes.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/Scroller.h"
#include "Ui/Notation/NotationEditor.h"
#include "Ui/Notation/NotationReference.h"

namespace stretto::ui {

/// The Notation tab: a clip's text, which its notes follow as it is typed.
class NotationPanel : public juce::Component, private Observer {
public:
    explicit NotationPanel(Session& session);

    /// The line above the text: its first problem, or what it comes to.
    const std::string& status() const { return status_; }

private:
    void refresh() override;
    void songOpened() override { clip_.reset(); }
    void selectionSought() override;
    void tick() override;
    void resized() override;
    void paint(juce::Graphics& g) override;
    void mouseDown(const juce::MouseEvent& event) override;

    /// Shows the text that the document has. It is read anew unless it is that of `typed`.
    void followClip(const Shared<notation::Draft>* typed = nullptr);
    void type(std::string text, const std::string& gesture);
    void runCommand(std::string_view name);
    std::string describe() const;
    juce::Rectangle<int> invitationArea() const;

    std::optional<ClipRef> clip_;
    /// Why there is no text to show, if there is none.
    std::string obstacle_;
    std::string status_;
    /// These two are worked out only while the song plays.
    std::optional<notation::PlayedNotes> played_;
    std::optional<ClipHearings> hearings_;

    NotationEditor editor_;
    Scroller editorView_{editor_, Scroller::Direction::down};
    NotationReference reference_;
    Scroller referenceView_{reference_, Scroller::Direction::down};

    Button useTempo_{"Give the song the tempo and the time that are typed here", std::nullopt,
                     "Use Its Tempo"};
    Button newClip_{"Add a clip and type its melody (Ctrl+Shift+N)", Icon::plus, "New Typed Clip"};
    Button typeOver_{"Replace this clip's notes with a typed melody", std::nullopt, "Type Over the Notes…"};
    Button engrave_{"Show the sheet music, and save it as a PDF (Ctrl+Shift+L)", std::nullopt, "Engrave…"};
    Switch showReference_;
    juce::Rectangle<int> statusArea_;
};

} // namespace stretto::ui
