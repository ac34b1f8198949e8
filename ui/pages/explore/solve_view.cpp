#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

#include "design/keys.hpp"
#include "design/units.hpp"
#include "explore/sensitivity.hpp"
#include "explore/solve.hpp"
#include "ui/charts/chart_parts.hpp"
#include "ui/document/design_document.hpp"
#include "ui/models/grid.hpp"
#include "ui/pages/explore/explore_page.hpp"
#include "ui/pages/explore/explorer.hpp"
#include "ui/pages/layout.hpp"
#include "ui/style/text.hpp"
#include "ui/style/theme.hpp"

namespace demihull::ui {
namespace {

class Solver : public Explorer {
public:
    explicit Solver(DesignDocument& open)
        : Explorer(open, 3),
          parameter_(add_chooser(tr("Find"), "hull.length_beam_ratio", 0, 1)),
          result_(add_chooser(tr("That gives"), "length_displacement_ratio", 1, 1)),
          target_(add_field(tr("Target"), 1, 3)),
          answer_(new QLabel),
          adopt_(new QPushButton(tr("Adopt"))) {
        set_hint(tr("Solve for any result by varying any parameter. Type in a list to search it."));
        add_label(tr("Find"), 0, 0);
        add_label(tr("That gives"), 1, 0);
        add_label(tr("of"), 1, 2);
        answer_->setObjectName("answer");
        answer_->setTextFormat(Qt::PlainText);
        answer_->setWordWrap(true);
        answer_->setFont(ui::font(13, QFont::Medium));
        adopt_->setObjectName("adopt");
        adopt_->setEnabled(false);
        controls().addWidget(answer_, 2, 1, 1, 2);
        controls().addWidget(adopt_, 2, 3);
        connect(adopt_, &QPushButton::clicked, this,
                [this] { adopt({{parameter_->key(), found_.number("solution")}}); });
    }

    ChartSpec chart() const {
        const Table* search = found_.find_table("search");
        if (search == nullptr) {
            return {};
        }
        const Column& result = search->columns.back();
        ChartSpec spec = table_chart(tr("What can be reached"), words(result.label), found_,
                                     "search", {result.key});
        spec.from_zero = false;
        spec.levels = {{tr("Target"), shown(wanted_, result.quantity)}};
        if (const double solution = found_.number("solution"); !std::isnan(solution)) {
            spec.marks = {{figure(found_, "solution"),
                           shown(solution, search->columns.front().quantity), spec.levels[0].y}};
        }
        return spec;
    }

protected:
    Question ask(const Outcome& outcome) override {
        parameter_->offer_parameters(outcome.report->vessel.design);
        if (parameter_->key() != "hull.length_beam_ratio") {
            result_->prefer("gz_max");
        }
        result_->offer_results(*outcome.figures);
        const Value* value = outcome.figures->find(result_->key());
        const Quantity quantity = value == nullptr ? Quantity::Plain : value->quantity;
        if (const std::pair now{result_->key(), unit_system()};
            std::exchange(filled_for_, now) != now) {
            const double present = outcome.figures->number(result_->key());
            target_->setText(qt(format_brief(std::isnan(present) ? 0 : present, quantity)));
        }
        adopt_->setEnabled(false);
        answer_->clear();
        wanted_ =
            parse_quantity(target_->text().toStdString(), quantity, display_unit(quantity).size);
        const Question question{document().design(),
                                document().load_case(),
                                {qt(parameter_->key()), qt(result_->key()), target_->text()}};
        if (question == answered_) {
            const bool solved = !std::isnan(found_.number("solution"));
            adopt_->setEnabled(solved);
            answer_->setText(solved ? tr("%1: %2").arg(words(found_.find("solution")->label),
                                                       figure(found_, "solution"))
                                    : words(found_.warnings.back().message));
        }
        return question;
    }

    LongJob::Work work_on(const Question& question) override {
        found_ = {};
        answered_ = {};
        return [this, question, target = wanted_](const Watch& watch) -> Lane::Delivery {
            const Probe probe(question.design, question.load_case,
                              {question.terms[1].toStdString()});
            return
                [this, question,
                 solution = solve_for(probe, question.terms[0].toStdString(), target, {}, watch)] {
                    found_ = solution.results;
                    answered_ = question;
                };
        };
    }

private:
    KeyChooser* parameter_;
    KeyChooser* result_;
    TextField* target_;
    QLabel* answer_;
    QPushButton* adopt_;
    std::pair<std::string, UnitSystem> filled_for_;
    double wanted_ = 0;
    Question answered_;
    Results found_;
};

class Ranker : public Explorer {
public:
    explicit Ranker(DesignDocument& open)
        : Explorer(open, 1), result_(add_chooser(tr("What moves"), "ratio_lowest", 0, 1)) {
        set_hint(
            tr("Each parameter is lowered and raised by 5 % of its value, or of its slider if its "
               "value is zero."));
        add_label(tr("What moves"), 0, 0);
    }

    ChartSpec chart() const {
        const Table* table = found_.find_table("sensitivity");
        if (table == nullptr) {
            return {};
        }
        const Value& result = found_.values.front();
        ChartSpec spec{
            .title = tr("%1, now %2").arg(words(result.label), figure(found_, result.key)),
            .x_axis = {tr("Parameter")},
            .y_axis = axis(tr("Change"), result.quantity),
            .series = {{tr("5 % lower"), {}, {}}, {tr("5 % higher"), {}, {}}},
            .why_empty = tr("No parameter changes this result."),
            .caution = caution_of(found_)};
        for (std::size_t row = 0; row < std::min<std::size_t>(table->row_count(), 14); ++row) {
            const Parameter& varied = parameter(table->column("parameter").texts[row]);
            spec.categories << tr("%1 (%2)").arg(words(varied.label),
                                                 words(group_title(varied.group)));
            spec.series[0].y.push_back(
                shown(table->column("lowered").numbers[row], result.quantity));
            spec.series[1].y.push_back(
                shown(table->column("raised").numbers[row], result.quantity));
        }
        spec.series.resize(spec.categories.empty() ? 0 : 2);
        return spec;
    }

protected:
    Question ask(const Outcome& outcome) override {
        result_->offer_results(*outcome.figures);
        return {document().design(), document().load_case(), {qt(result_->key())}};
    }

    LongJob::Work work_on(const Question& question) override {
        found_ = {};
        return [this, question](const Watch& watch) -> Lane::Delivery {
            const Probe probe(question.design, question.load_case,
                              {question.terms[0].toStdString()});
            return [this, ranked = sensitivity_results(probe, watch)] { found_ = ranked; };
        };
    }

private:
    KeyChooser* result_;
    Results found_;
};

}  // namespace

QWidget* new_solve_view(DesignDocument& document) {
    auto* solver = new Solver(document);
    return down({{solver, 0},
                 {solver->new_panel(new_curve_chart(), [solver] { return solver->chart(); })}});
}

QWidget* new_sensitivity_view(DesignDocument& document) {
    auto* ranker = new Ranker(document);
    return down({{ranker, 0},
                 {ranker->new_panel(new_tornado_chart(), [ranker] { return ranker->chart(); })}});
}

}  // namespace demihull::ui
