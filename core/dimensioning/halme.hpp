#pragma once

#include "design/design.hpp"

// These are the first estimates of T. Halme, "How to dimension a sailing catamaran", for a design
// at its design draft. Units are SI, with angles in degrees. The trailing comments give the
// article's symbols. A figure that does not apply, because the vessel is not a catamaran or has no
// rig, is NaN.

namespace demihull {

struct HullEstimates {
    double mass_loaded;                     // m_LDC
    double mass_light;                      // m_MOC
    double mass_empty;                      // m_LCC
    double length_displacement_ratio;       // LDR
    double beam_overall;                    // B_H
    double waterplane_area;                 // A_WP
    double wetted_area;                     // A_WS
    double bm_transverse;                   // BM_T
    double bm_longitudinal;                 // BM_L
    double vertical_prismatic_coefficient;  // C_pl
    double size_factor;                     // SF
};

struct Powering {
    double engine_power;    // P_m
    double motoring_speed;  // V_m
    double fuel_mass;       // Vol
    double fuel_volume;
};

/// The dimensions of the sails. Heights of centres and the air draft are above the design
/// waterline.
struct SailPlan {
    double mainsail_luff;               // P
    double mainsail_foot;               // E
    double foretriangle_height;         // I
    double foretriangle_base;           // J
    double mainsail_area;               // A_MS
    double foretriangle_area;           // A_FT
    double sail_area;                   // A_S
    double gennaker_area;               // A_G
    double air_draft;                   // H_a
    double mainsail_centre_height;      // H_MS
    double foretriangle_centre_height;  // H_FS
    double effort_centre_height;        // H_CE
    double lateral_centre_depth;        // H_LP

    double heeling_lever() const { return effort_centre_height + lateral_centre_depth; }
};

/// The moments under sail, which Halme takes from early editions of ISO 12215-9 and ISO 12217-2. If
/// LM_R is not positive, it and the members after it are NaN.
struct SailingMoments {
    double design_righting_moment;  // RM_D
    double design_heeling_moment;   // HM_D
    double mast_design_moment;      // M_D
    double heel_at_gz_max;          // Phi_GZmax
    double limiting_moment_roll;    // LM_R
    double limiting_moment_pitch;   // LM_P
    double limiting_moment;         // LM
    double reefing_wind_speed;      // V_W
};

struct Foil {
    double area;
    double draft;
    double chord;
};

/// The side force and the foils that carry it. The board figures are for one hull.
struct Appendages {
    double side_force;              // F_S
    double hull_lift_coefficient;   // C_LH
    double hull_lateral_area;       // A_LP
    double hull_side_force;         // F_H
    double board_side_force;        // F_SB, negative if the hulls alone carry the side force
    double board_lift_coefficient;  // C_L
    double board_area;              // A_B, NaN if the hulls alone carry the side force
    Foil centreboard;               // A_d, T_d, C_d
    Foil rudder;                    // A_r, T_r, C_r
};

/// The performance figures. The speeds are at the reefing wind, by the Texel rating.
struct Performance {
    double speed_loaded;             // V_uw
    double speed_with_jib;           // V_uw1
    double speed_with_gennaker;      // V_uw2
    double sail_wetted_ratio;        // SWR
    double sail_displacement_ratio;  // SDR
    double bruce_number;             // BN
};

struct Dimensioning {
    HullEstimates hull;
    Powering powering;
    SailPlan sails;
    SailingMoments moments;
    Appendages appendages;
    Performance performance;
    double material_cost;  // The cost is in euros.
    double build_hours;
};

/// Returns all of Halme's estimates. `design` must be resolved, and `mass_loaded` is its
/// displacement at the design draft, in kg.
Dimensioning dimension(const Design& design, double mass_loaded);

/// Returns the sail plan with the luffs and feet of both sails shortened to `luff_share` of their
/// length. The mainsail's centre comes down, and the foresail's stays where it is on its stay.
SailPlan reefed(SailPlan sails, double luff_share);

/// Returns the reefing wind V_W in m/s. `limiting_moment` is in N·m, and `sail_moment` is the sail
/// area times its heeling lever, in m³.
double reefing_wind(double limiting_moment, double sail_moment);

/// Returns the depth H_LP of the centre of lateral resistance in metres, from the loaded mass in
/// kg.
double estimated_lateral_centre_depth(double mass_loaded);

/// Returns the length of the mast from its foot to its head, in metres.
double mast_height(const RigInputs& rig, double length_waterline);

}  // namespace demihull
