#include "Ui/Controls/ValueControl.h"

#include "Ui/Commands/TrackMenus.h"
#include "Ui/Controls/Buttons.h"

#include <numbers>

namespace stretto::ui {

ValueControl::ValueControl(Session& session, Binding binding, Style style)
    : Observer(session),
      binding_(std::move(binding)),
      style_(style),
      value_(binding_.read()),
      isAutomated_(binding_.isAutomated()) {
    setTitle(toJuce(binding_.quantity.spec.name));
    setText(toJuce(binding_.quantity.text(value_)), juce::dontSendNotification);
    setFont(theme::body.font());
    setWantsKeyboardFocus(true);
    setRepaintsOnMouseActivity(true);
    setMouseCursor(style == Style::bar ? juce::MouseCursor::LeftRightResizeCursor
                                       : juce::MouseCursor::UpDownResizeCursor);
}

void ValueControl::setTint(juce::Colour tint) {
    if (std::exchange(tint_, tint) != tint)
        repaint();
}

void ValueControl::setCaption(std::string caption) {
    if (caption_ == caption)
        return;
    caption_ = std::move(caption);
    repaint();
}

juce::String ValueControl::getTooltip() {
    const juce::String name = caption_.empty() ? getTitle() : getTitle() + ": " + toJuce(caption_);
    if (isAutomated_)
        return name + " follows its automation lane";
    return name + "\nDrag (Shift for fine), click and type, or double-click to reset";
}

void ValueControl::refresh() {
    const double value = binding_.read();
    const bool isAutomated = binding_.isAutomated();
    if (isBeingEdited() || (value == value_ && isAutomated == isAutomated_))
        return;
    value_ = value;
    isAutomated_ = isAutomated;
    setText(toJuce(binding_.quantity.text(value_)), juce::dontSendNotification);
    repaint();
}

void ValueControl::set(double value, std::string_view gesture) {
    if (!isAutomated_ && value != binding_.read())
        binding_.write(value, gesture);
    refresh();
}

void ValueControl::enter(std::string_view text) {
    std::string typed(text);
    // A bare number is in the unit that was on show.
    if (binding_.quantity.text(value_).ends_with(" ms") && !typed.ends_with('s') && value_ != 0)
        typed += "ms";
    if (const std::optional<double> value = binding_.quantity.parse(typed))
        set(*value);
    setText(toJuce(binding_.quantity.text(value_)), juce::dontSendNotification);
}

void ValueControl::nudge(int direction) {
    const Quantity& quantity = binding_.quantity;
    const double step = quantity.spec.isChoice() ? 1 : quantity.step;
    set(step > 0 ? std::clamp(value_ + direction * step, quantity.spec.min, quantity.spec.max)
                 : quantity.roundValueAt(quantity.positionOf(value_) + direction * 2 / travel()));
}

double ValueControl::travel() const {
    if (binding_.quantity.travel > 0)
        return binding_.quantity.travel;
    if (style_ == Style::fader)
        return std::max(1, getHeight() - 2 * faderMargin);
    return 200;
}

void ValueControl::mouseDown(const juce::MouseEvent& event) {
    gesture_ = session().newGesture();
    dragPosition_ = binding_.quantity.positionOf(value_);
    lastPointer_ = event.position;
    if (event.mods.isPopupMenu() && isEnabled())
        showContextMenu(contextMenu(), *this);
}

juce::PopupMenu ValueControl::contextMenu() {
    juce::PopupMenu menu;
    menu.addItem(toJuce("Type a Value…"), !isAutomated_, false, [this] { showEditor(); });
    menu.addItem("Reset", !isAutomated_, false, [this] { set(binding_.quantity.spec.defaultValue); });
    if (binding_.lane)
        menu.addItem(automateItem(session(), *binding_.lane));
    if (extendMenu)
        extendMenu(menu);
    return menu;
}

void ValueControl::mouseDrag(const juce::MouseEvent& event) {
    if (event.mods.isPopupMenu() || !event.mouseWasDraggedSinceMouseDown() || !isEnabled())
        return;
    const juce::Point<float> moved = event.position - std::exchange(lastPointer_, event.position);
    const bool fine = event.mods.isShiftDown();
    const double pixels = (style_ == Style::fader ? 0 : moved.x) - moved.y;
    dragPosition_ = std::clamp(dragPosition_ + pixels / travel() * (fine ? 0.1 : 1), 0.0, 1.0);
    set(binding_.quantity.roundValueAt(dragPosition_, fine), gesture_);
}

void ValueControl::mouseDoubleClick(const juce::MouseEvent& event) {
    if (!event.mods.isPopupMenu() && isEnabled())
        set(binding_.quantity.spec.defaultValue);
}

bool ValueControl::keyPressed(const juce::KeyPress& key) {
    if (key == juce::KeyPress::upKey || key == juce::KeyPress::downKey) {
        nudge(key == juce::KeyPress::upKey ? 1 : -1);
        return true;
    }
    const juce::String typed = juce::String::charToString(key.getTextCharacter());
    const bool startsNumber =
        typed.isNotEmpty() && typed.containsOnly("0123456789-.") && !key.getModifiers().isCommandDown();
    if (isAutomated_ || isBeingEdited() || (!startsNumber && key != juce::KeyPress::returnKey))
        return false;
    showEditor();
    if (juce::TextEditor* field = getCurrentTextEditor(); field && startsNumber)
        field->insertTextAtCaret(typed);
    return true;
}

void ValueControl::editorShown(juce::TextEditor* field) {
    field->setTitle(getTitle());
    field->setJustification(juce::Justification::centred);
    field->setIndents(0, 0);
    if (getHeight() > 2 * theme::controlHeight)
        field->setBounds(getLocalBounds().removeFromBottom(theme::smallControlHeight));
}

juce::Range<float> ValueControl::filled() const {
    const Quantity& quantity = binding_.quantity;
    const bool isCentred = quantity.spec.min == -quantity.spec.max;
    return juce::Range<float>::between(isCentred ? static_cast<float>(quantity.positionOf(0)) : 0,
                                       static_cast<float>(quantity.positionOf(value_)));
}

juce::Colour ValueControl::ink() const {
    if (!isEnabled())
        return theme::disabledText;
    return isAutomated_ ? theme::accent : theme::text;
}

void ValueControl::paint(juce::Graphics& g) {
    if (style_ == Style::knob)
        paintKnob(g);
    else if (style_ == Style::fader)
        paintFader(g);
    else
        paintBox(g);
    if (hasKeyboardFocus(false))
        outlineRounded(g, getLocalBounds(), theme::accent.withAlpha(0.5f));
}

void ValueControl::paintBox(juce::Graphics& g) const {
    const auto area = getLocalBounds();
    fillRounded(g, area, isMouseOverOrDragging() ? theme::well.overlaidWith(theme::beatLine) : theme::well);
    if (style_ == Style::bar) {
        const juce::Range<float> part = filled();
        const auto inside = area.reduced(2).toFloat();
        const auto fill = inside.getProportion<float>({part.getStart(), 0, part.getLength(), 1});
        // A bar that grows from its middle would end among the letters of its number.
        if (binding_.quantity.spec.unit == ParameterUnit::pan) {
            g.setColour(theme::raised);
            g.fillRect(inside.withTop(inside.getBottom() - 2));
        } else {
            g.setColour(tint_.withAlpha(0.22f));
            g.fillRoundedRectangle(fill, 2);
        }
        g.setColour(tint_);
        g.fillRect(fill.withTop(fill.getBottom() - 2));
    }

    theme::TextStyle style = getHeight() < theme::controlHeight ? theme::caption : theme::body;
    if (style_ == Style::readout)
        style = theme::readout;
    std::string text = getText().toStdString();
    auto line = area.withTrimmedBottom(style_ == Style::bar ? 2 : 0);
    if (caption_.empty()) {
        drawText(g, text, line, style, ink(), juce::Justification::centred);
        return;
    }
    line.reduce(theme::halfGap + 1, 0);
    // In a strip there is room for only one of the two.
    if (getWidth() < theme::stripWidth) {
        drawText(g, isMouseOverOrDragging() || hasKeyboardFocus(false) ? text : caption_, line, style, ink());
        return;
    }
    drawText(g, text, line.removeFromRight(textWidth(text, style) + 2), style, ink(),
             juce::Justification::centredRight);
    drawText(g, caption_, line, style, theme::text);
}

void ValueControl::paintKnob(juce::Graphics& g) const {
    auto area = getLocalBounds();
    drawText(g, binding_.quantity.spec.name, area.removeFromTop(16), theme::caption, theme::dimText,
             juce::Justification::centred);
    drawText(g, getText().toStdString(), area.removeFromBottom(16), theme::caption, ink(),
             juce::Justification::centred);

    const juce::Point<float> centre = area.toFloat().getCentre().translated(0, 2);
    const float radius = std::min(20.0f, static_cast<float>(area.getHeight()) / 2 - 2);
    const auto angleAt = [](float position) { return (position - 0.5f) * 1.5f * std::numbers::pi_v<float>; };
    const auto drawArc = [&](juce::Range<float> part, juce::Colour colour) {
        juce::Path arc;
        arc.addCentredArc(centre.x, centre.y, radius, radius, 0, angleAt(part.getStart()),
                          angleAt(part.getEnd()), true);
        g.setColour(colour);
        g.strokePath(arc, {3, juce::PathStrokeType::curved, juce::PathStrokeType::rounded});
    };
    drawArc({0, 1}, theme::seam);
    drawArc(filled(), tint_);

    const float cap = radius - 5;
    g.setColour(isMouseOverOrDragging() ? theme::outline.overlaidWith(theme::hover) : theme::outline);
    g.fillEllipse(juce::Rectangle(2 * cap, 2 * cap).withCentre(centre));
    const float angle = angleAt(static_cast<float>(binding_.quantity.positionOf(value_)));
    g.setColour(ink());
    g.drawLine(
        {centre.getPointOnCircumference(cap * 0.3f, angle), centre.getPointOnCircumference(cap, angle)}, 2);
}

void ValueControl::paintFader(juce::Graphics& g) const {
    const auto slot = getLocalBounds().withSizeKeepingCentre(4, getHeight() - 2 * faderMargin);
    const int y =
        slot.getBottom() - juce::roundToInt(filled().getEnd() * static_cast<float>(slot.getHeight()));
    fillRounded(g, slot, theme::seam, 2);
    fillRounded(g, slot.withTop(y), tint_.withAlpha(0.7f), 2);

    const auto cap = juce::Rectangle(22, 14).withCentre({slot.getCentreX(), y});
    fillRounded(g, cap.expanded(1), theme::seam);
    const juce::Colour face = isMouseOverOrDragging() ? ink() : ink().darker(0.15f);
    fillRounded(g, cap, face, 3);
    fillBox(g, cap.reduced(3, 6), theme::raised);
}

} // namespace stretto::ui
