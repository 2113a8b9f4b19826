#pragma once

#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// The windows of plug-ins' own editors. One closes by itself when its plug-in goes.
class EditorWindows : private Observer {
public:
    /// Keys that an editor does not want go to `keys`, so that Space still plays.
    EditorWindows(Session& session, juce::Component& keys);
    ~EditorWindows() override;

    bool canOpen(const std::string& processorId) const;
    bool isOpen(const std::string& processorId) const { return windows_.contains(processorId); }
    /// Or brings it to the front.
    void open(const TrackId& track, const std::string& processorId);

private:
    class Window;

    void tick() override;

    juce::Component& keys_;
    std::map<std::string, std::unique_ptr<Window>> windows_;
};

} // namespace stretto::ui
