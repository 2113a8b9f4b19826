#include "Ui/Dock/LyricsPanel.h"

#include "Ui/Look/Drawing.h"

#include <hb.h>

namespace stretto::ui {
namespace {

/// Above the middle, since a singer reads ahead.
constexpr float readingHeight = 0.38f;
constexpr double verseGap = 0.5;
constexpr std::string_view noLyricsNotice = "This song has no lyrics";

/// By the first letter that has a script of its own.
bool readsFromRight(const juce::String& text) {
    for (const juce::juce_wchar character : text) {
        const hb_script_t script =
            hb_unicode_script(hb_unicode_funcs_get_default(), static_cast<hb_codepoint_t>(character));
        if (script != HB_SCRIPT_COMMON && script != HB_SCRIPT_INHERITED)
            return hb_script_get_horizontal_direction(script) == HB_DIRECTION_RTL;
    }
    return false;
}

} // namespace

LyricsPanel::LyricsPanel(Session& session) : Observer(session) {
    setTitle("Karaoke");
    setOpaque(true);
    setWantsKeyboardFocus(true);
    follow({});
    LyricsPanel::refresh();
}

juce::String LyricsPanel::getTooltip() {
    return pointedAt_ ? "Click to go to this line" : "";
}

void LyricsPanel::refresh() {
    const Project& project = session().project();
    if (project.master.get() == master_.get() && project.tempo.get() == tempo_.get())
        return;
    master_ = project.master;
    tempo_ = project.tempo;
    std::vector<LyricLine> lines = lyricsOf(project);
    if (lines == lines_)
        return;

    lines_ = std::move(lines);
    rows_.clear();
    for (const LyricLine& line : lines_)
        rows_.push_back(rows_.empty() ? 0 : rows_.back() + 1 + (line.startsVerse ? verseGap : 0));
    pointAt(std::nullopt);
    follow(progressNow());
    scroll_ = wantedScroll_;
}

LyricsPanel::Progress LyricsPanel::progressNow() const {
    if (lines_.empty())
        return {};
    // A seek lands on a frame, which may be a hair before the syllable that was asked for.
    constexpr Seconds hair{0.001};
    const Seconds now = tempo_->secondsAt(session().status().position);
    const Beats beat = tempo_->beatAt(now + hair);
    const std::size_t index = lineAt(lines_, beat);
    const LyricLine& line = lines_[index];

    // Once its last syllable has had its moment, the next line comes up to be read.
    constexpr Seconds moment{1.5};
    if (index + 1 < lines_.size() && now > tempo_->secondsAt(line.syllables.back().beat) + moment)
        return {index + 1, 0};
    return {index, line.sungAt(beat)};
}

void LyricsPanel::follow(Progress progress) {
    progress_ = progress;
    wantedScroll_ = lines_.empty() ? 0 : rows_[progress.line];
    setDescription(lines_.empty() ? toJuce(noLyricsNotice) : toJuce(lines_[progress.line].text()));
    repaint();
}

void LyricsPanel::tick() {
    if (const Progress progress = progressNow(); progress != progress_)
        follow(progress);
    if (scroll_ == wantedScroll_)
        return;
    constexpr double shareOfWayPerFrame = 0.25;
    const double way = wantedScroll_ - scroll_;
    scroll_ = std::abs(way) * rowHeight() < 1 ? wantedScroll_ : scroll_ + way * shareOfWayPerFrame;
    pointAt(isMouseOver() ? lineUnder(getMouseXYRelative()) : std::nullopt);
    repaint();
}

theme::TextStyle LyricsPanel::style() const {
    return {std::clamp(std::round(static_cast<float>(getHeight()) / 8), theme::smallLyrics.size,
                       theme::largeLyrics.size),
            theme::largeLyrics.strong};
}

float LyricsPanel::rowHeight() const {
    return std::round(style().size * 1.55f);
}

juce::Rectangle<int> LyricsPanel::boundsOf(std::size_t line) const {
    const double top =
        static_cast<float>(getHeight()) * readingHeight + (rows_[line] - scroll_ - 0.5) * rowHeight();
    return {2 * theme::gap, juce::roundToInt(top), getWidth() - 4 * theme::gap,
            juce::roundToInt(rowHeight())};
}

std::optional<std::size_t> LyricsPanel::lineUnder(juce::Point<int> place) const {
    for (std::size_t line = 0; line < lines_.size(); ++line)
        if (boundsOf(line).contains(place))
            return line;
    return std::nullopt;
}

void LyricsPanel::pointAt(std::optional<std::size_t> line) {
    if (std::exchange(pointedAt_, line) == line)
        return;
    setMouseCursor(line ? juce::MouseCursor::PointingHandCursor : juce::MouseCursor::NormalCursor);
    repaint();
}

void LyricsPanel::seekTo(std::size_t line) {
    session().playback().seek(lines_[line].start());
    wantedScroll_ = rows_[line];
}

void LyricsPanel::mouseMove(const juce::MouseEvent& event) {
    pointAt(lineUnder(event.getPosition()));
}

void LyricsPanel::mouseUp(const juce::MouseEvent& event) {
    if (const auto line = lineUnder(event.getPosition());
        line && event.mouseWasClicked() && !event.mods.isPopupMenu())
        seekTo(*line);
}

void LyricsPanel::mouseWheelMove(const juce::MouseEvent&, const juce::MouseWheelDetails& wheel) {
    constexpr double rowsPerTurn = 6;
    if (!lines_.empty())
        wantedScroll_ = std::clamp(wantedScroll_ - wheel.deltaY * rowsPerTurn, 0.0, rows_.back());
}

bool LyricsPanel::keyPressed(const juce::KeyPress& key) {
    const bool isUp = key == juce::KeyPress::upKey;
    if (lines_.empty() || (!isUp && key != juce::KeyPress::downKey))
        return false;
    seekTo(isUp ? std::max<std::size_t>(progress_.line, 1) - 1
                : std::min(progress_.line + 1, lines_.size() - 1));
    return true;
}

void LyricsPanel::paint(juce::Graphics& g) {
    g.fillAll(theme::well);
    if (lines_.empty()) {
        paintAdvice(g);
        return;
    }
    for (std::size_t index = 0; index < lines_.size(); ++index)
        if (g.clipRegionIntersects(boundsOf(index)))
            paintLine(g, index);

    // The words come out of the dark and go back into it, rather than being cut by the edges.
    const auto height = static_cast<float>(getHeight());
    const float depth = 0.75f * rowHeight();
    for (const auto& [edge, inner] : {std::pair(0.0f, depth), std::pair(height, height - depth)}) {
        g.setGradientFill(
            juce::ColourGradient::vertical(theme::well, edge, theme::well.withAlpha(0.0f), inner));
        g.fillRect(0.0f, std::min(edge, inner), static_cast<float>(getWidth()), depth);
    }
}

void LyricsPanel::paintLine(juce::Graphics& g, std::size_t index) const {
    const LyricLine& line = lines_[index];
    const std::string text = line.text();
    const juce::Rectangle<int> row = boundsOf(index);
    theme::TextStyle fitted = style();
    if (const int natural = textWidth(text, fitted) + 2 * theme::gap; natural > row.getWidth())
        fitted.size = std::max(theme::body.size, std::floor(fitted.size * static_cast<float>(row.getWidth()) /
                                                            static_cast<float>(natural)));
    const auto words =
        row.withSizeKeepingCentre(std::min(textWidth(text, fitted), row.getWidth()), row.getHeight());
    if (pointedAt_ == index)
        fillRounded(g, words.expanded(2 * theme::gap, 0), theme::hover);

    const auto draw = [&](juce::Colour colour) {
        drawText(g, text, row, fitted, colour, juce::Justification::centred);
    };
    if (index != progress_.line) {
        draw(index < progress_.line ? theme::disabledText : theme::dimText);
        return;
    }
    // The line is drawn whole in each colour, so that letters join across syllables as they should.
    const LyricLine sung{
        {line.syllables.begin(), line.syllables.begin() + static_cast<std::ptrdiff_t>(progress_.syllables)}};
    const int width =
        sung.syllables.size() == line.syllables.size() ? row.getWidth() : textWidth(sung.text(), fitted);
    const auto lit = readsFromRight(toJuce(text)) ? row.withLeft(words.getRight() - width)
                                                  : row.withRight(words.getX() + width);
    const juce::Graphics::ScopedSaveState whole(g);
    if (progress_.syllables > 0) {
        {
            const juce::Graphics::ScopedSaveState unlit(g);
            g.reduceClipRegion(lit);
            draw(theme::accent);
        }
        g.excludeClipRegion(lit);
    }
    draw(theme::text);
}

void LyricsPanel::paintAdvice(juce::Graphics& g) const {
    auto area = getLocalBounds().withSizeKeepingCentre(getWidth(), 56);
    drawText(g, noLyricsNotice, area.removeFromTop(32), theme::heading, theme::text,
             juce::Justification::centred);
    drawText(g,
             "Open or drop a karaoke file (.kar) or a MIDI file with lyrics, and its words light up here as "
             "it plays.",
             area, theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
