#include "Formats/ProjectFile/JsonSyntax.h"

#include "Core/Error.h"
#include "Core/TextDecoding.h"
#include "Formats/ProjectFile/JsonTokens.h"

#include <nlohmann/json.hpp>

namespace stretto::projectfile {
namespace {

using Json = nlohmann::json;

/// Counts as an editor does: in characters, and with any kind of line ending.
std::string lineAndColumn(std::string_view before) {
    std::size_t line = 1;
    std::size_t column = 1;
    char previous = 0;
    for (const char byte : before) {
        if (byte == '\r' || byte == '\n') {
            line += previous == '\r' && byte == '\n' ? 0 : 1;
            column = 1;
        } else if (!continuesCharacter(byte)) {
            ++column;
        }
        previous = byte;
    }
    return fmt::format("line {}, column {}", line, column);
}

/// The library's message, without its own name for the error and without the text that it last read.
std::string_view syntaxErrorCause(std::string_view message) {
    const std::size_t start = message.find(" - ");
    if (start == std::string_view::npos)
        return "the number is too large";
    message = message.substr(start + 3);
    message = message.substr(0, message.find("; last read"));
    if (message.find("backslash") != std::string_view::npos ||
        message.find("'\\u'") != std::string_view::npos)
        return R"(a backslash in text must be doubled, as in "audio\\cello.wav")";
    if (message.starts_with("unexpected ']'; expected '[") ||
        message.starts_with("unexpected '}'; expected string"))
        return "there is a comma with nothing after it";
    if (message.find("control character U+000A") != std::string_view::npos ||
        message.find("control character U+000D") != std::string_view::npos)
        return R"(the text has no closing quote on its line (a line break in text is written \n))";
    if (message == "invalid literal")
        return "expected a number, true, false, null, or text in double quotes";
    return message;
}

/// Keeps nothing of what it is shown.
class SyntaxJudge final : public nlohmann::json_sax<Json> {
public:
    explicit SyntaxJudge(std::string_view text) : text_(text) {}

    bool null() override { return true; }
    bool boolean(bool) override { return true; }
    bool number_integer(number_integer_t) override { return true; }
    bool number_unsigned(number_unsigned_t) override { return true; }
    bool number_float(number_float_t, const string_t&) override { return true; }
    bool string(string_t&) override { return true; }
    bool binary(binary_t&) override { return true; }
    bool key(string_t&) override { return true; }
    bool start_object(std::size_t) override { return true; }
    bool start_array(std::size_t) override { return true; }
    bool end_object() override { return true; }
    bool end_array() override { return true; }

    bool parse_error(std::size_t bytesRead, const std::string&, const Json::exception& error) override {
        throw Error("{}: {}", lineAndColumn(text_.substr(0, bytesRead - 1)), syntaxErrorCause(error.what()));
    }

private:
    std::string_view text_;
};

} // namespace

void checkSyntax(std::string_view text) {
    SyntaxJudge judge(text);
    Json::sax_parse(text, &judge, Json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
}

std::string unquoted(std::string_view token) {
    if (token.find('\\') == std::string_view::npos)
        return std::string(token.substr(1, token.size() - 2));
    return std::move(Json::parse(token).get_ref<std::string&>());
}

} // namespace stretto::projectfile
