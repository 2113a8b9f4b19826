#include "Ui/Look/Drawing.h"

#include "Core/TextDecoding.h"

namespace stretto::ui {
namespace {

/// SVG paths on a grid of 16.
struct IconSource {
    const char* stroked = "";
    const char* filled = "";
};

/// In the order of Icon.
constexpr std::array<IconSource, 23> iconSources{{
    {.filled = "M3 3H5V13H3Z M13 3V13L5.5 8Z"},
    {.filled = "M4 2.5L13.5 8L4 13.5Z"},
    {.filled = "M4 3H7V13H4Z M9 3H12V13H9Z"},
    {.filled = "M3 3H13V13H3Z"},
    {"M2.5 8V7Q2.5 4.5 5 4.5H13 M11 2.5L13 4.5L11 6.5 M13.5 8V9Q13.5 11.5 11 11.5H3 M5 9.5L3 11.5L5 13.5"},
    {"M6.3 2.5H9.7L12.8 13.5H3.2Z M8 10.5L13.5 4"},
    {"M4.5 6.5L8 10L11.5 6.5"},
    {"M4.5 9.5L8 6L11.5 9.5"},
    {"M9.5 4.5L6 8L9.5 11.5"},
    {"M6.5 4.5L10 8L6.5 11.5"},
    {"M8 3.5V12.5 M3.5 8H12.5"},
    {"M4.5 4.5L11.5 11.5 M11.5 4.5L4.5 11.5"},
    {"M3.5 8.5L6.5 11.5L12.5 4.5"},
    {"M8 2.5V7.5 M5 4.5C1.5 7.5 3.5 13.3 8 13.3C12.5 13.3 14.5 7.5 11 4.5"},
    {"M2 12L6 5L10 10.5L14 4", "M4.2 3.2H7.8V6.8H4.2Z M8.2 8.7H11.8V12.3H8.2Z"},
    {"M8 2L14.5 13.5H1.5Z M8 6.5V9.3", "M7.2 10.7H8.8V12.2H7.2Z"},
    {"M8 1.5V14.5 M2.4 4.8L13.6 11.2 M2.4 11.2L13.6 4.8 M6 2.5L8 4.5L10 2.5 M6 13.5L8 11.5L10 13.5"},
    {"M2 7V9 M5 4.5V11.5 M8 2.5V13.5 M11 5.5V10.5 M14 7V9"},
    {.filled = "M1.5 9.5H7V12.5H1.5Z M5 3H11V6H5Z M9.5 7.5H14.5V10.5H9.5Z"},
    {"M8 2.5L14 5.8L8 9L2 5.8Z M2 10L8 13.3L14 10"},
    {"M2 3.5Q6 3.5 7.5 8H14 M2 12.5Q6 12.5 7.5 8 M11.5 5.5L14 8L11.5 10.5"},
    {"M2 3.5H6.5L8 5.5H14V12.5H2Z"},
    {"M4 2H9.5L12.5 5V14H4Z M9 2V5.5H12.5"},
}};
static_assert(iconSources.size() == static_cast<std::size_t>(Icon::file) + 1);

struct IconShape {
    juce::Path stroked;
    juce::Path filled;
};

const IconShape& shapeOf(Icon icon) {
    static const auto shapes = [] {
        const juce::PathStrokeType pen(1.5f, juce::PathStrokeType::curved, juce::PathStrokeType::rounded);
        std::array<IconShape, iconSources.size()> made;
        for (std::size_t index = 0; index < made.size(); ++index) {
            pen.createStrokedPath(made[index].stroked,
                                  juce::Drawable::parseSVGPath(iconSources[index].stroked), {}, 8);
            made[index].filled =
                juce::Drawable::parseSVGPath(iconSources[index].filled).createPathWithRoundedCorners(1);
        }
        return made;
    }();
    return shapes[static_cast<std::size_t>(icon)];
}

juce::TextLayout layOutParagraph(std::string_view text, int width, juce::Colour colour,
                                 juce::Justification justification) {
    juce::AttributedString paragraph;
    paragraph.append(toJuce(text), theme::body.font(), colour);
    paragraph.setJustification(justification);
    paragraph.setLineSpacing(3);
    juce::TextLayout layout;
    layout.createLayout(paragraph, static_cast<float>(width));
    return layout;
}

} // namespace

juce::String toJuce(std::string_view text) {
    return isValidUtf8(text) ? std::string(text) : toUtf8(text, "UTF-8");
}

void drawText(juce::Graphics& g, std::string_view text, juce::Rectangle<int> area, theme::TextStyle style,
              juce::Colour colour, juce::Justification justification) {
    if (!g.clipRegionIntersects(area))
        return;
    g.setFont(style.font());
    g.setColour(colour);
    g.drawText(toJuce(text), area, justification);
}

void drawParagraph(juce::Graphics& g, std::string_view text, juce::Rectangle<int> area, juce::Colour colour,
                   juce::Justification justification) {
    layOutParagraph(text, area.getWidth(), colour, justification).draw(g, area.toFloat());
}

int drawKey(juce::Graphics& g, std::string_view key, juce::Rectangle<int> area) {
    if (key.empty())
        return 0;
    const int width =
        std::max(theme::smallControlHeight, textWidth(key, theme::caption) + 3 * theme::halfGap);
    const auto cap = area.removeFromRight(width).withSizeKeepingCentre(width, theme::smallControlHeight);
    fillRounded(g, cap, theme::well);
    outlineRounded(g, cap, theme::outline);
    drawText(g, key, cap, theme::caption, theme::dimText, juce::Justification::centred);
    return width;
}

int paragraphHeight(std::string_view text, int width) {
    return static_cast<int>(
        std::ceil(layOutParagraph(text, width, {}, juce::Justification::topLeft).getHeight()));
}

int textWidth(std::string_view text, theme::TextStyle style) {
    return style.font().getStringWidth(toJuce(text));
}

void fillBox(juce::Graphics& g, juce::Rectangle<int> area, juce::Colour colour) {
    g.setColour(colour);
    g.fillRect(area);
}

void fillRounded(juce::Graphics& g, juce::Rectangle<int> area, juce::Colour colour, float corner) {
    g.setColour(colour);
    g.fillRoundedRectangle(area.toFloat(), corner);
}

void drawEmblem(juce::Graphics& g, juce::Rectangle<int> area) {
    const int length = area.getWidth() * 4 / 7;
    const int height = area.getHeight() * 3 / 11;
    for (int entry = 0; entry < 3; ++entry)
        fillRounded(g,
                    {area.getX() + entry * (area.getWidth() - length) / 2,
                     area.getY() + entry * (area.getHeight() - height) / 2, length, height},
                    theme::trackColours[1 + 3 * entry].colour);
}

void outlineRounded(juce::Graphics& g, juce::Rectangle<int> area, juce::Colour colour, float corner) {
    g.setColour(colour);
    g.drawRoundedRectangle(area.toFloat().reduced(0.5f), corner, 1);
}

void drawIcon(juce::Graphics& g, Icon icon, juce::Rectangle<int> area, juce::Colour colour, float size) {
    const auto placement =
        juce::AffineTransform::translation(-8, -8).scaled(size / 16).translated(area.getCentre());
    g.setColour(colour);
    g.fillPath(shapeOf(icon).stroked, placement);
    g.fillPath(shapeOf(icon).filled, placement);
}

} // namespace stretto::ui
