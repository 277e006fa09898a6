#pragma once
#include "app/gui/editing/field.h"

#include <set>

namespace facetcam {

/// The fields of some of a schema's tables, under headings. Only those that apply are shown.
class SettingsForm : public QWidget {
public:
    struct Section {
        QString title;
        /// A key belongs here if its table is this one; the empty name is the top level.
        std::string table;
        /// Shown under the heading, before the fields.
        QWidget* extra = nullptr;
        /// Keys of the table that get no field.
        std::set<std::string> leftOut = {};
        /// If there are any, the only keys of the table that get one.
        std::set<std::string> only = {};
    };

    SettingsForm(FormLink link, const std::vector<Section>& sections);

    /// Fields with a key in `mistyped` keep the user's text.
    void refresh(const std::set<std::string>& mistyped = {});
    /// Shows each problem under its key's field. A field with an error shows no warnings.
    void showProblems(const std::vector<Problem>& errors,
                      const std::vector<Problem>& warnings = {});
    /// Returns whether it has the field.
    bool focusKey(const std::string& key);

private:
    FormLink link_;
    /// Each section's widget, and its fields.
    std::vector<std::pair<QWidget*, std::vector<Field*>>> groups_;
};

} // namespace facetcam
