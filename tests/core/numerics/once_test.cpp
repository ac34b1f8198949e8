#include "numerics/once.hpp"

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include <thread>

#include "analyses/study.hpp"
#include "tests/support/fixtures.hpp"
#include "vessel/seakeeping_inputs.hpp"

namespace demihull::test {
namespace {

constexpr int caller_count = 12;
constexpr int term_count = 300;
constexpr int whole_sum = term_count * (term_count + 1) / 2;

int parallel_sum() {
    std::atomic<int> sum = 0;
    tbb::parallel_for(1, term_count + 1, [&](int term) { sum += term; });
    return sum;
}

void in_cancelled_task(const std::function<void()>& function) {
    tbb::task_group group;
    group.run_and_wait([&] {
        group.cancel();
        function();
    });
}

// Calls the function from plain threads, from cancelled tasks and from the tasks of parallel loops,
// all at once.
void from_many_callers(const std::function<void()>& function) {
    const tbb::global_control most(tbb::global_control::max_allowed_parallelism, 6);
    tbb::task_arena arena(4);
    std::vector<std::jthread> callers;
    for (int caller = 0; caller < caller_count / 3; ++caller) {
        callers.emplace_back([&] { in_cancelled_task(function); });
        callers.emplace_back(
            [&] { arena.execute([&] { tbb::parallel_for(0, 4, [&](int) { function(); }); }); });
        callers.emplace_back(function);
    }
}

TEST(Once, ACancelledTaskCutsAPlainLoopShortButNotAProtectedOne) {
    int plain = 0;
    int completed = 0;
    int cached = 0;
    OnceFlag flag;
    in_cancelled_task([&] {
        plain = parallel_sum();
        run_to_completion([&] { completed = parallel_sum(); });
        calculate_once(flag, [&] { cached = parallel_sum(); });
    });
    EXPECT_LT(plain, whole_sum);
    EXPECT_EQ(completed, whole_sum);
    EXPECT_EQ(cached, whole_sum);
}

TEST(Once, CancellingTheCallerMidwayLeavesTheResultWhole) {
    OnceFlag flag;
    std::atomic<int> sum = 0;
    tbb::task_group group;
    group.run_and_wait([&] {
        calculate_once(flag, [&] {
            tbb::parallel_for(1, term_count + 1, [&](int term) {
                group.cancel();
                sum += term;
            });
        });
    });
    EXPECT_EQ(sum, whole_sum);
}

TEST(Once, ManyCallersShareOneCalculationThatNeedsAnother) {
    for (int round = 0; round < 10; ++round) {
        OnceFlag outer;
        OnceFlag inner;
        std::atomic<int> runs = 0;
        int inner_sum = 0;
        std::array<int, 8> copies{};
        const auto copy = [&](std::size_t index) {
            calculate_once(inner, [&] {
                ++runs;
                inner_sum = parallel_sum();
            });
            copies[index] = inner_sum;
        };
        from_many_callers([&] {
            calculate_once(outer, [&] {
                ++runs;
                tbb::parallel_for(std::size_t{0}, copies.size(), copy);
            });
            EXPECT_THAT(copies, testing::Each(whole_sum));
        });
        EXPECT_EQ(runs, 2);
    }
}

TEST(Once, AnExceptionReachesOneCallerAndTheNextTriesAgain) {
    OnceFlag flag;
    std::atomic<int> runs = 0;
    std::atomic<int> failures = 0;
    int sum = 0;
    const auto fail_twice = [&] {
        if (++runs <= 2) {
            tbb::parallel_for(0, 8, [](int) { throw InputError("the calculation failed"); });
        }
        sum = parallel_sum();
    };
    from_many_callers([&] {
        try {
            calculate_once(flag, fail_twice);
            EXPECT_EQ(sum, whole_sum);
        } catch (const InputError&) {
            ++failures;
        }
    });
    EXPECT_EQ(failures, 2);
    EXPECT_EQ(runs, 3);
}

TEST(Once, CancelledCallersLeaveTheSharedHydrodynamicsWhole) {
    const Vessel vessel = Study().vessel(with({}, {"seakeeping.froude_number=0.6"}).design());
    WettedHulls wetted = wetted_hulls_of(vessel);
    wetted.resolution = {.strips = 7, .strip_panels = 10, .stations = 12, .station_panels = 10};
    MotionConditions conditions = motion_conditions_of(vessel);
    for (const MotionMethod method : {MotionMethod::HighSpeed, MotionMethod::Strip}) {
        conditions.method = method;
        const auto motion_with = [&](const std::shared_ptr<const Hydrodynamics>& hydrodynamics) {
            return MotionModel(hydrodynamics, conditions)
                .equations(Encounter::of(1.5 * conditions.length, conditions.speed, 150))
                .solve();
        };
        const auto alone = motion_with(std::make_shared<const Hydrodynamics>(wetted));

        const auto first_cancelled = std::make_shared<const Hydrodynamics>(wetted);
        in_cancelled_task([&] { EXPECT_EQ(motion_with(first_cancelled), alone); });
        EXPECT_EQ(motion_with(first_cancelled), alone);

        const auto shared = std::make_shared<const Hydrodynamics>(wetted);
        from_many_callers([&] { EXPECT_EQ(motion_with(shared), alone); });
    }
}

}  // namespace
}  // namespace demihull::test
