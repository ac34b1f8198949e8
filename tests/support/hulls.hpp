#pragma once

#include <functional>

#include "demihull/project.hpp"
#include "formats/hulls/hull_file.hpp"

namespace demihull::test {

/// Returns the triangles of tests/data/hulls/NAME.stl, without repair.
Mesh clean_hull(const std::string& name);

Mesh box_between(const Vec3& low, const Vec3& high);
Mesh together(Mesh first, const Mesh& second);
Mesh moved(Mesh mesh, const std::function<Vec3(const Vec3&)>& move);
/// Returns the mesh with each triangle divided into four.
Mesh subdivided(const Mesh& mesh);

std::string text_stl(const Mesh& mesh);
std::string gzipped(std::string_view bytes);

/// Imports the mesh as if it were a binary STL file.
ImportedHull imported(const Mesh& mesh, const ImportOptions& options = {});
/// Returns the messages of the hull's warnings, one to a line.
std::string notes_of(const ImportedHull& hull);

/// Returns a design of tests/data/hulls/ordinary/NAME at a draft of 0.5 m, with these settings.
Project ordinary_hull(const std::string& name, const std::vector<std::string>& settings = {});

/// Returns the project's design with every automatic value filled in.
Design resolved(const Project& project);

}  // namespace demihull::test
