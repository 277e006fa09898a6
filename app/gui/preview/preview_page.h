#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/preview/nc_listing.h"
#include "app/gui/preview/preview_session.h"
#include "app/gui/preview/transport.h"
#include "app/gui/views/view_3d.h"
#include "app/gui/widgets/task_bar.h"
#include "viz/process/playback.h"

#include <QCheckBox>
#include <QListWidget>
#include <QSplitter>
#include <QTabWidget>

namespace facetcam {

/// The Preview step: verifies the posted program or a loaded one, and plays it on the machine.
class PreviewPage : public QSplitter {
    Q_OBJECT
public:
    /// What the user has loaded and set, for the page that replaces this one.
    struct Choices {
        std::vector<std::string> paths;
        QVariantList inputs;
    };

    /// Writes the cut stock through `stockBar`, which must leave the page before the page goes.
    PreviewPage(JobDocument& document, TaskBar& stockBar);

    Choices choices() const { return {.paths = paths_, .inputs = valuesOfInputs(inputs())}; }

    void restore(const Choices& choices);
    /// No paths means the job's own program.
    void load(std::vector<std::string> paths);

    View3d& view() { return *view_; }

    Transport& transport() { return *transport_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// In the order of the items of `shot_`.
    enum class Shot { Machine, Workpiece, Tool };

    QWidget* makeProgramColumn();
    QWidget* makeViewColumn();
    QWidget* makeReadoutColumn();
    std::vector<QWidget*> inputs() const;

    bool shotIs(Shot shot) const { return shot_->currentIndex() == static_cast<int>(shot); }

    void enableSaving();
    /// Drops a verdict that no longer holds, and verifies again if the page is in view.
    void follow();
    void verifyAgain();
    /// Null clears the page.
    void adopt(std::shared_ptr<PreviewSession> session);
    void showVerdict(const Verification& result);
    /// Asks for the stock at the present moment. One frame is computed at a time.
    void requestFrame();
    void showFrame(const Timeline::Moment& moment, Playback::Frame frame);

    /// Puts the section through the point of the stock under a pixel.
    void pickStock(const QPointF& pixel);
    void showFinding(int index);
    void setShot(int index);
    void exportStock();

    JobDocument& document_;
    TaskBar& stockBar_;
    std::vector<std::string> paths_;
    /// The job that the session, or the work in hand, is for.
    std::optional<JobState> verified_;
    FileWatch verifiedFiles_{[this] { follow(); }};
    std::shared_ptr<PreviewSession> session_;
    /// As last drawn, for picking.
    std::shared_ptr<const Mesh> stock_;
    /// A finding or a picked point holds the section, and the close-up, until the playback goes on.
    std::optional<Vec3> held_;
    /// Whether another frame was asked for while one was being computed.
    bool frameWanted_ = false;

    QLabel* source_ = makeLabel({}, "source");
    QComboBox* dialect_ = nullptr;
    TaskBar* bar_ = new TaskBar("verdict");
    QTabWidget* notes_ = new QTabWidget;
    QListWidget* findings_ = new QListWidget;
    QListWidget* assumptions_ = new QListWidget;
    NcListing* listing_ = new NcListing;
    View3d* view_ = new View3d("machineView");
    Transport* transport_ = new Transport;
    QComboBox* shot_ = nullptr;
    QComboBox* sectionWay_ = nullptr;
    QCheckBox* deviation_ = new QCheckBox(ui("Colour by deviation"));
    RowsLabel* readout_ = new RowsLabel("readout");
    Canvas* legend_ = new Canvas("legend", 120);
    Canvas* section_ = new Canvas("section", 220);
    QPushButton* saveStock_ = nullptr;
    BackgroundTask frames_;
};

} // namespace facetcam
