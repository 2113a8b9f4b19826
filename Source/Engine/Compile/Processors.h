#pragma once

#include "Engine/Compile/PlanDraft.h"

namespace stretto {

/// One effect or instrument of a track, on its way into a plan.
class ProcessorDraft {
public:
    /// Finds the processor's settings in its track. A General MIDI track may have none, and gives null.
    using Finder = std::function<const ProcessorSettings*(const Track&)>;

    ProcessorDraft(PlanDraft& draft, std::size_t instance, Finder find)
        : draft_(draft), instance_(instance), find_(std::move(find)) {}

    /// Null when it is disabled; and when it is not there or not of that role, which is reported as missing.
    const ProcessorType* findType(ProcessorRole role) const;
    /// Throws an Error.
    std::shared_ptr<Processor> make(const ProcessorType& type, const Path& file) const;
    /// Call it once for a processor, whether that is new or was taken over. Returns its latency in this plan.
    int enter(const std::shared_ptr<Processor>& processor) const;
    ProcessorControls controls(const std::string& key, const ProcessorType& type,
                               bool* isSettled = nullptr) const;

private:
    const Track& track() const { return draft_.mix.track(instance_); }
    const ProcessorSettings& settings() const { return *find_(track()); }
    const ProcessorType* findPlugin(ProcessorRole role) const;
    /// The rows that the project sets or automates, and the value that each starts with.
    std::vector<std::pair<std::size_t, float>> valuesGiven(ParameterTable table) const;
    void warnOfStrayValues(ParameterTable table) const;
    std::string aboutPlugin(std::string_view text) const;

    PlanDraft& draft_;
    std::size_t instance_;
    Finder find_;
};

/// Tells a type from every other, in a node's key.
std::string keyOf(const ProcessorType& type);

} // namespace stretto
