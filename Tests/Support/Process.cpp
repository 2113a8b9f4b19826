#include "Support/Process.h"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <utility>

namespace stretto::test {
namespace {

std::vector<char*> pointersTo(std::vector<std::string>& strings) {
    std::vector<char*> pointers(strings.size() + 1);
    for (std::size_t index = 0; index < strings.size(); ++index)
        pointers[index] = strings[index].data();
    return pointers;
}

std::vector<std::string> variablesWith(const Environment& changes) {
    std::vector<std::string> variables;
    for (char** variable = environ; *variable; ++variable)
        if (const std::string text = *variable; !changes.contains(text.substr(0, text.find('='))))
            variables.push_back(text);
    for (const auto& [name, value] : changes)
        if (!value.empty())
            variables.push_back(std::string(name).append("=").append(value));
    return variables;
}

} // namespace

Process::Process(Arguments command, const Environment& environment) {
    std::vector<std::string> variables = variablesWith(environment);
    const std::vector<char*> commandPointers = pointersTo(command);
    const std::vector<char*> variablePointers = pointersTo(variables);
    const Path out = folder_.write("out", "");
    const Path err = folder_.write("err", "");

    id_ = ::fork();
    if (id_ < 0)
        throw std::runtime_error("cannot start " + command.front());
    if (id_ == 0) {
        ::prctl(PR_SET_PDEATHSIG, SIGTERM);
        ::dup2(::open(out.c_str(), O_WRONLY | O_CLOEXEC), STDOUT_FILENO);
        ::dup2(::open(err.c_str(), O_WRONLY | O_CLOEXEC), STDERR_FILENO);
        ::execvpe(commandPointers.front(), commandPointers.data(), variablePointers.data());
        ::_exit(127);
    }
}

Process::~Process() {
    if (id_ > 0) {
        signal(SIGTERM);
        ::waitpid(id_, nullptr, 0);
    }
}

void Process::signal(int number) const {
    if (id_ > 0)
        ::kill(id_, number);
}

Outcome Process::wait() {
    int status = 0;
    ::waitpid(std::exchange(id_, 0), &status, 0);
    return {WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status), out(),
            readText(folder_ / "err")};
}

} // namespace stretto::test
