#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>
#include <filesystem>
#include <memory>

namespace demihull::ui {

class DesignDocument;

/// The unsaved work of a window that was never closed. No other window can claim it meanwhile.
struct Leftover {
    std::filesystem::path copy;
    std::filesystem::path original;  ///< empty if the design had never been saved
    QDateTime written;
    std::shared_ptr<QLockFile> lock;

    void discard() const;
};

/// Keeps a copy of a document in the user's data folder while it has unsaved changes.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(DesignDocument& document);

    /// Brings the copy up to date now. That happens by itself within a second of any change.
    void write();
    /// For a window that closes in good order.
    void discard();

    /// The newest first.
    static std::vector<Leftover> leftovers();
    /// Opens it as unsaved changes to its original. Throws InputError, and then keeps it.
    void recover(const Leftover& leftover);

signals:
    void failed(const QString& message);

private:
    bool try_writing();

    DesignDocument& document_;
    Leftover own_;
    QTimer delay_;
};

}  // namespace demihull::ui
