#pragma once

#include "analyses/table.hpp"
#include "results/builder.hpp"

namespace demihull::test {

/// Returns the row of an analysis that exists only in the tests. Its one value is the waterline
/// length times a factor, which is 2 by default.
inline Analysis toy_analysis() {
    return {.key = "mooring",
            .title = "Mooring lines",
            .summary = "The length of the mooring lines",
            .method = "A mooring line is a multiple of the waterline length.",
            .needs = Needs::Surface,
            .options = {{.key = "factor", .kind = OptionKind::OneNumber, .help = "The multiple."}},
            .figures = {{"line_length", Quantity::Length, "The length of one mooring line."}},
            .tables = {"mooring_lines"},
            .run = [](Job& job) {
                const double length = job.vessel().design.hull.length_waterline() *
                                      job.given<double>("factor").value_or(2);
                ResultsBuilder out(job.vessel().warnings);
                out.heading("Each line");
                out.add("line_length", "Length of a line", Quantity::Length, length);
                out.add({"mooring_lines",
                         "Bow and stern lines",
                         {{"line_length", "Length", Quantity::Length, {length, length}}}});
                return out.take();
            }};
}

}  // namespace demihull::test
