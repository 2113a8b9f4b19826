#pragma once

#include <string>
#include <utility>
#include <vector>

namespace stretto {

/// The keys of a project file's object that this version has no use for, each with its value as JSON
/// text. They are written back on saving.
using UnknownKeys = std::vector<std::pair<std::string, std::string>>;

} // namespace stretto
