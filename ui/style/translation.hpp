#pragma once

#include <QTranslator>

namespace demihull::ui {

/// Puts the window and the core into another language for as long as this object lives. One
/// catalogue serves both, and is looked up by the English text alone.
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

/// Returns the path of the catalogue for the user's language, in the folder "translations" of a
/// data folder. Returns an empty string if there is none.
QString users_catalogue();

}  // namespace demihull::ui
