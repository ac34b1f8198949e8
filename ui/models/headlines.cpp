#include "ui/models/headlines.hpp"

#include "design/units.hpp"
#include "ui/document/outcome.hpp"
#include "ui/models/grid.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {

std::vector<Headline> headlines(const Outcome& outcome) {
    static const Results nothing;
    const Results& stability = outcome.report ? outcome.report->stability : nothing;
    const Results& capsize = outcome.report ? outcome.report->capsize : nothing;
    const Results& motions = outcome.motions ? *outcome.motions : nothing;
    const auto text = [](double number, Quantity quantity) {
        return qt(format_quantity(number, quantity));
    };

    // Of a vessel that lists, the weaker side is the one that matters.
    const std::string side =
        stability.number("gz_max_port") < stability.number("gz_max") ? "_port" : "";
    const double gz_max = stability.number("gz_max" + side);
    QString peak = text(gz_max, Quantity::Length);
    if (!std::isnan(gz_max)) {
        peak += " at " + text(stability.number("heel_at_gz_max" + side), Quantity::Angle);
    }
    const double gm = stability.number("gm");
    const double ratio =
        std::fmin(capsize.number("ratio_wave"), capsize.number("ratio_wave_exact"));
    return {
        {"Mass", text(stability.number("mass"), Quantity::Mass)},
        {"GM", text(gm, Quantity::Length), gm < 0},
        {side.empty() ? "Greatest GZ" : "Greatest GZ, to port", peak, false, caution_of(stability)},
        {"Vanishing angle", text(stability.number("vanishing_angle" + side), Quantity::Angle)},
        {"Lowest capsize ratio", qt(format_fixed(ratio, 2)), ratio < 1, caution_of(capsize)},
        {"Greatest pitch RAO", qt(format_fixed(motions.number("pitch_max"), 2)), false,
         caution_of(motions)}};
}

}  // namespace demihull::ui
