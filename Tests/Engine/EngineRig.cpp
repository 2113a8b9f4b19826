#include "EngineRig.h"

#include "Engine/Renderer.h"

namespace stretto::test {

Stereo rendered(const Project& project, int frames, const RenderOptions& options) {
    Renderer renderer(project, {.sampleRate = options.sampleRate,
                                .soundFont = testFont,
                                .threads = options.threads,
                                .takesShortCuts = options.takesShortCuts});
    if (!renderer.plan().missing.empty())
        throw Error("{}", renderer.plan().missing.front());
    renderer.start(Frames{options.from});
    Stereo audio{Samples(frames), Samples(frames)};
    std::size_t turn = 0;
    for (int done = 0; done < frames;) {
        const int size = std::min(frames - done, options.blockSizes[turn++ % options.blockSizes.size()]);
        const AudioBlock block{&audio.left[done], &audio.right[done], size};
        renderer.render({&block, 1});
        done += size;
    }
    return audio;
}

AudioClip Tapes::of(const Stereo& audio, int sampleRate) {
    return {.file = writeWav(folder_ / fmt::format("{}.wav", ++count_), audio, sampleRate)};
}

AudioClip Tapes::constant(float level, int frames) {
    return of({Samples(frames, level), Samples(frames, level)});
}

AudioClip Tapes::tone() {
    const Samples samples = sine(97, 0.5, 4 * testRate);
    return of({samples, samples});
}

RecordingPorts& Stage::ownPorts() {
    static RecordingPorts ports;
    return ports;
}

Stage::Stage(RecordingPorts& ports, Project song, int blockFrames, OptionsByPort options)
    : project_(std::move(song)),
      blockFrames_(blockFrames),
      compiler_(pool_,
                {.live = true, .soundFont = testFont, .ports = &ports, .portUse = {std::move(options)}}) {
    adopt();
}

void Stage::adopt() {
    remote_.adopt(compiler_.compile(project_));
    pool_.setCues(plan().cues, testRate);
    pool_.prepare({Frames{0}, plan().end}, std::chrono::minutes(1));
}

void Stage::change(const Project& project) {
    const bool onlyValuesDiffer = haveSameStructure(project_, project);
    project_ = project;
    if (!onlyValuesDiffer || !remote_.remix(project_))
        adopt();
}

bool Stage::watchPorts() {
    const bool haveChanged = compiler_.havePortsChanged();
    if (haveChanged)
        adopt();
    return haveChanged;
}

DeviceTime Stage::now() const {
    return DeviceTime{{}, Frames{0}}.after(Frames{std::ssize(heard.left)}, testRate);
}

Stereo Stage::run(int frames) {
    Stereo audio{Samples(frames), Samples(frames)};
    for (int done = 0; done < frames; done += blockFrames_) {
        std::vector<const float*> inputs;
        if (const std::size_t at = heard.left.size() + done; !microphones.left.empty())
            inputs = {&microphones.left.at(at), &microphones.right.at(at)};
        engine_.process({{&audio.left[done], &audio.right[done], std::min(blockFrames_, frames - done)},
                         inputs,
                         now().after(Frames{done}, testRate),
                         outputLatency,
                         inputLatency});
        remote_.collect();
    }
    heard.left.insert(heard.left.end(), audio.left.begin(), audio.left.end());
    heard.right.insert(heard.right.end(), audio.right.begin(), audio.right.end());
    return audio;
}

} // namespace stretto::test
