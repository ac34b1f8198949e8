#pragma once

#include <string>
#include <string_view>

#include "geometry/mesh.hpp"

namespace demihull {

/// The directions in a file that are forward, to port and up.
struct FileAxes {
    Vec3 forward{1, 0, 0};
    Vec3 port{0, 1, 0};
    Vec3 up{0, 0, 1};

    /// Reads axes such as "-y,x,z", with or without the commas, or "-y,z" for forward and up alone.
    /// Throws InputError for any other text.
    static FileAxes parse(std::string_view text);
    /// Guesses the axes from a hull's proportions and symmetry, or from where it was cut if it
    /// `is_half` or looks so. Its bow may be at either end, and it may be upside down.
    static FileAxes guess(const Mesh& mesh, bool is_half);

    std::string text() const;
    /// Returns the axes with the bow at the other end.
    FileAxes turned() const { return {forward * -1, port * -1, up}; }
    /// Returns the axes with the hull the other way up.
    FileAxes capsized() const { return {forward, port * -1, up * -1}; }
    /// Returns whether the axes are left-handed.
    bool is_mirror() const { return dot(cross(forward, port), up) < 0; }

    /// Returns the point in the vessel's axes.
    Vec3 apply(const Vec3& point) const {
        return {dot(forward, point), dot(port, point), dot(up, point)};
    }
    /// Returns the surface in the vessel's axes, still facing the same way.
    Mesh apply(Mesh mesh) const;

    bool operator==(const FileAxes&) const = default;
};

}  // namespace demihull
