#include "geometry/parts/roles.hpp"

#include "geometry/measure.hpp"

namespace demihull {
namespace {

struct Candidate {
    Part* part;
    Bulk bulk;
    bool stated = false;
    bool is_hull = false;   // It is the main hull, or a hull beside that.
    bool attached = false;  // It is a hull, or is joined to one through other parts.
};

// Returns the part's largest body, and the port one of a pair.
Bulk chief_body(const Part& part) {
    std::vector<Bulk> all(part.bodies.size());
    std::ranges::transform(part.bodies, all.begin(), Bulk::of);
    return std::ranges::max(all, {}, [](const Bulk& bulk) {
        return bulk.volume * (bulk.box.centre().y > 0 ? 1.001 : 1);
    });
}

// The main hull is the largest of the long, slender bodies, unless that is a deck or a deckhouse
// which stands on another of them.
Bulk main_hull(std::vector<Candidate> bodies) {
    const auto keep_within = [&bodies](double share, auto measure) {
        const double most = measure(std::ranges::max(bodies, {}, measure));
        std::erase_if(bodies, [&](const Candidate& body) { return measure(body) < share * most; });
    };
    const auto volume = [](const Candidate& body) { return body.bulk.volume; };
    keep_within(0.03, volume);
    keep_within(0.7, [](const Candidate& body) { return body.bulk.box.size().x; });
    const auto is_squat = [](const Candidate& body) {
        const Vec3 size = body.bulk.box.size();
        return size.x < 1.3 * std::max(size.y, size.z);
    };
    if (!std::ranges::all_of(bodies, is_squat)) {
        std::erase_if(bodies, is_squat);
    }
    keep_within(0.25, volume);
    Box largest = std::ranges::max(bodies, {}, volume).bulk.box;
    largest.low.z -= 0.005 * largest.size().x;
    std::erase_if(bodies, [&](const Candidate& body) { return !largest.meets(body.bulk.box); });
    return std::ranges::min(bodies, {}, [](const Candidate& body) { return body.bulk.box.low.z; })
        .bulk;
}

bool is_a_hull_beside(const Bulk& body, const Bulk& main) {
    const Box& own = body.box;
    const Vec3 size = own.size();
    const bool clear = own.low.y > main.box.high.y || own.high.y < main.box.low.y;
    return clear && own.low.x < main.box.high.x && own.high.x > main.box.low.x &&
           own.low.z < main.box.high.z && size.x > 0.25 * main.box.size().x &&
           size.x > 2 * size.y && body.thickness() > 0.12 * main.thickness();
}

// A hull that nothing joins to the main one must be its twin, or one of a pair of floats.
bool has_a_twin(const Candidate& body, const std::vector<Candidate>& bodies, const Bulk& main) {
    const auto is_like = [&](const Bulk& other) {
        return std::abs(other.volume - body.bulk.volume) < 0.1 * body.bulk.volume &&
               length(other.box.size() - body.bulk.box.size()) < 0.05 * body.bulk.box.size().x;
    };
    return body.part->bodies.size() > 1 || is_like(main) ||
           std::ranges::any_of(bodies, [&](const Candidate& other) {
               return &other != &body && is_like(other.bulk);
           });
}

// A rudder hangs clear of its transom, so a small part may stand further off than a large one.
bool touches(const Candidate& body, const Candidate& other, const Bulk& main) {
    const double gap = (is_like_an_appendage(body.bulk, main) ? 0.03 : 0.005) * main.box.size().x;
    const Vec3 margin{gap, gap, gap};
    return other.bulk.box.meets({body.bulk.box.low - margin, body.bulk.box.high + margin});
}

void find_attached(std::vector<Candidate>& bodies, const Bulk& main) {
    std::vector<const Candidate*> waiting;
    for (Candidate& body : bodies) {
        body.is_hull = body.bulk.box.low == main.box.low || is_a_hull_beside(body.bulk, main);
        body.attached = body.stated || body.bulk.box.low == main.box.low ||
                        (body.is_hull && has_a_twin(body, bodies, main));
        if (body.attached) {
            waiting.push_back(&body);
        }
    }
    while (!waiting.empty()) {
        const Candidate& reached = *waiting.back();
        waiting.pop_back();
        for (Candidate& body : bodies) {
            if (!body.attached && touches(body, reached, main)) {
                body.attached = true;
                waiting.push_back(&body);
            }
        }
    }
}

// A beam or a wet deck is as thin as a foil, but crosses between the hulls well above their keels.
bool is_cross_structure(const Bulk& body, const std::vector<Candidate>& bodies, const Bulk& main) {
    const Box& own = body.box;
    const bool within_a_hull = std::ranges::any_of(bodies, [&](const Candidate& hull) {
        const Box& box = hull.bulk.box;
        return hull.is_hull && own.centre().y >= box.low.y && own.centre().y <= box.high.y &&
               own.size().y < 1.2 * box.size().y;
    });
    return !within_a_hull && own.size().y > own.size().z &&
           own.low.z > main.box.low.z + 0.35 * main.box.size().z;
}

}  // namespace

Bulk Bulk::of(const Mesh& body) {
    return {bounds(body), enclosed_volume(body), surface_area(body)};
}

bool is_like_an_appendage(const Bulk& body, const Bulk& hull) {
    const bool thin = body.thickness() < 0.25 * hull.thickness();
    const bool low = body.box.centre().z < hull.box.low.z + 0.2 * hull.box.size().z;
    return body.volume < 0.15 * hull.volume && (thin || low);
}

void guess_roles(std::vector<Part>& parts, const StatedRoles& stated, bool may_omit) {
    std::vector<Candidate> bodies;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (Part& part = parts[index]; part.role == PartRole::Hull && !part.bodies.empty()) {
            bodies.push_back({&part, chief_body(part), stated.contains(index)});
        }
    }
    if (bodies.size() < 2) {
        return;
    }
    const Bulk main = main_hull(bodies);
    find_attached(bodies, main);
    for (const Candidate& body : bodies) {
        if (body.stated || (body.is_hull && (body.attached || !may_omit))) {
            continue;
        }
        if (!body.attached && may_omit) {
            body.part->role = PartRole::Omitted;
        } else if (is_like_an_appendage(body.bulk, main) &&
                   !is_cross_structure(body.bulk, bodies, main)) {
            body.part->role = PartRole::Appendage;
        }
    }
}

}  // namespace demihull
