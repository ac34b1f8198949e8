#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"
#include "seakeeping/section_table.hpp"
#include "seakeeping/wetted_hulls.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

// Returns a section that has its centreline at y, and rolls about the water surface.
Section section_of(Polyline line, double y = 0) {
    for (Vec3& point : line) {
        point.y += y;
    }
    return {0, 1, 1, panelled({line}, Resolution{}.strip_panels), 0};
}

Section unit_semicircle(double y = 0) {
    Polyline line;
    for (const double angle : evenly_spaced(0, pi, 721)) {
        line.push_back({0, -std::cos(angle), -std::sin(angle)});
    }
    return section_of(line, y);
}

struct Solved {
    Section section;
    bool twin = false;
    SectionSolver solver{section, twin};
};

// Returns the added mass, and the damping divided by the frequency. Both are divided by the mass of
// the displaced water.
std::pair<double, double> coefficients(const Solved& solved, double wave_number, double area) {
    const Complex inertia = complex_heave_added_mass(
        solved.section, solved.solver.solve(std::sqrt(gravity * wave_number)));
    return {inertia.real() / area, -inertia.imag() / area};
}

TEST(Section, SemicircleMatchesUrsell) {
    const Solved solver{unit_semicircle()};
    int checked = 0;
    for (const ReferenceRow& row : reference("section-semicircle-ursell")) {
        if (row["KR"] >= 0.1 && row["KR"] <= 2.4) {
            const auto [added_mass, damping] = coefficients(solver, row["KR"], pi / 2);
            EXPECT_NEAR(added_mass / row["a33"], 1, 0.01) << row["KR"];
            EXPECT_NEAR(damping / row["b33"], 1, 0.01) << row["KR"];
            ++checked;
        }
    }
    EXPECT_GT(checked, 200);
}

// A semicircle's first two irregular frequencies are near KR = 1.82 and 4.9.
TEST(Section, HasNoSpikeAtTheIrregularFrequencies) {
    const Solved solver{unit_semicircle()};
    std::pair before = coefficients(solver, 1.5, pi / 2);
    for (const double kr : evenly_spaced(1.505, 6, 900)) {
        const std::pair now = coefficients(solver, kr, pi / 2);
        ASSERT_NEAR(now.first, before.first, 0.001) << kr;
        ASSERT_NEAR(now.second, before.second, 0.002) << kr;
        before = now;
    }
}

TEST(Section, RectangleMatchesPdstrip) {
    const Solved solver{section_of({{0, -1, 0}, {0, -1, -1}, {0, 1, -1}, {0, 1, 0}})};
    for (const ReferenceRow& row : reference("section-rectangle-pdstrip")) {
        if (row["KT"] >= 0.1 && row["KT"] <= 2.4) {
            const auto [added_mass, damping] = coefficients(solver, row["KT"], 2);
            EXPECT_NEAR(added_mass / row["a33"], 1, 0.03) << row["KT"];
            EXPECT_NEAR(damping, row["b33"], 0.015) << row["KT"];
        }
    }
}

// The rows that miss lie beside the resonances of the gap.
TEST(Section, TwinSemicirclesMatchCastroOnNineRowsInTen) {
    int rows = 0;
    int close = 0;
    for (const ReferenceRow& row : reference("section-twin-semicircles")) {
        const Solved solver{unit_semicircle(row["b_over_R"]), row["b_over_R"] > 0};
        const auto [added_mass, damping] = coefficients(solver, row["KR"], pi / 2);
        const Complex expected(row["a33"], row["b33"]);
        close +=
            std::abs(Complex(added_mass, damping) - expected) < 0.02 * std::abs(expected) ? 1 : 0;
        ++rows;
    }
    EXPECT_GT(close, 0.9 * rows);
}

// After Landweber and Macagno, the added mass coefficient is 1 under a rigid lid and 4/π² at
// infinite frequency.
TEST(Section, SemicircleInSwayHasItsTwoLimits) {
    const Solved solved{unit_semicircle()};
    const auto added_mass = [&](double frequency) {
        const SectionPotentials flow = solved.solver.solve(frequency);
        double sum = 0;
        for (std::size_t i = 0; i < flow.size(); ++i) {
            sum +=
                flow[i][section_mode::sway].real() * solved.section.normals[i][section_mode::sway];
        }
        return sum / (pi / 2);
    };
    EXPECT_NEAR(added_mass(0.01), 1, 0.01);
    EXPECT_NEAR(added_mass(HUGE_VAL), 4 / square(pi), 0.01);
}

TEST(Section, TheTableAgreesWithTheSolverBetweenItsNodes) {
    const Solved solved{unit_semicircle()};
    const SectionTable table(solved.section, false, frequency_grid(20, 0.01, 20, 1));
    Dice dice(11);
    for (int trial = 0; trial < 20; ++trial) {
        const double frequency = dice.between(0.1, 8);
        SectionPotentials flow(solved.section.panels.size());
        table.add_potentials(flow, -frequency, 1);
        const Complex direct =
            complex_heave_added_mass(solved.section, solved.solver.solve(frequency));
        EXPECT_LT(
            std::abs(complex_heave_added_mass(solved.section, flow) / std::conj(direct) - 1.0),
            1e-3);
    }
}

}  // namespace
}  // namespace demihull::test
