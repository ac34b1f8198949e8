#pragma once

#include <QImage>

#include "hydrostatics/equilibrium.hpp"

namespace demihull::ui {

/// The position of the eye. The bearing is in degrees from ahead towards starboard, and the
/// elevation is in degrees above the water.
struct Viewpoint {
    double bearing = 50;
    double elevation = 22;
    double zoom = 1;
};

/// Returns a shaded picture of a closed surface afloat, in parallel projection on a transparent
/// background. It is drawn in software, and needs no graphics card.
QImage shaded_view(const Solid& solid, const Flotation& floating, const Viewpoint& viewpoint,
                   QSize size);

}  // namespace demihull::ui
