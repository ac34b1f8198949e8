#include "seakeeping/strip_theory.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>

#include "numerics/constants.hpp"
#include "seakeeping/section_solver.hpp"

// Forces are for one hull, over the density, with time factor exp(iωt) at the encounter frequency.
// A mode lifts the section at x by m(x): 1 in heave and -x in pitch.

namespace demihull {
namespace {

constexpr Complex i_unit{0, 1};

using Pair = std::array<Complex, 2>;  // heave, pitch

struct Wave {
    double number = 0;
    double frequency = 0;
    double encounter_frequency = 0;
};

struct Equations {
    std::array<Pair, 2> impedance{};
    Pair excitation{};
    double interacting_share = 0;
};

// The integrals of the undisturbed pressure, exp(kz), that a strip needs.
struct PressureIntegrals {
    double lift = 0;          // across the breadth
    double surge_moment = 0;  // over the area, times the height above G
};

PressureIntegrals pressure_integrals(const WettedSection& section, double wave_number,
                                     double gravity_height) {
    PressureIntegrals integrals;
    for (const Polyline& line : section) {
        for (std::size_t i = 1; i < line.size(); ++i) {
            const Vec3 middle = (line[i - 1] + line[i]) / 2;
            const Vec3 along = line[i] - line[i - 1];
            const double pressure = std::exp(wave_number * middle.z);
            integrals.lift += pressure * along.y;
            integrals.surge_moment += pressure * (middle.z - gravity_height) * middle.y * along.z;
        }
    }
    return integrals;
}

// A section, alone or with the other hull beside it.
class SectionPair {
public:
    SectionPair(const WettedSection& panels, double spacing)
        : lone_(panels, 0), twin_(spacing > 0 ? SectionSolver(panels, spacing) : lone_) {}

    SectionFlow flow(const Wave& wave, double twin_share) const {
        SectionFlow blend;
        for (const auto& [solver, share] :
             {std::pair{&lone_, 1 - twin_share}, {&twin_, twin_share}}) {
            if (share > 0) {
                const SectionFlow part = solver->solve(wave.encounter_frequency, wave.number);
                blend.inertia += share * part.inertia;
                blend.wave_inertia += share * part.wave_inertia;
            }
        }
        return blend;
    }

private:
    SectionSolver lone_;
    SectionSolver twin_;
};

class StripModel {
public:
    StripModel(const StripHull& hull, double speed)
        : hull_(hull.strips), spacing_(hull.spacing), speed_(speed), gap_(hull.spacing) {
        for (const Strip& strip : hull_.strips) {
            sections_.emplace_back(strip.panels, spacing_);
            gap_ = std::min(gap_, spacing_ + 2 * bounds(strip.panels).low.y);
        }
        if (!hull_.transom.empty() && speed_ > 0) {
            transom_.emplace(hull_.transom, spacing_);
        }
    }

    // Of the water's forces alone.
    Equations forces(const Wave& wave) const {
        const Complex i_omega = i_unit * wave.encounter_frequency;
        const double group_velocity = gravity / (2 * wave.encounter_frequency);
        const double waves_arrive =
            spacing_ > 0 ? hull_.bow - speed_ * gap_ / group_velocity : hull_.stern;
        const auto twin_share = [&](double aft, double length) {
            return std::clamp((waves_arrive - aft) / length, 0.0, 1.0);
        };

        Equations equations;
        for (std::size_t index = 0; index < sections_.size(); ++index) {
            const Strip& strip = hull_.strips[index];
            add_pressure(equations, wave, strip);
            add_momentum(equations, wave, strip.x,
                         sections_[index].flow(wave, twin_share(strip.aft, strip.length)),
                         {i_omega * strip.length, (-i_omega * strip.x - speed_) * strip.length});
        }
        if (transom_) {
            const double share = twin_share(hull_.stern, (hull_.bow - hull_.stern) / 10);
            add_momentum(equations, wave, hull_.stern, transom_->flow(wave, share),
                         {speed_, -speed_ * hull_.stern});
        }

        equations.interacting_share = twin_share(hull_.stern, hull_.bow - hull_.stern);
        return equations;
    }

private:
    // The restoring and Froude-Krylov forces. Taking both from the same panels makes the vessel
    // follow a long wave exactly.
    void add_pressure(Equations& equations, const Wave& wave, const Strip& strip) const {
        const PressureIntegrals still = pressure_integrals(strip.panels, 0, hull_.gravity_height);
        const PressureIntegrals waving =
            pressure_integrals(strip.panels, wave.number, hull_.gravity_height);
        const Pair lift{1, -strip.x};
        const double weight = gravity * strip.length;
        const Complex elevation = std::exp(i_unit * wave.number * strip.x);
        for (std::size_t row = 0; row < 2; ++row) {
            equations.excitation[row] += weight * elevation * waving.lift * lift[row];
            for (std::size_t column = 0; column < 2; ++column) {
                equations.impedance[row][column] += weight * still.lift * lift[row] * lift[column];
            }
        }
        equations.impedance[1][1] += weight * still.surge_moment;
        equations.excitation[1] -= i_unit * wave.number * weight * elevation * waving.surge_moment;
    }

    // The force on each mode is -weight times the vertical momentum of the water at x. The weight
    // is (iω m + U m') dx along the hull, and U m at the transom, where the momentum is shed.
    void add_momentum(Equations& equations, const Wave& wave, double x, const SectionFlow& flow,
                      const Pair& weights) const {
        const Complex i_omega = i_unit * wave.encounter_frequency;
        const Pair velocity{i_omega, speed_ - i_omega * x};
        const Complex wave_velocity = i_unit * wave.frequency * std::exp(i_unit * wave.number * x);
        for (std::size_t row = 0; row < 2; ++row) {
            equations.excitation[row] += weights[row] * flow.wave_inertia * wave_velocity;
            for (std::size_t column = 0; column < 2; ++column) {
                equations.impedance[row][column] += weights[row] * flow.inertia * velocity[column];
            }
        }
    }

    Strips hull_;
    double spacing_;
    double speed_;
    double gap_;  // of water between the hulls, where it is narrowest
    std::vector<SectionPair> sections_;
    std::optional<SectionPair> transom_;
};

Response respond(const std::vector<std::pair<StripModel, int>>& models,
                 const MotionConditions& conditions, double wavelength) {
    const double k = 2 * pi / wavelength;
    const double frequency = std::sqrt(gravity * k);
    const Wave wave{k, frequency, frequency + k * conditions.speed};
    Equations sum;
    auto& [z, f, interacting_share] = sum;
    z[0][0] = -square(wave.encounter_frequency) * conditions.volume;
    z[1][1] = z[0][0] * square(conditions.pitch_gyradius);
    for (const auto& [model, count] : models) {
        const Equations part = model.forces(wave);
        for (std::size_t row = 0; row < 2; ++row) {
            f[row] += 1.0 * count * part.excitation[row];
            for (std::size_t column = 0; column < 2; ++column) {
                z[row][column] += 1.0 * count * part.impedance[row][column];
            }
        }
        interacting_share = std::max(interacting_share, part.interacting_share);
    }
    const Complex determinant = z[0][0] * z[1][1] - z[0][1] * z[1][0];
    return {.wavelength = wavelength,
            .frequency = wave.frequency,
            .encounter_frequency = wave.encounter_frequency,
            .heave = (f[0] * z[1][1] - z[0][1] * f[1]) / determinant,
            .pitch = (z[0][0] * f[1] - f[0] * z[1][0]) / determinant / k,
            .interacting_share = interacting_share};
}

}  // namespace

std::vector<Response> head_sea_responses(const std::vector<StripHull>& hulls,
                                         const MotionConditions& conditions,
                                         const std::vector<double>& wavelengths) {
    std::vector<std::pair<StripModel, int>> models;
    for (const StripHull& hull : hulls) {
        if (!hull.strips.strips.empty()) {
            models.emplace_back(StripModel(hull, conditions.speed), hull.count);
        }
    }
    std::vector<Response> responses(wavelengths.size());
    tbb::parallel_for(std::size_t{0}, wavelengths.size(), [&](std::size_t index) {
        responses[index] = respond(models, conditions, wavelengths[index]);
    });
    return responses;
}

}  // namespace demihull
