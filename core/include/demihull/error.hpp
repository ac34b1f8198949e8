#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace demihull {

/// Input that cannot be used. what() names the key, or the file and line, and the cause.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause) : InputError({}, cause) {}

    /// `key` is the parameter to correct, such as "layout.spacing". `place` is a file or a line.
    InputError(std::string key, std::string cause, const std::string& place = {})
        : std::runtime_error(prefix(place) + prefix(key) + cause),
          key_(std::move(key)),
          cause_(std::move(cause)) {}

    /// Empty when no one parameter is at fault.
    const std::string& key() const { return key_; }
    const std::string& cause() const { return cause_; }

private:
    static std::string prefix(const std::string& text) { return text.empty() ? text : text + ": "; }

    std::string key_;
    std::string cause_;
};

}  // namespace demihull
