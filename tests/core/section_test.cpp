#include "numerics/constants.hpp"
#include "numerics/solvers.hpp"
#include "seakeeping/section_solver.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

WettedSection unit_semicircle() {
    Polyline line;
    for (const double angle : evenly_spaced(0, pi, 721)) {
        line.push_back({0, -std::cos(angle), -std::sin(angle)});
    }
    return panelled({line});
}

// Added mass and damping/frequency, over the mass of the displaced water.
std::pair<double, double> coefficients(const SectionSolver& solver, double wave_number,
                                       double area) {
    const Complex inertia = solver.solve(std::sqrt(gravity * wave_number), wave_number).inertia;
    return {inertia.real() / area, -inertia.imag() / area};
}

TEST(Section, SemicircleMatchesUrsell) {
    const SectionSolver solver(unit_semicircle(), 0);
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
    const SectionSolver solver(unit_semicircle(), 0);
    std::pair before = coefficients(solver, 1.5, pi / 2);
    for (const double kr : evenly_spaced(1.505, 6, 900)) {
        const std::pair now = coefficients(solver, kr, pi / 2);
        ASSERT_NEAR(now.first, before.first, 0.001) << kr;
        ASSERT_NEAR(now.second, before.second, 0.002) << kr;
        before = now;
    }
}

TEST(Section, RectangleMatchesPdstrip) {
    const SectionSolver solver(panelled({{{0, -1, 0}, {0, -1, -1}, {0, 1, -1}, {0, 1, 0}}}), 0);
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
        const SectionSolver solver(unit_semicircle(), 2 * row["b_over_R"]);
        const auto [added_mass, damping] = coefficients(solver, row["KR"], pi / 2);
        const Complex expected(row["a33"], row["b33"]);
        close +=
            std::abs(Complex(added_mass, damping) - expected) < 0.02 * std::abs(expected) ? 1 : 0;
        ++rows;
    }
    EXPECT_GT(close, 0.9 * rows);
}

}  // namespace
}  // namespace demihull::test
