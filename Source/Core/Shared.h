#pragma once

#include <memory>

namespace stretto {

/// An immutable value that is copied by sharing. It is never null, and compares by value.
template <typename T>
class Shared {
public:
    Shared() : Shared(T{}) {}
    Shared(T value) : value_(std::make_shared<const T>(std::move(value))) {}

    // With no moves declared, a Shared that was moved from still holds its value.
    Shared(const Shared&) = default;
    Shared& operator=(const Shared&) = default;

    const T& operator*() const noexcept { return *value_; }
    const T* operator->() const noexcept { return value_.get(); }
    /// While a copy of this is kept, its address stands for its value, and can key a cache.
    const T* get() const noexcept { return value_.get(); }

    bool operator==(const Shared& other) const { return value_ == other.value_ || *value_ == *other.value_; }

private:
    std::shared_ptr<const T> value_;
};

} // namespace stretto
