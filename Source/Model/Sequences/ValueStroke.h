#pragma once

#include "Core/Time.h"

#include <map>

namespace stretto {

/// A line of values drawn across time. Drawing back over a part of it replaces that part.
class ValueStroke {
public:
    ValueStroke(Beats beat, double value) : points_{{beat, value}}, pen_(beat) {}

    void lineTo(Beats beat, double value);

    /// Its end is on it.
    Interval<Beats> span() const { return {points_.begin()->first, points_.rbegin()->first}; }
    /// Beyond its ends, their values.
    double valueAt(Beats beat) const;

private:
    std::map<Beats, double> points_;
    Beats pen_;
};

} // namespace stretto
