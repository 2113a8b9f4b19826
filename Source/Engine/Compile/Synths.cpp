#include "Engine/Compile/Synths.h"

#include "Dsp/GeneralMidi/GeneralMidi.h"
#include "Engine/Compile/Placements.h"
#include "Engine/Compile/Processors.h"
#include "Model/Sequences/PartChannel.h"

namespace stretto {
namespace {

/// A General MIDI synth has one output for each channel, so tracks of a device that share a channel need
/// a synth each. Every one costs a few megabytes, hence a limit.
constexpr int mostSynthsInDevice = 48;

/// A General MIDI track with no notes yet gets a synth to be played live on, up to this many.
constexpr int mostIdleSynths = 32;

/// A synth, and the tracks whose notes it plays.
struct Assignment {
    struct Member {
        ChannelSet channels;
        /// Those of its channels whose output is another track's, or not ours at all.
        ChannelSet withoutOutput;
    };

    std::string key;
    std::shared_ptr<OpenOutput> port{};
    const ProcessorType* type = nullptr;
    Path file{};
    /// By track.
    std::map<std::size_t, Member> members{};
};

class SynthStage {
public:
    SynthStage(PlanDraft& draft, OpenPorts* ports)
        : draft_(draft), ports_(ports), tracks_(draft.expansion().instances.size()) {}

    SynthsOfTracks run() {
        for (std::size_t track = 0; track < tracks_.size(); ++track)
            if (playsGeneralMidi(track))
                generalMidiChannels_[deviceOf(track)] |= noteChannelsOf(track);
        for (std::size_t track = 0; track < tracks_.size(); ++track)
            if (draft_.mix.track(track).type == TrackType::midi)
                assign(track);
        for (const auto& [name, options] : draft_.settings.portUse.options)
            if (options.sendsSync() && ports_)
                assignmentForPort(name);
        for (const Assignment& assignment : assignments_) {
            try {
                addSynth(assignment);
            } catch (const Error& error) {
                draft_.reportMissing(error.what());
            }
        }
        return std::move(tracks_);
    }

private:
    /// Each copy has devices of its own, and a track that names none has one to itself.
    std::string deviceOf(std::size_t index) const {
        const Expansion::Instance& instance = draft_.instance(index);
        const std::string& device = draft_.mix.track(index).device;
        return device.empty() ? instance.key
                              : nodeKey(draft_.expansion().copies[instance.copy].key, "device", device);
    }

    ProcessorDraft instrumentOf(std::size_t index) const {
        return {draft_, index,
                [](const Track& track) { return track.instrument ? &*track.instrument : nullptr; }};
    }

    Assignment& assignmentFor(const std::string& key) {
        const auto [found, isNew] = assignmentByKey_.emplace(key, assignments_.size());
        return isNew ? assignments_.emplace_back(Assignment{key}) : assignments_[found->second];
    }

    bool playsGeneralMidi(std::size_t index) const {
        const Track& track = draft_.mix.track(index);
        return track.type == TrackType::midi && track.port.empty() &&
               (!track.instrument || track.instrument->type == generalMidiType.id);
    }

    ChannelSet noteChannelsOf(std::size_t index) {
        ChannelSet channels;
        for (const Clip& clip : draft_.mix.track(index).clips)
            if (const MidiClip* midi = clip.midi())
                channels |= indexOf(draft_, *midi)->noteChannels();
        return channels;
    }

    void assign(std::size_t index) {
        const Track& track = draft_.mix.track(index);
        const Expansion::Instance& instance = draft_.instance(index);
        const ChannelSet channels = noteChannelsOf(index);
        bool hasEvents = false;
        for (const Clip& clip : track.clips) {
            if (const MidiClip* midi = clip.midi()) {
                hasEvents = hasEvents || !midi->sequence->events.empty();
                if (const Beats end = instance.transforms.front().toOuter(clip.start + midi->length);
                    instance.copy == 0)
                    draft_.plan->end = std::max(draft_.plan->end, draft_.plan->timeline.frameAt(end));
            }
        }
        if (hasEvents)
            controllersOfDevice_[deviceOf(index)].push_back(index);

        if (!track.port.empty())
            assignToPort(index, channels);
        else if (instance.role != Expansion::Role::live)
            return;
        else if (playsGeneralMidi(index))
            assignToGeneralMidi(index, channels.any() ? channels : channelToPlayLiveOn(index));
        else if (const ProcessorType* type = instrumentOf(index).findType(ProcessorRole::instrument))
            assignToInstrument(index, channels, *type);
    }

    void assignToPort(std::size_t index, ChannelSet channels) {
        const Track& track = draft_.mix.track(index);
        if (!ports_)
            draft_.warn(fmt::format(R"(what plays to the MIDI port "{}" is not in the audio)", track.port));
        else if (Assignment* assignment = assignmentForPort(track.port))
            assignment->members[index] = {channels, channels};
    }

    /// Null when it cannot be opened, which is then reported as missing.
    Assignment* assignmentForPort(const std::string& name) {
        if (draft_.plan->missingPorts.contains(name))
            return nullptr;
        try {
            const std::shared_ptr<OpenOutput> port = ports_->output(name, draft_.settings.portUse.options);
            Assignment& assignment = assignmentFor(nodeKey("port", fmt::ptr(port.get())));
            assignment.port = port;
            return &assignment;
        } catch (const Error& error) {
            draft_.plan->missingPorts.insert(name);
            draft_.reportMissing(error.what());
            return nullptr;
        }
    }

    /// For a track that has no notes.
    ChannelSet channelToPlayLiveOn(std::size_t index) {
        const Track& track = draft_.mix.track(index);
        // One with a device is an imported file's track of tempos or words.
        const bool isWanted = track.input.armed || (track.device.empty() && idleSynthsLeft_-- > 0);
        if (!draft_.settings.live || draft_.instance(index).copy != 0 || !isWanted)
            return {};
        return ChannelSet().set(channelOf(track).value_or(0));
    }

    void assignToGeneralMidi(std::size_t index, ChannelSet channels) {
        const Track& track = draft_.mix.track(index);
        const bool hasOwnFont = track.instrument && !track.instrument->file.empty();
        const Path& font = hasOwnFont ? track.instrument->file : draft_.settings.soundFont;
        const std::string device = nodeKey(font.string(), deviceOf(index));
        // So that two threads can share a full band. It is split on any machine, to sound the same on all.
        const bool isSplit = generalMidiChannels_[deviceOf(index)].count() > midiChannels / 2;
        for (int channel = 0; channel < midiChannels; ++channel) {
            if (!channels[channel])
                continue;
            const int earlierTracks = tracksOnChannel_[device][channel]++;
            Assignment& assignment = assignmentFor(
                nodeKey(device, std::min(earlierTracks, mostSynthsInDevice - 1), isSplit ? channel % 2 : -1));
            assignment.type = isSplit ? &halfGeneralMidiType : &generalMidiType;
            assignment.file = font;
            assignment.members[index].channels.set(channel);
            if (earlierTracks >= mostSynthsInDevice) {
                assignment.members[index].withoutOutput.set(channel);
                draft_.warn(
                    fmt::format(R"(more than {0} tracks of "{1}" play on channel {2}: those after the {0}th )"
                                "are heard through its fader",
                                mostSynthsInDevice, track.device, channel + 1));
            }
        }
    }

    void assignToInstrument(std::size_t index, ChannelSet channels, const ProcessorType& type) {
        const Track& track = draft_.mix.track(index);
        Assignment& assignment = assignmentFor(
            nodeKey("instrument", draft_.instance(index).key, keyOf(type), track.instrument->file.string()));
        assignment.type = &type;
        assignment.file = track.instrument->file;
        assignment.members[index].channels = channels;
    }

    /// The members' clips, and the controllers that their devices' other tracks send on their channels.
    std::vector<Placement> placementsFor(const Assignment& assignment) {
        std::map<std::string, ChannelSet> channelsOfDevice;
        for (const auto& [track, member] : assignment.members)
            channelsOfDevice[deviceOf(track)] |= member.channels;

        std::map<std::size_t, Hearing> heard;
        for (const auto& [device, channels] : channelsOfDevice)
            for (const std::size_t track : controllersOfDevice_[device])
                heard[track] = {.events = channels};
        for (const auto& [track, member] : assignment.members) {
            // Where there is no fader to close, a mute has to leave out the notes.
            const bool isAudible = draft_.mix.audible()[track];
            heard[track] = {isAudible ? member.channels : member.channels & ~member.withoutOutput,
                            ~ChannelSet()};
            if (member.withoutOutput.any())
                draft_.plan->mutedByNotes[track] = isAudible;
        }
        if (assignment.port)
            keepMutedDevicesOffSharedChannels(heard);
        return placeMidiClips(draft_, heard);
    }

    /// A muted source shares its port and channels with its own clips, and must not bend their notes.
    void keepMutedDevicesOffSharedChannels(std::map<std::size_t, Hearing>& heard) const {
        ChannelSet played;
        std::map<std::string, ChannelSet> playedByDevice;
        for (const auto& [track, hearing] : heard) {
            played |= hearing.notes;
            playedByDevice[deviceOf(track)] |= hearing.notes;
        }
        for (auto& [track, hearing] : heard)
            if (!draft_.mix.audible()[track])
                hearing.events &= ~played | playedByDevice[deviceOf(track)];
    }

    void addSynth(const Assignment& assignment) {
        NodeCache& nodes = draft_.nodes;
        SynthNode synth;
        if (assignment.port) {
            synth.port = &nodes.put(assignment.key, assignment.port);
            synth.player = &synth.port->player;
            synth.portOptions = optionsOf(draft_.settings.portUse.options, synth.port->sender.name());
            const int reset = synth.portOptions.reset ? static_cast<int>(*synth.portOptions.reset) : -1;
            synth.hasBeenReset = &nodes.obtainWith<bool>(nodeKey(assignment.key, reset), false);
        } else {
            addInstrument(assignment, synth);
            synth.player = &nodes.obtainWith<MidiPlayer>(assignment.key);
        }

        const std::vector<Placement> placements = placementsFor(assignment);
        const std::shared_ptr<Score> former = nodes.findFormer<Score>(assignment.key);
        const bool isUnchanged = former && former->isMadeOf(placements);
        synth.score = &nodes.put(assignment.key, isUnchanged ? former : std::make_shared<Score>(placements));
        draft_.plan->handover.formerScores.push_back(former.get());
        for (const auto& [track, member] : assignment.members)
            for (int channel = 0; channel < midiChannels; ++channel)
                if (member.channels[channel] || member.channels.none())
                    tracks_[track].synthOfChannel[channel] = draft_.plan->synths.size();
        draft_.plan->synths.push_back(std::move(synth));
    }

    void addInstrument(const Assignment& assignment, SynthNode& synth) {
        const ProcessorType& type = *assignment.type;
        const ProcessorDraft processor = instrumentOf(assignment.members.begin()->first);
        auto& instrument = draft_.nodes.obtain<InstrumentState>(assignment.key, [&] {
            return std::make_shared<InstrumentState>(processor.make(type, assignment.file));
        });
        const int latency = processor.enter(instrument.processor);
        synth.instrument = &instrument;
        synth.controls = processor.controls(assignment.key, type);

        for (const auto& [track, member] : assignment.members) {
            for (std::size_t output = 0; output < instrument.outputs.size(); ++output) {
                if (type.id == generalMidiType.id && !(member.channels & ~member.withoutOutput)[output])
                    continue;
                tracks_[track].outputs.push_back(
                    {nodeKey(assignment.key, output), &instrument.outputs[output], latency});
                synth.heardOutputs.push_back(output);
            }
        }
    }

    PlanDraft& draft_;
    OpenPorts* ports_;
    SynthsOfTracks tracks_;
    std::vector<Assignment> assignments_;
    std::unordered_map<std::string, std::size_t> assignmentByKey_;
    std::unordered_map<std::string, std::array<int, midiChannels>> tracksOnChannel_;
    std::unordered_map<std::string, ChannelSet> generalMidiChannels_;
    /// The tracks of each device that have events for the others to hear.
    std::unordered_map<std::string, std::vector<std::size_t>> controllersOfDevice_;
    int idleSynthsLeft_ = mostIdleSynths;
};

} // namespace

SynthsOfTracks compileSynths(PlanDraft& draft, OpenPorts* ports) {
    return SynthStage(draft, ports).run();
}

} // namespace stretto
