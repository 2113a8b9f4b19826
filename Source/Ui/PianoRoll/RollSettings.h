#pragma once

#include "Model/Sequences/LaneEdits.h"
#include "Ui/Session.h"

// What the piano roll remembers between runs.

namespace stretto::ui {

enum class RollTool { draw, select, erase };

struct RollToolName {
    RollTool tool;
    std::string_view name;
    char key;
};

inline constexpr std::array<RollToolName, 3> rollTools{
    {{RollTool::draw, "Draw", '1'}, {RollTool::select, "Select", '2'}, {RollTool::erase, "Erase", '3'}}};

inline RollTool rollTool(const Session& session) {
    return static_cast<RollTool>(
        std::clamp(session.layout("rollTool", 0), 0, static_cast<int>(RollTool::erase)));
}

inline void setRollTool(Session& session, RollTool tool) {
    session.setLayout("rollTool", static_cast<int>(tool));
}

struct RollOption {
    std::string key;
    bool startsOn = false;

    bool isOn(const Session& session) const { return session.layout(key, startsOn ? 1 : 0) != 0; }
    void toggle(Session& session) const { session.setLayout(key, isOn(session) ? 0 : 1); }
};

inline RollOption auditionOption() {
    return {"rollAudition", true};
}

inline RollOption eventListOption() {
    return {"rollEvents", false};
}

inline RollOption laneOption(LaneKind lane) {
    return {fmt::format("rollLane{:X}.{}", static_cast<int>(lane.kind), lane.controller), lane.isVelocity()};
}

} // namespace stretto::ui
