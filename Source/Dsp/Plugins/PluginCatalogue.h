#pragma once

#include "Dsp/Plugins/PluginType.h"

#include <deque>
#include <map>
#include <mutex>

namespace stretto {

/// How a project names a plug-in.
struct PluginName {
    std::string_view format{};
    /// Its id, an alias, its name, or the path of its module.
    std::string_view id{};
    /// Chooses among the plug-ins of a module that is given by its path.
    std::string_view name{};
};

/// The plug-ins that scans have found. Any thread but the audio thread may call it, and no call is slow.
class PluginCatalogue {
public:
    /// Replaces all that is known of a module. Types that were given out stay valid.
    void setModule(const Path& module, std::vector<PluginInfo> plugins);

    /// In order of name, with those that failed.
    std::vector<const PluginType*> types() const;
    /// Null when there is none. It has failed only if no other fits as well.
    const PluginType* find(const PluginName& wanted) const;
    /// Changes whenever the answers may have.
    int revision() const;

private:
    mutable std::mutex mutex_;
    std::deque<PluginType> everKnown_;
    std::map<Path, std::vector<const PluginType*>> modules_;
    int revision_ = 0;
};

} // namespace stretto
