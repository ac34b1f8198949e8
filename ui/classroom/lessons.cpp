#include "ui/classroom/lessons.hpp"

#include <QFile>

#include "formats/design_file.hpp"
#include "ui/style/text.hpp"

namespace demihull::ui {
namespace {

Design lesson_design(const QString& name) {
    QFile file(":/lessons/" + name + ".toml");
    return parse_design(file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "",
                        to_path(name));
}

}  // namespace

std::vector<Lesson> lessons(const Design& open) {
    using enum Lesson::Scene;
    return {{tr("The open design"),
             tr("The weight acts down through G, and the buoyancy up through B, the centre of the "
                "immersed shape. The level distance between them is the righting lever, GZ."),
             tr("Drag the boat over, or the cursor along the curve. Drag G up or down. Then "
                "release the boat."),
             Heeling,
             {open}},
            {tr("1. Stiff, and stable upside down"),
             tr("A catamaran's B leaps to the lee hull within a few degrees, so its lever is huge "
                "and peaks early. The same width holds it just as firmly upside down. The "
                "ballasted monohull heels easily, but comes back from much further."),
             tr("Release both from 55°, and then from 110°. Does more spacing cure the capsize?"),
             Heeling,
             {lesson_design("catamaran"), lesson_design("monohull")},
             Lesson::Dial{tr("Hull spacing"), "layout.spacing", {3, 9}}},
            {tr("2. Where the wall-sided formula fails"),
             tr("The formula, drawn dotted, takes both sides as upright walls that stay in the "
                "water. That holds for a monohull until its bilge or its deck edge crosses the "
                "surface. A catamaran's hull lifts clear sooner, and the formula then promises "
                "stability that is not there."),
             tr("Heel slowly, and watch the windward hull as the two curves part. Widen the "
                "catamaran."),
             WallSided,
             {lesson_design("wall-sided-catamaran"), lesson_design("wall-sided-monohull")},
             Lesson::Dial{tr("Hull spacing"), "layout.spacing", {3.5, 9}}},
            {tr("3. Free surface"),
             tr("Water in a slack tank runs to the low side, which acts like a rise of G: G is "
                "drawn here with that correction. The loss depends on the breadth of the surface, "
                "cubed, and hardly on how much water there is."),
             tr("Let the tank down from 100 % to 95 %, and watch G and GM jump. Then empty it."),
             Heeling,
             {lesson_design("tanker")},
             Lesson::Dial{tr("Tank"), "load_case.fill.Water", {0, 1}}},
            {tr("4. Catamaran and trimaran on a wave"),
             tr("Under bare poles the wind pushes on the mast and the hull. The slope of a wave "
                "shortens the righting lever of both boats, but it also lifts the trimaran's main "
                "hull into the wind. Below a ratio of 1 the boat goes over."),
             tr("Steepen the wave. Which boat loses its margin faster?"),
             WindOnAWave,
             {lesson_design("catamaran"), lesson_design("trimaran")},
             Lesson::Dial{tr("Wave slope"), "windage.wave_slope", {0, 45}, true}},
            {tr("5. Resonance and fins"),
             tr("A boat heaves and pitches most when it meets the waves at its own natural period. "
                "Slender hulls make few waves, so little damps them. A fin at the bow adds "
                "damping, and more still if it turns against the pitch."),
             tr("Slide from short waves to long ones, and find the peak. Where does the fin stop "
                "helping?"),
             InWaves,
             {lesson_design("fins")},
             Lesson::Dial{tr("Wavelength"), "seakeeping.wavelength", {12, 90}}}};
}

}  // namespace demihull::ui
