#include "api/result_list.hpp"

#include <fmt/format.h>

#include "demihull/analyses.hpp"
#include "results/builder.hpp"

namespace demihull {

Results result_list() {
    struct Row {
        std::string analysis;
        FigureInfo figure;
    };
    std::vector<Row> rows;
    for (const AnalysisInfo& analysis : analyses()) {
        for (const FigureInfo& figure : analysis.figures) {
            rows.push_back({analysis.key, figure});
        }
    }
    ResultsBuilder out({});
    out.add({"results",
             "The values that the analyses give",
             {text_column(rows, "key", "Key", [](const Row& row) { return row.figure.key; }),
              text_column(rows, "analysis", "Analysis", &Row::analysis),
              text_column(rows, "unit", "Unit",
                          [](const Row& row) { return file_unit(row.figure.quantity); }),
              text_column(rows, "meaning", "Meaning",
                          [](const Row& row) { return row.figure.meaning; })}});
    return out.take();
}

std::string result_page() {
    std::string text =
        "# Results\n\n"
        "The values of each analysis, as `demihull results` prints them. Each key can be shown in "
        "a\n"
        "sweep, and each number can be solved for. The units are those of JSON and CSV. A vessel "
        "has\n"
        "only the values that apply to it.\n";
    for (const AnalysisInfo& analysis : analyses()) {
        text +=
            fmt::format("\n## {}\n\n{}. {}\n\n", analysis.key, analysis.summary, analysis.method);
        if (!analysis.tables.empty()) {
            text += fmt::format("Tables: `{}`.\n", fmt::join(analysis.tables, "`, `"));
        }
        if (!analysis.figures.empty()) {
            text += fmt::format("{}| Key | Unit | Meaning |\n|---|---|---|\n",
                                analysis.tables.empty() ? "" : "\n");
        }
        for (const FigureInfo& figure : analysis.figures) {
            text += fmt::format("| `{}` | {} | {} |\n", figure.key, file_unit(figure.quantity),
                                figure.meaning);
        }
    }
    return text;
}

}  // namespace demihull
