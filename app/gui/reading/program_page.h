#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/preview/transport.h"
#include "app/gui/reading/read_program.h"
#include "app/gui/views/view_3d.h"
#include "app/gui/widgets/task_bar.h"

#include <QCheckBox>
#include <QListWidget>
#include <QSplitter>

namespace facetcam {

/// An NC file by itself: its path, its listing and its time. With no job there is no verdict.
class ProgramPage : public QSplitter {
public:
    /// What the user has opened and set.
    struct Choices {
        std::string path;
        std::string machineFile;
        std::vector<std::string> overrides;
        QVariantList inputs;
    };

    /// `askToOpen` lets the user choose a file.
    ProgramPage(JobDocument& document, const std::function<void()>& askToOpen);

    /// `overrides` are keys of a machine file.
    void open(std::string path, std::vector<std::string> overrides = {});

    const std::string& path() const { return path_; }

    /// For the page that replaces this one.
    Choices choices() const;
    void restore(const Choices& choices);

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The first items of `machine_`. The presets follow these.
    enum MachineChoice { NoMachine, JobsMachine, MachineFile, FirstPreset };

    QWidget* makeFileColumn(const std::function<void()>& askToOpen);
    QWidget* makeViewColumn();
    QWidget* makeReadoutColumn();
    std::vector<QWidget*> inputs() const;
    void chooseMachine(int index);
    /// Starts over in the background, or, while the page is hidden, when it is next shown.
    void read();
    /// Null clears the page.
    void adopt(std::shared_ptr<const ReadProgram> program);
    void showNotes(const Listing& listing);
    void drawPath();
    void showMoment();
    /// The next move that is rapid where this one feeds, or the reverse, or a whole turn away.
    std::int64_t nextChangeOfKind(std::int64_t from, int direction) const;

    JobDocument& document_;
    std::string path_;
    std::string machineFile_;
    std::vector<std::string> overrides_;
    /// Whether a reading was put off while the page was hidden.
    bool isStale_ = false;
    std::shared_ptr<const ReadProgram> program_;
    /// The arm of the cross that marks the tool, in mm.
    double markSize_ = 1;
    QComboBox* dialect_ = nullptr;
    QComboBox* machine_ = nullptr;
    QCheckBox* onWork_ = new QCheckBox(ui("Turn the path with the work"));
    QLabel* source_ = makeLabel({}, "programSource");
    TaskBar* bar_ = new TaskBar("programStatus");
    NcListing* listing_ = new NcListing;
    View3d* view_ = new View3d("programView");
    Transport* transport_ = new Transport;
    RowsLabel* summary_ = new RowsLabel("programSummary");
    RowsLabel* readout_ = new RowsLabel("programReadout");
    QListWidget* notes_ = new QListWidget;
    FileWatch files_{[this] { read(); }};
    BackgroundTask drawing_;
};

} // namespace facetcam
