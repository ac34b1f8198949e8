#include "results/builder.hpp"

#include <cmath>

namespace demihull {

ResultsBuilder::ResultsBuilder(std::vector<Warning> warnings) {
    results_.warnings = std::move(warnings);
}

void ResultsBuilder::add(std::string_view key, std::string_view label, Quantity quantity,
                         double number) {
    results_.values.push_back({std::string(key), std::string(label), group_, quantity,
                               std::isfinite(number) ? number : no_value});
}

void ResultsBuilder::add_text(std::string_view key, std::string_view label,
                              const std::string& text) {
    add(key, label, Quantity::Plain, no_value);
    if (!text.empty()) {
        results_.values.back().content = text;
    }
}

void ResultsBuilder::warn(WarningCode code, std::string message, std::string_view parameter) {
    results_.warnings.push_back({code, std::move(message), std::string(parameter)});
}

void ResultsBuilder::warn(const std::vector<Warning>& warnings) {
    results_.warnings.insert(results_.warnings.end(), warnings.begin(), warnings.end());
}

}  // namespace demihull
