#include "ui/style/translation.hpp"

#include <QLocale>
#include <QStandardPaths>

#include "ui/style/text.hpp"

namespace demihull::ui {

Translation::Translation(const QString& catalogue) {
    if (!catalogue.isEmpty() && load(catalogue)) {
        QCoreApplication::installTranslator(this);
        set_translator([](std::string_view english) {
            return ui::tr(std::string(english).c_str()).toStdString();
        });
    }
}

Translation::~Translation() {
    set_translator({});
}

QString Translation::translate(const char* /*context*/, const char* english,
                               const char* /*disambiguation*/, int count) const {
    return QTranslator::translate("", english, nullptr, count);
}

QString users_catalogue() {
    for (QString language : QLocale::system().uiLanguages()) {
        for (const QString& name : {language.replace('-', '_'), language.section('_', 0, 0)}) {
            const QString file = QStandardPaths::locate(QStandardPaths::GenericDataLocation,
                                                        "demihull/translations/" + name + ".qm");
            if (!file.isEmpty()) {
                return file;
            }
        }
    }
    return {};
}

}  // namespace demihull::ui
