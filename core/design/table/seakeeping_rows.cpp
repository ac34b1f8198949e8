#include <cmath>

#include "design/table/table.hpp"

namespace demihull {
namespace {

Range usual_speed(const Design& design) {
    return scaled({0, 0.8}, std::sqrt(gravity * design.hull.length_waterline()));
}

Range usual_period(const Design& design) {
    return scaled({1, 12}, std::sqrt(design.hull.length_waterline() / gravity));
}

}  // namespace

std::vector<Parameter> seakeeping_parameters() {
    const auto access = [](auto member, const std::vector<std::string_view>& choices = {}) {
        return at(&Design::seakeeping, member, choices);
    };
    return {
        {.key = "seakeeping.speed",
         .label = "Speed",
         .symbol = "U",
         .group = Group::Seakeeping,
         .access = access(&SeakeepingInputs::speed),
         .quantity = Quantity::Speed,
         .valid = {0, 60},
         .slider = usual_speed,
         .linked = "seakeeping.froude_number",
         .help = "Speed through the water."},
        {.key = "seakeeping.froude_number",
         .label = "Froude number",
         .symbol = "Fn",
         .group = Group::Seakeeping,
         .access = access(&SeakeepingInputs::froude_number),
         .valid = {0, 2},
         .slider = fixed(0, 0.8),
         .linked = "seakeeping.speed",
         .help = "Speed over the square root of g times the waterline length."},
        {.key = "seakeeping.heading",
         .label = "Heading",
         .group = Group::Seakeeping,
         .access = access(&SeakeepingInputs::heading),
         .quantity = Quantity::Angle,
         .valid = {-180, 360},
         .slider = fixed(0, 180),
         .help = "Where the waves travel: 180° is head seas, 90° to port, 0° following seas."},
        {.key = "seakeeping.method",
         .label = "Method",
         .group = Group::Seakeeping,
         .access =
             access(&SeakeepingInputs::method, {"auto", "strip", "high-speed", "dyachkov-makov"}),
         .help = "How the motions are computed. Automatic: strip theory when slow, moving smoothly "
                 "to the high-speed method by a Froude number of 0.2, or 0.3 in following seas."},
        {.key = "seakeeping.roll_damping",
         .label = "Viscous roll damping",
         .group = Group::Seakeeping,
         .access = access(&SeakeepingInputs::roll_damping),
         .quantity = Quantity::Fraction,
         .valid = {0, 1},
         .slider = fixed(0, 0.3),
         .help = "As a share of critical damping, on top of that of the waves, the hull's lift and "
                 "the fins. Automatic: 5 % for a monohull, and none for a multihull."},
        {.key = "seakeeping.wavelength",
         .label = "Regular wave, length",
         .symbol = "λ",
         .group = Group::Seakeeping,
         .access = access(&SeakeepingInputs::wavelength),
         .quantity = Quantity::Length,
         .valid = {0.01, 5000},
         .slider = of_length(0.5, 4),
         .help = "Of the wave in the animation and its deck-wetness curve. Automatic: 1.5 "
                 "waterline lengths."},
        {.key = "seakeeping.wave_height",
         .label = "Regular wave, height",
         .group = Group::Seakeeping,
         .access = access(&SeakeepingInputs::wave_height),
         .quantity = Quantity::Length,
         .valid = {0.0001, 50},
         .slider = of_length(0.005, 0.15),
         .help = "Crest to trough, of that wave and for the fin angles beside the RAOs. Automatic: "
                 "a thirtieth of the waterline length."},
        {.key = "seakeeping.hull_lift_slope",
         .label = "Hull lift slope",
         .symbol = "C_z",
         .group = Group::Seakeeping,
         .scope = Scope::DyachkovMakov,
         .access = access(&SeakeepingInputs::hull_lift_slope),
         .valid = {0, 10},
         .slider = fixed(0, 0.3),
         .help = "Dyachkov and Makov's lift factor, per radian, used above a Froude number of 0.3. "
                 "Automatic: slender-body theory, from the breadth of the transom."},
        {.key = "seakeeping.hull_moment_slope",
         .label = "Hull moment slope",
         .symbol = "C_m",
         .group = Group::Seakeeping,
         .scope = Scope::DyachkovMakov,
         .access = access(&SeakeepingInputs::hull_moment_slope),
         .valid = {-10, 10},
         .slider = fixed(-0.3, 0.3),
         .help = "Their moment factor, per radian, bow up. Automatic: the lift slope times the "
                 "centre of pressure."},
        {.key = "seakeeping.hull_pressure_centre",
         .label = "Centre of pressure",
         .symbol = "C_d",
         .group = Group::Seakeeping,
         .scope = Scope::DyachkovMakov,
         .access = access(&SeakeepingInputs::hull_pressure_centre),
         .valid = {-2, 2},
         .slider = fixed(-1, 1),
         .help = "Where that lift acts, forward of G in half lengths. Automatic: at the transom."},
    };
}

std::vector<Parameter> sea_parameters() {
    const auto access = [](auto member, const std::vector<std::string_view>& choices = {}) {
        return at(&Design::sea, member, choices);
    };
    return {
        {.key = "sea.spectrum",
         .label = "Spectrum",
         .group = Group::Sea,
         .access = access(&SeaInputs::spectrum, {"ittc", "jonswap", "dyachkov-makov"}),
         .help = "The shape of the irregular sea's spectrum."},
        {.key = "sea.state",
         .label = "Sea state",
         .group = Group::Sea,
         .access = access(&SeaInputs::state, {"1", "2", "3", "4", "5", "6", "7", "8", "9"}),
         .linked = "sea.height",
         .help = "Sets the automatic height, and so the period. Automatic: slight, state 3."},
        {.key = "sea.height",
         .label = "Wave height",
         .symbol = "Hs",
         .group = Group::Sea,
         .access = access(&SeaInputs::height),
         .quantity = Quantity::Length,
         .valid = {0.001, 30},
         .slider = of_length(0.005, 0.25),
         .linked = "sea.state",
         .help = "Significant height; for Dyachkov and Makov's spectrum, the height that 3 % of "
                 "waves exceed. Automatic: from the sea state."},
        {.key = "sea.period",
         .label = "Peak period",
         .symbol = "Tp",
         .group = Group::Sea,
         .scope = Scope::FreePeriod,
         .access = access(&SeaInputs::period),
         .quantity = Quantity::Time,
         .valid = {0.1, 40},
         .slider = usual_period,
         .help = "Where the spectrum peaks. Automatic: the likeliest of the open North Atlantic at "
                 "that height. Coastal seas are shorter."},
        {.key = "sea.peak_enhancement",
         .label = "Peak enhancement",
         .symbol = "γ",
         .group = Group::Sea,
         .scope = Scope::Jonswap,
         .access = access(&SeaInputs::peak_enhancement),
         .valid = {1, 7},
         .slider = fixed(1, 7),
         .help = "How much sharper JONSWAP's peak is than ITTC's."},
        {.key = "sea.acceleration_limit",
         .label = "Acceleration limit",
         .group = Group::Sea,
         .access = access(&SeaInputs::acceleration_limit),
         .quantity = Quantity::Acceleration,
         .valid = {0.001, 50},
         .slider = fixed(0.2, 3),
         .help = "Of the RMS vertical acceleration at the named points. Automatic: Dyachkov and "
                 "Makov's 0.1 g."},
        {.key = "sea.sickness_limit",
         .label = "Sickness limit",
         .group = Group::Sea,
         .access = access(&SeaInputs::sickness_limit),
         .quantity = Quantity::Fraction,
         .valid = {0.001, 1},
         .slider = fixed(0.01, 0.5),
         .help = "Of the share of people at those points who are sick in two hours."},
        {.key = "sea.roll_limit",
         .label = "Roll limit",
         .group = Group::Sea,
         .access = access(&SeaInputs::roll_limit),
         .quantity = Quantity::Angle,
         .valid = {0.1, 45},
         .slider = fixed(1, 10),
         .help =
             "Of the RMS roll. Automatic: NORDFORSK's for small fast craft, as are the next two."},
        {.key = "sea.wetness_limit",
         .label = "Deck wetness limit",
         .group = Group::Sea,
         .access = access(&SeaInputs::wetness_limit),
         .quantity = Quantity::Fraction,
         .valid = {0.0001, 1},
         .slider = fixed(0.001, 0.2),
         .help = "Of the share of waves that reach the deck."},
        {.key = "sea.slam_limit",
         .label = "Slamming limit",
         .group = Group::Sea,
         .access = access(&SeaInputs::slam_limit),
         .quantity = Quantity::Fraction,
         .valid = {0.0001, 1},
         .slider = fixed(0.001, 0.2),
         .help = "Of the share of waves that slam."},
        {.key = "sea.slam_velocity",
         .label = "Slam velocity",
         .group = Group::Sea,
         .access = access(&SeaInputs::slam_velocity),
         .quantity = Quantity::Speed,
         .valid = {0, 30},
         .slider = fixed(0, 4),
         .help = "The least relative velocity that counts as a slam. Automatic: Ochi's 0.093 "
                 "√(gL), which comes from the bottoms of monohulls."},
    };
}

std::vector<Parameter> fin_parameters() {
    const auto access = [](auto member) { return at(&Design::fins, member); };
    return {
        {.key = "fin.name", .label = "Fin", .access = access(&Fin::name), .help = "What it is."},
        coordinate("fin.x", "x", access(&Fin::x),
                   "Its place along the hull, in the vessel's axes. Automatic: 85 % of the "
                   "waterline length from aft."),
        {.key = "fin.depth",
         .label = "Depth",
         .access = access(&Fin::depth),
         .quantity = Quantity::Length,
         .valid = {0.001, 100},
         .help = "Below the still water. Automatic: the draft."},
        {.key = "fin.area",
         .label = "Area",
         .access = access(&Fin::area),
         .quantity = Quantity::Area,
         .valid = {1e-6, 1000},
         .help = "On each of a catamaran's hulls, or on the main hull. Automatic: 3 % of that "
                 "hull's waterplane."},
        {.key = "fin.chord",
         .label = "Chord",
         .access = access(&Fin::chord),
         .quantity = Quantity::Length,
         .valid = {0.001, 50},
         .help = "Its mean chord. Automatic: for an aspect ratio of 3."},
        {.key = "fin.lift_slope",
         .label = "Lift slope",
         .access = access(&Fin::lift_slope),
         .valid = {0, 12},
         .help = "Per radian. Automatic: Helmbold's formula, from area/chord²; with fixed ends, "
                 "from twice the whole span."},
        {.key = "fin.gain_pitch",
         .label = "Pitch gain",
         .access = access(&Fin::gain_pitch),
         .valid = {-1000, 1000},
         .help = "Degrees of fin, leading edge up, for each degree of pitch, bow down. Automatic: "
                 "none."},
        {.key = "fin.gain_pitch_rate",
         .label = "Rate gain",
         .access = access(&Fin::gain_pitch_rate),
         .quantity = Quantity::Time,
         .valid = {-1000, 1000},
         .help = "The same for each degree a second. Positive damps the pitch with a fin forward, "
                 "and negative with one aft."},
        {.key = "fin.gain_pitch_acceleration",
         .label = "Accel. gain",
         .access = access(&Fin::gain_pitch_acceleration),
         .quantity = Quantity::TimeSquared,
         .valid = {-1000, 1000},
         .help = "The same for each degree a second squared."},
        {.key = "fin.deflection",
         .label = "Limit",
         .access = access(&Fin::deflection),
         .quantity = Quantity::Angle,
         .valid = {0, 90},
         .help = "How far it can turn each way; 0 for a fixed fin. Automatic: 20°."},
        {.key = "fin.stall_angle",
         .label = "Stall",
         .access = access(&Fin::stall_angle),
         .quantity = Quantity::Angle,
         .valid = {1, 90},
         .help = "The angle of attack past which its lift is not linear. Automatic: 15°."},
        {.key = "fin.ends_fixed",
         .label = "Ends fixed",
         .access = access(&Fin::ends_fixed),
         .help = "Whether it spans between the hulls, so that no water passes round its tips."},
    };
}

std::vector<Parameter> motion_point_parameters() {
    const auto access = [](auto member) { return at(&Design::points, member); };
    return {
        {.key = "point.name",
         .label = "Point",
         .access = access(&MotionPoint::name),
         .help = "A place on board. With none named, the motions are judged at the stern, at G and "
                 "at the bow."},
        coordinate("point.x", "x", access(&MotionPoint::x),
                   "Along the hull. Automatic: amidships."),
        coordinate("point.y", "y", access(&MotionPoint::y), "To port of the centreline."),
        coordinate("point.z", "z", access(&MotionPoint::z),
                   "Above the baseline; it is wet when the water gets there. Automatic: on deck."),
    };
}

std::vector<Parameter> measured_parameters() {
    const auto access = [](auto member) { return at(&Design::measured, member); };
    return {
        {.key = "measured.froude_number",
         .label = "Froude number",
         .access = access(&MeasuredResponse::froude_number),
         .valid = {0, 2},
         .help =
             "Of a run in a towing tank, which is drawn on the RAOs at that speed and heading."},
        {.key = "measured.heading",
         .label = "Heading",
         .access = access(&MeasuredResponse::heading),
         .quantity = Quantity::Angle,
         .valid = {-180, 360},
         .help = "Its heading. Automatic: head seas."},
        {.key = "measured.wavelength_ratio",
         .label = "Wavelength/L",
         .access = access(&MeasuredResponse::wavelength_ratio),
         .valid = {0.125, 1000},
         .help = "Its wavelength over the waterline length."},
        {.key = "measured.heave",
         .label = "Heave",
         .access = access(&MeasuredResponse::heave),
         .valid = {0, 1000},
         .help = "Per wave amplitude, if it was measured."},
        {.key = "measured.pitch",
         .label = "Pitch",
         .access = access(&MeasuredResponse::pitch),
         .valid = {0, 1000},
         .help = "Per wave slope, if it was measured."},
        {.key = "measured.roll",
         .label = "Roll",
         .access = access(&MeasuredResponse::roll),
         .valid = {0, 1000},
         .help = "Per wave slope, if it was measured."},
    };
}

}  // namespace demihull
