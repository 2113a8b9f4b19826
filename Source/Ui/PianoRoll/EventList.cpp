#include "Ui/PianoRoll/EventList.h"

#include "Core/Text.h"
#include "Formats/MidiFile/MidiFileTiming.h"

namespace stretto::ui {
namespace {

struct EventTypeChoice {
    std::string_view name;
    EventFilter::Classes classes;
};

constexpr unsigned eventClassBit(EventClass kind) {
    return 1U << static_cast<unsigned>(kind);
}

constexpr std::array<EventTypeChoice, 10> eventTypeChoices{
    {{"All Types", ~0U},
     {"All but Notes", ~eventClassBit(EventClass::note)},
     {"Notes", eventClassBit(EventClass::note)},
     {"Controllers", eventClassBit(EventClass::controller)},
     {"Programs", eventClassBit(EventClass::program)},
     {"Pitch Bend", eventClassBit(EventClass::pitchBend)},
     {"Pressure", eventClassBit(EventClass::pressure)},
     {"Sysex", eventClassBit(EventClass::system)},
     {"Lyrics", eventClassBit(EventClass::lyric)},
     {"Meta Events", eventClassBit(EventClass::meta)}}};

std::string listedChannelText(std::optional<int> channel) {
    return channel ? fmt::format("Channel {}", *channel + 1) : "All Channels";
}

std::string divisionText(int field) {
    if (!Division(field).isSmpte())
        return fmt::format("{} ticks per quarter", field);
    return fmt::format("SMPTE {} fps × {}", 0x100 - (field >> 8), field & 0xFF);
}

} // namespace

EventList::EventList(RollView& view)
    : view_(view),
      types_(
          view.session, "Type of event",
          [this] {
              return std::string(
                  std::ranges::find(eventTypeChoices, filter_.classes, &EventTypeChoice::classes)->name);
          },
          [this] { return typeMenu(); }),
      channels_(
          view.session, "Channel of events", [this] { return listedChannelText(filter_.channel); },
          [this] { return channelMenu(); }),
      table_(view) {
    setTitle("Event list");
    setOpaque(true);
    search_.setTitle("Search events");
    search_.setTooltip("Lists only the events with this in their type, data or value");
    search_.setFont(theme::body.font());
    search_.setJustification(juce::Justification::centredLeft);
    search_.setIndents(theme::gap, 0);
    search_.setTextToShowWhenEmpty("Search", theme::dimText);
    search_.onTextChange = [this] {
        setFilter({filter_.classes, filter_.channel, search_.getText().trim().toStdString()});
    };
    search_.onReturnKey = [this] { table_.grabKeyboardFocus(); };
    search_.onEscapeKey = [this] {
        search_.setText({});
        table_.grabKeyboardFocus();
    };
    for (Component* child : std::initializer_list<Component*>{&types_, &channels_, &search_, &table_})
        addAndMakeVisible(child);
}

void EventList::update() {
    table_.update(filter_, ticksPerQuarter());
}

void EventList::setFilter(const EventFilter& filter) {
    filter_ = filter;
    view_.session.changed();
}

juce::PopupMenu EventList::typeMenu() {
    juce::PopupMenu menu;
    for (const EventTypeChoice& choice : eventTypeChoices)
        menu.addItem(toJuce(choice.name), true, choice.classes == filter_.classes,
                     [this, &choice] { setFilter({choice.classes, filter_.channel, filter_.text}); });
    return menu;
}

juce::PopupMenu EventList::channelMenu() {
    juce::PopupMenu menu;
    for (int number = 0; number <= midiChannels; ++number) {
        const std::optional<int> channel = number == 0 ? std::nullopt : std::optional(number - 1);
        menu.addItem(listedChannelText(channel), true, channel == filter_.channel,
                     [this, channel] { setFilter({filter_.classes, channel, filter_.text}); });
    }
    return menu;
}

const ShownTrack* EventList::source() const {
    for (const ShownTrack* track = &view_.session.track(view_.clip.ref().track); track->depth > 0;
         track = &view_.session.outline().tracks()[track->parent])
        if ((*track)->midiFile)
            return track;
    return nullptr;
}

int EventList::ticksPerQuarter() const {
    const int division = source() ? (*source())->midiFile->division : 0;
    return division > 0 && !Division(division).isSmpte() ? division : TickClock().ticksPerQuarter;
}

std::string EventList::sourceText() const {
    const ShownTrack* song = source();
    if (!song)
        return fmt::format("Not from a MIDI file · {}", divisionText(ticksPerQuarter()));
    std::size_t notes = 0;
    std::size_t others = 0;
    for (const ShownTrack& track : view_.session.outline().descendants((*song)->id))
        for (const Clip& clip : track->clips)
            if (const MidiClip* midi = clip.midi()) {
                notes += midi->sequence->notes.size();
                others += midi->sequence->events.size() + midi->sequence->lyrics.size() +
                          midi->sequence->metaEvents.size();
            }
    const MidiOrigin& file = *(*song)->midiFile;
    return fmt::format("Format {} · {} · {} · {} · {}", file.format, divisionText(file.division),
                       amountOf(file.trackCount, "track"), amountOf(notes, "note"),
                       amountOf(others, "other event"));
}

void EventList::resized() {
    constexpr int chooserWidth = 116;
    constexpr int countWidth = 96;
    auto area = getLocalBounds().withTrimmedLeft(1).withTrimmedTop(theme::controlHeight);
    auto row = area.removeFromTop(theme::controlHeight).reduced(theme::gap, 0);
    types_.setBounds(row.removeFromLeft(chooserWidth).withTrimmedRight(theme::halfGap));
    channels_.setBounds(row.removeFromLeft(chooserWidth).withTrimmedRight(theme::halfGap));
    search_.setBounds(row.withTrimmedRight(countWidth));
    table_.setBounds(area.withTrimmedTop(theme::halfGap));
}

void EventList::paint(juce::Graphics& g) {
    g.fillAll(theme::panel);
    fillBox(g, getLocalBounds().withWidth(1), theme::seam);
    const auto line = getLocalBounds().withHeight(theme::controlHeight).reduced(theme::gap + 1, 0);
    drawText(g, sourceText(), line, theme::caption, theme::dimText);
    drawText(g, amountOf(table_.rowCount(), "row"), line.withY(search_.getY()).withLeft(search_.getRight()),
             theme::caption, theme::dimText, juce::Justification::centredRight);
}

} // namespace stretto::ui
