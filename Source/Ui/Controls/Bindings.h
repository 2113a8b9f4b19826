#pragma once

#include "Dsp/ProcessorType.h"
#include "Model/LaneEdits.h"
#include "Ui/Controls/Quantity.h"
#include "Ui/Session.h"

namespace stretto::ui {

inline constexpr Quantity speedQuantity{.spec = {.name = "Speed",
                                                 .min = Transform::minSpeed,
                                                 .max = Transform::maxSpeed,
                                                 .defaultValue = 1,
                                                 .scale = ParameterScale::logarithmic},
                                        .travel = 800,
                                        .wording = [](double speed) { return "×" + shortNumber(speed); }};
inline constexpr Quantity pitchQuantity{.spec = {.name = "Pitch",
                                                 .min = -Transform::maxPitch,
                                                 .max = Transform::maxPitch,
                                                 .unit = ParameterUnit::semitones},
                                        .step = 1,
                                        .travel = 2 * Transform::maxPitch * 8};

/// Ties a control to a number, which is usually one in the project.
struct Binding {
    Quantity quantity{};
    std::function<double()> read{};
    std::function<void(double value, std::string_view gesture)> write{};
    /// Whether a lane has taken the setting's place. Then read() gives the value at the playhead.
    std::function<bool()> isAutomated = [] { return false; };
    /// The lane that can do so, whether or not it exists yet.
    std::optional<LaneRef> lane{};
};

/// Its undo steps take the quantity's name.
Binding bindEdit(Session& session, const Quantity& quantity, std::function<double()> read,
                 std::function<Project(const Project&, double)> change);

Binding bindVolume(Session& session, const TrackId& track);
Binding bindPan(Session& session, const TrackId& track);
Binding bindSpeed(Session& session, const TrackId& metatrack);
Binding bindPitch(Session& session, const TrackId& metatrack);
Binding bindOffset(Session& session, const TrackId& metatrack);
Binding bindSendLevel(Session& session, const TrackId& track, std::size_t send);
Binding bindParameter(Session& session, const TrackId& track, const std::string& processorId,
                      const ParameterSpec& parameter);

/// A blank one when the track has none with this id.
const ProcessorSettings& processorOf(const Track& track, std::string_view id);
/// Its type's name, or for a type that is unknown, what the project calls it.
std::string processorName(const ProcessorSettings& processor);

/// Something of a track's that a lane can move.
struct AutomationTarget {
    std::string target{};
    /// The processor's name. Empty for volume and pan.
    std::string owner{};
    Binding binding{};
};

std::vector<AutomationTarget> automationTargets(Session& session, const TrackId& track);

} // namespace stretto::ui
