#include "core/artwork/dxf_drawing.h"
#include "core/artwork/picture.h"
#include "core/base/text.h"
#include "tests/support/checks.h"

#include <QBuffer>
#include <QPainter>

namespace facetcam {
namespace {

Design designFrom(const std::string& file, Overrides overrides = {}) {
    overrides.push_back("layout.file=" + file);
    return designOf(example("files/picture", overrides));
}

Design designOfText(const std::string& name, const std::string& text,
                    const Overrides& overrides = {}) {
    return designFrom(Scratch().write(name, text), overrides);
}

/// Of 132 cells.
std::string letterL(const std::string& fill) {
    return "<path d='M9 9H41V59H71V91H9Z' fill='" + fill + "'/>";
}

Design designOfSvg(const std::string& body, const Overrides& overrides = {},
                   const std::string& page = "viewBox='0 0 100 100'") {
    return designOfText("a.svg",
                        "<svg xmlns='http://www.w3.org/2000/svg' " + page + ">" + body + "</svg>",
                        overrides);
}

std::string pageIn(const std::string& fill) {
    return "<rect width='100' height='100' fill='" + fill + "'/>";
}

/// The words are codes and values in turn.
std::string dxfText(const std::string& entities, const std::string& before = "") {
    const std::string words = before + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF";
    return fmt::format("{}\n", fmt::join(wordsIn(words), "\n"));
}

DxfDrawing drawingOfDxf(const std::string& entities, const std::string& before = "",
                        const std::set<std::string>& layers = {}) {
    return readDxf(TextFile::fromText(dxfText(entities, before), "a.dxf"), layers);
}

/// By a lattice of points that no edge runs along.
double areaOf(const DxfDrawing& drawing) {
    const Eigen::AlignedBox2d& bounds = drawing.region.bounds();
    constexpr int count = 46368;
    int inside = 0;
    for (int i = 0; i < count; ++i) {
        const Vec2 share((i + 0.5) / count, std::fmod(i * std::numbers::phi, 1));
        inside +=
            drawing.region.contains(bounds.min() + share.cwiseProduct(bounds.sizes())) ? 1 : 0;
    }
    return bounds.volume() * inside / count;
}

std::string dxfLine(double x0, double y0, double x1, double y1) {
    return fmt::format(" 0 LINE 10 {} 20 {} 11 {} 21 {} ", x0, y0, x1, y1);
}

std::string dxfSquare(double x, double side) {
    return dxfLine(x, 0, x + side, 0) + dxfLine(x + side, side, x + side, 0) +
           dxfLine(x, side, x + side, side) + dxfLine(x, side, x, 0);
}

// The counts agree with rsvg-convert, Pillow and ezdxf.
TEST(Artwork, FilesAsUsersBringThemGiveTheirCells) {
    for (const char* file :
         {"plain.svg", "clip.svg", "mask.svg", "late-style.svg", "rgba.svg", "gold.svg",
          "white.svg", "white.png", "large.png", "plain.tif", "slot.dxf"}) {
        const Design design = designFrom(file);
        EXPECT_EQ(design.cells.size(), 132U) << file;
        EXPECT_THAT(textOf(design.warnings), IsEmpty()) << file;
    }
    EXPECT_EQ(designFrom("turned.jpg", {"layout.size=[10,5]"}).cells.size(), 56U);
}

TEST(Artwork, HasItsTrueSizeOnRequest) {
    const Overrides actual{"layout.scale=actual"};
    EXPECT_EQ(designFrom("slot.dxf", actual).cells.size(), 88U);
    EXPECT_EQ(designFrom("sized.svg", actual).cells.size(), 33U);
    EXPECT_EQ(
        designFrom("plain.tif", {"layout.picture_width=10", "layout.size=[11,11]"}).cells.size(),
        132U);
    EXPECT_THAT(refusalOf([&] { designFrom("plain.tif", actual); }), HasSubstr("give its width"));
    EXPECT_THAT(textOf(designFrom("plain.svg", {"layout.picture_width=20"}).warnings),
                HasSubstr("beyond the area"));

    EXPECT_EQ(
        designOfSvg("<path d='M4.5 9H20.5V59H35.5V91H4.5Z'/>", actual,
                    "width='1cm' height='1cm' viewBox='0 0 50 100' preserveAspectRatio='none'")
            .cells.size(),
        132U);
    // Any other view box keeps its proportions on a wider sheet.
    EXPECT_EQ(designOfSvg(letterL("red"), actual, "width='3cm' height='1cm' viewBox='0 0 100 100'")
                  .cells.size(),
              132U);
    EXPECT_THAT(textOf(designOfSvg(letterL("red"), actual, "width='96' height='96'").warnings),
                HasSubstr("25.4 mm wide"));
}

TEST(Artwork, IsMirroredForAMould) {
    const auto meanCell = [](const char* mirror) {
        Polygon anchors;
        for (const Cell& cell : designFrom("plain.svg", {mirror}).cells) {
            anchors.push_back(cell.anchor);
        }
        return meanOf(anchors);
    };
    const Vec3 plain((96 * -2.5 + 36 * 0.5) / 132, 36 * -2.5 / 132, 0);
    EXPECT_LT((meanCell("layout.mirror=none") - plain).norm(), 1e-9);
    EXPECT_LT((meanCell("layout.mirror=x") - plain.cwiseProduct(Vec3(-1, 1, 1))).norm(), 1e-9);
    EXPECT_LT((meanCell("layout.mirror=y") - plain.cwiseProduct(Vec3(1, -1, 1))).norm(), 1e-9);
}

TEST(Artwork, StandsOutFromADarkBackground) {
    const std::string gradient = "<linearGradient id='g'><stop stop-color='#000'/><stop offset='1' "
                                 "stop-color='#148'/></linearGradient>";
    for (const char* page : {"#000", "#036", "url(#g)"}) {
        for (const char* ink : {"#fff", "gold"}) {
            const Design design = designOfSvg(gradient + pageIn(page) + letterL(ink));
            EXPECT_EQ(design.cells.size(), 132U) << page << ink;
            EXPECT_THAT(textOf(design.warnings), HasSubstr("taken for its background"));
        }
    }

    // The L touches 8 by 18 sites and 6 by 8 more.
    const std::string dark = pageIn("#000") + letterL("#fff");
    EXPECT_EQ(designOfSvg(dark, {"layout.background=white"}).cells.size(), 400U - 192);
    EXPECT_EQ(designOfSvg(dark, {"layout.background=border", "layout.invert=true"}).cells.size(),
              400U - 192);
    // Released jobs invert such a picture to get the cells on its white parts.
    EXPECT_EQ(designOfSvg(dark, {"layout.invert=true"}).cells.size(), 132U);
    EXPECT_EQ(designOfSvg(pageIn("#000")).cells.size(), 400U);
    EXPECT_EQ(designOfSvg(letterL("red") +
                          "<path d='M0 0H100V100H0Z' fill='none' stroke='#000' stroke-width='2'/>")
                  .cells.size(),
              132U);
}

TEST(Artwork, WhatTheRuleLeavesOutIsTold) {
    const auto withPatch = [](const std::string& fill, const Overrides& overrides) {
        return designOfSvg(letterL("#036") + "<path d='M59 9H91V41H59Z' fill='" + fill + "'/>",
                           overrides);
    };
    EXPECT_THAT(textOf(withPatch("#ddd", {}).warnings), HasSubstr("pale parts"));
    EXPECT_EQ(withPatch("#ddd", {"layout.threshold=10"}).cells.size(), 132U + 36);
    EXPECT_THAT(textOf(withPatch("#fff", {}).warnings), HasSubstr("white parts"));
    EXPECT_EQ(withPatch("#fff", {"layout.background=transparent"}).cells.size(), 132U + 36);
    EXPECT_THAT(textOf(designOfSvg(letterL("red") + "<text>A</text>").warnings),
                HasSubstr("fonts"));
    EXPECT_THAT(refusalOf([] { designOfSvg(pageIn("#fff")); }),
                HasSubstr("nothing in the picture"));
}

TEST(Artwork, NothingIsLoadedFromOutsideADrawing) {
    const Scratch scratch;
    QImage black(4, 4, QImage::Format_RGB32);
    black.fill(Qt::black);
    black.save(QString::fromStdString(scratch.path("b.png")));
    const auto withImage = [&](const std::string& link) {
        return designFrom(scratch.write(
            "a.svg", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>" +
                         letterL("red") + "<image width='100' height='100' href='" + link +
                         "'/></svg>"));
    };
    for (const std::string& link : {std::string("b.png"), "file://" + scratch.path("b.png")}) {
        EXPECT_EQ(withImage(link).cells.size(), 132U);
        EXPECT_THAT(textOf(withImage(link).warnings), HasSubstr("not loaded"));
    }
    const QByteArray embedded =
        QByteArray::fromStdString(contentsOf(scratch.path("b.png"))).toBase64();
    EXPECT_GT(withImage("data:image/png;base64," + embedded.toStdString()).cells.size(), 150U);
}

TEST(Artwork, PastItsLimitsOrCutShortItIsRefused) {
    std::string repeats = "<g id='a0'>" + letterL("red") + "</g>";
    for (int i = 1; i < 40; ++i) {
        repeats += fmt::format("<g id='a{0}'><use href='#a{1}'/><use href='#a{1}'/></g>", i, i - 1);
    }
    EXPECT_THAT(refusalOf([&] { designOfSvg(repeats); }), HasSubstr("at most 100000 elements"));
    EXPECT_THAT(refusalOf([] { decodeBitmap("P5 20000 20000 255 x"); }), HasSubstr("the limit is"));
    const std::string jpeg = contentsOf(userFile("turned.jpg"));
    EXPECT_THAT(refusalOf([&] { designOfText("a.jpg", jpeg.substr(0, jpeg.size() - 200)); }),
                HasSubstr("cut short"));
}

TEST(Artwork, APngIsTurnedByItsExifData) {
    QImage image(3, 2, QImage::Format_RGB32);
    image.fill(Qt::white);
    image.setPixel(0, 0, qRgb(0, 0, 0));
    QBuffer png;
    image.save(&png, "png");

    // Where EXIF's eight orientations show the first pixel.
    const std::array<QPoint, 8> corners{
        {{0, 0}, {2, 0}, {2, 1}, {0, 1}, {0, 0}, {1, 0}, {1, 2}, {0, 2}}};
    for (int i = 0; i < 8; ++i) {
        const QByteArray exif = QByteArray::fromHex("4d4d002a00000008000101120003000000010"
                                                    "00" +
                                                    QByteArray::number(i + 1) + "0000");
        const QImage shown = decodeBitmap(png.data() + "eXIf" + exif).pixels;
        EXPECT_EQ(shown.width(), i < 4 ? 3 : 2);
        EXPECT_EQ(qGray(shown.pixel(corners[i])), 0) << i + 1;
    }
}

TEST(Dxf, EachEntityEnclosesItsClosedFormsArea) {
    constexpr double pi = std::numbers::pi;
    const std::string hatch = "0 HATCH 10 0 20 0 2 SOLID 70 1 91 ";
    for (const auto& [area, entities] : std::vector<std::pair<double, std::string>>{
             {4, dxfSquare(0, 2)},
             {3 * pi, "0 CIRCLE 10 5 20 5 40 2 0 CIRCLE 10 5 20 5 40 1"},
             {pi / 2, "0 ARC 10 0 20 0 40 1 50 270 51 90" + dxfLine(0, -1, 0, 1)},
             {pi / 2,
              "0 ARC 10 -3 20 0 40 1 50 270 51 90 210 0 220 0 230 -1" + dxfLine(3, -1, 3, 1)},
             {2 * pi, "0 ELLIPSE 10 0 20 0 11 1.2 21 1.6 40 0.5 41 0 42 6.283185"},
             {pi, "0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 0 42 3.14159265" + dxfLine(2, 0, -2, 0)},
             {4 - pi / 2, "0 LWPOLYLINE 70 1 10 0 20 0 42 -1 10 2 20 0 10 2 20 2 10 0 20 2"},
             {2 + pi / 2, "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 42 1 0 VERTEX 10 2 20 0 0 VERTEX 10 "
                          "0 20 2 0 SEQEND"},
             {pi / 4, "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 0.70710678 41 1 10 1 20 "
                      "0 10 1 20 1 10 0 20 1" +
                          dxfLine(0, 1, 0, 0) + dxfLine(0, 0, 1, 0)},
             // A natural cubic of height 1 over two equal spans encloses 5/8 of its box.
             {1.25, "0 SPLINE 71 3 11 0 21 0 11 1 21 1 11 2 21 0" + dxfLine(0, 0, 2, 0)},
             {4 - pi / 4,
              hatch + "2 92 2 72 0 73 1 93 4 10 0 20 0 10 2 20 0 10 2 20 2 10 0 20 2 97 0 "
                      "92 0 93 1 72 2 10 1 20 1 40 0.5 50 0 51 360 73 1 97 0 75 0 98 1 10 9 20 9"},
             {pi / 4,
              hatch + "1 92 1 93 3 72 1 10 0 20 0 11 0 21 1 72 2 10 0 20 0 40 1 50 270 51 360 73 0 "
                      "72 1 10 1 20 0 11 0 21 0 97 0 75 0"}}) {
        EXPECT_NEAR(areaOf(drawingOfDxf(entities)), area, 2e-3 * area) << entities;
    }
}

RC_GTEST_PROP(Dxf, BlocksArePlacedAsTheirInsertsSay, ()) {
    const Vec2 scale(drawn(0.5, 2) * (*rc::gen::arbitrary<bool>() ? 1 : -1), drawn(0.5, 2));
    const Angle turn = degrees(drawn(-360, 360));
    const Vec3 at = drawnPoint(50);
    const DxfDrawing drawing = drawingOfDxf(
        fmt::format("0 INSERT 2 Outer 10 {} 20 {} 41 {} 42 {} 50 {} 70 2 44 30", at.x(), at.y(),
                    scale.x(), scale.y(), turn.degrees()),
        "0 SECTION 2 BLOCKS 0 BLOCK 2 DOT 10 1 20 0 0 CIRCLE 10 4 20 0 40 0.1 0 ENDBLK "
        "0 BLOCK 2 OUTER 10 0 20 1 0 INSERT 2 DOT 10 0 20 3 0 ENDBLK 0 ENDSEC");
    for (const double along : {0.0, 15.0, 30.0}) {
        const Vec3 dot =
            at + rotation(Vec3::UnitZ(), turn) * Vec3(3 * scale.x() + along, 2 * scale.y(), 0);
        RC_ASSERT(drawing.region.contains(dot.head<2>()) == (along != 15));
    }
}

TEST(Dxf, UntidyDrawingsAreReadAsTheyLook) {
    const std::string circle = " 0 CIRCLE 8 Marks 10 9 20 0 40 1 ";
    EXPECT_NEAR(areaOf(drawingOfDxf(dxfSquare(0, 2) + dxfSquare(0, 2))), 4, 0.01);
    EXPECT_NEAR(areaOf(drawingOfDxf(circle + circle)), std::numbers::pi, 0.01);
    EXPECT_NEAR(areaOf(drawingOfDxf(dxfSquare(0, 2) + dxfSquare(2, 2))), 8, 0.01);
    EXPECT_NEAR(areaOf(drawingOfDxf(dxfSquare(0, 2) + circle + "67 1")), 4, 0.01);
    EXPECT_NEAR(areaOf(drawingOfDxf(dxfSquare(0, 2) + circle,
                                    "0 SECTION 2 TABLES 0 LAYER 2 MARKS 62 -7 0 ENDSEC")),
                4, 0.01);
    EXPECT_NEAR(areaOf(drawingOfDxf(dxfSquare(0, 2) + circle, "", {"0"})), 4, 0.01);

    const DxfDrawing noted = drawingOfDxf(dxfSquare(0, 2) + dxfLine(-5, 1, 5, 1) + "0 TEXT 1 Ø2");
    EXPECT_NEAR(areaOf(noted), 4, 0.01);
    EXPECT_THAT(commaList(noted.doubts),
                testing::AllOf(HasSubstr("TEXT"), HasSubstr("1 straight")));
    EXPECT_EQ(drawingOfDxf(circle, "0 SECTION 2 HEADER 9 $INSUNITS 70 1 0 ENDSEC").unit, 25.4);
}

TEST(Dxf, AnOutlineThatIsDrawnTwiceInTwoWaysCountsOnce) {
    const DxfDrawing drawing =
        drawingOfDxf(dxfSquare(0, 2) +
                     "0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 10 2 20 2 10 0 20 2 "
                     "0 CIRCLE 10 5 40 1 0 ARC 10 5 40 1 50 10 51 77 0 ARC 10 5 40 1 50 77 51 10");
    EXPECT_NEAR(areaOf(drawing), 4 + std::numbers::pi, 0.02);
    EXPECT_THAT(drawing.doubts, IsEmpty());
}

TEST(Dxf, AHatchsStyleDecidesItsIslands) {
    std::string hatch = "0 HATCH 91 3 ";
    for (const int radius : {3, 2, 1}) {
        hatch += fmt::format("92 0 93 1 72 2 10 0 20 0 40 {} 50 0 51 360 73 1 97 0 ", radius);
    }
    for (const auto& [style, squares] : {std::pair{"75 0", 6}, {"75 1", 5}, {"75 2", 9}}) {
        EXPECT_NEAR(areaOf(drawingOfDxf(hatch + style)), squares * std::numbers::pi, 0.05) << style;
    }
}

TEST(Dxf, WhatCannotBeFilledIsRefusedWithItsPlace) {
    const auto refusal = [](const std::string& entities, const std::string& before = "") {
        return refusalOf([&] { drawingOfDxf(entities, before); });
    };
    EXPECT_THAT(
        refusal("0 CIRCLE 40 1 0 LWPOLYLINE 10 -3 20 -3 10 3 20 -3 10 0 20 3 10 -3 20 -2.9"),
        HasSubstr("open or branches at -3.0000, -3.0000"));
    EXPECT_THAT(refusal("0 INSERT 2 A"), HasSubstr("a.dxf:6: the block A is not in this file"));
    const std::string block = "0 SECTION 2 BLOCKS 0 BLOCK 2 A {} 0 ENDBLK 0 ENDSEC";
    EXPECT_THAT(refusal("0 INSERT 2 A", fmt::format(fmt::runtime(block), "0 INSERT 2 A")),
                HasSubstr("at most 32 deep"));
    EXPECT_THAT(refusal("0 INSERT 2 A 70 30000 71 30000",
                        fmt::format(fmt::runtime(block), "0 CIRCLE 40 1")),
                HasSubstr("more than 10000000 points"));
    EXPECT_THAT(refusalOf([] {
                    readDxf(TextFile::fromText("0\nSECTION\n2\nENTITIES\n0\nCIRCLE\n40\n1\n"));
                }),
                HasSubstr("cut short"));
}

} // namespace
} // namespace facetcam
