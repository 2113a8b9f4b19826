#pragma once

#include <juce_gui_basics/juce_gui_basics.h>

#include <map>

namespace stretto::ui {

/// The children that stand for a changing list. Each lives for as long as its key is asked for, so a drag
/// survives the edits that it makes, and what is out of sight costs nothing.
template <typename Child>
class KeyedChildren {
public:
    explicit KeyedChildren(juce::Component& parent) : parent_(parent) {}

    /// The child for `key`, from `make` if there is none yet.
    template <typename Make>
    Child& keep(const std::string& key, const Make& make) {
        Entry& entry = entries_[key];
        if (!entry.child) {
            entry.child = make();
            parent_.addAndMakeVisible(*entry.child);
        }
        entry.isKept = true;
        return *entry.child;
    }

    /// Deletes those that have not been asked for since the last call.
    void dropOthers() {
        std::erase_if(entries_, [](const auto& keyed) { return !keyed.second.isKept; });
        for (auto& [key, entry] : entries_)
            entry.isKept = false;
    }

    void clear() { entries_.clear(); }

private:
    struct Entry {
        std::unique_ptr<Child> child;
        bool isKept = false;
    };

    juce::Component& parent_;
    std::map<std::string, Entry> entries_;
};

} // namespace stretto::ui
