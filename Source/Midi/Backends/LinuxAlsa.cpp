#include "Midi/Backends/AlsaAddress.h"
#include "Midi/Backends/RtMidiPorts.h"

#include <alsa/asoundlib.h>

#include <fstream>
#include <sstream>

namespace stretto {

AlsaAddress AlsaAddress::ofName(const std::string& name) {
    AlsaAddress address;
    char colon = 0;
    std::istringstream(name.substr(name.rfind(' ') + 1)) >> address.client >> colon >> address.port;
    return address;
}

bool AlsaAddress::hasSubscribers() const {
    snd_seq_t* sequencer = nullptr;
    // With no way to ask, there is no cause to give up a port.
    if (snd_seq_open(&sequencer, "hw", SND_SEQ_OPEN_OUTPUT, 0) < 0)
        return true;
    snd_seq_port_info_t* info = nullptr;
    const bool hasAny = snd_seq_port_info_malloc(&info) == 0 &&
                        snd_seq_get_any_port_info(sequencer, client, port, info) == 0 &&
                        snd_seq_port_info_get_read_use(info) + snd_seq_port_info_get_write_use(info) > 0;
    snd_seq_port_info_free(info);
    snd_seq_close(sequencer);
    return hasAny;
}

// Asking first keeps RtMidi from printing its complaint about an API that is not there.
bool hasAlsaSequencer() {
    return std::ifstream("/dev/snd/seq").is_open();
}

} // namespace stretto
