#include "app/gui/preview/listing_search.h"

#include <QShortcut>

namespace facetcam {
namespace {

struct ListingPlace {
    std::size_t file;
    long line;
};

/// The nearest line on from `from` that holds the text, going round at the end.
std::optional<ListingPlace> findInTexts(const ListingSearch::Texts& texts, ListingPlace from,
                                        const std::string& wanted, bool backward,
                                        const Progress& progress) {
    // The first file comes up twice: for the lines on from the start, and at last for the others.
    for (std::size_t step = 0; step <= texts.size(); ++step) {
        const std::size_t file =
            (from.file + (backward ? texts.size() - step : step)) % texts.size();
        long first = 1;
        long last = texts[file]->lineCount();
        if (step == 0 && backward) {
            last = from.line - 1;
        } else if (step == 0) {
            first = from.line + 1;
        }

        if (const long line = texts[file]->find(wanted, first, last, backward, progress);
            line > 0) {
            return ListingPlace{.file = file, .line = line};
        }
    }
    return std::nullopt;
}

} // namespace

ListingSearch::ListingSearch(NcListing& listing) : listing_(listing) {
    const auto prepare = [this](QLineEdit* edit, const char* name, const QString& title,
                                const QKeySequence& key) {
        edit->setObjectName(name);
        edit->setAccessibleName(title);
        edit->setPlaceholderText(title);
        edit->setToolTip(title + " (" + key.toString(QKeySequence::NativeText) + ")");
        connect(edit, &QLineEdit::textEdited, this, [this] { showText(status_, {}); });
        connect(new QShortcut(key, this), &QShortcut::activated, edit, [edit] {
            edit->setFocus();
            edit->selectAll();
        });
    };
    prepare(wanted_, "findText", ui("Find"), QKeySequence("Ctrl+F"));
    prepare(line_, "goToLine", ui("Go to line"), QKeySequence("Ctrl+G"));
    connect(wanted_, &QLineEdit::returnPressed, this, [this] { find(false); });
    connect(line_, &QLineEdit::returnPressed, this, &ListingSearch::goToLine);

    QHBoxLayout* row =
        makeRow({wanted_, makeIconButton("up", ui("Find the one before"), [this] { find(true); }),
                 makeIconButton("down", ui("Find the next"), [this] { find(false); }), line_});
    row->setStretch(0, 3);
    row->setStretch(3, 2);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(row);
    layout->addWidget(status_);
    setTexts({});
}

void ListingSearch::setTexts(Texts texts) {
    searching_.abandon();
    texts_ = std::move(texts);
    showText(status_, {});
    setEnabled(!texts_.empty());
}

void ListingSearch::find(bool backward) {
    const std::string wanted = wanted_->text().toStdString();
    const auto shown = std::ranges::find(texts_, listing_.text());
    if (wanted.empty() || shown == texts_.end()) {
        return;
    }

    const ListingPlace from{.file = static_cast<std::size_t>(shown - texts_.begin()),
                            .line = listing_.chosenLine()};
    searching_.start(
        [texts = texts_, from, wanted, backward](const Progress& progress) {
            return findInTexts(texts, from, wanted, backward, progress);
        },
        [this, wanted](const std::optional<ListingPlace>& found) {
            showText(status_, found ? QString() : ui("No line holds \"{}\".", wanted),
                     Tone::Warning);
            if (found) {
                listing_.choose(texts_[found->file], found->line);
            }
        },
        [](const std::vector<Problem>&) {});
}

void ListingSearch::goToLine() {
    const std::shared_ptr<const IndexedText> text = listing_.text();
    const long line = line_->text().toLong();
    const long count = text ? text->lineCount() : 0;
    if (line < 1 || line > count) {
        showText(status_, ui("Give a line from 1 to {}.", count), Tone::Warning);
        return;
    }
    listing_.choose(text, line);
}

} // namespace facetcam
