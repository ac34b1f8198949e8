#include "seakeeping/section.hpp"

#include "numerics/constants.hpp"

namespace demihull {
namespace {

Complex phase_along(const Encounter& wave, const Section& section) {
    return std::polar(1.0, -wave.wave_number * wave.cos_heading * section.x);
}

}  // namespace

Section::Section(double place, double span, int copies, WettedSection panelled_outline,
                 double gravity_height)
    : x(place),
      length(span),
      count(copies),
      outline(std::move(panelled_outline)),
      panels(panels_of(outline)) {
    for (const Panel& panel : panels) {
        const Complex normal = panel.normal();
        normals.push_back({normal.imag(), normal.real(),
                           panel.middle.real() * normal.imag() -
                               (panel.middle.imag() - gravity_height) * normal.real()});
    }
}

double Section::waterline_breadth() const {
    double breadth = 0;
    for (const Polyline& line : outline) {
        breadth += line.back().y - line.front().y;
    }
    return breadth;
}

double Section::area() const {
    double sum = 0;
    for (const Panel& panel : panels) {
        sum -= panel.middle.imag() * (panel.to - panel.from).real();
    }
    return sum;
}

std::array<double, mode::count> movement_at(double x) {
    return {1, -x, 1, 1, x};
}

std::pair<double, double> head_across(const Encounter& wave, double y, double decay) {
    const double across = wave.wave_number * wave.sin_heading * y;
    return across == 0 ? std::pair(decay, 0.0)
                       : std::pair(decay * std::cos(across), decay * std::sin(across));
}

ByMode momentum_weights(const Encounter& wave, const Section& section) {
    ByMode weights;
    for (std::size_t row = 0; row < mode::count; ++row) {
        weights[row] = section.length * Complex(wave.speed * movement_slope[row],
                                                wave.oscillation * movement_at(section.x)[row]);
    }
    return weights;
}

ByMode transom_weights(const Encounter& wave, double x) {
    ByMode weights;
    for (std::size_t row = 0; row < mode::count; ++row) {
        weights[row] = wave.speed * movement_at(x)[row];
    }
    return weights;
}

void add_reactions(Forces& forces, const Encounter& wave, const Section& section,
                   std::span<const ByMode> reactions, std::span<const double> m_terms) {
    std::array<ByMode, shape::count> radiation{};
    ByMode steady{};
    ByMode diffraction{};
    for (std::size_t index = 0; index < section.panels.size(); ++index) {
        const Complex middle = section.panels[index].middle;
        const auto& normal = section.normals[index];
        const auto [even, odd] =
            head_across(wave, middle.real(), std::exp(wave.wave_number * middle.imag()));
        const double sideways = wave.sin_heading * normal[shape::sideways];
        const double m_term = m_terms.empty() ? 0 : m_terms[index];
        const Complex even_flow(even * m_term,
                                wave.frequency * (even * normal[shape::up] - odd * sideways));
        const double odd_flow = wave.frequency * (odd * normal[shape::up] + even * sideways);
        const auto add_even = [&](std::size_t row) {
            radiation[shape::up][row] += reactions[index][row] * normal[shape::up];
            steady[row] += reactions[index][row] * m_term;
            diffraction[row] += reactions[index][row] * even_flow;
        };
        const auto add_odd = [&](std::size_t row) {
            radiation[shape::sideways][row] += reactions[index][row] * normal[shape::sideways];
            radiation[shape::rolling][row] += reactions[index][row] * normal[shape::rolling];
            diffraction[row] += reactions[index][row] * odd_flow;
        };
        add_even(mode::heave);
        add_even(mode::pitch);
        add_odd(mode::sway);
        add_odd(mode::roll);
        add_odd(mode::yaw);
    }
    const Complex phase = phase_along(wave, section);
    for (std::size_t row = 0; row < mode::count; ++row) {
        forces.excitation[row] += phase * diffraction[row];
        for (std::size_t column = 0; column < mode::count; ++column) {
            const double movement = movement_at(section.x)[column];
            const Complex velocity(-wave.speed * movement_slope[column],
                                   wave.oscillation * movement);
            forces.impedance[row][column] += radiation[shape_of[column]][row] * velocity +
                                             (is_symmetric(column) ? steady[row] * movement : 0.0);
        }
    }
}

void add_pressure(Forces& forces, const Encounter& wave, const Section& section,
                  double gravity_height) {
    using namespace mode;
    const double centre = (section.outline.front().front().y + section.outline.back().back().y) / 2;
    std::array<double, shape::count> push{};
    double surge_height = 0;  // the moments of the head over the section's area
    double surge_offset = 0;
    double area_height = 0;
    double roll_stiffness = 0;
    for (std::size_t index = 0; index < section.panels.size(); ++index) {
        const Panel& panel = section.panels[index];
        const auto& normal = section.normals[index];
        const double y = panel.middle.real();
        const double height = panel.middle.imag() - gravity_height;
        const double decay = std::exp(wave.wave_number * panel.middle.imag());
        const auto [even, odd] = head_across(wave, y, decay);
        push[shape::up] -= even * normal[shape::up] * panel.length;
        push[shape::sideways] -= odd * normal[shape::sideways] * panel.length;
        push[shape::rolling] -= odd * normal[shape::rolling] * panel.length;
        roll_stiffness -= y * normal[shape::rolling] * panel.length;

        // The level slab between the panel and the middle of the section.
        const double slab = (y - centre) * normal[shape::sideways] * panel.length;
        const auto [slab_even, slab_odd] = head_across(wave, (y + centre) / 2, decay);
        area_height += slab * height;
        surge_height += slab * slab_even * height;
        surge_offset += slab * slab_odd * (y + centre) / 2;
    }
    const double x = section.x;
    const double weight = gravity * section.length * section.count;
    const double breadth = section.waterline_breadth();
    forces.impedance[heave][heave] += weight * breadth;
    forces.impedance[heave][pitch] -= weight * breadth * x;
    forces.impedance[pitch][heave] -= weight * breadth * x;
    forces.impedance[pitch][pitch] += weight * (breadth * x * x + area_height);
    forces.impedance[roll][roll] += weight * roll_stiffness;

    const Complex even = weight * phase_along(wave, section);
    const Complex odd = -i_unit * even;
    const Complex surge = i_unit * wave.wave_number * wave.cos_heading;
    forces.excitation[heave] += even * push[shape::up];
    forces.excitation[pitch] += even * (surge * surge_height - x * push[shape::up]);
    forces.excitation[sway] += odd * push[shape::sideways];
    forces.excitation[roll] += odd * push[shape::rolling];
    forces.excitation[yaw] += odd * (x * push[shape::sideways] - surge * surge_offset);
}

}  // namespace demihull
