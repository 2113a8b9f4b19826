#include "Cli/CommandLine.h"

#include "App/DawprojectSaving.h"
#include "App/MidiSaving.h"
#include "App/Opening.h"
#include "App/Sending.h"
#include "App/SheetMusic.h"
#include "Cli/Commands.h"
#include "Cli/Terminal.h"
#include "Host/Plugins/Probing.h"
#include "Host/Plugins/SystemPlugins.h"

#include <CLI/CLI.hpp>
#include <fmt/format.h>

namespace stretto {
namespace {

constexpr int failure = 1;
constexpr int wrongCall = 2;

/// --from and --to.
class RangeOptions {
public:
    void addTo(CLI::App& command) {
        command.add_option("--from", from_, "Where to start")->option_text("SECONDS");
        command.add_option("--to", to_, "Where to end")->option_text("SECONDS");
    }

    template <typename Settings>
    void apply(Settings& settings) const {
        if (!std::isfinite(from_) || from_ < 0)
            throw CLI::ValidationError("--from must be 0 or more");
        if (to_ && (!std::isfinite(*to_) || *to_ <= from_))
            throw CLI::ValidationError("--to must be later than --from");
        settings.from = Seconds{from_};
        if (to_)
            settings.to = Seconds{*to_};
    }

private:
    double from_ = 0;
    std::optional<double> to_;
};

/// The words of `send`: bytes in hex, or else one file.
std::vector<MidiMessage> messagesOf(const std::vector<std::string>& words) {
    std::string digits = fmt::format("{}", fmt::join(words, " "));
    for (const std::string_view decoration : {"0x", "0X", ","})
        for (std::size_t at = 0; (at = digits.find(decoration, at)) != std::string::npos;)
            digits.replace(at, decoration.size(), " ");
    if (const std::optional<Bytes> bytes = fromHex(digits))
        return splitIntoMessages(*bytes);

    const Path file = words.front();
    if (std::error_code ignored; words.size() == 1 && (file.has_extension() || exists(file, ignored)))
        return concerning(file, [&] { return readSysexFile(file); });
    throw CLI::ValidationError(
        fmt::format(R"("{}" is neither pairs of hex digits nor one file)", fmt::join(words, " ")));
}

/// Holds what the options are parsed into, and runs the subcommand that was chosen.
class Parser {
public:
    explicit Parser(const WindowOpener& openWindow) {
        app_.set_version_flag("--version", "Stretto " STRETTO_VERSION);
        app_.add_option("FILE", windowFile_,
                        "A project, DAWproject, MIDI file, audio file or typed melody to open in the window")
            ->type_name("");
        app_.add_flag("--timing", reportsTiming_, "When the window closes, say how well the audio kept time");
        app_.require_subcommand(0, 1);
        addInfo();
        addRender();
        addPlay();
        addConvert();
        app_.add_subcommand("ports", "List the MIDI and audio ports")->callback(cli::ports);
        addSend();
        addPlugins();
        app_.parse_complete_callback([this] {
            if (!app_.get_subcommands().empty() && !windowFile_.empty())
                throw CLI::ValidationError(fmt::format("{} was not expected", windowFile_));
            if (!app_.get_subcommands().empty() && reportsTiming_)
                throw CLI::ValidationError("--timing is for the window");
            if (!app_.get_subcommands().empty())
                plugins_ = makeSystemPlugins(FrontEnd::commandLine);
        });
        app_.final_callback([this, &openWindow] {
            if (app_.get_subcommands().empty())
                status_ = openWindow(checkedWindowFile(), reportsTiming_);
        });
    }

    int run(int argumentCount, const char* const* arguments) {
        try {
            app_.parse(argumentCount, arguments);
            return status_;
        } catch (const CLI::Success& request) {
            return app_.exit(request);
        } catch (const CLI::ParseError& error) {
            cli::printError(fmt::format("{} (see --help)", error.what()));
            return wrongCall;
        }
    }

private:
    Path checkedWindowFile() const {
        Path file = windowFile_;
        if (std::error_code ignored; file.empty() || exists(file, ignored))
            return file;
        if (!file.has_extension() && !file.has_parent_path())
            throw CLI::ValidationError(fmt::format("{} is neither a subcommand nor a file", windowFile_));
        throw Error("{}: no such file or directory", windowFile_);
    }

    CLI::App& addFileCommand(const char* name, const char* description) {
        CLI::App& command = *app_.add_subcommand(name, description);
        command.add_option("FILE", file_, "A project, DAWproject, MIDI file, audio file or typed melody")
            ->required()
            ->type_name("");
        return command;
    }

    void addInfo() {
        CLI::App& command = addFileCommand("info", "Describe a file");
        command.add_flag("--json", asJson_, "Print one JSON object");
        command.callback([this] { cli::info(file_, asJson_); });
    }

    void addRender() {
        CLI::App& command = addFileCommand("render", "Render a file to stereo audio");
        command.add_option("-o,--output", output_, "A .wav, .flac, .ogg or .mp3 file")
            ->required()
            ->option_text("OUT");
        range_.addTo(command);
        command.add_option("--rate", export_.sampleRate, "The sample rate (default: the project's)")
            ->check(CLI::Range(limits::minSampleRate, limits::maxSampleRate))
            ->option_text("HZ");
        command.add_option("--bits", bits_, "The depth (default: 24); 16 is dithered")
            ->check(CLI::IsMember({"16", "24", "float"}))
            ->option_text("16|24|float");
        command
            .add_option("--block", export_.blockFrames,
                        "The engine's block size; only a plug-in's sound can depend on it")
            ->check(CLI::Range(1, 1 << 20))
            ->option_text("FRAMES");
        command
            .add_option("--threads", export_.threads,
                        "The most threads to mix on; it does not change the result")
            ->check(CLI::Range(1, 1024))
            ->option_text("N");
        command.add_option("--soundfont", soundFont_, "The General MIDI sound font")->option_text("FILE");
        command.add_option("--stems", stems_, "Also write each top-level track there")->option_text("DIR");
        command.add_flag("--allow-missing", export_.allowMissing,
                         "Leave out what is missing, instead of failing");
        command.callback([this] {
            if (!audioFormatOf(output_))
                throw CLI::ValidationError(fmt::format("{} must end in .wav, .flac, .ogg or .mp3", output_));
            range_.apply(export_);
            export_.file = output_;
            export_.soundFont = soundFont_;
            export_.stemsFolder = stems_;
            if (bits_ != "24")
                export_.depth = bits_ == "16" ? BitDepth::int16 : BitDepth::float32;
            cli::render(file_, export_);
        });
    }

    void addPlay() {
        CLI::App& command = *app_.add_subcommand("play", "Play files, one after another");
        command
            .add_option("FILE", files_, "Projects, DAWprojects, MIDI files, audio files or typed melodies")
            ->required()
            ->type_name("");
        command
            .add_option("--port", recital_.ports,
                        "Send the MIDI there; repeat it for a file with several ports")
            ->allow_extra_args(false)
            ->option_text("NAME");
        range_.addTo(command);
        command.add_flag("--loop", recital_.loop, "Play until Ctrl-C");
        command.add_flag("--clock", portFlags_.clock, "Send MIDI clock, with start, stop and song position");
        command.add_flag("--mtc", portFlags_.timeCode, "Send MIDI Time Code");
        command.add_option("--reset", portFlags_.reset, "Reset the synth before each file")
            ->transform(CLI::IsMember({"none", "gm", "gm2", "gs", "xg"}, CLI::ignore_case))
            ->option_text("none|gm|gm2|gs|xg");
        command.callback([this] {
            range_.apply(recital_);
            cli::play({files_.begin(), files_.end()}, recital_, portFlags_);
        });
    }

    void addSend() {
        CLI::App& command =
            *app_.add_subcommand("send", "Send messages, or a bank of sounds, to a MIDI port");
        command.add_option("BYTES", files_, "Whole messages in hex, such as B0 07 64, or a .syx file")
            ->required()
            ->type_name("");
        command.add_option("--port", port_, "Where to send them")->required()->option_text("NAME");
        command.add_option("--pace", pace_, "Sysex bytes a second: 3125 suits old synths, and 0 is no limit")
            ->check(CLI::Range(0, 1'000'000))
            ->option_text("N");
        command.callback([this] { cli::send(port_, messagesOf(files_), pace_); });
    }

    void addPlugins() {
        CLI::App& command =
            *app_.add_subcommand("plugins", "List the installed plug-ins, scanning any that are new");
        command.add_flag("--scan", scansAgain_, "Scan them all again, with those that crashed or hung");
        command.add_flag("--json", asJson_, "Print one JSON array, with their parameters");
        command.callback([this] { cli::plugins(scansAgain_, asJson_); });

        CLI::App& probe = *app_.add_subcommand(probeSubcommand)->group("");
        probe.add_option("WORDS", files_)->expected(3)->required();
        probe.callback([this] { probePlugins(files_[0], files_[1], std::stoul(files_[2])); });
    }

    void addConvert() {
        CLI::App& command =
            addFileCommand("convert", "Save a file as a project, a MIDI file, a DAWproject or sheet music");
        command
            .add_option("-o,--output", output_,
                        "A .stretto, .dawproject, .mid, .midi or .kar file; for a typed melody also .pdf, "
                        ".ly or .json")
            ->required()
            ->option_text("OUT");
        command
            .add_option("--midi-format", midiFormat_,
                        "1 keeps the tracks apart (the default); 0 makes them one")
            ->check(CLI::Range(0, 1))
            ->option_text("0|1");
        command.callback([this] {
            if (midiFormat_ && !isNameOfMidiFile(output_))
                throw CLI::ValidationError("--midi-format is for a .mid, .midi or .kar file");
            if (isSheetMusicName(output_)) {
                cli::convertNotation(file_, output_);
                return;
            }
            if (const std::string extension = lowerCaseExtension(output_);
                extension != ".stretto" && extension != dawprojectExtension && !isNameOfMidiFile(output_))
                throw CLI::ValidationError(fmt::format(
                    "{} must end in .stretto, .dawproject, .mid, .midi, .kar, .ly, .pdf or .json", output_));
            cli::convert(file_, output_, midiFormat_.value_or(1));
        });
    }

    CLI::App app_{"Stretto, a DAW whose groups are musical objects.", "stretto"};
    int status_ = 0;
    std::unique_ptr<PluginHost> plugins_;

    std::string windowFile_;
    std::string file_;
    std::vector<std::string> files_;
    std::string output_;
    std::string soundFont_;
    std::string stems_;
    std::string bits_ = "24";
    std::optional<int> midiFormat_;
    bool asJson_ = false;
    bool scansAgain_ = false;
    bool reportsTiming_ = false;
    RangeOptions range_;
    ExportSettings export_;
    RecitalSettings recital_;
    cli::PortFlags portFlags_;
    std::string port_;
    std::optional<int> pace_;
};

} // namespace

int runCommandLine(int argumentCount, const char* const* arguments, const WindowOpener& openWindow) {
    try {
        return Parser(openWindow).run(argumentCount, arguments);
    } catch (const std::bad_alloc&) {
        cli::printError("out of memory");
    } catch (const std::exception& error) {
        cli::printError(error.what());
    }
    return failure;
}

} // namespace stretto
