#include "results/builder.hpp"

#include <algorithm>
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

void ResultsBuilder::append(const Results& other) {
    results_.values.insert(results_.values.end(), other.values.begin(), other.values.end());
    results_.tables.insert(results_.tables.end(), other.tables.begin(), other.tables.end());
    warn(other.warnings);
}

void ResultsBuilder::warn(WarningCode code, std::string message, std::string_view parameter) {
    warn({{code, std::move(message), std::string(parameter)}});
}

void ResultsBuilder::warn(const std::vector<Warning>& warnings) {
    for (const Warning& warning : warnings) {
        if (std::ranges::find(results_.warnings, warning) == results_.warnings.end()) {
            results_.warnings.push_back(warning);
        }
    }
}

Results not_applicable(std::vector<Warning> warnings, std::string why, std::string_view parameter) {
    ResultsBuilder out(std::move(warnings));
    out.warn(WarningCode::NotApplicable, std::move(why), parameter);
    return out.take();
}

}  // namespace demihull
