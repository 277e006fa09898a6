#include "tests/support/jobs.h"

#include "cam/job/job_reader.h"
#include "cam/job/planning.h"
#include "cam/job/verify/verify.h"
#include "core/base/pending_file.h"
#include "core/structures/structure.h"

#include <fmt/format.h>

#include <QDir>

namespace facetcam {

std::string examplePath(const std::string& name) {
    const char* folder =
        name.find('/') == std::string::npos ? "/resources/examples/" : "/tests/data/";
    return SOURCE_FOLDER + (folder + name) + ".toml";
}

Job example(const std::string& name, const Overrides& overrides) {
    return loadJob(examplePath(name), overrides);
}

Job small(const std::string& name, Overrides overrides) {
    overrides.insert(overrides.begin(),
                     {"stock.size=[3, 3, 2]",
                      name.starts_with("rtp") ? "layout.size=[2.5, 2]" : "layout.size=[1.3, 1.4]"});
    return example(name, overrides);
}

std::string userFile(const std::string& name) {
    return SOURCE_FOLDER "/tests/data/files/" + name;
}

Design designOf(const Job& job) {
    return buildDesign(job.values);
}

Verification verifyText(const Job& job, const std::string& text, bool record) {
    return verify(job, {TextFile::fromText(text)}, {.record = record});
}

Verification verifyPosted(const Job& job, const PostOptions& options, bool record) {
    return verifyText(job, postText(makePlan(job), options), record);
}

Finding findingOf(const Verification& result, Fault kind) {
    const auto found = std::find_if(result.findings.begin(), result.findings.end(),
                                    [&](const Finding& finding) { return finding.kind == kind; });
    return found == result.findings.end() ? Finding{kind} : *found;
}

std::string describe(const Verification& result) {
    std::string text = result.summary();
    for (const Finding& finding : result.findings) {
        text += "\n" + finding.place() + ": " + finding.message();
    }
    for (const Problem& warning : result.warnings) {
        text += "\n" + warning.text();
    }
    return text;
}

double enclosedVolume(const std::vector<Patch>& patches) {
    double volume = 0;
    for (const Patch& patch : patches) {
        volume += areaVector(patch.polygon).dot(patch.polygon[0]) / 3;
    }
    return volume;
}

std::string contentsOf(const std::string& path) {
    QFile file(QString::fromStdString(path));
    return file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : "";
}

std::vector<std::string> linesOf(const std::string& text) {
    std::vector<std::string> lines;
    for (std::string_view rest = text; !rest.empty();) {
        lines.emplace_back(takeLine(rest));
    }
    return lines;
}

std::string joinedLines(const std::vector<std::string>& lines) {
    return fmt::format("{}\n", fmt::join(lines, "\n"));
}

std::string Scratch::write(const std::string& name, std::string_view bytes) const {
    saveFile(path(name), bytes);
    return path(name);
}

std::vector<std::string> Scratch::files() const {
    std::vector<std::string> names;
    for (const QString& name :
         QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden, QDir::Name)) {
        names.push_back(name.toStdString());
    }
    return names;
}

double figureIn(const std::vector<Figure>& figures, const std::string& key) {
    const auto found = std::find_if(figures.begin(), figures.end(),
                                    [&](const Figure& figure) { return figure.key == key; });
    return found == figures.end() ? std::nan("") : found->value;
}

Job fewPrisms(Overrides overrides) {
    overrides.insert(overrides.begin(), {"layout.size=[1,1]", "process.rough_depth=0.06"});
    return small("rtp-brick", overrides);
}

} // namespace facetcam
