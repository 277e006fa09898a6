#include "cam/nc/rules/clues.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace facetcam {
namespace {

/// Enough to get past any header, and quick on a program of gigabytes.
constexpr std::size_t bytesSearched = 65536;

QRegularExpressionMatch searchIn(std::string_view text, const std::string& pattern) {
    const auto options =
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::MultilineOption;
    const QRegularExpression expression(QString::fromStdString(pattern), options);
    return expression.match(QString::fromUtf8(text));
}

} // namespace

Clues::Clues(const TextFile& file, const Machine& machine, const Dialect& own)
    : head_(file.text().substr(0, bytesSearched)), name_(lowerCase(file.name())), machine_(machine),
      own_(own) {}

bool Clues::has(const std::string& pattern) const {
    return searchIn(head_, pattern).hasMatch();
}

std::string Clues::captured(const std::string& pattern) const {
    return searchIn(head_, pattern).captured(1).toLower().toStdString();
}

} // namespace facetcam
