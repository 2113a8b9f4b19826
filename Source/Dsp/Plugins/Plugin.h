#pragma once

#include "Dsp/Plugins/PendingEvents.h"
#include "Dsp/Plugins/PluginHost.h"
#include "Dsp/Plugins/SharedValues.h"

namespace stretto {

/// A plug-in of any format as a stereo Processor. A mono effect is loaded twice, once for each side.
/// Apart from the Processor's, its calls are for the main thread.
class Plugin final : public Processor {
public:
    /// Automation reaches it this often.
    static constexpr int automationFrames = 32;

    /// Throws an Error. See PluginHost::load().
    Plugin(const PluginType& type, const PluginSetup& setup,
           const std::function<std::unique_ptr<PluginInstance>()>& instantiate);

    /// The block must have a PluginContext.
    void process(const ProcessBlock& block) noexcept override;
    void reset() noexcept override;
    int latency() const noexcept override;
    /// Few plug-ins tell, so this allows for a slow echo.
    Seconds longestGap() const noexcept override { return Seconds{type_.info().isInstrument ? 0.0 : 2.0}; }

    /// Any thread, as is the next.
    const PluginType& type() const noexcept { return type_; }
    /// Why it started without its state, if it did.
    const std::string& stateFailure() const { return stateFailure_; }
    /// The one whose editor is shown.
    PluginInstance& instance() const { return *instances_.front(); }
    void idle();

    /// The value of a row that the project does not set.
    float restingValue(std::size_t row) const { return values_.resting(row); }
    /// What it has changed by itself since the last call.
    std::vector<SharedValues::Change> takeEdits() { return values_.takeEdits(); }

    /// Whether that very string is the one that it last loaded or saved.
    bool hasState(const Shared<std::string>& state) const { return state.get() == state_.get(); }
    /// Loads the project's state, unless that is the one that it has. With none, it is as when it was new.
    /// Throws an Error, once, if it will not have it.
    void follow(const Shared<std::string>& state);
    /// From now on, only a change from how it is now counts as new.
    void markState();
    /// Its state, if that is new.
    std::optional<Shared<std::string>> takeNewState();
    /// Whether a new state could be nothing but the user's doing: not the song's, nor a clock's in it.
    bool isStateStill() const { return !values_.wasDriven && savesAlike_; }

private:
    void load(const Shared<std::string>& state);
    Bytes save();
    void noteRestingValues();
    void runInsideGates(const ProcessBlock& block) noexcept;
    void run(const ProcessBlock& block, Interval<int> frames) noexcept;

    const PluginType& type_;
    const int sampleRate_;
    const bool isLive_;
    SharedValues values_;
    PendingEvents events_;
    AudioBuffer input_;
    /// What a side of a pair puts out beside its own.
    AudioBuffer unheard_;
    std::vector<std::unique_ptr<PluginInstance>> instances_;
    PluginInstance::Channels channels_;

    Bytes firstState_;
    /// What the project was last known to hold, and what the plug-in saved then.
    Shared<std::string> state_;
    Bytes markedState_;
    bool savesAlike_ = true;
    std::string stateFailure_;
};

} // namespace stretto
