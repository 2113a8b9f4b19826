#include "Notation/Parsing.h"

#include "Notation/Decoding.h"
#include "Notation/Grammar.h"

#include <utility>

namespace stretto::notation {
namespace {

Run musicOf(const Text& text, const StaveLines& stave) {
    const Run line = text.line(stave.content);
    return line.part(labelLength(line.plain));
}

System detectSystem(const Text& text, const Lines& lines) {
    for (const StaveLines& stave : lines.staves)
        for (const char plain : musicOf(text, stave).plain)
            if (plain != 'G' && plain != 'D' && isPitchSymbol(plain))
                return systemOf(plain);
    return System::western;
}

/// In quotes, or by its number if it would not show.
std::string nameOfCharacter(const Run& token) {
    const std::string_view typed = token.source.substr(token.cells.front().begin);
    const auto [code, length] = firstCharacter(typed);
    const bool isControl = code < ' ' || (code >= 0x7F && code < 0xA0);
    return isControl ? fmt::format("the character U+{:04X}", static_cast<unsigned>(code))
                     : fmt::format(R"("{}")", typed.substr(0, length));
}

Barline readBarline(const Run& token) {
    const std::string_view sign = token.plain;
    Barline barline{.style = BarStyle::single,
                    .endsRepeat = sign.starts_with(':') || sign == "|:|",
                    .startsRepeat = sign.ends_with(':') || sign == "|:|",
                    .place = token.place()};
    if (sign == "||")
        barline.style = BarStyle::doubled;
    else if (sign == "[|")
        barline.style = BarStyle::opening;
    else if (sign == "|]" || sign == "|.")
        barline.style = BarStyle::final;
    return barline;
}

class MelodyParser {
public:
    explicit MelodyParser(System system) { melody_.system = system; }

    void addStave(const Run& music, bool opensBlock) {
        stave_ = {{sizeOf(melody_.slots)},
                  {sizeOf(melody_.notes)},
                  {sizeOf(melody_.barlines)},
                  {sizeOf(melody_.brackets)}};
        next_.startsBeat = true;
        next_.followsBreak |= opensBlock;
        Sign previous = Sign::space;
        for (const Token& token : contentTokens(music.plain))
            add(token.sign, token.in(music), std::exchange(previous, token.sign));

        if (openSlur_ && (!openBeat_ || *openSlur_ < *openBeat_))
            throw NotationError(*openSlur_, "this slur has no ) on its line");
        if (openBeat_)
            throw NotationError(*openBeat_, "this beat has no > on its line");
        stave_.slots.end = sizeOf(melody_.slots);
        stave_.notes.end = sizeOf(melody_.notes);
        stave_.barlines.end = sizeOf(melody_.barlines);
        stave_.brackets.end = sizeOf(melody_.brackets);
        melody_.staves.push_back(stave_);
    }

    Melody finish() && {
        if (melody_.slots.empty())
            throw NotationError({},
                                "there is no music: the text is empty, or has no line of notes like 1 2 3, "
                                "S R G or C D E");
        melody_.endsOnBreath = next_.followsBreath;
        return std::move(melody_);
    }

private:
    void add(Sign sign, const Run& token, Sign previous) {
        switch (sign) {
        case Sign::space:
            next_.startsBeat |= !openBeat_;
            break;
        case Sign::pitch:
            addNote(token);
            break;
        case Sign::dash:
        case Sign::rest:
            addSlot(sign == Sign::dash ? Slot::Kind::dash : Slot::Kind::rest, token);
            break;
        case Sign::breath:
            next_.followsBreath = true;
            break;
        case Sign::openBeat:
            open(openBeat_, token, "a beat in < > cannot hold another");
            next_.startsBeat = true;
            break;
        case Sign::closeBeat:
            close(openBeat_, token, "this > has no < before it");
            next_.startsBeat = true;
            break;
        case Sign::openSlur:
            open(openSlur_, token, "a slur cannot begin inside another");
            melody_.brackets.push_back({sizeOf(melody_.notes)});
            break;
        case Sign::closeSlur:
            close(openSlur_, token, "this ) has no ( before it");
            melody_.brackets.back().end = sizeOf(melody_.notes);
            break;
        case Sign::barline:
            addBarline(readBarline(token));
            break;
        case Sign::strayAccidental:
            throw NotationError(token.place(), previous == Sign::pitch
                                                   ? "a note takes one accidental: #, ##, b or bb"
                                                   : "an accidental must come straight after its note");
        default:
            throw NotationError(token.place(),
                                nameOfCharacter(token) + " is not a note, a rest or a barline");
        }
    }

    static void open(std::optional<Place>& bracket, const Run& token, const char* complaint) {
        if (std::exchange(bracket, token.place()))
            throw NotationError(token.place(), complaint);
    }

    static void close(std::optional<Place>& bracket, const Run& token, const char* complaint) {
        if (!std::exchange(bracket, std::nullopt))
            throw NotationError(token.place(), complaint);
    }

    void addSlot(Slot::Kind kind, const Run& token) {
        next_.kind = kind;
        next_.place = token.place();
        melody_.slots.push_back(std::exchange(next_, {}));
    }

    void addNote(const Run& token) {
        const std::optional<Pitch> pitch = readPitch(token, melody_.system);
        if (!pitch)
            throw NotationError(token.place(),
                                fmt::format("{} is not a note in {} notation, which this melody is in",
                                            nameOfCharacter(token),
                                            systemNames[static_cast<std::size_t>(melody_.system)]));
        melody_.notes.push_back({*pitch, token.place(), token.cells.back().column, canBecomeKomal(token)});
        addSlot(Slot::Kind::pitch, token);
    }

    void addBarline(Barline barline) {
        if (openBeat_)
            throw NotationError(*openBeat_, "this beat needs its > before the barline");
        next_.startsBeat = true;
        next_.followsBreak |= barline.startsRepeat || barline.endsRepeat;
        barline.slot = sizeOf(melody_.slots);
        if (melody_.barlines.size() > stave_.barlines.begin && melody_.barlines.back().slot == barline.slot)
            melody_.barlines.back().merge(barline);
        else
            melody_.barlines.push_back(barline);
    }

    Melody melody_;
    Stave stave_;
    /// What is known so far of the slot to come.
    Slot next_;
    std::optional<Place> openBeat_;
    std::optional<Place> openSlur_;
};

} // namespace

Melody parseMelody(const Text& text, const Lines& lines, std::optional<System> system) {
    MelodyParser parser(system ? *system : detectSystem(text, lines));
    for (const StaveLines& stave : lines.staves)
        parser.addStave(musicOf(text, stave), stave.opensBlock);
    return std::move(parser).finish();
}

} // namespace stretto::notation
