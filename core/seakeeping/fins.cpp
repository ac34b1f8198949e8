#include "seakeeping/fins.hpp"

#include "seakeeping/motion_model.hpp"

namespace demihull {
namespace {

void add_fixed_fin(Forces& forces, const Encounter& wave, const FinModel& fin) {
    const Complex inertia = i_unit * wave.oscillation * fin.added_volume;
    add_lifting_plate(forces, wave, fin.place, wave.speed * fin.area * fin.lift_slope / 2);
    // In calm water and at rest, only the fin's own acceleration is left.
    add_lifting_plate(forces, fin.carried_by_wave ? wave : Encounter::calm(wave.oscillation, 0),
                      fin.place, inertia);
}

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

// The determinants at rising frequencies, closely enough to follow their phase.
class NyquistPath {
public:
    explicit NyquistPath(std::span<const FinModel> fins) : fins_(fins) {}

    void visit(const Encounter& wave, Forces forces) {
        const Complex bare = forces.symmetric_determinant();
        for (const FinModel& fin : fins_) {
            add_fixed_fin(forces, wave, fin);
        }
        const Complex fixed = forces.symmetric_determinant();
        for (const FinModel& fin : fins_) {
            add_control(forces, wave, fin);
        }
        const Complex controlled = forces.symmetric_determinant();
        if (!last_) {
            diverges_ = (controlled / bare).real() <= 0;
        }
        const auto [last_bare, last_controlled] = last_.value_or(std::pair(bare, bare));
        phase_ += std::arg(controlled / last_controlled) - std::arg(bare / last_bare);
        last_ = {bare, controlled};
        least_ = std::min(least_, std::abs(controlled / fixed));
    }

    // The bare hull is stable, so a stable one with fins ends in phase with it.
    double margin() const { return diverges_ || std::abs(phase_) > pi / 2 ? -least_ : least_; }

private:
    std::span<const FinModel> fins_;
    std::optional<std::pair<Complex, Complex>> last_;
    bool diverges_ = false;
    double phase_ = 0;
    double least_ = 1;
};

}  // namespace

double helmbold_lift_slope(double aspect_ratio) {
    return 2 * pi * aspect_ratio / (2 + std::hypot(aspect_ratio, 2));
}

double pabst_correction(double aspect_ratio) {
    return aspect_ratio / std::hypot(1, aspect_ratio) *
           (1 - 0.425 * aspect_ratio / (1 + square(aspect_ratio)));
}

Sides FinModel::angle_of_attack(const Encounter& wave, const ByMode& motion) const {
    const Sides own = sum_by_side(cross_flow_at(wave, place), motion);
    const Sides orbital = orbital_flow_at(wave, place);
    return {
        deflection(wave.oscillation) * motion[mode::pitch] + (orbital.even - own.even) / wave.speed,
        (orbital.odd - own.odd) / wave.speed};
}

Sides Response::rise_at(const Vec3& place) const {
    return sum_by_side(lift_at(place), motion);
}

Sides Response::relative_rise_at(const Vec3& place) const {
    const Sides water = wave.head_at({place.x, place.y, 0});
    const Sides own = rise_at(place);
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

double stability_margin(std::span<const WaveEquations> calm, std::span<const FinModel> fins) {
    constexpr int substeps = 8;
    const double speed = calm.front().wave.speed;
    NyquistPath path(fins);
    // Below the frequencies given the stiffness and the damping stay as they are, and above them
    // the added mass and the damping.
    constexpr int steps_beyond = 80;
    const auto visit_beyond = [&](WaveEquations end, int step) {
        const double factor = std::pow(1.12, step);
        for (ByMode& row : end.bare.impedance) {
            for (Complex& term : row) {
                term = {term.real() * square(std::max(factor, 1.0)), term.imag() * factor};
            }
        }
        path.visit(Encounter::calm(end.wave.oscillation * factor, speed), end.bare);
    };
    for (int step = -steps_beyond; step < 0; ++step) {
        visit_beyond(calm.front(), step);
    }
    for (std::size_t index = 1; index < calm.size(); ++index) {
        for (int step = 0; step < substeps; ++step) {
            const double share = 1.0 * step / substeps;
            Forces between;
            between.add(calm[index - 1].bare, 1 - share);
            between.add(calm[index].bare, share);
            path.visit(Encounter::calm(std::lerp(calm[index - 1].wave.oscillation,
                                                 calm[index].wave.oscillation, share),
                                       speed),
                       between);
        }
    }
    for (int step = 0; step < steps_beyond; ++step) {
        visit_beyond(calm.back(), step);
    }
    return path.margin();
}

}  // namespace demihull
