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

/// For text outside a QObject.
inline QString tr(const char* english) {
    return QCoreApplication::translate("demihull", english);
}

/// A label or a message from the core, in the user's language. Not for a user's own words.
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

/// For a label or a tooltip that takes rich text: the user's own words stay words.
inline QString paragraph(const QString& plain) {
    return "<p>" + plain.toHtmlEscaped() + "</p>";
}

}  // namespace demihull::ui
