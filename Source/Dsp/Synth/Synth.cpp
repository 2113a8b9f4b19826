#include "Dsp/Parts/ParameterRows.h"
#include "Dsp/ProcessorType.h"
#include "Dsp/Synth/SynthVoice.h"

namespace stretto {
namespace {

constexpr std::array<std::string_view, waveformCount> waveformNames{"sine", "saw", "square", "triangle"};

constexpr std::array synthParameters{
    choiceParameter("waveform", "Waveform", waveformNames, static_cast<int>(Waveform::triangle)),
    secondsParameter("attackSeconds", "Attack", 60, 0.005),
    secondsParameter("decaySeconds", "Decay", 60, 0.5),
    fractionParameter("sustain", "Sustain", 0.7),
    secondsParameter("releaseSeconds", "Release", 60, 0.2),
    hertzParameter("cutoffHz", "Cutoff", 24'000),
    fractionParameter("resonance", "Resonance", 0),
    ParameterSpec{"filterEnvelopeSemitones", "Filter envelope", -120, 120, 0, ParameterUnit::semitones},
    fractionParameter("velocitySensitivity", "Velocity", 1),
    decibelParameter("levelDb", "Level", silenceDb, 24, -12),
};

/// Turns MIDI into voices.
class Synth final : public Processor {
public:
    explicit Synth(const ProcessorSetup& setup) : sampleRate_(setup.sampleRate) { notes_.reserve(room); }

    void process(const ProcessBlock& block) noexcept override {
        int played = 0;
        for (const auto& event : block.events) {
            play(block, {played, event.frame});
            played = event.frame;
            receive(event.message);
        }
        play(block, {played, block.audio().frames});
    }

    void reset() noexcept override {
        notes_.clear();
        channels_.fill({});
    }

private:
    static constexpr int polyphony = 64;
    /// A stolen voice fades out beside the one that replaces it.
    static constexpr std::size_t room = 128;

    /// From the first to be stolen to the last.
    enum class Hold { cut, released, pedal, key };

    struct SoundingNote {
        int channel;
        int key;
        Hold hold;
        SynthVoice voice;

        void release() noexcept {
            hold = Hold::released;
            voice.envelope().release();
        }
        void cut() noexcept {
            hold = Hold::cut;
            voice.envelope().cut();
        }
    };

    void play(const ProcessBlock& block, Interval<int> frames) noexcept {
        if (notes_.empty() || frames.empty())
            return;
        forEachSteadyRun(block, frames, [this](const SteadyRun& run) {
            using enum SynthParameter::Index;
            const Envelope::Shape shape{run[attack], run[decay], run[sustain], run[release], sampleRate_};
            for (auto& note : notes_)
                note.voice.play(run, shape, channels_[note.channel]);
            const float gain = level_(run[level], gainFromDb);
            run.scale({gain, gain});
        });
        std::erase_if(notes_, [](const SoundingNote& note) { return note.voice.envelope().isFinished(); });
    }

    void receive(const MidiView& message) noexcept {
        if (message.isNoteOn()) {
            makeRoom();
            notes_.push_back({message.channel(), message.data1(), Hold::key,
                              SynthVoice{*waveforms_, sampleRate_, message.data1(), message.data2()}});
        } else if (message.isNoteOff()) {
            const auto oldest = std::ranges::find_if(notes_, [&](const SoundingNote& note) {
                return note.hold == Hold::key && note.channel == message.channel() &&
                       note.key == message.data1();
            });
            if (oldest != notes_.end())
                liftKey(*oldest);
        } else {
            channels_[message.channel()].receive(message);
            if (message.kind() == MidiKind::controller)
                for (auto& note : notes_)
                    if (note.channel == message.channel())
                        followController(note, message.data1());
        }
    }

    void followController(SoundingNote& note, int number) noexcept {
        // The mode messages, which follow All Notes Off, each imply it.
        if (number == cc::allSoundOff && note.hold != Hold::cut)
            note.cut();
        else if (note.hold == Hold::pedal || (note.hold == Hold::key && number >= cc::allNotesOff))
            liftKey(note);
    }

    void liftKey(SoundingNote& note) noexcept {
        if (channels_[note.channel].isSustaining())
            note.hold = Hold::pedal;
        else
            note.release();
    }

    void makeRoom() noexcept {
        const auto isPlaying = [](const SoundingNote& note) { return note.hold != Hold::cut; };
        if (std::ranges::count_if(notes_, isPlaying) == polyphony)
            std::ranges::min_element(notes_, {}, [&](const SoundingNote& note) {
                return std::pair{!isPlaying(note), note.hold};
            })->cut();
        if (notes_.size() == room)
            notes_.erase(std::ranges::min_element(notes_, {}, [&](const SoundingNote& note) {
                return std::pair{isPlaying(note), note.voice.envelope().level()};
            }));
    }

    const Waveforms* waveforms_ = &Waveforms::shared();
    int sampleRate_;
    /// Oldest first. It never outgrows its first allocation.
    std::vector<SoundingNote> notes_;
    std::array<SynthChannel, midiChannels> channels_{};
    Derived<float, float> level_;
};

} // namespace

extern const ProcessorType synthType{.id = "synth",
                                     .name = "Synth",
                                     .role = ProcessorRole::instrument,
                                     .parameters = synthParameters,
                                     .create = makeProcessor<Synth>};

} // namespace stretto
