#include "Model/Automation.h"
#include "Model/ProcessorSettings.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("Each automation curve moves by its own law") {
    const auto quarterWay = [](Curve curve) {
        return valueBetween({Beats{2}, 100, curve}, {Beats{6}, 164}, Beats{3});
    };
    CHECK(quarterWay(Curve::linear) == 116);
    CHECK(quarterWay(Curve::exponential) == 104);
    CHECK(quarterWay(Curve::scurve) == 110);
    CHECK(quarterWay(Curve::hold) == 100);
}

TEST_CASE("Automation holds beyond its ends and jumps where two points share a beat") {
    const std::vector<AutomationPoint> points{
        {Beats{1}, 10}, {Beats{3}, 20}, {Beats{3}, 0, Curve::hold}, {Beats{5}, 7}};
    for (const auto& [beat, value] :
         {std::pair{-9.0, 10.0}, {1, 10}, {2, 15}, {3, 0}, {4.9, 0}, {5, 7}, {99, 7}})
        CHECK(valueAt(points, Beats{beat}) == value);
}

TEST_CASE("A parameter has its default until set and stays in its range") {
    constexpr ParameterSpec depth{.id = "depth", .min = 1, .max = 9, .defaultValue = 3};
    ProcessorSettings settings;
    CHECK(settings.value(depth) == 3);
    settings.setValue(depth, 99);
    CHECK(settings.params.at("depth") == ProcessorSettings::Value(9.0));
    settings.params["depth"] = -5.0;
    CHECK(settings.value(depth) == 1);
}

TEST_CASE("A choice is kept by its name") {
    static constexpr std::array<std::string_view, 3> modes{"low", "band", "high"};
    constexpr ParameterSpec mode = choiceParameter("mode", "Mode", modes, 1);
    ProcessorSettings settings;
    settings.setValue(mode, 1.8);
    CHECK(settings.params.at("mode") == ProcessorSettings::Value("high"));
    CHECK(settings.value(mode) == 2);
    settings.params["mode"] = "notch";
    CHECK(settings.value(mode) == 1);
}

} // namespace stretto::test
