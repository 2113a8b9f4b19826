#include "Formats/ProjectFile/JsonDocument.h"

#include "Formats/ProjectFile/JsonSyntax.h"
#include "Formats/ProjectFile/JsonTokens.h"
#include "Formats/ProjectFile/TreeLimits.h"

namespace stretto::projectfile {
namespace {

constexpr std::ptrdiff_t bytesInLongContainer = 2048;
constexpr std::size_t mostWarningsTold = 100;

} // namespace

JsonDocument::JsonDocument(std::string_view text, Warnings& warnings) : text_(text), warnings_(warnings) {
    TreeLimits limits;
    std::vector<const char*> starts;
    do {
        const std::string_view token = takeToken(text);
        if (token.empty() || (starts.empty() && !opensContainer(token.front())))
            return;
        limits.follow(token);
        if (opensContainer(token.front())) {
            starts.push_back(token.data());
        } else if (closesContainer(token.front())) {
            if (text.data() - starts.back() > bytesInLongContainer)
                ends_.emplace(starts.back(), text.data());
            starts.pop_back();
        }
    } while (!starts.empty());
}

std::string_view JsonDocument::root() const {
    checkSyntax(text_);
    std::string_view rest = text_;
    return takeValue(rest);
}

std::string_view JsonDocument::takeItem(std::string_view& rest) const {
    // An opening bracket, a comma or a colon comes before each.
    const std::string_view before = takeToken(rest);
    return before.empty() || closesContainer(before.front()) ? std::string_view() : takeValue(rest);
}

std::string_view JsonDocument::takeValue(std::string_view& rest) const {
    const std::string_view first = takeToken(rest);
    if (!opensContainer(first.front()))
        return closesContainer(first.front()) ? std::string_view() : first;
    for (int depth = 1; depth > 0;) {
        const char next = takeToken(rest).front();
        depth += static_cast<int>(opensContainer(next)) - static_cast<int>(closesContainer(next));
        if (rest.data() - first.data() > bytesInLongContainer) {
            rest.remove_prefix(static_cast<std::size_t>(ends_.at(first.data()) - rest.data()));
            break;
        }
    }
    return {first.begin(), rest.begin()};
}

void JsonDocument::warn(std::string warning) {
    if (++warningCount_ <= mostWarningsTold)
        warnings_.push_back(std::move(warning));
    else if (warningCount_ == mostWarningsTold + 1)
        warnings_.emplace_back("there are more warnings, which are not shown");
}

void JsonDocument::noteRepeatedKey(const std::string& key) {
    if (repeatedKeys_.insert(key).second)
        warn(fmt::format(R"(an object has the key "{}" twice, and the last is used)", key));
}

} // namespace stretto::projectfile
