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

    /// "-y,x,z", with or without the commas; or "-y,z" for forward and up alone. Throws InputError.
    static FileAxes parse(std::string_view text);
    /// From a hull's proportions and symmetry. Its bow may be at either end.
    static FileAxes guess(const Mesh& mesh);

    std::string text() const;
    /// With the bow at the other end.
    FileAxes turned() const { return {forward * -1, port * -1, up}; }
    /// In the vessel's axes, and still facing the same way.
    Mesh apply(Mesh mesh) const;

    bool operator==(const FileAxes&) const = default;
};

}  // namespace demihull
