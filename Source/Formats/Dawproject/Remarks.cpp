#include "Formats/Dawproject/Remarks.h"

#include <fmt/format.h>

#include <algorithm>

namespace stretto::dawproject {
namespace {

std::string inTracks(const std::set<std::string>& tracks) {
    constexpr std::size_t mostNamed = 5;
    if (tracks.empty())
        return {};
    std::vector<std::string> names;
    for (auto track = tracks.begin(); track != tracks.end() && names.size() < mostNamed; ++track)
        names.push_back(fmt::format(R"("{}")", *track));
    if (tracks.size() > mostNamed)
        names.push_back(fmt::format("{} more", tracks.size() - mostNamed));
    return fmt::format(" (in {}{}{})", fmt::join(names.begin(), names.end() - 1, ", "),
                       names.size() > 1 ? " and " : "", names.back());
}

} // namespace

void Remarks::add(const std::string& remark, const std::string& track) {
    const auto [known, isNew] = tracks_.try_emplace(remark);
    if (isNew)
        order_.push_back(remark);
    if (!track.empty())
        known->second.insert(track);
}

void Remarks::appendTo(Warnings& warnings) const {
    std::ranges::transform(order_, std::back_inserter(warnings), [this](const std::string& remark) {
        return remark + inTracks(tracks_.at(remark));
    });
}

} // namespace stretto::dawproject
