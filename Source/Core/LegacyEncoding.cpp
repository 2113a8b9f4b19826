#include "Core/LegacyEncoding.h"

#include "Core/TextDecoding.h"

#include <uchardet.h>

#include <algorithm>
#include <array>
#include <memory>

// uchardet counts how often letters occur, which takes a sentence or two. A MIDI file may hold one word, so
// its answer is weighed against the shape of the bytes.

namespace stretto {
namespace {

struct ByteRange {
    int first = 0;
    int last = -1;

    bool contains(int byte) const { return first <= byte && byte <= last; }
};

/// Where a two-byte encoding keeps its punctuation and everyday characters.
struct EverydayCharacters {
    std::array<ByteRange, 2> leads;
    std::array<ByteRange, 2> trails;
    ByteRange singles{};
};

constexpr ByteRange halfWidthKana{0xA1, 0xDF};
constexpr EverydayCharacters inShiftJis{
    {{{0x81, 0x84}, {0x87, 0x9F}}}, {{{0x40, 0x7E}, {0x80, 0xFC}}}, halfWidthKana};
constexpr EverydayCharacters inEucKr{{{{0xA1, 0xA3}, {0xB0, 0xC8}}}, {{{0xA1, 0xFE}, {}}}};
constexpr EverydayCharacters inGbk{{{{0xA1, 0xA3}, {0xB0, 0xD7}}}, {{{0xA1, 0xFE}, {}}}};
constexpr EverydayCharacters inBig5{{{{0xA1, 0xC6}, {}}}, {{{0x40, 0x7E}, {0xA1, 0xFE}}}};

bool isHighByte(std::uint8_t byte) {
    return byte >= 0x80;
}

bool isAsciiLetter(int byte) {
    return ByteRange{'a', 'z'}.contains(byte | 0x20);
}

bool isEveryday(ByteView text, const EverydayCharacters& table) {
    const auto within = [](const auto& ranges, int byte) {
        return ranges[0].contains(byte) || ranges[1].contains(byte);
    };
    int everyday = 0;
    int others = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (!isHighByte(text[at]) || table.singles.contains(text[at]))
            continue;
        const int lead = text[at++];
        ++(at < text.size() && within(table.leads, lead) && within(table.trails, text[at]) ? everyday
                                                                                           : others);
    }
    return everyday > others * 6;
}

/// Hangul lies on the same bytes as common Chinese, which read as Hangul makes unusual syllables.
bool hasUsualSyllables(std::string_view text) {
    static constexpr std::string_view usual =
        "가간감강같개거것게경계고곡공과관교구국그금기길꽃꿈나난날남내너네노누눈는늘니님다단달당대더데도동되두"
        "드들디"
        "라람랑래러럼레려로롤루르른를름리린마만말머멀메멜며면명모목무문물미민바반밤방버베별보봄부브비빛사산상"
        "새색생서선성세소속손송수스습시식신심아악안않야어언없었에엘여연영예오올와요용우운울원위유으은을음의이"
        "인일있자작장재저적전절정제조종주중즈지진집차처천첼추치코콘크클키타터테트파퍼페포폰프플피하한할함합해"
        "행현호화회후히";
    const std::string hangul = toUtf8(text, "CP949");
    int balance = 0;
    for (std::size_t at = 0; at < hangul.size(); ++at) {
        if (ByteRange{0xEA, 0xED}.contains(asBytes(hangul)[at]))
            balance += usual.find(std::string_view(hangul).substr(at, 3)) != std::string_view::npos ? 1 : -1;
    }
    return balance > 0;
}

/// Half-width katakana could be almost anything else, but for voicing marks, which follow only certain kana.
bool isVoicedKana(ByteView text) {
    constexpr int dakuten = 0xDE;
    constexpr ByteRange kaToTo{0xB6, 0xC4};
    constexpr ByteRange haToHo{0xCA, 0xCE};
    bool hasMark = false;
    int previous = 0;
    for (const std::uint8_t byte : text) {
        const bool isMark = byte >= dakuten;
        const bool mayFollow = haToHo.contains(previous) || (kaToTo.contains(previous) && byte == dakuten);
        if (isHighByte(byte) && (!halfWidthKana.contains(byte) || (isMark && !mayFollow)))
            return false;
        hasMark |= isMark;
        previous = byte;
    }
    return hasMark;
}

/// Whether a run of high bytes, read as Windows-1252, is something that people write between these two.
bool isWesternRun(int before, std::string_view run, int after) {
    constexpr std::string_view opening = "\x84\x91\x93\xA1\xAB\xBF";
    constexpr std::string_view closing = "\x85\x92\x94\x96\x97\x99\xA0\xAE\xB4\xB7\xBB";
    constexpr std::string_view unused = "\x81\x82\x83\x88\x89\x8B\x8D\x8F\x90\x98\x9D";
    const auto isLetter = [](char byte) { return static_cast<std::uint8_t>(byte) >= 0xC0 || byte == '\x9C'; };
    if (run.size() == 1) {
        const bool isInWord = isAsciiLetter(before) && isAsciiLetter(after);
        return run.find_first_of(unused) != 0 &&
               (!isInWord || isLetter(run[0]) || run.find_first_of(closing) == 0);
    }
    if (run.find_first_of(opening) == 0 && !isAsciiLetter(before))
        run.remove_prefix(1);
    run = run.substr(0, run.find_last_not_of(closing) + 1);
    return run.size() <= 2 && std::ranges::all_of(run, isLetter) &&
           (isAsciiLetter(before) || isAsciiLetter(after));
}

bool looksWestern(std::string_view text) {
    const ByteView bytes = asBytes(text);
    std::size_t likely = 0;
    std::size_t unlikely = 0;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const std::size_t start = at;
        while (at < bytes.size() && isHighByte(bytes[at]))
            ++at;
        const std::string_view run = text.substr(start, at - start);
        if (run.empty())
            continue;
        const bool isWestern =
            isWesternRun(start > 0 ? bytes[start - 1] : ' ', run, at < bytes.size() ? bytes[at] : ' ');
        (isWestern ? likely : unlikely) += run.size();
    }
    return likely > unlikely * 4;
}

/// Widened to the Windows code page that extends it, since that is what files were written in.
std::string askUchardet(std::string_view text) {
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), text.data(), text.size());
    uchardet_data_end(detector.get());
    std::string name = uchardet_get_charset(detector.get());
    if (name == "SHIFT_JIS")
        return "CP932";
    if (name == "UHC" || name == "EUC-KR")
        return "CP949";
    if (name.empty() || name == "ISO-8859-1" || name == "ISO-8859-15" || name.starts_with("UTF"))
        return std::string(westernEncoding);
    return name;
}

} // namespace

std::string guessLegacyEncoding(std::string_view sample) {
    constexpr std::size_t lead = 1024;
    constexpr std::size_t longestSample = 65'536;
    constexpr std::ptrdiff_t enoughToCount = 24;
    const auto firstHigh =
        static_cast<std::size_t>(std::ranges::find_if(sample, isHighByte) - sample.begin());
    sample = sample.substr(firstHigh - std::min(firstHigh, lead), longestSample);

    const ByteView bytes = asBytes(sample);
    const bool isLong = std::ranges::count_if(bytes, isHighByte) >= enoughToCount;
    std::string counted = askUchardet(sample);
    if (looksWestern(sample))
        return isLong && (counted.starts_with("ISO-8859") || counted.starts_with("WINDOWS"))
                   ? counted
                   : std::string(westernEncoding);
    for (const char* twoByte : {"CP932", "CP949", "GB18030", "BIG5", "EUC-JP"}) {
        if (counted == twoByte)
            return counted;
    }
    if (isEveryday(bytes, inShiftJis) || isVoicedKana(bytes))
        return "CP932";
    if (isEveryday(bytes, inEucKr) && hasUsualSyllables(sample))
        return "CP949";
    if (isEveryday(bytes, inGbk))
        return "GB18030";
    const auto bothHigh = [](std::uint8_t first, std::uint8_t second) { return isHighByte(first & second); };
    if (isEveryday(bytes, inBig5) && std::ranges::adjacent_find(bytes, bothHigh) != bytes.end())
        return "BIG5";
    return counted;
}

} // namespace stretto
