#pragma once

#include "App/Playback.h"

#include <bitset>
#include <deque>

namespace stretto::ui {

enum class TrafficKind { notes, controls, sysex, transport, clock, timeCode };
/// In that order.
inline constexpr std::array<std::string_view, 6> trafficKindNames{"Notes",     "Controls", "Sysex",
                                                                  "Transport", "Clock",    "Time Code"};

struct TrafficFilter {
    /// By TrafficKind. At first, clock and time code.
    std::bitset<trafficKindNames.size()> hiddenKinds{0b110000};
    bool showsIncoming = true;
    bool showsOutgoing = true;
    /// With none, all.
    std::string port{};

    bool operator==(const TrafficFilter&) const = default;
};

struct TrafficLine {
    /// Since the first line.
    Seconds time{};
    std::string port{};
    bool isIncoming = false;
    TrafficKind kind{};
    /// From 1, or empty.
    std::string channel{};
    /// Like "Controller 7, Volume = 100".
    std::string meaning{};
    /// Of a long sysex, only its start.
    std::string hex{};
};

/// The latest messages in words, in a bounded amount of memory.
class TrafficLog {
public:
    static constexpr std::size_t mostLines = 5000;

    /// Clock and time code are not kept while they are hidden, or they would soon push out all else.
    void add(std::span<const PortMessage> messages);
    void clear();

    const TrafficFilter& filter() const { return filter_; }
    void setFilter(TrafficFilter filter);

    /// Those that pass the filter, the oldest first. They last until the log next changes.
    const std::vector<const TrafficLine*>& shown() const { return shown_; }
    bool isEmpty() const { return lines_.empty(); }

private:
    bool hides(TrafficKind kind) const { return filter_.hiddenKinds[static_cast<std::size_t>(kind)]; }
    void sift();

    TrafficFilter filter_;
    HostTime origin_;
    std::deque<TrafficLine> lines_;
    std::vector<const TrafficLine*> shown_;
};

} // namespace stretto::ui
