// Usage: bin/Benchmarks [NAME...]     docs/performance.md says what each one measures.

#include "Benchmarks.h"

#include <cstdio>

int main(int argc, char* argv[]) {
    using namespace stretto::benchmarks;
    const std::map<std::string, bool (*)()> benchmarks{{"streaming", streaming},
                                                       {"nesting", nesting},
                                                       {"parsing", parsing},
                                                       {"million", million},
                                                       {"notation", typedMelodies},
                                                       {"repeats", repeats},
                                                       {"retuning", retuning},
                                                       {"stretching", stretching},
                                                       {"startup", startup},
                                                       {"idle", idle},
                                                       {"editing", editing},
                                                       {"onsets", onsets},
                                                       {"deadlines", deadlines},
                                                       {"mix", mix},
                                                       {"scaling", scaling},
                                                       {"dense", denseMidi},
                                                       {"live", live},
                                                       {"tracks", emptyTracks}};
    std::vector<std::string> chosen(argv + 1, argv + argc);
    if (chosen.empty())
        for (const auto& [name, run] : benchmarks)
            chosen.push_back(name);

    bool allMet = true;
    try {
        for (const std::string& name : chosen) {
            if (!benchmarks.contains(name))
                throw std::runtime_error("there is no benchmark called " + name);
            // Apart, or the heap that one leaves would count as the next one's memory.
            const Measured verdict = inNewProcess([&] {
                std::printf("%s: ", name.c_str());
                // One that was asked for by name must not pass by being skipped.
                bool passes = argc == 1;
                try {
                    passes = benchmarks.at(name)();
                    std::puts(passes ? " [met]" : " [MISSED]");
                } catch (const Skipped& reason) {
                    std::printf("%s [skipped]\n", reason.what());
                }
                std::fflush(stdout);
                return passes ? 1 : 0;
            });
            allMet = allMet && verdict.value > 0;
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
    return allMet ? 0 : 1;
}
