#include "Engine/Compiler.h"

#include "Engine/Compile/LiveRoutes.h"
#include "Engine/Compile/Scheduling.h"
#include "Engine/Compile/Strips.h"

#include <unordered_set>

namespace stretto {
namespace {

/// Works out how the draft takes over from `former`, whose gates were `formerGates`.
void planHandover(PlanDraft& draft, const Plan& former, const std::vector<Control*>& formerGates) {
    Plan& plan = *draft.plan;
    Handover& handover = plan.handover;

    std::unordered_set<const Control*> stayingOpen(draft.gates.begin(), draft.gates.end());
    for (const Control* gate : draft.reopenedGates)
        stayingOpen.erase(gate);
    // Audio cannot be moved in time without a seam, so the seam is made in silence.
    if (draft.latencyChanged && draft.settings.live) {
        stayingOpen.erase(plan.outputGate);
        handover.silentFrames = plan.latency();
    }
    std::ranges::copy_if(formerGates, std::back_inserter(handover.closing),
                         [&](const Control* gate) { return !stayingOpen.contains(gate); });
    if (!handover.closing.empty())
        handover.closingFrames = draft.glideFrames() + former.latency();

    std::unordered_set<const MidiPlayer*> players;
    for (const SynthNode& synth : plan.synths)
        players.insert(synth.player);
    for (const SynthNode& synth : former.synths)
        if (!players.contains(synth.player))
            handover.leaving.push_back(&synth);

    std::unordered_set<const HeldKeys*> routes;
    for (const LiveRoute& route : plan.routes)
        routes.insert(route.held);
    for (const LiveRoute& route : former.routes)
        if (!routes.contains(route.held))
            handover.leavingRoutes.push_back(&route);
}

} // namespace

struct Compiler::Memory {
    std::optional<OpenPorts> ports;
    std::shared_ptr<Workers> workers;
    const Plan* plan = nullptr;
    NodeCache nodes{nullptr};
    std::vector<Control*> gates;
};

Compiler::Compiler(AudioPool& pool, CompileSettings settings)
    : pool_(pool), settings_(std::move(settings)), memory_(std::make_unique<Memory>()) {
    if (settings_.ports)
        memory_->ports.emplace(*settings_.ports, settings_.sampleRate);
    if (settings_.threads > 1)
        memory_->workers = std::make_shared<Workers>(settings_.threads - 1, settings_.prepareWorker);
}

Compiler::~Compiler() = default;

std::unique_ptr<Plan> Compiler::compile(const Project& project, Continuity continuity) {
    const bool carriesOn = memory_->plan != nullptr && continuity == Continuity::sameSong;
    PlanDraft draft(project, settings_, pool_, carriesOn ? &memory_->nodes : nullptr);
    Plan& plan = *draft.plan;

    OpenPorts* ports = memory_->ports ? &*memory_->ports : nullptr;
    if (ports)
        ports->beginPlan();
    const SynthsOfTracks synths = compileSynths(draft, ports);
    if (settings_.live)
        compileLiveRoutes(draft, synths, ports);
    makeInboxes(draft);
    compileStrips(draft, synths);
    compileSchedule(draft, memory_->workers);
    plan.takesShortCuts = settings_.takesShortCuts;
    plan.outputGate = draft.gate("output", {}, [](const Mix&) { return 1; });
    for (const TrackId& stem : settings_.stems)
        plan.stems.push_back(plan.stripsByTrack.at(stem));
    if (memory_->plan)
        planHandover(draft, *memory_->plan, memory_->gates);

    plan.nodes = draft.nodes.all();
    memory_->plan = &plan;
    memory_->nodes = std::move(draft.nodes);
    memory_->gates = std::move(draft.gates);
    return std::move(draft.plan);
}

bool Compiler::wantsPorts() const {
    return memory_->ports && memory_->ports->areWanted();
}

bool Compiler::havePortsChanged() {
    return wantsPorts() && memory_->ports->haveChanged();
}

} // namespace stretto
