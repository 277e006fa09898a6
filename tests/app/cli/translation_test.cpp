#include "cam/cutting/job_keys.h"
#include "cam/job/job_reader.h"
#include "tests/support/checks.h"

#include <QDirIterator>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace facetcam {
namespace {

/// Every text that say(), phrase() or ui() marks, and the examples' names.
std::set<QString> markedTexts() {
    const QRegularExpression marked(R"re(\b(?:say|phrase|ui)\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+))re");
    const QRegularExpression literal(R"re("((?:[^"\\]|\\.)*)")re");
    std::set<QString> texts;
    for (const char* folder : {"/core", "/cam", "/viz", "/app"}) {
        for (QDirIterator file(SOURCE_FOLDER + QString(folder), {"*.cpp", "*.h"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext();) {
            for (const auto& call : marked.globalMatch(
                     QString::fromStdString(contentsOf(file.next().toStdString())))) {
                QString text;
                for (const auto& part : literal.globalMatch(call.captured(1))) {
                    text += part.captured(1);
                }
                texts.insert(text.replace("\\n", "\n").replace("\\\"", "\""));
            }
        }
    }
    for (const std::string& path : examplePaths()) {
        texts.insert(QString::fromStdString(loadJob(path).values.text(keys::name)));
    }
    return texts;
}

std::map<QString, QString> finishedTranslations(const std::string& language) {
    std::map<QString, QString> translations;
    QXmlStreamReader xml(QByteArray::fromStdString(
        contentsOf(SOURCE_FOLDER "/translations/facetcam_" + language + ".ts")));
    QString source;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement) {
            continue;
        }
        if (xml.name() == u"source") {
            source = xml.readElementText();
        } else if (xml.name() == u"translation" && !xml.attributes().hasAttribute("type")) {
            translations[source] = xml.readElementText();
        }
    }
    return translations;
}

/// The formats of a text's fields, by the argument that each takes.
std::map<int, QString> fieldsOfText(const QString& text) {
    std::map<int, QString> fields;
    for (const auto& field : QRegularExpression(R"(\{(\d*)([^}]*)\})").globalMatch(text)) {
        fields.emplace(field.captured(1).isEmpty() ? static_cast<int>(fields.size())
                                                   : field.captured(1).toInt(),
                       field.captured(2));
    }
    return fields;
}

TEST(Translations, AreCompleteAndKeepTheirFields) {
    const std::set<QString> texts = markedTexts();
    ASSERT_GT(texts.size(), 500U);
    for (const char* language : {"de", "zh_CN"}) {
        auto translations = finishedTranslations(language);
        for (const QString& text : texts) {
            const auto entry = translations.extract(text);
            if (entry.empty() || entry.mapped().isEmpty()) {
                ADD_FAILURE() << language << " lacks <message><source>"
                              << text.toHtmlEscaped().toStdString()
                              << "</source><translation></translation></message>";
            } else {
                EXPECT_TRUE(fieldsOfText(entry.mapped()) == fieldsOfText(text))
                    << language << ": " << text.toStdString();
            }
        }
        for (const auto& unused : translations) {
            ADD_FAILURE() << language
                          << " has a text that nothing uses: " << unused.first.toStdString();
        }
    }
}

} // namespace
} // namespace facetcam
