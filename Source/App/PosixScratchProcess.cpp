#include "App/ScratchProcess.h"
#include "Core/Error.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

namespace stretto {
namespace {

constexpr const char* scratchLog = "output.txt";

std::vector<char*> nullTerminated(std::vector<std::string>& strings) {
    std::vector<char*> pointers(strings.size() + 1);
    std::ranges::transform(strings, pointers.begin(), [](std::string& each) { return each.data(); });
    return pointers;
}

std::vector<std::string> scratchVariables(const Path& folder) {
    std::vector<std::string> variables{"TMPDIR=" + folder.string(), "LANGUAGE=en"};
    for (char** variable = environ; *variable; ++variable)
        if (const std::string_view text = *variable;
            !text.starts_with("TMPDIR=") && !text.starts_with("LANGUAGE="))
            variables.emplace_back(text);
    return variables;
}

} // namespace

ScratchProcess::ScratchProcess() {
    std::error_code failure;
    const Path parent = std::filesystem::temp_directory_path(failure);
    std::string name = std::filesystem::absolute((failure ? "/tmp" : parent) / "stretto-XXXXXX");
    if (!::mkdtemp(name.data()))
        throw Error("cannot make a temporary folder: {}", causeOf(errno));
    folder_ = name;
}

ScratchProcess::~ScratchProcess() {
    if (id_ > 0 && !result_) {
        ::kill(-id_, SIGKILL);
        while (::waitpid(id_, nullptr, 0) < 0 && errno == EINTR) {
        }
    }
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
}

bool ScratchProcess::start(std::vector<std::string> command) {
    writeFileAtomically(folder_ / scratchLog, "");
    std::vector<std::string> variables = scratchVariables(folder_);
    const std::vector<char*> commandPointers = nullTerminated(command);
    const std::vector<char*> variablePointers = nullTerminated(variables);

    posix_spawn_file_actions_t actions;
    ::posix_spawn_file_actions_init(&actions);
    ::posix_spawn_file_actions_addchdir_np(&actions, folder_.c_str());
    ::posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    ::posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, scratchLog, O_WRONLY, 0);
    ::posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    // It must not hold the sound device or a port open.
    ::posix_spawn_file_actions_addclosefrom_np(&actions, STDERR_FILENO + 1);
    // In a group of its own, it can be ended together with its children.
    posix_spawnattr_t attributes;
    ::posix_spawnattr_init(&attributes);
    ::posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);

    pid_t id = 0;
    const int failure = ::posix_spawnp(&id, commandPointers.front(), &actions, &attributes,
                                       commandPointers.data(), variablePointers.data());
    ::posix_spawnattr_destroy(&attributes);
    ::posix_spawn_file_actions_destroy(&actions);
    if (failure != 0 && failure != ENOENT)
        throw Error("cannot start {}: {}", command.front(), causeOf(failure));
    id_ = failure == 0 ? id : 0;
    return failure == 0;
}

std::optional<bool> ScratchProcess::result() {
    // Where children are reaped for us the wait fails, and the status stays that of a success.
    if (int status = 0; id_ > 0 && !result_ && ::waitpid(id_, &status, WNOHANG) != 0)
        result_ = WIFEXITED(status) && WEXITSTATUS(status) == 0;
    return result_;
}

std::string ScratchProcess::output() const {
    constexpr std::size_t enough = 65'536;
    return std::string(asText(readFile(folder_ / scratchLog, enough)));
}

} // namespace stretto
