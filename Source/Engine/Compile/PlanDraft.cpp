#include "Engine/Compile/PlanDraft.h"

#include "Core/Level.h"

namespace stretto {
namespace {

constexpr Seconds glideTime{0.01};

} // namespace

Control::Setup levelSetup() {
    return {.kind = Control::Kind::decibels, .min = silenceDb, .max = maxGainDb};
}

PlanDraft::PlanDraft(const Project& project, const CompileSettings& compileSettings, AudioPool& audioPool,
                     const NodeCache* formerNodes)
    : settings(compileSettings),
      pool(audioPool),
      nodes(formerNodes),
      plan(beginPlan(project)),
      mix(project, plan->expansion),
      fadesIn_(formerNodes != nullptr) {}

std::unique_ptr<Plan> PlanDraft::beginPlan(const Project& project) {
    const AudioLengths lengths = [this](const Path& file) -> std::optional<Seconds> {
        const std::shared_ptr<const AudioSource>& source = tryAudio(file).source;
        return source ? std::optional(toSeconds(source->length(), settings.sampleRate)) : std::nullopt;
    };
    auto begun = std::make_unique<Plan>();
    begun->timeline = {project.tempo, settings.sampleRate};
    begun->meter = project.meter;
    begun->expansion = expand(project, lengths);
    for (const Expansion::Copy& copy : std::span(begun->expansion.copies).subspan(1))
        begun->end = std::max(begun->end, begun->timeline.frameAt(copy.turns.back().end));
    return begun;
}

const PlanDraft::OpenedAudio& PlanDraft::tryAudio(const Path& file) {
    // Kept among the nodes, but never taken over from the last plan: the file may have changed.
    if (const std::shared_ptr<const OpenedAudio> tried = nodes.findCurrent<OpenedAudio>(file.string()))
        return *tried;
    OpenedAudio& opened = nodes.put(file.string(), std::make_shared<OpenedAudio>());
    try {
        opened.source = pool.open(file, settings.sampleRate);
    } catch (const Error& error) {
        opened.failure = fmt::format("{}: {}", file.string(), error.what());
    }
    return opened;
}

std::shared_ptr<const AudioSource> PlanDraft::openAudio(const Path& file) {
    const OpenedAudio& opened = tryAudio(file);
    if (!opened.source)
        reportMissing(opened.failure);
    return opened.source;
}

int PlanDraft::glideFrames() const {
    return settings.live ? static_cast<int>(toFrames(glideTime, settings.sampleRate).value) : 0;
}

std::vector<Envelope::Section> PlanDraft::sectionsOf(std::size_t index) const {
    std::vector<Envelope::Section> sections;
    for (const Expansion::Turn& turn : expansion().copies[instance(index).copy].turns)
        sections.push_back({turn.window.start, instance(index).transforms[sections.size()]});
    return sections;
}

Control* PlanDraft::control(const std::string& key, Control::Setup setup, Reader read, std::size_t track,
                            std::string_view target) {
    setup.glideFrames = glideFrames();
    Binding binding{.control = &nodes.obtainWith<Control>(key, setup), .value = read(mix)};
    binding.read = std::move(read);
    for (const AutomationLane& lane : mix.track(track).automation)
        if (!target.empty() && lane.target == target && !lane.points->empty())
            binding.envelope = Envelope{lane.points, sectionsOf(track)};
    return plan->bindings.emplace_back(std::move(binding)).control;
}

Control* PlanDraft::clipGain(const std::string& key, std::size_t copy) {
    Control* gain = control(key, {.max = gainFromDb(maxGainDb)}, [](const Mix&) { return 1; });
    plan->bindings.back().envelope = Envelope{expansion().copies[copy].gain};
    return gain;
}

Control* PlanDraft::gate(const std::string& key, Control::Setup setup, Reader read) {
    setup.fadesIn = fadesIn_;
    return gates.emplace_back(control(key, setup, std::move(read)));
}

void PlanDraft::reportMissing(std::string text) {
    if (said_.insert(text).second)
        plan->missing.push_back(std::move(text));
}

void PlanDraft::warn(std::string text) {
    if (said_.insert(text).second)
        plan->warnings.push_back(std::move(text));
}

} // namespace stretto
