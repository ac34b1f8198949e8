#pragma once

#include <cstdint>
#include <string_view>

namespace demihull {

/// What a number measures. Numbers are held in the unit that file_unit() names.
enum class Quantity : std::uint8_t {
    Plain,     ///< a number without a unit
    Fraction,  ///< shown as a percentage
    Length,
    Distance,  ///< a length shown in nautical miles
    Area,
    Volume,
    Capacity,  ///< a volume shown in litres
    Mass,
    Density,
    Angle,
    Speed,
    Frequency,
    Force,
    Moment,
    Power,
    PowerPerMass,
    FuelPerEnergy,
    Money,
    MoneyPerMass,
    Labour,
    LabourPerMass,
    ItemMass,    ///< a mass shown in kg
    MassMoment,  ///< mass times lever, shown in t·m
    MassPerDraft,
    MomentPerTrim,
    LeverArea,  ///< under a righting curve
    Inertia,    ///< the second moment of an area
    Pressure,
    Time,
    Energy,
    Acceleration,
    TimeSquared,
    PerHour,
    LengthSpectrum,  ///< the spectral density of a length
    AngleSpectrum,
};

/// The unit of design files, JSON and CSV: SI, but degrees for angles and hours for labour and for
/// rates of events.
std::string_view file_unit(Quantity quantity);

}  // namespace demihull
