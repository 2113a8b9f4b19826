#include "Core/GeneralMidiNames.h"
#include "Core/MidiNames.h"
#include "Core/Text.h"
#include "Model/Sequences/EventText.h"
#include "Model/Sequences/PartChannel.h"

#include <charconv>

namespace stretto {
namespace {

/// What was typed, read as one kind of value or another. Each throws an Error when it is not one.
class TypedField {
public:
    TypedField(std::string_view text, const TickClock& clock) : text_(text), word_(text), clock_(clock) {
        word_.remove_prefix(std::min(word_.size(), word_.find_first_not_of(' ')));
        word_ = word_.substr(0, word_.find_last_not_of(' ') + 1);
    }

    int number(std::string_view what, int lowest, int highest) const {
        int value = 0;
        const char* const end = word_.data() + word_.size();
        const auto [rest, error] =
            std::from_chars(word_.data() + (word_.starts_with('+') ? 1 : 0), end, value);
        if (error != std::errc() || rest != end || value < lowest || value > highest)
            throw Error(R"("{}" is not {} from {} to {})", word_, what, lowest, highest);
        return value;
    }

    int channel() const { return number("a channel", 1, midiChannels) - 1; }

    int key() const {
        if (const auto key = midiKeyNamed(word_); key && *key >= 0 && *key < midiKeys)
            return *key;
        const auto drum = numberNamed(drumName);
        return drum ? *drum : number("a key like F#3, a drum's name or a number", 0, midiKeys - 1);
    }

    int controller() const {
        const auto named = numberNamed(controllerName);
        return named ? *named : number("a controller's name or a number", 0, 127);
    }

    int program() const {
        for (const DrumKit& kit : drumKits)
            if (inLowerCase(kit.name) == inLowerCase(word_))
                return kit.program;
        const auto named = numberNamed(generalMidiName);
        return named ? *named : number("an instrument's name or a number", 1, 128) - 1;
    }

    Beats position() const {
        if (const auto beat = clock_.beatAt(word_))
            return *beat;
        throw Error(R"("{}" is not a bar, a beat and a tick, like 17.3.240)", word_);
    }

    Beats length() const {
        constexpr int mostTicks = 1'000'000'000;
        return Beats{clock_.toProject.speed * number("a number of ticks", 0, mostTicks) /
                     clock_.ticksPerQuarter};
    }

    Bytes bytes() const {
        if (auto read = fromHex(word_))
            return std::move(*read);
        throw Error(R"("{}" is not bytes in hex, like F0 7E 7F 09 01 F7)", word_);
    }

    std::string text() const {
        std::string lines(text_);
        for (std::size_t at = 0; (at = lines.find(lineBreakMark, at)) != std::string::npos;)
            lines.replace(at, lineBreakMark.size(), "\n");
        return lines;
    }

private:
    std::optional<int> numberNamed(std::string_view (*nameOf)(int)) const {
        for (int value = 0; value < 128 && !word_.empty(); ++value)
            if (inLowerCase(nameOf(value)) == inLowerCase(word_))
                return value;
        return std::nullopt;
    }

    std::string_view text_;
    std::string_view word_;
    const TickClock& clock_;
};

void setTyped(Note& note, EventField field, const TypedField& typed) {
    if (field == EventField::channel)
        note.channel = static_cast<std::uint8_t>(typed.channel());
    else if (field == EventField::data)
        note.pitch = static_cast<std::uint8_t>(typed.key());
    else if (field == EventField::value)
        note.velocity = static_cast<std::uint8_t>(typed.number("a velocity", 1, 127));
    else
        note.length = typed.length();
}

MidiMessage typedSystemMessage(const TypedField& typed) {
    const Bytes bytes = typed.bytes();
    if (const auto error = checkFraming(bytes))
        throw Error("{}", describe(*error));
    if (bytes.front() < sysexStart)
        throw Error("a system message begins with a byte from F0 to FF");
    return MidiMessage(MidiView(bytes));
}

void setTyped(SequenceEvent& event, EventField field, const TypedField& typed) {
    const MidiKind kind = event.message->kind();
    const int channel = event.message->channel();
    const int first = event.message->data1();
    const auto value = [&] { return typed.number("a value", 0, 127); };
    if (kind == MidiKind::system)
        event.message = typedSystemMessage(typed);
    else if (field == EventField::channel)
        event.message = onChannel(event.message, typed.channel());
    else if (kind == MidiKind::pitchBend)
        event.message = MidiMessage(MidiView::pitchBend(channel, typed.number("a bend", -8192, 8191)));
    else if (kind == MidiKind::program || kind == MidiKind::channelPressure)
        event.message = MidiMessage({kind, channel, kind == MidiKind::program ? typed.program() : value()});
    else if (field == EventField::value)
        event.message = MidiMessage({kind, channel, first, value()});
    else
        event.message =
            MidiMessage({kind, channel, kind == MidiKind::controller ? typed.controller() : typed.key(),
                         event.message->data2()});
}

void setTyped(Lyric& lyric, EventField, const TypedField& typed) {
    lyric.text = typed.text();
}

void setTyped(MetaEvent& event, EventField, const TypedField& typed) {
    event.data = event.isText() ? typed.text() : std::string(asText(typed.bytes()));
}

} // namespace

SequenceEdit withFieldTyped(const MidiSequence& sequence, ItemRef item, EventField field,
                            std::string_view text, const TickClock& clock) {
    const TypedField typed(text, clock);
    SequenceSelection selection;
    (selection.*selectionListOf(item.list)).push_back(item.index);
    MidiSequence changed = selectedItems(sequence, selection);
    forEachItemList([&](auto list, auto) {
        for (auto& each : changed.*list) {
            if (field == EventField::position)
                itemBeat(each) = typed.position();
            else
                setTyped(each, field, typed);
        }
    });
    const Interval<Beats> span = spanOfItems(changed);
    SequenceEdit edit = withItemsReplaced(sequence, selection, std::move(changed));
    if (span != spanOfItems(selectedItems(sequence, selection)))
        edit.reach = span;
    return edit;
}

} // namespace stretto
