#pragma once

#include "Notation/Problem.h"

#include <cstdint>
#include <span>
#include <string_view>

namespace stretto::notation {

/// The later stages read one byte for each character: ASCII as it is or as it looks, and these for the rest.
namespace symbol {
/// The seven Devanagari pitch letters follow one another from here.
inline constexpr char sa = '\x80';
inline constexpr char ma = '\x83';
inline constexpr char ni = '\x86';
inline constexpr char letter = '\x90';
inline constexpr char danda = '\x91';
inline constexpr char other = '\x92';
} // namespace symbol

/// One character as it is read. A typed character that is read as several, like "…", has a cell for each.
struct Cell {
    int column = 1;
    /// Its bytes in the text, with those of the characters attached to it.
    std::uint32_t begin = 0;
    std::uint32_t end = 0;
    /// What those attached characters mean on a pitch.
    std::int16_t octaves = 0;
    bool hasStrokeAbove = false;
    bool hasStrokeBelow = false;
};

/// A line, or a stretch of one. Its Text must outlive it.
struct Run {
    int line = 1;
    /// A byte for each cell.
    std::string_view plain{};
    std::span<const Cell> cells{};
    /// All of the text.
    std::string_view source{};

    Run part(std::size_t begin, std::size_t length = SIZE_MAX) const;
    Run trimmed() const;
    Place place(std::size_t cell = 0) const { return {line, cells[cell].column}; }
    /// As it was typed, but with a space for a tab and without the characters that are deleted.
    std::string spelling() const;
};

/// A text laid out in lines and display columns.
class Text {
public:
    /// Takes UTF-8.
    explicit Text(std::string source = {});

    const std::string& source() const { return source_; }
    /// One more than there are line endings.
    std::size_t lineCount() const { return lines_.size(); }
    /// These count lines from 0.
    Run line(std::size_t index) const;

    struct Extent {
        /// Its bytes, without its ending.
        std::uint32_t begin = 0;
        std::uint32_t end = 0;
        /// The column after its last character.
        int endColumn = 1;
        std::uint32_t firstCell = 0;
    };
    std::span<const Extent> extents() const { return lines_; }

private:
    void add(char32_t code, std::uint32_t begin, std::uint32_t end);
    void endLine(std::uint32_t end);

    std::string source_;
    std::string plain_;
    std::vector<Cell> cells_;
    std::vector<Extent> lines_;
};

} // namespace stretto::notation
