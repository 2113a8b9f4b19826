#include "Engine/Compile/Chains.h"

#include "Engine/Compile/Processors.h"

namespace stretto {
namespace {

using Keys = std::vector<std::string>;

Keys thoseAlsoIn(Keys keys, const Keys& others) {
    std::erase_if(keys,
                  [&](const std::string& key) { return std::ranges::find(others, key) == others.end(); });
    return keys;
}

/// Null when it cannot be made, which is then reported as missing.
EffectState* obtainEffect(PlanDraft& draft, const std::string& key, const ProcessorDraft& processor,
                          const ProcessorType& type, const Path& file) {
    try {
        return &draft.nodes.obtain<EffectState>(key, [&] {
            auto made = std::make_shared<EffectState>();
            made->processor = processor.make(type, file);
            made->settledParameters.resize(type.plugin ? 0 : type.parameters.size());
            return made;
        });
    } catch (const Error& error) {
        draft.reportMissing(error.what());
        return nullptr;
    }
}

} // namespace

void compileChain(PlanDraft& draft, std::size_t instance, Strip& strip) {
    const std::vector<ProcessorSettings>& effects = draft.mix.track(instance).effects;
    const std::string& trackKey = draft.instance(instance).key;
    Keys chain;
    Keys thoseWithLatency;
    for (std::size_t place = 0; place < effects.size(); ++place) {
        const ProcessorDraft processor(draft, instance,
                                       [place](const Track& track) { return &track.effects[place]; });
        const ProcessorType* type = processor.findType(ProcessorRole::effect);
        const std::string key = type ? nodeKey(trackKey, effects[place].id, keyOf(*type)) : "";
        EffectState* state = type ? obtainEffect(draft, key, processor, *type, effects[place].file) : nullptr;
        if (!state)
            continue;

        const auto engaged = [instance, place](const Mix& mix) {
            return mix.track(instance).effects[place].bypass ? 0 : 1;
        };
        EffectSlot slot{state, draft.gate(key, {.isOwnerSettled = &state->isSettled}, engaged),
                        processor.controls(key, *type, &state->isSettled), strip.latency};
        if (const int latency = processor.enter(state->processor); latency > 0) {
            const std::string& delayKey = thoseWithLatency.emplace_back(nodeKey(key, latency));
            slot.dryDelay = &draft.nodes.obtainWith<LatencyDelay>(delayKey, latency);
            strip.latency += latency;
        }
        if (draft.instance(instance).copy == 0)
            draft.plan->effectsById[effects[place].id] = state;
        chain.push_back(key);
        strip.effects.push_back(std::move(slot));
    }
    draft.noteLatency(nodeKey(trackKey, "late effects"), thoseWithLatency);

    const auto former = draft.nodes.exchange(nodeKey(trackKey, "chain"), chain);
    if (former && thoseAlsoIn(*former, chain) != thoseAlsoIn(chain, *former))
        for (const EffectSlot& effect : strip.effects)
            draft.reopenedGates.push_back(effect.engaged);
}

} // namespace stretto
