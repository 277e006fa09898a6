#pragma once
#include "app/gui/preview/preview_session.h"
#include "app/gui/widgets/background_task.h"

#include <QTreeWidget>

namespace facetcam {

/// A program's operations, rows and cells with their times. It works them out in the background.
class OperationsTree : public QTreeWidget {
public:
    OperationsTree();

    /// Null clears it.
    void setSession(const std::shared_ptr<PreviewSession>& session);

    /// Null until they are known.
    const Operations* operations() const { return operations_.get(); }

    /// Hears the first cut of what the user chooses.
    std::function<void(std::int64_t)> onChoose;
    std::function<void()> onReady;

private:
    /// Only when it is opened, since an array may have a hundred thousand cells.
    void addItems(QTreeWidgetItem& parent, const std::vector<Stint>& stints);

    std::shared_ptr<const Operations> operations_;
    std::map<const QTreeWidgetItem*, const Stint*> stints_;
    BackgroundTask working_;
};

} // namespace facetcam
