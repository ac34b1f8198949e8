#include "app/command_line.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>
#include <functional>
#include <optional>

#include <cmath>
#include "app/parameter_list.hpp"
#include "app/request.hpp"
#include "app/shell_files.hpp"
#include "criteria/verdict.hpp"
#include "demihull/project.hpp"
#include "design/rule_set_keys.hpp"
#include "design/units.hpp"
#include "results/output.hpp"
#include "ui/document/examples.hpp"
#include "ui/launch.hpp"

namespace demihull::app {
namespace {

const std::map<std::string, GzMethod>& gz_methods() {
    static const std::map<std::string, GzMethod> methods = {{"exact", GzMethod::Exact},
                                                            {"benedek-a", GzMethod::BenedekA},
                                                            {"benedek-b", GzMethod::BenedekB},
                                                            {"wall-sided", GzMethod::WallSided},
                                                            {"small-angle", GzMethod::SmallAngle}};
    return methods;
}

std::string rule_names() {
    return fmt::format("{}", fmt::join(rule_set_keys, ", "));
}

void keep_only_table(Results& results, const std::string& key) {
    if (results.find_table(key) == nullptr) {
        std::vector<std::string> keys(results.tables.size());
        std::ranges::transform(results.tables, keys.begin(), &Table::key);
        throw InputError({},
                         keys.empty() ? "this command gives no table"
                                      : fmt::format("there is no table \"{}\" among: {}", key,
                                                    fmt::join(keys, ", ")),
                         "--table");
    }
    results.values.clear();
    std::erase_if(results.tables, [&](const Table& table) { return table.key != key; });
}

class CommandLine {
public:
    CommandLine(std::ostream& out, std::ostream& err) : out_(out), err_(err) {
        app_.set_version_flag("--version", "demihull " + std::string(version()));
        app_.add_option("DESIGN", window_design_,
                        "The design to open, or the hull to import, in the window")
            ->type_name("");
        app_.require_subcommand(0, 1);
        app_.footer(
            "With no subcommand the window opens. A LIST is 0,5,12 or from:to:step.\n"
            "Exit status: 0 done, 1 a criterion is not met, 2 bad input or usage.");
        add_analyses();
        add_explorations();
        add_exports();
        add_examples();
        app_.add_subcommand("parameters", "List the keys of the design file and of --set")
            ->callback([this] { out_ << parameter_list(); });
        // For the package; with no group, the help leaves them out.
        app_.add_subcommand("man-page")->group("")->callback([this] { out_ << man_page(app_); });
        app_.add_subcommand("bash-completion")->group("")->callback([this] {
            out_ << bash_completion(app_);
        });
    }

    int run(std::vector<std::string> arguments) {
        std::ranges::reverse(arguments);
        try {
            app_.parse(arguments);
        } catch (const CLI::ParseError& error) {
            if (error.get_name() == "ExtrasError" && app_.get_subcommands().empty() &&
                !window_design_.empty()) {
                throw InputError(
                    fmt::format("\"{}\" is not a subcommand; see demihull --help", window_design_));
            }
            return once_written(app_.exit(error, out_, err_) == 0 ? exit_done : exit_bad_input);
        }
        if (app_.get_subcommands().empty()) {
            return ui::run_window(window_design_);
        }
        return once_written(status_);
    }

private:
    int once_written(int status) {
        if (!out_.flush()) {
            throw InputError("the results could not be written to standard output");
        }
        return status;
    }

    CLI::App* add_command(const std::string& name, const std::string& description,
                          Analysis analysis) {
        CLI::App* command =
            app_.add_subcommand(name, description)->excludes(app_.get_option("DESIGN"));
        command->add_option("DESIGN", request_.design, "The design file, or a hull file")
            ->type_name("");
        CLI::Option* json = command->add_flag("--json", request_.json, "Print JSON, in SI");
        command->add_flag("--csv", request_.csv, "Print CSV, in SI; warnings go to standard error")
            ->excludes(json);
        command
            ->add_option("--table", request_.table,
                         "Print this table alone, by its key in the JSON")
            ->type_name("KEY");
        command->add_option("--case", request_.load_case, "The load case; the first by default")
            ->type_name("NAME");
        command
            ->add_option("--set", request_.settings, "Pin a parameter, or release it with key=auto")
            ->type_name("KEY=VALUE")
            ->allow_extra_args(false);
        command
            ->add_option("--units", request_.units,
                         "Of the text and the sheet; never of JSON or CSV")
            ->check(CLI::IsMember({"metric", "imperial"}));
        command->callback([this, analysis = std::move(analysis)] {
            const bool imperial = request_.units == "imperial" && !request_.json && !request_.csv;
            set_unit_system(imperial ? UnitSystem::Imperial : UnitSystem::Metric);
            print(analyse(request_, analysis));
        });
        return command;
    }

    void add_analyses() {
        add_command("dimensions", "Dimensions, masses, sails, power and cost, after Halme",
                    &Project::dimensions);

        add_command("hydrostatics", "Hydrostatics of the whole vessel, level",
                    [this](Project& project) {
                        return project.hydrostatics(request_.numbers(Quantity::Length, "--draft"));
                    })
            ->add_option("--draft", request_.lists["--draft"],
                         "Drafts in metres; the design draft by default")
            ->type_name("LIST");

        CLI::App* gz =
            add_command("gz", "The righting curve, free to trim", [this](Project& project) {
                return project.gz(
                    {request_.numbers(Quantity::Angle, "--heel"), request_.fixed_trim,
                     request_.method ? std::optional(gz_methods().at(*request_.method))
                                     : std::nullopt,
                     one_number(request_.axis, Quantity::Angle, "--axis").value_or(0)});
            });
        gz->add_option("--heel", request_.lists["--heel"],
                       "Degrees, -180 to 180; every fifth by default")
            ->type_name("LIST");
        gz->add_option("--method", request_.method, "How GZ is found")
            ->check(CLI::IsMember(gz_methods()));
        gz->add_option("--axis", request_.axis,
                       "The level axis to turn about: 0 is heel, 90 bow down")
            ->type_name("DEG");
        gz->add_flag("--fixed-trim", request_.fixed_trim,
                     "Hold the other rotation as it is upright");
        add_stability_analyses();
        add_capsize_analyses();
        add_seakeeping_analyses();
    }

    CLI::App* add_motion_command(const std::string& name, const std::string& description,
                                 Analysis analysis) {
        CLI::App* command = add_command(name, description,
                                        [this, analysis = std::move(analysis)](Project& project) {
                                            if (request_.method) {
                                                project.set("seakeeping.method", *request_.method);
                                            }
                                            return analysis(project);
                                        });
        command->add_option("--method", request_.method, "The theory")
            ->check(CLI::IsMember({"auto", "strip", "high-speed", "dyachkov-makov"}));
        return command;
    }

    void add_seakeeping_analyses() {
        add_motion_command(
            "rao", "Heave, pitch and roll in regular waves",
            [this](Project& project) {
                return project.rao({request_.numbers(Quantity::Plain, "--wavelength-ratio")});
            })
            ->add_option("--wavelength-ratio", request_.lists["--wavelength-ratio"],
                         "Wavelength over waterline length; 0.4 to 4 by default")
            ->type_name("LIST");
        add_motion_command("seaway", "Motions, comfort, wetness and slams in an irregular sea",
                           [this](Project& project) { return values_first(project.seaway()); });

        CLI::App* map = add_motion_command(
            "operability", "The same over speed and heading, against the limits",
            [this](Project& project) {
                return project.operability({request_.numbers(Quantity::Speed, "--speed"),
                                            request_.numbers(Quantity::Angle, "--heading")});
            });
        map->add_option("--speed", request_.lists["--speed"],
                        "m/s; from rest to beyond the design's by default")
            ->type_name("LIST");
        map->add_option("--heading", request_.lists["--heading"],
                        "Degrees, 180 in head seas; every fifteenth by default")
            ->type_name("LIST");

        CLI::App* tune = add_motion_command(
            "tune-fins", "Find the fins' best gains for the design's sea",
            [this](Project& project) {
                Results results = project.tune_fins(
                    request_.goal == "pitch" ? FinGoal::Pitch : FinGoal::Acceleration);
                if (!request_.output.empty()) {
                    project.save(request_.output);
                }
                return results;
            });
        tune->add_option("--minimise", request_.goal, "What to make least; pitch by default")
            ->check(CLI::IsMember({"pitch", "acceleration"}));
        tune->add_option("-o,--output", request_.output, "Save the design, with those gains")
            ->type_name("FILE.toml");
    }

    // CSV has room for one table, and the values are what matter most.
    Results values_first(Results results) const {
        if (request_.csv && !request_.table) {
            results.tables.clear();
        }
        return results;
    }

    void add_stability_analyses() {
        add_command("loading", "The weight list, and how each load case floats", &Project::loading);

        CLI::App* criteria = add_command(
            "criteria", "Stability criteria; exits with 1 if one is not met",
            [this](Project& project) {
                request_.criteria.gz_table = request_.gz_table;
                request_.criteria.pinned_values_only = request_.design.empty();
                request_.criteria.gm = one_number(request_.gm, Quantity::Length, "--gm");
                Results results = project.criteria(request_.criteria);
                status_ = is_unmet(std::get<std::string>(results.find("verdict")->content))
                              ? exit_criterion_not_met
                              : exit_done;
                return results;
            });
        criteria
            ->add_option("--rules", request_.criteria.rules,
                         "One or more, with commas, of: " + rule_names())
            ->delimiter(',')
            ->allow_extra_args(false)
            ->type_name("RULES");
        CLI::Option* table =
            criteria
                ->add_option("--gz-table", request_.gz_table,
                             "Judge this table of heel and gz instead. DESIGN may then be left out")
                ->type_name("FILE");
        criteria->add_option("--gm", request_.gm, "GM of that table; its first slope by default")
            ->type_name("LENGTH")
            ->needs(table);

        CLI::App* cross = add_command(
            "cross-curves", "KN and limiting KG against displacement", [this](Project& project) {
                return project.cross_curves({request_.numbers(Quantity::Mass, "--mass"),
                                             request_.numbers(Quantity::Angle, "--heel")});
            });
        cross->add_option("--mass", request_.lists["--mass"], "Displacements in kg")
            ->type_name("LIST");
        cross->add_option("--heel", request_.lists["--heel"], "Degrees, 0 to 180")
            ->type_name("LIST");
    }

    void add_capsize_analyses() {
        add_command("capsize", "Capsize under bare poles, under sail, and in a sudden stop",
                    [this](Project& project) { return values_first(project.capsize()); });
        add_command("polar", "Moment and energy to capsize in every direction, and the weakest",
                    [this](Project& project) {
                        return project.polar({request_.numbers(Quantity::Angle, "--axis")});
                    })
            ->add_option("--axis", request_.lists["--axis"],
                         "Degrees: 0 is to starboard, 90 over the bow; every tenth by default")
            ->type_name("LIST");
    }

    CLI::Option* add_shown(CLI::App* command, const std::string& description) {
        return command->add_option("--show", request_.shown, description)
            ->delimiter(',')
            ->allow_extra_args(false)
            ->type_name("KEYS");
    }

    void add_explorations() {
        CLI::App* sweep = add_command(
            "sweep", "Results over a grid of parameters, on every core", [this](Project& project) {
                SweepOptions options{{}, request_.shown};
                std::ranges::transform(request_.varied, std::back_inserter(options.varied),
                                       parse_variation);
                return project.sweep(options);
            });
        sweep
            ->add_option("--vary", request_.varied,
                         "A parameter and its values; the last one given varies fastest")
            ->required()
            ->allow_extra_args(false)
            ->type_name("KEY=LIST");
        add_shown(sweep, "Keys of results or of parameters, with commas")->required();

        CLI::App* solve = add_command(
            "solve", "The value of a parameter that gives a result; exits with 1 if none does",
            [this](Project& project) {
                const Results results =
                    project.solve(parse_solve_options(request_.varied.front(), request_.target));
                status_ =
                    std::isnan(results.number("solution")) ? exit_criterion_not_met : exit_done;
                if (status_ == exit_done && !request_.output.empty()) {
                    project.save(request_.output);
                }
                return values_first(results);
            });
        solve
            ->add_option("--vary", request_.varied,
                         "The parameter, with the ends of the search if you wish")
            ->required()
            ->expected(1)
            ->allow_extra_args(false)
            ->type_name("KEY[=FROM,TO]");
        solve->add_option("--for", request_.target, "The result and its target")
            ->required()
            ->type_name("KEY=VALUE");
        solve->add_option("-o,--output", request_.output, "Save the design, with the solution")
            ->type_name("FILE.toml");

        add_command("sensitivity", "The parameters that move a result most",
                    [this](Project& project) { return project.sensitivity(request_.target); })
            ->add_option("--of", request_.target, "The key of the result")
            ->required()
            ->type_name("KEY");
        add_command("compare", "Every figure of several designs, side by side",
                    [this](Project& project) {
                        return project.compare({request_.others.begin(), request_.others.end()});
                    })
            ->add_option("OTHERS", request_.others, "The other design files")
            ->required()
            ->type_name("");
        add_shown(
            add_command("working",
                        "The formulas of dimensioning and capsize figures, with their numbers",
                        [this](Project& project) { return project.working(request_.shown); }),
            "Keys of figures, with commas; all by default");
    }

    void add_examples() {
        CLI::App* examples =
            app_.add_subcommand("examples", "List the built-in designs, or copy one");
        examples
            ->add_option("EXAMPLE", request_.example,
                         "The one to copy, by its number or its file's name")
            ->type_name("");
        examples
            ->add_option("-o,--output", request_.output,
                         "The folder to copy it to; the current one by default")
            ->type_name("FOLDER");
        examples->add_flag("--json", request_.json, "Print JSON");
        examples->callback([this] {
            print(request_.example.empty()
                      ? ui::example_list()
                      : ui::copy_example(request_.example,
                                         request_.output.empty() ? "." : request_.output));
        });
    }

    void add_exports() {
        CLI::App* sheet = add_command("sheet", "Write the design sheet", [this](Project& project) {
            return ui::write_sheet_without_display(project.design(), project.load_case(),
                                                   request_.baseline, request_.sheet_options(),
                                                   request_.output);
        });
        sheet->add_option("-o,--output", request_.output, "The PDF to write")
            ->required()
            ->type_name("FILE.pdf");
        sheet->add_option("--paper", request_.paper, "A4 by default")
            ->transform(CLI::IsMember({"a4", "letter"}, CLI::ignore_case));
        std::vector<std::string> sections{"none"};
        for (const ui::SectionName& each : ui::sheet_sections) {
            sections.emplace_back(each.key);
        }
        sheet
            ->add_option("--sections", request_.sections,
                         "Those between the first page and the inputs, with commas; all by default")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->check(CLI::IsMember(sections));
        sheet->add_option("--baseline", request_.baseline, "A design to compare with")
            ->type_name("FILE");

        add_command("export",
                    "Write the surface (.stl, .obj), the offsets (.csv) or the lines plan (.dxf)",
                    [this](Project& project) { return project.export_surface(request_.output); })
            ->add_option("-o,--output", request_.output, "The file to write")
            ->required()
            ->type_name("FILE");
    }

    void print(Results results) {
        if (request_.table) {
            keep_only_table(results, *request_.table);
        }
        if (request_.json) {
            out_ << to_json(results);
        } else if (request_.csv) {
            out_ << to_csv(results);
            err_ << warnings_text(results);
        } else {
            out_ << to_text(results);
        }
    }

    std::ostream& out_;
    std::ostream& err_;
    CLI::App app_{"Demihull: a workbench for designing multihulls", "demihull"};
    std::string window_design_;
    Request request_;
    int status_ = exit_done;
};

}  // namespace

int run(std::vector<std::string> arguments, std::ostream& out, std::ostream& err) {
    try {
        return CommandLine(out, err).run(std::move(arguments));
    } catch (const InputError& error) {
        err << "demihull: " << error.what() << '\n';
        return exit_bad_input;
    } catch (const std::exception& error) {
        err << "demihull: internal error: " << error.what() << '\n';
        return exit_internal_error;
    }
}

}  // namespace demihull::app
