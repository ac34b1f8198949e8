#include "seakeeping/fins.hpp"

#include "seakeeping/motion_model.hpp"

namespace demihull {
namespace {

// Adds the lift of equation (12) and the inertia force of equation (14).
void add_fixed_fin(Forces& forces, const Encounter& wave, const FinModel& fin) {
    const Complex inertia = i_unit * wave.oscillation * fin.added_volume;
    add_lifting_plate(forces, wave, fin.place, wave.speed * fin.area * fin.lift_slope / 2);
    // A calm wave at zero speed leaves only the fin's own acceleration, as in the paper.
    add_lifting_plate(forces,
                      fin.feels_wave_acceleration ? wave : Encounter::calm(wave.oscillation, 0),
                      fin.place, inertia);
}

// Adds the lift of the deflection, ½U² S_w δ times the lift slope, by equation (15).
void add_control(Forces& forces, const Encounter& wave, const FinModel& fin) {
    const Complex lift =
        square(wave.speed) * fin.area * fin.lift_slope / 2 * fin.deflection(wave.oscillation);
    forces.impedance[mode::heave][mode::pitch] -= lift;
    forces.impedance[mode::pitch][mode::pitch] += lift * fin.place.x;
}

Sides sum_by_side(const ByMode& weights, const ByMode& motion) {
    Sides sum;
    for (std::size_t which = 0; which < mode::count; ++which) {
        (is_symmetric(which) ? sum.even : sum.odd) += weights[which] * motion[which];
    }
    return sum;
}

// Returns the impedance in heave and pitch, interpolated linearly in ω². Below the frequencies
// given, the stiffness and the damping are held; above them, the added mass and the damping are.
// That extrapolation is Demihull's own.
Forces calm_forces(std::span<const WaveEquations> calm, double frequency) {
    const auto frequency_of = [](const WaveEquations& each) { return each.wave.oscillation; };
    const auto above = std::ranges::lower_bound(calm, frequency, {}, frequency_of);
    const bool beyond = above == calm.end();
    const WaveEquations& high = beyond ? calm.back() : *above;
    const WaveEquations& low =
        calm[beyond ? calm.size() * 7 / 8 - 1 : std::max<std::size_t>(above - calm.begin(), 1) - 1];
    const double span = square(frequency_of(high)) - square(frequency_of(low));
    const double share = span > 0 ? (square(frequency) - square(frequency_of(low))) / span : 0;
    Forces forces;
    for (const std::size_t row : {mode::heave, mode::pitch}) {
        for (const std::size_t column : {mode::heave, mode::pitch}) {
            const Complex from = low.bare.impedance[row][column];
            const Complex to = high.bare.impedance[row][column];
            forces.impedance[row][column] = {
                std::lerp(from.real(), to.real(), share),
                frequency * std::lerp(from.imag() / frequency_of(low),
                                      to.imag() / frequency_of(high), std::min(share, 1.0))};
        }
    }
    return forces;
}

// These are the determinants in heave and pitch with no fins, with fixed fins, and with the gains.
struct Determinants {
    Complex bare;
    Complex fixed;
    Complex controlled;
};

Determinants determinants_at(std::span<const WaveEquations> calm, std::span<const FinModel> fins,
                             double frequency) {
    const Encounter wave = Encounter::calm(frequency, calm.front().wave.speed);
    Forces forces = calm_forces(calm, frequency);
    const Complex bare = forces.symmetric_determinant();
    for (const FinModel& fin : fins) {
        add_fixed_fin(forces, wave, fin);
    }
    const Complex fixed = forces.symmetric_determinant();
    for (const FinModel& fin : fins) {
        add_control(forces, wave, fin);
    }
    return {bare, fixed, forces.symmetric_determinant()};
}

}  // namespace

double helmbold_lift_slope(double aspect_ratio) {
    return 2 * pi * aspect_ratio / (2 + std::hypot(aspect_ratio, 2));
}

double pabst_correction(double aspect_ratio) {
    return aspect_ratio / std::hypot(1, aspect_ratio) *
           (1 - 0.425 * aspect_ratio / (1 + square(aspect_ratio)));
}

Sides FinModel::angle_of_attack(const Encounter& wave, const ByMode& motion) const {
    const Sides own = sum_by_side(cross_flow_velocity_at(wave, place), motion);
    const Sides orbital = orbital_velocity_at(wave, place);
    return {
        deflection(wave.oscillation) * motion[mode::pitch] + (orbital.even - own.even) / wave.speed,
        (orbital.odd - own.odd) / wave.speed};
}

Sides Response::vertical_motion_at(const Vec3& place) const {
    return sum_by_side(vertical_displacement_at(place), motion);
}

Sides Response::relative_motion_at(const Vec3& place) const {
    const Sides water = wave.pressure_head_at({place.x, place.y, 0});
    const Sides own = vertical_motion_at(place);
    return {water.even - own.even, water.odd - own.odd};
}

std::vector<Response> respond(std::span<const WaveEquations> equations,
                              std::span<const FinModel> fins) {
    std::vector<Response> responses;
    responses.reserve(equations.size());
    for (auto [wave, forces] : equations) {
        for (const FinModel& fin : fins) {
            add_fixed_fin(forces, wave, fin);
            add_control(forces, wave, fin);
        }
        responses.push_back({wave, forces.solve()});
    }
    return responses;
}

// The phase is followed from a thousandth of the lowest frequency to a thousand times the highest,
// in steps that turn it by at most half a radian. Those bounds are Demihull's own.
double stability_margin(std::span<const WaveEquations> calm, std::span<const FinModel> fins) {
    constexpr double longest_step = 0.03;  // The step is in ln ω.
    double frequency = 1e-3 * calm.front().wave.oscillation;
    Determinants last = determinants_at(calm, fins, frequency);
    const bool diverges = (last.controlled / last.bare).real() <= 0;
    double phase = std::arg(last.controlled / last.bare);
    double least = 1;
    for (double step = longest_step; frequency < 1e3 * calm.back().wave.oscillation;) {
        const Determinants next = determinants_at(calm, fins, frequency * std::exp(step));
        const double turn = std::arg(next.controlled / last.controlled);
        const double bare_turn = std::arg(next.bare / last.bare);
        if (std::abs(turn) + std::abs(bare_turn) > 0.5 && step > 1e-7) {
            step /= 2;
            continue;
        }
        phase += turn - bare_turn;
        least = std::min(least, std::abs(next.controlled / next.fixed));
        frequency *= std::exp(step);
        step = std::min(2 * step, longest_step);
        last = next;
    }
    // The bare hull is taken to be stable, so by the argument principle a stable hull with fins
    // ends in phase with it.
    return diverges || std::abs(phase) > pi / 2 ? -least : least;
}

}  // namespace demihull
