#pragma once

#include "formats/hull_file.hpp"
#include "geometry/hull_generator.hpp"
#include "study/memo.hpp"
#include "study/vessel.hpp"

namespace demihull {

/// Builds or reads the hull, and resolves the automatic values of [hull].
class HullResolver {
public:
    /// Sets vessel.hull and vessel.waterline_aft.
    void resolve(Vessel& vessel);

private:
    struct FileVersion {
        std::string path;
        FileUnit unit = FileUnit::Metre;
        std::filesystem::file_time_type written;

        bool operator==(const FileVersion&) const = default;
    };

    /// What sets the design draft of a hull file.
    struct DraftSource {
        std::shared_ptr<const Mesh> hull;
        std::optional<double> draft;
        std::optional<double> volume;  // of one hull

        bool operator==(const DraftSource&) const = default;
    };

    struct Measurements {
        double draft = 0;
        Box whole;
        Box waterline;
        Immersion immersion;
        double largest_section = 0;
        double deck_amidships = 0;
    };

    void generate(Vessel& vessel);
    void read(Vessel& vessel);
    static Measurements measure(const DraftSource& source);

    Memo<HullForm, GeneratedHull> generated_;
    Memo<FileVersion, ImportedHull> imported_;
    Memo<DraftSource, Measurements> measured_;
};

/// Throws InputError unless the mass floats. Both are in kg.
void check_afloat(double mass, double submerged_displacement);

}  // namespace demihull
