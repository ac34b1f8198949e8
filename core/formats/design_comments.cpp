#include "formats/design_comments.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "text/input_limits.hpp"
#include "text/strings.hpp"

namespace demihull {
namespace {

// A heading, or a key with its value.
struct Statement {
    std::string code{};
    std::vector<std::string> before{};  // The comments above the statement and inside it.
    std::string beside{};
    std::size_t nesting = 0;

    std::string key() const {
        return std::string(trim(std::string_view(code).substr(0, code.find('='))));
    }
};

struct TomlTable {
    Statement heading{};  // The heading's code is empty for the top level of the file.
    std::vector<Statement> lines{};
    std::string parent{};    // The name or the number of the load case that holds the table.
    std::size_t number = 0;  // The table's index among those of the same kind and parent.

    const Statement* find(const std::string& key) const {
        const auto found = std::ranges::find(lines, key, &Statement::key);
        return found == lines.end() ? nullptr : &*found;
    }
    std::string kind() const {
        std::string plain = heading.code;
        std::erase(plain, ' ');
        return plain;
    }
    std::string name() const {
        const Statement* line = find("name");
        return line == nullptr || !heading.code.starts_with("[[")
                   ? ""
                   : std::string(
                         trim(std::string_view(line->code).substr(line->code.find('=') + 1)));
    }
};

std::size_t end_of_string(std::string_view text) {
    const std::string_view quotes =
        text.substr(0, text.starts_with(std::string(3, text[0])) ? 3 : 1);
    std::size_t end = quotes.size();
    while (end < text.size() && !text.substr(end).starts_with(quotes)) {
        end += text[end] == '\\' && quotes[0] == '"' ? 2 : 1;
    }
    // A long string may end in quotes of its own.
    return std::min(quotes.size() == 3 ? text.find_first_not_of(quotes[0], end) : end + 1,
                    text.size());
}

std::size_t depth_after(char letter, std::size_t depth) {
    if (letter == '[' || letter == '{') {
        return depth + 1;
    }
    return depth > 0 && (letter == ']' || letter == '}') ? depth - 1 : depth;
}

// Takes the next statement off the front of `rest`. At the end of the text, its code is empty.
Statement take_toml_statement(std::string_view& rest) {
    Statement statement;
    std::size_t depth = 0;
    std::size_t dots = 0;
    while (!rest.empty() && (rest[0] != '\n' || depth > 0 || trim(statement.code).empty())) {
        const char next = rest[0];
        std::size_t size = next == '"' || next == '\'' ? end_of_string(rest) : 1;
        if (next == '#') {
            size = std::min(rest.find('\n'), rest.size());
            (depth > 0 || trim(statement.code).empty() ? statement.before.emplace_back()
                                                       : statement.beside) =
                trim(rest.substr(0, size));
        } else if (!statement.code.empty() || !trim(rest.substr(0, size)).empty()) {
            statement.code += rest.substr(0, size);
        }
        depth = depth_after(next, depth);
        dots = next == ',' ? 0 : dots + (next == '.' ? 1 : 0);
        statement.nesting = std::max(statement.nesting, depth + dots);
        rest.remove_prefix(size);
    }
    statement.code = std::string(trim(statement.code));
    return statement;
}

// Returns the tables of a TOML text. The last holds only the comments that end the text.
std::vector<TomlTable> tables_in(std::string_view text) {
    std::vector<TomlTable> tables(1);
    for (Statement statement; tables.size() == 1 || !tables.back().heading.code.empty();) {
        statement = take_toml_statement(text);
        if (statement.code.empty() || statement.code.starts_with('[')) {
            tables.push_back({statement});
        } else {
            tables.back().lines.push_back(statement);
        }
    }
    std::string load_case;
    std::map<std::string, std::size_t> counts;
    for (TomlTable& table : tables) {
        table.parent = table.kind().starts_with("[[load_case.") ? load_case : "";
        table.number = counts[table.parent + table.kind()]++;
        if (table.kind() == "[[load_case]]") {
            load_case = table.name().empty() ? std::to_string(table.number) : table.name();
        }
    }
    return tables;
}

// Returns, for each of `tables`, its counterpart among `others`, or null. Tables are matched by
// name, and failing that by number.
std::vector<const TomlTable*> counterparts(const std::vector<TomlTable>& tables,
                                           const std::vector<TomlTable>& others) {
    std::vector<const TomlTable*> found(tables.size());
    std::set<const TomlTable*> taken;
    for (const bool by_name : {true, false}) {
        const auto identity = [by_name](const TomlTable& table) {
            return table.parent + table.kind() +
                   (by_name && !table.name().empty() ? table.name() : std::to_string(table.number));
        };
        std::multimap<std::string, const TomlTable*> free;
        for (const TomlTable& other : others) {
            if (!taken.contains(&other)) {
                free.emplace(identity(other), &other);
            }
        }
        for (std::size_t index = 0; index < tables.size(); ++index) {
            const std::string wanted = identity(tables[index]);
            if (const auto match = free.lower_bound(wanted);
                found[index] == nullptr && match != free.end() && match->first == wanted) {
                taken.insert(found[index] = match->second);
                free.erase(match);
            }
        }
    }
    return found;
}

// Writes a statement with the comments of `old`. If `code` is empty, only the comments are written.
void write_statement(std::string& text, const std::string& code, const Statement* old) {
    const Statement& comments = old == nullptr ? Statement{} : *old;
    for (const std::string& comment : comments.before) {
        text += comment + '\n';
    }
    const std::string line =
        code + (code.empty() || comments.beside.empty() ? "" : "  ") + comments.beside;
    text += line.empty() ? line : line + '\n';
}

void write_table(std::string& text, const TomlTable& fresh, const TomlTable& old,
                 const TomlTable& rewritten) {
    write_statement(text, fresh.heading.code, &old.heading);
    for (const Statement& line : fresh.lines) {
        const Statement* typed = old.find(line.key());
        const Statement* before = rewritten.find(line.key());
        const bool unchanged = typed != nullptr && before != nullptr && before->code == line.code;
        write_statement(text, unchanged ? typed->code : line.code, typed);
    }
    for (const Statement& line : old.lines) {
        write_statement(text, "", fresh.find(line.key()) == nullptr ? &line : nullptr);
    }
}

}  // namespace

std::string with_comments(std::string_view fresh, std::string_view old,
                          std::string_view old_rewritten) {
    const std::vector<TomlTable> tables = tables_in(fresh);
    const std::vector<TomlTable> old_tables = tables_in(old);
    const std::vector<TomlTable> rewritten_tables = tables_in(old_rewritten);
    const std::vector<const TomlTable*> olds = counterparts(tables, old_tables);
    const std::vector<const TomlTable*> rewrittens = counterparts(old_tables, rewritten_tables);
    const TomlTable none;
    std::string text;
    for (std::size_t index = 0; index < tables.size(); ++index) {
        const TomlTable* own = olds[index];
        const TomlTable* rewritten = own == nullptr ? nullptr : rewrittens[own - old_tables.data()];
        std::string part;
        write_table(part, tables[index], own == nullptr ? none : *own,
                    rewritten == nullptr ? none : *rewritten);
        text += (text.empty() || part.empty() ? "" : "\n") + part;
    }
    const std::set<const TomlTable*> kept(olds.begin(), olds.end());
    std::string left;
    for (const TomlTable& table : old_tables) {
        write_table(left, none, kept.contains(&table) ? none : table, none);
    }
    return text + (left.empty() ? "" : "\n") + left;
}

void check_nesting(std::string_view text, const std::string& place) {
    while (!text.empty()) {
        check_limit(take_toml_statement(text).nesting, most_nesting, "levels of nesting", place);
    }
}

}  // namespace demihull
