#pragma once

#include <optional>
#include <tuple>

namespace stretto {

/// A value that is costly to work out from some inputs, and is worked out again only when they change.
/// Asked at every frame, it gives the same for a steady parameter as for a moving one that stands still.
template <typename Value, typename... Inputs>
class Derived {
public:
    /// `derive` takes the inputs, and must be the same function at every call.
    template <typename Derive>
    const Value& operator()(Inputs... inputs, Derive derive) noexcept {
        if (inputs_ != std::tuple{inputs...}) {
            inputs_ = {inputs...};
            value_ = derive(inputs...);
        }
        return value_;
    }

private:
    std::optional<std::tuple<Inputs...>> inputs_;
    Value value_{};
};

} // namespace stretto
