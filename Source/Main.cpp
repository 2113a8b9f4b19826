#include "Cli/CommandLine.h"
#include "Ui/Application.h"

int main(int argc, char* argv[]) {
    return stretto::runCommandLine(argc, argv, stretto::runWindow);
}
