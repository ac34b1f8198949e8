#pragma once

#include <functional>
#include <set>
#include <stop_token>

#include "design/parameter.hpp"
#include "explore/figures.hpp"

namespace demihull {

/// Numbers for keys of --set, in the file's unit.
using Settings = std::vector<std::pair<std::string, double>>;

/// One design that was tried.
struct Trial {
    std::vector<std::variant<double, std::string>> shown;  ///< one for each of Probe::figures()
    std::string gap{};  ///< why the design is impossible, if it is
    std::vector<Warning> warnings{};
    /// These are found only by a probe that judges.
    bool fails_criteria = false;
    std::string needs_input{};  ///< the keys that the criteria need, if they need any
    bool against_advice = false;

    /// NaN for a gap, or for text.
    double number(std::size_t figure = 0) const;
};

/// Lets a long job be watched and stopped from another thread.
struct Watch {
    std::stop_token stop{};
    /// Called on any thread, with each trial of a batch and its place in it.
    std::function<void(std::size_t index, std::size_t count, const Trial&)> tried{};
};

/// Finds chosen results of variants of one design, by only the analyses that give them.
class Probe {
public:
    /// `keys` are of results or of parameters. Throws InputError for one that is neither.
    Probe(Design design, std::size_t load_case, const std::vector<std::string>& keys,
          bool judges = false);

    const Design& design() const { return design_; }
    std::size_t load_case() const { return load_case_; }
    /// The key, the label and the quantity of each.
    const std::vector<Value>& figures() const { return figures_; }
    const std::set<Analysis>& analyses() const { return analyses_; }
    /// With every automatic value filled in, unless it is impossible as it stands.
    const Design& resolved() const { return resolved_; }
    /// Throws InputError unless the key is a number that can be set in this design.
    double present_value(const std::string& parameter) const;

    Trial run(const Settings& settings) const;
    /// On every core. Those that a stop forestalls are gaps.
    std::vector<Trial> run_all(const std::vector<Settings>& batch, const Watch& watch = {}) const;

private:
    struct Studies;

    void find_figures(const std::vector<std::string>& keys);

    Design design_;
    Design resolved_;
    std::size_t load_case_;
    bool judges_;
    std::vector<Value> figures_;
    std::vector<std::optional<Analysis>> origins_;  // of each figure; nothing for a parameter
    std::set<Analysis> analyses_;
    std::shared_ptr<Studies> studies_;
};

/// The gaps and the warnings of a batch. Those that differ only in their numbers are given once,
/// with a count and the first place.
std::vector<Warning> batch_warnings(const std::vector<Settings>& batch,
                                    const std::vector<Trial>& trials);

}  // namespace demihull
