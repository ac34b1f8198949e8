#include <demihull/project.hpp>
#include <iostream>

int main() {
    demihull::Project boat;  // or boat("design.toml")
    for (const char* spacing : {"5 m", "6 m", "23 ft"}) {
        boat.set("layout.spacing", spacing);
        std::cout << spacing << ": GZ max " << boat.gz().number("gz_max") << " m\n";
    }
}
