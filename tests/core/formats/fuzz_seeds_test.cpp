#include "formats/files.hpp"
#include "tests/fuzz/targets.hpp"
#include "tests/support/fixtures.hpp"

namespace demihull::test {
namespace {

// The seeds include every input on which a fuzzer has found a fault.
TEST(FuzzSeeds, AreReadOrRefusedWholeAndCutShort) {
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(source_path("tests/fuzz/seeds"))) {
        const std::string bytes = entry.is_regular_file() ? read_bytes(entry.path()) : "";
        const std::string parser = entry.path().parent_path().filename().string();
        for (std::size_t size = bytes.size(); size > 0; size = size * 9 / 10) {
            EXPECT_NO_THROW(fuzz(parser, bytes.substr(0, size))) << entry.path() << ' ' << size;
        }
    }
}

}  // namespace
}  // namespace demihull::test
