#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <thread>

#include "analyses/table.hpp"
#include "results/output.hpp"
#include "tests/support/fixtures.hpp"

// Many callers share one Study. Some are threads, like the window's lanes, and some are tasks, like
// a sweep's trials.

namespace demihull::test {
namespace {

constexpr std::array shared_analyses = {"gz", "capsize", "polar", "criteria", "rao", "seaway"};

class SharedStudy : public testing::Test {
protected:
    SharedStudy() {
        for (const Design& design : designs) {
            for (const char* key : shared_analyses) {
                Study alone;
                expected.push_back(to_json(run_analysis(analysis(key), alone, design, 0)));
            }
        }
    }

    void expect_right(std::size_t call) {
        const std::size_t index = call % expected.size();
        const char* key = shared_analyses.at(index % shared_analyses.size());
        const Design& design = designs.at(index / shared_analyses.size());
        EXPECT_TRUE(to_json(run_analysis(analysis(key), study, design, 0)) == expected[index])
            << key;
    }

    tbb::global_control threads{tbb::global_control::max_allowed_parallelism, 6};
    tbb::task_arena arena{6};
    std::vector<Design> designs = {
        box_catamaran().design(),
        box_catamaran({"layout.spacing=6", "seakeeping.speed=7"}).design()};
    std::vector<std::string> expected;
    Study study;
};

TEST_F(SharedStudy, GivesEveryThreadAndTaskTheResultsOfAStudyOfItsOwn) {
    std::vector<std::jthread> callers;
    callers.reserve(4);
    for (std::size_t first = 0; first < 4; ++first) {
        callers.emplace_back([this, first] {
            for (std::size_t call = first; call < first + 12; ++call) {
                expect_right(call);
            }
        });
    }
    arena.execute([this] {
        tbb::parallel_for(std::size_t{0}, std::size_t{24},
                          [this](std::size_t call) { expect_right(call / 2); });
    });
}

TEST_F(SharedStudy, KeepsNoHalfMadeResultWhenASiblingTaskThrows) {
    for (std::size_t call = 0; call < expected.size(); ++call) {
        const Analysis& row = analysis(shared_analyses.at(call % shared_analyses.size()));
        const Design& design = designs.at(call / shared_analyses.size());
        // The task cancels its own group, which has the same effect as an exception in a sibling
        // task.
        tbb::task_group_context group;
        arena.execute([&] {
            tbb::parallel_for(
                0, 1,
                [&](int /*task*/) {
                    group.cancel_group_execution();
                    failure_of([&] { run_analysis(row, study, design, 0); });
                },
                group);
        });
        expect_right(call);
    }
}

}  // namespace
}  // namespace demihull::test
