#include "Ui/Arrangement/FlagLane.h"

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {
namespace {

/// A flag whose pole is this far out of view may still show its text.
constexpr int widestFlag = 240;

/// A conductor's track can have a change for every note, so each step goes on by at least a pixel.
template <typename Item>
void addFlagsOf(std::span<const Item> items, Flag::Kind kind, const TimeAxis& axis, int width,
                std::vector<Flag>& flags) {
    const auto firstFrom = [&](double x) {
        return std::ranges::lower_bound(items, axis.beatAt(x), {}, &Item::beat);
    };
    for (auto item = firstFrom(-widestFlag); item != items.end() && axis.xOf(item->beat) < width + widestFlag;
         item = std::max(item + 1, firstFrom(axis.pixelOf(item->beat) + 0.5)))
        flags.push_back({kind, item->beat, static_cast<std::size_t>(item - items.begin())});
}

} // namespace

FlagLane::FlagLane(Timeline& timeline, Subject subject) : timeline_(timeline), subject_(subject) {
    const bool hasMarkers = subject == Subject::markers;
    setTitle(hasMarkers ? "Markers" : "Tempo and meter");
    setTooltip(hasMarkers
                   ? "Double-click to add a marker or rename one. Click it to go there, or drag it."
                   : "Double-click to type a tempo like 96 or a meter like 3/4. Drag a change along, or a "
                     "tempo up and down.");
    setOpaque(true);
    setWantsKeyboardFocus(true);
}

std::vector<FlagLane::ShownFlag> FlagLane::shownFlags() const {
    const Project& project = timeline_.session.project();
    const TimeAxis& axis = timeline_.axis;
    std::vector<Flag> inView;
    if (subject_ == Subject::markers) {
        addFlagsOf(std::span(project.markers), Flag::Kind::marker, axis, getWidth(), inView);
    } else {
        addFlagsOf(project.meter->changes(), Flag::Kind::meter, axis, getWidth(), inView);
        addFlagsOf(project.tempo->changes(), Flag::Kind::tempo, axis, getWidth(), inView);
        std::ranges::stable_sort(inView, {}, &Flag::beat);
    }

    std::vector<ShownFlag> shown;
    for (auto flag = inView.begin(); flag != inView.end(); ++flag) {
        // A tempo stands beside the meter that changes with it.
        const bool isBeside = !shown.empty() && shown.back().flag.beat == flag->beat;
        const int left = isBeside ? shown.back().columns.getEnd() : axis.pixelOf(flag->beat);
        const auto next = std::ranges::upper_bound(inView, flag->beat, {}, &Flag::beat);
        const int room =
            std::min(widestFlag, next == inView.end() ? widestFlag : axis.pixelOf(next->beat) - left);
        std::string text = room >= 3 * theme::gap ? flag->text(project) : "";
        const int width =
            text.empty() ? theme::halfGap : timeline_.lettering.of(text, theme::caption, 1).getWidth() + 10;
        shown.push_back({*flag, {left, left + std::max(1, std::min(room, width))}, std::move(text)});
    }
    return shown;
}

std::optional<Flag> FlagLane::flagAt(int x) const {
    constexpr int slack = 3;
    std::optional<Flag> found;
    for (const ShownFlag& shown : shownFlags())
        if (shown.columns.contains(x) || (!found && shown.columns.expanded(slack).contains(x)))
            found = shown.flag;
    return found;
}

void FlagLane::mouseMove(const juce::MouseEvent& event) {
    using Cursor = juce::MouseCursor;
    const std::optional<Flag> flag = flagAt(event.x);
    if (flag && flag->kind == Flag::Kind::tempo)
        setMouseCursor(flag->isFixed() ? Cursor::UpDownResizeCursor : Cursor::UpDownLeftRightResizeCursor);
    else
        setMouseCursor(flag && !flag->isFixed() ? Cursor::LeftRightResizeCursor : Cursor::NormalCursor);
}

void FlagLane::mouseDown(const juce::MouseEvent& event) {
    if (event.mods.isPopupMenu())
        showContextMenu(menuAt(event.x), *this);
    else if (const std::optional<Flag> flag = flagAt(event.x))
        timeline_.dragging.begin(event, dragFlag(timeline_, timeline_.pointerOf(event), *flag));
}

void FlagLane::mouseDoubleClick(const juce::MouseEvent& event) {
    if (event.mods.isPopupMenu() || event.mouseWasDraggedSinceMouseDown())
        return;
    const Beats beat = timeline_.snapped(timeline_.axis.beatAt(event.x), event.mods);
    if (const std::optional<Flag> flag = flagAt(event.x); flag || subject_ == Subject::time)
        typeFlag(timeline_, flag.value_or(Flag{Flag::Kind::tempo, beat}));
    else
        addNamedMarker(timeline_, beat);
}

juce::PopupMenu FlagLane::menuAt(int x) {
    const std::optional<Flag> flag = flagAt(x);
    if (!flag)
        return rulerMenu(timeline_, timeline_.snapped(timeline_.axis.beatAt(x), {}));
    juce::PopupMenu menu;
    menu.addItem(toJuce(flag->kind == Flag::Kind::marker ? "Rename Marker…" : "Type a Value…"),
                 [this, flag] { typeFlag(timeline_, *flag); });
    menu.addItem(toJuce("Delete " + flag->noun()), !flag->isFixed(), false,
                 [this, flag] { removeFlag(timeline_.session, *flag); });
    return menu;
}

void FlagLane::paint(juce::Graphics& g) {
    Canvas canvas(g, timeline_.lettering, theme::panel);
    canvas.fill(getLocalBounds().removeFromBottom(1), theme::well);
    for (const auto& [flag, columns, text] : shownFlags()) {
        const juce::Colour colour = flag.kind == Flag::Kind::marker ? theme::marker : theme::dimText;
        const juce::Rectangle cloth(columns.getStart(), 1, columns.getLength() - 1, getHeight() - 2);
        canvas.fill(cloth,
                    theme::panel.interpolatedWith(colour, flag.kind == Flag::Kind::meter ? 0.3f : 0.18f));
        canvas.fill(cloth.withWidth(1), colour);
        if (!text.empty())
            canvas.write(text, theme::caption, cloth.withTrimmedLeft(5), theme::text);
    }
    canvas.show();
}

} // namespace stretto::ui
