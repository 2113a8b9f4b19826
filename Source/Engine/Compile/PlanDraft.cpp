#include "Engine/Compile/PlanDraft.h"

#include "Core/Level.h"

namespace stretto {
namespace {

constexpr Seconds glideTime{0.01};

void addOnce(Warnings& list, std::string text) {
    if (std::ranges::find(list, text) == list.end())
        list.push_back(std::move(text));
}

} // namespace

Control::Setup levelSetup() {
    return {.kind = Control::Kind::decibels, .min = silenceDb, .max = maxGainDb};
}

PlanDraft::PlanDraft(const Project& project, const CompileSettings& compileSettings,
                     const NodeCache* formerNodes)
    : settings(compileSettings), mix(project), nodes(formerNodes), fadesIn_(formerNodes != nullptr) {
    plan->timeline = {project.tempo, settings.sampleRate};
    plan->meter = project.meter;
}

int PlanDraft::glideFrames() const {
    return settings.live ? static_cast<int>(toFrames(glideTime, settings.sampleRate).value) : 0;
}

Control* PlanDraft::control(const std::string& key, Control::Setup setup, Reader read, std::size_t track,
                            std::string_view target) {
    setup.glideFrames = glideFrames();
    Binding binding{.control = &nodes.obtainWith<Control>(key, setup), .value = read(mix)};
    binding.read = std::move(read);
    for (const AutomationLane& lane : mix.track(track).automation)
        if (!target.empty() && lane.target == target && !lane.points->empty())
            binding.envelope = Envelope{lane.points, mix.tracks()[track].transform};
    return plan->bindings.emplace_back(std::move(binding)).control;
}

Control* PlanDraft::gate(const std::string& key, Control::Kind kind, Reader read) {
    Control::Setup setup = kind == Control::Kind::decibels ? levelSetup() : Control::Setup{};
    setup.fadesIn = fadesIn_;
    return gates.emplace_back(control(key, setup, std::move(read)));
}

std::vector<Control*> PlanDraft::parameters(const std::string& key, ParameterTable table, std::size_t track,
                                            const ProcessorFinder& find) {
    std::vector<Control*> controls;
    for (const ParameterSpec& spec : table) {
        const Control::Kind kind = spec.isChoice() ? Control::Kind::choice : Control::Kind::plain;
        controls.push_back(control(
            nodeKey(key, spec.id), {.kind = kind, .min = spec.min, .max = spec.max},
            [&spec, track, find](const Mix& now) { return find(now.track(track)).value(spec); }, track,
            parameterTarget(find(mix.track(track)).id, spec.id)));
    }
    return controls;
}

const ProcessorType* PlanDraft::typeOf(const ProcessorSettings& processor, ProcessorRole role,
                                       const Track& track) const {
    const ProcessorType* type = findProcessorType(processor.type);
    if (type && type->role == role)
        return type;
    std::vector<std::string_view> known;
    for (const ProcessorType* other : processorTypes())
        if (other->role == role)
            known.push_back(other->id);
    reportMissing(fmt::format(R"(track "{}": "{}" is not one of the {}, which are {})", track.label(),
                              processor.type, role == ProcessorRole::effect ? "effects" : "instruments",
                              fmt::join(known, ", ")));
    return nullptr;
}

void PlanDraft::reportMissing(std::string text) const {
    addOnce(plan->missing, std::move(text));
}

void PlanDraft::warn(std::string text) const {
    addOnce(plan->warnings, std::move(text));
}

} // namespace stretto
