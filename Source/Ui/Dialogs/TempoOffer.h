#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// While it lives, a song that is imported with another tempo or meter comes with the offer to adopt those.
class TempoOffer {
public:
    TempoOffer(Session& session, Dialogs& dialogs);
    ~TempoOffer() { session_.workspace().onOtherMaps = nullptr; }
    TempoOffer(const TempoOffer&) = delete;
    TempoOffer& operator=(const TempoOffer&) = delete;

private:
    Session& session_;
};

} // namespace stretto::ui
