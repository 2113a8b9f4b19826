#pragma once

#include "Core/Parameter.h"
#include "Dsp/ProcessorType.h"
#include "Engine/Compile/NodeCache.h"
#include "Engine/Compiler.h"

#include <unordered_set>

namespace stretto {

/// A plan while it is being compiled, with what the stages of the compiler share.
class PlanDraft {
public:
    using Reader = std::function<double(const Mix&)>;

    /// `formerNodes` is null when there is no sound to carry on from.
    PlanDraft(const Project& project, const CompileSettings& compileSettings, AudioPool& audioPool,
              const NodeCache* formerNodes);

    const CompileSettings& settings;
    AudioPool& pool;
    NodeCache nodes;
    std::unique_ptr<Plan> plan;
    const Mix mix;

    /// Every control made by gate().
    std::vector<Control*> gates;
    /// Those that must close during the handover, although they stay.
    std::vector<Control*> reopenedGates;
    /// Whether any path's latency differs from the last plan's.
    bool latencyChanged = false;

    const Expansion& expansion() const { return plan->expansion; }
    const Expansion::Instance& instance(std::size_t index) const { return expansion().instances[index]; }
    int glideFrames() const;
    /// From the beats of an instance's content to the project's, turn by turn.
    std::vector<Envelope::Section> sectionsOf(std::size_t index) const;

    /// Null when it cannot be opened, which is then reported as missing.
    std::shared_ptr<const AudioSource> openAudio(const Path& file);

    /// A control whose value `read` gives, unless a lane of the instance `track` has `target`.
    Control* control(const std::string& key, Control::Setup setup, Reader read, std::size_t track = 0,
                     std::string_view target = {});
    /// A control that follows the gain of a copy's clips.
    Control* clipGain(const std::string& key, std::size_t copy);
    /// A control that fades in when an edit brings it, and out before an edit takes it away.
    Control* gate(const std::string& key, Control::Setup setup, Reader read);

    /// Sets `latencyChanged` if what the last plan noted under this key was another.
    template <typename Cause>
    void noteLatency(const std::string& key, const Cause& cause) {
        const auto former = nodes.exchange(key, cause);
        latencyChanged = latencyChanged || (former && *former != cause);
    }

    /// Each is kept once, however often it is said.
    void reportMissing(std::string text);
    void warn(std::string text);

private:
    /// Each file is tried once in a plan.
    struct OpenedAudio {
        std::shared_ptr<const AudioSource> source;
        std::string failure;
    };

    std::unique_ptr<Plan> beginPlan(const Project& project);
    const OpenedAudio& tryAudio(const Path& file);

    bool fadesIn_;
    std::unordered_set<std::string> said_;
};

/// The setup of a control that is set in decibels.
Control::Setup levelSetup();

} // namespace stretto
