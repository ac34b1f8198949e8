#pragma once

#include <cstdint>

#include "geometry/repair/pieces.hpp"

// These functions recognise a surface that is one side of a hull or of a vessel, and complete it.

namespace demihull {

/// Whether a surface is one side of what is meant.
enum class Halved : std::uint8_t { IfItLooksSo, Yes, No };

/// The shares of a surface's profile that lie in a plane of constant y. One of the shares is about
/// 1 on the centreplane of half a hull.
struct CutShares {
    double open = 0;  ///< The length of the rim in the plane, over the length of the hull.
    /// The open share, less for a rim that lies high or has no height, as a sheer line does.
    double open_side = 0;
    double flat = 0;  ///< The area of the faces in the plane, over that of the profile.

    double most() const { return std::max(open, flat); }
};

/// Measures the plane at `y`. Points within `tolerance` of it count as in it.
CutShares cut_shares(const Mesh& mesh, double y, double tolerance);

/// The plane on which a half was cut.
struct Cut {
    double y = 0;
    double side = 1;  ///< It is 1 if the half lies to port of the plane, and -1 if to starboard.
};

/// Returns the cut, if the surface is one side of a hull or of a vessel.
std::optional<Cut> find_cut(const Mesh& mesh, Halved halved, double tolerance);

/// Returns a piece together with its image, moved so that the cut is y = 0. That is one piece if
/// it reaches the cut, two if it does not, and none if it lies wholly beyond it.
std::vector<Piece> completed(const Piece& half, const Cut& cut, double tolerance);

}  // namespace demihull
