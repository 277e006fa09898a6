#pragma once
#include "app/gui/widgets/background_task.h"

#include <QListWidget>

namespace facetcam {

/// The built-in examples, with pictures.
class StartPage : public QWidget {
public:
    /// `open` hears the path of the example that is chosen.
    explicit StartPage(const std::function<void(const std::string&)>& open);

protected:
    void showEvent(QShowEvent*) override;

private:
    QListWidget* list_ = new QListWidget;
    /// The pictures are drawn once, in the background, when the page is first shown.
    bool drawn_ = false;
    BackgroundTask task_;
};

/// An example's name in the user's language.
QString exampleTitle(const std::string& path);

} // namespace facetcam
