#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "design/input.hpp"
#include "numerics/constants.hpp"

// Everything that a designer can say about a boat, in SI with angles in degrees. Each member is
// described by its row in design/table/. A member with no constant here follows the rest of
// the design: see study/resolver.cpp.

namespace demihull {

enum class VesselType : std::uint8_t { Monohull, Catamaran };
enum class FileUnit : std::uint8_t { Metre, Decimetre, Centimetre, Millimetre, Foot, Inch };
enum class LoadCondition : std::uint8_t { Loaded, Light, Empty };
enum class RigType : std::uint8_t { Sloop, None };
enum class MotionMethod : std::uint8_t { Automatic, Strip };

struct WaterInputs {
    Number density{sea_water_density};

    bool operator==(const WaterInputs&) const = default;
};

struct HullInputs {
    Input<std::string> file;  // an absolute path
    Input<FileUnit> file_unit{FileUnit::Metre};
    Number length_waterline{12};
    Number length_overall;
    Number length_beam_ratio{11};
    Number beam_waterline;
    Number beam_draft_ratio{1.9};
    Number draft;
    Number midship_coefficient{0.785};
    Number prismatic_coefficient{0.59};
    Number block_coefficient;
    Number waterplane_coefficient;
    Number lcb_ratio;
    Number rocker;
    Number transom_immersion;
    Number transom_beam_ratio;
    Number freeboard;
    Number flare{1.4};
    Number sheer{0.12};
    Number bow_overhang_share{0.75};

    bool operator==(const HullInputs&) const = default;
};

struct LayoutInputs {
    Input<VesselType> type{VesselType::Catamaran};
    Number length_spacing_ratio{2.2};
    Number spacing;
    Number wet_deck_clearance_ratio{0.06};
    Number wet_deck_clearance;
    Input<bool> bridge_deck{false};
    Number bridge_deck_aft{0.1};
    Number bridge_deck_forward{0.65};

    bool operator==(const LayoutInputs&) const = default;
};

struct MassInputs {
    Number light_ratio{0.8};
    Number empty_ratio{0.7};

    bool operator==(const MassInputs&) const = default;
};

struct LoadCase {
    Input<std::string> name;
    Input<LoadCondition> condition{LoadCondition::Loaded};
    Number mass;
    Number lcg;
    Number tcg{0};
    Number vcg;
    Number pitch_gyradius;
    Number roll_gyradius;
    Number yaw_gyradius;

    bool operator==(const LoadCase&) const = default;
};

struct RigInputs {
    Input<RigType> type{RigType::Sloop};
    Number luff_ratio{1.25};
    Number foot_ratio{0.5};
    Number foretriangle_base_ratio{0.36};
    Number foretriangle_height_ratio{0.85};
    Number freeboard_at_mast;
    Number boom_height;
    Number mainsail_area_factor{0.7};
    Number gennaker_area_factor{1.65};
    Number design_wind_speed{32 * knot};
    Input<bool> racing{false};

    bool operator==(const RigInputs&) const = default;
};

struct AppendageInputs {
    Number leeway_angle{5};
    Number aspect_ratio{2.5};
    Number centreboard_share{2.0 / 3};

    bool operator==(const AppendageInputs&) const = default;
};

struct PoweringInputs {
    Number power_ratio{4};
    Number speed_length_ratio{2.44};
    Number range{300 * nautical_mile};
    Number fuel_consumption{0.15 / kilowatt_hour};
    Number fuel_reserve{0.2};
    Number fuel_density{840};

    bool operator==(const PoweringInputs&) const = default;
};

struct CostInputs {
    Number material_rate{4};
    Number labour_rate{1.0 / 6};

    bool operator==(const CostInputs&) const = default;
};

struct WindageInputs {
    Number wind_speed{43.7};
    Number wave_slope{20};
    Number mast_height;
    Number mast_chord;
    Number mast_foot_height;
    Number mean_freeboard;
    Number lateral_centre_depth;
    Number drag_coefficient{1.24};
    Number hull_wind_factor{1};

    bool operator==(const WindageInputs&) const = default;
};

struct SeakeepingInputs {
    Number speed{0};
    Number froude_number;
    Number heading{180};
    Input<MotionMethod> method{MotionMethod::Automatic};

    bool operator==(const SeakeepingInputs&) const = default;
};

/// A plain value: undo steps and worker threads each hold a copy.
struct Design {
    Input<std::string> name{"Untitled design"};
    Input<std::string> designer;
    WaterInputs water;
    HullInputs hull;
    LayoutInputs layout;
    MassInputs masses;
    std::vector<LoadCase> load_cases = standard_load_cases();  // never empty
    RigInputs rig;
    AppendageInputs appendages;
    PoweringInputs powering;
    CostInputs cost;
    WindageInputs windage;
    SeakeepingInputs seakeeping;

    /// Halme's loaded, light and empty conditions.
    static std::vector<LoadCase> standard_load_cases();

    bool operator==(const Design&) const = default;
};

/// The given name, or "Load case 2".
std::string load_case_name(const Design& design, std::size_t index);

/// Throws InputError, which lists the names, if there is none by this name.
std::size_t find_load_case(const Design& design, std::string_view name);

inline int hull_count(const Design& design) {
    return design.layout.type() == VesselType::Catamaran ? 2 : 1;
}

inline bool has_rig(const Design& design) {
    return design.rig.type() != RigType::None;
}

/// I, in metres above the mast foot.
inline double foretriangle_height(const RigInputs& rig, double length_waterline) {
    return rig.foretriangle_height_ratio() *
           (rig.luff_ratio() * length_waterline + rig.boom_height());
}

}  // namespace demihull
