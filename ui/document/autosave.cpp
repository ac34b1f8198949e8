#include "ui/document/autosave.hpp"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include "formats/design_file.hpp"
#include "formats/files.hpp"
#include "ui/document/design_document.hpp"
#include "ui/style/text.hpp"

// A copy is NAME.toml. NAME.from holds the path of its original, and NAME.lock shows whether the
// window that wrote it is still running.

namespace demihull::ui {
namespace {

QDir recovery_folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

std::filesystem::path note_of_origin(std::filesystem::path copy) {
    return copy.replace_extension(".from");
}

Leftover leftover_named(const QString& name) {
    const QString stem = recovery_folder().filePath(name);
    Leftover leftover{to_path(stem + ".toml"), {}, {}, std::make_shared<QLockFile>(stem + ".lock")};
    leftover.lock->setStaleLockTime(0);  // The lock is stale only if its program has died.
    return leftover;
}

}  // namespace

void Leftover::discard() const {
    QFile::remove(path_text(copy));
    QFile::remove(path_text(note_of_origin(copy)));
    lock->unlock();
}

Autosave::Autosave(DesignDocument& document)
    : document_(document), own_(leftover_named(QUuid::createUuid().toString(QUuid::Id128))) {
    delay_.setSingleShot(true);
    delay_.setInterval(std::chrono::seconds(1));
    connect(&delay_, &QTimer::timeout, this, &Autosave::write);
    for (const auto change : {&DesignDocument::changed, &DesignDocument::file_changed,
                              &DesignDocument::gesture_changed}) {
        connect(&document, change, this, [this] {
            // The copy is not written during a drag, because waiting for the disk would stall it.
            if (!document_.modified()) {
                discard();
            } else if (!delay_.isActive() && !document_.in_gesture()) {
                delay_.start();
            }
        });
    }
}

void Autosave::write() {
    if (document_.modified()) {
        try_writing();
    }
}

void Autosave::discard() {
    delay_.stop();
    if (own_.lock->isLocked()) {
        own_.discard();
    }
}

std::vector<Leftover> Autosave::leftovers() {
    std::vector<Leftover> found;
    for (const QFileInfo& file :
         recovery_folder().entryInfoList({"*.toml"}, QDir::Files, QDir::Time)) {
        Leftover leftover = leftover_named(file.completeBaseName());
        if (leftover.lock->tryLock()) {
            if (QFile note(path_text(note_of_origin(leftover.copy)));
                note.open(QIODevice::ReadOnly)) {
                leftover.original = to_path(QString::fromUtf8(note.readAll()));
            }
            leftover.written = file.lastModified();
            found.push_back(std::move(leftover));
        }
    }
    return found;
}

void Autosave::recover(const Leftover& leftover) {
    document_.reset(load_design(leftover.copy), leftover.original);
    document_.mark_unsaved();
    if (try_writing()) {
        leftover.discard();
    }
}

bool Autosave::try_writing() {
    delay_.stop();
    try {
        recovery_folder().mkpath(".");
        if (!own_.lock->isLocked()) {
            own_.lock->tryLock();
        }
        write_atomically(note_of_origin(own_.copy), path_text(document_.file()).toStdString());
        save_design(document_.design(), own_.copy);
        return true;
    } catch (const InputError& error) {
        emit failed(tr("Autosave failed: %1").arg(qt(error.what())));
        return false;
    }
}

}  // namespace demihull::ui
