#pragma once

#include <algorithm>
#include <type_traits>

#include "design/parameter.hpp"

// Builds the typed accessors of the parameter table from pointers to members.

namespace demihull {

/// `locate` takes a design, const or not, and a load case index, and returns an Input<T>.
template <class T, class Locate>
Accessor make_accessor(Locate locate, const std::vector<std::string_view>& choices) {
    Accessor accessor{.choices = choices};
    if constexpr (std::is_enum_v<T>) {
        accessor.kind = ParameterKind::Choice;
    } else if constexpr (std::is_same_v<T, bool>) {
        accessor.kind = ParameterKind::Flag;
    } else if constexpr (std::is_same_v<T, std::string>) {
        accessor.kind = ParameterKind::Text;
    }
    accessor.pinned = [=](const Design& design, std::size_t index) {
        return locate(design, index).pinned();
    };
    accessor.value = [=](const Design& design, std::size_t index) -> Setting {
        if constexpr (std::is_enum_v<T>) {
            return std::string(choices.at(static_cast<std::size_t>(locate(design, index)())));
        } else {
            return locate(design, index)();
        }
    };
    accessor.assign = [=](Design& design, std::size_t index, const std::optional<Setting>& value) {
        Input<T>& input = locate(design, index);
        if (!value) {
            input.release();
        } else if constexpr (std::is_enum_v<T>) {
            const auto chosen = std::ranges::find(choices, std::get<std::string>(*value));
            input.pin(static_cast<T>(chosen - choices.begin()));
        } else {
            input.pin(std::get<T>(*value));
        }
    };
    return accessor;
}

/// A member of one of the design's tables. `choices` names an enum's values, in their order.
template <class Inputs, class T>
Accessor at(Inputs Design::* table, Input<T> Inputs::* member,
            const std::vector<std::string_view>& choices = {}) {
    return make_accessor<T>(
        [=](auto& design, std::size_t) -> auto& { return (design.*table).*member; }, choices);
}

template <class T>
Accessor at(Input<T> LoadCase::* member, const std::vector<std::string_view>& choices = {}) {
    return make_accessor<T>(
        [=](auto& design, std::size_t index) -> auto& {
            return design.load_cases.at(index).*member;
        },
        choices);
}

template <class T>
Accessor at(Input<T> Design::* member) {
    return make_accessor<T>([=](auto& design, std::size_t) -> auto& { return design.*member; }, {});
}

inline Accessor as_path(Accessor accessor) {
    accessor.kind = ParameterKind::Path;
    return accessor;
}

}  // namespace demihull
