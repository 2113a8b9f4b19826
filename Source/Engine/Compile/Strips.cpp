#include "Engine/Compile/Strips.h"

#include "Core/Level.h"
#include "Engine/Compile/AudioClips.h"
#include "Engine/Compile/Chains.h"

namespace stretto {
namespace {

constexpr Seconds declickTime{0.005};

/// A connection that waits to learn how late its strip's other inputs are.
struct Feed {
    std::string key;
    Connection connection;
};

class StripStage {
public:
    explicit StripStage(PlanDraft& draft) : draft_(draft), feeds_(draft.expansion().instances.size()) {}

    void run(const SynthsOfTracks& synths) {
        Plan& plan = *draft_.plan;
        for (std::size_t track = 0; track < feeds_.size(); ++track)
            if (draft_.instance(track).role == Expansion::Role::frozen)
                addFrozenSends(track);

        std::map<TrackId, std::size_t> stripOfTrack;
        for (const std::size_t track : draft_.expansion().renderOrder) {
            const Expansion::Instance& instance = draft_.instance(track);
            if (instance.role == Expansion::Role::insideFrozen)
                continue;
            for (const InstrumentOutput& output : synths[track].outputs)
                feedFromInstrument(track, output);
            if (instance.copy == 0)
                stripOfTrack[draft_.mix.track(track).id] = plan.strips.size();
            plan.strips.push_back(makeStrip(track));
            if (track != 0)
                feedOnward(track, plan.strips.back());
        }
        for (const auto& [id, index] : stripOfTrack)
            plan.stripsByTrack[id] = &plan.strips[index];
    }

private:
    void feed(std::size_t from, std::size_t to, const std::string& name, Connection connection,
              const Control::Setup& setup, PlanDraft::Reader gain) {
        const std::string key = nodeKey("feed", name, draft_.instance(to).key);
        connection.gain = draft_.gate(key, setup, std::move(gain));
        const std::vector<Expansion::Copy>& copies = draft_.expansion().copies;
        for (std::size_t copy = draft_.instance(from).copy; copy != draft_.instance(to).copy;
             copy = copies[copy].outer)
            connection.clipGains.push_back(draft_.clipGain(nodeKey(key, connection.clipGains.size()), copy));
        feeds_[to].push_back({key, std::move(connection)});
    }

    void feedFromInstrument(std::size_t track, const InstrumentOutput& output) {
        feed(track, track, output.key, {.source = output.buffer, .latency = output.latency}, {},
             [track](const Mix& mix) {
                 const auto& instrument = mix.track(track).instrument;
                 return instrument && instrument->bypass ? 0 : 1;
             });
    }

    void feedOnward(std::size_t track, const Strip& strip) {
        const Expansion::Instance& instance = draft_.instance(track);
        feed(track, instance.parent, instance.key, {.source = &strip.state->output, .latency = strip.latency},
             {}, [](const Mix&) { return 1; });

        std::map<std::string, int> earlierTwins;
        for (std::size_t slot = 0; slot < instance.sendTargets.size(); ++slot) {
            const Send& send = draft_.mix.track(track).sends[slot];
            const std::string key = nodeKey(instance.key, send.bus, send.preFader);
            feed(track, instance.sendTargets[slot], nodeKey(key, earlierTwins[key]++),
                 {.source = send.preFader ? strip.beforeFader : &strip.state->output,
                  .latency = strip.latency},
                 levelSetup(), [track, slot](const Mix& mix) {
                     return mix.audible()[track] ? mix.track(track).sends[slot].gainDb : silenceDb;
                 });
        }
    }

    /// Each plays from a strip of its own.
    void addFrozenSends(std::size_t track) {
        const Freeze& freeze = *draft_.mix.track(track).frozen;
        for (std::size_t bus = 0; bus < feeds_.size() && draft_.instance(bus).copy == 0; ++bus) {
            const auto send = freeze.sends.find(draft_.mix.track(bus).id);
            if (send == freeze.sends.end() || draft_.mix.track(bus).type != TrackType::bus)
                continue;
            const std::string key = nodeKey(draft_.instance(track).key, "frozen send", send->first);
            Strip strip = plainStrip(key, track, compileFrozenFile(draft_, freeze, send->second));
            strip.volume = draft_.control(nodeKey(key, "volume"), levelSetup(), [](const Mix&) { return 0; });
            strip.pan = draft_.control(nodeKey(key, "pan"), {}, [](const Mix&) { return 0; });
            feed(track, bus, key, {.source = &strip.state->output}, {}, [](const Mix&) { return 1; });
            draft_.plan->strips.push_back(std::move(strip));
        }
    }

    /// Plays clips, and follows the mute of `track`.
    Strip plainStrip(const std::string& key, std::size_t track, ClipList clips) {
        Strip strip{.state = &draft_.nodes.obtainWith<StripState>(key), .clips = std::move(clips)};
        strip.audible = draft_.control(nodeKey(key, "audible"), {},
                                       [track](const Mix& mix) { return mix.audible()[track] ? 1 : 0; });
        // One that has lost its last clip still has that to fade out.
        if (draft_.settings.live && (!strip.clips.empty() || draft_.nodes.findFormer<Declicker>(key))) {
            const int frames = static_cast<int>(toFrames(declickTime, draft_.settings.sampleRate).value);
            strip.declicker = &draft_.nodes.obtainWith<Declicker>(key, std::min(frames, maxBlockFrames));
        }
        return strip;
    }

    Strip makeStrip(std::size_t track) {
        const Track& settings = draft_.mix.track(track);
        const Expansion::Instance& instance = draft_.instance(track);
        const bool isFrozen = instance.role == Expansion::Role::frozen;
        if (settings.frozen && !isFrozen && instance.copy == 0)
            draft_.warn(fmt::format(R"(track "{}" has lost its frozen audio, so it plays unfrozen)",
                                    settings.label()));
        Strip strip = plainStrip(instance.key, track,
                                 isFrozen ? compileFrozenFile(draft_, *settings.frozen, settings.frozen->file)
                                          : compileAudioClips(draft_, track));
        // Live, Repose listens there for tails that the fader hides.
        if (!draft_.settings.live && std::ranges::none_of(settings.sends, &Send::preFader))
            strip.beforeFader = &strip.state->output;
        if (!isFrozen) {
            connectInputs(track, strip);
            connectDevice(track, strip);
            compileChain(draft_, track, strip);
        }
        if ((strip.declicker != nullptr || !strip.clips.empty()) && !strip.inputs.empty())
            strip.clipsAudible =
                draft_.control(nodeKey(instance.key, "clips audible"), {},
                               [track](const Mix& mix) { return mix.areClipsAudible(track) ? 1 : 0; });

        strip.volume = draft_.control(
            nodeKey(instance.key, "volume"), levelSetup(),
            [track](const Mix& mix) { return mix.track(track).volumeDb; }, track, AutomationLane::volume);
        strip.pan = draft_.control(
            nodeKey(instance.key, "pan"), {.min = -1},
            [track](const Mix& mix) { return mix.track(track).pan; }, track, AutomationLane::pan);
        if (draft_.settings.live && instance.copy == 0)
            strip.meter = &draft_.nodes.obtainWith<Meter>(instance.key, draft_.settings.sampleRate);
        return strip;
    }

    void connectDevice(std::size_t track, Strip& strip) {
        const Track& settings = draft_.mix.track(track);
        const TrackInput& input = settings.input;
        if (!draft_.settings.live || draft_.instance(track).copy != 0 || settings.type != TrackType::audio ||
            !input.armed)
            return;
        const auto left = static_cast<std::size_t>(input.channel);
        strip.input = StripInput{{left, input.stereo ? left + 1 : left}};
        if (input.monitor)
            strip.input->monitor =
                draft_.gate(nodeKey(draft_.instance(track).key, "monitor", left, input.stereo), {},
                            [](const Mix&) { return 1; });
    }

    void connectInputs(std::size_t track, Strip& strip) {
        // A slow synth cannot be sent its notes before they are known, so the audio waits for it.
        for (const SynthNode& synth : track == 0 ? draft_.plan->synths : std::span<const SynthNode>())
            strip.latency = std::max(
                strip.latency,
                static_cast<int>(toFrames(synth.portOptions.latency, draft_.settings.sampleRate).value));
        for (const Feed& input : feeds_[track])
            strip.latency = std::max(strip.latency, input.connection.latency);
        for (Feed& input : feeds_[track]) {
            const int delay = strip.latency - input.connection.latency;
            if (delay > 0)
                input.connection.delay =
                    &draft_.nodes.obtainWith<LatencyDelay>(nodeKey(input.key, delay), delay);
            draft_.noteLatency(input.key, delay);
            strip.inputs.push_back(input.connection);
        }
        if (strip.latency > 0 && draft_.mix.track(track).type == TrackType::audio)
            strip.clipDelay = &draft_.nodes.obtainWith<LatencyDelay>(
                nodeKey(draft_.instance(track).key, "clips", strip.latency), strip.latency);
        draft_.noteLatency(nodeKey(draft_.instance(track).key, "inputs"), strip.latency);
    }

    PlanDraft& draft_;

    /// By the track that they go to.
    std::vector<std::vector<Feed>> feeds_;
};

} // namespace

void compileStrips(PlanDraft& draft, const SynthsOfTracks& synths) {
    StripStage(draft).run(synths);
}

} // namespace stretto
