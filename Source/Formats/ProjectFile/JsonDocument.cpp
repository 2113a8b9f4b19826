#include "Formats/ProjectFile/JsonDocument.h"

#include "Formats/ProjectFile/TreeLimits.h"

#include <nlohmann/json.hpp>

#include <set>

namespace stretto::projectfile {
namespace {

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
    if (message == "invalid literal")
        return "expected a number, true, false, null, or text in double quotes";
    return message;
}

/// The library's own builder has no limit on depth, and with a callback to add one it takes quadratic time.
class TreeBuilder final : public nlohmann::json_sax<Json> {
public:
    TreeBuilder(std::string_view text, Json& root, Warnings& warnings)
        : text_(text), slot_(&root), warnings_(warnings) {}

    bool null() override { return add(nullptr); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(value); }
    bool number_unsigned(number_unsigned_t value) override { return add(value); }
    bool number_float(number_float_t value, const string_t&) override { return add(value); }
    bool string(string_t& value) override { return add(std::move(value)); }
    bool binary(binary_t&) override { return false; }
    bool start_object(std::size_t) override { return open(Json::value_t::object); }
    bool start_array(std::size_t) override { return open(Json::value_t::array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        limits_.key(name);
        const auto [member, isNew] = open_.back()->get_ref<Json::object_t&>().try_emplace(name);
        if (!isNew && repeatedKeys_.insert(name).second)
            warnings_.push_back(
                fmt::format(R"(an object has the key "{}" twice, and the last is used)", name));
        slot_ = &member->second;
        return true;
    }

    bool parse_error(std::size_t bytesRead, const std::string&, const Json::exception& error) override {
        throw Error("{}: {}", lineAndColumn(text_.substr(0, bytesRead - 1)), syntaxErrorCause(error.what()));
    }

private:
    bool add(Json value) {
        if (!open_.empty() && open_.back()->is_array())
            slot_ = &open_.back()->emplace_back();
        *slot_ = std::move(value);
        return true;
    }

    bool open(Json::value_t kind) {
        limits_.open(kind == Json::value_t::array);
        add(kind);
        // Most of a large project is notes, and growing each row step by step would double the cost.
        constexpr std::size_t itemsInNote = 5;
        if (slot_->is_array() && !open_.empty() && open_.back()->is_array())
            slot_->get_ref<Json::array_t&>().reserve(itemsInNote);
        open_.push_back(slot_);
        return true;
    }

    bool close() {
        limits_.close();
        open_.pop_back();
        return true;
    }

    std::string_view text_;
    /// The arrays and objects that have begun and not ended.
    std::vector<Json*> open_;
    Json* slot_;
    TreeLimits limits_;
    std::set<std::string> repeatedKeys_;
    Warnings& warnings_;
};

} // namespace

JsonDocument::JsonDocument(std::string_view text, Warnings& warnings) : root_(std::make_unique<Json>()) {
    TreeBuilder builder(text, *root_, warnings);
    Json::sax_parse(text, &builder, Json::input_format_t::json, /*strict=*/true, /*ignore_comments=*/true);
}

JsonDocument::~JsonDocument() = default;

} // namespace stretto::projectfile
