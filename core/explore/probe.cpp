#include "explore/probe.hpp"

#include <fmt/format.h>
#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <map>

#include "analyses/criteria/results.hpp"
#include "analyses/study.hpp"
#include "demihull/error.hpp"
#include "design/keys.hpp"
#include "design/units.hpp"
#include "dimensioning/advice.hpp"
#include "text/phrase.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

bool names_a_parameter(const std::string& key) {
    return key.find('.') != std::string::npos;
}

std::variant<double, std::string> content_of(const Vessel& vessel, const std::string& key) {
    const Setting setting = value_of_key(vessel.design, vessel.load_case_index, key);
    if (const double* number = std::get_if<double>(&setting)) {
        return *number;
    }
    return format_setting(parameter_of_key(key), setting);
}

std::string settings_text(const Settings& settings) {
    std::vector<std::string> parts;
    for (const auto& [key, number] : settings) {
        parts.push_back(
            fmt::format("{} = {}", key, format_brief(number, parameter_of_key(key).quantity)));
    }
    return fmt::format("{}", fmt::join(parts, ", "));
}

void record_verdict(Trial& trial, const Results& criteria) {
    const Value* verdict = criteria.find("verdict");
    trial.fails_criteria = verdict == nullptr || is_unmet(std::get<std::string>(verdict->content));
    if (const Value* keys = criteria.find("needs_input")) {
        trial.needs_input = std::get<std::string>(keys->content);
    }
}

}  // namespace

// A study remembers one design, so each thread has its own.
struct Probe::Studies : tbb::enumerable_thread_specific<Study> {};

double Trial::number(std::size_t figure) const {
    const double* found = std::get_if<double>(&shown.at(figure));
    return found == nullptr ? no_value : *found;
}

Probe::Probe(Design design, std::size_t load_case, const std::vector<std::string>& keys,
             bool judges)
    : design_(std::move(design)),
      resolved_(design_),
      load_case_(load_case),
      judges_(judges),
      figures_(keys.size()),
      origins_(keys.size()),
      studies_(std::make_shared<Studies>()) {
    if (keys.empty()) {
        throw InputError("name at least one result to show");
    }
    find_figures(keys);
    if (judges) {
        analyses_.insert(Analysis::Criteria);
    }
}

// A result that this design lacks may appear in its variants, so the usual boats are asked too.
void Probe::find_figures(const std::vector<std::string>& keys) {
    std::set<std::size_t> wanted;
    for (std::size_t index = 0; index < keys.size(); ++index) {
        if (names_a_parameter(keys[index])) {
            const Parameter& row = parameter_of_key(keys[index]);
            figures_[index] = {keys[index], std::string(row.label), {}, row.quantity, no_value};
        } else {
            wanted.insert(index);
        }
    }
    Study& study = studies_->local();
    std::vector<Vessel> vessels;
    try {
        resolved_ = vessels.emplace_back(study.vessel(design_, load_case_)).design;
    } catch (const InputError&) {
        resolved_ = design_;  // the variants may be possible, and each says why if it is not
    }
    Design trimaran;
    trimaran.layout.type.pin(VesselType::Trimaran);
    Design listing;
    set_key(listing, 0, "load_case.tcg", 0.1);
    Design powered;
    powered.rig.type.pin(RigType::None);
    std::vector<std::string> known;
    const auto look_in = [&](const Vessel& vessel) {
        for (int number = 0; number < analysis_count && !wanted.empty(); ++number) {
            const auto analysis = static_cast<Analysis>(number);
            const Results results = run_analysis(study, vessel, analysis);
            for (const Value& value : results.values) {
                known.push_back(value.key);
                std::erase_if(wanted, [&](std::size_t index) {
                    if (keys[index] == value.key) {
                        figures_[index] = distinctly_labelled(results, value);
                        origins_[index] = analysis;
                        analyses_.insert(analysis);
                    }
                    return keys[index] == value.key;
                });
            }
        }
    };
    std::ranges::for_each(vessels, look_in);
    for (const Design& usual : {Design{}, trimaran, listing, powered}) {
        if (!wanted.empty()) {
            look_in(Study().vessel(usual));
        }
    }
    if (!wanted.empty()) {
        const std::string& key = keys[*wanted.begin()];
        throw InputError(phrase(R"(no result is called "{}"; did you mean {}?)", key,
                                std::ranges::min(known, {}, [&](const std::string& each) {
                                    return edit_distance(key, each);
                                })));
    }
}

double Probe::present_value(const std::string& parameter) const {
    const Setting setting = value_of_key(resolved_, load_case_, parameter);
    if (!std::holds_alternative<double>(setting)) {
        throw InputError(parameter, "only a number can be varied");
    }
    return std::get<double>(setting);
}

Trial Probe::run(const Settings& settings) const {
    Trial trial{{figures_.size(), no_value}};
    try {
        Design design = design_;
        for (const auto& [key, number] : settings) {
            set_key(design, load_case_, key, number);
        }
        Study& study = studies_->local();
        const Vessel vessel = study.vessel(design, load_case_);
        std::map<Analysis, Results> found;
        for (const Analysis analysis : analyses_) {
            found[analysis] = run_analysis(study, vessel, analysis);
        }
        ResultsBuilder out(vessel.warnings);
        for (std::size_t index = 0; index < figures_.size(); ++index) {
            if (const std::optional<Analysis> origin = origins_[index]) {
                const Value* value = find_figure(found[*origin], figures_[index].key);
                trial.shown[index] = value == nullptr ? trial.shown[index] : value->content;
                out.warn(found[*origin].warnings);
            } else {
                trial.shown[index] = content_of(vessel, figures_[index].key);
            }
        }
        trial.warnings = out.take().warnings;
        if (judges_) {
            record_verdict(trial, found[Analysis::Criteria]);
            trial.against_advice =
                vessel.solid &&
                !advice(vessel.design, dimension(vessel.design, vessel.design_displacement))
                     .empty();
        }
    } catch (const InputError& error) {
        return {{figures_.size(), no_value}, error.what()};
    }
    return trial;
}

std::vector<Trial> Probe::run_all(const std::vector<Settings>& batch, const Watch& watch) const {
    std::vector<Trial> trials(batch.size(), {{figures_.size(), no_value}, "it was not tried"});
    tbb::parallel_for(std::size_t{0}, batch.size(), [&](std::size_t index) {
        if (watch.stop.stop_requested()) {
            return;
        }
        // A thread that waits within one trial must not start another.
        tbb::this_task_arena::isolate([&] { trials[index] = run(batch[index]); });
        if (watch.tried) {
            watch.tried(index, batch.size(), trials[index]);
        }
    });
    return trials;
}

std::vector<Warning> batch_warnings(const std::vector<Settings>& batch,
                                    const std::vector<Trial>& trials) {
    struct Kind {
        Warning first;
        std::size_t place = 0;
        std::size_t count = 0;
        bool varies = false;
    };
    std::vector<Kind> kinds;
    std::map<std::string, std::size_t> by_words;
    for (std::size_t index = 0; index < trials.size(); ++index) {
        const Trial& trial = trials[index];
        const std::vector<Warning> gap{
            {WarningCode::NotApplicable, phrase("The design is impossible: {}.", trial.gap)}};
        for (const Warning& warning : trial.gap.empty() ? trial.warnings : gap) {
            std::string words = warning.message;
            std::erase_if(words, [](char letter) { return letter >= '+' && letter <= '9'; });
            const auto [entry, fresh] = by_words.emplace(words, kinds.size());
            Kind& kind = fresh ? kinds.emplace_back(Kind{warning, index}) : kinds[entry->second];
            ++kind.count;
            kind.varies = kind.varies || warning != kind.first;
        }
    }
    std::vector<Warning> warnings;
    for (Kind& kind : kinds) {
        if (kind.count == 1 && trials.size() > 1) {
            kind.first.message.insert(0, phrase("At {}: ", settings_text(batch[kind.place])));
        } else if (kind.varies || kind.count < trials.size()) {
            kind.first.message.insert(0, phrase("At {} of {} points, such as {}: ", kind.count,
                                                trials.size(), settings_text(batch[kind.place])));
        }
        warnings.push_back(std::move(kind.first));
    }
    return warnings;
}

}  // namespace demihull
