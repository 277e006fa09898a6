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
    /// The presets follow these.
    enum MachineChoice { NoMachine, JobsMachine, MachineFile, FirstPreset };

    QWidget* makeFileColumn(const std::function<void()>& askToOpen);
    QWidget* makeViewColumn();
    QWidget* makeReadoutColumn();
    std::vector<QWidget*> inputs() const;
    void chooseMachine(int index);
    void read();
    void adopt(std::shared_ptr<const ReadProgram> program);
    void drawPath();
    void showMoment();
    std::int64_t nextChangeOfKind(std::int64_t from, int direction) const;

    JobDocument& document_;
    std::string path_;
    std::string machineFile_;
    std::vector<std::string> overrides_;
    bool isStale_ = false;
    std::shared_ptr<const ReadProgram> program_;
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
