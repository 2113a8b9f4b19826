#pragma once

#include "Model/Project.h"

#include <optional>

// Edits of what lies along the ruler: markers, changes of tempo and meter, and the loop.

namespace stretto {

/// Puts it after any on the same beat. With no name it gets one like "Marker 3".
Project withMarkerAdded(Project project, Marker marker);
Project withMarkerMoved(Project project, std::size_t index, Beats beat);
Project withMarkerNamed(Project project, std::size_t index, std::string name);
Project withMarkerRemoved(Project project, std::size_t index);

/// The nearest marker that lies clearly after `beat`, or clearly before it.
std::optional<Beats> markerAfter(const Project& project, Beats beat);
std::optional<Beats> markerBefore(const Project& project, Beats beat);

/// Changes the tempo that is in force at `beat`.
Project withTempoAt(Project project, Beats beat, double bpm);

/// Changes the meter that is in force at `beat`.
Project withMeterAt(Project project, Beats beat, int numerator, int denominator);

/// A change takes the place of any other on its beat. The one at beat 0 cannot be moved or removed.
Project withTempoChange(Project project, TempoChange change);
Project withTempoChangeMoved(Project project, Beats from, Beats to);
Project withTempoChangeRemoved(Project project, Beats beat);

/// Likewise. A meter that is added goes to the start of its bar, and one that is moved to the nearest bar
/// line.
Project withMeterChange(Project project, MeterChange change);
Project withMeterChangeMoved(Project project, Beats from, Beats to);
Project withMeterChangeRemoved(Project project, Beats beat);

/// Sets the loop and turns it on.
Project withLoopOver(Project project, Interval<Beats> span);

/// Turns the loop on or off. One that has no span yet gets fourBarsAt().
Project withLoopToggled(Project project, Beats beat);

/// From the start of the bar that `beat` is in.
Interval<Beats> fourBarsAt(const MeterMap& meter, Beats beat);

} // namespace stretto
