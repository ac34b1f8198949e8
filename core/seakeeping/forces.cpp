#include "seakeeping/forces.hpp"

#include <boost/math/special_functions/cos_pi.hpp>
#include <boost/math/special_functions/sin_pi.hpp>

#include "numerics/constants.hpp"

namespace demihull {

Encounter Encounter::of(double wavelength, double speed, double heading) {
    return Encounter{.speed = speed,
                     .cos_heading = boost::math::cos_pi(heading / 180),
                     .sin_heading = boost::math::sin_pi(heading / 180)}
        .at_frequency(std::sqrt(2 * pi * gravity / wavelength));
}

Encounter Encounter::at_frequency(double wave_frequency) const {
    Encounter wave{speed, square(wave_frequency) / gravity, wave_frequency, cos_heading,
                   sin_heading};
    const double encounter = wave.encounter_frequency();
    wave.oscillation = std::copysign(
        std::max(std::abs(encounter), least_frequency_ratio * wave.frequency), encounter);
    return wave;
}

Sides Encounter::pressure_head_at(const Vec3& place) const {
    const Complex along = std::exp(wave_number * Complex(place.z, -place.x * cos_heading));
    const double across = wave_number * sin_heading * place.y;
    return {along * std::cos(across), -i_unit * along * std::sin(across)};
}

void Forces::add(const Forces& other, double share) {
    for (std::size_t row = 0; row < mode::count; ++row) {
        excitation[row] += share * other.excitation[row];
        for (std::size_t column = 0; column < mode::count; ++column) {
            impedance[row][column] += share * other.impedance[row][column];
        }
    }
}

Complex Forces::symmetric_determinant() const {
    using namespace mode;
    return impedance[heave][heave] * impedance[pitch][pitch] -
           impedance[heave][pitch] * impedance[pitch][heave];
}

// Cramer's rule is enough, since the equations fall into blocks of two and three.
ByMode Forces::solve() const {
    using namespace mode;
    const auto& z = impedance;
    const ByMode& f = excitation;
    ByMode motion;
    const Complex vertical = symmetric_determinant();
    motion[heave] = (f[heave] * z[pitch][pitch] - z[heave][pitch] * f[pitch]) / vertical;
    motion[pitch] = (z[heave][heave] * f[pitch] - f[heave] * z[pitch][heave]) / vertical;

    const auto next = [](std::size_t index, std::size_t by) { return sway + (index + by) % 3; };
    for (std::size_t column = 0; column < 3; ++column) {
        Complex determinant;
        for (std::size_t row = 0; row < 3; ++row) {
            const Complex cofactor =
                z[next(row, 1)][next(column, 1)] * z[next(row, 2)][next(column, 2)] -
                z[next(row, 1)][next(column, 2)] * z[next(row, 2)][next(column, 1)];
            motion[sway + column] += cofactor * f[sway + row];
            determinant += cofactor * z[sway + row][sway + column];
        }
        motion[sway + column] /= determinant;
    }
    return motion;
}

ByMode vertical_displacement_at(const Vec3& place) {
    return {1, -place.x, 0, place.y, 0};
}

ByMode cross_flow_velocity_at(const Encounter& wave, const Vec3& place) {
    ByMode flow = vertical_displacement_at(place);
    for (Complex& velocity : flow) {
        velocity *= i_unit * wave.oscillation;
    }
    flow[mode::pitch] += wave.speed;
    return flow;
}

Sides orbital_velocity_at(const Encounter& wave, const Vec3& place) {
    const Sides head = wave.pressure_head_at(place);
    return {i_unit * wave.frequency * head.even, i_unit * wave.frequency * head.odd};
}

void add_lifting_plate(Forces& forces, const Encounter& wave, const Vec3& place,
                       Complex force_per_velocity) {
    const ByMode lever = vertical_displacement_at(place);
    const ByMode flow = cross_flow_velocity_at(wave, place);
    const Sides orbital = orbital_velocity_at(wave, place);
    for (std::size_t row = 0; row < mode::count; ++row) {
        forces.excitation[row] += force_per_velocity * lever[row] * orbital.part_for(row);
        for (std::size_t column = 0; column < mode::count; ++column) {
            if (is_symmetric(row) == is_symmetric(column)) {
                forces.impedance[row][column] += force_per_velocity * lever[row] * flow[column];
            }
        }
    }
}

}  // namespace demihull
