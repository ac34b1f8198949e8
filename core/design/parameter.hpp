#pragma once

#include <cstdint>
#include <functional>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "demihull/quantity.hpp"
#include "design/design.hpp"

namespace demihull {

/// The value of any parameter. A choice is held as its name.
using Setting = std::variant<double, bool, std::string>;

enum class ParameterKind : std::uint8_t { Numeric, Flag, Choice, Text, Path };

/// The form's headings, in their usual order.
enum class Group : std::uint8_t {
    Hull,
    Layout,
    HullShape,
    Float,
    LoadCase,
    Criteria,
    Rig,
    Windage,
    Sailing,
    Trip,
    Seakeeping,
    Sea,
    Appendages,
    Powering,
    MassAndCost,
    General
};

/// The vessels on which a parameter has an effect.
enum class Scope : std::uint8_t {
    Always,
    FormHull,
    FileHull,
    Trimaran,
    FormFloat,
    FileFloat,
    Catamaran,
    Multihull,
    Rigged,
    RiggedCatamaran,
    RiggedMultihull,
    DyachkovMakov,
    FreePeriod,
    Jonswap
};

inline constexpr double unlimited = std::numeric_limits<double>::infinity();

struct Range {
    double low = 0;
    double high = 0;

    /// Both ends included, give or take rounding.
    bool contains(double value) const;

    bool operator==(const Range&) const = default;
};

/// A range that may scale with the boat. It takes a resolved design.
using RangeOf = std::function<Range(const Design&)>;

/// Which load case, and which entry of a list, is meant. A parameter ignores what it does not need.
struct Slot {
    std::size_t load_case = 0;
    std::size_t entry = 0;

    Slot(std::size_t load_case_index = 0, std::size_t entry_index = 0)
        : load_case(load_case_index), entry(entry_index) {}
};

/// Reaches one Input of a design.
struct Accessor {
    ParameterKind kind = ParameterKind::Numeric;
    std::vector<std::string_view> choices{};
    std::function<Setting(const Design&, Slot)> value{};
    std::function<bool(const Design&, Slot)> pinned{};
    /// Pins without checking, or releases when given nothing. Edit through design/edit.hpp.
    std::function<void(Design&, Slot, const std::optional<Setting>&)> assign{};
};

/// A row of the parameter table, which drives the design file, --set, the form and the manual.
struct Parameter {
    std::string_view key;  ///< "hull.draft"; never changes once released
    std::string_view label;
    std::string_view symbol{};
    Group group = Group::General;
    Scope scope = Scope::Always;
    Accessor access;
    Quantity quantity = Quantity::Plain;
    Range valid{};
    RangeOf slider{};           ///< the usual span; none for a parameter without a slider
    RangeOf advised{};          ///< the band that the source recommends, if any
    std::string_view advice{};  ///< said when the value is outside that band
    std::string_view linked{};  ///< the key that pinning this one releases
    bool in_form = true;
    std::string_view help;

    /// "hull" for "hull.draft", "load_case.item" for "load_case.item.mass"; empty for a key at the
    /// top of the file.
    std::string_view table() const;
    /// "draft" for "hull.draft".
    std::string_view name() const;
};

inline constexpr std::string_view load_case_table = "load_case";

/// Every parameter, in the order of the file and the form, but for those of design/lists.hpp.
std::span<const Parameter> parameters();

/// Throws InputError, naming the nearest valid key, if there is no such parameter.
const Parameter& parameter(std::string_view key);

/// The same among `candidates`.
const Parameter& parameter(std::string_view key, std::span<const Parameter> candidates);

std::string_view group_title(Group group);

/// Why the parameter has no effect on this design; empty if it has one.
std::string_view why_ignored(const Parameter& parameter, const Design& design);

/// The value as people see it: "12.00 m", "yes", "catamaran".
std::string format_setting(const Parameter& parameter, const Setting& setting);

}  // namespace demihull
