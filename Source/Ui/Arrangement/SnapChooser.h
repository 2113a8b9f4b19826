#pragma once

#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

/// Shows and sets Session::snap().
class SnapChooser : public Chooser {
public:
    static constexpr int usualWidth = 116;

    explicit SnapChooser(Session& session);
};

juce::PopupMenu snapMenu(Session& session);

} // namespace stretto::ui
