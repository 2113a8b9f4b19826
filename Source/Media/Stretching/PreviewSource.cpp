#include "Media/Stretching/PreviewSource.h"

#include "Media/Stretching/Crossfade.h"

namespace stretto::media {
namespace {

/// How far a seam reaches into each of its two pages.
constexpr int seamReach = 512;

} // namespace

PreviewSource::PreviewSource(std::shared_ptr<const StretchRecipe> recipe)
    : PagedSource(recipe->original().file(), recipe->length()), recipe_(std::move(recipe)) {}

bool PreviewSource::load(std::int64_t index, Page& page, OpenReaders& readers) {
    std::erase_if(seams_, [this](const auto& seam) { return !holds(seam.first - 1) && !holds(seam.first); });
    std::optional<StretchRuns::Run> run = runs_.take(index, index);
    if (!run)
        run = startRun(index, readers);

    const AudioBlock head = page.block().slice(0, seamReach);
    head.copy(seamBefore(index, run->latest).slice(seamReach, seamReach));
    crossfade(head, run->latest.block().slice(seamReach, seamReach), 0, 1.0f / seamReach);

    run->stage->pull(page.block().slice(seamReach, Page::frames - 2 * seamReach), readers);
    run->stage->pull(run->latest.block(), readers);

    const AudioBlock tail = page.block().slice(Page::frames - seamReach, seamReach);
    tail.copy(run->latest.block());
    crossfade(tail, seamBefore(index + 1, run->latest), 0, 1.0f / seamReach);

    if (++run->nextPage < Page::countFor(length()))
        runs_.keep(std::move(*run));
    return true;
}

StretchRuns::Run PreviewSource::startRun(std::int64_t index, OpenReaders& readers) const {
    StretchRuns::Run run{
        index, startStretching(*recipe_, StretchQuality::soonest, Frames{index * Page::frames - seamReach}),
        AudioBuffer(2 * seamReach)};
    run.stage->pull(run.latest.block(), readers);
    return run;
}

AudioBlock PreviewSource::seamBefore(std::int64_t index, const AudioBuffer& offered) {
    return seams_.try_emplace(index, offered).first->second.block();
}

} // namespace stretto::media
