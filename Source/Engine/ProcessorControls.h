#pragma once

#include "Engine/Control.h"

namespace stretto {

/// What a processor is told with each block: its parameters, and the time.
struct ProcessorControls {
    struct PluginView {
        /// See PluginContext.
        std::vector<std::size_t> rows{};
        /// From its track's beats to the project's.
        std::vector<Envelope::Section> sections{};
    };

    std::vector<Control*> parameters{};
    std::optional<PluginView> plugin{};

    /// Audio thread. All of the processor's block but its outputs and events, for audio that is `latency`
    /// frames late. It is in the scratch memory.
    ProcessBlock render(const BlockContext& block, int latency) const noexcept;
};

} // namespace stretto
