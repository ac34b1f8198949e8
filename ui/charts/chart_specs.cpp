#include "ui/charts/chart_specs.hpp"

#include "design/units.hpp"
#include "ui/document/outcome.hpp"
#include "ui/models/grid.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

double shown(double number, Quantity quantity) {
    return number / display_unit(quantity).size;
}

std::vector<double> shown(const Column& column) {
    std::vector<double> numbers = column.numbers;
    for (double& number : numbers) {
        number = shown(number, column.quantity);
    }
    return numbers;
}

Axis axis(const QString& label, Quantity quantity) {
    return {label, qt(display_unit(quantity).symbol)};
}

QString figure(const Results& results, std::string_view key) {
    return qt(format_quantity(results.number(key), results.find(key)->quantity));
}

// Columns of a table against its first column.
ChartSpec curves(const QString& title, const QString& y_label, const Table& table,
                 const std::vector<std::string_view>& keys, const Results& source) {
    const Column& first = table.columns.front();
    ChartSpec spec{.title = title,
                   .x_axis = axis(qt(first.label), first.quantity),
                   .y_axis = axis(y_label, table.column(keys.front()).quantity),
                   .x = shown(first),
                   .caution = caution_of(source)};
    for (const std::string_view key : keys) {
        spec.series.push_back({qt(table.column(key).label), shown(table.column(key))});
    }
    return spec;
}

ChartSpec reed_diagram(const Report& report, const QString& title, const QString& y_label,
                       std::string_view column, const std::string& peak_key) {
    ChartSpec spec = curves(title, y_label, report.smooth_gz, {column}, report.stability);
    spec.series.front().name = "Exact, free to trim";
    for (const auto& [key_end, sign] : {std::pair{"", 1}, {"_port", -1}}) {
        const std::string heel_key = std::string("heel_at_gz_max") + key_end;
        const double peak = report.stability.number(peak_key + key_end);
        if (!std::isnan(peak)) {
            spec.marks.push_back({figure(report.stability, peak_key + key_end) + " at " +
                                      figure(report.stability, heel_key),
                                  sign * report.stability.number(heel_key),
                                  sign * shown(peak, report.smooth_gz.column(column).quantity)});
        }
    }
    if (const double vanishing = report.stability.number("vanishing_angle"); vanishing < 180) {
        spec.marks.push_back({figure(report.stability, "vanishing_angle"), vanishing, 0});
    }
    return spec;
}

// Each series is a name and the keys of its bars.
ChartSpec bars(ChartSpec spec, const Results& results,
               const std::vector<std::pair<QString, std::vector<std::string_view>>>& series) {
    if (std::isnan(results.number("ratio_flat"))) {
        const auto reason =
            std::ranges::find(results.warnings, WarningCode::NotApplicable, &Warning::code);
        return {.title = spec.title,
                .why_empty = reason == results.warnings.end() ? QString() : qt(reason->message)};
    }
    spec.title += " in " + figure(results, "wind_speed");
    spec.caution = caution_of(results);
    for (const auto& [name, keys] : series) {
        Series& added = spec.series.emplace_back(Series{name, {}});
        for (const std::string_view key : keys) {
            added.y.push_back(shown(results.number(key), results.find(key)->quantity));
        }
    }
    return spec;
}

ChartSpec motion_chart(const Outcome& outcome, const QString& title, const QString& y_label,
                       const std::vector<std::string_view>& keys) {
    if (!outcome.motions) {
        return {.title = title, .why_empty = "Computing…"};
    }
    const Results& motions = *outcome.motions;
    return curves(title + " at " + figure(motions, "speed"), y_label, motions.table("rao"), keys,
                  motions);
}

ChartSpec draft_chart(const Outcome& outcome, const QString& title, const QString& y_label,
                      const std::vector<std::string_view>& keys) {
    const Results& results = outcome.report->hydrostatics;
    ChartSpec spec = curves(title, y_label, results.table("hydrostatics"), keys, results);
    for (const std::string_view key : keys) {
        spec.marks.push_back({{},
                              shown(outcome.report->vessel.design.hull.draft(), Quantity::Length),
                              shown(results.number(key), results.find(key)->quantity)});
    }
    return spec;
}

}  // namespace

ChartSpec righting_moment_chart(const Outcome& outcome) {
    ChartSpec spec =
        reed_diagram(*outcome.report, "Righting moment", "Moment", "moment", "righting_moment_max");
    if (const double wind = outcome.report->capsize.number("heeling_couple"); wind > 0) {
        spec.level = {"Wind on bare poles, upright", shown(wind, Quantity::Moment)};
    }
    return spec;
}

ChartSpec righting_lever_chart(const Outcome& outcome) {
    return reed_diagram(*outcome.report, "Reed diagram", "Righting lever, GZ", "gz", "gz_max");
}

ChartSpec trim_chart(const Outcome& outcome) {
    return curves("Trim while heeling", "Trim by the bow", outcome.report->smooth_gz, {"trim"},
                  outcome.report->stability);
}

ChartSpec capsize_ratio_chart(const Outcome& outcome) {
    const Results& capsize = outcome.report->capsize;
    return bars({.title = "Capsize ratios under bare poles",
                 .x_axis = {"Sea"},
                 .y_axis = {"Righting/heeling couple"},
                 .categories = {"Flat water", "Wave of " + figure(capsize, "wave_slope")},
                 .level = Level{"Capsizes below 1", 1}},
                capsize,
                {{"Sans", {"ratio_flat", "ratio_wave"}},
                 {"Exact moment", {"ratio_flat_exact", "ratio_wave_exact"}}});
}

ChartSpec couple_chart(const Outcome& outcome) {
    return bars({.title = "Couples on flat water",
                 .x_axis = {"Source"},
                 .y_axis = axis("Couple", Quantity::Moment),
                 .categories = {"Wind on mast", "Wind on hull", "Wind in all", "Righting, Sans",
                                "Righting, exact"}},
                outcome.report->capsize,
                {{"Couple",
                  {"mast_couple", "hull_couple", "heeling_couple", "righting_couple",
                   "righting_couple_exact"}}});
}

ChartSpec rao_chart(const Outcome& outcome) {
    ChartSpec spec = motion_chart(outcome, "Head-sea RAOs", "Response", {"heave", "pitch"});
    if (!spec.series.empty()) {
        spec.series[0].name = "Heave/wave amplitude";
        spec.series[1].name = "Pitch/wave slope";
    }
    return spec;
}

ChartSpec phase_chart(const Outcome& outcome) {
    ChartSpec spec =
        motion_chart(outcome, "Phases", "Lead on the wave at G", {"heave_phase", "pitch_phase"});
    // Unwrapped from the long-wave end, so that no curve leaps across the chart.
    for (Series& series : spec.series) {
        for (std::size_t i = series.y.size() - 1; i > 0; --i) {
            series.y[i - 1] = series.y[i] + std::remainder(series.y[i - 1] - series.y[i], 360);
        }
    }
    return spec;
}

ChartSpec displacement_chart(const Outcome& outcome) {
    return draft_chart(outcome, "Displacement", "Displacement", {"displacement"});
}

ChartSpec area_chart(const Outcome& outcome) {
    return draft_chart(outcome, "Areas", "Area", {"waterplane_area", "wetted_area"});
}

ChartSpec centre_chart(const Outcome& outcome) {
    ChartSpec spec = draft_chart(outcome, "Centres", "Position along x", {"lcb", "lcf"});
    spec.from_zero = false;
    return spec;
}

}  // namespace demihull::ui
