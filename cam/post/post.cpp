#include "post/post.h"

#include "base/message.h"
#include "post/subprograms.h"
#include "turning/spiral.h"

namespace facetcam {
namespace {

class ProgramWriter : public ProgramSink {
public:
    ProgramWriter(const Plan& plan, const PostOptions& options, NcText& text, const PostWatcher& watcher)
        : plan_(plan), machine_(plan.machine.settings), dialect_(dialectOf(plan, options)), options_(options),
          text_(text), watcher_(watcher), moves_(dialect_, plan.machine, text) {}

    void write(const Selection& selection, const Progress& progress) {
        checkProgramNumber(dialect_, options_.program);
        if (options_.compact && !plan_.array) {
            throw InputError(say("a turning program does not repeat itself, so it cannot be made compact"));
        }
        if (options_.compact) {
            subprograms_.emplace(dialect_, plan_.machine, options_.program, text_, moves_);
            forEachSelected(plan_.array->toolpath, selection, [&](std::int64_t, int pattern, const Run&) {
                subprograms_->add(pattern, plan_.array->patterns[pattern]);
            });
        }
        frame(dialect_.fileStart);
        writeHeader(selection);
        if (subprograms_ && !dialect_.subprogramsFollow) {
            subprograms_->writeDefinitions();
        }
        frame(dialect_.programStart);
        // The shop's lines come first, so that they cannot undo a mode.
        text_.addLines(machine_.text("start_lines"));
        frame(dialect_.modes);
        text_.addLines(machine_.text("coolant_on"));
        plan_.emit(*this, selection, progress);
        text_.addLines(machine_.text("coolant_off"));
        text_.addLines(machine_.text("end_lines"));
        frame(dialect_.programEnd);
        if (subprograms_ && dialect_.subprogramsFollow) {
            subprograms_->writeDefinitions();
        }
        frame(dialect_.fileEnd);
    }

    void move(const MachineMove& move, unsigned namedAxes, Purpose) override { moves_.write(move, namedAxes); }

    void pass(const Pass& pass) override {
        if (subprograms_) {
            subprograms_->writeCall(pass);
        } else {
            pass.forEachMove([&](const Vec3& to, const Step& step, int site) {
                if (watcher_.beforeMove) {
                    watcher_.beforeMove(pass.run, site, text_.lines() + 1);
                }
                moves_.write({axesOf(to, pass.turns), Motion::Feed, step.feed}, linearAxes);
            });
        }
        if (watcher_.afterPass) {
            watcher_.afterPass(text_.bytes());
        }
    }

    void selectTool(int cutter) override {
        text_.addLines(fmt::format(fmt::runtime(dialect_.toolChange), fmt::arg("tool", cutter + 1)));
        // A tool change runs the builder's own code, which may leave any mode and position behind.
        frame(dialect_.modes);
        moves_.forgetModes();
        moves_.forgetRotaries();
        if (subprograms_) {
            subprograms_->forgetVariables();
        }
    }

    void heading(const std::string& text) override {
        text_.addLines(
            fmt::format(fmt::runtime(dialect_.comment), fmt::arg("text", std::string(commentPrefix) + text)));
    }

private:
    void frame(const std::string& pattern) {
        text_.addLines(fmt::format(fmt::runtime(pattern), fmt::arg("program", options_.program),
                                   fmt::arg("stop", dialect_.exactStop),
                                   fmt::arg("axes", plan_.machine.axes[1].moves() ? "X,Y,Z" : "X,Z")));
    }

    void writeHeader(const Selection& selection) {
        heading("job: " + commentSafe(plan_.job.values.text("name")));
        heading("machine: " + commentSafe(machine_.text("name")));
        heading("dialect: " + dialect_.name);
        if (!selection.description.empty()) {
            heading("cuts: " + commentSafe(selection.description));
        }
        if (plan_.turning && plan_.turning->lathe->part.drop > 0 && !plan_.machine.axes[1].moves()) {
            heading(fmt::format("assumes: the tool set {} mm off centre, the way that the material moves",
                                numberText(plan_.turning->lathe->part.drop)));
        }
        if (plan_.turning && plan_.turning->servo) {
            heading("assumes: a fast tool servo running this job's table");
        }
        if (dialect_.language == Language::Pmac) {
            heading(fmt::format("assumes: mm, degrees, and a feed time unit of {} ms",
                                numberText(machine_.number("feed_time_ms"))));
        } else {
            heading("assumes: work offset G54 at the machine frame's zero, no other offset");
        }
    }

    const Plan& plan_;
    const Settings& machine_;
    const Dialect& dialect_;
    const PostOptions& options_;
    NcText& text_;
    const PostWatcher& watcher_;
    MoveWriter moves_;
    std::optional<Subprograms> subprograms_;
};

} // namespace

const Dialect& dialectOf(const Plan& plan, const PostOptions& options) {
    return dialectNamed(options.dialect.empty() ? plan.machine.settings.text("dialect") : options.dialect);
}

PostCounts post(const Plan& plan, const PostOptions& options, const Selection& selection, const TextOutput& output,
                const Progress& progress, const PostWatcher& watcher) {
    const bool countsWords = dialectOf(plan, options).hasWordLimit;
    std::int64_t words = 0;
    NcText text([&](std::string_view block) {
        if (countsWords) {
            words += countWords(block);
        }
        output(block);
    });
    ProgramWriter(plan, options, text, watcher).write(selection, progress);
    text.flush();
    return {text.lines(), text.bytes(), words};
}

std::string postText(const Plan& plan, const PostOptions& options, const Selection& selection,
                     const Progress& progress) {
    std::string text;
    post(plan, options, selection, [&](std::string_view block) { text += block; }, progress);
    return text;
}

std::string postPreview(const Plan& plan, const PostOptions& options, const Selection& selection, int lines) {
    std::string text;
    try {
        post(plan, options, selection, [&](std::string_view block) {
            while (!block.empty() && lines-- > 0) {
                text.append(takeLine(block)).push_back('\n');
            }
            if (lines <= 0) {
                throw Cancelled();
            }
        });
    } catch (const Cancelled&) {
        return text;
    }
    return text;
}

} // namespace facetcam
