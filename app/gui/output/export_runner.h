#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/widgets/task_bar.h"
#include "cam/job/export/export.h"

namespace facetcam {

/// Writes the Export step's files and says how that went. A verdict is withdrawn when the job or
/// its files change.
class ExportRunner : public TaskBar {
public:
    explicit ExportRunner(JobDocument& document);

    /// The plan must be the document's current one.
    void writeProgram(const std::shared_ptr<const Plan>& plan, const ExportRequest& request);
    /// The sheet is of the files on disk if `program` is what was last exported, and else of what
    /// it would write.
    void writeSheet(const std::shared_ptr<const Plan>& plan, const ExportRequest& program,
                    const std::string& path);
    void writeSolid(const std::string& path);

    /// What verification kept back, if that was the last export, and it was of this job with these
    /// options.
    std::optional<ExportRequest> refusedLike(const ExportRequest& program) const;

private:
    struct Report {
        JobState job;
        /// What was written, which stays true.
        QString written;
        QString verdict;
        Tone tone = Tone::Good;
    };

    struct LastExport {
        JobState job;
        ExportRequest request;
        /// Empty if verification kept them back.
        std::vector<std::string> programs;
    };

    void beginWrite(const std::vector<std::string>& filesRead);
    void showReport(Report report);
    void withdrawIfStale();
    bool lastExportWas(const ExportRequest& program) const;

    JobDocument& document_;
    /// While its verdict is on screen.
    std::optional<Report> report_;
    std::optional<LastExport> lastExport_;
    FileWatch reportedFiles_{[this] { withdrawIfStale(); }};
};

} // namespace facetcam
