#pragma once

#include <functional>
#include <string>
#include <vector>

namespace stretto::ui {

/// A message that stays in the banner for as long as it is true, with a button that leads to the details.
struct Notice {
    /// With none, there is nothing to tell.
    std::string text{};
    std::function<void()> show{};
    /// It stands for every warning that mentions one of these.
    std::vector<std::string> covers{};
};

} // namespace stretto::ui
