#include "geometry/loft.hpp"

#include <algorithm>

#include "geometry/holes.hpp"

namespace demihull {
namespace {

Vec3 on_centreplane(const Vec3& point) {
    return {point.x, 0, point.z};
}

void add_quad(Mesh& mesh, const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d,
              Faceting faceting = Faceting::Diagonal) {
    if (faceting == Faceting::Diagonal) {
        add_triangle(mesh, a, b, c);
        add_triangle(mesh, a, c, d);
        return;
    }
    const Vec3 centre = (a + b + c + d) / 4;
    add_triangle(mesh, a, b, centre);
    add_triangle(mesh, b, c, centre);
    add_triangle(mesh, c, d, centre);
    add_triangle(mesh, d, a, centre);
}

// How far round the station each point lies, from 0 to 1.
std::vector<double> girth_shares(const Polyline& station) {
    std::vector<double> shares{0};
    for (std::size_t i = 1; i < station.size(); ++i) {
        shares.push_back(shares.back() + length(station[i] - station[i - 1]));
    }
    const double girth = shares.back();
    for (double& share : shares) {
        share = girth > 0 ? share / girth : 0;
    }
    return shares;
}

void join_by_girth(Mesh& mesh, const Polyline& aft, const Polyline& fore) {
    const std::vector<double> aft_shares = girth_shares(aft);
    const std::vector<double> fore_shares = girth_shares(fore);
    std::size_t i = 0;
    std::size_t j = 0;
    while (i + 1 < aft.size() || j + 1 < fore.size()) {
        const bool aft_next =
            j + 1 == fore.size() || (i + 1 < aft.size() && aft_shares[i] + aft_shares[i + 1] <
                                                               fore_shares[j] + fore_shares[j + 1]);
        if (aft_next) {
            add_triangle(mesh, aft[i], aft[i + 1], fore[j]);
            ++i;
        } else {
            add_triangle(mesh, aft[i], fore[j + 1], fore[j]);
            ++j;
        }
    }
}

// Whether each station has a chine where the other runs straight: their points do not correspond.
bool chines_misplaced(const Polyline& aft, const Polyline& fore) {
    const auto cosine_at = [](const Polyline& station, std::size_t i) {
        const Vec3 before = station[i] - station[i - 1];
        const Vec3 after = station[i + 1] - station[i];
        return dot(before, after) / (length(before) * length(after));
    };
    const auto has_lone_chine = [&](const Polyline& station, const Polyline& other) {
        for (std::size_t i = 1; i + 1 < station.size(); ++i) {
            if (cosine_at(station, i) < 0.9 && cosine_at(other, i) > 0.99) {
                return true;
            }
        }
        return false;
    };
    return has_lone_chine(aft, fore) && has_lone_chine(fore, aft);
}

void join_sides(Mesh& mesh, const Polyline& aft, const Polyline& fore, Faceting faceting) {
    if (aft.size() == fore.size() &&
        (faceting == Faceting::Diagonal || !chines_misplaced(aft, fore))) {
        for (std::size_t i = 0; i + 1 < aft.size(); ++i) {
            add_quad(mesh, aft[i], aft[i + 1], fore[i + 1], fore[i], faceting);
        }
    } else {
        join_by_girth(mesh, aft, fore);
    }
}

void join(Mesh& mesh, const Polyline& aft, const Polyline& fore, Faceting faceting) {
    add_quad(mesh, on_centreplane(aft.front()), aft.front(), fore.front(),
             on_centreplane(fore.front()));
    join_sides(mesh, aft, fore, faceting);
    add_quad(mesh, aft.back(), on_centreplane(aft.back()), on_centreplane(fore.back()),
             fore.back());
}

Polyline on_centreplane(Polyline station) {
    for (Vec3& point : station) {
        point.y = 0;
    }
    return station;
}

// Whole sections may start anywhere, and would be joined with a twist. Unless they start alike,
// both are turned to start at points that lie alike within their own bounds.
void start_alike(Polyline& aft, Polyline& fore) {
    const auto within_bounds = [](Polyline section) {
        const Box box = bounds({section});
        for (Vec3& point : section) {
            point = {0, (point.y - box.centre().y) / std::max(box.size().y, 1e-9),
                     (point.z - box.centre().z) / std::max(box.size().z, 1e-9)};
        }
        return section;
    };
    const auto nearest = [](const Polyline& section, const Vec3& to) {
        return std::ranges::min_element(section, {},
                                        [&](const Vec3& point) { return length(point - to); }) -
               section.begin();
    };
    const Polyline one = within_bounds(aft);
    const Polyline other = within_bounds(fore);
    const auto slip = [&](std::size_t shift) {
        double sum = 0;
        for (std::size_t i = 0; i < one.size(); ++i) {
            sum += length(one[i] - other[(i + shift) % other.size()]);
        }
        return sum;
    };
    const std::ptrdiff_t match = nearest(other, one.front());
    if (aft.size() != fore.size()) {
        std::ranges::rotate(aft, aft.begin() + nearest(one, other[match]));
    }
    if (aft.size() != fore.size() || slip(match) < slip(0)) {
        std::ranges::rotate(fore, fore.begin() + match);
    }
}

}  // namespace

Mesh loft(const std::vector<Polyline>& stations, Faceting faceting) {
    Mesh port;
    join(port, on_centreplane(stations.front()), stations.front(), Faceting::Diagonal);
    for (std::size_t i = 0; i + 1 < stations.size(); ++i) {
        join(port, stations[i], stations[i + 1], faceting);
    }
    join(port, stations.back(), on_centreplane(stations.back()), Faceting::Diagonal);
    // Such a triangle and its image would cancel.
    std::erase_if(port,
                  [](const Triangle& t) { return t[0].y == 0 && t[1].y == 0 && t[2].y == 0; });
    return with_mirror_image(std::move(port));
}

Mesh loft_whole(std::vector<Polyline> sections) {
    for (Polyline& section : sections) {
        double twice_area = 0;
        for (std::size_t i = 1; i + 1 < section.size(); ++i) {
            twice_area += cross(section[i] - section[0], section[i + 1] - section[0]).x;
        }
        if (twice_area < 0) {
            std::ranges::reverse(section);
        }
        if (section.size() > 1 && section.front() == section.back()) {
            section.pop_back();
        }
    }
    Mesh tube;
    for (std::size_t i = 0; i + 1 < sections.size(); ++i) {
        Polyline aft = sections[i];
        Polyline fore = sections[i + 1];
        start_alike(aft, fore);
        aft.push_back(aft.front());
        fore.push_back(fore.front());
        join_sides(tube, aft, fore, Faceting::Centred);
    }
    return closed(std::move(tube));
}

}  // namespace demihull
