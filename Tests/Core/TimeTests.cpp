#include "Core/MeterMap.h"
#include "Core/TempoMap.h"
#include "Support/Property.h"

namespace stretto::test {

TEST_CASE("Seconds go to the nearest frame") {
    CHECK(toFrames(Seconds{0.5}, 44'100).value == 22'050);
    CHECK(toFrames(Seconds{0.24}, 10).value == 2);
    CHECK(toFrames(Seconds{0.25}, 10).value == 3);
    CHECK(toFrames(Seconds{-0.26}, 10).value == -3);
    CHECK(toFrames(Seconds{1e300}, 48'000) == never);
    CHECK(toFrames(Seconds{-1e300}, 48'000) == -never);
}

TEST_CASE("Any frame of a day comes back from seconds") {
    checkProperty([] {
        const int rate = *rc::gen::element(44'100, 48'000, 88'200, 384'000);
        const Frames frame{*rc::gen::inRange(std::int64_t{0}, std::int64_t{86'400} * rate)};
        RC_ASSERT(toFrames(toSeconds(frame, rate), rate) == frame);
    });
}

TEST_CASE("An interval holds its start and not its end") {
    const Interval<int> span{2, 5};
    CHECK(span.contains(2));
    CHECK_FALSE(span.contains(5));
    CHECK(span.length() == 3);
    CHECK(span.intersection({4, 9}) == Interval<int>{4, 5});
    CHECK(span.intersection({5, 9}).empty());
}

TEST_CASE("A tempo holds until the next one") {
    const TempoMap tempo({{Beats{4}, 60}, {Beats{6}, 240}});
    for (const auto& [beat, seconds] : {std::pair{-2.0, -1.0}, {0, 0}, {4, 2}, {5, 3}, {6, 4}, {10, 5}}) {
        CHECK(tempo.secondsAt(Beats{beat}).value == seconds);
        CHECK(tempo.beatAt(Seconds{seconds}).value == beat);
    }
    CHECK(tempo.changeAt(Beats{3.9}).bpm == 120);
    CHECK(tempo.changeAt(Beats{4}).bpm == 60);
}

TEST_CASE("Tempo changes are sorted and the last on a beat wins") {
    const TempoMap tempo({{Beats{8}, 70}, {Beats{-1}, 90}, {Beats{8}, 80}});
    CHECK(std::ranges::equal(tempo.changes(), std::vector<TempoChange>{{Beats{0}, 90}, {Beats{8}, 80}}));
}

TEST_CASE("Any tempo map agrees with adding up its beats one by one") {
    checkProperty([] {
        std::vector<TempoChange> changes;
        double seconds = 0;
        for (const int bpm : *rc::gen::container<std::vector<int>>(rc::gen::inRange(20, 400))) {
            changes.push_back({Beats{static_cast<double>(changes.size())}, static_cast<double>(bpm)});
            seconds += 60.0 / bpm;
        }
        const Beats end{static_cast<double>(changes.size())};
        const TempoMap tempo(changes);
        RC_ASSERT(std::abs(tempo.secondsAt(end).value - seconds) < 1e-9);
        RC_ASSERT(std::abs((tempo.beatAt(Seconds{seconds}) - end).value) < 1e-9);
    });
}

TEST_CASE("A change of meter starts a new bar and cuts short the last") {
    const MeterMap meter({{Beats{6}, 6, 8}});
    CHECK(meter.bar(1).span == Interval{Beats{0}, Beats{4}});
    CHECK(meter.bar(2).span == Interval{Beats{4}, Beats{6}});
    CHECK(meter.bar(4).span == Interval{Beats{9}, Beats{12}});
    CHECK(meter.barAt(Beats{5.9}).number == 2);
    CHECK(meter.barAt(Beats{6}).number == 3);
    CHECK(meter.barAt(Beats{6}).meter.pulseLength().value == 0.5);
    CHECK(meter.barAt(Beats{-1}).span == Interval{Beats{-4}, Beats{0}});
}

TEST_CASE("A beat that rounding left beside a bar line is on it") {
    CHECK(MeterMap().barAt(Beats{8 - 1e-12}).number == 3);
    CHECK(MeterMap({{Beats{8 + 1e-12}, 3, 4}}).barAt(Beats{9}).number == 3);
}

TEST_CASE("The bars of any meter map follow one another with no gap") {
    checkProperty([] {
        std::vector<MeterChange> changes;
        for (const int third : *rc::gen::container<std::vector<int>>(rc::gen::inRange(0, 300)))
            changes.push_back({Beats{third / 3.0}, *rc::gen::inRange(1, 13), *rc::gen::element(2, 4, 8)});
        const MeterMap meter(changes);
        for (std::int64_t number = 1; number < 50; ++number) {
            const Interval<Beats> span = meter.bar(number).span;
            RC_ASSERT(std::abs((meter.bar(number + 1).span.start - span.end).value) < 1e-9);
            RC_ASSERT(meter.barAt(span.start).number == number);
        }
    });
}

TEST_CASE("A meter's denominator is a power of two") {
    CHECK(MeterChange{Beats{}, 255, 128}.isValid());
    CHECK_FALSE(MeterChange{Beats{}, 4, 6}.isValid());
    CHECK_FALSE(MeterChange{Beats{}, 4, 256}.isValid());
    CHECK_FALSE(MeterChange{Beats{}, 0, 4}.isValid());
}

} // namespace stretto::test
