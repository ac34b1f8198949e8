#pragma once

#include <QString>

#include "design/parameter.hpp"

namespace demihull::ui {

struct Lesson {
    enum class Scene : std::uint8_t { Heeling, WallSided, WindOnAWave, InWaves };

    /// A parameter that the class may slide, in the first design.
    struct Dial {
        QString label;
        std::string key;
        Range span;            ///< in the file's unit
        bool for_all = false;  ///< or in every design
    };

    QString title;
    QString paragraph;
    QString to_try;
    Scene scene = Scene::Heeling;
    std::vector<Design> designs;  ///< one, or two side by side
    std::optional<Dial> dial{};
};

/// The first is of `open`, and the other five have designs of their own.
std::vector<Lesson> lessons(const Design& open);

}  // namespace demihull::ui
