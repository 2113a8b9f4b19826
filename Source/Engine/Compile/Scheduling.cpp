#include "Engine/Compile/Scheduling.h"

#include "Dsp/Plugins/Plugin.h"
#include "Dsp/Vector/FilterBank.h"

namespace stretto {
namespace {

class Scheduler {
public:
    explicit Scheduler(Schedule& schedule) : schedule_(schedule) {}

    void add(const SynthNode& synth) {
        // Several synths may write to one client's ports.
        const bool staysHome = synth.port != nullptr || mustStayHome(*synth.instrument->processor);
        (staysHome ? stage(0).ownJobs : stage(0).jobs).push_back({.synth = &synth});
        if (!synth.instrument)
            return;
        makeRoom(synth.controls, synth.instrument->outputs.size());
        for (const SignalBuffer& output : synth.instrument->outputs)
            stagesBefore_[&output] = 1;
    }

    void add(Strip& strip) {
        std::size_t index = 0;
        for (const Connection& input : strip.inputs)
            index = std::max(index, stagesBefore_.at(input.source));
        stagesBefore_[strip.beforeFader] = stagesBefore_[&strip.state->output] = index + 1;

        if (strip.inputs.size() > tracksInVector)
            strip.inputs = withSubmixes(strip.inputs);

        bool hasPlugin = false;
        bool staysHome = false;
        for (const EffectSlot& effect : strip.effects) {
            makeRoom(effect.controls, 1);
            hasPlugin = hasPlugin || effect.controls.plugin;
            staysHome = staysHome || mustStayHome(*effect.state->processor);
        }
        std::vector<Schedule::Job>& jobs = staysHome ? stage(index).ownJobs : stage(index).jobs;
        // A plug-in may be most of a block's work, so its strip is a job by itself.
        if (hasPlugin) {
            jobs.push_back({.strips = {&strip}});
            return;
        }
        const auto [open, isFirst] = openJobs_.try_emplace(index);
        if (isFirst || jobs[open->second].strips.size() == tracksInVector) {
            open->second = jobs.size();
            jobs.emplace_back();
        }
        jobs[open->second].strips.push_back(&strip);
        makers_[strip.beforeFader] = makers_[&strip.state->output] = {index, open->second};
    }

private:
    /// A stage, and one of its jobs.
    using JobPlace = std::pair<std::size_t, std::size_t>;

    std::vector<Connection> withSubmixes(const std::vector<Connection>& inputs) {
        std::vector<Connection> fewer;
        std::set<JobPlace> begun;
        for (const Connection& input : inputs) {
            const auto maker = makers_.find(input.source);
            if (maker == makers_.end()) {
                fewer.push_back(input);
                continue;
            }
            std::vector<Submix>& submixes = stage(maker->second.first).jobs[maker->second.second].submixes;
            if (begun.insert(maker->second).second)
                fewer.push_back({.source = submixes.emplace_back().sum.get()});
            submixes.back().inputs.push_back(input);
        }
        return fewer;
    }

    Schedule::Stage& stage(std::size_t index) {
        schedule_.stages.resize(std::max(schedule_.stages.size(), index + 1));
        return schedule_.stages[index];
    }

    void makeRoom(const ProcessorControls& controls, std::size_t outputs) {
        for (Scratch& scratch : schedule_.scratch)
            scratch.accommodate(controls.parameters.size(), outputs);
    }

    /// These share a gate, so on two threads they would shut each other out.
    static bool mustStayHome(const Processor& processor) {
        const auto* plugin = dynamic_cast<const Plugin*>(&processor);
        return plugin != nullptr && plugin->instance().sharedGate() != nullptr;
    }

    Schedule& schedule_;
    /// How many stages it takes to fill each.
    std::unordered_map<const SignalBuffer*, std::size_t> stagesBefore_;
    /// For the buffers of strips that share a job.
    std::unordered_map<const SignalBuffer*, JobPlace> makers_;
    /// By stage, the job that is being filled with strips.
    std::map<std::size_t, std::size_t> openJobs_;
};

} // namespace

void compileSchedule(PlanDraft& draft, const std::shared_ptr<Workers>& workers) {
    Plan& plan = *draft.plan;
    plan.schedule.workload = &draft.nodes.obtainWith<Workload>("workload");
    plan.schedule.leastLoadToShare = draft.settings.leastLoadToShare;
    if (workers) {
        plan.schedule.workers = &draft.nodes.put("workers", workers);
        plan.schedule.scratch = std::vector<Scratch>(draft.settings.threads);
    }
    Scheduler scheduler(plan.schedule);
    for (const SynthNode& synth : plan.synths)
        scheduler.add(synth);
    for (Strip& strip : plan.strips)
        scheduler.add(strip);
}

} // namespace stretto
