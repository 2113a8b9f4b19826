#pragma once

#include "Ui/Session.h"

namespace stretto::ui {

/// Plays the notes that are being worked on. It ends every note that it starts, at the latest when it goes.
class Audition : private Observer {
public:
    explicit Audition(Session& session);
    ~Audition() override { silence(); }

    /// Sounds these in place of any others, until release().
    void hold(const TrackId& track, std::span<const Note> notes);
    /// Ends them, but not before they have had time to be heard.
    void release() { isHeld_ = false; }
    void silence();

    /// Where every message goes.
    std::function<void(const TrackId&, const MidiView&)> output;

private:
    void tick() override;
    void songOpened() override { silence(); }

    TrackId track_;
    std::vector<Note> sounding_;
    bool isHeld_ = false;
    int framesHeard_ = 0;
};

} // namespace stretto::ui
