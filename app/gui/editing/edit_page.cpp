#include "app/gui/editing/edit_page.h"

#include "app/gui/editing/face_picker.h"
#include "app/gui/editing/job_form_link.h"
#include "app/gui/editing/machining_controls.h"
#include "app/gui/views/machine_view.h"
#include "cam/cutting/job_keys.h"
#include "cam/job/processes.h"
#include "cam/process/summary.h"
#include "viz/drawing/sketch.h"
#include "viz/job/process_views.h"

#include <QScrollArea>
#include <QTabBar>

namespace facetcam {
namespace {

using Sections = std::vector<SettingsForm::Section>;

/// Those of every process, since the job's kind may change while the form stands.
void addOwnTables(Sections& sections, OwnTable::Place place, JobDocument& document) {
    for (const Process* process : processes()) {
        for (const OwnTable& table : process->traits().tables) {
            const auto same =
                std::ranges::find(sections, table.name, &SettingsForm::Section::table);
            if (table.place == place && same == sections.end()) {
                sections.push_back({.title = qt(translated(table.title)),
                                    .table = table.name,
                                    .extra = facePicker(document, table.name)});
            }
        }
    }
}

Sections designSections(JobDocument& document) {
    Sections sections{{.title = ui("Job"), .table = ""}};
    addOwnTables(sections, OwnTable::Place::BeforeStock, document);
    sections.push_back({.title = ui("Stock"), .table = "stock"});
    addOwnTables(sections, OwnTable::Place::AfterStock, document);
    return sections;
}

Sections machiningSections(JobDocument& document) {
    Sections sections{
        {.title = ui("Machine"),
         .table = "setup",
         .extra = machineChooser(document),
         .leftOut = {keys::setup::machine}},
        {.title = ui("Machining"), .table = "process", .extra = processHelpers(document)},
        {.title = ui("Tool"), .table = "tool", .extra = toolShelf(document, "tool")},
        {.title = ui("Finishing tool"),
         .table = "finish_tool",
         .extra = toolShelf(document, "finish_tool")}};
    addOwnTables(sections, OwnTable::Place::AfterTools, document);
    return sections;
}

} // namespace

EditPage::EditPage(JobDocument& document, const std::string& lengthUnit)
    : document_(document), view_(new DesignView(document)), source_(new SourceView(document)) {
    const FormLink link = jobFormLink(document, lengthUnit, [this](const std::string& key) {
        activeKey_ = key;
        drawSketch();
    });

    forms_[0] = new SettingsForm(link, designSections(document));
    forms_[1] = new SettingsForm(link, machiningSections(document));
    for (SettingsForm* form : forms_) {
        formStack_->addWidget(scrolling(form));
    }
    constexpr int formCharacters = 54;
    formStack_->setMinimumWidth(fontMetrics().averageCharWidth() * formCharacters);

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins(4, 4, 8, 4);
    column->addWidget(source_);
    column->addWidget(sketch_);
    column->addWidget(view_->details());
    column->addWidget(makeLabel(ui("Summary"), "", Tone::Heading));
    column->addWidget(summary_);
    column->addStretch();

    pictures_->setObjectName("pictures");
    pictures_->setDocumentMode(true);
    pictures_->addTab(new MachineView(document), ui("Machine"));
    pictures_->addTab(view_, ui("Part"));
    connect(pictures_, &QTabWidget::currentChanged, this, [this](int index) {
        if (formStack_->currentIndex() == 1) {
            machiningPicture_ = index;
        }
    });

    addWidget(formStack_);
    addWidget(pictures_);
    addWidget(scrolling(side));
    setObjectName("editPage");
    setChildrenCollapsible(false);
    setStretchFactor(1, 1);
    setSizes({380, 680, 300});

    connect(&document, &JobDocument::jobChanged, this, &EditPage::refreshForms);
    connect(&document, &JobDocument::stateChanged, this, &EditPage::refreshState);
    refreshForms();
}

void EditPage::showForm(int step) {
    formStack_->setCurrentIndex(step);
    pictures_->tabBar()->setVisible(step == 1);
    pictures_->setCurrentIndex(step == 1 ? machiningPicture_ : pictures_->indexOf(view_));
    source_->setWanted(step == 0);
    activeKey_ = step == 0 ? "structure." : "tool.";
    drawSketch();
}

int EditPage::focusKey(const std::string& key) {
    for (const int step : {0, 1}) {
        showForm(step);
        if (forms_[step]->focusKey(key)) {
            // The margin, in pixels, brings the error under the field into view too.
            constexpr int margin = 120;
            auto* const area = static_cast<QScrollArea*>(formStack_->widget(step));
            area->ensureWidgetVisible(forms_[step]->focusWidget(), 0, margin);
            return step;
        }
    }
    return 1;
}

void EditPage::drawSketch() {
    const Settings& job = document_.job().values;
    sketch_->setDrawing([sketch = viewOf(job).sketch(job, activeKey_),
                         key = activeKey_](QPainter& painter, const QRectF& area, const Ink& ink) {
        sketch.paint(painter, area, ink, key);
    });
}

void EditPage::refreshForms() {
    for (SettingsForm* form : forms_) {
        form->refresh(document_.mistypedKeys());
    }
    drawSketch();
}

void EditPage::refreshState() {
    const Evaluation& evaluation = document_.evaluation();
    for (SettingsForm* form : forms_) {
        form->showProblems(document_.problems(),
                           evaluation.plan ? evaluation.plan->warnings : std::vector<Problem>());
    }

    // A job that is wrong altogether keeps its last summary, greyed.
    if (evaluation.plan) {
        summary_->setRows(summaryOf(*evaluation.plan));
    } else if (evaluation.workpiece && evaluation.workpiece->cellCount() > 0) {
        summary_->setRows({{say("Cells"), std::to_string(evaluation.workpiece->cellCount())}});
    } else if (document_.pending()) {
        summary_->setRows({});
    }
    summary_->setEnabled(document_.problems().empty());
}

} // namespace facetcam
