#include "app/gui/document/job_document.h"

#include "app/gui/widgets/widgets.h"
#include "cam/cutting/job_keys.h"
#include "cam/job/edits.h"
#include "cam/job/job_files.h"
#include "cam/job/planning.h"
#include "cam/job/processes.h"
#include "cam/machine/machine_keys.h"
#include "cam/nc/machine_file.h"
#include "core/base/text.h"
#include "core/structures/structure_keys.h"
#include "viz/job/process_views.h"

#include <QFileInfo>

namespace facetcam {
namespace {

Evaluation evaluateJob(const Job& job, const Progress& progress) {
    Evaluation result;
    try {
        result.plan = std::make_shared<const Plan>(makePlan(job, progress));
        result.workpiece = result.plan->workpiece;
    } catch (const InputError& error) {
        result.problems = error.problems();
    }

    try {
        // A design that cannot be cut is still worth seeing.
        if (!result.plan) {
            result.workpiece = processOf(job.values).workpiece(job);
        }
    } catch (const InputError&) {
        return result;
    }

    result.part = viewOf(job.values).part(result.workpiece, result.plan);
    return result;
}

std::string absolutePathOf(const std::string& path) {
    return QFileInfo(qt(path)).absoluteFilePath().toStdString();
}

/// Whether the machine comes from a file of its own, and is no preset and not embedded.
bool namesMachineFile(const Job& job) {
    const std::string& name = job.values.text(keys::setup::machine);
    return !isMachinePreset(name) && lowerCase(name) != embeddedMachine;
}

/// Another version of a job that has just been saved, as it must read in the saved one's place.
Job movedWith(Job version, const Job& unsaved, const Job& saved) {
    const std::vector<TextKey> savedKeys = unsaved.values.fileKeys();
    for (const TextKey& key : version.values.fileKeys()) {
        const std::string path = version.values.path(key);
        const bool isSavedKey =
            std::find(savedKeys.begin(), savedKeys.end(), key.view()) != savedKeys.end();

        // A file that the saved job has too takes its name from there.
        // Any other must still be found from the new folder.
        if (isSavedKey && path == unsaved.values.path(key)) {
            version.values.set(key, saved.values.text(key));
        } else if (path != besideFile(saved.values.file(), version.values.text(key))) {
            version.values.set(key, absolutePathOf(path));
        }
    }
    version.values.setFile(saved.values.file());
    return version;
}

} // namespace

/// One step of the history. It holds the whole job from before and after, since a change to one
/// key may change others.
class JobDocument::Edit : public QUndoCommand {
public:
    Edit(JobDocument& document, Job after, const QString& description, std::string typingKey)
        : QUndoCommand(description), document_(document), before_(document.job_),
          after_(std::move(after)), typingKey_(std::move(typingKey)), run_(document.typingRun_) {}

    void undo() override { document_.apply(before_); }

    void redo() override { document_.apply(after_); }

    /// Qt never merges a command whose id is -1.
    int id() const override { return typingKey_.empty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = *static_cast<const Edit*>(other);
        if (next.typingKey_ != typingKey_ || next.run_ != run_) {
            return false;
        }

        // Typing that ends at the value where it began leaves no step.
        after_ = next.after_;
        setObsolete(after_ == before_);
        return true;
    }

    /// Follows the job to the file that it was saved as.
    void moveWith(const Job& unsaved, const Job& saved) {
        before_ = movedWith(before_, unsaved, saved);
        after_ = movedWith(after_, unsaved, saved);
    }

private:
    JobDocument& document_;
    Job before_;
    Job after_;
    std::string typingKey_;
    int run_;
};

JobDocument::JobDocument(Job job) : job_(job) {
    connect(&history_, &QUndoStack::indexChanged, this, &JobDocument::stateChanged);
    reset(std::move(job));
}

QString JobDocument::baseName() const {
    const std::string& file = job_.values.file();
    return file.empty() ? "job" : QFileInfo(qt(file)).completeBaseName();
}

void JobDocument::reset(Job job, bool recovered) {
    job_ = std::move(job);
    const std::string file = job_.values.file();

    const bool isExample = file.starts_with(':');
    // A recovered job's relative path was relative to the working folder of a process that is gone.
    const bool hasPlace =
        !file.empty() && !isExample && (!recovered || QFileInfo(qt(file)).isAbsolute());
    path_.clear();
    if (hasPlace) {
        path_ = absolutePathOf(file);
        job_.values.setFile(path_);
    }

    ++filesVersion_;
    if (namesMachineFile(job_)) {
        machineFile_.watch({job_.machine.file()});
    } else {
        machineFile_.watch({});
    }

    typingErrors_.clear();
    note_.clear();
    discard(std::make_shared<Evaluation>(std::exchange(evaluation_, {})));
    evaluate();
    history_.clear();
    if (recovered) {
        history_.resetClean();
    }

    Q_EMIT jobReplaced();
    Q_EMIT jobChanged();
    Q_EMIT stateChanged();
}

void JobDocument::save(const std::string& path) {
    if (hasTypingErrors()) {
        throw InputError(
            say("A field holds text that is no value. Correct it or undo it, then save."));
    }

    const Job unsaved = std::exchange(job_, saveJob(job_, absolutePathOf(path)));
    path_ = job_.values.file();
    // The saved job has its own copy of the machine.
    machineFile_.watch({});

    // Undo takes back edits, not the move to another file.
    for (int i = 0; i < history_.count(); ++i) {
        // The stack hands its commands out only as const, and all of them are Edits.
        auto* const command = const_cast<QUndoCommand*>(history_.command(i));
        static_cast<Edit*>(command)->moveWith(unsaved, job_);
    }
    history_.setClean();

    if (job_ != unsaved || path_ != unsaved.values.file()) {
        evaluate();
    }
    Q_EMIT jobChanged();
    Q_EMIT stateChanged();
}

void JobDocument::apply(const Job& job) {
    job_ = job;
    note_.clear();
    // A key that the job no longer has cannot be corrected.
    std::erase_if(typingErrors_,
                  [&](const auto& error) { return job_.values.parameter(error.first) == nullptr; });
    evaluate();
    Q_EMIT jobChanged();
}

void JobDocument::change(const Job& job, const QString& description, const std::string& typingKey) {
    if (job != job_) {
        // Pushing an edit applies it.
        history_.push(new Edit(*this, job, description, typingKey));
    }
    Q_EMIT stateChanged();
}

void JobDocument::setValue(const std::string& key, const std::optional<Value>& value, bool typing) {
    typingErrors_.erase(key);
    const Job next = withValue(job_, key, value);
    const bool othersFollow =
        (key == keys::structure::kind || key == keys::process::strategy) && next != job_;
    change(next, qt(translated(job_.values.parameter(key)->label)), typing ? key : "");

    if (othersFollow) {
        note_ = ui("Check the tool, depths and machine ({}): they follow this choice. Undo brings "
                   "yours back.",
                   job_.machine.text(keys::machine::name));
        Q_EMIT stateChanged();
    }
}

void JobDocument::setTypingError(const std::string& key, const std::string& message,
                                 const std::optional<Value>& before) {
    typingErrors_[key] = message;
    change(withValue(job_, key, before), qt(translated(job_.values.parameter(key)->label)), key);
}

void JobDocument::dropTypingErrors() {
    typingErrors_.clear();
    Q_EMIT jobChanged();
    Q_EMIT stateChanged();
}

void JobDocument::undo() {
    if (hasTypingErrors()) {
        dropTypingErrors();
    } else {
        history_.undo();
    }
}

bool JobDocument::isAt(const JobState& state) const {
    return !hasTypingErrors() && state.filesVersion == filesVersion_ && state.job == job_;
}

void JobDocument::checkFiles() {
    if (machineFile_.changed()) {
        readMachineAgain();
    }
    if (namedFiles_.changed()) {
        evaluate();
        Q_EMIT stateChanged();
    }
}

void JobDocument::readMachineAgain() {
    if (!namesMachineFile(job_)) {
        machineFile_.watch({});
        return;
    }

    const std::string path = job_.machine.file();
    machineFile_.watch({path});

    Job next = job_;
    QString note =
        ui("{} has changed, and was read again. Undo brings back the earlier machine.", path);
    try {
        next.machine = loadMachine(path);
    } catch (const InputError&) {
        next = withMachine(job_, job_.machine);
        note = ui("{} can no longer be read. The job keeps its own copy of the machine.", path);
    }

    if (next != job_) {
        change(next, ui("Machine"));
        // After the change, which clears the note.
        note_ = note;
        Q_EMIT stateChanged();
    }
}

void JobDocument::evaluate() {
    if (namedFiles_.changed()) {
        ++filesVersion_;
    }
    namedFiles_.watch(filesNamedBy(job_));

    const auto adopt = [this](Evaluation evaluation) {
        discard(std::make_shared<Evaluation>(std::exchange(evaluation_, std::move(evaluation))));
        Q_EMIT stateChanged();
    };
    task_.start([job = job_](const Progress& progress) { return evaluateJob(job, progress); },
                adopt,
                [adopt](const std::vector<Problem>& problems) { adopt({.problems = problems}); });
}

std::vector<Problem> JobDocument::problems() const {
    if (!hasTypingErrors()) {
        return evaluation_.problems;
    }

    std::vector<Problem> all;
    all.reserve(typingErrors_.size());
    for (const auto& [key, message] : typingErrors_) {
        all.push_back({key, message});
    }
    return all;
}

std::set<std::string> JobDocument::mistypedKeys() const {
    std::set<std::string> keys;
    for (const auto& error : typingErrors_) {
        keys.insert(error.first);
    }
    return keys;
}

} // namespace facetcam
