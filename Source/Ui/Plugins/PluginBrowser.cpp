#include "Ui/Plugins/PluginBrowser.h"

#include "App/Plugins/ProcessorTypes.h"
#include "Core/Futures.h"
#include "Dsp/Plugins/PluginHost.h"
#include "Ui/Commands/CommandSearch.h"
#include "Ui/Controls/ProgressBar.h"
#include "Ui/Dialogs/SearchSheet.h"

namespace stretto::ui {
namespace {

/// Nothing unless every word fits. A fit in the name counts for more.
std::optional<int> scoreOfPlugin(const PluginInfo& plugin, const juce::String& query) {
    const juce::String rest = toJuce(plugin.maker + ' ' + plugin.category + ' ' + plugin.format);
    int total = 0;
    for (const juce::String& word : juce::StringArray::fromTokens(query.trim(), false)) {
        const juce::String name = toJuce(plugin.name);
        if (name.containsIgnoreCase(word))
            total += fuzzyScore(word, name).value_or(0) + 1;
        else if (!rest.containsIgnoreCase(word))
            return std::nullopt;
    }
    return total;
}

class PluginBrowser : public SearchSheet, private Observer {
public:
    PluginBrowser(Session& session, PluginHost& host, ProcessorRole role,
                  std::function<void(const ProcessorSettings&)> chosen)
        : SearchSheet(*session.dialogs,
                      {role == ProcessorRole::effect ? "Add a plug-in effect" : "Choose a plug-in instrument",
                       "plug-ins", "Search by name, maker, kind or format"},
                      800, 11),
          Observer(session),
          host_(host),
          role_(role),
          chosen_(std::move(chosen)),
          rescan_(addButton("Scan Again")) {
        rescan_.setTooltip("Try every plug-in afresh, with those that crashed or hung");
        rescan_.onClick = [this] { startScan(PluginHost::Rescan::everything); };
        addAnswer({"Cancel"});
        choose_ = &addButton(role == ProcessorRole::effect ? "Add" : "Choose");
        choose_->onClick = [this] { chooseSelected(); };
        addChildComponent(bar_);
        startScan(PluginHost::Rescan::whatChanged);
        search();
    }

    ~PluginBrowser() override { isCancelled_ = true; }

private:
    void startScan(PluginHost::Rescan rescan) {
        rescan_.setEnabled(false);
        setTextIfEmpty("Looking for plug-ins…");
        done_ = 0;
        scan_ = std::async(std::launch::async, [this, rescan] {
            host_.scan(rescan, [this](double done, const Path&) {
                done_ = done;
                return !isCancelled_;
            });
        });
    }

    void tick() override {
        const bool hasEnded = isReady(scan_);
        if (std::exchange(revision_, host_.catalogue().revision()) != revision_)
            searchKeepingSelection();
        bar_.setBounds(margin, rescan_.getY(), rescan_.getX() - 2 * margin, rescan_.getHeight());
        bar_.setVisible(scan_.valid() && !hasEnded && done_ > 0);
        bar_.show(done_);
        if (!hasEnded)
            return;
        rescan_.setEnabled(true);
        setTextIfEmpty(host_.catalogue().types().empty()
                           ? "No VST3, LV2, LADSPA or CLAP plug-ins are installed."
                           : "No plug-in fits that.");
        try {
            scan_.get();
        } catch (const Error& error) {
            dialogs().ask("The scan has failed", error.what(), {{"Close"}});
        }
    }

    void searchKeepingSelection() {
        const PluginInfo* selected = selectedRow() > 0 ? found_[selectedRow()] : nullptr;
        search();
        if (const auto place = std::ranges::find(found_, selected); place != found_.end())
            search(static_cast<int>(place - found_.begin()));
    }

    // What has failed may be of either role, and comes last.
    void find(const juce::String& query) override {
        std::map<const PluginInfo*, std::pair<bool, int>> ranks;
        found_.clear();
        for (const PluginType* type : host_.catalogue().types()) {
            const PluginInfo& plugin = type->info();
            const std::optional<int> score = scoreOfPlugin(plugin, query);
            if (score && (type->processor().role == role_ || !plugin.failure.empty()))
                ranks[found_.emplace_back(&plugin)] = {plugin.failure.empty(), *score};
        }
        std::ranges::stable_sort(found_, std::greater{},
                                 [&](const PluginInfo* plugin) { return ranks[plugin]; });
        choose_->setEnabled(!found_.empty() && found_.front()->failure.empty());
    }

    void choose(int row) override {
        if (!found_[row]->failure.empty())
            return;
        close();
        chosen_(settingsFor(*found_[row]));
    }

    void closed() override { isCancelled_ = true; }
    int getNumRows() override { return static_cast<int>(found_.size()); }
    void listBoxItemDoubleClicked(int row, const juce::MouseEvent&) override { choose(row); }
    void selectedRowsChanged(int row) override {
        choose_->setEnabled(row >= 0 && row < getNumRows() && found_[row]->failure.empty());
    }
    juce::String getNameForRow(int row) override {
        return row < getNumRows() ? toJuce(found_[row]->name + ", " + found_[row]->format) : "";
    }
    juce::String getTooltipForRow(int row) override {
        return row < getNumRows()
                   ? toJuce(found_[row]->module.string() + '\n' + found_[row]->failure).trimEnd()
                   : "";
    }

    void paintListBoxItem(int row, juce::Graphics& g, int width, int height, bool isSelected) override {
        if (row >= getNumRows())
            return;
        const PluginInfo& plugin = *found_[row];
        const bool works = plugin.failure.empty();
        juce::Rectangle area(width, height);
        if (isSelected)
            fillRounded(g, area, theme::raised);
        area.reduce(theme::gap, 0);
        drawText(g, plugin.format, area.removeFromRight(7 * theme::gap), theme::strongCaption, theme::dimText,
                 juce::Justification::centredRight);
        drawText(g, plugin.name, area.removeFromLeft(area.getWidth() * 9 / 20).withTrimmedRight(theme::gap),
                 theme::body, works ? theme::text : theme::disabledText);
        if (works)
            drawText(g, plugin.category, area.removeFromLeft(area.getWidth() / 3), theme::caption,
                     theme::dimText);
        drawText(g, works ? plugin.maker : "Skipped: " + plugin.failure, area, theme::caption,
                 works ? theme::dimText : theme::danger);
    }

    PluginHost& host_;
    const ProcessorRole role_;
    std::function<void(const ProcessorSettings&)> chosen_;
    Button& rescan_;
    Button* choose_ = nullptr;
    ProgressBar bar_;
    std::vector<const PluginInfo*> found_;
    int revision_ = 0;
    std::atomic<double> done_ = 0;
    std::atomic<bool> isCancelled_ = false;
    /// Last, so that it waits for the thread while all else is still there.
    std::future<void> scan_;
};

} // namespace

void browsePlugins(Session& session, ProcessorRole role,
                   std::function<void(const ProcessorSettings&)> chosen) {
    session.dialogs->show(
        std::make_unique<PluginBrowser>(session, *PluginHost::current(), role, std::move(chosen)));
}

} // namespace stretto::ui
