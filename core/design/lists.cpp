#include "design/lists.hpp"

#include <array>

#include "demihull/error.hpp"
#include "design/table/table.hpp"
#include "text/input_limits.hpp"

namespace demihull {
namespace {

// Calls `action` on the list's vector.
template <class AnyDesign, class Action>
void with_entries(AnyDesign& design, List list, std::size_t load_case, Action action) {
    switch (list) {
        case List::LoadCases:
            action(design.load_cases);
            break;
        case List::Items:
            action(design.load_cases.at(load_case).items);
            break;
        case List::Tanks:
            action(design.tanks);
            break;
        case List::Openings:
            action(design.openings);
            break;
        case List::PublishedPoints:
            action(design.load_cases.at(load_case).published);
            break;
        case List::Fins:
            action(design.fins);
            break;
        case List::MotionPoints:
            action(design.points);
            break;
        case List::Measured:
            action(design.measured);
            break;
    }
}

template <class Entry>
void erase_at(std::vector<Entry>& entries, std::size_t row) {
    entries.erase(entries.begin() + static_cast<std::ptrdiff_t>(row));
}

// Returns the entry's name with the first suffix, " (2)" or higher, that makes it unique.
std::string unused_name(const Design& design, std::size_t row, std::size_t count,
                        std::string (*name_of)(const Design&, std::size_t)) {
    std::vector<std::string> names;
    names.reserve(count);
    for (std::size_t index = 0; index < count; ++index) {
        names.push_back(name_of(design, index));
    }
    for (int number = 2;; ++number) {
        std::string name = names[row] + " (" + std::to_string(number) + ")";
        if (std::ranges::find(names, name) == names.end()) {
            return name;
        }
    }
}

// Refuses to grow a list beyond the length that the design reader accepts.
void check_room(const Design& design, List list, std::size_t load_case) {
    check_limit(list_size(design, list, load_case) + 1, most_entries, "rows");
}

}  // namespace

std::string_view list_key(List list) {
    return list_columns(list).front().table();
}

std::span<const Parameter> list_columns(List list) {
    static const std::array columns = {load_case_parameters(),
                                       item_parameters(),
                                       tank_parameters(),
                                       opening_parameters(),
                                       published_point_parameters(),
                                       fin_parameters(),
                                       motion_point_parameters(),
                                       measured_parameters()};
    return columns.at(static_cast<std::size_t>(list));
}

std::size_t list_size(const Design& design, List list, std::size_t load_case) {
    std::size_t size = 0;
    with_entries(design, list, load_case, [&size](const auto& entries) { size = entries.size(); });
    return size;
}

Slot slot_of(List list, std::size_t load_case, std::size_t row) {
    return list == List::LoadCases ? Slot(row) : Slot(load_case, row);
}

Slot append_entry(Design& design, List list, std::size_t load_case) {
    check_room(design, list, load_case);
    with_entries(design, list, load_case, [](auto& entries) { entries.emplace_back(); });
    for (LoadCase& each : design.load_cases) {
        each.fills.resize(design.tanks.size());
    }
    return slot_of(list, load_case, list_size(design, list, load_case) - 1);
}

void duplicate_entry(Design& design, List list, std::size_t load_case, std::size_t row) {
    check_room(design, list, load_case);
    with_entries(design, list, load_case,
                 [row](auto& entries) { entries.push_back(entries.at(row)); });
    if (list == List::LoadCases) {
        design.load_cases.back().name.pin(
            unused_name(design, row, design.load_cases.size(), load_case_name));
    } else if (list == List::Tanks) {
        design.tanks.back().name.pin(unused_name(design, row, design.tanks.size(), tank_name));
        for (LoadCase& each : design.load_cases) {
            each.fills.push_back(each.fills.at(row));
        }
    } else if (list == List::Fins) {
        design.fins.back().name.pin(unused_name(design, row, design.fins.size(), fin_name));
    }
}

void erase_entry(Design& design, List list, std::size_t load_case, std::size_t row) {
    if (list == List::LoadCases && design.load_cases.size() == 1) {
        throw InputError("a design needs at least one load case");
    }
    // Later names are pinned, because an automatic name would shift with its row and could then
    // clash with another.
    for (std::size_t later = row + 1; later < list_size(design, list, load_case); ++later) {
        if (list == List::LoadCases) {
            design.load_cases[later].name.pin(load_case_name(design, later));
        } else if (list == List::Tanks) {
            design.tanks[later].name.pin(tank_name(design, later));
        }
    }
    with_entries(design, list, load_case, [row](auto& entries) { erase_at(entries, row); });
    if (list == List::Tanks) {
        for (LoadCase& each : design.load_cases) {
            erase_at(each.fills, row);
        }
    }
}

}  // namespace demihull
