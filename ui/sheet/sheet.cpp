#include "ui/sheet/sheet.hpp"

#include <qcustomplot.h>

#include "demihull/project.hpp"
#include "design/units.hpp"
#include "formats/files.hpp"
#include "formats/text.hpp"
#include "results/display.hpp"
#include "ui/charts/capsize_charts.hpp"
#include "ui/charts/chart.hpp"
#include "ui/charts/seakeeping_charts.hpp"
#include "ui/charts/stability_charts.hpp"
#include "ui/document/outcome.hpp"
#include "ui/drawings/drawings.hpp"
#include "ui/models/headlines.hpp"
#include "ui/sheet/page_flow.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

using Paint = PageFlow::Paint;

QStringList method_notes() {
    return {
        tr("Dimensions, masses, sails, foils, power and cost: T. Halme, How to dimension a sailing "
           "catamaran. The size factor, the limiting moments and the reefing wind are the "
           "article's "
           "estimates, not a certification."),
        tr("Hydrostatics and the righting curve: exact integration of the closed hull surface in "
           "still "
           "water, free to sink and trim, with G raised for free surfaces. The hulls are taken as "
           "watertight at every heel, and neither "
           "the rig nor a deckhouse adds buoyancy. A hull known only by its curves has Benedek's "
           "curve b."),
        tr("Capsize ratios: J. Sans, Stability of multihulls. A static balance of the righting "
           "couple and "
           "a beam wind on bare poles; beside it, the same balance with the greatest exact "
           "righting "
           "moment."),
        tr("Under sail: Halme's reefing wind, and the advised wind of France's Division 242, "
           "article "
           "242-5.05. All round: the exact curve about each level axis. The trip: Sans's "
           "inequality, "
           "with "
           "a "
           "steady deceleration."),
        tr("Motions: linear, in deep water and long-crested seas. When slow, the strip theory of "
           "Salvesen, Tuck and Faltinsen (1970); at speed, the high-speed theory of Faltinsen and "
           "Zhao "
           "(1991); or, if chosen, the equations of Dyachkov and Makov (2005), from which the fins "
           "come "
           "too. Sickness after O'Hanlon and McCauley; slams and wetness after Ochi.")};
}

void add_title(PageFlow& flow, const Vessel& vessel) {
    const Design& design = vessel.design;
    flow.add_text(qt(design.name()), font(22, QFont::Medium), colour::ink);
    QStringList facts{tr("Load case: ") + qt(vessel.load_case().name()),
                      QDate::currentDate().toString(Qt::ISODate), tr("Demihull ") + qt(version())};
    if (!design.designer().empty()) {
        facts.prepend(qt(design.designer()));
    }
    flow.add_text(facts.join(" · "), font(10), colour::muted);
    flow.add_space(6);
}

void add_headlines(PageFlow& flow, const Outcome& outcome) {
    flow.add(44, [tiles = headlines(outcome)](QPainter& painter, const QRectF& frame) {
        painter.fillRect(frame, colour::backdrop);
        const auto width_of = [](const Headline& tile) {
            return std::max(
                QFontMetricsF(font(10)).horizontalAdvance(tile.label),
                QFontMetricsF(font(14, QFont::Medium))
                    .horizontalAdvance(tile.text + (tile.caution.isEmpty() ? "" : " ⚠")));
        };
        double spare = frame.width() - 24;
        for (const Headline& tile : tiles) {
            spare -= width_of(tile);
        }
        double x = frame.left() + 12;
        for (const Headline& tile : tiles) {
            painter.setFont(font(10));
            painter.setPen(colour::muted);
            painter.drawText(QPointF(x, frame.top() + 16), tile.label);
            painter.setFont(font(14, QFont::Medium));
            painter.setPen(tile.alarming ? colour::danger : colour::ink);
            painter.drawText(QPointF(x, frame.top() + 35),
                             tile.text + (tile.caution.isEmpty() ? "" : " ⚠"));
            x += width_of(tile) + spare / static_cast<double>(tiles.size() - 1);
        }
    });
}

Paint chart(Chart* (*new_chart)(), const ChartSpec& spec) {
    return [=](QCPPainter& painter, const QRectF& frame) {
        const std::unique_ptr<Chart> drawn(new_chart());
        drawn->present(spec, {});
        drawn->paint_figure(painter, frame.toRect());
    };
}

Paint titled(const QString& title, const Paint& drawing) {
    return [=](QCPPainter& painter, const QRectF& frame) {
        painter.setFont(font(12, QFont::Medium));
        painter.setPen(colour::ink);
        painter.drawText(frame, Qt::AlignTop, title);
        drawing(painter, frame.adjusted(0, 20, 0, 0));
    };
}

void add_pair(PageFlow& flow, double height, const Paint& left, const Paint& right) {
    flow.add_space(14);
    flow.add(height, [=](QCPPainter& painter, const QRectF& frame) {
        const double shift = frame.width() / 2 + 10;
        left(painter, frame.adjusted(0, 0, -shift, 0));
        right(painter, frame.adjusted(shift, 0, 0, 0));
    });
}

void add_pictures(PageFlow& flow, const Outcome& outcome) {
    const Report& report = *outcome.report;
    const Paint profile = [&report](QPainter& painter, const QRectF& frame) {
        paint_sail_plan(painter, frame, report);
    };
    const Paint section = [&report](QPainter& painter, const QRectF& frame) {
        paint_heeled_boat(painter, frame, report, heel_at_peak(report));
    };
    const bool rigged = has_rig(report.vessel.design);
    if (report.profile) {
        add_pair(flow, rigged ? 300 : 190,
                 titled(rigged ? tr("Sail plan") : tr("Profile"), profile),
                 titled(tr("From astern"), section));
    }
    flow.add_space(14);
    flow.add(220, chart(new_curve_chart, righting_moment_chart(outcome)));
    add_pair(flow, 250, chart(new_bar_chart, capsize_ratio_chart(outcome)),
             chart(new_curve_chart, rao_chart(outcome)));
}

void add_warning_lines(PageFlow& flow, const std::vector<Warning>& warnings) {
    for (const Warning& warning : warnings) {
        flow.add_text(words(code_title(warning.code)) + ": " + words(warning.message), font(10),
                      colour_of(warning.code));
    }
}

// The grid, and then what it rests on, but for what has been `said`.
void add_with_notes(PageFlow& flow, Grid grid, const Results& results,
                    const std::vector<Warning>& said) {
    grid.caution.clear();
    flow.add_grid(grid);
    flow.add_space(6);
    std::vector<Warning> notes = results.warnings;
    std::erase_if(notes,
                  [&](const Warning& note) { return std::ranges::find(said, note) != said.end(); });
    add_warning_lines(flow, notes);
}

void add_capsize(PageFlow& flow, const Outcome& outcome, const std::vector<Warning>& said) {
    const Report& report = *outcome.report;
    if (report.section && is_multihull(report.vessel.design)) {
        const Paint forces = [&report](QPainter& painter, const QRectF& frame) {
            paint_wind_forces(painter, frame, report, false);
        };
        add_pair(flow, 300, titled(tr("Under bare poles, on flat water"), forces),
                 chart(new_curve_chart, ratio_by_wind_chart(outcome)));
        flow.add_grid(figure_grid(tr("Capsize under bare poles"), report.capsize));
        flow.add_grid(table_grid(outcome.survey->scenarios, "scenarios"));
    }
    if (!report.sailing.values.empty()) {
        ChartSpec heeling = sailing_chart(outcome);
        heeling.caution.clear();
        flow.add_space(14);
        flow.add(220, chart(new_curve_chart, heeling));
        Grid figures = figure_grid(tr("Under sail"), report.sailing);
        figures.caution.clear();
        flow.add_grid(figures);
        add_with_notes(flow, table_grid(report.sailing, "reefing"), report.sailing, said);
    }
    if (outcome.survey->directions) {
        add_pair(flow, 340, chart(new_polar_chart, all_round_chart(outcome, {})),
                 chart(new_curve_chart, direction_chart(outcome, {})));
    }
    if (!report.trip.values.empty()) {
        const Paint plan = [&report](QPainter& painter, const QRectF& frame) {
            paint_trip_plan(painter, frame, report);
        };
        add_pair(flow, 250, titled(tr("The trip at speed, from above"), plan),
                 chart(new_curve_chart, trip_chart(outcome)));
        add_with_notes(flow, figure_grid(tr("The trip at speed"), report.trip), report.trip, said);
    }
}

void add_motions(PageFlow& flow, const Outcome& outcome, const std::vector<Warning>& said) {
    const Results& seaway = *outcome.seaway;
    if (seaway.values.empty()) {
        return;
    }
    // The notes below say it once.
    const auto bare_chart = [](ChartSpec spec) {
        spec.caution = spec.caution.isEmpty() ? "" : tr("See the cautions on the motions.");
        return chart(new_curve_chart, spec);
    };
    flow.add_grid(figure_grid(tr("Motions"), *outcome.motions));
    if (!outcome.report->vessel.design.fins.empty()) {
        add_pair(flow, 220, bare_chart(fin_effect_chart(outcome, Motion::Heave)),
                 bare_chart(fin_effect_chart(outcome, Motion::Pitch)));
        flow.add_grid(table_grid(seaway, "fins"));
    }
    add_pair(flow, 220, bare_chart(acceleration_chart(outcome)),
             bare_chart(wetness_chart(outcome)));
    Grid figures = figure_grid(tr("In an irregular sea"), seaway);
    figures.caution.clear();
    flow.add_grid(figures);
    add_with_notes(flow, table_grid(seaway, "points"), seaway, said);
}

Grid input_grid(const Vessel& vessel) {
    std::map<Group, std::vector<GridRow>> groups;
    for (const Parameter& row : parameters()) {
        const Setting setting = row.access.value(vessel.design, vessel.load_case_index);
        if (!row.in_form || !why_ignored(row, vessel.design).empty() ||
            setting == Setting(std::string())) {
            continue;
        }
        const double* number = std::get_if<double>(&setting);
        QString text = qt(number == nullptr ? format_setting(row, setting)
                                            : format_number(*number, row.quantity));
        if (row.access.kind == ParameterKind::Path) {
            text = QFileInfo(text).fileName();
        }
        const bool pinned = row.access.pinned(vessel.design, vessel.load_case_index);
        groups[row.group].push_back({{words(row.label) + (pinned ? "" : " *"), text.simplified(),
                                      qt(display_unit(row.quantity).symbol)}});
    }
    Grid grid{.title = tr("Inputs (* automatic)")};
    for (const auto& [group, rows] : groups) {
        grid.rows.push_back({{words(group_title(group))}, true});
        grid.rows.insert(grid.rows.end(), rows.begin(), rows.end());
    }
    return grid;
}

}  // namespace

void write_sheet(const Outcome& outcome, const std::filesystem::path& file) {
    if (lower_case(file.extension().string()) != ".pdf") {
        throw InputError({}, "the sheet is a PDF, so its name must end in .pdf", file.string());
    }
    const Report& report = *outcome.report;
    const OnPaper paper;
    PageFlow flow;
    add_title(flow, report.vessel);
    add_headlines(flow, outcome);
    add_pictures(flow, outcome);
    const std::vector<Warning> warnings = report.warnings(outcome.motions.get());
    if (!warnings.empty()) {
        flow.add_heading(tr("Warnings and advice"), 28);
        add_warning_lines(flow, warnings);
    }
    flow.add_grid(figure_grid(tr("Dimensions, after Halme"), report.dimensions));
    flow.add_grid(table_grid(outcome.booklet->loading, "load_cases"));
    if (report.vessel.weights.parts.size() > 1) {
        flow.add_grid(table_grid(outcome.booklet->loading, "weights"));
    }
    flow.add_space(14);
    flow.add(290, chart(new_curve_chart,
                        reed_diagram(outcome, Ordinate::Lever, heel_past_capsize(outcome))));
    flow.add_grid(figure_grid(tr("Stability"), report.stability));
    flow.add_grid(table_grid(report.stability, "gz"));
    add_with_notes(flow, table_grid(report.criteria.results, "criteria"), report.criteria.results,
                   warnings);
    add_capsize(flow, outcome, warnings);
    add_motions(flow, outcome, warnings);
    flow.add_grid(table_grid(report.hydrostatics, "hydrostatics"));
    flow.add_grid(input_grid(report.vessel));
    flow.add_heading(tr("Methods"), 130);
    for (const QString& method : method_notes()) {
        flow.add_text(method, font(10), colour::ink);
    }
    write_atomically(file, flow.pdf(qt(report.vessel.design.name()).simplified()).toStdString());
}

}  // namespace demihull::ui
