#include "seakeeping/section_solver.hpp"

#include <Eigen/Cholesky>

#include "numerics/constants.hpp"

// With the normal n into the water, Green's identity gives, at a point of the hull,
//     π φ + ∫ φ ∂G/∂n ds = ∫ G ∂φ/∂n ds,
// and the same without π φ at a point of the inner waterline. The source is
//     G = ln(r / r') - 2 Re F(w) + 2πi Re exp(w),   w = K (z + ζ + i (y - η)),   K = ω²/g,
// where r' is the distance to the image above the water. F and exp are analytic, so their
// integrals along a panel are differences between its ends. A point is held as y + iz.

namespace demihull {
namespace {

using Eigen::Index;

constexpr int lid_points = 6;

struct Panel {
    std::size_t node = 0;  // its start; the next node is its end
    Complex tangent;
    Complex middle;
    double length = 0;

    double normal_z() const { return -tangent.real(); }
};

// The integrals along a panel of a source and of its normal derivative.
struct Influence {
    double source = 0;
    double dipole = 0;
};

Influence logarithm_influence(const Panel& panel, Complex point) {
    const Complex middle = (panel.middle - point) * std::conj(panel.tangent);
    const Complex from = middle - panel.length / 2;
    const Complex to = middle + panel.length / 2;
    const double subtended = point == panel.middle ? 0 : std::arg(to * std::conj(from));
    const auto antiderivative = [](Complex end) {
        return end.real() * (std::log(std::abs(end)) - 1);
    };
    return {antiderivative(to) - antiderivative(from) - middle.imag() * subtended, subtended};
}

// w / K
Complex separation(Complex point, Complex node) {
    return {point.imag() + node.imag(), point.real() - node.real()};
}

// A point at which the panels' potential is wanted. The other hull's potential at a point is this
// hull's at the image of the point, so twin hulls have two of these to an equation.
struct FieldPoint {
    Index equation = 0;
    Complex position;
    std::vector<Complex> logarithms;  // log(-w / K) for each node
};

}  // namespace

struct SectionSolver::Geometry {
    std::vector<Complex> nodes;
    std::vector<Panel> panels;
    std::vector<FieldPoint> points;
    // The parts that do not depend on the frequency.
    Eigen::MatrixXd dipoles;
    Eigen::VectorXd sources;

    void add_point(Index equation, Complex position) {
        FieldPoint point{equation, position, {}};
        for (const Complex node : nodes) {
            point.logarithms.push_back(std::log(-separation(position, node)));
        }
        points.push_back(std::move(point));
        Index column = 0;
        for (const Panel& panel : panels) {
            const Influence direct = logarithm_influence(panel, position);
            const Influence image = logarithm_influence(panel, std::conj(position));
            dipoles(equation, column++) += direct.dipole - image.dipole;
            sources(equation) += (direct.source - image.source) * panel.normal_z();
        }
    }
};

SectionSolver::SectionSolver(const WettedSection& panels, double spacing) {
    auto geometry = std::make_shared<Geometry>();
    std::vector<Complex> collocation;
    std::vector<Complex> lid;
    for (const Polyline& line : panels) {
        const std::size_t first = geometry->nodes.size();
        for (const Vec3& node : line) {
            geometry->nodes.emplace_back(node.y + spacing / 2, std::min(node.z, 0.0));
        }
        for (std::size_t node = first; node + 1 < geometry->nodes.size(); ++node) {
            const Complex along = geometry->nodes[node + 1] - geometry->nodes[node];
            collocation.push_back(geometry->nodes[node] + along / 2.0);
            geometry->panels.push_back(
                {node, along / std::abs(along), collocation.back(), std::abs(along)});
        }
        for (int i = 1; i <= lid_points && line.front().y < line.back().y; ++i) {
            lid.emplace_back(
                std::lerp(line.front().y, line.back().y, i / (lid_points + 1.0)) + spacing / 2, 0);
        }
    }
    collocation.insert(collocation.end(), lid.begin(), lid.end());

    const Index equations = std::ssize(collocation);
    geometry->dipoles = pi * Eigen::MatrixXd::Identity(equations, std::ssize(geometry->panels));
    geometry->sources = Eigen::VectorXd::Zero(equations);
    for (Index equation = 0; equation < equations; ++equation) {
        geometry->add_point(equation, collocation[equation]);
        if (spacing > 0) {
            geometry->add_point(equation, -std::conj(collocation[equation]));
        }
    }
    geometry_ = std::move(geometry);
}

SectionFlow SectionSolver::solve(double frequency, double wave_number) const {
    const Geometry& geometry = *geometry_;
    const double k = square(frequency) / gravity;
    const double log_k = std::log(k);
    const std::size_t node_count = geometry.nodes.size();
    std::vector<Complex> node_waves(node_count);
    for (std::size_t node = 0; node < node_count; ++node) {
        node_waves[node] = std::exp(k * separation(0, geometry.nodes[node]));
    }

    Eigen::MatrixXcd dipoles = geometry.dipoles;
    Eigen::VectorXcd sources = geometry.sources;
    std::vector<Complex> waves(node_count);
    std::vector<Complex> integrals(node_count);
    for (const FieldPoint& point : geometry.points) {
        const Complex point_wave = std::exp(k * separation(point.position, 0));
        for (std::size_t node = 0; node < node_count; ++node) {
            waves[node] = point_wave * node_waves[node];
            integrals[node] = wave_integral(k * separation(point.position, geometry.nodes[node]),
                                            waves[node], point.logarithms[node] + log_k);
        }
        Index column = 0;
        for (const Panel& panel : geometry.panels) {
            const auto change = [&panel](const std::vector<Complex>& at) {
                return at[panel.node + 1] - at[panel.node];
            };
            const Complex ds_dw = Complex(panel.tangent.imag(), panel.tangent.real()) / k;
            dipoles(point.equation, column++) +=
                Complex(-2 * change(integrals).imag(), 2 * pi * change(waves).imag());
            // F + log(-w) is the antiderivative of F.
            sources(point.equation) +=
                panel.normal_z() *
                Complex(-2 * ((change(integrals) + change(point.logarithms)) * ds_dw).real(),
                        2 * pi * (change(waves) * ds_dw).real());
        }
    }

    const Eigen::MatrixXcd normal = dipoles.adjoint().lazyProduct(dipoles);
    const Eigen::VectorXcd potentials = normal.ldlt().solve(dipoles.adjoint().lazyProduct(sources));
    SectionFlow flow;
    Index row = 0;
    for (const Panel& panel : geometry.panels) {
        const Complex part = -potentials(row++) * panel.normal_z() * panel.length;
        flow.inertia += part;
        flow.wave_inertia += part * std::exp(wave_number * panel.middle.imag());
    }
    return flow;
}

}  // namespace demihull
