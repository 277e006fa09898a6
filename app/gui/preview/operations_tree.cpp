#include "app/gui/preview/operations_tree.h"

#include "app/gui/widgets/widgets.h"
#include "viz/drawing/local_numbers.h"

#include <QHeaderView>

namespace facetcam {

OperationsTree::OperationsTree() {
    setObjectName("operations");
    setHeaderLabels({ui("Operation"), ui("Time, with links")});
    setUniformRowHeights(true);
    header()->setSectionResizeMode(QHeaderView::Stretch);

    connect(this, &QTreeWidget::itemExpanded, this, [this](QTreeWidgetItem* item) {
        if (item->childCount() == 0) {
            addItems(*item, stints_.at(item)->parts);
        }
    });

    const auto choose = [this](const QTreeWidgetItem* item) {
        if (const auto found = stints_.find(item); found != stints_.end()) {
            onChoose(found->second->firstCut);
        }
    };
    // Not on a change of the current item, which the focus alone would make.
    connect(this, &QTreeWidget::itemSelectionChanged, this,
            [this, choose] { choose(selectedItems().value(0)); });
    connect(this, &QTreeWidget::itemClicked, this, choose);
}

void OperationsTree::setSession(const std::shared_ptr<PreviewSession>& session) {
    working_.abandon();
    stints_.clear();
    clear();
    discard(std::exchange(operations_, nullptr));
    if (!session) {
        return;
    }

    addTopLevelItem(new QTreeWidgetItem({ui("Computing…")}));
    working_.start(
        [session](const Progress& progress) {
            return std::make_shared<const Operations>(session->timeline(), *session->playback,
                                                      progress);
        },
        [this](std::shared_ptr<const Operations> operations) {
            clear();
            operations_ = std::move(operations);
            addItems(*invisibleRootItem(), operations_->list());
            onReady();
        },
        [this](const std::vector<Problem>& problems) {
            topLevelItem(0)->setText(0, InputError(problems).what());
        });
}

void OperationsTree::addItems(QTreeWidgetItem& parent, const std::vector<Stint>& stints) {
    QList<QTreeWidgetItem*> items;
    for (const Stint& stint : stints) {
        auto* item =
            new QTreeWidgetItem({qt(stint.name), withLocalNumbers(durationText(stint.seconds))});
        if (!stint.parts.empty()) {
            item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
        }
        stints_[item] = &stint;
        items << item;
    }
    parent.addChildren(items);
}

} // namespace facetcam
