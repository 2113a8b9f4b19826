#include "Notation/Grammar.h"

#include <tao/pegtl.hpp>

// No rule goes back over more than it has just read, so the time is in line with the text.

namespace stretto::notation {
namespace grammar {
namespace {

using namespace tao::pegtl;

/// What this matches becomes a token.
template <Sign Kind, typename... Rules>
struct As : seq<Rules...> {};

using Space = one<' '>;
using Spaces = As<Sign::space, plus<Space>>;

using PitchSymbol = sor<ranges<'1', '7', 'A', 'G', symbol::sa, symbol::ni>,
                        one<'S', 's', 'r', 'R', 'g', 'm', 'M', 'P', 'p', 'd', 'n', 'N'>>;
using Tivra = string<symbol::ma, '\''>;
using Accidental = sor<two<'#'>, two<'b'>, one<'#', 'b'>>;
using Barline = sor<TAO_PEGTL_STRING(":||:"), TAO_PEGTL_STRING(":|:"), TAO_PEGTL_STRING(":||"),
                    TAO_PEGTL_STRING("||:"), TAO_PEGTL_STRING("|:|"), string<':', '|'>, string<'[', '|'>,
                    seq<one<'|'>, opt<one<'|', ':', ']', '.'>>>>;

using ContentLine = star<sor<Spaces,                                                    //
                             As<Sign::pitch, sor<Tivra, PitchSymbol>, opt<Accidental>>, //
                             As<Sign::dash, one<'-'>>,                                  //
                             As<Sign::rest, one<'0'>>,                                  //
                             As<Sign::breath, one<'\''>>,                               //
                             As<Sign::openBeat, one<'<'>>,                              //
                             As<Sign::closeBeat, one<'>'>>,                             //
                             As<Sign::openSlur, one<'('>>,                              //
                             As<Sign::closeSlur, one<')'>>,                             //
                             As<Sign::barline, Barline>,                                //
                             As<Sign::strayAccidental, one<'#', 'b'>>,                  //
                             As<Sign::stray, any>>>;

template <char Open, char Close>
using Bracketed = seq<one<Open>, star<not_one<Close>>, opt<one<Close>>>;
using EndingLabel = seq<one<'1', '2'>, opt<one<'.'>>, plus<one<'_'>>>;

using MarkLine = star<sor<Spaces,                                         //
                          As<Sign::octaveMark, one<'.', ':', '*', '\''>>, //
                          As<Sign::underscores, plus<one<'_'>>>,          //
                          As<Sign::ending, EndingLabel>,                  //
                          As<Sign::tala, sor<one<'+'>, digit>>,           //
                          As<Sign::mordent, one<'~'>>,                    //
                          As<Sign::chord, Bracketed<'[', ']'>>,           //
                          As<Sign::ornament, Bracketed<'<', '>'>>,        //
                          As<Sign::word, plus<not_one<' ', '_', '~', '[', '<'>>>>>;

using LyricLine = star<sor<Spaces, As<Sign::dash, plus<one<'-'>>>, As<Sign::word, plus<not_one<' ', '-'>>>>>;

using Label = seq<star<Space>, plus<digit>, one<')', '.'>, at<one<' ', '|'>>>;
using NameCharacter = sor<identifier_other, seq<Space, at<identifier_other>>>;
using Directive = seq<star<Space>, alpha, rep_min<2, NameCharacter>, opt<Space>, one<':'>, not_at<one<'|'>>>;
using UpperOpening = seq<star<Space>, sor<one<'[', '<', '+', '~'>, EndingLabel>>;

using Input = memory_input<tracking_mode::lazy, eol::lf, const char*>;

template <typename Rule>
struct Keep : nothing<Rule> {};

template <Sign Kind, typename... Rules>
struct Keep<As<Kind, Rules...>> {
    template <typename Match>
    static void apply(const Match& match, std::vector<Token>& tokens) {
        tokens.push_back({Kind, static_cast<std::uint32_t>(match.begin() - match.input().begin()),
                          static_cast<std::uint32_t>(match.size())});
    }
};

template <typename Line>
std::vector<Token> tokensOf(std::string_view plain) {
    std::vector<Token> tokens;
    parse<Line, Keep>(Input(plain.data(), plain.size(), ""), tokens);
    return tokens;
}

/// How much the rule matches at the start.
template <typename Rule>
std::size_t lengthOf(std::string_view plain) {
    Input input(plain.data(), plain.size(), "");
    return parse<Rule>(input) ? static_cast<std::size_t>(input.current() - input.begin()) : 0;
}

} // namespace
} // namespace grammar

std::vector<Token> contentTokens(std::string_view plain) {
    return grammar::tokensOf<grammar::ContentLine>(plain);
}

std::vector<Token> markTokens(std::string_view plain) {
    return grammar::tokensOf<grammar::MarkLine>(plain);
}

std::vector<Token> lyricTokens(std::string_view plain) {
    return grammar::tokensOf<grammar::LyricLine>(plain);
}

std::size_t labelLength(std::string_view plain) {
    return grammar::lengthOf<grammar::Label>(plain);
}

std::optional<std::size_t> directiveColon(std::string_view plain) {
    const std::size_t length = grammar::lengthOf<grammar::Directive>(plain);
    return length > 0 ? std::optional(length - 1) : std::nullopt;
}

bool opensAsUpperLine(std::string_view plain) {
    return grammar::lengthOf<grammar::UpperOpening>(plain) > 0;
}

bool isPitchSymbol(char plain) {
    return grammar::lengthOf<grammar::PitchSymbol>({&plain, 1}) > 0;
}

bool isMusicCharacter(char plain) {
    return std::string_view("0#b-'()<>").find(plain) != std::string_view::npos || isPitchSymbol(plain);
}

} // namespace stretto::notation
