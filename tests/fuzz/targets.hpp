#pragma once

#include <string_view>

namespace demihull::test {

/// Gives the bytes to the parser of this name, which is that of a folder in tests/fuzz/seeds. A
/// refusal is a pass. Throws std::logic_error if what is accepted is not fit to use.
void fuzz(std::string_view parser, std::string_view bytes);

}  // namespace demihull::test
