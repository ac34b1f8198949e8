#include "formats/files.hpp"

#include <fmt/format.h>

#include <cerrno>
#include <cstdio>
#include <fstream>
#include <random>
#include <sstream>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

#include "demihull/error.hpp"
#include "formats/text.hpp"

namespace demihull {
namespace {

namespace fs = std::filesystem;

std::error_code last_error() {
    return {errno, std::generic_category()};
}

bool reach_the_disk(std::FILE* stream) {
#ifdef _WIN32
    return std::fflush(stream) == 0 && _commit(_fileno(stream)) == 0;
#else
    return std::fflush(stream) == 0 && fsync(fileno(stream)) == 0;
#endif
}

std::error_code write_new_file(const fs::path& file, std::string_view bytes) {
    std::FILE* stream = std::fopen(file.string().c_str(), "wbx");
    if (stream == nullptr) {
        return last_error();
    }
    const bool written = std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size() &&
                         reach_the_disk(stream);
    const std::error_code error = written ? std::error_code{} : last_error();
    return std::fclose(stream) == 0 || error ? error : last_error();
}

}  // namespace

std::string read_bytes(const fs::path& file) {
    std::error_code ignored;
    if (fs::is_directory(file, ignored)) {
        throw InputError({}, "this is a folder, not a file", file.string());
    }
    const std::ifstream stream(file, std::ios::binary);
    if (!stream) {
        throw InputError({}, "cannot be read: " + last_error().message(), file.string());
    }
    std::ostringstream bytes;
    bytes << stream.rdbuf();
    return std::move(bytes).str();
}

std::string read_text(const fs::path& file) {
    const std::string bytes = read_bytes(file);
    if (!is_utf8(bytes) || bytes.find('\0') != std::string::npos) {
        throw InputError({}, "this is not UTF-8 text; save it again with that encoding",
                         file.string());
    }
    std::string text;
    text.reserve(bytes.size());
    for (std::size_t i = bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0; i < bytes.size(); ++i) {
        if (bytes[i] != '\r') {
            text += bytes[i];
        } else if (bytes[i + 1] != '\n') {
            text += '\n';
        }
    }
    return text;
}

void write_atomically(const fs::path& file, std::string_view bytes) {
    std::error_code ignored;
    const fs::file_status old = fs::status(file, ignored);
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        throw InputError({}, "cannot be written: it is not an ordinary file", file.string());
    }
    if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none) {
        throw InputError({}, "cannot be written: it is read-only", file.string());
    }
    // Through a link, replace what it points to.
    const fs::path target = fs::exists(old) ? fs::canonical(file) : file;
    const fs::path temporary =
        target.parent_path() / fmt::format(".demihull-{:08x}.tmp", std::random_device{}());

    std::error_code error = write_new_file(temporary, bytes);
    if (!error) {
        if (fs::exists(old)) {
            fs::permissions(temporary, old.permissions(), ignored);
        }
        fs::rename(temporary, target, error);
    }
    if (error) {
        fs::remove(temporary, ignored);
        throw InputError({}, "cannot be written: " + error.message(), file.string());
    }
}

}  // namespace demihull
