#include "cam/job/job_reader.h"
#include "tests/support/checks.h"
#include "tests/support/jobs.h"

#include <QDirIterator>
#include <QRegularExpression>

namespace facetcam {
namespace {

template <class AnyKey>
concept ReadsAsAngle = requires(const Settings& job, const AnyKey& key) { job.angle(key); };

template <class AnyKey>
concept ReadsAsNumber = requires(const Settings& job, const AnyKey& key) { job.number(key); };

template <class AnyKey>
concept CanBeAskedFor = requires(const Settings& job, const AnyKey& key) { job.has(key); };

static_assert(ReadsAsAngle<AngleKey> && !ReadsAsAngle<NumberKey> && !ReadsAsAngle<TextKey> &&
              !ReadsAsAngle<const char*>);
static_assert(ReadsAsNumber<IntegerKey> && !ReadsAsNumber<AngleKey> && !ReadsAsNumber<Vec2Key>);
static_assert(CanBeAskedFor<FlagKey> && !CanBeAskedFor<const char*>);

/// The type of the constant that may name a parameter.
std::string keyTypeFor(const Parameter& parameter) {
    if (parameter.type == ValueType::Flag) {
        return "Flag";
    }
    if (parameter.type != ValueType::Number && parameter.type != ValueType::Integer) {
        return "Text";
    }
    if (parameter.repeats) {
        return "Rows";
    }
    if (parameter.size > 1) {
        return fmt::format("Vec{}", parameter.size);
    }
    if (parameter.type == ValueType::Integer) {
        return "Integer";
    }
    return parameter.dimension == Dimension::Angle ? "Angle" : "Number";
}

TEST(Keys, EachConstantNamesAParameterOfItsType) {
    std::set<std::pair<std::string, std::string>> described;
    for (const Schema* schema : {&jobSchema(), &machineSchema()}) {
        for (const Parameter& parameter : *schema) {
            described.emplace(keyTypeFor(parameter), parameter.key);
        }
    }

    const QRegularExpression constant(R"re(constexpr (\w+)Key \w+\{"(.*)"\})re");
    int count = 0;
    for (const char* folder : {"/core", "/cam"}) {
        for (QDirIterator file(SOURCE_FOLDER + QString(folder), {"*.h"}, QDir::Files,
                               QDirIterator::Subdirectories);
             file.hasNext();) {
            const QString text = QString::fromStdString(contentsOf(file.next().toStdString()));
            for (const auto& match : constant.globalMatch(text)) {
                const std::pair named{match.captured(1).toStdString(),
                                      match.captured(2).toStdString()};
                EXPECT_TRUE(described.contains(named)) << named.first << "Key " << named.second;
                ++count;
            }
        }
    }
    EXPECT_GT(count, 150);
}

} // namespace

} // namespace facetcam
