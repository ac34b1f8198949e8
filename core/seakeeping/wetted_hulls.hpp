#pragma once

#include "hydrostatics/placed_hull.hpp"
#include "seakeeping/panels.hpp"

namespace demihull {

/// A Resolution says how finely the hulls are cut. Doubling any count moves a resonant peak by a
/// few per cent. The defaults are Demihull's own.
struct Resolution {
    /// Each hull has this many strips, at Gauss points. 25 integrate a wave an eighth as long as
    /// the hull.
    int strips = 25;
    /// Each strip has about this many panels. 28 come within 1 % of Ursell's (1949) semicircle up
    /// to KR = 2.4.
    int strip_panels = 28;
    /// The high-speed method has this many stations.
    int stations = 60;
    /// Each hull has about this many panels at a station of the high-speed method.
    int station_panels = 20;

    bool operator==(const Resolution&) const = default;
};

/// WettedHulls holds the hulls as they lie in the water, which may be trimmed but is not heeled.
struct WettedHulls {
    /// A Span holds the aft and fore ends of a wetted length, in metres forward of G.
    struct Span {
        double stern = 0;
        double bow = 0;

        double length() const { return bow - stern; }
    };

    std::vector<PlacedHull> hulls;
    Plane water;
    Vec3 gravity_centre;
    Resolution resolution{};

    /// Returns the height of G above the water, in metres.
    double gravity_height() const { return water.height_of(gravity_centre); }
    /// Returns the ends of a hull's wetted length. The length is not positive if the hull is dry.
    Span span(const PlacedHull& hull) const;
    /// Returns a hull's wetted outline at `x` metres forward of G, with y from the vessel's
    /// centreline. Stations are square to the keel, so that a transom stays whole; distances are
    /// level.
    WettedSection outline(const PlacedHull& hull, double x) const;
    /// Returns a point of the vessel's axes as a place: metres forward of G, to port, and above the
    /// water.
    Vec3 place(const Vec3& point) const;

    bool operator==(const WettedHulls&) const = default;
};

/// The transom's section is taken this share of the length inside the hull, to clear a rake. The
/// share is Demihull's own.
inline constexpr double transom_inset = 0.01;

}  // namespace demihull
