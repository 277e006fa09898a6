#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/widgets/task_bar.h"
#include "cam/job/export/export.h"

namespace facetcam {

/// Writes the Export step's files and says how that went.
/// A verdict is withdrawn when the job or its files change.
class ExportRunner : public TaskBar {
public:
    explicit ExportRunner(JobDocument& document);

    /// The plan must be the document's current one.
    void writeProgram(const std::shared_ptr<const Plan>& plan, const ExportRequest& request);
    /// The sheet is of the files on disk if `program` is what was last exported.
    /// Else it is of what `program` would write.
    void writeSheet(const std::shared_ptr<const Plan>& plan, const ExportRequest& program,
                    const std::string& path);
    void writeSolid(const std::string& path);

    /// The last export, if it was of this job with these options and verification kept it back.
    std::optional<ExportRequest> refusedLike(const ExportRequest& program) const;

private:
    struct Report {
        JobState job;
        /// What was written, which stays true.
        QString written;
        /// Withdrawn once it is stale.
        QString verdict;
        Tone tone = Tone::Good;
    };

    struct LastExport {
        JobState job;
        ExportRequest request;
        /// Empty if verification kept them back.
        std::vector<std::string> programs;
    };

    /// Forgets the last report, and watches the files that the next will rest on.
    void beginWrite(const std::vector<std::string>& filesRead);
    void showReport(Report report);
    void withdrawIfStale();
    /// Whether it was of the job as it is now, with options that write the same.
    bool lastExportWas(const ExportRequest& program) const;

    JobDocument& document_;
    /// While its verdict is on screen.
    std::optional<Report> report_;
    std::optional<LastExport> lastExport_;
    FileWatch reportedFiles_{[this] { withdrawIfStale(); }};
};

} // namespace facetcam
