#include "design/keys.hpp"

#include <fmt/format.h>

#include "design/edit.hpp"
#include "design/lists.hpp"

namespace demihull {
namespace {

bool is_a_fill(std::string_view key) {
    return key.starts_with(fill_key) && key.substr(fill_key.size()).starts_with('.');
}

// Returns the slots that a key refers to. A key for all the fins gives at least one slot, even if
// there is no fin.
std::vector<Slot> slots_of_key(const Design& design, std::size_t load_case, std::string_view key) {
    if (is_a_fill(key)) {
        return {{load_case, find_tank(design, key.substr(fill_key.size() + 1))}};
    }
    if (!key.starts_with("fin.")) {
        return {load_case};
    }
    const std::size_t first_dot = key.find('.');
    if (const std::size_t last_dot = key.rfind('.'); last_dot > first_dot) {
        return {{0, find_fin(design, key.substr(first_dot + 1, last_dot - first_dot - 1))}};
    }
    std::vector<Slot> slots(std::max<std::size_t>(design.fins.size(), 1));
    for (std::size_t index = 0; index < slots.size(); ++index) {
        slots[index].entry = index;
    }
    return slots;
}

Design with_a_fin_for(std::string_view key, Design design) {
    if (key.starts_with("fin.") && design.fins.empty()) {
        design.fins.emplace_back();
    }
    return design;
}

}  // namespace

const Parameter& parameter_of_key(std::string_view key) {
    if (key.starts_with("fin.")) {
        return parameter("fin" + std::string(key.substr(key.rfind('.'))), list_columns(List::Fins));
    }
    return is_a_fill(key) ? parameter(fill_key, list_columns(List::Tanks)) : parameter(key);
}

Setting value_of_key(const Design& design, std::size_t load_case, std::string_view key) {
    return parameter_of_key(key).access.value(with_a_fin_for(key, design),
                                              slots_of_key(design, load_case, key).front());
}

void set_key(Design& design, std::size_t load_case, std::string_view key, std::string_view text) {
    const Parameter& row = parameter_of_key(key);
    Design edited = with_a_fin_for(key, design);
    for (const Slot slot : slots_of_key(design, load_case, key)) {
        set_from_text(edited, row, text, slot);
    }
    design = std::move(edited);
}

void set_key(Design& design, std::size_t load_case, std::string_view key, double number) {
    set_key(design, load_case, key, fmt::format("{}", number));
}

}  // namespace demihull
