#include "Support/TestFiles.h"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>

namespace stretto::test {
namespace {

std::vector<std::string> cellsOf(const std::string& line) {
    std::vector<std::string> cells;
    std::istringstream stream(line);
    for (std::string cell; std::getline(stream, cell, '\t');)
        cells.push_back(cell);
    return cells;
}

} // namespace

TemporaryFolder::TemporaryFolder() {
    std::string name = std::filesystem::temp_directory_path() / "stretto-test-XXXXXX";
    if (::mkdtemp(name.data()) == nullptr)
        throw std::runtime_error("cannot make a temporary folder");
    path_ = std::filesystem::canonical(name);
}

TemporaryFolder::~TemporaryFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
}

Path TemporaryFolder::write(const Path& name, std::string_view contents) const {
    Path file = path_ / name;
    std::filesystem::create_directories(file.parent_path());
    std::ofstream(file, std::ios::binary) << contents;
    return file;
}

std::vector<std::string> TemporaryFolder::names() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(path_))
        names.push_back(entry.path().filename());
    std::ranges::sort(names);
    return names;
}

std::string readText(const Path& file) {
    return std::string(asText(readFile(file)));
}

Path sourceFile(const Path& relative) {
    return (STRETTO_SOURCE_DIR / relative).lexically_normal();
}

Path builtProgram(const Path& name) {
    return std::filesystem::read_symlink("/proc/self/exe").parent_path() / name;
}

std::optional<Path> corpus(const Path& folder) {
    Path path = sourceFile("../shared/corpus" / folder);
    if (std::filesystem::exists(path))
        return path;
    std::cout << "SKIPPED: the public test files are not at " << path << '\n';
    return std::nullopt;
}

std::vector<std::map<std::string, std::string>> readTable(const Path& file) {
    std::istringstream lines(readText(file));
    std::string line;
    std::getline(lines, line);
    const std::vector<std::string> names = cellsOf(line);
    std::vector<std::map<std::string, std::string>> rows;
    while (std::getline(lines, line)) {
        std::vector<std::string> cells = cellsOf(line);
        cells.resize(names.size());
        auto& row = rows.emplace_back();
        for (std::size_t column = 0; column < names.size(); ++column)
            row[names[column]] = cells[column];
    }
    return rows;
}

} // namespace stretto::test
