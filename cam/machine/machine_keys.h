#pragma once
// The keys of a machine file.

#include "core/settings/key.h"

namespace facetcam {

namespace keys::machine {
inline constexpr TextKey name{"name"};
inline constexpr TextKey dialect{"dialect"};
inline constexpr IntegerKey decimals{"decimals"};
inline constexpr NumberKey feedTimeMs{"feed_time_ms"};
inline constexpr IntegerKey bufferWords{"buffer_words"};
inline constexpr TextKey inverseTime{"inverse_time"};
inline constexpr NumberKey dwell{"dwell"};
inline constexpr AngleKey toolTurn{"tool_turn"};
inline constexpr Vec2Key tableSize{"table_size"};
inline constexpr TextKey startLines{"start_lines"};
inline constexpr TextKey endLines{"end_lines"};
inline constexpr TextKey coolantOn{"coolant_on"};
inline constexpr TextKey coolantOff{"coolant_off"};
inline constexpr TextKey passiveCodes{"passive_codes"};
inline constexpr TextKey startModes{"start_modes"};
inline constexpr TextKey noPoint{"no_point"};
inline constexpr TextKey blockDelete{"block_delete"};
inline constexpr IntegerKey longestLine{"longest_line"};
inline constexpr NumberKey blendTime{"blend_time"};
inline constexpr FlagKey toolChangeKeepsRotaries{"tool_change_keeps_rotaries"};
inline constexpr NumberKey bufferBytes{"buffer_bytes"};
inline constexpr NumberKey segmentTime{"segment_time"};
inline constexpr NumberKey servoPeriod{"servo_period"};
inline constexpr IntegerKey wordDigits{"word_digits"};
inline constexpr NumberKey largestInverseFeed{"largest_inverse_feed"};
inline constexpr TextKey gCodeSystem{"g_code_system"};
inline constexpr FlagKey xIsDiameter{"x_is_diameter"};
inline constexpr RowsKey lengthOffsets{"length_offsets"};
inline constexpr TextKey slideOrder{"slide_order"};
inline constexpr TextKey bedBody{"bed_body"};
inline constexpr TextKey stlUnit{"stl_unit"};
} // namespace keys::machine

namespace keys::setup {
/// Two keys of a job, to which the messages of a machine file and of a reader point.
inline constexpr TextKey machine{"setup.machine"};
inline constexpr IntegerKey toolNumber{"setup.tool_number"};
} // namespace keys::setup

/// The keys of one axis's table. Those from `axis` on are only for rotaries.
struct AxisKeys {
    constexpr explicit AxisKeys(std::string_view table)
        : travel(table, ".travel"), speed(table, ".speed"), acceleration(table, ".acceleration"),
          home(table, ".home"), secondHome(table, ".second_home"), carries(table, ".carries"),
          body(table, ".body"), axis(table, ".axis"), direction(table, ".direction"),
          point(table, ".point"), wrap(table, ".wrap") {}

    Vec2Key travel;
    NumberKey speed;
    NumberKey acceleration;
    NumberKey home;
    NumberKey secondHome;
    TextKey carries;
    TextKey body;
    TextKey axis;
    Vec3Key direction;
    Vec3Key point;
    TextKey wrap;
};

namespace keys {
inline constexpr std::array linearAxis{AxisKeys("linear.X"), AxisKeys("linear.Y"),
                                       AxisKeys("linear.Z")};
/// From the bed outward.
inline constexpr std::array rotary{AxisKeys("rotary.1"), AxisKeys("rotary.2")};

/// `code` is one of G55 to G59.
constexpr Vec3Key workOffset(std::string_view code) {
    return Vec3Key("work_offset.", code);
}
} // namespace keys

} // namespace facetcam
