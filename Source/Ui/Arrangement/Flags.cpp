#include "Ui/Arrangement/Flags.h"

#include "Core/Changes.h"
#include "Model/RulerEdits.h"
#include "Ui/Arrangement/SnapChooser.h"
#include "Ui/Controls/Quantity.h"
#include "Ui/Look/Drawing.h"
#include "Ui/Recording/PunchBar.h"

namespace stretto::ui {
namespace {

using FlagKind = Flag::Kind;

constexpr Quantity flagTempoQuantity{.spec = {.name = "Tempo", .min = TempoMap::minBpm, .max = 999}};

Project withTypedChange(const Project& project, Beats beat, const std::string& typed) {
    juce::StringArray parts = juce::StringArray::fromTokens(toJuce(typed), "/", "");
    parts.trim();
    const auto isCount = [](const juce::String& part) {
        return part.isNotEmpty() && part.length() <= 4 && part.containsOnly("0123456789");
    };
    if (parts.size() == 2 && std::ranges::all_of(parts, isCount))
        return withMeterChange(project, {beat, parts[0].getIntValue(), parts[1].getIntValue()});
    if (const std::optional<double> bpm = flagTempoQuantity.parse(typed); bpm && parts.size() == 1)
        return withTempoChange(project, {beat, *bpm});
    throw Error("“{}” is neither a tempo, like 96, nor a meter, like 3/4", typed);
}

class FlagDrag : public Drag {
public:
    FlagDrag(Timeline& timeline, const Pointer& from, const Flag& flag) : Drag(timeline, from), flag_(flag) {}

    void click() override { session().playback().seek(flag_.beat); }

    void moveTo(const Pointer& pointer) override {
        const int risen = from().y - pointer.y;
        if (!changesTempo_)
            changesTempo_ =
                flag_.kind == FlagKind::tempo &&
                (flag_.isFixed() || static_cast<float>(std::abs(risen)) > std::abs(pointer.x - from().x));
        scrollsTime = !*changesTempo_;
        if (*changesTempo_)
            edit("Tempo",
                 [&](const Project& project) { return withTempoRaised(project, risen, pointer.keys); });
        else if (!flag_.isFixed())
            edit("Move " + flag_.noun(), [&](const Project& project) {
                return withFlagAt(project, flag_.beat + distanceFor(flag_.beat, pointer));
            });
    }

private:
    Project withTempoRaised(const Project& project, int pixels, juce::ModifierKeys keys) const {
        const double bpm = project.tempo->changeAt(flag_.beat).bpm;
        const double raised =
            keys.isShiftDown() ? std::round(bpm * 100 + pixels * 5) / 100 : std::round(bpm + pixels / 3.0);
        return withTempoChange(project, {flag_.beat, std::clamp(raised, flagTempoQuantity.spec.min,
                                                                flagTempoQuantity.spec.max)});
    }

    Project withFlagAt(const Project& project, Beats beat) const {
        if (beat == flag_.beat)
            return project;
        if (flag_.kind == FlagKind::marker)
            return withMarkerMoved(project, flag_.index, beat);
        return (flag_.kind == FlagKind::tempo ? withTempoChangeMoved
                                              : withMeterChangeMoved)(project, flag_.beat, beat);
    }

    Flag flag_;
    /// It is settled by the first move.
    std::optional<bool> changesTempo_;
};

void addMarker(Session& session, Beats beat) {
    session.edit("Add Marker", [beat](const Project& project) { return withMarkerAdded(project, {beat}); });
}

/// While the song plays, a step back passes over a marker that has only just gone by.
std::optional<Beats> previousMarker(const Session& session) {
    const TempoMap& tempo = *session.project().tempo;
    const Seconds grace{session.status().playing ? 0.5 : 0};
    return markerBefore(session.project(), tempo.beatAt(tempo.secondsAt(session.status().position) - grace));
}

} // namespace

std::string Flag::noun() const {
    constexpr std::array nouns{"Marker", "Tempo Change", "Meter Change"};
    return nouns.at(static_cast<std::size_t>(kind));
}

std::string Flag::text(const Project& project) const {
    if (kind == Kind::marker)
        return index < project.markers.size() ? project.markers[index].name : "";
    if (kind == Kind::tempo)
        return shortNumber(project.tempo->changeAt(beat).bpm);
    const MeterChange meter = project.meter->barAt(beat).meter;
    return fmt::format("{}/{}", meter.numerator, meter.denominator);
}

void typeFlag(Timeline& timeline, const Flag& flag) {
    Session& session = timeline.session;
    const bool isMarker = flag.kind == FlagKind::marker;
    const std::string shown = flag.text(session.project());
    const auto enter = [&session, flag, isMarker, shown](const std::string& typed) {
        // A tempo is shown rounded, and a look at it must not change it.
        if (!typed.empty() && typed != shown)
            session.edit(isMarker ? "Rename Marker" : flag.noun(), [&](const Project& project) {
                return isMarker ? withMarkerNamed(project, flag.index, typed)
                                : withTypedChange(project, flag.beat, typed);
            });
    };
    timeline.typing.open(flag.noun(),
                         {timeline.axis.pixelOf(flag.beat), isMarker ? theme::flagLaneHeight : 0, 0, 0},
                         shown, enter);
}

void removeFlag(Session& session, const Flag& flag) {
    session.edit("Delete " + flag.noun(), [&](const Project& project) {
        if (flag.kind == FlagKind::marker)
            return withMarkerRemoved(project, flag.index);
        return (flag.kind == FlagKind::tempo ? withTempoChangeRemoved : withMeterChangeRemoved)(project,
                                                                                                flag.beat);
    });
}

void addNamedMarker(Timeline& timeline, Beats beat) {
    addMarker(timeline.session, beat);
    typeFlag(timeline,
             {FlagKind::marker, beat, indexInForce(timeline.session.project().markers, beat, &Marker::beat)});
}

std::unique_ptr<Drag> dragFlag(Timeline& timeline, const Pointer& from, const Flag& flag) {
    return std::make_unique<FlagDrag>(timeline, from, flag);
}

juce::PopupMenu rulerMenu(Timeline& timeline, Beats beat) {
    Session& session = timeline.session;
    juce::PopupMenu menu;
    menu.addItem(toJuce("Add Marker Here…"), [&timeline, beat] { addNamedMarker(timeline, beat); });
    menu.addItem(toJuce("Change Tempo Here…"),
                 [&timeline, beat] { typeFlag(timeline, {FlagKind::tempo, beat}); });
    menu.addItem(toJuce("Change Meter Here…"),
                 [&timeline, beat] { typeFlag(timeline, {FlagKind::meter, beat}); });
    menu.addSeparator();
    menu.addItem("Loop", true, session.project().loop.isActive(), [&session, beat] {
        session.edit("Loop", [beat](const Project& project) { return withLoopToggled(project, beat); });
    });
    addPunchItems(menu, session, beat);
    menu.addSubMenu("Snap", snapMenu(session));
    return menu;
}

std::vector<Command> flagCommands(Timeline& timeline) {
    Session& session = timeline.session;
    const auto here = [&] { return timeline.snapped(session.status().position, {}); };
    const auto jumping = [&](std::string name, char key,
                             const std::function<std::optional<Beats>()>& target) {
        return Command{
            std::move(name),
            {keystroke(key)},
            [&session, target] { session.playback().seek(target().value_or(session.status().position)); },
            [target] { return target().has_value(); }};
    };
    return {{"Add Marker", {keystroke('m', shift)}, [&session, here] { addMarker(session, here()); }},
            jumping("Previous Marker", ',', [&] { return previousMarker(session); }),
            jumping("Next Marker", '.',
                    [&] { return markerAfter(session.project(), session.status().position); }),
            {},
            {"Add Tempo Change…", {}, [&timeline, here] { typeFlag(timeline, {FlagKind::tempo, here()}); }},
            {"Add Meter Change…", {}, [&timeline, here] { typeFlag(timeline, {FlagKind::meter, here()}); }}};
}

} // namespace stretto::ui
