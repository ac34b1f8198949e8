#pragma once

#include <optional>
#include <utility>

namespace demihull {

/// One input of a design: pinned by the designer, or automatic.
///
/// A constant automatic value is given to the constructor. One that follows the rest of the design
/// is filled in by follow() when the design is resolved.
template <class T>
class Input {
public:
    Input() = default;
    explicit Input(T automatic) : automatic_(std::move(automatic)) {}

    const T& operator()() const { return pinned_ ? *pinned_ : automatic_; }
    bool pinned() const { return pinned_.has_value(); }

    void pin(T value) { pinned_ = std::move(value); }
    void release() { pinned_.reset(); }

    /// Sets the automatic value, and returns the value in force.
    const T& follow(T automatic) {
        automatic_ = std::move(automatic);
        return (*this)();
    }

    bool operator==(const Input&) const = default;

private:
    std::optional<T> pinned_;
    T automatic_{};
};

using Number = Input<double>;

template <class T>
std::optional<T> if_pinned(const Input<T>& input) {
    return input.pinned() ? std::optional(input()) : std::nullopt;
}

}  // namespace demihull
