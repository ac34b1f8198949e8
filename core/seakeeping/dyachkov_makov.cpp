#include "seakeeping/dyachkov_makov.hpp"

#include <limits>

#include "numerics/constants.hpp"

namespace demihull {
namespace {

// Returns the added mass over density, in m², that a section gains from its twin at infinite
// frequency. The paper reads it from figure 1, which is for two plates that make no waves.
double interference_of(const Section& section) {
    const auto added_mass = [&](bool twin) {
        return complex_heave_added_mass(
                   section,
                   SectionSolver(section, twin).solve(std::numeric_limits<double>::infinity()))
            .real();
    };
    return added_mass(true) - added_mass(false);
}

}  // namespace

HullLift slender_body_lift(double transom_breadth, double x, double length,
                           double waterplane_area) {
    const double slope = pi * square(transom_breadth) / (8 * waterplane_area);
    return {slope, slope * 2 * x / length, 2 * x / length};
}

double mean_deadrise(const WettedHulls& wetted) {
    const PlacedHull& hull = wetted.hulls.front();
    const WettedHulls::Span span = wetted.span(hull);
    double sum = 0;
    double breadths = 0;
    for (const int station : {1, 5, 10, 15, 19}) {
        const double x = std::lerp(span.bow, span.stern, station / 20.0);
        const Section section(x, 0, 1,
                              panelled(wetted.outline(hull, x), wetted.resolution.strip_panels), 0);
        if (const double breadth = section.waterline_breadth(); breadth > 0) {
            const double area_deficit = -bounds(section.outline).low.z * breadth - section.area();
            sum += breadth * std::atan(4 * std::max(area_deficit, 0.0) / square(breadth));
            breadths += breadth;
        }
    }
    return breadths > 0 ? sum / breadths : 0;
}

DyachkovMakov::DyachkovMakov(const WettedHulls& wetted, const StripTheory& strips,
                             const HullLift& lift)
    : strips_(&strips),
      restoring_(strips.restoring_and_froude_krylov({})),
      lift_(lift),
      lifting_area_(restoring_.impedance[mode::heave][mode::heave].real() / gravity *
                    (1 - std::sin(mean_deadrise(wetted)))) {
    for (const StripTheory::Strip& strip : strips.strips()) {
        interference_.push_back(strips.has_twins() ? interference_of(strip.section) : 0);
    }
}

void DyachkovMakov::replace_symmetric(Forces& forces, const Encounter& wave) const {
    using namespace mode;
    const auto add_impedance = [&](const ByMode& weights, double x) {
        const ByMode flow = cross_flow_velocity_at(wave, {x, 0, 0});
        for (const std::size_t row : {heave, pitch}) {
            for (const std::size_t column : {heave, pitch}) {
                forces.impedance[row][column] += weights[row] * flow[column];
            }
        }
    };
    for (const std::size_t row : {heave, pitch}) {
        forces.impedance[row] = restoring_.impedance[row];
        forces.excitation[row] = 0;
    }
    for (std::size_t index = 0; index < interference_.size(); ++index) {
        const StripTheory::Strip& strip = strips_->strips()[index];
        const Section& section = strip.section;
        SectionPotentials flow(section.panels.size());
        strip.single.add_potentials(flow, wave.oscillation, 1);
        // The complex added mass is μ₀ - iν₀/ω in the paper's symbols. The weights turn it into the
        // coefficients of equation (2).
        const Complex added_mass = complex_heave_added_mass(section, flow) + interference_[index];
        ByMode weights = momentum_weights(wave, section);
        for (Complex& weight : weights) {
            weight *= 1.0 * section.count * added_mass;
        }
        add_impedance(weights, section.x);

        // Equations (3) to (6) give the wave's force per metre of length, here as one complex
        // amplitude: g (B - kS_f) - ω₀² μ₀ + iω₀ ν₀.
        const Complex per_metre(
            gravity * (section.waterline_breadth() - wave.wave_number * section.area()) -
                square(wave.frequency) * added_mass.real(),
            -wave.frequency * wave.oscillation * added_mass.imag());
        const Complex force =
            per_metre * (section.count * section.length) *
            wave.pressure_head_at({section.x, bounds(section.outline).centre().y, 0}).even;
        forces.excitation[heave] += force;
        forces.excitation[pitch] -= force * section.x;
    }
    // The hull's lift adds the four damping terms of equation (10), and their stiffness terms in
    // (9).
    const double half_length = strips_->span().length() / 2;
    const double scale = wave.speed * lifting_area_;
    add_impedance({scale * lift_.lift_slope, -scale * half_length * lift_.moment_slope},
                  lift_.pressure_centre * half_length);
}

}  // namespace demihull
