#pragma once

#include "Model/Metatracks/Losses.h"

#include <set>

namespace stretto {

/// Puts a copy of a track just after it.
Outcome duplicateTrack(const Project& project, std::string_view track);

/// Puts Copier::asSource() of a metatrack just after it, and sets `copy` to its id.
Project withSourceCopied(const Project& project, std::string_view metatrack, TrackId& copy, Losses& losses);

/// Makes copies of a project's tracks that can stand in it beside them. A copy is not frozen. Its ids are
/// fresh, and sends, clips and automation that lead from one of its parts to another do so within the copy.
class Copier {
public:
    /// The project must outlive it.
    explicit Copier(const Project& project);

    /// It stays in each device that also has tracks outside it, since those may choose its sounds.
    Track asTwin(const Track& track);
    /// Only for clips to play: it is muted, solos nothing, and has devices of its own.
    Track asSource(const Track& track);

    /// An id like `stem` that neither the project nor a copy has.
    TrackId unusedId(const std::string& stem) { return unused(stem, '-'); }

private:
    struct Copy;

    std::string unused(const std::string& stem, char separator);
    void chooseNames(const Track& track, Copy& copy);
    Track make(const Track& track, Copy copy);

    const Project& project_;
    std::set<std::string> used_;
};

} // namespace stretto
