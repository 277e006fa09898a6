#pragma once
#include "app/gui/document/job_document.h"

#include <QLockFile>
#include <QTimer>

namespace facetcam {

/// Keeps a copy of unsaved edits on disk, which only a crash leaves behind.
class Recovery {
public:
    explicit Recovery(JobDocument& document);
    /// Removes the copy, since a window that closes has asked about its edits.
    ~Recovery();

    /// The copies that no running window owns, the newest first.
    static QStringList orphans();
    /// The job in such a copy, under the path that it had. Throws InputError.
    static Job read(const QString& copy);
    /// That path. Only an older version of FacetCAM leaves a relative one. Throws InputError.
    static std::string jobPathIn(const QString& copy);

    /// Brings the copy up to date now, which else happens shortly after each edit.
    /// False if it cannot be written.
    bool write();

private:
    JobDocument& document_;
    QString path_;
    /// Held while the window lives, which tells other windows that the copy is no orphan.
    QLockFile lock_;
    QTimer delay_;
};

} // namespace facetcam
