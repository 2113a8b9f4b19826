#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

/// As much of the CLAP 1.2 binary interface as Stretto uses. Its specification, at
/// github.com/free-audio/clap, says what each call means and which thread makes it. AbiLayout.cpp pins the
/// layout.
namespace stretto::clap {

using Id = std::uint32_t;
using Name = std::array<char, 256>;
/// Beats and seconds are fixed-point numbers.
inline constexpr double timeFactor = std::int64_t{1} << 31;

struct Version {
    std::uint32_t major = 1;
    std::uint32_t minor = 2;
    std::uint32_t revision = 0;
};

// Events

enum class EventType : std::uint16_t {
    noteOn = 0,
    noteOff = 1,
    parameterValue = 5,
    transport = 9,
    midi = 10,
    sysex = 11
};

struct EventHeader {
    std::uint32_t size = 0;
    std::uint32_t frame = 0;
    /// 0 for those of CLAP itself.
    std::uint16_t space = 0;
    EventType type{};
    std::uint32_t flags = 0;
};

struct NoteEvent {
    EventHeader header{sizeof(NoteEvent)};
    std::int32_t noteId = -1;
    std::int16_t port = 0;
    std::int16_t channel = 0;
    std::int16_t key = 0;
    double velocity = 0;
};

struct ValueEvent {
    EventHeader header{sizeof(ValueEvent), 0, 0, EventType::parameterValue};
    Id parameter = 0;
    void* cookie = nullptr;
    /// These four are -1 for every voice.
    std::int32_t noteId = -1;
    std::int16_t port = -1;
    std::int16_t channel = -1;
    std::int16_t key = -1;
    double value = 0;
};

struct MidiEvent {
    EventHeader header{sizeof(MidiEvent), 0, 0, EventType::midi};
    std::uint16_t port = 0;
    std::array<std::uint8_t, 3> bytes{};
};

struct SysexEvent {
    EventHeader header{sizeof(SysexEvent), 0, 0, EventType::sysex};
    std::uint16_t port = 0;
    const std::uint8_t* bytes = nullptr;
    std::uint32_t size = 0;
};

struct Transport {
    enum Flag : std::uint32_t { hasTempo = 1, hasBeats = 2, hasSeconds = 4, hasMeter = 8, isPlaying = 16 };

    EventHeader header{sizeof(Transport), 0, 0, EventType::transport};
    std::uint32_t flags = 0;
    std::int64_t beats = 0;
    std::int64_t seconds = 0;
    double bpm = 0;
    double bpmPerFrame = 0;
    std::array<std::int64_t, 4> loop{};
    std::int64_t barStart = 0;
    std::int32_t bar = 0;
    std::uint16_t numerator = 0;
    std::uint16_t denominator = 0;
};

struct InputEvents {
    void* context;
    std::uint32_t (*size)(const InputEvents*);
    const EventHeader* (*get)(const InputEvents*, std::uint32_t index);
};

struct OutputEvents {
    void* context;
    bool (*tryPush)(const OutputEvents*, const EventHeader*);
};

// Processing

struct AudioBuffer {
    float** channels = nullptr;
    double** doubleChannels = nullptr;
    std::uint32_t channelCount = 0;
    std::uint32_t latency = 0;
    std::uint64_t constantChannels = 0;
};

struct Process {
    static constexpr std::int32_t failed = 0;
    static constexpr std::int32_t goesOn = 1;

    std::int64_t steadyFrame;
    std::uint32_t frames;
    const Transport* transport;
    const AudioBuffer* inputs;
    AudioBuffer* outputs;
    std::uint32_t inputCount;
    std::uint32_t outputCount;
    const InputEvents* inputEvents;
    const OutputEvents* outputEvents;
};

// The two sides

struct Host {
    Version version;
    void* context;
    const char* name;
    const char* vendor;
    const char* url;
    const char* ownVersion;
    const void* (*extension)(const Host*, const char* id);
    void (*requestRestart)(const Host*);
    void (*requestProcess)(const Host*);
    void (*requestCallback)(const Host*);
};

struct Descriptor {
    Version version{};
    const char* id = nullptr;
    const char* name = nullptr;
    const char* vendor = nullptr;
    std::array<const char*, 3> urls{};
    const char* ownVersion = nullptr;
    const char* description = nullptr;
    /// Ends with a null.
    const char* const* features = nullptr;
};

struct Plugin {
    const Descriptor* descriptor;
    void* context;
    bool (*init)(const Plugin*);
    void (*destroy)(const Plugin*);
    bool (*activate)(const Plugin*, double sampleRate, std::uint32_t fewestFrames, std::uint32_t mostFrames);
    void (*deactivate)(const Plugin*);
    bool (*startProcessing)(const Plugin*);
    void (*stopProcessing)(const Plugin*);
    void (*reset)(const Plugin*);
    std::int32_t (*process)(const Plugin*, const Process*);
    const void* (*extension)(const Plugin*, const char* id);
    void (*onMainThread)(const Plugin*);
};

struct Factory {
    static constexpr const char* id = "clap.plugin-factory";

    std::uint32_t (*count)(const Factory*);
    const Descriptor* (*descriptor)(const Factory*, std::uint32_t index);
    const Plugin* (*create)(const Factory*, const Host*, const char* id);
};

struct Entry {
    static constexpr const char* symbol = "clap_entry";

    Version version;
    bool (*init)(const char* path);
    void (*deinit)();
    const void* (*factory)(const char* id);
};

} // namespace stretto::clap
