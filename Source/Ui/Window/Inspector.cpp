#include "Ui/Window/Inspector.h"

#include "Ui/Commands/Outputs.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Controls/InstrumentChooser.h"
#include "Ui/Controls/TextField.h"
#include "Ui/Controls/TrackControls.h"
#include "Ui/Recording/InputRows.h"
#include "Ui/Window/ClipForm.h"
#include "Ui/Window/SongForm.h"

namespace stretto::ui {
namespace {

constexpr int inspectorMargin = 12;

std::string colourName(juce::Colour colour) {
    for (const theme::TrackColour& known : theme::trackColours)
        if (known.colour == colour)
            return known.name;
    return colourCode(colour);
}

void addDeviceRow(Form& form, Session& session, const TrackId& id) {
    const auto write = [&session, id](const std::string& device) {
        session.editTrack("Change Device", id, [&](Track& track) { track.device = device; });
    };
    form.add<TextField>(
            "Device", session, "Device", "Its own", [&session, id] { return session.track(id)->device; },
            write)
        .setTooltip("Tracks that name the same device are parts of one synth,\nand share each channel's "
                    "program and controllers");
}

} // namespace

Inspector::Inspector(Session& session) : Observer(session) {
    setTitle("Inspector");
    setOpaque(true);
    page_.addAndMakeVisible(form_);
    addAndMakeVisible(view_);
}

Inspector::Subject Inspector::currentSubject() const {
    const TrackId& id = session().selectedTrack();
    const ShownTrack& track = session().track(id);
    const auto isMidi = [](const ShownTrack& each) { return each->type == TrackType::midi; };
    const std::optional<ClipRef>& selected = session().selectedClip();
    const Clip* clip = selected ? findClip(session().project(), *selected) : nullptr;
    return {id,
            track->type,
            track.colour,
            track->sends.size(),
            isMidi(track) || std::ranges::any_of(session().outline().descendants(id), isMidi),
            playsPrograms(*track.track),
            clip ? selected : std::nullopt,
            clip != nullptr && clip->metatrack() != nullptr,
            clip != nullptr && clip->audio() != nullptr && clip->audio()->bpm.has_value()};
}

void Inspector::refresh() {
    if (const Subject subject = currentSubject(); std::exchange(subject_, subject) == subject)
        return;
    form_.clear();
    if (subject_->clip)
        addClipRows(form_, session(), *subject_->clip);
    if (subject_->track.empty() || subject_->track == masterId)
        addSongRows(form_, session());
    if (!subject_->track.empty())
        addTrackRows();
    resized();
    repaint();
}

void Inspector::addTrackRows() {
    Session& shared = session();
    const TrackId id = subject_->track;
    const bool isMaster = id == masterId;
    form_.addHeading(
        isMaster ? "Master"
                 : std::string(std::ranges::find(trackKinds, subject_->type, &TrackKind::type)->name));
    if (!isMaster) {
        auto& name = form_.add<TrackName>("Name", shared, id);
        name.setFont(theme::body.font());
        name.setBorderSize({0, theme::gap, 0, theme::halfGap});
        name.setColour(juce::Label::backgroundColourId, theme::well);
        form_
            .add<Chooser>(
                "Colour", shared, "Colour", [&shared, id] { return colourName(shared.track(id).colour); },
                [&shared, id] { return colourMenu(shared, id); })
            .restingColour = theme::raised.interpolatedWith(subject_->colour, 0.25f);
    }
    form_.add<ValueControl>("Volume", shared, bindVolume(shared, id), ValueControl::Style::bar)
        .setTint(subject_->colour);
    form_.add<ValueControl>("Pan", shared, bindPan(shared, id), ValueControl::Style::bar)
        .setTint(subject_->colour);
    addInputRows(form_, shared, id);
    if (subject_->playsMidi)
        form_.add<OutputChooser>("Output", shared, id);
    if (subject_->hasInstrument) {
        form_.add<InstrumentChooser>("Sound", shared);
        form_.add<MidiChannelChooser>("Channel", shared);
    }
    if (subject_->type == TrackType::midi)
        addDeviceRow(form_, shared, id);
    if (isMaster)
        return;
    if (subject_->type == TrackType::metatrack) {
        form_.addHeading("Transform");
        form_.add<ValueControl>("Speed", shared, bindSpeed(shared, id), ValueControl::Style::field);
        form_.add<ValueControl>("Pitch", shared, bindPitch(shared, id), ValueControl::Style::field);
        form_.add<ValueControl>("Offset", shared, bindOffset(shared, id), ValueControl::Style::field);
    }
    addSendRows();
}

void Inspector::addSendRows() {
    form_.addHeading("Sends");
    for (std::size_t send = 0; send < subject_->sends; ++send)
        form_.add<SendControl>("", session(), subject_->track, send);
    form_.add<MenuButton>("", "Add a send", Icon::plus, "Add Send",
                          [this] { return addSendMenu(session(), subject_->track); });
}

void Inspector::resized() {
    view_.setBounds(getLocalBounds().withTrimmedRight(1));
    form_.setBounds(inspectorMargin, theme::halfGap, view_.getWidth() - 2 * inspectorMargin,
                    form_.getHeight());
    page_.setSize(form_.getRight(), form_.getBottom() + theme::gap);
}

void Inspector::paint(juce::Graphics& g) {
    g.fillAll(theme::panel);
    fillBox(g, getLocalBounds().removeFromRight(1), theme::seam);
    if (session().selectedTrack().empty())
        drawParagraph(g, "Select a track or a clip to see its settings here.",
                      getLocalBounds().withTop(form_.getBottom()).reduced(inspectorMargin, 2 * theme::gap),
                      theme::dimText);
}

} // namespace stretto::ui
