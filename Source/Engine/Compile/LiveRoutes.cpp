#include "Engine/Compile/LiveRoutes.h"

#include "Engine/Arrivals.h"

namespace stretto {
namespace {

/// With no `wanted` one, all of them.
std::vector<const OpenInput*> openInputs(PlanDraft& draft, OpenPorts& ports, const std::string& wanted) {
    std::vector<const OpenInput*> opened;
    for (const std::string& name : wanted.empty() ? ports.everyInput() : std::vector{wanted}) {
        try {
            const std::shared_ptr<OpenInput> input = ports.input(name, draft.settings.portUse.options);
            opened.push_back(&draft.nodes.put(input->name, input));
            if (std::ranges::count(draft.plan->midiInputs, input.get()) == 0)
                draft.plan->midiInputs.push_back(input.get());
        } catch (const Error& error) {
            draft.warn(error.what());
        }
    }
    return opened;
}

/// In the track's beats: its first note, or else its first clip.
Beats entryOf(const Track& track) {
    std::optional<Beats> entry;
    for (const Clip& clip : track.clips) {
        const MidiClip& midi = *clip.midi();
        const auto first = std::ranges::lower_bound(midi.sequence->notes, midi.offset, {}, &Note::start);
        const Beats start =
            clip.start + (first == midi.sequence->notes.end() ? Beats{0} : first->start - midi.offset);
        entry = std::min(start, entry.value_or(start));
    }
    return entry.value_or(Beats{0});
}

/// All that decides where a note-off has to go, and whether one can still come.
std::string keyOfRoute(const LiveRoute& route) {
    std::string key = nodeKey(route.trackId, route.semitones);
    for (const SynthNode* synth : route.synths)
        key += nodeKey(fmt::ptr(synth ? synth->player : nullptr));
    for (const OpenInput* input : route.inputs)
        key += nodeKey(fmt::ptr(input));
    return key;
}

} // namespace

void compileLiveRoutes(PlanDraft& draft, const SynthsOfTracks& synths, OpenPorts* ports) {
    if (ports && draft.settings.portUse.opensEveryInput)
        openInputs(draft, *ports, "");
    for (std::size_t index = 0; index < synths.size() && draft.instance(index).copy == 0; ++index) {
        if (synths[index].synthOfChannel.empty())
            continue;
        const Track& track = draft.mix.track(index);
        LiveRoute route;
        route.trackId = track.id;
        const Transform& transform = draft.instance(index).transforms.front();
        route.semitones = transform.semitones();
        route.entry = draft.plan->timeline.frameAt(transform.toOuter(entryOf(track)));
        for (const auto& [channel, synth] : synths[index].synthOfChannel)
            route.synths[channel] = &draft.plan->synths[synth];
        if (ports && track.input.armed)
            route.inputs = openInputs(draft, *ports, track.input.port);
        route.held = &draft.nodes.obtainWith<HeldKeys>(keyOfRoute(route));
        draft.plan->routes.push_back(std::move(route));
    }
}

void makeInboxes(PlanDraft& draft) {
    std::map<const SynthNode*, std::size_t> armedRoutes;
    for (const LiveRoute& route : draft.plan->routes)
        if (!route.inputs.empty())
            for (const SynthNode* synth : std::set(route.synths.begin(), route.synths.end()))
                ++armedRoutes[synth];
    for (SynthNode& synth : draft.plan->synths) {
        const std::size_t capacity =
            armedRoutes[&synth] * Arrivals::mostInCycle + (synth.port ? SynthNode::mostSyncMessages : 0);
        synth.inbox = &draft.nodes.obtainWith<Inbox>(nodeKey(fmt::ptr(synth.player), capacity), capacity);
    }
}

} // namespace stretto
