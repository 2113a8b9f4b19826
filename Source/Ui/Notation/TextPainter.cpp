#include "Ui/Notation/TextPainter.h"

#include "Core/TextDecoding.h"
#include "Ui/Look/ShapedTypeface.h"

namespace stretto::ui {
namespace {

juce::Colour colourOfRole(notation::Role role) {
    using notation::Role;
    switch (role) {
    case Role::title:
    case Role::value:
    case Role::pitch:
        return theme::text;
    case Role::barline:
        return theme::mute;
    case Role::mark:
        return theme::accent;
    case Role::caption:
    case Role::name:
        return theme::typedCaption;
    case Role::lyric:
        return theme::signal;
    case Role::rhythm:
        return theme::dimText;
    case Role::commentary:
        break;
    }
    return theme::disabledText;
}

void drawSquiggle(juce::Graphics& g, juce::Rectangle<int> box) {
    const auto bottom = static_cast<float>(box.getBottom());
    juce::Path wave;
    wave.startNewSubPath(static_cast<float>(box.getX() - 2), bottom - 1);
    for (int step = 1; 2 * step <= box.getWidth() + 5; ++step)
        wave.lineTo(static_cast<float>(box.getX() - 2 + 2 * step), bottom - (step % 2 == 0 ? 1.0f : 3.5f));
    g.strokePath(wave, juce::PathStrokeType(1.3f));
}

/// JUCE caches glyphs by a font's name, and each typeface numbers its own. So there must be only one.
juce::Typeface::Ptr fixedWidthTypeface() {
    static const juce::Typeface::Ptr typeface = makeShapedTypeface(false, theme::fixedFontFamily);
    return typeface;
}

} // namespace

TextPainter::TextPainter()
    : font_(juce::Font(fixedWidthTypeface()).withHeight(theme::typed.font().getHeight())),
      columnWidth_(std::max(1, juce::roundToInt(font_.getStringWidthFloat("0")))) {}

juce::Rectangle<int> TextPainter::boxOf(notation::Place place, int columns) const {
    return {theme::lineNumberWidth + (place.column - 1) * columnWidth_,
            theme::gap + (place.line - 1) * theme::typedLineHeight, columns * columnWidth_,
            theme::typedLineHeight};
}

notation::Place TextPainter::placeAt(juce::Point<int> point) const {
    const juce::Point<int> inside = point - boxOf({}).getPosition();
    return {std::max(inside.y, 0) / theme::typedLineHeight + 1,
            std::max(inside.x + columnWidth_ / 2, 0) / columnWidth_ + 1};
}

void TextPainter::paintLines(juce::Graphics& g, const notation::Draft& draft) {
    // A mark or a vowel sign can reach outside its own box.
    const juce::Rectangle<int> area = g.getClipBounds().expanded(2 * columnWidth_, theme::gap);
    const notation::Place first = placeAt(area.getTopLeft());
    const notation::Place last = placeAt(area.getBottomRight());
    for (int line = first.line; line <= std::min(last.line, static_cast<int>(draft.text.lineCount()));
         ++line) {
        drawText(g, std::to_string(line), boxOf({line}).withLeft(0).withWidth(theme::lineNumberWidth - 12),
                 theme::caption, theme::disabledText, juce::Justification::centredRight);
        paintCharacters(g, draft, line, {first.column, last.column + 1});
        if (!draft.text.source().empty())
            paintProblems(g, draft, line, {first.column, last.column + 1});
    }
}

void TextPainter::paintCharacters(juce::Graphics& g, const notation::Draft& draft, int line,
                                  Interval<int> columns) {
    const notation::Run run = draft.text.line(line - 1);
    const auto [roles, isNew] = roles_.try_emplace(line);
    if (isNew)
        roles->second = rolesOf(run, draft.lines.kinds[line - 1]);

    // Dots and underscores lie on the baseline, where they would seem to belong to the line below.
    const int lift = draft.lines.kinds[line - 1] == notation::LineKind::lower ? theme::gap : 0;

    for (int column = columns.start; column < columns.end;) {
        const std::optional<TypedCharacter> typed = characterAt(draft.text, {line, column});
        if (!typed)
            break;
        column = typed->column + typed->width;
        const char plain = run.plain[typed->cells.begin];
        if (plain == ' ')
            continue;
        // Beyond a few attached characters there is nothing more to see.
        constexpr std::size_t mostBytes = 48;
        const std::string spelling = run.part(typed->cells.begin, typed->cells.size()).spelling();
        const bool isControl = static_cast<unsigned char>(plain) < ' ' || plain == '\x7F';
        const juce::String shown = toJuce(isControl ? "\uFFFD" : utf8Prefix(spelling, mostBytes));

        const auto box = boxOf({line, typed->column}, typed->width).translated(0, -lift).toFloat();
        const float natural = std::max(font_.getStringWidthFloat(shown), 1.0f);
        const float squeeze = std::min(1.0f, (box.getWidth() + 1) / natural);
        juce::GlyphArrangement glyphs;
        glyphs.addLineOfText(font_.withHorizontalScale(squeeze), shown,
                             box.getCentreX() - squeeze * natural / 2,
                             std::round(box.getCentreY() + 0.3f * font_.getHeight()));
        g.setColour(colourOfRole(roles->second[typed->cells.begin]));
        glyphs.draw(g);
    }
}

void TextPainter::paintProblems(juce::Graphics& g, const notation::Draft& draft, int line,
                                Interval<int> columns) const {
    const auto problems =
        std::ranges::equal_range(draft.problems(), line, {}, [](auto& each) { return each.place.line; });
    if (problems.empty())
        return;
    const juce::Colour colour = draft.error ? theme::danger : theme::hotSignal;
    g.setColour(colour);
    for (auto each = std::ranges::lower_bound(problems, notation::Place{line, columns.start}, {},
                                              &notation::Problem::place);
         each != problems.end() && each->place.column < columns.end; ++each) {
        const std::optional<TypedCharacter> typed = characterAt(draft.text, each->place);
        drawSquiggle(g, boxOf(each->place, typed ? typed->width : 1));
    }
    const std::string& message = problems.front().message;
    const juce::Rectangle<int> end = boxOf({line, draft.text.extents()[line - 1].endColumn + 3});
    drawText(g, message, end.withWidth(textWidth(message, theme::body) + theme::gap), theme::body, colour);
}

void TextPainter::paintSample(juce::Graphics& g, std::string_view text, juce::Rectangle<int> area,
                              juce::Colour colour) const {
    g.setColour(colour);
    g.setFont(font_.withHeight(theme::body.font().getHeight()));
    g.drawText(toJuce(text), area, juce::Justification::centredLeft, false);
}

} // namespace stretto::ui
