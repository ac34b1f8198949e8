#pragma once

#include <QImage>

#include "hydrostatics/equilibrium.hpp"

namespace demihull::ui {

/// Where the eye is, in degrees: round from ahead towards starboard, and above the water.
struct Viewpoint {
    double bearing = 50;
    double elevation = 22;
    double zoom = 1;
};

/// A closed surface afloat, lit and seen in parallel projection, on a clear ground. It is drawn
/// pixel by pixel, and needs no graphics card.
QImage shaded_view(const Solid& solid, const Flotation& floating, const Viewpoint& viewpoint,
                   QSize size);

}  // namespace demihull::ui
