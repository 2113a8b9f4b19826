#include "Dsp/Effects/EqResponse.h"
#include "Rig.h"

#include <catch2/catch.hpp>

#include <numbers>

namespace stretto::test {
namespace {

/// The biquads of Robert Bristow-Johnson's Audio EQ Cookbook, heard at one frequency.
struct Cookbook {
    Cookbook(double cornerHz, double q, double gainDb, double hertz, int sampleRate)
        : a(std::pow(10, gainDb / 40)),
          cosine(std::cos(2 * std::numbers::pi * cornerHz / sampleRate)),
          alpha(std::sin(2 * std::numbers::pi * cornerHz / sampleRate) / (2 * q)),
          delay(std::polar(1.0, -2 * std::numbers::pi * hertz / sampleRate)) {}

    double magnitude(double c0, double c1, double c2) const {
        return std::abs(c0 + (c1 + c2 * delay) * delay);
    }
    double overPoles(double zeros) const {
        return decibels(zeros / magnitude(1 + alpha, -2 * cosine, 1 - alpha));
    }
    double shelfTerm(double outer, double inner) const {
        const double edge = a + 1 + outer * (a - 1) * cosine;
        const double slope = 2 * std::sqrt(a) * alpha;
        return magnitude(edge + slope, 2 * inner * (a - 1 + outer * (a + 1) * cosine), edge - slope);
    }

    double lowPassDb() const { return overPoles((1 - cosine) / 2 * magnitude(1, 2, 1)); }
    double highPassDb() const { return overPoles((1 + cosine) / 2 * magnitude(1, -2, 1)); }
    double bandPassDb() const { return overPoles(magnitude(alpha, 0, -alpha)); }
    double lowShelfDb() const { return decibels(a * shelfTerm(-1, 1) / shelfTerm(1, -1)); }
    double highShelfDb() const { return decibels(a * shelfTerm(1, -1) / shelfTerm(-1, 1)); }
    double peakDb() const {
        return decibels(magnitude(1 + alpha * a, -2 * cosine, 1 - alpha * a) /
                        magnitude(1 + alpha / a, -2 * cosine, 1 - alpha / a));
    }

    double a;
    double cosine;
    double alpha;
    std::complex<double> delay;
};

std::vector<double> probeFrequencies(int sampleRate) {
    return {20, 55, 200, 950, 3'100, std::min(20'000.0, 0.45 * sampleRate)};
}

} // namespace

TEST_CASE("The EQ and its drawn curve follow the Cookbook") {
    const int rate = GENERATE(8'000, 48'000, 192'000);
    const auto values = GENERATE(std::array{200.0, 6.0, 1'000.0, -9.0, 0.7, 3'000.0, 4.0},
                                 std::array{20.0, -18.0, 20.0, 12.0, 1.0, 3'800.0, -24.0},
                                 std::array{60.0, 24.0, 3'000.0, 18.0, 12.0, 900.0, 0.0});
    const auto [lowHz, lowDb, midHz, midDb, midQ, highHz, highDb] = values;
    Rig rig{"eq",
            {{"lowHz", lowHz},
             {"lowDb", lowDb},
             {"midHz", midHz},
             {"midDb", midDb},
             {"midQ", midQ},
             {"highHz", highHz},
             {"highDb", highDb}},
            rate};
    const auto response = rig.run(impulse(rate / 2));
    CHECK(response.left == response.right);
    for (const double hertz : probeFrequencies(rate)) {
        const double expected = Cookbook{lowHz, 0.7071, lowDb, hertz, rate}.lowShelfDb() +
                                Cookbook{midHz, midQ, midDb, hertz, rate}.peakDb() +
                                Cookbook{highHz, 0.7071, highDb, hertz, rate}.highShelfDb();
        CAPTURE(rate, values, hertz);
        CHECK(decibels(std::abs(spectrumAt(response.left, hertz, rate))) == Approx(expected).margin(0.005));
        CHECK(eqResponseDb(values, hertz, rate) == Approx(expected).margin(0.001));
    }
}

TEST_CASE("The EQ's curve is level above half the sample rate") {
    const std::array values{200.0, 0.0, 1'000.0, 0.0, 0.7, 2'000.0, 6.0};
    CHECK(eqResponseDb(values, 4'000, 8'000) == Approx(6));
    CHECK(eqResponseDb(values, 7'900, 8'000) == Approx(6));
}

TEST_CASE("Each mode of the filter follows the Cookbook") {
    const int rate = GENERATE(8'000, 96'000);
    const auto [cutoff, q] =
        GENERATE(std::pair{1'000.0, 0.7071}, std::pair{200.0, 8.0}, std::pair{3'500.0, 0.3});
    const std::array formulas{&Cookbook::lowPassDb, &Cookbook::highPassDb, &Cookbook::bandPassDb};
    for (int mode = 0; mode < 3; ++mode) {
        Rig rig{"filter", {{"mode", mode}, {"cutoffHz", cutoff}, {"q", q}}, rate};
        const auto response = rig.run(impulse(rate / 3));
        for (const double hertz : probeFrequencies(rate)) {
            const double expected = std::invoke(formulas[mode], Cookbook{cutoff, q, 0, hertz, rate});
            CAPTURE(rate, cutoff, mode, hertz);
            CHECK(decibels(std::abs(spectrumAt(response.right, hertz, rate))) ==
                  Approx(expected).margin(0.05));
        }
    }
}

TEST_CASE("Filters stay bounded when they are retuned wildly at every frame") {
    const auto wild = [](int frame) { return 20 * std::pow(1'000, frame * 7'919 % 101 / 100.0); };
    const auto input = noise(1, 20'000);
    CHECK(peak(Rig{"filter", {{"q", 10}}}.automate("cutoffHz", wild).run(input).left) < 10);
    Rig eq{"eq", {{"lowDb", 6}, {"midDb", 6}, {"midQ", 10}, {"highDb", 6}}};
    CHECK(peak(eq.automate("lowHz", wild).automate("midHz", wild).automate("highHz", wild).run(input).left) <
          10);
}

} // namespace stretto::test
