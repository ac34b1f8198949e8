#include "seakeeping/habitability.hpp"

#include "demihull/results.hpp"

namespace demihull {
namespace {

// Unknown if any is.
double greatest(const std::vector<SeaExposure>& exposures, double SeaExposure::* measure) {
    double worst = 0;
    for (const SeaExposure& exposure : exposures) {
        worst = std::isnan(worst) || exposure.*measure <= worst ? worst : exposure.*measure;
    }
    return worst;
}

}  // namespace

SeaExposure exposure_at(const Lookout& lookout, const Seaway& seaway, double slam_velocity) {
    const Moments rise = seaway.rise(lookout.deck, lookout.either_side);
    const Moments relative = seaway.relative_rise(lookout.deck, lookout.either_side);
    const double wetness = relative.exceedance(lookout.deck.z);
    SeaExposure exposure{rise.acceleration(), rise.sickness(), relative.rms(), wetness,
                         wetness * relative.waves_per_hour()};
    if (lookout.slamming) {
        const Moments under = seaway.relative_rise(*lookout.slamming, lookout.either_side);
        // A bottom that is already out of the water has no draft left to protect it.
        const double gap = lookout.wet_deck ? lookout.slamming->z : -lookout.slamming->z;
        exposure.slamming =
            lookout.wet_deck && gap <= 0 ? no_value : under.exceedance(gap, slam_velocity);
        exposure.slams_per_hour = exposure.slamming * under.waves_per_hour();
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
