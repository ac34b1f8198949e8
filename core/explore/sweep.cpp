#include "explore/sweep.hpp"

#include <algorithm>
#include <utility>

#include "design/keys.hpp"
#include "results/builder.hpp"
#include "text/input_limits.hpp"
#include "text/phrase.hpp"

namespace demihull {
namespace {

Column shown_column(const Value& figure, std::size_t index, const std::vector<Trial>& trials) {
    const auto text_of = [index](const Trial& trial) {
        return std::get_if<std::string>(&trial.shown[index]);
    };
    if (std::ranges::any_of(trials, text_of)) {
        return text_column(trials, figure.key, figure.label, [&](const Trial& trial) {
            return text_of(trial) ? *text_of(trial) : "";
        });
    }
    return column_of(trials, figure.key, figure.label, figure.quantity,
                     [index](const Trial& trial) { return trial.number(index); });
}

// Returns the reason why the design is impossible, or its warnings of OutsideRange and graver.
std::string note_on(const Trial& trial) {
    std::string note = trial.gap;
    for (const Warning& warning : trial.warnings) {
        if (warning.code >= WarningCode::OutsideRange) {
            note += (note.empty() ? "" : " ") + warning.message;
        }
    }
    return note;
}

}  // namespace

std::vector<Settings> combinations(const std::vector<Variation>& varied) {
    if (varied.empty()) {
        throw InputError("name at least one parameter to vary");
    }
    std::vector<Settings> all(1);
    for (const auto& [key, values] : varied) {
        if (values.empty()) {
            throw InputError(key, "the sweep gives this parameter no values");
        }
        for (const auto& [earlier, number] : all.front()) {
            if (earlier == key || earlier == parameter_of_key(key).linked) {
                throw InputError(
                    key,
                    phrase("this parameter cannot be varied together with {}, which it replaces",
                           earlier));
            }
        }
        check_limit(all.size() * values.size(), most_sweep_points, "points in the sweep");
        for (const Settings& start : std::exchange(all, {})) {
            for (const double value : values) {
                all.emplace_back(start).emplace_back(key, value);
            }
        }
    }
    return all;
}

std::vector<Trial> run_sweep(const Probe& probe, const std::vector<Variation>& varied,
                             const Watch& watch) {
    for (const Variation& variation : varied) {
        probe.present_value(variation.parameter);
    }
    return probe.run_all(combinations(varied), watch);
}

Results sweep_results(const Probe& probe, const std::vector<Variation>& varied,
                      const std::vector<Trial>& trials) {
    const std::vector<Settings> batch = combinations(varied);
    Table table{"sweep", "Sweep", {}};
    for (std::size_t index = 0; index < varied.size(); ++index) {
        const Parameter& row = parameter_of_key(varied[index].parameter);
        table.columns.push_back(
            column_of(batch, varied[index].parameter, std::string(row.label), row.quantity,
                      [index](const Settings& settings) { return settings[index].second; }));
    }
    Table notes{"sweep_notes", "Gaps and cautions", table.columns, true};
    notes.columns.push_back(text_column(trials, "note", "Note", note_on));
    for (std::size_t index = 0; index < probe.figures().size(); ++index) {
        if (std::ranges::count(table.columns, probe.figures()[index].key, &Column::key) == 0) {
            table.columns.push_back(shown_column(probe.figures()[index], index, trials));
        }
    }
    ResultsBuilder out(batch_warnings(batch, trials));
    out.add(std::move(table));
    if (std::ranges::any_of(notes.columns.back().texts,
                            [](const std::string& note) { return !note.empty(); })) {
        out.add(std::move(notes));
    }
    return out.take();
}

Range usual_span(const Design& resolved, std::size_t load_case, const std::string& parameter) {
    const Parameter& row = parameter_of_key(parameter);
    const Setting setting = value_of_key(resolved, load_case, parameter);
    const double* held = std::get_if<double>(&setting);
    const double present = held == nullptr ? no_value : *held;
    Range span = row.slider ? row.slider(resolved) : Range{no_value, no_value};
    if (std::isnan(span.high - span.low)) {
        const double middle = std::isfinite(present) ? present : 0;
        const double reach = middle == 0 ? 1 : std::abs(middle) / 2;
        span = {middle - reach, middle + reach};
    }
    return {std::max(std::fmin(span.low, present), row.valid.low),
            std::min(std::fmax(span.high, present), row.valid.high)};
}

}  // namespace demihull
