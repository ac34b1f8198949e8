#include "design/table/table.hpp"

namespace demihull {

Parameter coordinate(std::string_view key, std::string_view label, Accessor access,
                     std::string_view help) {
    return {.key = key,
            .label = label,
            .access = std::move(access),
            .quantity = Quantity::Length,
            .valid = {-1000, 1000},
            .help = help};
}

std::vector<Parameter> item_parameters() {
    const auto access = [](auto member, const std::vector<std::string_view>& choices = {}) {
        return at(&LoadCase::items, member, choices);
    };
    return {{.key = "load_case.item.name",
             .label = "Item",
             .access = access(&WeightItem::name),
             .help = "What it is."},
            {.key = "load_case.item.count",
             .label = "Count",
             .access = access(&WeightItem::count),
             .valid = {0, 1e6},
             .help = "How many there are. Automatic: one."},
            {.key = "load_case.item.mass",
             .label = "Mass of each",
             .access = access(&WeightItem::mass),
             .quantity = Quantity::ItemMass,
             .valid = {-1e9, 1e9},
             .help = "Of one; negative for something taken off. Automatic: 75 kg for a person and "
                     "5 kg for a piece of luggage."},
            coordinate("load_case.item.lcg", "LCG", access(&WeightItem::lcg),
                       "Its centre along x. Automatic: the load case's lcg."),
            coordinate("load_case.item.tcg", "TCG", access(&WeightItem::tcg),
                       "Its centre to port. Automatic: on the centreline."),
            coordinate("load_case.item.vcg", "VCG", access(&WeightItem::vcg),
                       "Its centre above the baseline. Automatic: the load case's vcg, which makes "
                       "the total an estimate."),
            {.key = "load_case.item.kind",
             .label = "Kind",
             .access = access(&WeightItem::kind, {"weight", "passenger", "luggage"}),
             .help = "Passengers crowd to one side in the criteria. Automatic: from the words "
                     "passenger, pax, luggage or baggage in its name."}};
}

std::vector<Parameter> tank_parameters() {
    const auto access = [](auto member, const std::vector<std::string_view>& choices = {}) {
        return at(&Design::tanks, member, choices);
    };
    const auto fill = [](auto& design, Slot slot) -> auto& {
        return design.load_cases.at(slot.load_case).fills.at(slot.entry);
    };
    return {{.key = "tank.name",
             .label = "Tank",
             .access = access(&Tank::name),
             .help = "The name by which a load case fills it."},
            {.key = "load_case.fill",
             .label = "Fill",
             .access = make_accessor<double>(fill, {}),
             .quantity = Quantity::Fraction,
             .valid = {0, 1},
             .help = "How full each tank is in this load case, by name: fill = { Fuel = 0.5 }. "
                     "Automatic: empty."},
            {.key = "tank.fluid",
             .label = "Fluid",
             .access = access(&Tank::fluid, {"fresh-water", "sea-water", "diesel", "petrol"}),
             .help = "Sets the automatic density. Automatic, from the name: petrol or gasoline; "
                     "fuel or diesel; ballast, sea or salt; and otherwise fresh water."},
            {.key = "tank.density",
             .label = "Density",
             .access = access(&Tank::density),
             .quantity = Quantity::Density,
             .valid = {50, 20000},
             .help = "Of the contents. Automatic: 1000, 1025, 840 or 740 kg/m³, by the fluid."},
            coordinate("tank.x_from", "x from", access(&Tank::x_from),
                       "The aft end. In a file the two ends are written x = [from, to], and so are "
                       "y and z. All six are needed."),
            coordinate("tank.x_to", "x to", access(&Tank::x_to), "The forward end."),
            coordinate("tank.y_from", "y from", access(&Tank::y_from), "The starboard side."),
            coordinate("tank.y_to", "y to", access(&Tank::y_to), "The port side."),
            coordinate("tank.z_from", "z from", access(&Tank::z_from), "The bottom."),
            coordinate("tank.z_to", "z to", access(&Tank::z_to), "The top.")};
}

std::vector<Parameter> opening_parameters() {
    const auto access = [](auto member) { return at(&Design::openings, member); };
    return {
        {.key = "opening.name",
         .label = "Opening",
         .access = access(&Opening::name),
         .help = "What it is."},
        coordinate("opening.x", "x", access(&Opening::x),
                   "Its lowest point along the hull. All three coordinates are needed."),
        coordinate("opening.y", "y", access(&Opening::y), "That point to port of the centreline."),
        coordinate("opening.z", "z", access(&Opening::z), "That point above the baseline."),
        {.key = "opening.both_sides",
         .label = "Both sides",
         .access = access(&Opening::both_sides),
         .help = "Whether its mirror image is an opening too. Automatic: it is."}};
}

std::vector<Parameter> published_point_parameters() {
    return {
        {.key = "load_case.published.heel",
         .label = "Heel",
         .access = at(&LoadCase::published, &PublishedPoint::heel),
         .quantity = Quantity::Angle,
         .valid = {-180, 180},
         .help = "The heel of a point from another source, which is drawn on the Reed diagram."},
        coordinate("load_case.published.gz", "GZ", at(&LoadCase::published, &PublishedPoint::gz),
                   "Its righting lever.")};
}

}  // namespace demihull
