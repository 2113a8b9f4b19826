#pragma once

#include "Dsp/Plugins/PluginInstance.h"

namespace juce {
class Component;
}

namespace stretto {

/// An instance that may have an editor of its own. Main thread.
class EditableInstance : public PluginInstance {
public:
    virtual bool hasEditor() = 0;
    /// Null if that fails. It sizes itself. There is one at a time, which goes before the instance does.
    virtual std::unique_ptr<juce::Component> makeEditor() = 0;
};

} // namespace stretto
