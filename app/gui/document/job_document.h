#pragma once
#include "app/gui/widgets/background_task.h"
#include "app/gui/widgets/file_watch.h"
#include "cam/process/plan.h"
#include "viz/process/part_view.h"

#include <QUndoStack>
#include <set>

namespace facetcam {

/// What follows from a job.
struct Evaluation {
    /// Null if the job cannot be cut.
    std::shared_ptr<const Plan> plan;
    /// Null if even the design is wrong.
    std::shared_ptr<const Workpiece> workpiece;
    std::shared_ptr<const PartView> part;
    std::vector<Problem> problems;

    bool hasPart() const { return part != nullptr; }
};

/// What a result was worked out from: the job's values, and the files that it names as they stood.
struct JobState {
    Job job;
    /// Goes up whenever one of those files changes, or the job is replaced.
    int filesVersion = 0;
};

/// The open job: its edits, its file, and its plan, which is remade in the background after each
/// edit, and when a file that the job names changes.
class JobDocument : public QObject {
    Q_OBJECT
public:
    explicit JobDocument(Job job);

    const Job& job() const { return job_; }

    JobState state() const { return {.job = job_, .filesVersion = filesVersion_}; }

    /// Whether a result from that state still holds for what the forms show.
    bool isAt(const JobState& state) const;
    /// Takes in at once any change to the files that the job names, which else takes a moment.
    void checkFiles();

    /// Absolute. Empty for an example, or for a recovered job whose folder is not known.
    const std::string& path() const { return path_; }

    /// For naming its outputs.
    QString baseName() const;

    bool modified() const { return !history_.isClean() || !typingErrors_.empty(); }

    QUndoStack& history() { return history_; }

    /// Starts over with another job. One that was recovered counts as modified.
    void reset(Job job, bool recovered = false);
    /// Throws InputError.
    void save(const std::string& path);
    /// One step to undo. Steps with the same `typingKey` merge until endTyping().
    void change(const Job& job, const QString& description, const std::string& typingKey = {});
    /// One key's edit, with all that follows from it. No value unsets the key.
    void setValue(const std::string& key, const std::optional<Value>& value, bool typing = false);

    void endTyping() { ++typingRun_; }

    /// A field whose text is no value makes everything stale, until it gets a value again.
    /// Meanwhile its key goes back to `before`, the value that it had when the typing began.
    void setTypingError(const std::string& key, const std::string& message,
                        const std::optional<Value>& before);
    /// Takes back such text if there is any, else the last edit.
    void undo();
    void dropTypingErrors();
    /// Plans the job again in the background; stateChanged() tells when that is done.
    void evaluate();

    /// Whether a plan is being made.
    bool pending() const { return task_.busy(); }

    /// The last one, which may be for an earlier job.
    const Evaluation& evaluation() const { return evaluation_; }

    /// Null unless it is for exactly what the forms show.
    std::shared_ptr<const Plan> currentPlan() const {
        return pending() || !typingErrors_.empty() ? nullptr : evaluation_.plan;
    }

    bool hasTypingErrors() const { return !typingErrors_.empty(); }

    std::set<std::string> mistypedKeys() const;
    /// The typing errors if there are any, and else the last evaluation's problems.
    std::vector<Problem> problems() const;

    /// What the last edit changed besides its own field.
    const QString& note() const { return note_; }

Q_SIGNALS:
    /// Another job was opened.
    void jobReplaced();
    /// The job's values may differ.
    void jobChanged();
    /// The plan, the problems or the modified mark may differ.
    void stateChanged();

private:
    class Edit;
    /// Makes it the job, with no step to undo.
    void apply(const Job& job);
    void readMachineAgain();

    Job job_;
    std::string path_;
    QString note_;
    QUndoStack history_;
    /// Counts the runs of typing, since only edits of one run merge.
    int typingRun_ = 0;
    /// By key, why a field's text is no value.
    std::map<std::string, std::string> typingErrors_;
    int filesVersion_ = 0;
    FileWatch namedFiles_{[this] { checkFiles(); }};
    /// Apart from the others, since the job holds the machine's values and not only its name.
    FileWatch machineFile_{[this] { checkFiles(); }};
    Evaluation evaluation_;
    BackgroundTask task_;
};

} // namespace facetcam
