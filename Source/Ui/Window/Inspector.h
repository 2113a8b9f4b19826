#pragma once

#include "Ui/Controls/Bindings.h"
#include "Ui/Controls/Form.h"
#include "Ui/Controls/Scroller.h"

namespace stretto::ui {

/// The settings of the selected clip and track.
class Inspector : public juce::Component, private Observer {
public:
    explicit Inspector(Session& session);

private:
    /// What decides which controls there are. Their values keep themselves up to date.
    struct Subject {
        TrackId track{};
        TrackType type{};
        juce::Colour colour{};
        std::size_t sends = 0;
        bool playsMidi = false;
        bool hasInstrument = false;
        std::optional<ClipRef> clip{};
        bool clipIsMetatrack = false;
        bool clipFollowsTempo = false;

        bool operator==(const Subject&) const = default;
    };

    void songOpened() override { subject_.reset(); }
    void refresh() override;
    void resized() override;
    void paint(juce::Graphics& g) override;

    Subject currentSubject() const;
    void addTrackRows();
    void addSendRows();

    std::optional<Subject> subject_;
    juce::Component page_;
    Form form_{64};
    Scroller view_{page_, Scroller::Direction::down};
};

} // namespace stretto::ui
