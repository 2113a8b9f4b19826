#pragma once

#include "Core/Level.h"
#include "Core/MeterMap.h"
#include "Core/Parameter.h"

#include <string>

namespace stretto::ui {

/// How a number is shown, typed and dragged.
struct Quantity {
    ParameterSpec spec{};
    /// What a drag rounds to. With 0, to the digits that are shown.
    double step = 0;
    /// The pixels that a drag takes to cross the range. With 0, whatever suits the control.
    double travel = 0;
    /// In place of the unit's own wording.
    std::string (*wording)(double) = nullptr;

    /// Like "−6.0 dB", "1.20 kHz" or "L 30".
    std::string text(double value) const;
    /// Reads what text() writes, and plainer forms like "-6", "1.2k", "0,5" and "1:30". It is kept within the
    /// range.
    std::optional<double> parse(std::string_view typed) const;

    /// From 0 to 1. A level that goes down to silence has a fader's taper.
    double positionOf(double value) const;
    double valueAt(double position) const;
    /// Like valueAt(), but a round number. A `fine` one ignores `step`.
    double roundValueAt(double position, bool fine = false) const;

    bool isFader() const { return spec.unit == ParameterUnit::decibels && spec.min <= silenceDb; }
};

inline constexpr Quantity volumeQuantity{
    {.name = "Volume", .min = silenceDb, .max = 12, .unit = ParameterUnit::decibels}};
inline constexpr Quantity panQuantity{{.name = "Pan", .min = -1, .max = 1, .unit = ParameterUnit::pan}};

/// Bar, beat and sixteenth, like "17.3.1".
std::string positionText(const MeterMap& meter, Beats beat);
/// Like "0:33.250".
std::string clockText(Seconds time);
/// With at most two decimals and no trailing zeros.
std::string shortNumber(double value);

} // namespace stretto::ui
