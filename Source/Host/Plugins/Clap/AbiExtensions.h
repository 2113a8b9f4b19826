#pragma once

#include "Host/Plugins/Clap/Abi.h"

// Each extension has a table of the plug-in's, and may have one of the host's under the same id.

namespace stretto::clap {

struct ParameterInfo {
    enum Flag : std::uint32_t {
        isStepped = 1,
        isHidden = 4,
        isReadOnly = 8,
        isBypass = 16,
        isAutomatable = 32
    };

    Id id = 0;
    std::uint32_t flags = 0;
    void* cookie = nullptr;
    Name name{};
    std::array<char, 1024> group{};
    double min = 0;
    double max = 0;
    double defaultValue = 0;
};

struct Parameters {
    static constexpr const char* id = "clap.params";

    std::uint32_t (*count)(const Plugin*);
    bool (*info)(const Plugin*, std::uint32_t index, ParameterInfo*);
    bool (*value)(const Plugin*, Id, double*);
    bool (*toText)(const Plugin*, Id, double value, char* text, std::uint32_t capacity);
    bool (*fromText)(const Plugin*, Id, const char* text, double*);
    void (*flush)(const Plugin*, const InputEvents*, const OutputEvents*);
};

struct HostParameters {
    void (*rescan)(const Host*, std::uint32_t flags);
    void (*clear)(const Host*, Id, std::uint32_t flags);
    void (*requestFlush)(const Host*);
};

struct AudioPortInfo {
    Id id = 0;
    Name name{};
    std::uint32_t flags = 0;
    std::uint32_t channelCount = 0;
    const char* type = nullptr;
    Id inPlacePair = ~Id{0};
};

struct AudioPorts {
    static constexpr const char* id = "clap.audio-ports";

    std::uint32_t (*count)(const Plugin*, bool isInput);
    bool (*info)(const Plugin*, std::uint32_t index, bool isInput, AudioPortInfo*);
};

struct NotePortInfo {
    enum Dialect : std::uint32_t { noteEvents = 1, midi = 2 };

    Id id = 0;
    std::uint32_t dialects = 0;
    std::uint32_t preferredDialect = 0;
    Name name{};
};

struct NotePorts {
    static constexpr const char* id = "clap.note-ports";

    std::uint32_t (*count)(const Plugin*, bool isInput);
    bool (*info)(const Plugin*, std::uint32_t index, bool isInput, NotePortInfo*);
};

struct HostNotePorts {
    std::uint32_t (*dialects)(const Host*);
    void (*rescan)(const Host*, std::uint32_t flags);
};

struct InputStream {
    void* context;
    std::int64_t (*read)(const InputStream*, void* bytes, std::uint64_t size);
};

struct OutputStream {
    void* context;
    std::int64_t (*write)(const OutputStream*, const void* bytes, std::uint64_t size);
};

struct State {
    static constexpr const char* id = "clap.state";

    bool (*save)(const Plugin*, const OutputStream*);
    bool (*load)(const Plugin*, const InputStream*);
};

struct HostState {
    void (*markDirty)(const Host*);
};

struct Latency {
    static constexpr const char* id = "clap.latency";

    std::uint32_t (*frames)(const Plugin*);
};

struct HostLatency {
    void (*changed)(const Host*);
};

struct Render {
    static constexpr const char* id = "clap.render";
    static constexpr std::int32_t offline = 1;

    bool (*needsRealTime)(const Plugin*);
    bool (*setMode)(const Plugin*, std::int32_t mode);
};

struct HostThreadCheck {
    static constexpr const char* id = "clap.thread-check";

    bool (*isMainThread)(const Host*);
    bool (*isAudioThread)(const Host*);
};

struct Window {
    static constexpr const char* x11 = "x11";

    const char* api;
    unsigned long handle;
};

struct Gui {
    static constexpr const char* id = "clap.gui";

    bool (*supports)(const Plugin*, const char* api, bool isFloating);
    bool (*preferred)(const Plugin*, const char** api, bool* isFloating);
    bool (*create)(const Plugin*, const char* api, bool isFloating);
    void (*destroy)(const Plugin*);
    bool (*setScale)(const Plugin*, double scale);
    bool (*size)(const Plugin*, std::uint32_t* width, std::uint32_t* height);
    bool (*canResize)(const Plugin*);
    bool (*resizeHints)(const Plugin*, void* hints);
    bool (*adjustSize)(const Plugin*, std::uint32_t* width, std::uint32_t* height);
    bool (*setSize)(const Plugin*, std::uint32_t width, std::uint32_t height);
    bool (*setParent)(const Plugin*, const Window*);
    bool (*setTransient)(const Plugin*, const Window*);
    void (*suggestTitle)(const Plugin*, const char* title);
    bool (*show)(const Plugin*);
    bool (*hide)(const Plugin*);
};

struct HostGui {
    void (*resizeHintsChanged)(const Host*);
    bool (*requestResize)(const Host*, std::uint32_t width, std::uint32_t height);
    bool (*requestShow)(const Host*);
    bool (*requestHide)(const Host*);
    void (*closed)(const Host*, bool wasDestroyed);
};

struct Timers {
    static constexpr const char* id = "clap.timer-support";

    void (*onTimer)(const Plugin*, Id);
};

struct HostTimers {
    bool (*add)(const Host*, std::uint32_t milliseconds, Id*);
    bool (*remove)(const Host*, Id);
};

struct Descriptors {
    static constexpr const char* id = "clap.posix-fd-support";
    enum Flag : std::uint32_t { readable = 1, writable = 2, failed = 4 };

    void (*onReady)(const Plugin*, int descriptor, std::uint32_t flags);
};

struct HostDescriptors {
    bool (*add)(const Host*, int descriptor, std::uint32_t flags);
    bool (*change)(const Host*, int descriptor, std::uint32_t flags);
    bool (*remove)(const Host*, int descriptor);
};

/// Null when the plug-in does not have it.
template <typename Extension>
const Extension* extensionOf(const Plugin& plugin) {
    return static_cast<const Extension*>(plugin.extension(&plugin, Extension::id));
}

} // namespace stretto::clap
