#pragma once
#include "app/gui/widgets/task_bar.h"
#include "cam/cutting/timeline.h"
#include "core/base/pending_file.h"

#include <QDialog>
#include <QSpinBox>

namespace facetcam {

/// Saves pictures of a range of moves, at equal steps of the machine's time, as numbered PNG files.
/// It writes all of them or none.
class FramesDialog : public QDialog {
public:
    /// How it reaches the page, which may change under it.
    struct Source {
        std::shared_ptr<const Timeline> timeline;
        std::int64_t firstMove;
        QString suggestedName;
        /// Asks for the picture of a moment, which must then be handed to take().
        std::function<void(const Timeline::Moment&)> show;
        /// Throws InputError if the file may not be written.
        std::function<void(const std::string&)> checkPath;
    };

    FramesDialog(Source source, QWidget* parent);

    void take(const QImage& picture);
    /// Stops for good, and writes nothing.
    void abort(const QString& why);

private:
    void start();
    void askForNext();
    void setWorking(bool working);

    Source source_;
    QSpinBox* from_ = new QSpinBox;
    QSpinBox* to_ = new QSpinBox;
    QSpinBox* count_ = new QSpinBox;
    QPushButton* start_;
    TaskBar* bar_ = new TaskBar("framesStatus");
    /// The name that the user gave, before the frames are numbered.
    std::string chosen_;
    /// Null unless it is at work.
    std::shared_ptr<std::vector<PendingFile>> files_;
    bool awaitsPicture_ = false;
};

} // namespace facetcam
