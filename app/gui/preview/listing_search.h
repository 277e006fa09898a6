#pragma once
#include "app/gui/preview/nc_listing.h"
#include "app/gui/widgets/background_task.h"
#include "app/gui/widgets/widgets.h"

#include <QLineEdit>

namespace facetcam {

/// The boxes that find a text, or a line by its number, in the files of a listing.
class ListingSearch : public QWidget {
public:
    using Texts = std::vector<std::shared_ptr<const IndexedText>>;

    /// It starts from where the listing stands, and chooses there what it finds.
    explicit ListingSearch(NcListing& listing);

    /// The files in the order that they run. The listing must show one of them.
    void setTexts(Texts texts);

private:
    void find(bool backward);
    void goToLine();

    NcListing& listing_;
    Texts texts_;
    QLineEdit* wanted_ = new QLineEdit;
    QLineEdit* line_ = new QLineEdit;
    QLabel* status_ = makeLabel({}, "searchStatus");
    BackgroundTask searching_;
};

} // namespace facetcam
