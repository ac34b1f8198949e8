#pragma once

#include "hydrostatics/placed_hull.hpp"
#include "seakeeping/panels.hpp"

namespace demihull {

/// How finely the hulls are cut. Doubling any of these moves a resonant peak by a few per cent.
struct Resolution {
    int strips = 25;  ///< at Gauss's points; 25 integrate a wave an eighth as long as the hull
    int strip_panels = 28;    ///< within 1 % of Ursell's semicircle up to KR = 2.4
    int stations = 60;        ///< of the high-speed method
    int station_panels = 20;  ///< on each hull

    bool operator==(const Resolution&) const = default;
};

/// The hulls as they lie in the water, which may be trimmed but is not heeled.
struct WettedHulls {
    /// The aft and fore ends of something, in metres forward of G.
    struct Span {
        double stern = 0;
        double bow = 0;

        double length() const { return bow - stern; }
    };

    std::vector<PlacedHull> hulls;
    Plane water;
    Vec3 gravity_centre;
    Resolution resolution{};

    double gravity_height() const { return water.height_of(gravity_centre); }
    /// Its length is not positive if the hull is dry.
    Span span(const PlacedHull& hull) const;
    /// At `x` forward of G, with y from the vessel's centreline. Stations are square to the keel,
    /// so that a transom stays whole; distances are level.
    WettedSection outline(const PlacedHull& hull, double x) const;
    /// A point of the vessel as a place: forward of G, to port, and above the water.
    Vec3 place(const Vec3& point) const;

    bool operator==(const WettedHulls&) const = default;
};

/// The transom's section is taken this share of the length inside, to clear a rake.
inline constexpr double transom_inset = 0.01;

}  // namespace demihull
