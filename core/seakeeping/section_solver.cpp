#include "seakeeping/section_solver.hpp"

#include <Eigen/Cholesky>

#include "numerics/constants.hpp"
#include "seakeeping/wave_source.hpp"

// With the normal n into the water, Green's identity gives, at a point of the hull,
//     π φ + ∫ φ ∂G/∂n ds = ∫ G ∂φ/∂n ds,
// and the same without π φ at a point of the inner waterline. The source is
//     G = ln(r / r') - 2 Re F(w) + 2πi Re exp(w),   w = K (z + ζ + i (y - η)),   K = ω²/g,
// where r' is the distance to the image above the water. F and exp are analytic, so their
// integrals along a panel are differences between its ends.

namespace demihull {
namespace {

using Eigen::Index;

constexpr int lid_points = 6;

// w / K
Complex separation(Complex point, Complex node) {
    return {point.imag() + node.imag(), point.real() - node.real()};
}

// The two sides of the identity at each point, with a column of sources for each shape.
struct Identity {
    Eigen::MatrixXcd dipoles;
    Eigen::MatrixXcd sources;

    Eigen::MatrixXcd potentials() const {
        const Eigen::MatrixXcd normal = dipoles.adjoint().lazyProduct(dipoles);
        return normal.ldlt().solve(dipoles.adjoint().lazyProduct(sources));
    }
};

// Points at which the panels' potential is wanted. The other hull's potential at a point is this
// hull's at the image of the point, so twin hulls have two sets of them.
struct FieldPoints {
    std::vector<Complex> positions;
    std::vector<std::vector<Complex>> logarithms;  // log(-w / K) for each point and node
    Identity without_waves;
};

}  // namespace

struct SectionSolver::Geometry {
    Section section;
    std::vector<Complex> nodes{};
    std::vector<std::size_t> first_nodes{};  // of each panel; the next node is its end
    std::vector<FieldPoints> sides{};

    void add_source(Identity& identity, Index row, std::size_t panel, Complex source) const {
        for (std::size_t column = 0; column < shape::count; ++column) {
            identity.sources(row, static_cast<Index>(column)) +=
                source * section.normals[panel][column];
        }
    }

    void add_side(const std::vector<Complex>& positions) {
        const Index rows = std::ssize(positions);
        FieldPoints side{positions,
                         {},
                         {Eigen::MatrixXcd(rows, std::ssize(section.panels)),
                          Eigen::MatrixXcd::Zero(rows, shape::count)}};
        for (Index row = 0; row < rows; ++row) {
            std::vector<Complex>& logarithms = side.logarithms.emplace_back();
            for (const Complex node : nodes) {
                const Complex w = -separation(positions[row], node);
                logarithms.emplace_back(std::log(std::norm(w)) / 2, std::arg(w));
            }
            for (std::size_t index = 0; index < section.panels.size(); ++index) {
                const Influence direct = logarithm_influence(section.panels[index], positions[row]);
                const Influence image =
                    logarithm_influence(section.panels[index], std::conj(positions[row]));
                side.without_waves.dipoles(row, static_cast<Index>(index)) =
                    direct.dipole - image.dipole;
                add_source(side.without_waves, row, index, direct.source - image.source);
            }
        }
        sides.push_back(std::move(side));
    }

    Identity identity_at(const FieldPoints& side, double k) const {
        Identity identity = side.without_waves;
        if (std::isinf(k)) {
            return identity;
        }
        const double log_k = std::log(k);
        std::vector<Complex> node_waves(nodes.size());
        for (std::size_t node = 0; node < nodes.size(); ++node) {
            node_waves[node] = std::exp(k * separation(0, nodes[node]));
        }
        std::vector<Complex> waves(nodes.size());
        std::vector<Complex> integrals(nodes.size());
        for (Index row = 0; row < std::ssize(side.positions); ++row) {
            const Complex point = side.positions[row];
            const std::vector<Complex>& logarithms = side.logarithms[row];
            const Complex point_wave = std::exp(k * separation(point, 0));
            for (std::size_t node = 0; node < nodes.size(); ++node) {
                waves[node] = point_wave * node_waves[node];
                integrals[node] = wave_integral(k * separation(point, nodes[node]), waves[node],
                                                logarithms[node] + log_k);
            }
            for (std::size_t index = 0; index < section.panels.size(); ++index) {
                const auto change = [node = first_nodes[index]](const std::vector<Complex>& at) {
                    return at[node + 1] - at[node];
                };
                const Complex tangent = section.panels[index].tangent;
                const Complex ds_dw = Complex(tangent.imag(), tangent.real()) / k;
                identity.dipoles(row, static_cast<Index>(index)) +=
                    Complex(-2 * change(integrals).imag(), 2 * pi * change(waves).imag());
                // F + log(-w) is the antiderivative of F.
                add_source(identity, row, index,
                           {-2 * ((change(integrals) + change(logarithms)) * ds_dw).real(),
                            2 * pi * (change(waves) * ds_dw).real()});
            }
        }
        return identity;
    }
};

Complex heave_inertia(const Section& section, const SectionFlow& flow) {
    Complex inertia;
    for (std::size_t index = 0; index < flow.size(); ++index) {
        inertia += flow[index][shape::up] * section.normals[index][shape::up];
    }
    return inertia;
}

SectionSolver::SectionSolver(const Section& section, bool twin) {
    auto geometry = std::make_shared<Geometry>(Geometry{section});
    std::vector<Complex> points;
    for (const Panel& panel : section.panels) {
        if (geometry->nodes.empty() || geometry->nodes.back() != panel.from) {
            geometry->nodes.push_back(panel.from);
        }
        geometry->first_nodes.push_back(geometry->nodes.size() - 1);
        geometry->nodes.push_back(panel.to);
        points.push_back(panel.middle);
    }
    for (const Polyline& line : section.outline) {
        for (int i = 1; i <= lid_points && line.front().y < line.back().y; ++i) {
            points.emplace_back(std::lerp(line.front().y, line.back().y, i / (lid_points + 1.0)),
                                0);
        }
    }
    geometry->add_side(points);
    geometry->sides.front().without_waves.dipoles.diagonal().array() += pi;
    if (twin) {
        for (Complex& point : points) {
            point = -std::conj(point);
        }
        geometry->add_side(points);
    }
    geometry_ = std::move(geometry);
}

SectionFlow SectionSolver::solve(double frequency) const {
    const double k = square(frequency) / gravity;
    const Identity own = geometry_->identity_at(geometry_->sides.front(), k);
    Eigen::MatrixXcd potentials;
    if (geometry_->sides.size() == 1) {
        potentials = own.potentials();
    } else {
        const Identity other = geometry_->identity_at(geometry_->sides.back(), k);
        potentials =
            Identity{own.dipoles - other.dipoles, own.sources - other.sources}.potentials();
        potentials.col(shape::up) =
            Identity{own.dipoles + other.dipoles,
                     own.sources.col(shape::up) + other.sources.col(shape::up)}
                .potentials();
    }
    SectionFlow flow;
    for (Index row = 0; row < potentials.rows(); ++row) {
        const double length = geometry_->section.panels[row].length;
        flow.push_back({-length * potentials(row, shape::up),
                        -length * potentials(row, shape::sideways),
                        -length * potentials(row, shape::rolling)});
    }
    return flow;
}

}  // namespace demihull
