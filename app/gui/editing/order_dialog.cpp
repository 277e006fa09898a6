#include "editing/order_dialog.h"

#include "job/edits.h"
#include "program/order_comparison.h"
#include "program/summary.h"
#include "settings/shown_value.h"
#include "shell/task_bar.h"

#include <QDialog>
#include <QHeaderView>
#include <QTableWidget>

namespace facetcam {
namespace {

void fillOrders(QTableWidget& table, const std::vector<OrderChoice>& choices, const Settings& job) {
    QStringList labels{ui("Machine time")};
    for (int i = 0; i < purposeCount; ++i) {
        labels << qt(translated(purposeLabel(static_cast<Purpose>(i))));
    }
    table.setRowCount(purposeCount + 2);
    table.setVerticalHeaderLabels(labels << ui("Indexes"));
    table.setColumnCount(static_cast<int>(choices.size()));
    for (int column = 0; column < table.columnCount(); ++column) {
        const auto& [order, links, counts] = choices[column];
        const auto label = [&](const char* key, const std::string& name) {
            return name.empty() ? QString() : qt(shownWithUnit(*job.parameter(key), name));
        };
        table.setHorizontalHeaderItem(
            column,
            new QTableWidgetItem((label("process.order", order) + "\n" + label("process.links", links)).trimmed()));
        for (int row = 0; row < table.rowCount(); ++row) {
            const double seconds = row == 0 || row > purposeCount ? counts.seconds() : counts.secondsBy[row - 1];
            table.setItem(row, column,
                          new QTableWidgetItem(row > purposeCount ? QString::number(counts.rotations)
                                               : seconds > 0      ? qt(durationText(seconds))
                                                                  : "–"));
            table.item(row, column)->setTextAlignment(Qt::AlignCenter);
        }
        if (links == job.text("process.links") && (order.empty() || order == job.text("process.order"))) {
            table.selectColumn(column);
        }
    }
}

} // namespace

void compareOrdersInDialog(JobDocument& document, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(ui("Compare orders"));
    auto* table = new QTableWidget;
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectColumns);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    auto* bar = new TaskBar("orderStatus");
    QPushButton* use = makeButton(ui("Use the selected column"), "useOrder", [&] { dialog.accept(); });
    use->setEnabled(false);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(table, 1);
    layout->addWidget(bar);
    layout->addLayout(makeRow({nullptr, use, makeButton(ui("Close"), "close", [&] { dialog.reject(); })}));
    std::vector<OrderChoice> choices;
    bar->start(
        ui("Planning…"), [job = document.job()](const Progress& progress) { return compareOrders(job, progress); },
        [&](std::vector<OrderChoice> result) {
            choices = std::move(result);
            fillOrders(*table, choices, document.job().values);
            use->setEnabled(true);
        });
    dialog.resize(900, 340);
    if (dialog.exec() != QDialog::Accepted || table->currentColumn() < 0) {
        return;
    }
    const OrderChoice& chosen = choices[table->currentColumn()];
    const Job job = withValue(document.job(), "process.links", chosen.links);
    document.change(chosen.order.empty() ? job : withValue(job, "process.order", chosen.order), ui("Order"));
}

} // namespace facetcam
