#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/preview/cut_view.h"
#include "app/gui/preview/listing_search.h"
#include "app/gui/preview/operations_tree.h"
#include "app/gui/preview/preview_saver.h"
#include "app/gui/preview/transport.h"
#include "app/gui/widgets/task_bar.h"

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

    View3d& view() { return cut_->view(); }

    Transport& transport() { return *transport_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeProgramColumn();
    QWidget* makeViewColumn();
    QWidget* makeReadoutColumn();
    std::vector<QWidget*> inputs() const;

    void enableSaving();
    /// Drops a verdict that no longer holds, and verifies again if the page is in view.
    void follow();
    void verifyAgain();
    /// Null clears the page.
    void adopt(std::shared_ptr<PreviewSession> session);
    void showVerdict(const Verification& result);
    void markFindings();
    /// Brings the section, the listing and the readout to a frame.
    void showBesideView(const PreviewFrame& frame);
    void showFinding(int index);

    JobDocument& document_;
    TaskBar& stockBar_;
    std::vector<std::string> paths_;
    /// The job that the session, or the work in hand, is for.
    std::optional<JobState> verified_;
    FileWatch verifiedFiles_{[this] { follow(); }};
    std::shared_ptr<PreviewSession> session_;
    /// While it plays, the panels beside the view follow only a few times a second.
    QElapsedTimer sincePanels_;
    /// Made once the view is.
    std::optional<PreviewSaver> saver_;

    QLabel* source_ = makeLabel({}, "source");
    QComboBox* dialect_ = nullptr;
    TaskBar* bar_ = new TaskBar("verdict");
    QTabWidget* notes_ = new QTabWidget;
    QListWidget* findings_ = new QListWidget;
    QListWidget* assumptions_ = new QListWidget;
    NcListing* listing_ = new NcListing;
    ListingSearch* search_ = new ListingSearch(*listing_);
    OperationsTree* operations_ = new OperationsTree;
    CutView* cut_ = nullptr;
    Transport* transport_ = new Transport;
    QComboBox* sectionWay_ = nullptr;
    QCheckBox* deviation_ = new QCheckBox(ui("Colour by deviation"));
    RowsLabel* readout_ = new RowsLabel("readout");
    Canvas* legend_ = new Canvas("legend", 120);
    Canvas* section_ = new Canvas("section", 220);
    QPushButton* save_ = nullptr;
};

} // namespace facetcam
