#include "seakeeping/steady_flow.hpp"

#include "numerics/constants.hpp"
#include "seakeeping/cross_flow.hpp"

namespace demihull {
namespace {

using Eigen::VectorXd;

// The velocity, as v + iw, at each end of the panels of one line.
std::vector<Complex> node_velocities(std::span<const Panel> panels, const VectorXd& potential,
                                     const VectorXd& outflow) {
    std::vector<Complex> velocities(panels.size() + 1);
    if (panels.size() < 2) {
        return velocities;
    }
    for (Eigen::Index node = 1; node < std::ssize(panels); ++node) {
        const Panel& before = panels[node - 1];
        const Panel& after = panels[node];
        const Complex chord = after.middle - before.middle;
        const double along = (potential(node) - potential(node - 1)) / std::abs(chord);
        const double out = std::lerp(outflow(node - 1), outflow(node),
                                     before.length / (before.length + after.length));
        velocities[node] = chord / std::abs(chord) * Complex(along, -out);
    }
    // No water crosses the centreplane.
    const auto carried_to = [](Complex end, Complex velocity) {
        return end.real() > 0 ? velocity : Complex(0, velocity.imag());
    };
    velocities.front() = carried_to(panels.front().from, velocities[1]);
    velocities.back() = carried_to(panels.back().to, velocities[panels.size() - 1]);
    if (panels.front().from == panels.back().to) {
        velocities.front() = velocities.back() = (velocities.front() + velocities.back()) / 2.0;
    }
    return velocities;
}

// The flow is harmonic, so each normal derivative is one along the hull of its conjugate, and its
// mean on a panel is a difference between the ends.
PanelShapes m_terms_of(const Section& section, const VectorXd& potential, const VectorXd& outflow,
                       double gravity_height) {
    PanelShapes terms;
    for (const Polyline& line : section.outline) {
        const Eigen::Index first = std::ssize(terms);
        const Eigen::Index count = std::ssize(line) - 1;
        const auto panels = std::span(section.panels).subspan(first, count);
        const std::vector<Complex> velocities =
            node_velocities(panels, potential.segment(first, count), outflow.segment(first, count));
        const auto radial = [&](std::size_t node) {
            return line[node].y * velocities[node].real() +
                   (line[node].z - gravity_height) * velocities[node].imag();
        };
        for (std::size_t index = 0; index < panels.size(); ++index) {
            const double length = panels[index].length;
            const Complex change = (velocities[index + 1] - velocities[index]) / length;
            terms.push_back(
                {-change.real(), change.imag(), (radial(index) - radial(index + 1)) / length});
        }
    }
    return terms;
}

}  // namespace

std::vector<PanelShapes> steady_m_terms(const std::vector<Station>& stations, double speed,
                                        double gravity_height) {
    std::vector<PanelShapes> terms;
    VectorXd potential = VectorXd::Zero(stations.front().even.rise_by_surface.rows());
    VectorXd elevation = potential;
    for (const Station& station : stations) {
        if (!terms.empty()) {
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
        terms.push_back(m_terms_of(
            station.section, flow.potential_by_hull * outflow + flow.potential_by_surface * mean,
            outflow, gravity_height));
    }
    return terms;
}

}  // namespace demihull
