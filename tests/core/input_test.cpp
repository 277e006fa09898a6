#include "core/base/pending_file.h"
#include "core/tables/table_file.h"
#include "tests/support/checks.h"

#include <QStringEncoder>

namespace facetcam {
namespace {

TEST(Quantity, ReadsUnitsAndBothDecimalMarks) {
    for (const char* text : {"0.45", "450 um", "450µm", "450 μm", "450 UM", "450000 nm", "0,45 mm",
                             "0,450", " +0.45\u00a0mm "}) {
        EXPECT_EQ(parseQuantity(text, Dimension::Length), 0.45) << text;
    }
    EXPECT_EQ(parseQuantity("0.5 in", Dimension::Length), 12.7);
    EXPECT_EQ(parseQuantity("30 arcmin", Dimension::Angle), 0.5);
    EXPECT_EQ(parseQuantity("450", Dimension::Length, "µm"), 0.45);
}

TEST(Quantity, NamesWhatIsWrong) {
    const auto refusal = [](const char* text) {
        return refusalOf([&] { parseQuantity(text, Dimension::Length); });
    };
    EXPECT_THAT(refusal("1,250 um"), HasSubstr("decimals or thousands"));
    EXPECT_THAT(refusal("3 deg"), HasSubstr("not a unit"));
    for (const char* text : {"", "nan", "inf", "1e999", "1.2.3", "um", "1e308 in", "+-1"}) {
        EXPECT_THAT(refusal(text), HasSubstr("number")) << text;
    }
}

RC_GTEST_PROP(Quantity, AnyTextIsReadOrRefused, (const std::string& text)) {
    double value = 0;
    RC_ASSERT(!refusalOf([&] { value = parseQuantity(text, Dimension::Length); }).empty() ||
              std::isfinite(value));
}

const std::vector<Column> xy{{{"x"}, Dimension::Length}, {{"y"}, Dimension::Length}};

TEST(NumberTable, SpreadsheetFormsGiveTheSameRows) {
    for (const char* text :
         {"1.5,2\n-3,0.25\n", "x;y\n1,5;2\n\n;\n-3;0,25",
          "Cells of 2026\n\nY\tX\n2\t1.5\n0.25\t-3\n", "  1.5   2\n-3\t0.25\n# end\n",
          "\"x\",\"y\"\n\"1,5\",\"2\"\n\"-3\",\"0,25\"\n",
          "id,x (um),y [µm],note\n1,1500,2000,a\n2,-3000,250,b\n",
          "x;y\n1,500;2,000\n-3,000;0,250\n", "1,5 2\n-3 0,25\n"}) {
        EXPECT_EQ(readTable(TextFile::fromText(text), xy), (NumberTable{{1.5, 2}, {-3, 0.25}}))
            << text;
    }
}

TEST(NumberTable, HeadingsAsPeopleWriteThemGiveOrderAndUnits) {
    for (const char* text :
         {"Center Y,Center X\n2,1.5\n", "Y-Position;X-Position\n2;1,5\n", "x_pos,y_pos\n1.5,2\n",
          "x in µm,Pos Y (nm)\n1500,2e6\n", "y,x\n[um],[cm]\n2000,0.15\n", "um,um\n1500,2000\n",
          "# y (um), x (um)\n2000,1500\n", "x error,x,y\n9,1.5,2\n", "x y\n1,5 2,0\n",
          "M. X: cells in row 3, 450 um apart, in mm\nBreite;Y\n1,5;2\n",
          "Drawn in inches\nx (mm),y (mm)\n1.5,2\n", "1.5 ,2\n"}) {
        EXPECT_EQ(readTable(TextFile::fromText(text), xy), (NumberTable{{1.5, 2}})) << text;
    }
}

TEST(NumberTable, NoUnitOrOrderAboveTheNumbersIsPassedOver) {
    for (const char* top :
         {"Breite,Y (um)", "Y,Breite", "x (mil),y (mil)", "x_feet,y_feet", "Units: um\nx,y",
          "# all in microns", "um", "Units: in", "x,x pos,y", "Breite (µm),Höhe (µm)"}) {
        EXPECT_THAT(refusalOf([&] {
                        readTable(TextFile::fromText(top + std::string("\n1,2\n"), "t.csv"), xy);
                    }),
                    testing::StartsWith("t.csv:1: "))
            << top;
    }
}

TEST(NumberTable, NamesTheLineOfWhatItCannotRead) {
    const auto refusal = [](const char* text) {
        return refusalOf([&] { readTable(TextFile::fromText(text, "t.csv"), xy); });
    };
    EXPECT_THAT(refusal("1,2\n3,oops\n"), HasSubstr("t.csv:2: y is \"oops\""));
    EXPECT_THAT(refusal("1,oops\n3,4\n"), HasSubstr("t.csv:1"));
    EXPECT_THAT(refusal("1,5,2,5\n"), HasSubstr("4 values"));
    EXPECT_THAT(refusal("x;y\n1,500;2,000\n"), HasSubstr("decimals or thousands"));
    EXPECT_THAT(refusal("x,y\n"), HasSubstr("no rows"));
    EXPECT_THAT(refusal("x,y\n#DIV/0!,#N/A\n1,2\n"), HasSubstr("t.csv:2: x is \"#DIV/0!\""));
    EXPECT_THAT(refusal("x;y\n1,5;2\n1.000;0,25\n"), HasSubstr("may mark thousands"));
}

TEST(TextFile, EncodingsAndLineEndsGiveTheSameLines) {
    const Scratch scratch;
    const QString text = "a = 450 µm\n€ b\n";
    const auto encoded = [&](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
        return QByteArray(QStringEncoder(encoding, flags)(text)).toStdString();
    };
    using enum QStringConverter::Flag;
    for (const std::string& bytes :
         {encoded(QStringConverter::Utf8, WriteBom), encoded(QStringConverter::Utf16LE, WriteBom),
          encoded(QStringConverter::Utf16BE, WriteBom), encoded(QStringConverter::Utf16LE, Default),
          std::string("a = 450 \xb5m\r\n\x80 b\r\n"), std::string("a = 450 µm\r€ b\r"),
          std::string("a = 450 µm\r€ b\n")}) {
        EXPECT_EQ(
            linesOf(std::string(TextFile::open(scratch.write("файл 1.txt", bytes), 100).text())),
            linesOf(text.toStdString()));
    }
    EXPECT_THAT(refusalOf([&] { TextFile::open(scratch.path("файл 1.txt"), 3); }),
                HasSubstr("at most 3"));
}

TEST(PendingFile, TheOldFileStaysUntilCommit) {
    const Scratch scratch;
    const std::string path = scratch.write("a.nc", "old");
    {
        PendingFile file(path);
        file.write("half");
        file.finish();
        EXPECT_EQ(contentsOf(path), "old");
    }
    EXPECT_EQ(contentsOf(path), "old");
    EXPECT_EQ(scratch.files().size(), 1U);
    EXPECT_THAT(refusalOf([&] { saveFile(scratch.path("none/a.nc"), ""); }),
                HasSubstr("folder does not exist"));
    EXPECT_THAT(refusalOf([&] { saveFile(scratch.path(""), ""); }),
                HasSubstr("not a regular file"));
}

TEST(NumberTable, RefusesAbsurdSizesBeforeReading) {
    EXPECT_THAT(refusalOf([] {
                    readTable(TextFile::fromText("1,2\n" + std::string(70000, ','), "t.csv"), xy);
                }),
                HasSubstr("t.csv:2: the line is longer"));
    EXPECT_THAT(refusalOf([] { readTable(TextFile::fromText("1,2\n3,4\nx\n"), xy, 2); }),
                HasSubstr("more than 2 lines"));
    EXPECT_EQ(readTable(TextFile::fromText("1,2\n3,4\n"), xy, 2).size(), 2U);
}

TEST(TextFile, CharactersSurviveTheEndsOfBlocks) {
    const Scratch scratch;
    // An odd length, so that the ends of blocks fall at every place in it.
    const QString text = QString("𝜇µ€ a\n").repeated(100000);
    for (const auto encoding :
         {QStringConverter::Utf16LE, QStringConverter::Utf16BE, QStringConverter::Utf8}) {
        const QByteArray bytes = QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(
            QString(text).replace('\n', '\r'));
        EXPECT_TRUE(TextFile::open(scratch.write("a.txt", bytes.toStdString()), 1 << 24).text() ==
                    text.toStdString())
            << encoding;
    }
}

TEST(TextFile, AMappedFileIsDecodedToo) {
    const Scratch scratch;
    const std::string body(std::size_t{65} << 20, 'x');
    for (const char* start : {"\xef\xbb\xbfµ\n", "\xb5\n", "µ\r"}) {
        const TextFile file = TextFile::open(scratch.write("a.nc", start + body), 1 << 30);
        EXPECT_TRUE(file.text().starts_with("µ\nx") && file.text().size() == body.size() + 3)
            << start;
    }
}

} // namespace
} // namespace facetcam
