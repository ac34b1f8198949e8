#include "seakeeping/high_speed.hpp"

#include <tbb/parallel_for.h>

#include "numerics/constants.hpp"
#include "seakeeping/cross_flow.hpp"
#include "seakeeping/steady_flow.hpp"

// With t = (bow - x) / U and ψ = φ exp(iωt), the free surface obeys ∂ζ/∂t = ∂ψ/∂z and
// ∂ψ/∂t = -gζ, whatever the frequency. The forces need two integrals at each station, -∫ ψ n dl and
// ∫ ψ m dl, and each is one fixed, real sum over the velocities of the panels ahead of it. Those
// sums are found together, by running the transposed march from the stern.

namespace demihull {
namespace {

// For each station: how its panels (columns) give the two integrals of one shape at itself and at
// each station aft of it (rows, from the stern).
using Kernel = std::vector<Eigen::MatrixXd>;

Eigen::MatrixXd integrands(const Section& section, const PanelShapes& m_terms, std::size_t which) {
    Eigen::MatrixXd rows(2, std::ssize(section.panels));
    for (Eigen::Index panel = 0; panel < rows.cols(); ++panel) {
        rows(0, panel) = -section.normals[panel][which] * section.panels[panel].length;
        rows(1, panel) = m_terms[panel][which] * section.panels[panel].length;
    }
    return rows;
}

Kernel march(const std::vector<Station>& stations, const std::vector<PanelShapes>& m_terms,
             std::size_t which, double speed) {
    using Eigen::MatrixXd;
    Kernel kernel(stations.size());
    // What each integral owes to ψ and to ζ on the surface.
    MatrixXd potential(0, stations.back().even.rise_by_surface.cols());
    MatrixXd elevation = potential;
    for (std::size_t index = stations.size(); index-- > 0;) {
        const Station& station = stations[index];
        const CrossFlow& flow = which == shape::up ? station.even : station.odd;
        for (MatrixXd* owed : {&potential, &elevation}) {
            owed->conservativeResize(owed->rows() + 2, Eigen::NoChange);
            owed->bottomRows(2).setZero();
        }
        const int steps = flow.steps_for(station.section.length / speed);
        const double time = station.section.length / speed / steps;
        const MatrixXd own = integrands(station.section, m_terms[index], which);
        const MatrixXd own_by_surface = own * flow.potential_by_surface;
        MatrixXd rise = MatrixXd::Zero(potential.rows(), potential.cols());
        for (int step = 0; step < steps; ++step) {
            elevation -= gravity * time / 2 * potential;
            rise += time * elevation;
            potential.noalias() += time * elevation * flow.rise_by_surface;
            potential.bottomRows(2) += own_by_surface / steps;
            elevation -= gravity * time / 2 * potential;
        }
        kernel[index] = rise * flow.rise_by_hull;
        kernel[index].bottomRows(2) += own * flow.potential_by_hull;
        if (index > 0) {
            potential = potential * station.from_ahead;
            elevation = elevation * station.from_ahead;
        }
    }
    return kernel;
}

// exp(-iωt)
Complex delay_to(const Section& section, const Encounter& wave) {
    return std::polar(1.0, wave.oscillation * section.x / wave.speed);
}

// The weight of each row of a kernel in the force on each mode, for both sides: the real parts in
// one column and the imaginary parts in the next.
Eigen::MatrixXd kernel_weights(const std::vector<Station>& stations, const Encounter& wave) {
    const Section& last = stations.back().section;
    const ByMode shed = transom_weights(wave, last.x - last.length / 2);
    // The momentum at the stern is carried on from the last two stations.
    constexpr std::array<double, 3> stern_share = {1.5, -0.5, 0};
    Eigen::MatrixXd weights(2 * std::ssize(stations), 2 * mode::count);
    for (Eigen::Index aft = 0; aft < std::ssize(stations); ++aft) {
        const Section& section = stations.rbegin()[aft].section;
        const Complex factor = 2.0 * delay_to(section, wave);
        const ByMode along = momentum_weights(wave, section);
        for (Eigen::Index row = 0; row < std::ssize(along); ++row) {
            const Complex normal =
                factor * (along[row] + stern_share[std::min<Eigen::Index>(aft, 2)] * shed[row]);
            const Complex steady = factor * movement_at(section.x)[row] * section.length;
            weights.block<2, 2>(2 * aft, 2 * row) << normal.real(), normal.imag(), steady.real(),
                steady.imag();
        }
    }
    return weights;
}

}  // namespace

struct HighSpeedTheory::Memory {
    std::vector<PanelShapes> m_terms;
    std::array<Kernel, shape::count> kernels;
};

HighSpeedTheory::Stations HighSpeedTheory::prepare(const WettedHulls& wetted) {
    return std::make_shared<const std::vector<Station>>(cut_stations(wetted));
}

HighSpeedTheory::HighSpeedTheory(Stations stations, double speed, double gravity_height)
    : stations_(std::move(stations)) {
    auto memory = std::make_shared<Memory>();
    memory->m_terms = steady_m_terms(*stations_, speed, gravity_height);
    tbb::parallel_for(std::size_t{0}, shape::count, [&](std::size_t which) {
        memory->kernels[which] = march(*stations_, memory->m_terms, which, speed);
    });
    memory_ = std::move(memory);
}

Forces HighSpeedTheory::reactions(const Encounter& wave) const {
    const Eigen::MatrixXd weights = kernel_weights(*stations_, wave);
    const bool only_symmetric = wave.wave_number > 0 && wave.sin_heading == 0;
    const Eigen::Index modes = only_symmetric ? mode::sway : mode::count;
    Forces forces;
    for (std::size_t index = 0; index < stations_->size(); ++index) {
        const Section& section = (*stations_)[index].section;
        const Complex advance = std::conj(delay_to(section, wave));
        std::vector<ByMode> panel_reactions(section.panels.size());
        for (Eigen::Index row = 0; row < modes; ++row) {
            const Eigen::MatrixXd& kernel = memory_->kernels[shape_of[row]][index];
            for (Eigen::Index panel = 0; panel < kernel.cols(); ++panel) {
                const auto sum = [&](Eigen::Index column) {
                    return kernel.col(panel).dot(weights.col(column).head(kernel.rows()));
                };
                panel_reactions[panel][row] = advance * Complex(sum(2 * row), sum(2 * row + 1));
            }
        }
        add_reactions(forces, wave, section, panel_reactions, memory_->m_terms[index]);
    }
    return forces;
}

}  // namespace demihull
