#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>
#include <filesystem>
#include <memory>

namespace demihull::ui {

class DesignDocument;

/// The unsaved work of a window that was never closed. No other window can claim it while the lock
/// is held.
struct Leftover {
    std::filesystem::path copy;
    std::filesystem::path original;  ///< The path is empty if the design had never been saved.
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
    /// Deletes the copy. A window calls this when it closes normally.
    void discard();

    /// Returns the leftovers that no running window has locked, the newest first.
    static std::vector<Leftover> leftovers();
    /// Opens a leftover as unsaved changes to its original. If that throws InputError, the leftover
    /// is kept.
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
