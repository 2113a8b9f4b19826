#include "Core/Level.h"
#include "Core/Limits.h"
#include "Formats/Dawproject/Import/Reading.h"

#include <algorithm>

namespace stretto::dawproject {
namespace {

/// A track of ours is heard through its parent, so the tree follows the channels' destinations. It keeps the
/// file's folders wherever they agree with those.
class Assembler {
public:
    explicit Assembler(Reading& reading) : reading_(reading), strips_(reading.strips), master_(findMaster()) {
        if (master_ == strips_.size())
            strips_.emplace_back();
        links_.resize(strips_.size());
        for (std::size_t strip = 0; strip < strips_.size(); ++strip)
            if (strip != master_)
                link(strip);
        for (std::size_t strip = 0; strip < strips_.size(); ++strip) {
            borrowInstrument(strip);
            for (const Element send : strips_[strip].channel.child("Sends").children("Send"))
                readSend(strip, send);
        }
    }

    Track master() {
        Track master = build(master_, 0);
        master.id = masterId;
        master.name = Project{}.master->name;
        master.solo = false;
        return master;
    }

private:
    struct Links {
        std::optional<std::size_t> parent;
        std::vector<std::size_t> children;
        std::vector<std::size_t> sendTargets;
        bool isSentTo = false;
    };

    bool hasRole(std::size_t strip, std::string_view role) const {
        return strips_[strip].channel.attribute("role").value() == role;
    }

    std::optional<std::size_t> destinationOf(std::size_t strip) const {
        return reading_.stripNamedBy(strips_[strip].channel, "destination");
    }

    /// Groups and other outputs can have the master's role too, so it is the one that most is sent to.
    std::size_t findMaster() const {
        std::vector<std::size_t> inputs(strips_.size());
        for (std::size_t strip = 0; strip < strips_.size(); ++strip)
            if (const std::optional<std::size_t> destination = destinationOf(strip))
                ++inputs[*destination];
        std::optional<std::size_t> best;
        for (std::size_t strip = 0; strip < strips_.size(); ++strip)
            if (mayBeMaster(strip) && (!best || inputs[strip] >= inputs[*best]))
                best = strip;
        return best.value_or(strips_.size());
    }

    /// One that holds tracks is a group, unless it holds them all.
    bool mayBeMaster(std::size_t strip) const {
        const Element element = strips_[strip].element;
        const bool isAlone = element.previous_sibling().empty() && element.next_sibling().empty();
        return hasRole(strip, "master") && !destinationOf(strip) && !strips_[strip].holder &&
               (isAlone || element.child("Track").empty());
    }

    /// Whether the sound of `from` already reaches `to`.
    bool reaches(std::size_t from, std::size_t to) const {
        std::set<std::size_t> seen;
        for (std::vector pending{from}; !pending.empty();) {
            const std::size_t strip = pending.back();
            pending.pop_back();
            if (strip == to)
                return true;
            if (!seen.insert(strip).second)
                continue;
            std::ranges::copy(links_[strip].sendTargets, std::back_inserter(pending));
            if (links_[strip].parent)
                pending.push_back(*links_[strip].parent);
        }
        return false;
    }

    void link(std::size_t strip) {
        std::optional<std::size_t> mixedBy = strips_[strip].holder;
        while (mixedBy && strips_[*mixedBy].channel.empty())
            mixedBy = strips_[*mixedBy].holder;
        std::size_t parent = strips_[strip].holder.value_or(master_);
        if (const auto destination = destinationOf(strip);
            destination && destination != mixedBy.value_or(master_)) {
            if (strips_[strip].holder)
                reading_.remark("tracks have left their folders for the groups that they play into", strip);
            parent = *destination;
        }
        if (reaches(parent, strip)) {
            reading_.remark("outputs that led round in a circle go to the master", strip);
            parent = master_;
        }
        links_[strip].parent = parent;
        links_[parent].children.push_back(strip);
        int depth = 0;
        for (auto outer = links_[strip].parent; outer; outer = links_[*outer].parent)
            requireDepth(depth++);
    }

    static void requireDepth(int groupsAround) {
        if (groupsAround > limits::metatrackNesting)
            throw Error("its tracks are nested more than {} deep, which is the limit",
                        limits::metatrackNesting);
    }

    /// A track of notes may play an instrument that has a channel of its own.
    void borrowInstrument(std::size_t index) {
        Strip& strip = strips_[index];
        if (strip.noteClips.empty() || strip.track.instrument || !links_[index].parent)
            return;
        Strip& rack = strips_[*links_[index].parent];
        if (!rack.track.instrument)
            return;
        strip.track.instrument = rack.track.instrument;
        const std::string prefix = parameterTarget(rack.track.instrument->id, "");
        strip.track.instrument->id += " " + strip.track.id;
        for (const auto& [target, points] : rack.automation)
            if (target.starts_with(prefix))
                strip.automation[parameterTarget(strip.track.instrument->id, target.substr(prefix.size()))] =
                    points;
    }

    static std::string busIdOf(std::size_t strip) { return fmt::format("bus{}", strip + 1); }

    void readSend(std::size_t strip, Element send) {
        const Element volume = send.child("Volume");
        const std::optional<double> level = numberOf(volume, "value");
        const double gainDb = level ? Scale(volume).measured(Measure::level, *level) : 0;
        const std::optional<std::size_t> target = reading_.stripNamedBy(send, "destination");
        // Bitwig lists a silent send from every track to every effect track.
        if (gainDb <= silenceDb)
            return;
        if (!flagOf(send.child("Enable"), "value").value_or(true)) {
            reading_.remark("sends that are switched off are left out", strip);
        } else if (!target || reaches(*target, strip)) {
            reading_.remark("sends that lead nowhere, or back to their own track, are left out", strip);
        } else {
            links_[strip].sendTargets.push_back(*target);
            links_[*target].isSentTo = true;
            strips_[strip].track.sends.push_back({busIdOf(*target), gainDb, textOf(send, "type") == "pre"});
            const Element pan = send.child("Pan");
            if (const auto value = numberOf(pan, "value");
                value && Scale(pan).measured(Measure::pan, *value) != 0)
                reading_.remark("sends have no pan of their own", strip);
        }
    }

    static void addAutomation(Strip& strip) {
        for (auto& [target, points] : strip.automation) {
            std::ranges::stable_sort(points, {}, &AutomationPoint::beat);
            strip.track.automation.push_back({target, std::move(points)});
        }
        const std::string muting = strip.track.id + " mute";
        if (strip.automation.contains(parameterTarget(muting, "gainDb"))) {
            strip.track.effects.push_back({.id = muting, .type = "gain"});
            strip.track.mute = false;
        }
    }

    static Track takeNotes(Strip& strip) {
        Track part{.type = TrackType::midi, .name = strip.track.name, .clips = std::move(strip.noteClips)};
        part.instrument = std::exchange(strip.track.instrument, std::nullopt);
        const auto isOfInstrument = [&](const AutomationLane& lane) {
            return part.instrument && lane.target.starts_with(parameterTarget(part.instrument->id, ""));
        };
        std::ranges::copy_if(strip.track.automation, std::back_inserter(part.automation), isOfInstrument);
        std::erase_if(strip.track.automation, isOfInstrument);
        return part;
    }

    /// What it is when its clips and its inputs do not tell.
    TrackType typeOfEmpty(std::size_t strip) const {
        const std::string content = textOf(strips_[strip].element, "contentType");
        if (content.find("tracks") != std::string::npos)
            return TrackType::metatrack;
        if (hasRole(strip, "effect") || hasRole(strip, "submix"))
            return TrackType::bus;
        return content.starts_with("notes") ? TrackType::midi : TrackType::audio;
    }

    /// A strip that is more than one kind of track becomes a metatrack, with a track of each kind inside.
    Track build(std::size_t index, int groupsAround) {
        requireDepth(groupsAround - 1);
        Strip& strip = strips_[index];
        const Links& links = links_[index];
        addAutomation(strip);
        const bool hasNotes = !strip.noteClips.empty() || strip.track.instrument;
        const bool hasAudio = !strip.audioClips.empty();
        const auto kinds = std::ranges::count(std::array{hasNotes, hasAudio, links.isSentTo}, true);

        Track& track = strip.track;
        if (index == master_ || !links.children.empty() || kinds > 1) {
            track.type = TrackType::metatrack;
            if (hasNotes)
                track.children.emplace_back(takeNotes(strip));
            if (hasAudio)
                track.children.emplace_back(Track{.name = track.name, .clips = std::move(strip.audioClips)});
            if (links.isSentTo)
                track.children.emplace_back(
                    Track{.id = busIdOf(index), .type = TrackType::bus, .name = track.name});
            for (const std::size_t child : links.children)
                track.children.emplace_back(build(child, groupsAround + 1));
        } else if (links.isSentTo) {
            track.type = TrackType::bus;
            track.id = busIdOf(index);
        } else if (kinds == 1) {
            track.type = hasNotes ? TrackType::midi : TrackType::audio;
            track.clips = std::move(hasNotes ? strip.noteClips : strip.audioClips);
        } else {
            track.type = typeOfEmpty(index);
        }
        return std::move(track);
    }

    Reading& reading_;
    std::vector<Strip>& strips_;
    std::size_t master_;
    std::vector<Links> links_;
};

} // namespace

Track assembleTracks(Reading& reading) {
    return Assembler(reading).master();
}

} // namespace stretto::dawproject
