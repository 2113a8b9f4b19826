#include "Ui/Window/ClipForm.h"

#include "Core/Limits.h"
#include "Ui/Arrangement/ClipBox.h"
#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Controls/ValueControl.h"

namespace stretto::ui {
namespace {

constexpr Quantity clipGainQuantity{
    {.name = "Gain", .min = silenceDb, .max = maxClipGainDb, .unit = ParameterUnit::decibels}};

constexpr Quantity clipTimeQuantity(std::string_view name, double defaultValue = 0) {
    constexpr double longest = limits::playingTime.value;
    return {
        .spec = {.name = name, .max = longest, .defaultValue = defaultValue, .unit = ParameterUnit::seconds},
        .step = 0.01,
        .travel = 100 * longest};
}

constexpr Quantity clipBeatsQuantity(std::string_view name, double least, double defaultValue) {
    constexpr double most = 100'000;
    return {.spec = {.name = name,
                     .min = least,
                     .max = most,
                     .defaultValue = defaultValue,
                     .unit = ParameterUnit::beats},
            .step = 0.25,
            .travel = 16 * most};
}

constexpr Quantity clipTempoQuantity{
    .spec = {.name = "Clip Tempo", .min = TempoMap::minBpm, .max = 999, .defaultValue = 120},
    .step = 1,
    .travel = 3000,
    .wording = [](double bpm) { return shortNumber(bpm) + " bpm"; }};

/// A blank one once the clip has gone.
template <typename Content>
const Content& contentOf(const Session& session, const ClipRef& ref) {
    static const Content blank;
    const std::vector<Clip>& clips = session.track(ref.track)->clips;
    const Content* content =
        ref.index < clips.size() ? std::get_if<Content>(&clips[ref.index].content) : nullptr;
    return content ? *content : blank;
}

template <typename Content>
Project withContent(const Project& project, const ClipRef& ref, const std::function<void(Content&)>& change) {
    return withClip(project, ref, [&](Clip& clip) {
        if (auto* content = std::get_if<Content>(&clip.content))
            change(*content);
    });
}

template <typename Content, typename Field>
Binding bindClipField(Session& session, const ClipRef& ref, const Quantity& quantity, Field field) {
    return bindEdit(
        session, quantity, [&session, ref, field] { return field(contentOf<Content>(session, ref)); },
        [ref, field](const Project& project, double value) {
            return withContent<Content>(project, ref, [&](Content& clip) { field(clip) = value; });
        });
}

/// Its default, like anything longer than the file, stands for the rest of the file.
Binding bindClipDuration(Session& session, const ClipRef& ref) {
    Quantity quantity = clipTimeQuantity("Duration", limits::playingTime.value);
    quantity.spec.min = quantity.step;
    return bindEdit(
        session, quantity,
        [&session, ref] {
            const auto& clip = contentOf<AudioClip>(session, ref);
            return clip.file.empty() ? 0
                                     : playedLength(clip, session.waveforms().findLength(clip.file)).value;
        },
        [&session, ref](const Project& project, double seconds) {
            return withContent<AudioClip>(project, ref, [&](AudioClip& clip) {
                const Seconds length =
                    session.waveforms().findLength(clip.file).value_or(limits::playingTime);
                clip.duration = Seconds{seconds};
                if (clip.offset + *clip.duration >= length)
                    clip.duration.reset();
            });
        });
}

/// Its default stands for all of the source.
Binding bindPlacementLength(Session& session, const ClipRef& ref) {
    constexpr Quantity quantity = clipBeatsQuantity("Length", 1.0 / 64, 100'000);
    return bindEdit(
        session, quantity,
        [&session, ref] {
            const ShownTrack& track = session.track(ref.track);
            if (ref.index >= track->clips.size())
                return 0.0;
            return session.timing().span(track->clips[ref.index], track.transform).length().value *
                   track.transform.speed;
        },
        [ref, whole = quantity.spec.defaultValue](const Project& project, double beats) {
            return withContent<MetatrackClip>(project, ref, [&](MetatrackClip& clip) {
                clip.length = Beats{beats};
                if (beats >= whole)
                    clip.length = clip.loopLength = std::nullopt;
            });
        });
}

Binding bindClipTempo(Session& session, const ClipRef& ref) {
    return bindEdit(
        session, clipTempoQuantity,
        [&session, ref] { return contentOf<AudioClip>(session, ref).bpm.value_or(0); },
        [ref](const Project& project, double bpm) {
            return withContent<AudioClip>(project, ref, [bpm](AudioClip& clip) { clip.bpm = bpm; });
        });
}

juce::PopupMenu sourceMenu(Session& session, const ClipRef& ref) {
    juce::PopupMenu menu;
    for (const ShownTrack& track : session.outline().descendants(masterId))
        if (track->type == TrackType::metatrack)
            menu.addItem(toJuce(track->label()), true,
                         track->id == contentOf<MetatrackClip>(session, ref).metatrack,
                         [&session, ref, id = track->id] {
                             session.edit("Change Source", [&](const Project& project) {
                                 return withContent<MetatrackClip>(
                                     project, ref, [&](MetatrackClip& clip) { clip.metatrack = id; });
                             });
                         });
    return menu;
}

/// A click edits it. With no name of its own, a clip shows what it goes by.
class ClipName : public juce::Label, private Observer {
public:
    ClipName(Session& session, ClipRef ref) : Observer(session), ref_(std::move(ref)) {
        setTitle("Clip name");
        setTooltip("Click to rename the clip");
        setFont(theme::body.font());
        setBorderSize({0, theme::gap, 0, theme::halfGap});
        setMinimumHorizontalScale(1);
        setEditable(true);
        ClipName::refresh();
    }

private:
    void refresh() override {
        if (const Clip* clip = findClip(session().project(), ref_); clip && !isBeingEdited())
            setText(toJuce(clipTitle(session(), *session().track(ref_.track).track, *clip)),
                    juce::dontSendNotification);
    }
    void textWasEdited() override { renameClips(session(), {ref_}, getText().trim().toStdString()); }
    void paint(juce::Graphics& g) override {
        fillRounded(g, getLocalBounds(), theme::well);
        if (!isBeingEdited())
            drawText(g, getText().toStdString(), getBorderSize().subtractedFrom(getLocalBounds()),
                     theme::body, theme::text);
    }

    ClipRef ref_;
};

class ClipRows {
public:
    ClipRows(Form& form, Session& session, const ClipRef& ref) : form_(form), session_(session), ref_(ref) {}

    void addMidi() {
        addHead("MIDI Clip");
        addField<MidiClip>(clipBeatsQuantity("Offset", 0, 0),
                           [](auto& clip) -> auto& { return clip.offset.value; });
        addField<MidiClip>(clipBeatsQuantity("Length", 1.0 / 64, 4),
                           [](auto& clip) -> auto& { return clip.length.value; });
    }

    void addAudio() {
        addHead("Audio Clip");
        addShape<AudioClip>();
        addField<AudioClip>(clipTimeQuantity("Offset"),
                            [](auto& clip) -> auto& { return clip.offset.value; });
        addValue(bindClipDuration(session_, ref_));
        addSwitch<AudioClip>(
            "Direction", "Reverse", [](const AudioClip& clip) { return clip.reversed; },
            [ref = ref_](const Project& project, bool on) {
                return withContent<AudioClip>(project, ref, [on](AudioClip& clip) { clip.reversed = on; });
            });
        addSwitch<AudioClip>(
            "Timing", "Follow Tempo", [](const AudioClip& clip) { return clip.bpm.has_value(); },
            [ref = ref_](const Project& project, bool on) {
                return withClipFollowingTempo(project, ref, on);
            });
        if (contentOf<AudioClip>(session_, ref_).bpm)
            form_.add<ValueControl>("Its tempo", session_, bindClipTempo(session_, ref_),
                                    ValueControl::Style::field);
    }

    void addPlacement() {
        addHead("Metatrack Clip");
        form_.add<Chooser>(
            "Source", session_, "Source",
            [&session = session_, ref = ref_] {
                return session.track(contentOf<MetatrackClip>(session, ref).metatrack)->label();
            },
            [&session = session_, ref = ref_] { return sourceMenu(session, ref); });
        addShape<MetatrackClip>();
        addField<MetatrackClip>(clipBeatsQuantity("Offset", 0, 0),
                                [](auto& clip) -> auto& { return clip.offset.value; });
        addValue(bindPlacementLength(session_, ref_));
        addSwitch<MetatrackClip>(
            "Repeat", "Loop", [](const MetatrackClip& clip) { return clip.length && clip.loopLength; },
            [&session = session_, ref = ref_](const Project& project, bool on) {
                return withClipLooped(project, ref, on, session.audioLengths());
            });
    }

private:
    void addHead(std::string heading) {
        form_.addHeading(std::move(heading));
        form_.add<ClipName>("Name", session_, ref_);
        form_
            .add<Switch>(
                "Clip", session_, "Mute Clip", std::nullopt, "Mute",
                [&session = session_, ref = ref_] {
                    const Clip* clip = findClip(session.project(), ref);
                    return clip != nullptr && clip->mute;
                },
                [&session = session_, ref = ref_](bool on) {
                    session.edit(on ? "Mute Clip" : "Unmute Clip", [&](const Project& project) {
                        return withClip(project, ref, [on](Clip& clip) { clip.mute = on; });
                    });
                })
            .litColour = theme::mute;
    }

    ValueControl& addValue(const Binding& binding, ValueControl::Style style = ValueControl::Style::field) {
        return form_.add<ValueControl>(std::string(binding.quantity.spec.name), session_, binding, style);
    }

    template <typename Content, typename Field>
    void addField(const Quantity& quantity, Field field) {
        addValue(bindClipField<Content>(session_, ref_, quantity, field));
    }

    template <typename Content>
    void addSwitch(std::string label, const std::string& name, bool (*holds)(const Content&),
                   const std::function<Project(const Project&, bool)>& change) {
        form_.add<Switch>(
            std::move(label), session_, name, std::nullopt, name,
            [&session = session_, ref = ref_, holds] { return holds(contentOf<Content>(session, ref)); },
            [&session = session_, name, change](bool on) {
                session.edit(name, [&](const Project& project) { return change(project, on); });
            });
    }

    template <typename Content>
    void addShape() {
        addValue(bindEdit(
            session_, speedQuantity,
            [&session = session_, ref = ref_] { return contentOf<Content>(session, ref).shape.speed; },
            [ref = ref_](const Project& project, double speed) {
                return withClipSpeed(project, ref, speed);
            }));
        addField<Content>(pitchQuantity, [](auto& clip) -> auto& { return clip.shape.pitch; });
        addValue(bindClipField<Content>(session_, ref_, clipGainQuantity,
                                        [](auto& clip) -> auto& { return clip.shape.gainDb; }),
                 ValueControl::Style::bar)
            .setTint(session_.track(ref_.track).colour);
        addField<Content>(clipTimeQuantity("Fade In"),
                          [](auto& clip) -> auto& { return clip.shape.fadeIn.value; });
        addField<Content>(clipTimeQuantity("Fade Out"),
                          [](auto& clip) -> auto& { return clip.shape.fadeOut.value; });
    }

    Form& form_;
    Session& session_;
    const ClipRef& ref_;
};

} // namespace

void addClipRows(Form& form, Session& session, const ClipRef& clip) {
    const Clip* found = findClip(session.project(), clip);
    if (found && found->audio())
        ClipRows(form, session, clip).addAudio();
    else if (found && found->metatrack())
        ClipRows(form, session, clip).addPlacement();
    else if (found)
        ClipRows(form, session, clip).addMidi();
}

} // namespace stretto::ui
