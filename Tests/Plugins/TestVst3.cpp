// A VST3 effect for the tests: one object that is its own processor and controller.

#include "TestSound.h"

#include <pluginterfaces/base/ibstream.h>
#include <pluginterfaces/vst/ivstaudioprocessor.h>
#include <pluginterfaces/vst/ivsteditcontroller.h>
#include <pluginterfaces/vst/ivstparameterchanges.h>

#include <algorithm>
#include <string_view>

namespace stretto::test {
namespace {

using namespace Steinberg;
using namespace Steinberg::Vst;

constexpr ParamID firstVst3Id = 700;
/// What a parameter is at 1.
constexpr std::array<double, 2> fullScale{2, TestSound::longestDelay};

class TestVst3 final : public IComponent, public IAudioProcessor, public IEditController {
public:
    tresult queryInterface(const TUID id, void** found) override {
        const auto isAsked = [id](const TUID other) { return FUnknownPrivate::iidEqual(id, other); };
        *found = nullptr;
        if (isAsked(IComponent_iid) || isAsked(IPluginBase_iid) || isAsked(FUnknown_iid))
            *found = static_cast<IComponent*>(this);
        if (isAsked(IAudioProcessor_iid))
            *found = static_cast<IAudioProcessor*>(this);
        if (isAsked(IEditController_iid))
            *found = static_cast<IEditController*>(this);
        references_ += *found ? 1 : 0;
        return *found ? kResultOk : kNoInterface;
    }
    uint32 addRef() override { return ++references_; }
    uint32 release() override {
        const uint32 left = --references_;
        if (left == 0)
            delete this;
        return left;
    }

    tresult initialize(FUnknown*) override { return kResultOk; }
    tresult terminate() override { return kResultOk; }
    tresult getControllerClassId(TUID) override { return kNotImplemented; }
    tresult setIoMode(IoMode) override { return kNotImplemented; }
    int32 getBusCount(MediaType type, BusDirection) override { return type == kAudio ? 1 : 0; }
    tresult getBusInfo(MediaType type, BusDirection direction, int32, BusInfo& bus) override {
        bus = {type, direction, 2, u"Main", kMain, BusInfo::kDefaultActive};
        return kResultOk;
    }
    tresult getRoutingInfo(RoutingInfo&, RoutingInfo&) override { return kNotImplemented; }
    tresult activateBus(MediaType, BusDirection, int32, TBool) override { return kResultOk; }
    tresult setActive(TBool) override {
        sound_.restart();
        return kResultOk;
    }
    tresult setState(IBStream* stream) override {
        TestSound::State saved{};
        stream->read(saved.data(), sizeof saved);
        sound_.setState(saved);
        return kResultOk;
    }
    tresult getState(IBStream* stream) override {
        return stream->write(sound_.state().data(), sizeof(TestSound::State));
    }

    tresult setBusArrangements(SpeakerArrangement*, int32, SpeakerArrangement*, int32) override {
        return kResultOk;
    }
    tresult getBusArrangement(BusDirection, int32, SpeakerArrangement& speakers) override {
        speakers = SpeakerArr::kStereo;
        return kResultOk;
    }
    tresult canProcessSampleSize(int32 size) override {
        return size == kSample32 ? kResultTrue : kResultFalse;
    }
    uint32 getLatencySamples() override { return sound_.wantedLatency(); }
    tresult setupProcessing(ProcessSetup&) override { return kResultOk; }
    tresult setProcessing(TBool) override { return kResultOk; }
    uint32 getTailSamples() override { return 0; }
    tresult process(ProcessData& block) override {
        for (int32 index = 0; index < block.inputParameterChanges->getParameterCount(); ++index) {
            IParamValueQueue& changes = *block.inputParameterChanges->getParameterData(index);
            int32 frame = 0;
            ParamValue value = 0;
            changes.getPoint(changes.getPointCount() - 1, frame, value);
            const ParamID parameter = changes.getParameterId() - firstVst3Id;
            sound_.set(parameter, value * fullScale[parameter]);
        }
        for (std::size_t channel = 0; channel < 2; ++channel)
            for (int32 frame = 0; frame < block.numSamples; ++frame)
                block.outputs->channelBuffers32[channel][frame] =
                    sound_.next(channel, block.inputs->channelBuffers32[channel][frame]);
        return kResultOk;
    }

    tresult setComponentState(IBStream*) override { return kResultOk; }
    int32 getParameterCount() override { return TestSound::parameterCount; }
    tresult getParameterInfo(int32 index, ParameterInfo& info) override {
        info = index == TestSound::gain
                   ? ParameterInfo{firstVst3Id, u"Gain", u"", u"", 0, 0.5, 0, ParameterInfo::kCanAutomate}
                   : ParameterInfo{firstVst3Id + 1, u"Delay", u"", u"", 0, 0, 0, ParameterInfo::kCanAutomate};
        return kResultOk;
    }
    tresult getParamStringByValue(ParamID, ParamValue, String128) override { return kNotImplemented; }
    tresult getParamValueByString(ParamID, TChar*, ParamValue&) override { return kNotImplemented; }
    ParamValue normalizedParamToPlain(ParamID id, ParamValue value) override {
        return value * fullScale[id - firstVst3Id];
    }
    ParamValue plainParamToNormalized(ParamID id, ParamValue value) override {
        return value / fullScale[id - firstVst3Id];
    }
    ParamValue getParamNormalized(ParamID id) override {
        return plainParamToNormalized(id, sound_[id - firstVst3Id]);
    }
    tresult setParamNormalized(ParamID, ParamValue) override { return kResultOk; }
    tresult setComponentHandler(IComponentHandler*) override { return kResultOk; }
    IPlugView* createView(FIDString) override { return nullptr; }

private:
    std::atomic<uint32> references_ = 0;
    TestSound sound_;
};

class TestVst3Factory final : public IPluginFactory {
public:
    tresult queryInterface(const TUID, void**) override { return kNoInterface; }
    uint32 addRef() override { return 1; }
    uint32 release() override { return 1; }
    tresult getFactoryInfo(PFactoryInfo* info) override {
        *info = {"Stretto", "", "", 0};
        return kResultOk;
    }
    int32 countClasses() override { return 1; }
    tresult getClassInfo(int32, PClassInfo* info) override {
        *info = {"Stretto-TestVst3", PClassInfo::kManyInstances, kVstAudioEffectClass, "Test Delay"};
        return kResultOk;
    }
    tresult createInstance(FIDString, FIDString interface, void** made) override {
        auto* plugin = new TestVst3;
        plugin->addRef();
        const tresult result = plugin->queryInterface(interface, made);
        plugin->release();
        return result;
    }
};

} // namespace
} // namespace stretto::test

// NOLINTNEXTLINE(readability-identifier-naming): VST3 names it.
extern "C" Steinberg::IPluginFactory* GetPluginFactory() {
    static stretto::test::TestVst3Factory factory;
    return &factory;
}
