#include "app/cli.hpp"
#include "ui/launch.hpp"

#include <iostream>

int main(int argc, char** argv) {
    return toothform::cli::run({argv + 1, argv + argc}, std::cout, std::cerr, toothform::ui::runWindow,
                               toothform::ui::printToPdf);
}
