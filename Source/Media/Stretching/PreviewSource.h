#pragma once

#include "Media/Stretching/StretchRuns.h"

#include <map>

namespace stretto::media {

/// A cheaper stretch that can start at any page. Pages that are loaded in order come from one run of the
/// stretcher. Other runs differ in phase, so the first to reach the seam between two pages settles the audio
/// around it, and later ones fade to that.
class PreviewSource final : public PagedSource {
public:
    explicit PreviewSource(std::shared_ptr<const StretchRecipe> recipe);

    bool load(std::int64_t index, Page& page, OpenReaders& readers) override;
    bool isSequential() const override { return true; }
    void rest() override { runs_.clear(); }

private:
    StretchRuns::Run startRun(std::int64_t index, OpenReaders& readers) const;
    /// The audio around the start of that page. It becomes `offered` if there is none yet.
    AudioBlock seamBefore(std::int64_t index, const AudioBuffer& offered);

    std::shared_ptr<const StretchRecipe> recipe_;
    StretchRuns runs_;
    std::map<std::int64_t, AudioBuffer> seams_;
};

} // namespace stretto::media
