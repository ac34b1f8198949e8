#include "seakeeping/high_speed.hpp"

#include <tbb/parallel_for.h>

#include "numerics/constants.hpp"
#include "numerics/matrix_product.hpp"
#include "numerics/once.hpp"
#include "seakeeping/cross_flow.hpp"
#include "seakeeping/steady_flow.hpp"

// With t = (bow - x) / U and ψ = φ exp(iωt), the free surface obeys ∂ζ/∂t = ∂ψ/∂z and
// ∂ψ/∂t = -gζ, whatever the frequency. The forces need -∫ ψ n dl at each station and,
// in the upward shape, ∫ ψ m dl. Each is one fixed, real sum over the velocities of the panels
// ahead of it. Those sums are found together, by running the transposed march from the stern.

namespace demihull {
namespace {

// For each station: how its panels (rows) give the integrals of one shape at itself and at
// each station aft of it (columns, from the stern).
using Kernel = std::vector<Eigen::MatrixXd>;

Eigen::Index integrals_in(std::size_t which_shape) {
    return which_shape == shape::up ? 2 : 1;
}

Eigen::MatrixXd integrands(const Section& section, const SteadyFlow& steady, std::size_t which) {
    Eigen::MatrixXd rows(2, std::ssize(section.panels));
    for (Eigen::Index panel = 0; panel < rows.cols(); ++panel) {
        rows(0, panel) = -section.normals[panel][which] * section.panels[panel].length;
        rows(1, panel) = steady.m_terms[panel] * section.panels[panel].length;
    }
    return rows.topRows(integrals_in(which));
}

Kernel march(const std::vector<Station>& stations, const std::vector<SteadyFlow>& steady,
             std::size_t which, double speed) {
    const Eigen::Index count = integrals_in(which);
    using Eigen::MatrixXd;
    Kernel kernel(stations.size());
    // What each integral owes to ψ and to ζ on the surface.
    MatrixXd potential(0, stations.back().even.rise_by_surface.cols());
    MatrixXd elevation = potential;
    for (std::size_t index = stations.size(); index-- > 0;) {
        const Station& station = stations[index];
        const CrossFlow& flow = which == shape::up ? station.even : station.odd;
        for (MatrixXd* owed : {&potential, &elevation}) {
            owed->conservativeResize(owed->rows() + count, Eigen::NoChange);
            owed->bottomRows(count).setZero();
        }
        const int steps = flow.steps_for(station.section.length / speed);
        const double time = station.section.length / speed / steps;
        const MatrixXd own = integrands(station.section, steady[index], which);
        const MatrixXd own_by_surface = own * flow.potential_by_surface;
        MatrixXd rise = MatrixXd::Zero(potential.rows(), potential.cols());
        for (int step = 0; step < steps; ++step) {
            elevation -= gravity * time / 2 * potential;
            rise += time * elevation;
            potential += time * product(elevation, flow.rise_by_surface);
            potential.bottomRows(count) += own_by_surface / steps;
            elevation -= gravity * time / 2 * potential;
        }
        kernel[index] = product(rise, flow.rise_by_hull).transpose();
        kernel[index].rightCols(count) += (own * flow.potential_by_hull).transpose();
        if (index > 0) {
            potential = product(potential, station.from_ahead);
            elevation = product(elevation, station.from_ahead);
        }
    }
    return kernel;
}

// exp(-iωt)
Complex delay_to(const Section& section, const Encounter& wave) {
    return std::polar(1.0, wave.oscillation * section.x / wave.speed);
}

// The momentum at the stern is carried on from the last two stations.
ByMode shed_by(const std::vector<Station>& stations, std::size_t index, const Encounter& wave) {
    constexpr std::array<double, 3> shares = {1.5, -0.5, 0};
    const Section& last = stations.back().section;
    ByMode shed = transom_weights(wave, last.x - last.length / 2);
    for (Complex& weight : shed) {
        weight *= shares[std::min<std::size_t>(stations.size() - 1 - index, 2)];
    }
    return shed;
}

// Of a mode's real part among the weights of its shape. The imaginary part follows.
Eigen::Index weight_column(std::size_t which) {
    return which == mode::pitch || which == mode::yaw ? 2 : 0;
}

// For each shape, the weight of each column of a kernel in the forces on that shape's modes.
std::array<Eigen::MatrixXd, shape::count> kernel_weights(const std::vector<Station>& stations,
                                                         const Encounter& wave) {
    std::array<Eigen::MatrixXd, shape::count> weights;
    for (std::size_t which = 0; which < shape::count; ++which) {
        weights[which].setZero(integrals_in(which) * std::ssize(stations), 4);
    }
    for (Eigen::Index aft = 0; aft < std::ssize(stations); ++aft) {
        const Section& section = stations.rbegin()[aft].section;
        const Complex factor = 1.0 * section.count * delay_to(section, wave);
        const ByMode along = momentum_weights(wave, section);
        const ByMode shed = shed_by(stations, stations.size() - 1 - aft, wave);
        for (std::size_t row = 0; row < mode::count; ++row) {
            const std::array parts{factor * (along[row] + shed[row]),
                                   factor * movement_at(section.x)[row] * section.length};
            const Eigen::Index count = integrals_in(shape_of[row]);
            for (Eigen::Index part = 0; part < count; ++part) {
                weights[shape_of[row]].block<1, 2>(count * aft + part, weight_column(row))
                    << parts[part].real(),
                    parts[part].imag();
            }
        }
    }
    return weights;
}

}  // namespace

struct HighSpeedTheory::Memory {
    std::vector<SteadyFlow> steady;
    std::array<Kernel, shape::count> kernels;
};

HighSpeedTheory::Stations HighSpeedTheory::prepare(const WettedHulls& wetted) {
    return std::make_shared<const std::vector<Station>>(cut_stations(wetted));
}

HighSpeedTheory::HighSpeedTheory(Stations stations, double speed) : stations_(std::move(stations)) {
    auto memory = std::make_shared<Memory>();
    memory->steady = steady_flows(*stations_, speed);
    // A cancelled loop would leave kernels empty, and the object must be whole once it is made.
    run_to_completion([&] {
        tbb::parallel_for(std::size_t{0}, shape::count, [&](std::size_t which) {
            memory->kernels[which] = march(*stations_, memory->steady, which, speed);
        });
    });
    memory_ = std::move(memory);
}

Forces HighSpeedTheory::reactions(const Encounter& wave) const {
    const std::array<Eigen::MatrixXd, shape::count> weights = kernel_weights(*stations_, wave);
    const bool only_symmetric = wave.wave_number > 0 && wave.sin_heading == 0;
    Forces forces;
    std::vector<ByMode> panel_reactions;
    for (std::size_t index = 0; index < stations_->size(); ++index) {
        const Section& section = (*stations_)[index].section;
        const Complex advance = std::conj(delay_to(section, wave));
        panel_reactions.assign(section.panels.size(), {});
        std::array<Eigen::MatrixXd, shape::count> sums;
        for (std::size_t which = 0; which < (only_symmetric ? 1 : shape::count); ++which) {
            const Eigen::MatrixXd& kernel = memory_->kernels[which][index];
            sums[which] = product(kernel, weights[which].topRows(kernel.cols()));
        }
        for (std::size_t row = 0; row < (only_symmetric ? mode::sway : mode::count); ++row) {
            const auto parts = sums[shape_of[row]].middleCols<2>(weight_column(row));
            for (Eigen::Index panel = 0; panel < parts.rows(); ++panel) {
                panel_reactions[panel][row] = advance * Complex(parts(panel, 0), parts(panel, 1));
            }
        }
        add_reactions(forces, wave, section, panel_reactions, memory_->steady[index].m_terms);
        add_steady_restoring(forces, wave, section, memory_->steady[index],
                             shed_by(*stations_, index, wave));
    }
    return forces;
}

}  // namespace demihull
