#include "Formats/Dawproject/Import/Scale.h"

#include "Core/Level.h"

namespace stretto::dawproject {

double Scale::asFraction(double value) const {
    if (unit == "normalized")
        return value;
    if (hasRange())
        return (value - *min) / (*max - *min);
    return unit == "percent" ? value / 100 : value;
}

double Scale::measured(Measure measure, double value) const {
    switch (measure) {
    case Measure::level:
        return std::clamp(unit == "decibel" ? value : dbFromGain(unit == "percent" ? value / 100 : value),
                          silenceDb, maxGainDb);
    case Measure::pan:
        // With no range, only a normalised pan has its centre away from 0.
        return std::clamp(hasRange() || unit.empty() || unit == "normalized" ? 2 * asFraction(value) - 1
                                                                             : asFraction(value),
                          -1.0, 1.0);
    case Measure::frequency:
        return unit == "semitones" ? 440 * std::exp2((std::min(value, 200.0) - 69) / 12) : value;
    case Measure::ratio:
        // The percentage is how much of what is over the threshold is taken away.
        return unit == "percent" ? 100 / std::max(100 - value, 1.0) : value;
    case Measure::normalised:
        return std::clamp(asFraction(value), 0.0, 1.0);
    case Measure::muting:
        return value >= 0.5 ? silenceDb : 0;
    case Measure::plain:
        break;
    }
    return value;
}

double Scale::measured(Measure measure, double value, const std::string& pointUnit) const {
    if (pointUnit.empty() || pointUnit == unit)
        return measured(measure, value);
    if (pointUnit == "normalized" && hasRange())
        return measured(measure, std::lerp(*min, *max, value));
    Scale ofPoint{Element()};
    ofPoint.unit = pointUnit;
    return ofPoint.measured(measure, value);
}

} // namespace stretto::dawproject
