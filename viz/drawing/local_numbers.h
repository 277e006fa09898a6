#pragma once
#include <QString>
#include <string>

namespace facetcam {

/// A text for the user's eyes, with the decimal mark of the user's language. Where that is a comma,
/// a list of decimals is parted by semicolons. Quotations, paths and codes such as G61.1 stay as
/// they are. Nothing that a machine reads may go through this.
QString withLocalNumbers(const std::string& text);

} // namespace facetcam
