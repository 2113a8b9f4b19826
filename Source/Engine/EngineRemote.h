#pragma once

#include "Engine/Engine.h"

#include <deque>

namespace stretto {

/// The sending side of an engine: it owns the plans, and holds back commands while the queue is full. One
/// thread at a time may use it. It must outlive the engine's last process().
class EngineRemote {
public:
    explicit EngineRemote(Engine& engine) : engine_(engine) {}

    void post(const Command& command);
    /// `plan` must be the next one from the compiler that made the last.
    void adopt(std::unique_ptr<Plan> plan);
    /// Sends each control's value that has changed. The project has the last plan's structure. Returns false
    /// when it takes a new plan as well: when a mute has to leave out notes.
    bool remix(const Project& project);

    /// Null for none. The last one is let go once the engine has finished with it.
    void listen(std::shared_ptr<InputListener> listener);

    /// The last that was sent, or null.
    const Plan* plan() const { return plans_.empty() ? nullptr : plans_.back().plan.get(); }
    /// How many commands there have been. The engine has obeyed them all when its commandsDone() is this.
    std::uint64_t commandsPosted() const { return posted_; }
    bool hasCaughtUp() const { return engine_.commandsDone() == posted_; }

    /// Sends what was held back, and hands over the plans that the engine has finished with, which can be
    /// slow to destroy. Call it now and then until isSettled().
    std::vector<std::unique_ptr<Plan>> collect();
    bool isSettled() const { return backlog_.empty() && plans_.size() <= 1 && formerListeners_.empty(); }

private:
    struct SentPlan {
        std::unique_ptr<Plan> plan;
        /// The engine has adopted it once it has done this many commands.
        std::uint64_t commandNumber = 0;
    };

    void flush();

    Engine& engine_;
    std::deque<Command> backlog_;
    std::uint64_t posted_ = 0;
    std::deque<SentPlan> plans_;
    std::shared_ptr<InputListener> listener_;
    /// By the number of the command that replaces each.
    std::map<std::uint64_t, std::shared_ptr<InputListener>> formerListeners_;
    /// By the last plan's bindings.
    std::vector<double> values_;
};

} // namespace stretto
