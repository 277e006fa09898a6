#pragma once
#include <QDialog>
#include <QListWidget>
#include <QTextBrowser>

namespace facetcam {

/// The manual, which is built into the program and so needs no network.
class ManualWindow : public QDialog {
public:
    explicit ManualWindow(QWidget* parent);

    /// Such as `operator.md#findings`.
    void open(const QString& place);

private:
    /// Marks the page in the list, and goes to the heading that the address names.
    void followSource(const QUrl& source);

    QListWidget* pages_ = new QListWidget;
    QTextBrowser* text_ = new QTextBrowser;
};

} // namespace facetcam
