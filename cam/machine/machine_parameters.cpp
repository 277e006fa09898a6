#include "cam/machine/machine_parameters.h"

#include "cam/machine/machine_keys.h"
#include "core/base/message.h"

namespace facetcam {
namespace {

std::vector<const char*> limitLabels() {
    return {phrase("from"), phrase("to")};
}

/// Where the codes that return to a stored position lead, which no program can show.
Schema homesOf(const AxisKeys& table, Dimension dimension) {
    return {
        Parameter::quantity(
            table.home, phrase("Home"), dimension, -10000, 10000,
            phrase("Where G28 takes this axis. If left out, its place is unknown after that.")),
        Parameter::quantity(
            table.secondHome, phrase("Second home"), dimension, -10000, 10000,
            phrase("Where G30 takes this axis. If left out, its place is unknown after that."))};
}

Parameter bodyOf(const AxisKeys& table) {
    return Parameter::file(
               table.body, phrase("Body"),
               phrase("An STL or STEP file of what this axis moves, in the machine frame "
                      "with all axes at zero. It is an obstacle in verification."))
        .byDefault(std::string());
}

/// The keys that say how the links stand and what they look like, besides each axis's own.
Schema buildParameters() {
    using P = Parameter;
    std::vector<Choice> orders;
    for (const char* order : {"XYZ", "XZY", "YXZ", "YZX", "ZXY", "ZYX"}) {
        orders.push_back({order, order});
    }

    return {P::choice(keys::machine::slideOrder, phrase("Order of slides"), orders,
                      phrase("Which slide stands on which, from the bed outward. It moves the "
                             "bodies and the picture, and changes no program.")),
            P::file(keys::machine::bedBody, phrase("Body of the bed"),
                    phrase("An STL or STEP file of all that stands still, in the machine frame. It "
                           "is an obstacle in verification."))
                .byDefault(std::string()),
            P::choice(keys::machine::stlUnit, phrase("Unit of STL files"),
                      {{"mm", "mm"}, {"inch", phrase("Inch")}, {"m", "m"}},
                      phrase("The unit of the bodies' STL files. A STEP file names its own."))};
}

void addLinearAxis(Schema& schema, const AxisKeys& table) {
    using P = Parameter;
    const P travel =
        P::length(
            table.travel, phrase("Travel"), -10000, 10000,
            phrase("The lowest and highest position. Both 0 for an axis that the machine lacks."))
            .withParts(limitLabels());
    const P speed = P::feed(table.speed, phrase("Speed"), phrase("The axis's highest speed."));
    const P acceleration =
        P::quantity(table.acceleration, phrase("Acceleration"), Dimension::Acceleration, 0.001, 1e6,
                    phrase("The axis's highest acceleration."));

    // A lathe has no Y.
    const bool isOptional = &table == &keys::linearAxis[1];
    if (isOptional) {
        schema.push_back(travel.byDefault(Numbers{0, 0}));
        schema.push_back(speed.byDefault(1000.0));
    } else {
        schema.push_back(travel.needed(Numbers{-150, 150}));
        schema.push_back(speed.needed(1000.0));
    }
    schema.push_back(acceleration.byDefault(100.0));
    append(schema, homesOf(table, Dimension::Length));
    schema.push_back(P::choice(table.carries, phrase("Carries"),
                               {{"tool", phrase("The tool")}, {"work", phrase("The work")}},
                               phrase("What the slide moves. It moves the bodies and the picture, "
                                      "and changes no program.")));
    schema.push_back(bodyOf(table));
}

void addRotary(Schema& schema, const AxisKeys& table) {
    using P = Parameter;
    schema.push_back(P::choice(
        table.axis, phrase("Axis"), {{"none", phrase("None")}, {"A", "A"}, {"B", "B"}, {"C", "C"}},
        phrase("The rotary's letter. Rotaries are listed from the bed outward.")));

    // These apply only once the rotary has a letter.
    Schema details{
        P::choice(table.carries, phrase("Carries"),
                  {{"work", phrase("The work")}, {"tool", phrase("The tool")}},
                  phrase("What the rotary turns.")),
        P::quantity(table.direction, phrase("Direction"), Dimension::None, -1, 1,
                    phrase("The measured unit direction, with all rotaries at zero. Positive "
                           "angles follow the right-hand rule."))
            .needed(Numbers{0, 0, 1}),
        P::length(table.point, phrase("Pivot"), -10000, 10000,
                  phrase("A point on the axis, with all rotaries at zero. For a head, it is taken "
                         "from the tool's reference point."))
            .byDefault(Numbers{0, 0, 0}),
        P::angle(table.travel, phrase("Travel"), -1e9, 1e9,
                 phrase("The lowest and highest angle. Unlimited if left out."))
            .listOf(2)
            .withParts(limitLabels()),
        P::quantity(table.speed, phrase("Speed"), Dimension::TurnRate, 0.01, 1e8,
                    phrase("The axis's highest speed."))
            .needed(3600.0),
        P::quantity(table.acceleration, phrase("Acceleration"), Dimension::TurnAcceleration, 0.001,
                    1e8, phrase("The axis's highest acceleration."))
            .byDefault(100.0),
        P::choice(table.wrap, phrase("Wrap"),
                  {{"none", phrase("None")},
                   {"shortest", phrase("Shortest way")},
                   {"sign", phrase("By sign, the dialect's rule")},
                   {"sign-magnitude", phrase("By sign, -90 is 90°")},
                   {"sign-position", phrase("By sign, -90 is 270°")}},
                  phrase("How the control reads angles beyond one turn. If left out, a Nanotech "
                         "takes an unlimited C the shortest way.")),
    };
    append(details, homesOf(table, Dimension::Angle));
    details.push_back(bodyOf(table));
    for (const P& parameter : details) {
        schema.push_back(parameter.when(table.axis, {"A", "B", "C"}));
    }
}

/// The keys that hold for some dialects only.
Schema controlLimits() {
    using P = Parameter;
    return {
        P::quantity(
            keys::machine::bufferBytes, phrase("Program memory, bytes"), Dimension::None, 1000,
            1e12,
            phrase("Any control but a Turbo PMAC: the size of the largest file that it takes.")),
        P::quantity(keys::machine::segmentTime, phrase("Segmentation time"), Dimension::Time, 0,
                    0.255,
                    phrase("PMAC: Isx13 or Coord[x].SegMoveTime. If left out, it is taken to be "
                           "what the program's header asks for."))
            .shownIn("ms"),
        P::quantity(keys::machine::servoPeriod, phrase("Servo period"), Dimension::Time, 1e-6, 0.1,
                    phrase("LinuxCNC: SERVO_PERIOD. No blended move of a rotary is shorter."))
            .byDefault(0.001)
            .shownIn("ms"),
        P::integer(keys::machine::wordDigits, phrase("Digits in a word"), 5, 20,
                   phrase("ISO: how many digits a word holds, with its decimals. A program that "
                          "needs more is refused.")),
        P::quantity(keys::machine::largestInverseFeed, phrase("Largest F under G93"),
                    Dimension::None, 1, 1e12,
                    phrase("ISO: the largest F of a timed move, such as 9999.999. A program that "
                           "needs more is refused.")),
        P::choice(
            keys::machine::gCodeSystem, phrase("G-code system"),
            {{"other", phrase("A mill's, or lathe system B")}, {"A", phrase("Lathe system A")}},
            phrase("ISO: in system A, G98 and G99 set the feed mode, and U and W are steps. Such "
                   "programs are read, but not written.")),
        P::flag(keys::machine::xIsDiameter, phrase("X is a diameter"),
                phrase("ISO: set this if the control halves X words. Such programs are read, but "
                       "not written.")),
    };
}

} // namespace

Schema machineParameters(const std::vector<Choice>& dialects) {
    using P = Parameter;
    Schema schema{
        P::text(keys::machine::name, phrase("Name"),
                phrase("Shown in the window and in the program's header.")),
        P::choice(keys::machine::dialect, phrase("Dialect"), dialects,
                  phrase("The dialect written when no other is asked for.")),
        P::integer(keys::machine::decimals, phrase("Decimals"), 3, 9,
                   phrase("Digits after the point in positions."))
            .byDefault(6.0),
        P::quantity(
            keys::machine::feedTimeMs, phrase("Feed time unit, ms"), Dimension::None, 1, 3.6e6,
            phrase("PMAC: the time, in ms, that F counts distance in (Isx90, Coord[x].FeedTime)."))
            .byDefault(1000.0),
        P::integer(keys::machine::bufferWords, phrase("Program buffer, words"), 100, 1e9,
                   phrase("Turbo PMAC: the words that its program memory holds."))
            .byDefault(26000.0),
        P::choice(
            keys::machine::inverseTime, phrase("F under G93"),
            {{"seconds", phrase("Seconds a line")}, {"per-minute", phrase("Lines a minute")}},
            phrase("Nanotech: what F means in timed moves. Users' programs suggest seconds.")),
        P::quantity(keys::machine::dwell, phrase("Dwell"), Dimension::Time, 0, 3600,
                    phrase("The wait after each index, for the rotaries to settle."))
            .byDefault(0.0),
        P::angle(
            keys::machine::toolTurn, phrase("Tool turn"), -180, 180,
            phrase(
                "How far the tool is mounted turned about Z. A head that tilts about Y needs 90."))
            .byDefault(0.0),
        P::length(keys::machine::tableSize, phrase("Table size"), 1, 5000,
                  phrase("The table under the fixture along X and Y, for the collision check."))
            .byDefault(Numbers{40, 40}),
        P::lines(keys::machine::startLines, phrase("Start lines"),
                 phrase("The shop's own lines, written before the first move.")),
        P::lines(keys::machine::endLines, phrase("End lines"),
                 phrase("The shop's own lines, written after the last move.")),
        P::lines(keys::machine::coolantOn, phrase("Coolant on"),
                 phrase("Lines that switch the coolant on, such as M7.")),
        P::lines(keys::machine::coolantOff, phrase("Coolant off"),
                 phrase("Lines that switch the coolant off, such as M9.")),
        P::text(keys::machine::passiveCodes, phrase("Passive codes"),
                phrase("Codes that you know move nothing and change no mode on this machine, such "
                       "as \"M26.1 M78\". The reader passes them.")),
        P::text(keys::machine::startModes, phrase("Modes at the start"),
                phrase("Modes that always hold when a program starts and after a tool change, such "
                       "as \"G21 G90 G94\" or \"ABS TS0\". A program must set all others itself.")),
        P::choice(keys::machine::noPoint, phrase("Lengths with no point"),
                  {{"unknown", phrase("Not known")},
                   {"whole", phrase("Whole units")},
                   {"increments", phrase("Least increments")}},
                  phrase("ISO: what a word such as X10 counts. A least increment is the last of "
                         "the decimals.")),
        P::choice(keys::machine::blockDelete, phrase("Block delete"),
                  {{"unknown", phrase("Not known")},
                   {"off", phrase("Lines run")},
                   {"on", phrase("Lines are skipped")}},
                  phrase("What happens to lines that start with a slash. If that is not known, "
                         "both ways must be clean.")),
        P::integer(
            keys::machine::longestLine, phrase("Longest line, bytes"), 40, 4096,
            phrase("The most that the control takes in one line, with its end. If left out, a line "
                   "of more than 200 bytes is unproved. LinuxCNC's own limit is known.")),
        P::quantity(keys::machine::blendTime, phrase("Blend time"), Dimension::Time, 1e-6, 0.5,
                    phrase("ISO, Nanotech and Aerotech: how long the control takes to round a "
                           "blended corner."))
            .shownIn("ms"),
        P::flag(keys::machine::toolChangeKeepsRotaries, phrase("Tool change keeps rotaries"),
                phrase("Set this if a tool change always leaves the rotaries where they were.")),
    };

    append(schema, buildParameters());
    append(schema, controlLimits());
    schema.push_back(
        P::quantity(
            keys::machine::lengthOffsets, phrase("Tool length offsets"), Dimension::None, -10000,
            10000,
            phrase(
                "The control's table for G43, as rows of the H number and its X, Y and Z in mm."))
            .rowsOf(4)
            .withParts({"H", "X", "Y", "Z"}));

    for (const AxisKeys& table : keys::linearAxis) {
        addLinearAxis(schema, table);
    }
    for (const AxisKeys& table : keys::rotary) {
        addRotary(schema, table);
    }

    for (const char* code : {"G55", "G56", "G57", "G58", "G59"}) {
        schema.push_back(P::length(keys::workOffset(code), code, -10000, 10000,
                                   phrase("Where this work offset's zero lies, from that of G54. "
                                          "Needed to read a program that selects it."))
                             .listOf(3));
    }
    return schema;
}

} // namespace facetcam
