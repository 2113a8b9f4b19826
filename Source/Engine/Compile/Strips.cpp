#include "Engine/Compile/Strips.h"

#include "Core/Level.h"
#include "Engine/Compile/AudioClips.h"

namespace stretto {
namespace {

constexpr Seconds declickTime{0.005};

/// A connection that waits to learn how late its strip's other inputs are.
struct Feed {
    std::string key;
    Connection connection;
    int latency = 0;
};

using Keys = std::vector<std::string>;

Keys thoseAlsoIn(Keys keys, const Keys& others) {
    std::erase_if(keys,
                  [&](const std::string& key) { return std::ranges::find(others, key) == others.end(); });
    return keys;
}

class StripStage {
public:
    StripStage(PlanDraft& draft, AudioPool& pool)
        : draft_(draft), pool_(pool), feeds_(draft.mix.tracks().size()) {}

    void run(const InstrumentOutputs& instruments) {
        Plan& plan = *draft_.plan;
        plan.strips.reserve(feeds_.size());
        for (const std::size_t track : draft_.mix.routing.renderOrder()) {
            for (const InstrumentOutput& output : instruments[track])
                feedFromInstrument(track, output);
            const Strip& strip = plan.strips.emplace_back(makeStrip(track));
            plan.stripsByTrack[draft_.mix.track(track).id] = &strip;
            if (track != 0)
                feedOnward(track, strip);
        }
    }

private:
    void feed(std::size_t track, const std::string& source, AudioBuffer& buffer, int latency,
              Control::Kind kind, PlanDraft::Reader gain) {
        const std::string key = nodeKey("feed", source, draft_.mix.track(track).id);
        feeds_[track].push_back({key, {&buffer, draft_.gate(key, kind, std::move(gain))}, latency});
    }

    void feedFromInstrument(std::size_t track, const InstrumentOutput& output) {
        feed(track, output.key, *output.buffer, output.latency, Control::Kind::plain,
             [track](const Mix& mix) {
                 const auto& instrument = mix.track(track).instrument;
                 return instrument && instrument->bypass ? 0 : 1;
             });
    }

    void feedOnward(std::size_t track, const Strip& strip) {
        const PlacedTrack& placed = draft_.mix.tracks()[track];
        StripState& state = *strip.state;
        feed(placed.parent, nodeKey(placed->id), state.output, strip.latency, Control::Kind::plain,
             [](const Mix&) { return 1; });

        std::map<std::string, int> earlierTwins;
        for (std::size_t slot = 0; slot < placed->sends.size(); ++slot) {
            const Send& send = placed->sends[slot];
            const std::string key = nodeKey(placed->id, send.bus, send.preFader);
            feed(draft_.mix.routing.sendTargets(track)[slot], nodeKey(key, earlierTwins[key]++),
                 send.preFader ? state.beforeFader : state.output, strip.latency, Control::Kind::decibels,
                 [track, slot](const Mix& mix) {
                     return mix.audible[track] ? mix.track(track).sends[slot].gainDb : silenceDb;
                 });
        }
    }

    Strip makeStrip(std::size_t track) {
        const PlacedTrack& placed = draft_.mix.tracks()[track];
        const TrackId& id = placed->id;
        Strip strip{.state = &draft_.nodes.obtainWith<StripState>(id),
                    .clips = compileAudioClips(draft_, placed, pool_)};
        connectInputs(track, strip);
        addEffects(track, strip);

        strip.volume = draft_.control(
            nodeKey(id, "volume"), levelSetup(),
            [track](const Mix& mix) { return mix.track(track).volumeDb; }, track, AutomationLane::volume);
        strip.pan = draft_.control(
            nodeKey(id, "pan"), {.min = -1}, [track](const Mix& mix) { return mix.track(track).pan; }, track,
            AutomationLane::pan);
        strip.audible = draft_.control(nodeKey(id, "audible"), {},
                                       [track](const Mix& mix) { return mix.audible[track] ? 1 : 0; });

        if (const int sampleRate = draft_.settings.sampleRate; draft_.settings.live) {
            const int declickFrames = static_cast<int>(toFrames(declickTime, sampleRate).value);
            strip.meter = &draft_.nodes.obtainWith<Meter>(id, sampleRate);
            if (placed->type == TrackType::audio)
                strip.declicker =
                    &draft_.nodes.obtainWith<Declicker>(id, std::min(declickFrames, maxBlockFrames));
        }
        return strip;
    }

    void connectInputs(std::size_t track, Strip& strip) {
        for (const Feed& input : feeds_[track])
            strip.latency = std::max(strip.latency, input.latency);
        for (Feed& input : feeds_[track]) {
            const int delay = strip.latency - input.latency;
            if (delay > 0)
                input.connection.delay =
                    &draft_.nodes.obtainWith<LatencyDelay>(nodeKey(input.key, delay), delay);
            noteLatency(input.key, delay);
            strip.inputs.push_back(input.connection);
        }
    }

    void addEffects(std::size_t track, Strip& strip) {
        const Track& settings = draft_.mix.track(track);
        Keys chain;
        Keys thoseWithLatency;
        for (std::size_t slot = 0; slot < settings.effects.size(); ++slot) {
            const ProcessorSettings& effect = settings.effects[slot];
            const ProcessorType* type = draft_.typeOf(effect, ProcessorRole::effect, settings);
            if (!type)
                continue;
            const std::string& key = chain.emplace_back(nodeKey(settings.id, effect.id, type->id));
            EffectState& state = draft_.nodes.obtain<EffectState>(key, [&] {
                return std::make_shared<EffectState>(type->create({draft_.settings.sampleRate, effect.file}));
            });
            const auto find = [slot](const Track& holder) -> auto& { return holder.effects[slot]; };
            const auto engaged = [track, find](const Mix& mix) {
                return find(mix.track(track)).bypass ? 0 : 1;
            };
            strip.effects.push_back({&state, draft_.gate(key, Control::Kind::plain, engaged),
                                     draft_.parameters(key, type->parameters, track, find), strip.latency});
            draft_.plan->scratch.accommodate(type->parameters.size(), 1);
            draft_.plan->effectsById[effect.id] = &state;
            strip.latency += state.processor->latency();
            if (state.processor->latency() > 0)
                thoseWithLatency.push_back(key);
        }
        noteLatency(nodeKey(settings.id, "late effects"), thoseWithLatency);

        const auto former = draft_.nodes.exchange(nodeKey(settings.id, "chain"), chain);
        if (former && thoseAlsoIn(*former, chain) != thoseAlsoIn(chain, *former))
            for (const EffectSlot& effect : strip.effects)
                draft_.reopenedGates.push_back(effect.engaged);
    }

    template <typename Cause>
    void noteLatency(const std::string& key, const Cause& cause) {
        const auto former = draft_.nodes.exchange(key, cause);
        draft_.latencyChanged = draft_.latencyChanged || (former && *former != cause);
    }

    PlanDraft& draft_;
    AudioPool& pool_;
    /// By the track that they go to.
    std::vector<std::vector<Feed>> feeds_;
};

} // namespace

void compileStrips(PlanDraft& draft, const InstrumentOutputs& instruments, AudioPool& pool) {
    StripStage(draft, pool).run(instruments);
}

} // namespace stretto
