#include "Engine/EngineRemote.h"

#include <utility>

namespace stretto {

void EngineRemote::post(const Command& command) {
    backlog_.push_back(command);
    ++posted_;
    flush();
}

void EngineRemote::flush() {
    while (!backlog_.empty() && engine_.tryPost(backlog_.front()))
        backlog_.pop_front();
}

void EngineRemote::adopt(std::unique_ptr<Plan> plan) {
    values_.clear();
    for (const Binding& binding : plan->bindings)
        values_.push_back(binding.value);
    plans_.push_back({std::move(plan), posted_ + 1});
    post(command::Adopt{plans_.back().plan.get()});
}

void EngineRemote::listen(std::shared_ptr<InputListener> listener) {
    post(command::Listen{listener.get()});
    formerListeners_[posted_] = std::exchange(listener_, std::move(listener));
}

bool EngineRemote::remix(const Project& project) {
    const Mix mix(project, plan()->expansion);
    for (std::size_t index = 0; index < values_.size(); ++index) {
        const Binding& binding = plan()->bindings[index];
        if (const double value = binding.read(mix); value != values_[index]) {
            values_[index] = value;
            post(command::SetControl{binding.control, value});
        }
    }
    return std::ranges::all_of(plan()->mutedByNotes,
                               [&](const auto& was) { return mix.audible()[was.first] == was.second; });
}

std::vector<std::unique_ptr<Plan>> EngineRemote::collect() {
    flush();
    formerListeners_.erase(formerListeners_.begin(), formerListeners_.upper_bound(engine_.commandsDone()));
    std::vector<std::unique_ptr<Plan>> finished;
    for (; plans_.size() > 1 && engine_.commandsDone() >= plans_[1].commandNumber; plans_.pop_front())
        finished.push_back(std::move(plans_.front().plan));
    return finished;
}

} // namespace stretto
