#pragma once

#include "Model/NodeKey.h"

#include <fmt/format.h>

#include <memory>
#include <typeinfo>
#include <unordered_map>

namespace stretto {

/// The nodes of one plan by their identities. It takes over each node that the plan before it had under
/// the same identity, which is how voices and tails live through an edit.
class NodeCache {
public:
    /// `former` must outlive the compiling. It is null for a first plan.
    explicit NodeCache(const NodeCache* former) : former_(former) {}

    /// `make` returns a shared_ptr, and is called only when there is no such node yet.
    template <typename Node, typename Make>
    std::shared_ptr<Node> share(const std::string& key, const Make& make) {
        const std::string typedKey = typed<Node>(key);
        std::shared_ptr<void> node = find(typedKey);
        if (!node && former_)
            node = former_->find(typedKey);
        if (!node)
            node = std::shared_ptr<Node>(make());
        nodes_[typedKey] = node;
        return std::static_pointer_cast<Node>(node);
    }

    template <typename Node, typename Make>
    Node& obtain(const std::string& key, const Make& make) {
        return *share<Node>(key, make);
    }

    /// Makes a missing node from `arguments`.
    template <typename Node, typename... Arguments>
    Node& obtainWith(const std::string& key, const Arguments&... arguments) {
        return obtain<Node>(key, [&] { return std::make_shared<Node>(arguments...); });
    }

    template <typename Node>
    std::shared_ptr<Node> findCurrent(const std::string& key) const {
        return std::static_pointer_cast<Node>(find(typed<Node>(key)));
    }

    template <typename Node>
    std::shared_ptr<Node> findFormer(const std::string& key) const {
        return former_ ? former_->findCurrent<Node>(key) : nullptr;
    }

    template <typename Node>
    Node& put(const std::string& key, const std::shared_ptr<Node>& node) {
        nodes_[typed<Node>(key)] = node;
        return *node;
    }

    /// Keeps `value` for the next plan, and returns what the last plan kept.
    template <typename Value>
    std::shared_ptr<const Value> exchange(const std::string& key, const Value& value) {
        put(key, std::make_shared<Value>(value));
        return findFormer<Value>(key);
    }

    std::vector<std::shared_ptr<void>> all() const {
        std::vector<std::shared_ptr<void>> nodes;
        nodes.reserve(nodes_.size());
        for (const auto& [key, node] : nodes_)
            nodes.push_back(node);
        return nodes;
    }

private:
    template <typename Node>
    static std::string typed(const std::string& key) {
        return key + typeid(Node).name();
    }

    std::shared_ptr<void> find(const std::string& typedKey) const {
        const auto found = nodes_.find(typedKey);
        return found == nodes_.end() ? nullptr : found->second;
    }

    const NodeCache* former_;
    std::unordered_map<std::string, std::shared_ptr<void>> nodes_;
};

} // namespace stretto
