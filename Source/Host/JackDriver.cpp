#include "Core/Error.h"
#include "Host/AudioDriver.h"
#include "Midi/Backends/JackPort.h"

#include <deque>

namespace stretto {
namespace {

std::string clientOf(const std::string& port) {
    return port.substr(0, port.find(':'));
}

std::vector<std::string> peersIn(const JackClient& jack, const std::string& client, JackPortKind ours) {
    std::vector<std::string> ports = jack.peersFor(ours);
    std::erase_if(ports, [&](const std::string& port) { return clientOf(port) != client; });
    return ports;
}

class JackAudio final : public AudioOutput {
public:
    /// Throws an Error.
    JackAudio(std::shared_ptr<JackClient> jack, std::string name, std::vector<std::string> speakers,
              std::vector<std::string> sources)
        : jack_(std::move(jack)),
          name_(std::move(name)),
          left_(*jack_, "out_1", JackPortKind::audioOut),
          right_(*jack_, "out_2", JackPortKind::audioOut) {
        // With no hardware to record from, there is still a pair to patch by hand.
        sources.resize(std::clamp<std::size_t>(sources.size(), 2, mostInputs));
        for (const std::string& source : sources) {
            const std::string own = fmt::format("in_{}", inputs_.size() + 1);
            inputs_.emplace_back(*jack_, own, JackPortKind::audioIn);
            inputNames_.push_back(source.empty() ? own : source);
        }
        inputBuffers_.resize(inputs_.size());
        task_.emplace(*jack_, JackClient::Stage::audio,
                      [this](const JackClient::Cycle& cycle) { run(cycle); });

        for (std::size_t index = 0; index < sources.size(); ++index)
            if (!sources[index].empty())
                inputs_[index].connectTo(sources[index]);
        speakers.resize(std::min<std::size_t>(speakers.size(), 2));
        if (!speakers.empty() && !(left_.connectTo(speakers.front()) && right_.connectTo(speakers.back()) &&
                                   right_.awaitConnection()))
            throw Error("cannot connect to {}", name_);
    }

    // A buffer that is not cleared would be played again.
    ~JackAudio() override {
        isStarted_ = false;
        jack_->awaitCycle();
    }

    void start(Render render) override {
        render_ = std::move(render);
        xrunsAtStart_ = jack_->xruns();
        isStarted_ = true;
    }

    AudioOutputInfo info() const override {
        const int period = jack_->period();
        return {name_, jack_->sampleRate(), period, toSeconds(untilHeard(period), jack_->sampleRate()),
                inputNames_};
    }
    bool isAlive() const override { return jack_->isRunning(); }
    int xruns() const override { return jack_->xruns() - xrunsAtStart_; }
    void lendPriority() const override { jack_->lendPriority(); }

private:
    static constexpr std::size_t mostInputs = 64;

    /// At least a period, so that a port's thread hears of a message before it is due.
    Frames untilHeard(int period) const noexcept { return std::max(left_.latency(), Frames{period}); }

    void run(const JackClient::Cycle& cycle) noexcept {
        const AudioBlock output{static_cast<float*>(left_.buffer(cycle.frames)),
                                static_cast<float*>(right_.buffer(cycle.frames)), cycle.frames};
        if (!isStarted_) {
            output.clear();
            return;
        }
        Frames inputLatency;
        for (std::size_t index = 0; index < inputs_.size(); ++index) {
            inputBuffers_[index] = static_cast<const float*>(inputs_[index].buffer(cycle.frames));
            inputLatency = std::max(inputLatency, inputs_[index].latency());
        }
        const HostTime heard = cycle.began.after(untilHeard(cycle.frames), jack_->sampleRate()).host;
        render_({output, inputBuffers_, {heard, cycle.began.frame}, left_.latency(), inputLatency});
    }

    std::shared_ptr<JackClient> jack_;
    std::string name_;
    JackPort left_;
    JackPort right_;
    std::deque<JackPort> inputs_;
    std::vector<std::string> inputNames_;
    std::vector<const float*> inputBuffers_;
    Render render_;
    std::atomic<bool> isStarted_ = false;
    int xrunsAtStart_ = 0;
    std::optional<JackClient::Task> task_;
};

class JackDriver final : public AudioDriver {
public:
    std::string prefix() const override { return "JACK: "; }
    std::vector<std::string> outputs() override { return clientsFor(JackPortKind::audioOut); }
    std::vector<std::string> inputs() override { return clientsFor(JackPortKind::audioIn); }

    std::unique_ptr<AudioOutput> open(const Wish& wish) override {
        if (!jack_)
            return nullptr;
        std::vector<std::string> sources = peersIn(*jack_, wish.input, JackPortKind::audioIn);
        if (sources.empty())
            sources = jack_->peersFor(JackPortKind::audioIn, JackClient::Peers::hardware);
        try {
            return std::make_unique<JackAudio>(jack_, wish.output.empty() ? "" : prefix() + wish.output,
                                               peersIn(*jack_, wish.output, JackPortKind::audioOut), sources);
        } catch (const Error&) {
            return nullptr;
        }
    }

private:
    std::vector<std::string> clientsFor(JackPortKind ours) const {
        std::vector<std::string> clients;
        for (const std::string& port : jack_ ? jack_->peersFor(ours) : std::vector<std::string>())
            if (std::ranges::count(clients, clientOf(port)) == 0)
                clients.push_back(clientOf(port));
        return clients;
    }

    std::shared_ptr<JackClient> jack_ = JackClient::connect();
};

} // namespace

std::unique_ptr<AudioDriver> makeJackDriver() {
    return std::make_unique<JackDriver>();
}

} // namespace stretto
