#include <iostream>

#include "app/command_line.hpp"

int main(int argc, char** argv) {
    return demihull::app::run({argv + 1, argv + argc}, std::cout, std::cerr);
}
