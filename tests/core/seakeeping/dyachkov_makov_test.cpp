#include "analyses/study.hpp"
#include "tests/support/fixtures.hpp"
#include "vessel/seakeeping_inputs.hpp"

namespace demihull::test {
namespace {

// The test solves Dyachkov and Makov's equations (1) to (10) as printed, with pitch bow up, for a
// box of one section whose coefficients come from the section solver.
TEST(DyachkovMakov, ABoxObeysThePrintedEquations) {
    const Vessel vessel =
        Study().vessel(with(Project(case_file("box-catamaran")),
                            {"seakeeping.method=dyachkov-makov", "seakeeping.froude_number=0.4",
                             "seakeeping.hull_lift_slope=0.06", "seakeeping.hull_moment_slope=0.02",
                             "seakeeping.hull_pressure_centre=0.3"})
                           .design());
    const Design& design = vessel.design;
    const double l = design.hull.length_waterline();
    const double b = design.hull.beam_waterline();
    const double t = vessel.mean_draft();
    const double v = design.seakeeping.speed();
    const Encounter wave = Encounter::of(1.7 * l, v, 180);
    const double k = wave.wave_number;
    const double w = wave.encounter_frequency();

    const double y = vessel.spacing() / 2;
    const Section section(
        0, 1, 1,
        panelled({{{0, y - b / 2, 0}, {0, y - b / 2, -t}, {0, y + b / 2, -t}, {0, y + b / 2, 0}}},
                 28),
        0);
    const auto inertia = [&](bool twin, double frequency) {
        return complex_heave_added_mass(section, SectionSolver(section, twin).solve(frequency));
    };
    const double mu =
        (inertia(false, w) + inertia(true, HUGE_VAL) - inertia(false, HUGE_VAL)).real();
    const double nu = -w * inertia(false, w).imag();
    const double mass = l * b * t;
    const double second_moment = l * l * l / 12;
    const double lift = v * l * b;
    const auto term = [w](double a, double damping, double c) {
        return Complex(c - a * w * w, damping * w);
    };
    const Complex z11 = term(mass + mu * l, nu * l + lift * 0.06, gravity * l * b);
    const Complex z12 =
        term(0, -v * mu * l + lift * 0.3 * l / 2 * 0.06, -v * nu * l - v * lift * 0.06);
    const Complex z21 = term(0, v * mu * l + lift * l / 2 * 0.02, v * nu * l);
    const Complex z22 =
        term(mass * square(vessel.load_case().pitch_gyradius()) + mu * second_moment,
             nu * second_moment + square(v / w) * nu * l + lift * 0.3 * l * l / 4 * 0.02,
             gravity * mass * vessel.upright.longitudinal_gm(vessel.loading) - v * v * mu * l -
                 v * lift * l / 2 * 0.02);
    const Complex per_metre(gravity * (b - k * b * t) - square(wave.frequency) * mu,
                            wave.frequency * nu);
    const Complex force = per_metre * 2.0 * std::sin(k * l / 2) / k;
    const Complex moment =
        per_metre * i_unit * (2 * std::sin(k * l / 2) / k - l * std::cos(k * l / 2)) / k;
    const Complex determinant = z11 * z22 - z12 * z21;

    const ByMode motion = MotionModel(std::make_shared<Hydrodynamics>(wetted_hulls_of(vessel)),
                                      motion_conditions_of(vessel))
                              .equations(wave)
                              .solve();
    EXPECT_LT(std::abs(motion[mode::heave] * determinant / (force * z22 - z12 * moment) - 1.0),
              0.005);
    EXPECT_LT(std::abs(-motion[mode::pitch] * determinant / (z11 * moment - force * z21) - 1.0),
              0.005);
}

TEST(DyachkovMakov, TheHullLiftsOnlyAboveAFroudeNumberOfThreeTenths) {
    const auto heave = [](const std::string& froude_number, const std::string& slope) {
        return column(with({}, {"seakeeping.method=dyachkov-makov",
                                "seakeeping.froude_number=" + froude_number,
                                "seakeeping.hull_lift_slope=" + slope})
                          .rao({{1.1}}),
                      "heave")[0];
    };
    EXPECT_EQ(heave("0.3", "0"), heave("0.3", "0.1"));
    EXPECT_GT(std::abs(heave("0.31", "0") - heave("0.31", "0.1")), 0.02);
}

// A parabolic section lacks a third of its rectangle.
TEST(DyachkovMakov, TheMeanDeadriseOfAWigleyHullFollowsFromItsSections) {
    double sum = 0;
    double breadths = 0;
    for (const int station : {1, 5, 10, 15, 19}) {
        const double breadth = 2 * (1 - square(station / 10.0 - 1));
        sum += breadth * std::atan(4 * 1.25 / 3 / breadth);
        breadths += breadth;
    }
    const Results results =
        with(Project(case_file("wigley-catamaran")), {"seakeeping.method=dyachkov-makov"})
            .rao({{2}});
    EXPECT_NEAR(results.number("mean_deadrise"), degrees(sum / breadths), 0.5);
}

}  // namespace
}  // namespace demihull::test
