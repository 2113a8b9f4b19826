#pragma once

// What each Unicode character is to the notation.

namespace stretto::notation {

bool isDeleted(char32_t code);
/// Whether it takes no column, and belongs to the character before.
bool isAttached(char32_t code);
/// 1 or 2, for any other character but a tab.
int columnsOf(char32_t code);

/// What a character is read as: `count` times an ASCII character, or a `symbol`.
struct Reading {
    char plain = ' ';
    int count = 1;
};

Reading readingOf(char32_t code);

} // namespace stretto::notation
