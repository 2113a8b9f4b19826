#include "Ui/Ports/PortsSheet.h"

#include "Core/Futures.h"
#include "Ui/Controls/KeyedChildren.h"
#include "Ui/Controls/Scroller.h"
#include "Ui/Ports/Monitor.h"
#include "Ui/Ports/PortRow.h"

#include <future>

namespace stretto::ui {
namespace {

constexpr int portsSheetWidth = 976;

/// The outputs and then the inputs, each under a heading.
class PortTable : public juce::Component {
public:
    explicit PortTable(Session& session) : session_(session) { setTitle("Ports"); }

    void show(std::vector<SurveyedPort> ports) {
        if (ports_ == ports)
            return;
        ports_ = std::move(ports);
        rowsByPort_.clear();
        int y = 0;
        for (const bool isInput : {false, true}) {
            Section& section = sections_[isInput ? 1 : 0] = {y, true};
            y += PortRow::height;
            for (const SurveyedPort& port : *ports_)
                if (port.isInput == isInput) {
                    section.isEmpty = false;
                    place(port, std::exchange(y, y + PortRow::height));
                }
            y += section.isEmpty ? PortRow::height : 0;
        }
        rows_.dropOthers();
        setSize(getWidth(), y);
        repaint();
    }

    void flash(const PortMessage& message) {
        if (const auto row = rowsByPort_.find({message.port, message.isIncoming}); row != rowsByPort_.end())
            row->second->flash();
    }

    std::vector<std::string> names() const {
        std::vector<std::string> all;
        all.reserve(rowsByPort_.size());
        for (const auto& [port, row] : rowsByPort_)
            all.push_back(port.first);
        return all;
    }

private:
    struct Section {
        int y = 0;
        bool isEmpty = true;
    };

    void place(const SurveyedPort& port, int y) {
        PortRow& row = rows_.keep(
            fmt::format("{} {} {} {}", port.isInput, static_cast<int>(port.state), port.isJack, port.name),
            [&] { return std::make_unique<PortRow>(session_, port); });
        row.setBounds(0, y, getWidth(), PortRow::height);
        rowsByPort_[{port.name, port.isInput}] = &row;
    }

    void paint(juce::Graphics& g) override {
        for (const Section& section : sections_) {
            const bool isInput = &section == &sections_.back();
            const juce::Rectangle heading(0, section.y, getWidth(), PortRow::height);
            PortRow::paintHeading(g, heading, isInput);
            if (section.isEmpty)
                drawText(g,
                         isInput ? "There are none. Plug in a keyboard, and it appears here."
                                 : "There are none. Plug in a synth, or start JACK, and it appears here.",
                         heading.translated(0, PortRow::height), theme::body, theme::dimText);
        }
    }

    Session& session_;
    std::optional<std::vector<SurveyedPort>> ports_;
    std::array<Section, 2> sections_{};
    KeyedChildren<PortRow> rows_{*this};
    std::map<std::pair<std::string, bool>, PortRow*> rowsByPort_;
};

class PortsSheet : public Sheet, private Observer {
public:
    PortsSheet(Session& session, Dialogs& dialogs, const Commands& commands)
        : Sheet(dialogs, "MIDI ports", portsSheetWidth),
          Observer(session),
          commands_(commands),
          table_(session),
          monitor_(session, [this] { return table_.names(); }) {
        table_.setSize(portsSheetWidth - 2 * margin - theme::scrollBarSize, 0);
        body_.addAndMakeVisible(tableView_);
        body_.addAndMakeVisible(monitor_);
        body_.setSize(portsSheetWidth - 2 * margin, std::min(680, tallestBody()));
        setBody(body_);
        for (const std::string_view name : transportNames) {
            Button& button = addButton(name);
            button.onClick = commands[name].run;
        }
        addAnswer({"Done"});
        layOut();
        PortsSheet::tick();
    }

    /// The song can be started and silenced from here, to see what it sends.
    bool keyPressed(const juce::KeyPress& key) override {
        for (const std::string_view name : transportNames)
            if (std::ranges::count(commands_[name].keys, key) > 0)
                return commands_.press(key);
        return Sheet::keyPressed(key);
    }

    void closed() override {
        isClosed_ = true;
        session().playback().watchTraffic(false);
    }

private:
    static constexpr std::array<std::string_view, 2> transportNames{"Play or Pause", "MIDI Panic"};

    void layOut() {
        auto area = body_.getLocalBounds();
        tableView_.setBounds(area.removeFromTop(std::min(table_.getHeight(), area.getHeight() / 2)));
        monitor_.setBounds(area.withTrimmedTop(2 * theme::gap));
    }

    void tick() override {
        if (isClosed_)
            return;
        // A device that starts afresh has another engine, which has not been asked yet.
        session().playback().watchTraffic(true);
        survey();
        const std::vector<PortMessage> traffic = session().playback().takeTraffic();
        for (const PortMessage& message : traffic)
            table_.flash(message);
        monitor_.add(traffic);
    }

    void survey() {
        constexpr std::chrono::milliseconds interval{500};
        const HostTime now = std::chrono::steady_clock::now();
        if (!survey_.valid() && now >= nextSurvey_) {
            Workspace& workspace = session().workspace();
            survey_ = std::async(std::launch::async, surveyPorts, std::ref(workspace.devices().midiPorts()),
                                 session().project(), workspace.settings().midiPorts);
        }
        if (isReady(survey_)) {
            nextSurvey_ = now + interval;
            table_.show(survey_.get());
            layOut();
        }
    }

    const Commands& commands_;
    PortTable table_;
    Scroller tableView_{table_, Scroller::Direction::down};
    Monitor monitor_;
    juce::Component body_;
    bool isClosed_ = false;
    HostTime nextSurvey_;
    std::future<std::vector<SurveyedPort>> survey_;
};

} // namespace

void showMidiPorts(Session& session, Dialogs& dialogs, const Commands& commands) {
    dialogs.show(std::make_unique<PortsSheet>(session, dialogs, commands));
}

} // namespace stretto::ui
