#pragma once

#include "geometry/bridge_deck.hpp"
#include "study/hull_resolver.hpp"

namespace demihull {

/// Turns designs into vessels, keeping the geometry from one to the next while it is unchanged.
class Resolver {
public:
    /// Throws InputError, naming the parameter, for a design that cannot be built or cannot float.
    Vessel resolve(const Design& design, std::size_t load_case);

private:
    struct Arrangement {
        std::shared_ptr<const Mesh> hull;
        double spacing = 0;  // 0 for a monohull
        std::optional<BridgeDeck> bridge_deck;

        bool operator==(const Arrangement&) const = default;
    };

    void arrange_hulls(Vessel& vessel);

    HullResolver hulls_;
    Memo<Arrangement, Solid> solid_;
};

}  // namespace demihull
