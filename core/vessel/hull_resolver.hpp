#pragma once

#include "formats/hulls/hull_file.hpp"
#include "geometry/hull_generator.hpp"
#include "hydrostatics/equilibrium.hpp"
#include "numerics/memo.hpp"

namespace demihull {

/// The identity of a file on disk: its path, how it is to be read, and when it was last written.
struct FileVersion {
    std::string path;
    ImportOptions options;
    std::filesystem::file_time_type written;

    static FileVersion of(const std::string& path, const ImportOptions& options = {});

    bool operator==(const FileVersion&) const = default;
};

struct ResolvedHull {
    std::shared_ptr<const Solid> body;      ///< The hull without its appendages.
    std::shared_ptr<const Solid> appended;  ///< The hull with them, which is `body` if it has none.
    std::shared_ptr<const ImportedHull> file{};  ///< It is null for a hull made from parameters.
    /// The z of the top of a surface that ends at its waterline, which is its automatic draft.
    std::optional<double> own_waterline{};
    double waterline_aft = 0;
    std::vector<Warning> warnings{};
};

/// Builds or reads one hull or float, and resolves its automatic values. Errors and warnings name
/// the keys of [hull].
class HullResolver {
public:
    /// The automatic freeboard is `freeboard_share` times the waterline length.
    explicit HullResolver(double freeboard_share) : freeboard_share_(freeboard_share) {}

    /// Builds or reads the hull. A hull from a file must then be passed to measure().
    ResolvedHull build(HullInputs& hull, bool one_of_a_pair);
    /// Sets the automatic dimensions of a hull from a file, by measuring it at `draft`.
    void measure(ResolvedHull& resolved, HullInputs& hull, double draft);

private:
    struct Generated {
        FormCurves curves;
        double lcb_ratio = 0;
        Solid body;
    };

    struct Imported {
        std::shared_ptr<const Solid> body;
        std::shared_ptr<const Solid> appended;
        ImportedHull read;  // Its closed surfaces have moved into the solids.
    };

    struct Measurements {
        Box waterline;
        Immersion immersion;
        double largest_section = 0;
        double deck_amidships = 0;
    };

    ResolvedHull read_file(HullInputs& hull, bool one_of_a_pair);
    static Measurements take_measurements(const Solid& body, double draft);

    double freeboard_share_;
    Memo<HullForm, Generated> generated_;
    Memo<FileVersion, Imported> imported_;
    Memo<std::shared_ptr<const Solid>, ResolvedHull> raised_;
    Memo<std::pair<std::shared_ptr<const Solid>, double>, Measurements> measured_;
};

}  // namespace demihull
