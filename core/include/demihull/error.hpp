#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace demihull {

/// The exception for input that cannot be used. what() gives the place and the key, where they are
/// known, and then the cause.
class InputError : public std::runtime_error {
public:
    /// Makes an error for which no single parameter is at fault.
    explicit InputError(const std::string& cause) : InputError({}, cause) {}

    /// Makes an error about the parameter `key`, such as "layout.spacing". `place` names a file, or
    /// a file and a line. Both `key` and `place` may be empty.
    InputError(std::string key, std::string cause, const std::string& place = {})
        : std::runtime_error(prefix(place) + prefix(key) + cause),
          key_(std::move(key)),
          cause_(std::move(cause)) {}

    /// Returns the key of the parameter to correct, or an empty string if no single one is at
    /// fault.
    const std::string& key() const { return key_; }
    /// Returns what is wrong, without the place and the key.
    const std::string& cause() const { return cause_; }

private:
    static std::string prefix(const std::string& text) { return text.empty() ? text : text + ": "; }

    std::string key_;
    std::string cause_;
};

}  // namespace demihull
