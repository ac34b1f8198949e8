#include "hydrostatics/facet_tree.hpp"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <bit>
#include <optional>
#include <span>
#include <utility>

#include "numerics/once.hpp"

namespace demihull {
namespace {

using Branch = FacetTree::Branch;
using Leaf = FacetTree::Leaf;

// Water planes are nearly parallel to x, so the boxes are made this much longer than wide.
constexpr double elongation = 24;

struct Centroid {
    std::array<float, 3> at;
    std::uint32_t triangle;
};

std::size_t longest_axis(std::span<const Centroid> centroids) {
    std::array<float, 3> low = centroids.front().at;
    std::array<float, 3> size = low;
    for (const Centroid& centroid : centroids) {
        for (std::size_t axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], centroid.at[axis]);
            size[axis] = std::max(size[axis], centroid.at[axis]);
        }
    }
    std::ranges::transform(size, low, size.begin(), std::minus{});
    return std::ranges::max_element(size) - size.begin();
}

// Halves the centroids across their longest axis, and the halves likewise, until no run is longer
// than `longest`. Returns the runs.
std::vector<std::span<Centroid>> split_into_runs(std::span<Centroid> centroids,
                                                 std::size_t longest) {
    std::vector<std::span<Centroid>> runs;
    for (std::vector<std::span<Centroid>> pending{centroids}; !pending.empty();) {
        const std::span<Centroid> run = pending.back();
        pending.pop_back();
        if (run.size() <= longest) {
            runs.push_back(run);
            continue;
        }
        std::size_t unit = lane_count;
        while (unit * lane_count < run.size()) {
            unit *= lane_count;
        }
        const std::size_t half = (run.size() + unit - 1) / unit / 2 * unit;
        std::ranges::nth_element(
            run, run.subspan(half).begin(), {},
            [axis = longest_axis(run)](const Centroid& each) { return each.at[axis]; });
        pending.insert(pending.end(), {run.first(half), run.subspan(half)});
    }
    return runs;
}

// Returns an order of the triangles, found by repeated bisection, in which every aligned run of 8,
// 64, 512... triangles lies close together.
std::vector<std::uint32_t> neighbourly_order(const Mesh& mesh, const Vec3& middle) {
    std::vector<Centroid> centroids(mesh.size());
    for (std::uint32_t index = 0; index < mesh.size(); ++index) {
        const Vec3 at = centroid(mesh[index]) - middle;
        centroids[index] = {{static_cast<float>(at.x / elongation), static_cast<float>(at.y),
                             static_cast<float>(at.z)},
                            index};
    }
    // A large mesh is cut into runs that are worth a task each.
    const std::vector<std::span<Centroid>> runs = split_into_runs(centroids, 16384);
    if (runs.size() == 1) {
        split_into_runs(centroids, lane_count);
    } else {
        run_to_completion([&] {
            tbb::parallel_for(std::size_t{0}, runs.size(),
                              [&](std::size_t index) { split_into_runs(runs[index], lane_count); });
        });
    }
    std::vector<std::uint32_t> order(mesh.size());
    std::ranges::transform(centroids, order.begin(), &Centroid::triangle);
    return order;
}

void add_child(std::vector<Branch>& level, const Box& box, const FacetTree::StoredSums& sums) {
    if (level.empty() || level.back().count == lane_count) {
        level.emplace_back();
    }
    Branch& branch = level.back();
    const std::size_t lane = branch.count++;
    branch.centres.add(lane, box.centre());
    branch.half_sizes.add(lane, box.size() / 2);
    for (std::size_t term = 0; term < sums.size(); ++term) {
        branch.sums[term][lane] = sums[term].sum();
    }
}

// Computes the StoredSums of a leaf's triangles, and fills in the leaf's areas.
DEMIHULL_VECTORISED void sum_facets(Leaf& leaf, const Vec3 middle, FacetTree::StoredSums& sums) {
    for (std::size_t lane = 0; lane < lane_count; ++lane) {
        const Vec3 first = leaf.corners[0].at(lane);
        const Vec3 a =
            cross(leaf.corners[1].at(lane) - first, leaf.corners[2].at(lane) - first) / 2;
        const Vec3 c = (first + leaf.corners[1].at(lane) + leaf.corners[2].at(lane)) / 3 - middle;
        const auto store = [&](std::size_t term, const Vec3& vector) {
            sums[term][lane] = vector.x;
            sums[term + 1][lane] = vector.y;
            sums[term + 2][lane] = vector.z;
        };
        sums[0][lane] = leaf.areas[lane] = length(a);
        sums[1][lane] = dot(a, c);
        store(2, a);
        store(5, c * dot(a, c));
        store(8, c * a.x);
        store(11, c * a.y);
        store(14, c * a.z);
    }
}

// The heights above a plane of the bottom and the top of each box of a branch, or of each triangle
// of a leaf.
struct Extents {
    Lanes low;
    Lanes high;

    Extents(const Branch& branch, const Plane& plane, double margin) {
        const Vec3 slopes{std::abs(plane.normal.x), std::abs(plane.normal.y),
                          std::abs(plane.normal.z)};
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            const double height = plane.height_of(branch.centres.at(lane));
            const double reach = dot(slopes, branch.half_sizes.at(lane)) + margin;
            low[lane] = height - reach;
            high[lane] = height + reach;
        }
    }

    Extents(const Leaf& leaf, const Plane& plane, double margin) {
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            const double p = plane.height_of(leaf.corners[0].at(lane));
            const double q = plane.height_of(leaf.corners[1].at(lane));
            const double r = plane.height_of(leaf.corners[2].at(lane));
            const double lower = std::min(p, q);
            const double higher = std::max(p, q);
            low[lane] = std::min(lower, r) - margin;
            high[lane] = std::max(higher, r) + margin;
        }
    }

    // Returns a mask with a bit set for each box or triangle that the plane meets.
    unsigned crossed() const {
        std::uint64_t bits = 0;
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            bits |= (low[lane] * high[lane] <= 0 ? std::uint64_t{1} : 0) << lane;
        }
        return static_cast<unsigned>(bits);
    }
};

Vec3 either(bool first, const Vec3& one, const Vec3& other) {
    return {first ? one.x : other.x, first ? one.y : other.y, first ? one.z : other.z};
}

// The WetSums of the leaves near the water, lane by lane, before they are divided by their constant
// factors.
struct CutSums {
    Lanes area{};
    Lanes volume{};
    FacetTree::VectorLanes moment;
    std::array<Lanes, 6> plane{};

    void add(const Leaf& leaf, const Attitude& attitude, const Vec3& apex) {
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            // The corners are passed in level axes, so that z is the height above the water.
            add(lane, attitude.to_level(leaf.corners[0].at(lane) - apex),
                attitude.to_level(leaf.corners[1].at(lane) - apex),
                attitude.to_level(leaf.corners[2].at(lane) - apex), leaf.areas[lane]);
        }
    }

    // Adds one triangle. The water cuts off one corner, the tip, which is either the only wet
    // corner or the only dry one.
    void add(std::size_t lane, const Vec3& p, const Vec3& q, const Vec3& r, double size) {
        const double wet_p = p.z < 0 ? 1 : 0;
        const double wet_q = q.z < 0 ? 1 : 0;
        const double wet_r = r.z < 0 ? 1 : 0;
        const double whole = wet_p + wet_q + wet_r > 1 ? 1 : 0;
        // The sign is 1 for a wet tip, -1 for a dry tip, and 0 if the water does not cut the
        // triangle.
        const double sign = wet_p + wet_q + wet_r - 3 * whole;
        const Vec3 tip = either(wet_q == wet_r, p, either(wet_p == wet_r, q, r));
        const Vec3 next = either(wet_q == wet_r, q, either(wet_p == wet_r, r, p));
        const Vec3 last = either(wet_q == wet_r, r, either(wet_p == wet_r, p, q));
        const double to_next = tip.z / (sign == 0 ? 1 : tip.z - next.z);
        const double to_last = tip.z / (sign == 0 ? 1 : tip.z - last.z);
        const Vec3 a = tip + (next - tip) * to_next;
        const Vec3 b = tip + (last - tip) * to_last;
        const double share = sign * to_next * to_last;
        const double cone = dot(p, cross(q, r));
        area[lane] += (whole + share) * size;
        volume[lane] += (whole + share) * cone;
        moment.add(lane, (p + q + r) * (whole * cone) + (tip + a + b) * (share * cone));

        // The waterplane's integrals follow from its outline, by Green's theorem.
        const double part = sign * (b.x * a.y - a.x * b.y);
        const double x = a.x + b.x;
        const double y = a.y + b.y;
        plane[0][lane] += part;
        plane[1][lane] += part * x;
        plane[2][lane] += part * y;
        plane[3][lane] += part * (x * x - a.x * b.x);
        plane[4][lane] += part * (y * y - a.y * b.y);
        plane[5][lane] += part * (x * y + a.x * a.y + b.x * b.y);
    }
};

WetSums totals(const CutSums& cut, const FacetTree::StoredSums& stored, const Attitude& attitude,
               const Vec3& to_apex) {
    const auto vector = [&stored](std::size_t term) {
        return Vec3{stored[term].sum(), stored[term + 1].sum(), stored[term + 2].sum()};
    };
    // A tetrahedron has the volume A.(c - apex)/3, and its centre at (3 c + apex)/4.
    const double volume = (stored[1].sum() - dot(vector(2), to_apex)) / 3;
    const Vec3 moment = vector(5) - vector(8) * to_apex.x - vector(11) * to_apex.y -
                        vector(14) * to_apex.z - to_apex * (3 * volume);
    const Vec3 cut_moment = attitude.forward * cut.moment.x.sum() +
                            attitude.port * cut.moment.y.sum() + attitude.up * cut.moment.z.sum();
    return {stored[0].sum() + cut.area.sum(),
            volume + cut.volume.sum() / 6,
            moment / 4 + cut_moment / 24,
            {cut.plane[0].sum() / 2, cut.plane[1].sum() / 6, cut.plane[2].sum() / 6,
             cut.plane[3].sum() / 12, cut.plane[4].sum() / 12, cut.plane[5].sum() / 24}};
}

}  // namespace

FacetTree::FacetTree(const Mesh& mesh) : levels_(1) {
    const Box whole = bounds(mesh);
    middle_ = whole.centre();
    rounding_ = 1e-12 * (length(whole.size()) + length(middle_));
    order_ = neighbourly_order(mesh, middle_);
    leaves_.reserve(mesh.size() / lane_count + 1);
    levels_.front().reserve(leaves_.capacity() / lane_count + 1);
    StoredSums sums;
    for (std::size_t first = 0; first < mesh.size(); first += lane_count) {
        Leaf& leaf = leaves_.emplace_back();
        Box box;
        for (std::size_t lane = 0; lane < lane_count; ++lane) {
            const bool spare = first + lane >= mesh.size();
            for (std::size_t corner = 0; corner < 3; ++corner) {
                const Vec3& point =
                    spare ? mesh[order_[first]][0] : mesh[order_[first + lane]][corner];
                leaf.corners[corner].add(lane, point);
                box.include(point);
            }
        }
        sum_facets(leaf, middle_, sums);
        add_child(levels_.front(), box, sums);
    }
    while (levels_.front().size() > 1) {
        std::vector<Branch> parents;
        for (const Branch& branch : levels_.front()) {
            Box box;
            for (std::size_t lane = 0; lane < branch.count; ++lane) {
                box.include(branch.centres.at(lane) - branch.half_sizes.at(lane));
                box.include(branch.centres.at(lane) + branch.half_sizes.at(lane));
            }
            add_child(parents, box, branch.sums);
        }
        levels_.insert(levels_.begin(), std::move(parents));
    }
}

// `wanted_children` gives a bit for each child of a branch that is to be visited.
template <class VisitBranch, class VisitLeaf>
void FacetTree::walk(VisitBranch wanted_children, VisitLeaf visit) const {
    // At most seven branches are pending at each level, and there are at most ten levels.
    std::array<std::array<std::size_t, 2>, 80> pending;
    pending[0] = {0, 0};
    // Each leaf is visited only when the next has been found, which gives its prefetch time to
    // finish.
    std::optional<std::size_t> coming;
    for (std::size_t count = leaves_.empty() ? 0 : 1; count > 0;) {
        const auto [level, index] = pending[--count];
        const Branch& branch = levels_[level][index];
        for (unsigned bits = wanted_children(branch) & ((1U << branch.count) - 1); bits != 0;
             bits &= bits - 1) {
            const std::size_t child = lane_count * index + std::countr_zero(bits);
            if (level + 1 == levels_.size()) {
                prefetch(leaves_[child]);
                if (const std::optional<std::size_t> leaf = std::exchange(coming, child)) {
                    visit(*leaf);
                }
            } else {
                pending[count++] = {level + 1, child};
            }
        }
    }
    if (coming) {
        visit(*coming);
    }
}

DEMIHULL_VECTORISED WetSums FacetTree::sums_below(const Attitude attitude, const Vec3 apex) const {
    const Plane water{attitude.up, dot(attitude.up, apex)};
    StoredSums stored{};
    CutSums near_water;
    walk(
        [&](const Branch& branch) {
            const Extents extents(branch, water, rounding_);
            for (std::size_t term = 0; term < stored.size(); ++term) {
                for (std::size_t lane = 0; lane < lane_count; ++lane) {
                    const double sum = branch.sums[term][lane];
                    stored[term][lane] += extents.high[lane] < 0 ? sum : 0;
                }
            }
            return extents.crossed();
        },
        [&](std::size_t leaf) { near_water.add(leaves_[leaf], attitude, apex); });
    return totals(near_water, stored, attitude, apex - middle_);
}

DEMIHULL_VECTORISED std::vector<std::uint32_t> FacetTree::near(const Plane& plane) const {
    std::vector<std::uint32_t> found;
    walk([&](const Branch& branch) { return Extents(branch, plane, rounding_).crossed(); },
         [&](std::size_t leaf) {
             for (unsigned bits = Extents(leaves_[leaf], plane, rounding_).crossed(); bits != 0;
                  bits &= bits - 1) {
                 if (const std::size_t place = lane_count * leaf + std::countr_zero(bits);
                     place < order_.size()) {
                     found.push_back(order_[place]);
                 }
             }
         });
    return found;
}

// The leaf reached by always taking the lowest box bounds the search.
double FacetTree::lowest_along(const Vec3& direction) const {
    Plane lowest{direction, Box::far};
    const auto visit = [&](std::size_t leaf) {
        for (const VectorLanes& corners : leaves_[leaf].corners) {
            for (std::size_t lane = 0; lane < lane_count; ++lane) {
                lowest.offset = std::min(lowest.offset, dot(direction, corners.at(lane)));
            }
        }
    };
    walk(
        [&](const Branch& branch) {
            const Extents extents(branch, {direction, 0}, 0);
            const auto lows = std::span(extents.low).first(branch.count);
            return 1U << (std::ranges::min_element(lows) - lows.begin());
        },
        visit);
    walk(
        [&](const Branch& branch) {
            const Extents extents(branch, lowest, 0);
            unsigned bits = 0;
            for (std::size_t lane = 0; lane < lane_count; ++lane) {
                bits |= (extents.low[lane] < 0 ? 1U : 0U) << lane;
            }
            return bits;
        },
        visit);
    return lowest.offset;
}

}  // namespace demihull
