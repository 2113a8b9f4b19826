#include "Host/Plugins/Clap/AbiExtensions.h"

// The sizes and offsets that the CLAP specification's structures have on a 64-bit machine.

namespace stretto::clap {

static_assert(sizeof(Version) == 12 && offsetof(Version, revision) == 8);
static_assert(sizeof(EventHeader) == 16 && offsetof(EventHeader, frame) == 4 &&
              offsetof(EventHeader, space) == 8 && offsetof(EventHeader, type) == 10 &&
              offsetof(EventHeader, flags) == 12);
static_assert(sizeof(NoteEvent) == 40 && offsetof(NoteEvent, noteId) == 16 &&
              offsetof(NoteEvent, port) == 20 && offsetof(NoteEvent, channel) == 22 &&
              offsetof(NoteEvent, key) == 24 && offsetof(NoteEvent, velocity) == 32);
static_assert(sizeof(ValueEvent) == 56 && offsetof(ValueEvent, parameter) == 16 &&
              offsetof(ValueEvent, cookie) == 24 && offsetof(ValueEvent, noteId) == 32 &&
              offsetof(ValueEvent, key) == 40 && offsetof(ValueEvent, value) == 48);
static_assert(sizeof(MidiEvent) == 24 && offsetof(MidiEvent, port) == 16 && offsetof(MidiEvent, bytes) == 18);
static_assert(sizeof(SysexEvent) == 40 && offsetof(SysexEvent, port) == 16 &&
              offsetof(SysexEvent, bytes) == 24 && offsetof(SysexEvent, size) == 32);
static_assert(sizeof(Transport) == 104 && offsetof(Transport, flags) == 16 &&
              offsetof(Transport, beats) == 24 && offsetof(Transport, seconds) == 32 &&
              offsetof(Transport, bpm) == 40 && offsetof(Transport, barStart) == 88 &&
              offsetof(Transport, bar) == 96 && offsetof(Transport, numerator) == 100 &&
              offsetof(Transport, denominator) == 102);
static_assert(sizeof(InputEvents) == 24 && offsetof(InputEvents, size) == 8 &&
              offsetof(InputEvents, get) == 16);
static_assert(sizeof(OutputEvents) == 16 && offsetof(OutputEvents, tryPush) == 8);
static_assert(sizeof(AudioBuffer) == 32 && offsetof(AudioBuffer, channelCount) == 16 &&
              offsetof(AudioBuffer, constantChannels) == 24);
static_assert(sizeof(Process) == 64 && offsetof(Process, frames) == 8 && offsetof(Process, transport) == 16 &&
              offsetof(Process, inputs) == 24 && offsetof(Process, outputs) == 32 &&
              offsetof(Process, inputCount) == 40 && offsetof(Process, outputCount) == 44 &&
              offsetof(Process, inputEvents) == 48 && offsetof(Process, outputEvents) == 56);
static_assert(sizeof(Host) == 88 && offsetof(Host, context) == 16 && offsetof(Host, name) == 24 &&
              offsetof(Host, extension) == 56 && offsetof(Host, requestRestart) == 64 &&
              offsetof(Host, requestCallback) == 80);
static_assert(sizeof(Descriptor) == 88 && offsetof(Descriptor, id) == 16 &&
              offsetof(Descriptor, name) == 24 && offsetof(Descriptor, vendor) == 32 &&
              offsetof(Descriptor, features) == 80);
static_assert(sizeof(Plugin) == 96 && offsetof(Plugin, init) == 16 && offsetof(Plugin, destroy) == 24 &&
              offsetof(Plugin, activate) == 32 && offsetof(Plugin, deactivate) == 40 &&
              offsetof(Plugin, startProcessing) == 48 && offsetof(Plugin, stopProcessing) == 56 &&
              offsetof(Plugin, reset) == 64 && offsetof(Plugin, process) == 72 &&
              offsetof(Plugin, extension) == 80 && offsetof(Plugin, onMainThread) == 88);
static_assert(sizeof(Factory) == 24 && offsetof(Factory, descriptor) == 8 && offsetof(Factory, create) == 16);
static_assert(sizeof(Entry) == 40 && offsetof(Entry, init) == 16 && offsetof(Entry, deinit) == 24 &&
              offsetof(Entry, factory) == 32);
static_assert(sizeof(ParameterInfo) == 1320 && offsetof(ParameterInfo, flags) == 4 &&
              offsetof(ParameterInfo, name) == 16 && offsetof(ParameterInfo, min) == 1296 &&
              offsetof(ParameterInfo, max) == 1304 && offsetof(ParameterInfo, defaultValue) == 1312);
static_assert(sizeof(Parameters) == 48 && offsetof(Parameters, info) == 8 &&
              offsetof(Parameters, value) == 16 && offsetof(Parameters, toText) == 24 &&
              offsetof(Parameters, flush) == 40);
static_assert(sizeof(HostParameters) == 24 && offsetof(HostParameters, requestFlush) == 16);
static_assert(sizeof(AudioPortInfo) == 288 && offsetof(AudioPortInfo, channelCount) == 264 &&
              offsetof(AudioPortInfo, inPlacePair) == 280);
static_assert(sizeof(AudioPorts) == 16 && offsetof(AudioPorts, info) == 8);
static_assert(sizeof(NotePortInfo) == 268 && offsetof(NotePortInfo, dialects) == 4 &&
              offsetof(NotePortInfo, preferredDialect) == 8);
static_assert(sizeof(NotePorts) == 16 && offsetof(NotePorts, info) == 8);
static_assert(sizeof(HostNotePorts) == 16 && offsetof(HostNotePorts, rescan) == 8);
static_assert(sizeof(InputStream) == 16 && offsetof(InputStream, read) == 8);
static_assert(sizeof(OutputStream) == 16 && offsetof(OutputStream, write) == 8);
static_assert(sizeof(State) == 16 && offsetof(State, load) == 8);
static_assert(sizeof(HostState) == 8);
static_assert(sizeof(Latency) == 8);
static_assert(sizeof(HostLatency) == 8);
static_assert(sizeof(Render) == 16 && offsetof(Render, setMode) == 8);
static_assert(sizeof(HostThreadCheck) == 16 && offsetof(HostThreadCheck, isAudioThread) == 8);
static_assert(sizeof(Window) == 16 && offsetof(Window, handle) == 8);
static_assert(sizeof(Gui) == 120 && offsetof(Gui, create) == 16 && offsetof(Gui, destroy) == 24 &&
              offsetof(Gui, setScale) == 32 && offsetof(Gui, size) == 40 && offsetof(Gui, setParent) == 80 &&
              offsetof(Gui, show) == 104 && offsetof(Gui, hide) == 112);
static_assert(sizeof(HostGui) == 40 && offsetof(HostGui, requestResize) == 8);
static_assert(sizeof(Timers) == 8);
static_assert(sizeof(HostTimers) == 16 && offsetof(HostTimers, remove) == 8);
static_assert(sizeof(Descriptors) == 8);
static_assert(sizeof(HostDescriptors) == 24 && offsetof(HostDescriptors, change) == 8 &&
              offsetof(HostDescriptors, remove) == 16);

} // namespace stretto::clap
