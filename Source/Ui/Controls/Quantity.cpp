#include "Ui/Controls/Quantity.h"

#include "Ui/Look/Drawing.h"

#include <fmt/core.h>

#include <charconv>

namespace stretto::ui {
namespace {

/// A fader's position is the fourth root of its gain.
constexpr double faderDbPerDecade = 80;

std::string withSign(double value, const std::string& digits) {
    if (digits.find_first_of("123456789") == std::string::npos)
        return digits;
    return (value < 0 ? "−" : "+") + digits;
}

std::string threeDigits(double value) {
    const double size = std::abs(value);
    return fmt::format("{:.{}f}", value, (size < 99.95 ? 1 : 0) + (size < 9.995 ? 1 : 0));
}

std::string panText(double value) {
    const long percent = std::lround(std::abs(value) * 100);
    if (percent == 0)
        return "C";
    return fmt::format("{} {}", value < 0 ? 'L' : 'R', percent);
}

juce::String plainForm(std::string_view text) {
    return toJuce(text)
        .toLowerCase()
        .replace(toJuce("−"), "-")
        .replace(",", ".")
        .removeCharacters(toJuce(" +×"));
}

/// What a typed number is to be multiplied by, given the letters around it.
double factorFor(ParameterUnit unit, const juce::String& letters) {
    switch (unit) {
    case ParameterUnit::hertz:
        return letters.startsWith("k") ? 1000 : 1;
    case ParameterUnit::seconds:
        return letters.startsWith("ms") ? 0.001 : 1;
    case ParameterUnit::fraction:
        return 0.01;
    case ParameterUnit::pan:
        return letters.startsWith("l") ? -0.01 : 0.01;
    default:
        return 1;
    }
}

/// Reads a number, or a fraction like "3/4", from the start of `text`.
std::optional<double> leadingNumber(const std::string& text) {
    double number = 0;
    const char* const end = text.data() + text.size();
    const auto [rest, error] = std::from_chars(text.data(), end, number);
    if (error != std::errc())
        return std::nullopt;
    double divisor = 1;
    if (rest != end && *rest == '/')
        std::from_chars(rest + 1, end, divisor);
    return std::isfinite(number / divisor) ? std::optional(number / divisor) : std::nullopt;
}

/// How far above its minimum a logarithmic scale is still nearly linear, which lets it start from 0.
double logarithmicKnee(const ParameterSpec& spec) {
    if (spec.min > 0)
        return spec.min;
    return spec.defaultValue > 0 ? spec.defaultValue / 8 : spec.max / 1000;
}

} // namespace

std::string shortNumber(double value) {
    return fmt::format("{}", std::round(value * 100) / 100 + 0.0);
}

std::string Quantity::text(double value) const {
    if (wording)
        return wording(value);
    if (spec.isChoice())
        return std::string(spec.choices[std::lround(std::clamp(value, spec.min, spec.max))]);
    switch (spec.unit) {
    case ParameterUnit::decibels:
        if (spec.min >= 0)
            return fmt::format("{:.1f} dB", value);
        return value <= silenceDb ? "−∞ dB" : withSign(value, fmt::format("{:.1f} dB", std::abs(value)));
    case ParameterUnit::hertz:
        return value < 999.5 ? threeDigits(value) + " Hz" : threeDigits(value / 1000) + " kHz";
    case ParameterUnit::seconds:
        if (value == 0)
            return "0 ms";
        return value < 0.9995 ? threeDigits(value * 1000) + " ms" : fmt::format("{:.2f} s", value);
    case ParameterUnit::beats:
        return shortNumber(value) + (value == 1 ? " beat" : " beats");
    case ParameterUnit::semitones:
        return withSign(value, shortNumber(std::abs(value))) + " st";
    case ParameterUnit::cents:
        return withSign(value, fmt::format("{:.0f} ct", std::abs(value)));
    case ParameterUnit::ratio:
        return fmt::format("{:.1f}:1", value);
    case ParameterUnit::fraction:
        return fmt::format("{:.0f}%", value * 100);
    case ParameterUnit::pan:
        return panText(value);
    case ParameterUnit::none:
        break;
    }
    return spec.isWhole ? fmt::format("{:.0f}", value) : threeDigits(value);
}

std::optional<double> Quantity::parse(std::string_view typed) const {
    const juce::String plain = plainForm(typed);
    if (spec.isChoice()) {
        const auto choice = std::ranges::find(spec.choices, plain, plainForm);
        if (choice == spec.choices.end())
            return std::nullopt;
        return static_cast<double>(choice - spec.choices.begin());
    }
    if (isFader() && (plain.startsWith("-inf") || plain.startsWith(toJuce("-∞"))))
        return spec.min;
    if (spec.unit == ParameterUnit::pan && plain == "c")
        return 0;

    std::optional<double> number = leadingNumber(plain.trimCharactersAtStart("lrx").toStdString());
    if (!number)
        return std::nullopt;
    if (spec.unit == ParameterUnit::seconds && plain.contains(":"))
        number = *number * 60 + plain.fromFirstOccurrenceOf(":", false, false).getDoubleValue();
    return std::clamp(*number * factorFor(spec.unit, plain.removeCharacters("0123456789.-/")), spec.min,
                      spec.max);
}

double Quantity::positionOf(double value) const {
    if (value <= spec.min)
        return 0;
    if (value >= spec.max)
        return 1;
    if (isFader())
        return std::pow(10.0, (value - spec.max) / faderDbPerDecade);
    if (const double knee = logarithmicKnee(spec); spec.scale == ParameterScale::logarithmic)
        return std::log1p((value - spec.min) / knee) / std::log1p((spec.max - spec.min) / knee);
    return (value - spec.min) / (spec.max - spec.min);
}

double Quantity::valueAt(double position) const {
    if (position <= 0)
        return spec.min;
    if (position >= 1)
        return spec.max;
    if (isFader())
        return std::max(spec.min, spec.max + faderDbPerDecade * std::log10(position));
    if (const double knee = logarithmicKnee(spec); spec.scale == ParameterScale::logarithmic)
        return spec.min + knee * std::expm1(position * std::log1p((spec.max - spec.min) / knee));
    return std::lerp(spec.min, spec.max, position);
}

double Quantity::roundValueAt(double position, bool fine) const {
    const double value = valueAt(position);
    if (spec.isChoice())
        return std::round(value);
    if (step > 0 && !fine)
        return std::clamp(std::round(value / step) * step + 0.0, spec.min, spec.max);
    return parse(text(value)).value_or(value);
}

std::string positionText(const MeterMap& meter, Beats beat) {
    // A position that has been through frames may fall a hair short of its beat.
    beat += Beats{1e-4};
    const Bar bar = meter.barAt(beat);
    const double intoBar = (beat - bar.span.start).value;
    const double pulse = bar.meter.pulseLength().value;
    return fmt::format("{}.{}.{}", bar.number, static_cast<int>(intoBar / pulse) + 1,
                       static_cast<int>(std::fmod(intoBar, pulse) * 4) + 1);
}

std::string clockText(Seconds time) {
    const long long milliseconds = std::llround(std::max(0.0, time.value) * 1000);
    return fmt::format("{}:{:02}.{:03}", milliseconds / 60'000, milliseconds / 1000 % 60,
                       milliseconds % 1000);
}

} // namespace stretto::ui
