#include "Formats/MidiFile/Export/FlatMetaEvents.h"

#include "Formats/MidiFile/Karaoke.h"
#include "Formats/MidiFile/MidiFile.h"

namespace stretto {
namespace {

MetaEvent placedMetaEvent(MetaEvent event, const PlayedClip& clip) {
    event.beat = clip.place(event.beat);
    const int semitones = clip.transform.semitones() % 12;
    if (event.type == meta::key && !event.data.empty() && semitones != 0) {
        // A semitone up is seven sharps more, and twelve sharps are none: this lands from 5 flats to 6
        // sharps.
        const int sharps = static_cast<std::int8_t>(event.data[0]) + 7 * semitones;
        event.data[0] = static_cast<char>(((sharps + 5) % 12 + 12) % 12 - 5);
    }
    return event;
}

bool isHeaderText(const MetaEvent& event) {
    return event.type == meta::text && event.data.starts_with('@');
}

} // namespace

void FlatMetaEvents::addTo(FlatPart& part) {
    if (!performance_.isInSong(part.instance))
        return;
    for (std::size_t turn = 0; turn < performance_.turns(part.instance).size(); ++turn)
        for (const Performance::SelectedClip& clip : performance_.clips(part.instance, turn))
            if (!clip.isOver())
                addClip(clip, part.sequence.metaEvents);
    part.sequence.sort();
}

void FlatMetaEvents::addClip(const Performance::SelectedClip& clip, std::vector<MetaEvent>& events) {
    const MidiSequence& sequence = *clip.sequence;
    const bool isKaraoke = hasKaraokeLyrics(sequence);
    const auto add = [&](const MetaEvent& event) {
        if (isWanted(event))
            (isKaraoke && isHeaderText(event) ? words_ : events).push_back(placedMetaEvent(event, clip));
    };

    // A trimmed clip is still in its key, and keeps the headers that make its text events words.
    const MetaEvent* key = nullptr;
    for (const MetaEvent& event : clip.selection.before(sequence.metaEvents, &MetaEvent::beat)) {
        if (event.type == meta::key)
            key = &event;
        else if (isHeaderText(event) || event.type == meta::copyright)
            add(event);
    }
    if (key)
        add(*key);
    std::ranges::for_each(clip.selection.inside(sequence.metaEvents, &MetaEvent::beat), add);

    for (const Lyric& lyric : clip.selection.inside(sequence.lyrics, &Lyric::beat)) {
        if (isKaraoke)
            words_.push_back({clip.place(lyric.beat), meta::text, toKaraoke(lyric.text)});
        else
            events.push_back({clip.place(lyric.beat), meta::lyric, lyric.text});
    }
}

bool FlatMetaEvents::isWanted(const MetaEvent& event) {
    const auto isOneOf = [&](std::initializer_list<std::uint8_t> types) {
        return std::ranges::count(types, event.type) > 0;
    };
    // The file's own are made from the project, and these would overrule them.
    if (isOneOf({meta::tempo, meta::meter, meta::port, meta::endOfTrack}))
        return false;
    const bool isGivenOnce = isHeaderText(event) || isOneOf({meta::sequenceNumber, meta::copyright,
                                                             meta::trackName, meta::smpteOffset});
    return !isGivenOnce || given_.insert(&event).second;
}

} // namespace stretto
