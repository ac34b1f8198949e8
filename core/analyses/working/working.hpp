#pragma once

#include "analyses/report.hpp"

namespace demihull {

/// How a figure was found.
struct Derivation {
    Value figure;
    /// In words, and with its numbers in SI and degrees. Both are empty unless it has a formula.
    std::string formula{};
    std::string numbers{};
    std::string note{};
    std::string source{};
};

/// Whether the key is that of a dimensioning or a capsize figure.
bool has_working(std::string_view key);

/// Of one of the report's figures, or of the polar's. Nothing if it has no working.
std::optional<Derivation> working_of(const Report& report, const Value& figure);

/// The table "working". No keys give every figure. Throws InputError for a key that has none.
Results working_results(const Report& report, const std::vector<std::string>& keys);

}  // namespace demihull
