#pragma once

#include <QCoreApplication>
#include <QString>
#include <filesystem>
#include <string_view>

#include "text/phrase.hpp"

namespace demihull::ui {

inline QString qt(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

/// Translates text in code that is outside a QObject.
inline QString tr(const char* english) {
    return QCoreApplication::translate("demihull", english);
}

/// Returns a label or a message from the core in the user's language. It must not be given text
/// that the user wrote.
inline QString words(std::string_view english) {
    return qt(translated(english));
}

inline QString path_text(const std::filesystem::path& path) {
    return QString::fromStdU16String(path.u16string());
}

inline std::filesystem::path to_path(const QString& text) {
    return text.toStdU16String();
}

inline QString shortened(const QString& text, qsizetype most) {
    return text.size() <= most ? text : text.left(most - 1).trimmed() + QChar(u'…');
}

/// Escapes plain text for a label or a tooltip that takes rich text, so that the user's own words
/// are not read as markup.
inline QString paragraph(const QString& plain) {
    return "<p>" + plain.toHtmlEscaped() + "</p>";
}

}  // namespace demihull::ui
