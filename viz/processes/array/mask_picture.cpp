#include "viz/processes/array/mask_picture.h"

#include "core/base/message.h"
#include "core/design/artwork.h"
#include "core/design/design_keys.h"
#include "core/design/layout.h"
#include "viz/drawing/local_numbers.h"

namespace facetcam {
namespace {

/// A mask whose indices are 1 where the artwork is to get cells.
QImage maskOver(const Artwork& artwork, const Vec2& area) {
    constexpr double longerSide = 600;
    const Eigen::Vector2i size = (area * longerSide / area.maxCoeff()).cast<int>().cwiseMax(1);
    QImage mask(size.x(), size.y(), QImage::Format_Indexed8);
    for (int row = 0; row < size.y(); ++row) {
        for (int column = 0; column < size.x(); ++column) {
            const Vec2 share((column + 0.5) / size.x() - 0.5, 0.5 - (row + 0.5) / size.y());
            mask.scanLine(row)[column] = artwork.marks(share.cwiseProduct(area)) ? 1 : 0;
        }
    }
    return mask;
}

} // namespace

Drawing maskPicture(const Settings& job) {
    if (job.text(keys::layout::outline) != "picture") {
        return {};
    }

    const Vec2 area = usableSize(job);
    const Artwork artwork = artworkOf(job, area);
    const std::string title =
        say("Mask; the picture is {:.4g} by {:.4g} mm", artwork.size.x(), artwork.size.y());

    return [mask = maskOver(artwork, area), area, title](QPainter& painter, const QRectF& room,
                                                         const Ink& ink) {
        painter.setPen(ink.line);
        QRectF text;
        painter.drawText(room, Qt::AlignTop | Qt::AlignHCenter | Qt::TextWordWrap,
                         withLocalNumbers(title), &text);

        const Placer place = fitted({-area / 2, area / 2}, room.adjusted(0, text.height(), 0, 0));
        const QRectF frame = QRectF(place(-area / 2), place(area / 2)).normalized();
        QImage coloured = mask;
        coloured.setColorTable({ink.paper.rgb(), ink.accent.rgb()});
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(frame, coloured);
        painter.drawRect(frame);
    };
}

} // namespace facetcam
