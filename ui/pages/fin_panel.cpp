#include "ui/pages/fin_panel.hpp"

#include <QMenu>
#include <QToolButton>

#include "analyses/seakeeping/seakeeping_study.hpp"
#include "analyses/study.hpp"
#include "demihull/error.hpp"
#include "ui/charts/chart_parts.hpp"
#include "ui/document/design_document.hpp"
#include "ui/document/lane.hpp"
#include "ui/forms/typing.hpp"
#include "ui/pages/entry_panel.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

constexpr const char* fin_hint =
    "Each hull carries these horizontal fins. A fin with no gains is passive.";

class FinPanel : public EntryPanel {
public:
    explicit FinPanel(DesignDocument& document)
        : EntryPanel(document, List::Fins, tr(fin_hint)), document_(&document) {
        auto* button = new QToolButton;
        auto* menu = new QMenu(button);
        menu->addAction(tr("For the least pitch"), this, [this] { tune(FinGoal::Pitch); })
            ->setObjectName("tune_pitch");
        menu->addAction(tr("For the least acceleration"), this,
                        [this] { tune(FinGoal::Acceleration); });
        button->setObjectName("release");
        button->setText(tr("Tune fins ▾"));
        button->setToolTip(tr("Find the best gains for this speed, heading and irregular sea"));
        button->setMenu(menu);
        button->setPopupMode(QToolButton::InstantPopup);
        add_control(button);
        connect(&document, &DesignDocument::changed, this, [this] {
            set_hint(lane_.busy() ? tr("The design changed, so the tuning was dropped.")
                                  : tr(fin_hint));
            lane_.abandon();
        });
    }

private:
    void tune(FinGoal goal) {
        finish_typing(*window());
        set_hint(tr("Tuning…"));
        lane_.submit([this, goal, design = document_->design(), load_case = document_->load_case()](
                         const std::stop_token& stop) -> Lane::Delivery {
            try {
                Study study;
                const TunedFins found = study.cache<SeakeepingStudy>().tune_fins(
                    study.vessel(design, load_case), goal, stop);
                return [=, this] { adopt(found, goal); };
            } catch (const std::exception& error) {
                return [this, cause = qt(error.what())] {
                    set_hint(tr("The fins were not tuned: %1.").arg(cause));
                };
            }
        });
    }

    void adopt(const TunedFins& found, FinGoal goal) {
        Design design = document_->design();
        found.pin_into(design);
        document_->edit(std::move(design), tr("Tune fins"));
        const std::string what = goal == FinGoal::Pitch ? "pitch" : "acceleration";
        QString hint = tr("With the fins tuned, the RMS %1 is %2, against %3 with them fixed.")
                           .arg(qt(what), figure(found.results, what + "_rms_tuned_fins"),
                                figure(found.results, what + "_rms_fixed_fins"));
        for (const Warning& warning : found.results.warnings) {
            if (warning.code == WarningCode::Advice && warning.parameter.starts_with("fin.")) {
                hint += ' ' + words(warning.message);
            }
        }
        set_hint(hint);
    }

    DesignDocument* document_;
    Lane lane_;
};

}  // namespace

Panel* new_fin_panel(DesignDocument& document) {
    return new FinPanel(document);
}

}  // namespace demihull::ui
