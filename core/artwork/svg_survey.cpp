#include "core/artwork/svg_survey.h"

#include "core/base/message.h"
#include "core/base/problem.h"
#include "core/base/text.h"

#include <QXmlStreamReader>
#include <map>
#include <set>

namespace facetcam {
namespace {

/// Counts the elements that are drawn, with each `use` standing for all that it repeats.
class SvgElementCount {
public:
    void open(const QString& id, const QString& repeats) {
        const int index = static_cast<int>(elements_.size());
        elements_.push_back({.repeats = repeats});
        if (!open_.empty()) {
            elements_[open_.back()].children.push_back(index);
        }
        open_.push_back(index);
        if (!id.isEmpty()) {
            byId_.emplace(id, index);
        }
    }

    void close() { open_.pop_back(); }

    std::size_t written() const { return elements_.size(); }

    /// Infinite if they nest too deeply, as when a `use` repeats itself.
    double drawn(int index = 0, int depth = 0) {
        constexpr int deepest = 200;
        if (depth > deepest) {
            return std::numeric_limits<double>::infinity();
        }

        Element& element = elements_[index];
        if (element.count == 0) {
            double count = 1;
            for (const int child : element.children) {
                count += std::isinf(count) ? 0 : drawn(child, depth + 1);
            }
            if (const auto used = byId_.find(element.repeats);
                used != byId_.end() && !std::isinf(count)) {
                count += drawn(used->second, depth + 1);
            }
            element.count = count;
        }
        return element.count;
    }

private:
    struct Element {
        QString repeats;
        std::vector<int> children;
        double count = 0;
    };

    std::vector<Element> elements_;
    std::vector<int> open_;
    std::map<QString, int> byId_;
};

QString linkOf(const QXmlStreamAttributes& attributes) {
    for (const QXmlStreamAttribute& attribute : attributes) {
        if (attribute.name() == u"href") {
            return attribute.value().trimmed().toString();
        }
    }
    return {};
}

} // namespace

SvgSurvey surveySvg(const QByteArray& text) {
    // Ours. A filter works on every pixel, and so costs as much as many shapes.
    constexpr double mostElements = 100000;
    constexpr int mostFilterSteps = 200;

    std::set<std::string> doubts;
    SvgElementCount elements;
    int filterSteps = 0;
    bool stretches = false;
    QXmlStreamReader reader(text);
    while (!reader.atEnd() && static_cast<double>(elements.written()) <= mostElements) {
        reader.readNext();
        if (reader.isEndElement()) {
            elements.close();
        }
        if (!reader.isStartElement()) {
            continue;
        }

        if (elements.written() == 0) {
            stretches = reader.attributes().value("preserveAspectRatio").contains(u"none");
        }
        const QStringView name = reader.name();
        const QString link = linkOf(reader.attributes());
        const bool isInternal = link.startsWith('#');
        elements.open(reader.attributes().value("id").toString(),
                      name == u"use" && isInternal ? link.mid(1) : QString());
        filterSteps += name.size() > 2 && name.startsWith(u"fe") && name[2].isUpper() ? 1 : 0;

        const bool drawsLink =
            name == u"use" || name == u"image" || name == u"feImage" || name == u"include";
        if (drawsLink && !link.isEmpty() && !isInternal && !link.startsWith("data:")) {
            doubts.insert(
                say("the drawing refers to other files, which are not loaded; embed them"));
        }
        if (name == u"text") {
            doubts.insert(
                say("the drawing's text is set in this computer's fonts, which may not be "
                    "its own; convert it to outlines"));
        }
        if (name == u"foreignObject" || name == u"flowRoot") {
            doubts.insert(
                say("the drawing has a {}, which is not drawn", name.toString().toStdString()));
        }
    }

    if (elements.written() > 0 &&
        (elements.drawn() > mostElements || filterSteps > mostFilterSteps)) {
        throw InputError(say("a drawing may have at most {} elements, counting each repeat, and {} "
                             "filter steps; save it as a bitmap",
                             mostElements, mostFilterSteps));
    }
    if (text.contains("var(--") || text.contains("@import") || text.contains("<?xml-stylesheet")) {
        doubts.insert(say("the drawing has style variables or outside style sheets, which may not "
                          "be followed"));
    }
    return {.doubts = {doubts.begin(), doubts.end()}, .stretches = stretches};
}

} // namespace facetcam
