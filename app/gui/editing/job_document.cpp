#include "editing/job_document.h"

#include "job/edits.h"
#include "job/job_files.h"
#include "shell/widgets.h"
#include "structures/structure.h"

#include <QFileInfo>

namespace facetcam {
namespace {

Evaluation evaluateJob(const Job& job, const Progress& progress) {
    Evaluation result;
    try {
        result.plan = std::make_shared<const Plan>(makePlan(job, progress));
        if (const auto& array = result.plan->array) {
            result.design = {array->setup, &array->setup->design};
        } else {
            result.lathe = result.plan->turning->lathe;
        }
    } catch (const InputError& error) {
        result.problems = error.problems();
    }
    try {
        // A design that cannot be cut is still worth seeing.
        if (!result.plan && isTurning(job.values)) {
            result.lathe = std::make_shared<const Lathe>(job);
        } else if (!result.plan) {
            result.design = std::make_shared<const Design>(buildDesign(job.values));
        }
    } catch (const InputError&) {
        return result;
    }
    return result;
}

} // namespace

class JobDocument::Edit : public QUndoCommand {
public:
    Edit(JobDocument& document, Job after, const QString& description, std::string typingKey)
        : QUndoCommand(description), document_(document), before_(document.job_), after_(std::move(after)),
          typingKey_(std::move(typingKey)), run_(document.typingRun_) {}

    void undo() override { document_.apply(before_); }

    void redo() override { document_.apply(after_); }

    int id() const override { return typingKey_.empty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto& next = *static_cast<const Edit*>(other);
        if (next.typingKey_ != typingKey_ || next.run_ != run_) {
            return false;
        }
        after_ = next.after_;
        return true;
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
    return QFileInfo(qt(job_.values.file())).completeBaseName();
}

void JobDocument::reset(Job job, bool recovered) {
    job_ = std::move(job);
    path_ = job_.values.file().starts_with(':') ? "" : job_.values.file();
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
        throw InputError(say("A field holds text that is no value. Correct it or undo it, then save."));
    }
    job_ = saveJob(job_, path);
    path_ = path;
    history_.setClean();
    Q_EMIT jobChanged();
    Q_EMIT stateChanged();
}

void JobDocument::apply(const Job& job) {
    job_ = job;
    note_.clear();
    std::erase_if(typingErrors_, [&](const auto& error) { return job_.values.parameter(error.first) == nullptr; });
    evaluate();
    Q_EMIT jobChanged();
}

void JobDocument::change(const Job& job, const QString& description, const std::string& typingKey) {
    if (job != job_) {
        history_.push(new Edit(*this, job, description, typingKey));
    }
    Q_EMIT stateChanged();
}

void JobDocument::setValue(const std::string& key, const std::optional<Value>& value, bool typing) {
    typingErrors_.erase(key);
    const Job next = withValue(job_, key, value);
    const bool othersFollow = (key == "structure.kind" || key == "process.strategy") && next != job_;
    change(next, qt(translated(job_.values.parameter(key)->label)), typing ? key : "");
    if (othersFollow) {
        note_ = ui("Check the tool, depths and machine ({}): they follow this choice. Undo brings yours back.",
                   job_.machine.text("name"));
        Q_EMIT stateChanged();
    }
}

void JobDocument::setTypingError(const std::string& key, const std::string& message) {
    typingErrors_[key] = message;
    Q_EMIT stateChanged();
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

void JobDocument::evaluate() {
    const auto adopt = [this](Evaluation evaluation) {
        discard(std::make_shared<Evaluation>(std::exchange(evaluation_, std::move(evaluation))));
        Q_EMIT stateChanged();
    };
    task_.start([job = job_](const Progress& progress) { return evaluateJob(job, progress); }, adopt,
                [adopt](const std::vector<Problem>& problems) { adopt({.problems = problems}); });
}

std::vector<Problem> JobDocument::problems() const {
    std::vector<Problem> all;
    all.reserve(typingErrors_.size());
    for (const auto& [key, message] : typingErrors_) {
        all.push_back({key, message});
    }
    return all.empty() ? evaluation_.problems : all;
}

std::set<std::string> JobDocument::mistypedKeys() const {
    std::set<std::string> keys;
    for (const auto& error : typingErrors_) {
        keys.insert(error.first);
    }
    return keys;
}

} // namespace facetcam
