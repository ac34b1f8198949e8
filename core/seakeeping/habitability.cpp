#include "seakeeping/habitability.hpp"

#include "demihull/results.hpp"

namespace demihull {
namespace {

// Returns the greatest value of a measure, or NaN if any value is NaN.
double greatest(const std::vector<SeaExposure>& exposures, double SeaExposure::* measure) {
    double worst = 0;
    for (const SeaExposure& exposure : exposures) {
        worst = std::isnan(worst) || exposure.*measure <= worst ? worst : exposure.*measure;
    }
    return worst;
}

}  // namespace

SeaExposure exposure_at(const ResponsePoint& point, const Seaway& seaway, double slam_velocity) {
    const Moments vertical = seaway.vertical_motion(point.deck, point.either_side);
    const Moments relative = seaway.relative_motion(point.deck, point.either_side);
    const double wetness = relative.exceedance(point.deck.z);
    SeaExposure exposure{vertical.acceleration(), vertical.sickness(), relative.rms(), wetness,
                         wetness * relative.waves_per_hour()};
    if (point.slamming) {
        const Moments at_slam_place = seaway.relative_motion(*point.slamming, point.either_side);
        // A bottom that is already out of the water has no draft left to protect it.
        const double gap = point.wet_deck ? point.slamming->z : -point.slamming->z;
        exposure.slamming =
            point.wet_deck && gap <= 0 ? no_value : at_slam_place.exceedance(gap, slam_velocity);
        exposure.slams_per_hour = exposure.slamming * at_slam_place.waves_per_hour();
    }
    return exposure;
}

SeaExposure worst_exposure(const std::vector<SeaExposure>& points,
                           const std::vector<SeaExposure>& stations) {
    return {greatest(points, &SeaExposure::acceleration),
            greatest(points, &SeaExposure::sickness),
            greatest(stations, &SeaExposure::relative_motion),
            greatest(stations, &SeaExposure::wetness),
            greatest(stations, &SeaExposure::wettings_per_hour),
            greatest(stations, &SeaExposure::slamming),
            greatest(stations, &SeaExposure::slams_per_hour)};
}

}  // namespace demihull
