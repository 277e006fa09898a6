#include "core/base/message.h"

#include <QCoreApplication>

namespace facetcam {

std::string translated(const char* text) {
    return QCoreApplication::translate("FacetCAM", text).toStdString();
}

} // namespace facetcam
