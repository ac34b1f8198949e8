#include "geometry/section_corners.hpp"

#include <algorithm>

namespace demihull {
namespace {

// These turns are in radians. Rounded offsets bend a straight line by less than the first.
constexpr double least_bend = 0.01;
constexpr double sharp_bend = 0.6;
// A station with more bends than this is a curve.
constexpr std::size_t most_polygon_bends = 8;
// A station with more corners than this is jagged, and is joined by girth alone.
constexpr std::size_t most_corners = 100;

struct Bend {
    std::size_t index = 0;
    Vec3 before;  // The direction in which the station arrives at the corner.
    Vec3 after;   // The direction in which the station leaves the corner.
    Vec3 place;   // The position within the box of the station, from 0 to 1.
    double turn = 0;
};

double turn_between(const Vec3& before, const Vec3& after) {
    return std::atan2(cross(before, after).x, before.y * after.y + before.z * after.z);
}

std::vector<Bend> bends_of(const Polyline& station) {
    const bool open = station.front() != station.back();
    Box box = bounds({station});
    if (open) {
        box.include({station.front().x, 0, station.front().z});
    }
    std::vector<Bend> bends;
    Vec3 before{0, open ? station.front().y : 0, 0};
    for (std::size_t index = 0; index < station.size(); ++index) {
        const Vec3& point = station[index];
        const Vec3 after = index + 1 < station.size() ? station[index + 1] - point
                                                      : Vec3{0, open ? -point.y : 0, 0};
        if (after == Vec3{}) {
            continue;
        }
        const double turn = before == Vec3{} ? 0 : turn_between(before, after);
        // Where a half-section meets the centreplane, it has a profile and no chine.
        if (std::abs(turn) > least_bend && (!open || std::abs(point.y) > 0.002 * box.size().y)) {
            const Vec3 place{0, (point.y - box.low.y) / std::max(box.size().y, 1e-9),
                             (point.z - box.low.z) / std::max(box.size().z, 1e-9)};
            bends.push_back({index, before, after, place, turn});
        }
        before = after;
    }
    return bends;
}

// Every bend of a polygon is a corner. On a curve, which bends at nearly every point, a corner is a
// bend that is sharp, or much sharper than the bends beside it.
std::vector<Bend> corners_of(const Polyline& station) {
    std::vector<Bend> bends = bends_of(station);
    if (bends.size() <= 4 ||
        (bends.size() <= most_polygon_bends && 3 * bends.size() <= 2 * station.size())) {
        return bends;
    }
    std::vector<Bend> corners;
    for (std::size_t i = 0; i < bends.size(); ++i) {
        const double beside = std::max(i > 0 ? std::abs(bends[i - 1].turn) : 0,
                                       i + 1 < bends.size() ? std::abs(bends[i + 1].turn) : 0);
        if (std::abs(bends[i].turn) > std::min(sharp_bend, 4 * beside)) {
            corners.push_back(bends[i]);
        }
    }
    return corners.size() > most_corners ? std::vector<Bend>{} : corners;
}

// The score is positive for corners that turn the same way, face alike and lie alike.
double likeness(const Bend& one, const Bend& other) {
    if (one.turn * other.turn < 0) {
        return -1;
    }
    const double twist = std::abs(turn_between(one.before, other.before)) +
                         std::abs(turn_between(one.after, other.after));
    return 1 + (std::abs(one.turn + other.turn) - twist) / 2 -
           1.5 * length(one.place - other.place);
}

bool has_lone_chine(const Polyline& station, const Polyline& other) {
    const auto cosine_at = [](const Polyline& line, std::size_t i) {
        const Vec3 before = line[i] - line[i - 1];
        const Vec3 after = line[i + 1] - line[i];
        return dot(before, after) / (length(before) * length(after));
    };
    for (std::size_t i = 1; i + 1 < station.size(); ++i) {
        if (cosine_at(station, i) < 0.9 && cosine_at(other, i) > 0.99) {
            return true;
        }
    }
    return false;
}

}  // namespace

// The pairs are the alignment of the two sequences that has the greatest total likeness.
std::vector<CornerPair> matching_corners(const Polyline& aft, const Polyline& fore) {
    const std::vector<Bend> one = corners_of(aft);
    const std::vector<Bend> other = corners_of(fore);
    std::vector best(one.size() + 1, std::vector<double>(other.size() + 1));
    for (std::size_t i = one.size(); i-- > 0;) {
        for (std::size_t j = other.size(); j-- > 0;) {
            best[i][j] = std::max(
                {best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + likeness(one[i], other[j])});
        }
    }
    std::vector<CornerPair> pairs;
    for (std::size_t i = 0, j = 0; i < one.size() && j < other.size();) {
        if (best[i][j] == best[i + 1][j]) {
            ++i;
        } else if (best[i][j] == best[i][j + 1]) {
            ++j;
        } else {
            pairs.push_back({one[i++].index, other[j++].index});
        }
    }
    return pairs;
}

bool chines_misplaced(const Polyline& aft, const Polyline& fore) {
    // Points on the same waterlines correspond, wherever the bends are.
    if (std::ranges::equal(aft, fore, {}, &Vec3::z, &Vec3::z)) {
        return false;
    }
    if (has_lone_chine(aft, fore) && has_lone_chine(fore, aft)) {
        return true;
    }
    const std::vector<Bend> one = bends_of(aft);
    const std::vector<Bend> other = bends_of(fore);
    return one.size() == other.size() && one.size() <= most_polygon_bends &&
           !std::ranges::equal(one, other, [&](const Bend& a, const Bend& b) {
               return aft[a.index] == aft[b.index] || fore[a.index] == fore[b.index];
           });
}

bool is_straight(const Polyline& stretch) {
    const Vec3 chord = stretch.back() - stretch.front();
    return chord != Vec3{} && std::ranges::all_of(stretch, [&](const Vec3& point) {
               return length(cross(chord, point - stretch.front())) <=
                      least_bend / 4 * dot(chord, chord);
           });
}

}  // namespace demihull
