#include "formats/table_units.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "demihull/error.hpp"
#include "design/units.hpp"
#include "formats/table_reader.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

std::optional<double> own_unit_in(std::string_view remarks, Quantity quantity) {
    std::set<double> sizes;
    for (const std::string_view line : split(remarks, '\n')) {
        for (const NamedUnit& unit : units_named_in(line, quantity)) {
            sizes.insert(unit.size);
        }
    }
    if (sizes.size() > 1) {
        throw InputError(
            "the table's titles name more than one unit; give each column its own in the header, "
            "as in y (mm)");
    }
    return sizes.empty() ? std::nullopt : std::optional(*sizes.begin());
}

}  // namespace

std::string unit_symbol(std::string_view written, Quantity quantity) {
    static const std::map<std::string, std::string> spelled_out = {{"metres", "m"},
                                                                   {"meters", "m"},
                                                                   {"decimetres", "dm"},
                                                                   {"decimeters", "dm"},
                                                                   {"centimetres", "cm"},
                                                                   {"centimeters", "cm"},
                                                                   {"millimetres", "mm"},
                                                                   {"millimeters", "mm"},
                                                                   {"feet", "ft"},
                                                                   {"inches", "in"},
                                                                   {"inch", "in"},
                                                                   {"pounds", "lb"},
                                                                   {"lbs", "lb"},
                                                                   {"radians", "rad"},
                                                                   {"degree", "deg"},
                                                                   {"-", ""},
                                                                   {"ft-in-8ths", "ft"},
                                                                   {"ft-in-eighths", "ft"},
                                                                   {"feet-inches-eighths", "ft"}};
    std::string symbol(written);
    std::erase_if(symbol, [](char letter) {
        return std::string_view("()[].").find(letter) != std::string_view::npos;
    });
    symbol = std::string(trim(symbol));
    if (const auto found = spelled_out.find(lower_case(symbol)); found != spelled_out.end()) {
        return found->second;
    }
    return !is_unit(symbol, quantity) && is_unit(lower_case(symbol), quantity) ? lower_case(symbol)
                                                                               : symbol;
}

std::vector<NamedUnit> units_named_in(std::string_view line, Quantity quantity) {
    std::string spaced;
    for (const char letter : lower_case(line)) {
        spaced += letter == '(' || letter == '[' ? " " : "";
        spaced +=
            std::string_view(")]:=;,_#\"").find(letter) == std::string_view::npos ? letter : ' ';
    }
    const std::vector<std::string_view> found = words(spaced);
    std::vector<NamedUnit> units;
    std::string passed;
    for (std::size_t index = 0; index < found.size(); ++index) {
        const std::string symbol = unit_symbol(found[index], quantity);
        const std::string_view before = index > 0 ? found[index - 1] : "";
        // "12 m" and "LOA (ft) 40" are the boat's length, and "in" or "t" may be no unit at all.
        const bool of_a_number =
            looks_numeric(before) || (index + 1 < found.size() && looks_numeric(found[index + 1]));
        const bool plain = found[index].size() > 1 && found[index] != "in" && found[index] != "kg";
        if (!symbol.empty() && is_unit(symbol, quantity) && !of_a_number &&
            (plain || before == "in" || before.starts_with("unit"))) {
            units.push_back({std::exchange(passed, ""), parse_quantity("1 " + symbol, quantity)});
        } else {
            passed.append(found[index]) += ' ';
        }
    }
    return units;
}

std::optional<double> unit_in_remarks(std::string_view remarks, Quantity quantity) {
    if (quantity == Quantity::Plain) {
        return std::nullopt;
    }
    const std::optional<double> own = own_unit_in(remarks, quantity);
    if (own || (quantity != Quantity::Volume && quantity != Quantity::Inertia)) {
        return own;
    }
    const std::optional<double> length = own_unit_in(remarks, Quantity::Length);
    return length ? std::optional(std::pow(*length, quantity == Quantity::Volume ? 3 : 4))
                  : std::nullopt;
}

}  // namespace demihull
