#pragma once

#include "Model/Lyrics.h"
#include "Ui/Look/Theme.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// Karaoke: the song's words scroll by with the playhead, lit as they are sung. A click goes to a line.
class LyricsPanel : public juce::Component, public juce::TooltipClient, private Observer {
public:
    explicit LyricsPanel(Session& session);

    juce::String getTooltip() override;

private:
    /// How far the singing has got.
    struct Progress {
        std::size_t line = 0;
        std::size_t syllables = 0;

        bool operator==(const Progress&) const = default;
    };

    void refresh() override;
    void tick() override;
    void paint(juce::Graphics& g) override;
    void mouseMove(const juce::MouseEvent& event) override;
    void mouseExit(const juce::MouseEvent&) override { pointAt(std::nullopt); }
    void mouseUp(const juce::MouseEvent& event) override;
    void mouseWheelMove(const juce::MouseEvent& event, const juce::MouseWheelDetails& wheel) override;
    bool keyPressed(const juce::KeyPress& key) override;

    Progress progressNow() const;
    void follow(Progress progress);
    void pointAt(std::optional<std::size_t> line);
    void seekTo(std::size_t line);
    void paintLine(juce::Graphics& g, std::size_t index) const;
    void paintAdvice(juce::Graphics& g) const;

    theme::TextStyle style() const;
    float rowHeight() const;
    juce::Rectangle<int> boundsOf(std::size_t line) const;
    std::optional<std::size_t> lineUnder(juce::Point<int> place) const;

    /// What the lines were made from.
    Shared<Track> master_;
    Shared<TempoMap> tempo_;
    std::vector<LyricLine> lines_;
    /// Each line's distance from the first, in rows. A verse has a gap above it.
    std::vector<double> rows_;

    Progress progress_;
    /// The row that is at the reading height, and the one that is on its way there.
    double scroll_ = 0;
    double wantedScroll_ = 0;
    std::optional<std::size_t> pointedAt_;
};

} // namespace stretto::ui
