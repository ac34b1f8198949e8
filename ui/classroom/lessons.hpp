#pragma once

#include <QString>

#include "design/parameter.hpp"

namespace demihull::ui {

struct Lesson {
    enum class Scene : std::uint8_t { Heeling, WallSided, WindOnAWave, InWaves };

    /// A parameter that the class may change with a slider.
    struct Dial {
        QString label;
        std::string key;
        Range span;  ///< The span is in the file's unit.
        /// If this is set, the dial changes every design, and not only the first.
        bool for_all = false;
    };

    QString title;
    QString paragraph;
    QString to_try;
    Scene scene = Scene::Heeling;
    std::vector<Design> designs;  ///< A lesson has one design, or two side by side.
    std::optional<Dial> dial{};
};

/// Returns the six lessons. The first shows `open`, and the others have designs of their own.
std::vector<Lesson> lessons(const Design& open);

}  // namespace demihull::ui
