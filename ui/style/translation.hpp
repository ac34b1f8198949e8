#pragma once

#include <QTranslator>

namespace demihull::ui {

/// Puts the window and the core into another language, while it lives. One catalogue serves both,
/// and is looked up by the English alone.
class Translation : public QTranslator {
public:
    /// `catalogue` is a .qm file. If it cannot be read, the text stays in English.
    explicit Translation(const QString& catalogue);
    ~Translation() override;

    QString translate(const char* context, const char* english, const char* disambiguation,
                      int count) const override;

private:
    Q_DISABLE_COPY_MOVE(Translation)
};

/// That of the user's language, in the folder "translations" of a data folder; empty if there is
/// none.
QString users_catalogue();

}  // namespace demihull::ui
