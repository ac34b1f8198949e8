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

// The main hull is the lowest of the long, roomy bodies. A deckhouse may well be larger.
Bulk main_hull(std::vector<Candidate> bodies) {
    const auto keep_within = [&bodies](double share, auto measure) {
        const double most = measure(std::ranges::max(bodies, {}, measure));
        std::erase_if(bodies, [&](const Candidate& body) { return measure(body) < share * most; });
    };
    const auto volume = [](const Candidate& body) { return body.bulk.volume; };
    keep_within(0.05, volume);
    keep_within(0.7, [](const Candidate& body) { return body.bulk.box.size().x; });
    keep_within(0.25, volume);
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
        body.attached = body.is_hull || body.stated;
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
        if (body.stated || body.is_hull) {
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
