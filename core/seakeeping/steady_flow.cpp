#include "seakeeping/steady_flow.hpp"

#include <Eigen/LU>

#include "numerics/constants.hpp"
#include "seakeeping/cross_flow.hpp"

namespace demihull {
namespace {

using Eigen::Index;
using Eigen::VectorXd;

VectorXd upwash_on(const std::vector<Panel>& panels, const VectorXd& potential,
                   const VectorXd& outflow) {
    VectorXd upwash(outflow.size());
    for (Index own = 0; own < upwash.size(); ++own) {
        const Panel& panel = panels[own];
        const Index before = own > 0 && panels[own - 1].to == panel.from ? own - 1 : own;
        const Index after =
            own + 1 < upwash.size() && panels[own + 1].from == panel.to ? own + 1 : own;
        const double girth = std::abs(panels[after].middle - panel.middle) +
                             std::abs(panel.middle - panels[before].middle);
        const double along = girth > 0 ? (potential(after) - potential(before)) / girth : 0;
        upwash(own) = along * panel.tangent.imag() + outflow(own) * panel.normal().imag();
    }
    return upwash;
}

// ∂Φ/∂z is itself harmonic, so the station's own equations give its normal derivative (Wu, 1991).
// Unlike a second difference, that stays true to the flow at a keel or a chine.
SteadyFlow flow_at(const Station& station, const VectorXd& outflow, const VectorXd& surface) {
    if (station.section.panels.empty()) {
        return {};
    }
    const CrossFlow& flow = station.even;
    const VectorXd upwash =
        upwash_on(station.section.panels,
                  flow.potential_by_hull * outflow + flow.potential_by_surface * surface, outflow);
    const VectorXd rise = flow.rise_by_hull * outflow + flow.rise_by_surface * surface;
    const VectorXd m_terms =
        flow.potential_by_hull.partialPivLu().solve(flow.potential_by_surface * rise - upwash);
    return {{upwash.begin(), upwash.end()}, {m_terms.begin(), m_terms.end()}};
}

}  // namespace

std::vector<SteadyFlow> steady_flows(const std::vector<Station>& stations, double speed) {
    std::vector<SteadyFlow> flows;
    VectorXd potential = VectorXd::Zero(stations.front().even.rise_by_surface.rows());
    VectorXd elevation = potential;
    for (const Station& station : stations) {
        if (!flows.empty()) {
            potential = station.from_ahead * potential;
            elevation = station.from_ahead * elevation;
        }
        const CrossFlow& flow = station.even;
        const VectorXd outflow =
            speed * VectorXd::Map(station.swelling.data(), std::ssize(station.swelling));
        const VectorXd rise = flow.rise_by_hull * outflow;
        const int steps = flow.steps_for(station.section.length / speed);
        const double time = station.section.length / speed / steps;
        VectorXd mean = VectorXd::Zero(potential.size());
        for (int step = 0; step < steps; ++step) {
            potential -= gravity * time / 2 * elevation;
            mean += potential / steps;
            elevation += time * (flow.rise_by_surface * potential + rise);
            potential -= gravity * time / 2 * elevation;
        }
        flows.push_back(flow_at(station, outflow, mean));
    }
    return flows;
}

// The pressure changes by -ρ m(x) times the rate at which a particle's upwash does. Tuck's theorem
// moves that derivative onto the mode that the force is wanted for.
void add_steady_restoring(Forces& forces, const Encounter& wave, const Section& section,
                          const SteadyFlow& flow, const ByMode& shed) {
    // The integrals of the upwash times n and times the m-term; then the same in the wave's head.
    std::array<double, 2> still{};
    std::array<double, 2> waving{};
    for (std::size_t index = 0; index < section.panels.size(); ++index) {
        const Panel& panel = section.panels[index];
        const double head =
            head_across(wave, panel.middle.real(), std::exp(wave.wave_number * panel.middle.imag()))
                .first;
        const double weight = section.count * panel.length * flow.upwash[index];
        const std::array parts{weight * section.normals[index][shape::up],
                               weight * flow.m_terms[index]};
        for (std::size_t which = 0; which < parts.size(); ++which) {
            still[which] += parts[which];
            waving[which] += head * parts[which];
        }
    }
    const std::array<double, mode::count> movement = movement_at(section.x);
    const Complex crest = wave.head_at({section.x, 0, 0}).even;
    for (const std::size_t row : {mode::heave, mode::pitch}) {
        const auto force = [&](const std::array<double, 2>& sums, Complex lift, Complex slope) {
            const Complex along = wave.speed * (movement_slope[row] * lift + movement[row] * slope);
            return section.length * (movement[row] * lift * sums[1] - along * sums[0]) -
                   shed[row] * lift * sums[0];
        };
        for (const std::size_t column : {mode::heave, mode::pitch}) {
            forces.impedance[row][column] += force(still, movement[column], movement_slope[column]);
        }
        forces.excitation[row] +=
            force(waving, crest, -i_unit * wave.wave_number * wave.cos_heading * crest);
    }
}

}  // namespace demihull
