#pragma once

#include "Formats/Dawproject/Devices.h"
#include "Formats/Dawproject/Xml.h"

namespace stretto::dawproject {

/// The unit and the range that a file gives a parameter.
struct Scale {
    explicit Scale(Element parameter)
        : unit(textOf(parameter, "unit")), min(numberOf(parameter, "min")), max(numberOf(parameter, "max")) {}

    /// A value on this scale, in Stretto's own unit for that measure.
    double measured(Measure measure, double value) const;

    /// Likewise for a point of automation, which may have another unit than its parameter.
    double measured(Measure measure, double value, const std::string& pointUnit) const;

    std::string unit;
    std::optional<double> min;
    std::optional<double> max;

private:
    bool hasRange() const { return min && max && *min < *max; }
    double asFraction(double value) const;
};

} // namespace stretto::dawproject
