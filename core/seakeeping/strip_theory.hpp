#pragma once

#include <deque>

#include "seakeeping/section_table.hpp"
#include "seakeeping/wetted_hulls.hpp"

namespace demihull {

/// The strip theory of Salvesen, Tuck and Faltinsen (1970), with its transom terms, in deep water.
/// For slender hulls up to a Froude number of about 0.4.
///
/// A catamaran's sections are solved as twins aft of the point at which waves from the other bow,
/// crossing at their group velocity, can arrive, and as lone hulls forward of it. At rest that is
/// the whole length; at high speed it is none. A trimaran's hulls are solved alone.
class StripTheory {
public:
    struct Strip {
        Section section;  ///< of no length at a transom
        double aft;       ///< m forward of G, of the aft end of the length that it stands for
        SectionTable single;
        SectionTable twin;

        Strip(const Section& cut, double aft_end, std::span<const double> frequencies)
            : section(cut),
              aft(aft_end),
              single(cut, false, frequencies),
              twin(cut, true, frequencies) {}
    };

    explicit StripTheory(const WettedHulls& wetted);

    /// Of every hull, without the dry ones.
    const std::deque<Strip>& strips() const { return strips_; }
    bool has_twins() const { return twins_; }
    /// Of the first hull.
    const WettedHulls::Span& span() const { return span_; }

    /// The restoring and Froude-Krylov forces, which every method shares.
    Forces restoring_and_froude_krylov(const Encounter& wave) const;
    /// The forces of radiation and diffraction.
    Forces radiation_and_diffraction(const Encounter& wave) const;
    /// The share of the length over which each hull feels the other's waves.
    double interacting_share(const Encounter& wave) const {
        return twin_share(wave, span_.stern, span_.length());
    }

private:
    double twin_share(const Encounter& wave, double aft, double length) const;

    double gravity_height_;
    bool twins_;
    WettedHulls::Span span_;
    double gap_;  // of water between twins, where it is narrowest
    std::deque<Strip> strips_;
    std::deque<Strip> transoms_;
};

}  // namespace demihull
