#pragma once
#include "app/gui/widgets/background_task.h"

#include <QListWidget>

namespace facetcam {

/// The built-in examples, with pictures.
class StartPage : public QWidget {
public:
    explicit StartPage(const std::function<void(const std::string&)>& open);

protected:
    void showEvent(QShowEvent*) override;

private:
    QListWidget* list_ = new QListWidget;
    bool drawn_ = false;
    BackgroundTask task_;
};

/// An example's name in the user's language.
QString exampleTitle(const std::string& path);

} // namespace facetcam
