#include "app/command_line.hpp"

#include <CLI/CLI.hpp>
#include <functional>
#include <optional>

#include "app/number_list.hpp"
#include "app/parameter_list.hpp"
#include "demihull/project.hpp"
#include "formats/text.hpp"
#include "results/output.hpp"
#include "ui/launch.hpp"

namespace demihull::app {
namespace {

// What was typed. Only one subcommand is parsed, so they share it.
struct Request {
    std::string design;
    bool json = false;
    bool csv = false;
    std::optional<std::string> load_case;
    std::vector<std::string> settings;
    std::optional<std::string> list;
    std::optional<std::string> method;
    bool fixed_trim = false;
    std::string output;

    std::vector<double> numbers(Quantity quantity, const std::string& option) const {
        return list ? parse_number_list(*list, quantity, option) : std::vector<double>{};
    }
};

using Analysis = std::function<Results(Project&)>;

Project open_project(const Request& request) {
    Project project(request.design);
    if (request.load_case) {
        project.select_load_case(*request.load_case);
    }
    for (const std::string_view setting : request.settings) {
        const std::size_t equals = setting.find('=');
        if (equals == std::string_view::npos) {
            throw InputError({}, "\"" + std::string(setting) + "\" is not key=value", "--set");
        }
        try {
            project.set(trim(setting.substr(0, equals)), setting.substr(equals + 1));
        } catch (const InputError& error) {
            throw InputError(error.key(), error.cause(), "--set");
        }
    }
    return project;
}

Results analyse(const Request& request, const Analysis& analysis) {
    Project project = open_project(request);
    try {
        return analysis(project);
    } catch (const InputError& error) {
        if (error.key().empty()) {
            throw;
        }
        throw InputError(error.key(), error.cause(), request.design);
    }
}

class CommandLine {
public:
    CommandLine(std::ostream& out, std::ostream& err) : out_(out), err_(err) {
        app_.set_version_flag("--version", "demihull " + std::string(version()));
        app_.add_option("DESIGN", window_design_, "The design to open in the window")
            ->type_name("");
        app_.require_subcommand(0, 1);
        app_.footer(
            "With no subcommand the window opens. A LIST is 0,5,12 or from:to:step.\n"
            "Exit status: 0 done, 2 bad input or usage.");
        add_analyses();
        add_exports();
        app_.add_subcommand("parameters", "List the keys of the design file and of --set")
            ->callback([this] { out_ << parameter_list(); });
    }

    int run(std::vector<std::string> arguments) {
        std::ranges::reverse(arguments);
        try {
            app_.parse(arguments);
        } catch (const CLI::ParseError& error) {
            return app_.exit(error, out_, err_) == 0 ? exit_done : exit_bad_input;
        }
        if (app_.get_subcommands().empty()) {
            return ui::run_window(window_design_);
        }
        if (!out_.flush()) {
            throw InputError("the results could not be written to standard output");
        }
        return exit_done;
    }

private:
    CLI::App* add_command(const std::string& name, const std::string& description,
                          Analysis analysis) {
        CLI::App* command =
            app_.add_subcommand(name, description)->excludes(app_.get_option("DESIGN"));
        command->add_option("DESIGN", request_.design, "The design file")
            ->required()
            ->type_name("");
        CLI::Option* json = command->add_flag("--json", request_.json, "Print JSON, in SI");
        command->add_flag("--csv", request_.csv, "Print CSV, in SI; warnings go to standard error")
            ->excludes(json);
        command->add_option("--case", request_.load_case, "The load case; the first by default")
            ->type_name("NAME");
        command
            ->add_option("--set", request_.settings, "Pin a parameter, or release it with key=auto")
            ->type_name("KEY=VALUE")
            ->allow_extra_args(false);
        command->callback(
            [this, analysis = std::move(analysis)] { print(analyse(request_, analysis)); });
        return command;
    }

    void add_analyses() {
        add_command("dimensions", "Dimensions, masses, sails, power and cost, after Halme",
                    &Project::dimensions);

        add_command("hydrostatics", "Hydrostatics of the whole vessel, level",
                    [this](Project& project) {
                        return project.hydrostatics(request_.numbers(Quantity::Length, "--draft"));
                    })
            ->add_option("--draft", request_.list, "Drafts in metres; the design draft by default")
            ->type_name("LIST");

        CLI::App* gz =
            add_command("gz", "The righting curve, free to trim", [this](Project& project) {
                return project.gz(
                    {request_.numbers(Quantity::Angle, "--heel"), request_.fixed_trim});
            });
        gz->add_option("--heel", request_.list, "Degrees, -180 to 180; every fifth by default")
            ->type_name("LIST");
        gz->add_option("--method", request_.method, "How GZ is found")
            ->check(CLI::IsMember({"exact"}));
        gz->add_flag("--fixed-trim", request_.fixed_trim, "Hold the upright trim");

        add_command("capsize", "Bare-poles capsize ratios, after Sans", &Project::capsize);

        CLI::App* rao =
            add_command("rao", "Heave and pitch in regular head seas", [this](Project& project) {
                if (request_.method) {
                    project.set("seakeeping.method", *request_.method);
                }
                return project.rao({request_.numbers(Quantity::Plain, "--wavelength-ratio")});
            });
        rao->add_option("--wavelength-ratio", request_.list,
                        "Wavelength over waterline length; 0.4 to 4 by default")
            ->type_name("LIST");
        rao->add_option("--method", request_.method, "The theory")
            ->check(CLI::IsMember({"auto", "strip"}));
    }

    void add_exports() {
        add_command("sheet", "Write the design sheet",
                    [this](Project& project) {
                        return ui::write_sheet_without_display(
                            project.design(), project.load_case(), request_.output);
                    })
            ->add_option("-o,--output", request_.output, "The PDF to write")
            ->required()
            ->type_name("FILE.pdf");

        add_command("export", "Write the whole vessel's closed surface",
                    [this](Project& project) { return project.export_surface(request_.output); })
            ->add_option("-o,--output", request_.output, "The STL file to write")
            ->required()
            ->type_name("FILE.stl");
    }

    void print(const Results& results) {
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
