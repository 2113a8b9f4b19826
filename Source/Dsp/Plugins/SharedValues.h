#pragma once

#include "Dsp/Plugins/PluginType.h"
#include "Dsp/Processor.h"

#include <atomic>

namespace stretto {

/// A plug-in's parameters, which both the project and the plug-in's own editor move. An edit goes from the
/// plug-in to the project and comes back a little later, by when the knob has moved on: so only a value
/// that the two have not already agreed on is passed in either direction.
class SharedValues {
public:
    struct Change {
        std::size_t row = 0;
        float value = 0;
        /// It came from the instance that is being edited, so only any other needs it.
        bool isEcho = false;
    };

    explicit SharedValues(ParameterTable table);

    /// Main thread. What the plug-in's state has set a row to. It goes back there when it is no longer
    /// driven.
    void setResting(std::size_t row, float value) noexcept { rows_[row].resting = value; }
    float resting(std::size_t row) const noexcept { return rows_[row].resting; }
    /// Main thread. The plug-in has loaded a state, so every row is at rest, and the driven ones are set
    /// again.
    void startAfresh() noexcept;
    /// Main thread. The driven rows are set again, though their values have not moved.
    void driveAgain() noexcept { isAfresh_ = true; }
    /// Main thread, before it first runs. Returns the value to set.
    float preset(Change change) noexcept;

    /// Any thread. The plug-in says that it has changed a value.
    void noteEdit(Change edit) noexcept;
    /// Main thread.
    std::vector<Change> takeEdits();

    /// Audio thread. What to set for a frame of a block, whose `signals` drive `rows`. It lasts until the
    /// next call.
    std::span<const Change> drive(std::span<const std::size_t> rows, std::span<const ParameterSignal> signals,
                                  int frame) noexcept;
    /// Whether the song has changed anything since this was last cleared.
    std::atomic<bool> wasDriven = false;

private:
    struct Row {
        std::atomic<float> resting = 0;
        std::atomic<float> agreed = 0;
        /// The plug-in's last word.
        std::atomic<float> edited = 0;
        std::atomic<bool> isEdited = false;
        /// Audio thread.
        std::optional<float> lastDriven;
    };

    float rounded(Change change) const noexcept;
    void offer(Change change) noexcept;

    ParameterTable table_;
    std::vector<Row> rows_;
    std::atomic<bool> isAfresh_ = false;
    /// Audio thread.
    std::vector<std::size_t> drivenRows_;
    std::vector<Change> changes_;
};

} // namespace stretto
