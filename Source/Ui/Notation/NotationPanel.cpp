#include "Ui/Notation/NotationPanel.h"

#include "App/TypedClips.h"
#include "Core/Text.h"
#include "Ui/Notation/NotationCommands.h"
#include "Ui/Window/MainView.h"

#include <utility>

namespace stretto::ui {
namespace {

constexpr const char* referenceLayoutKey = "notationReference";

} // namespace

NotationPanel::NotationPanel(Session& session)
    : Observer(session),
      editor_(session),
      showReference_(
          session, "Show or hide the reference", std::nullopt, "Reference",
          [&session] { return session.layout(referenceLayoutKey, 1) != 0; },
          [&session](bool shows) { session.setLayout(referenceLayoutKey, shows ? 1 : 0); }) {
    setTitle("Notation");
    setOpaque(true);
    editorView_.setScrollBarsShown(true, true);
    editor_.onEdit = [this](std::string text, const std::string& gesture) { type(std::move(text), gesture); };
    editor_.onCommand = [this](std::string_view name) { runCommand(name); };
    editor_.beforeInput = [this] { followClip(); };
    editor_.onEscape = [this] { findParentComponentOfClass<MainView>()->grabKeyboardFocus(); };
    showReference_.litColour = theme::outline;
    for (const auto& [button, command] : {std::pair{&useTempo_, useTypedTempoCommand},
                                          {&newClip_, newTypedClipCommand},
                                          {&typeOver_, typeOverCommand},
                                          {&engrave_, engraveCommand}}) {
        button->onClick = [this, name = command] { runCommand(name); };
        button->setTitle(button->getButtonText());
    }
    for (Component* child : std::initializer_list<Component*>{
             &editorView_, &referenceView_, &useTempo_, &newClip_, &typeOver_, &engrave_, &showReference_})
        addAndMakeVisible(child);
    NotationPanel::refresh();
}

void NotationPanel::refresh() {
    followClip();
    hearings_.reset();
    const notation::Draft& draft = editor_.draft();
    const bool isTyping = obstacle_.empty();
    editorView_.setVisible(isTyping);
    if (!isTyping && session().dockEditor == &editor_)
        session().dockEditor = nullptr;
    referenceView_.setVisible(session().layout(referenceLayoutKey, 1) != 0);
    typeOver_.setVisible(clip_ && !canBeTyped(*findClip(session().project(), *clip_)->midi()));
    engrave_.setEnabled(draft.score.has_value());
    useTempo_.setVisible(draft.score && withTypedTempo(session().project(), *clip_, draft.score->heading) !=
                                            session().project());
    newClip_.setLit(!isTyping);
    status_ = describe();
    editor_.setDescription(toJuce(status_));
    resized();
    repaint(isTyping ? getLocalBounds().withHeight(theme::dockTabHeight) : getLocalBounds());
}

void NotationPanel::followClip(const Shared<notation::Draft>* typed) {
    const std::optional<ClipRef> before = std::exchange(clip_, clipToType(session()));
    const MidiClip* midi = clip_ ? findClip(session().project(), *clip_)->midi() : nullptr;
    std::string_view text = midi && midi->notation ? **midi->notation : std::string_view();
    obstacle_.clear();
    if (!midi)
        obstacle_ = "Type a melody as numbers, sargam or letters, and hear it as you go. Make a new clip, or "
                    "select a typed one.";
    else if (!canBeTyped(*midi))
        obstacle_ =
            "This clip's notes were not typed, so it has no text. Edit them in the piano roll, make a "
            "new clip, or type a melody in their place.";
    try {
        notation::checkLength(text);
    } catch (const Error& error) {
        obstacle_ = fmt::format("This clip cannot be shown: {}.", error.what());
        text = {};
    }
    if (clip_ == before && text == editor_.draft().text.source())
        return;
    played_.reset();
    const bool isRead = typed != nullptr && (*typed)->text.source() == text;
    editor_.show(isRead ? *typed : notation::Draft(std::string(text)), clip_ != before);
}

void NotationPanel::type(std::string text, const std::string& gesture) {
    if (!obstacle_.empty())
        return;
    std::optional<Shared<notation::Draft>> typed;
    session().edit(
        "Typing",
        [&](const Project& project) {
            const notation::Draft& draft = *typed.emplace(notation::Draft(text));
            return withTypedText(project, *clip_, std::move(text), draft.score ? &*draft.score : nullptr);
        },
        gesture);
    followClip(typed ? &*typed : nullptr);
}

void NotationPanel::runCommand(std::string_view name) {
    if (const Command& command = findParentComponentOfClass<MainView>()->commands()[name];
        command.isEnabled())
        command.run();
}

void NotationPanel::selectionSought() {
    if (editor_.isShowing() && editor_.draft().text.source().empty())
        editor_.grabKeyboardFocus();
}

void NotationPanel::tick() {
    std::vector<notation::Index> sounding;
    if (const std::optional<notation::Score>& score = editor_.draft().score;
        score && session().status().playing) {
        if (!played_)
            played_ = playOut(*score);
        const Clip* clip = findClip(session().project(), *clip_);
        if (!hearings_ && clip && clip->midi())
            hearings_.emplace(session().project(), *clip_);
        for (const Beats beat :
             hearings_ ? hearings_->beatsAt(session().status().position) : std::vector<Beats>())
            if (const notation::PlayedNote* note = played_->noteAt(beat))
                sounding.push_back(note->note);
    }
    editor_.showSounding(std::move(sounding));
}

std::string NotationPanel::describe() const {
    const notation::Draft& draft = editor_.draft();
    if (draft.text.source().empty())
        return {};
    if (const std::span problems = draft.problems(); !problems.empty())
        return problems.front().text() + (draft.error ? ". The notes stay as they were." : "") +
               (problems.size() > 1 ? fmt::format(" (and {} more)", problems.size() - 1) : "");
    const notation::Score& score = *draft.score;
    return fmt::format("{} in {}, in {} notation", amountOf(score.melody.notes.size(), "note"),
                       amountOf(score.form.measures.size(), "measure"),
                       notation::systemNames[static_cast<std::size_t>(score.melody.system)]);
}

void NotationPanel::mouseDown(const juce::MouseEvent& event) {
    if (statusArea_.contains(event.getPosition()) && !status_.empty() && !editor_.draft().problems().empty())
        editor_.goTo(editor_.draft().problems().front().place);
}

juce::Rectangle<int> NotationPanel::invitationArea() const {
    return editorView_.getBounds().withSizeKeepingCentre(440, 88);
}

void NotationPanel::resized() {
    auto area = getLocalBounds();
    auto bar = area.removeFromTop(theme::dockTabHeight).reduced(theme::gap, theme::halfGap);
    if (referenceView_.isVisible())
        referenceView_.setBounds(area.removeFromRight(theme::referenceWidth + theme::scrollBarSize));
    editorView_.setBounds(area);
    editor_.fit();

    const auto placeButtons = [](juce::Rectangle<int>& row, std::initializer_list<Button*> buttons) {
        for (Button* button : buttons)
            if (button->isVisible())
                button->setBounds(row.removeFromRight(button->idealWidth() + theme::halfGap)
                                      .withTrimmedLeft(theme::halfGap));
    };
    placeButtons(bar, {&showReference_, &engrave_});
    if (obstacle_.empty()) {
        placeButtons(bar, {&newClip_, &useTempo_});
    } else {
        const int width = newClip_.idealWidth() + (typeOver_.isVisible() ? typeOver_.idealWidth() : 0);
        auto row = invitationArea().removeFromBottom(32).withSizeKeepingCentre(width + theme::gap, 32);
        placeButtons(row, {&typeOver_, &newClip_});
    }
    statusArea_ = bar;
}

void NotationPanel::paint(juce::Graphics& g) {
    g.fillAll(theme::panel);
    fillBox(g, editorView_.getBounds(), theme::well);
    if (!obstacle_.empty())
        drawParagraph(g, obstacle_, invitationArea(), theme::dimText, juce::Justification::centredTop);

    const notation::Draft& draft = editor_.draft();
    auto line = statusArea_;
    juce::Colour colour = theme::dimText;
    if (!status_.empty() && !draft.problems().empty()) {
        colour = draft.error ? theme::danger : theme::hotSignal;
        drawIcon(g, Icon::warning, line.removeFromLeft(theme::controlHeight), colour, 14);
    }
    drawText(g, status_, line, theme::body, colour);
}

} // namespace stretto::ui
