#include "app/gui/shell/start_page.h"

#include "app/gui/widgets/widgets.h"
#include "cam/cutting/job_keys.h"
#include "cam/job/job_reader.h"
#include "viz/job/process_views.h"

namespace facetcam {

constexpr QSize thumbnail(150, 150);

QString exampleTitle(const std::string& path) {
    return qt(translated(loadJob(path).values.text(keys::name).c_str()));
}

StartPage::StartPage(const std::function<void(const std::string&)>& open) {
    list_->setObjectName("examples");
    list_->setViewMode(QListView::IconMode);
    list_->setMovement(QListView::Static);
    list_->setResizeMode(QListView::Adjust);
    list_->setIconSize(thumbnail);
    list_->setWordWrap(true);
    list_->setSpacing(6);
    list_->setFrameShape(QFrame::NoFrame);

    // A blank holds each picture's place until it is drawn.
    QPixmap blank(thumbnail);
    blank.fill(Qt::transparent);
    for (const std::string& path : examplePaths()) {
        auto* item = new QListWidgetItem(blank, exampleTitle(path), list_);
        item->setData(Qt::UserRole, qt(path));
        item->setSizeHint(
            {thumbnail.width() + 50, thumbnail.height() + 3 * fontMetrics().height()});
    }

    for (const auto chosen : {&QListWidget::itemClicked, &QListWidget::itemActivated}) {
        connect(list_, chosen, this, [this, open](const QListWidgetItem* item) {
            // A double click sends both signals, and the first has already left this page.
            if (isVisible()) {
                open(item->data(Qt::UserRole).toString().toStdString());
            }
        });
    }

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeLabel(ui("Start from an example"), "", Tone::Heading));
    layout->addWidget(
        makeLabel(ui("Click one, then work through the steps above from left to right. To open a "
                     "job of your own or an NC file, use the File menu or drop it here.")));
    layout->addWidget(list_, 1);
}

void StartPage::showEvent(QShowEvent*) {
    if (drawn_) {
        return;
    }
    drawn_ = true;

    task_.start(
        [](const Progress& progress) {
            std::vector<QImage> pictures;
            for (const std::string& path : examplePaths()) {
                // A report is where the work can be cancelled.
                progress.report(0);
                const Settings job = loadJob(path).values;
                pictures.push_back(imageOf(viewOf(job).picture(job), thumbnail));
            }
            return pictures;
        },
        [this](const std::vector<QImage>& pictures) {
            for (int i = 0; i < list_->count(); ++i) {
                list_->item(i)->setIcon(QPixmap::fromImage(pictures[i]));
            }
        },
        [](const std::vector<Problem>&) {});
}

} // namespace facetcam
