#include "Ui/Window/Inspector.h"

#include "Core/Limits.h"
#include "Ui/Controls/TrackControls.h"
#include "Ui/Controls/TrackMenus.h"

namespace stretto::ui {
namespace {

constexpr int inspectorMargin = 12;

constexpr Quantity clipGainQuantity{
    {.name = "Gain", .min = silenceDb, .max = 24, .unit = ParameterUnit::decibels}};

constexpr Quantity clipTimeQuantity(std::string_view name, double defaultValue = 0) {
    constexpr double longest = limits::playingTime.value;
    return {
        .spec = {.name = name, .max = longest, .defaultValue = defaultValue, .unit = ParameterUnit::seconds},
        .step = 0.01,
        .travel = 100 * longest};
}

/// A blank one once the clip has gone.
const AudioClip& audioClipOf(const Session& session, const ClipRef& ref) {
    static const AudioClip blank;
    const std::vector<Clip>& clips = session.track(ref.track)->clips;
    return ref.index < clips.size() && clips[ref.index].audio() ? *clips[ref.index].audio() : blank;
}

Project withAudioClip(const Project& project, const ClipRef& ref,
                      const std::function<void(AudioClip&)>& change) {
    return withClip(project, ref, [&](Clip& clip) {
        if (auto* audio = std::get_if<AudioClip>(&clip.content))
            change(*audio);
    });
}

template <typename Field>
Binding bindClipField(Session& session, const ClipRef& ref, const Quantity& quantity, Field field) {
    return bindEdit(
        session, quantity, [&session, ref, field] { return field(audioClipOf(session, ref)); },
        [ref, field](const Project& project, double value) {
            return withAudioClip(project, ref, [&](AudioClip& clip) { field(clip) = value; });
        });
}

/// Its default, like anything longer than the file, stands for the rest of the file.
Binding bindClipDuration(Session& session, const ClipRef& ref) {
    Quantity quantity = clipTimeQuantity("Duration", limits::playingTime.value);
    quantity.spec.min = quantity.step;
    return bindEdit(
        session, quantity,
        [&session, ref] {
            const AudioClip& clip = audioClipOf(session, ref);
            return clip.file.empty() ? 0
                                     : playedLength(clip, session.waveforms().findLength(clip.file)).value;
        },
        [&session, ref](const Project& project, double seconds) {
            return withAudioClip(project, ref, [&](AudioClip& clip) {
                const Seconds length =
                    session.waveforms().findLength(clip.file).value_or(limits::playingTime);
                clip.duration = Seconds{seconds};
                if (clip.offset + *clip.duration >= length)
                    clip.duration.reset();
            });
        });
}

std::string colourName(juce::Colour colour) {
    for (const theme::TrackColour& known : theme::trackColours)
        if (known.colour == colour)
            return known.name;
    return "#" + colour.toDisplayString(false).toStdString();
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
    std::optional<ClipRef> clip = session().selectedClip();
    if (clip && audioClipOf(session(), *clip).file.empty())
        clip.reset();
    return {id,
            track->type,
            track.colour,
            track->sends.size(),
            isMidi(track) || std::ranges::any_of(session().outline().descendants(id), isMidi),
            clip};
}

void Inspector::refresh() {
    if (const Subject subject = currentSubject(); std::exchange(subject_, subject) == subject)
        return;
    form_.clear();
    if (subject_->audioClip)
        addClipRows(*subject_->audioClip);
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
    if (subject_->playsMidi)
        form_.add<OutputChooser>("Output", shared, id);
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

void Inspector::addClipRows(const ClipRef& clip) {
    Session& shared = session();
    const auto addTime = [&](std::string_view name, auto field) {
        form_.add<ValueControl>(std::string(name), shared,
                                bindClipField(shared, clip, clipTimeQuantity(name), field),
                                ValueControl::Style::field);
    };
    form_.addHeading("Audio Clip");
    form_
        .add<ValueControl>("Gain", shared,
                           bindClipField(shared, clip, clipGainQuantity,
                                         [](auto& audio) -> auto& { return audio.shape.gainDb; }),
                           ValueControl::Style::bar)
        .setTint(subject_->colour);
    addTime("Fade In", [](auto& audio) -> auto& { return audio.shape.fadeIn.value; });
    addTime("Fade Out", [](auto& audio) -> auto& { return audio.shape.fadeOut.value; });
    addTime("Offset", [](auto& audio) -> auto& { return audio.offset.value; });
    form_.add<ValueControl>("Duration", shared, bindClipDuration(shared, clip), ValueControl::Style::field);
    form_.add<Switch>(
        "Direction", shared, "Reverse", std::nullopt, "Reverse",
        [&shared, clip] { return audioClipOf(shared, clip).reversed; },
        [&shared, clip](bool on) {
            shared.edit("Reverse Clip", [&](const Project& project) {
                return withAudioClip(project, clip, [on](AudioClip& audio) { audio.reversed = on; });
            });
        });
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
                      getLocalBounds().reduced(inspectorMargin, theme::gap + 1), theme::dimText);
}

} // namespace stretto::ui
