#pragma once

#include "Support/TestFiles.h"

namespace stretto::test {

using Arguments = std::vector<std::string>;
/// Changes to ours. An empty value removes the variable.
using Environment = std::map<std::string, std::string>;

struct Outcome {
    /// 128 and the signal's number, if one killed it.
    int status = 0;
    std::string out;
    std::string err;
};

/// A child process. It is ended with this object, or with the test program.
class Process {
public:
    explicit Process(Arguments command, const Environment& environment = {});
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    int id() const { return id_; }
    void signal(int number) const;
    /// What it has printed so far.
    std::string out() const { return readText(folder_ / "out"); }
    std::string err() const { return readText(folder_ / "err"); }
    Outcome wait();

private:
    TemporaryFolder folder_;
    int id_ = 0;
};

} // namespace stretto::test
