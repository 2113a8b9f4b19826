#pragma once

#include <catch2/catch.hpp>
#include <rapidcheck.h>

#include <sstream>

namespace stretto::test {

/// Tries `property` on generated input, from a fixed seed, and fails the test with the smallest
/// counterexample. Inside it, use RC_ASSERT.
template <typename Property>
void checkProperty(Property&& property, int runs = 200) {
    rc::detail::TestParams parameters;
    parameters.seed = 1;
    parameters.maxSuccess = runs;
    const auto result =
        rc::detail::checkTestable(std::forward<Property>(property), rc::detail::TestMetadata{}, parameters);
    std::ostringstream report;
    rc::detail::printResultMessage(result, report);
    INFO(report.str());
    CHECK(result.template is<rc::detail::SuccessResult>());
}

} // namespace stretto::test
