#include "Notation/Highlighting.h"

#include "Notation/Grammar.h"

#include <algorithm>

namespace stretto::notation {
namespace {

Role roleOf(Sign sign) {
    switch (sign) {
    case Sign::pitch:
    case Sign::ornament:
        return Role::pitch;
    case Sign::dash:
    case Sign::rest:
    case Sign::breath:
    case Sign::openBeat:
    case Sign::closeBeat:
        return Role::rhythm;
    case Sign::barline:
    case Sign::ending:
        return Role::barline;
    case Sign::octaveMark:
    case Sign::underscores:
    case Sign::openSlur:
    case Sign::closeSlur:
    case Sign::mordent:
        return Role::mark;
    case Sign::tala:
    case Sign::chord:
    case Sign::word:
        return Role::caption;
    default:
        return Role::value;
    }
}

} // namespace

std::vector<Role> rolesOf(const Run& line, LineKind kind) {
    std::vector roles(line.plain.size(), Role::commentary);
    const auto colour = [&](std::size_t offset, const std::vector<Token>& tokens) {
        for (const Token& token : tokens)
            std::ranges::fill(std::span(roles).subspan(offset + token.begin, token.length),
                              roleOf(token.sign));
    };
    if (kind == LineKind::title || kind == LineKind::lyric) {
        std::ranges::fill(roles, kind == LineKind::title ? Role::title : Role::lyric);
    } else if (kind == LineKind::directive) {
        std::ranges::fill(roles, Role::value);
        std::fill_n(roles.begin(), line.plain.find(':') + 1, Role::name);
    } else if (kind == LineKind::content) {
        const std::size_t label = labelLength(line.plain);
        colour(label, contentTokens(line.plain.substr(label)));
    } else if (kind == LineKind::upper || kind == LineKind::lower) {
        colour(0, markTokens(line.plain));
    }
    return roles;
}

} // namespace stretto::notation
