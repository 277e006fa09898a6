#include "app/gui/editing/settings_form.h"

namespace facetcam {

SettingsForm::SettingsForm(FormLink link, const std::vector<Section>& sections)
    : link_(std::move(link)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 0, 8, 8);
    layout->setSpacing(2);

    for (const Section& section : sections) {
        auto& [group, fields] = groups_.emplace_back(new QWidget, std::vector<Field*>());
        auto* column = new QVBoxLayout(group);
        column->setContentsMargins({});
        column->setSpacing(3);
        column->addWidget(makeLabel(section.title, "", Tone::Heading));
        if (section.extra != nullptr) {
            column->addWidget(section.extra);
        }

        for (const Parameter& parameter : link_.settings().schema()) {
            if (tableOf(parameter.key) == section.table &&
                !section.leftOut.contains(parameter.key) &&
                (section.only.empty() || section.only.contains(parameter.key))) {
                fields.push_back(new Field(parameter, link_));
                column->addWidget(fields.back());
            }
        }

        layout->addWidget(group);
    }
    layout->addStretch();
    refresh();
}

void SettingsForm::refresh(const std::set<std::string>& mistyped) {
    int labelWidth = 0;
    for (const auto& [group, fields] : groups_) {
        bool any = false;
        for (Field* field : fields) {
            const bool applies = link_.settings().uses(field->parameter());
            field->setVisible(applies);
            if (applies) {
                field->refresh(mistyped.contains(field->parameter().key));
                labelWidth = std::max(labelWidth, field->leastLabelWidth());
            }
            any = any || applies;
        }
        group->setVisible(any);
    }

    for (const auto& [group, fields] : groups_) {
        for (Field* field : fields) {
            field->setLabelWidth(labelWidth);
        }
    }
}

void SettingsForm::showProblems(const std::vector<Problem>& errors,
                                const std::vector<Problem>& warnings) {
    for (const auto& group : groups_) {
        for (Field* field : group.second) {
            const auto textOf = [&](const std::vector<Problem>& problems) {
                QStringList lines;
                for (const Problem& problem : problems) {
                    if (problem.key == field->parameter().key) {
                        lines << qt(problem.message);
                    }
                }
                return lines.join('\n');
            };

            const QString error = textOf(errors);
            if (error.isEmpty()) {
                field->setProblem(textOf(warnings), Tone::Warning);
            } else {
                field->setProblem(error, Tone::Error);
            }
        }
    }
}

bool SettingsForm::focusKey(const std::string& key) {
    for (const auto& group : groups_) {
        for (Field* field : group.second) {
            if (field->parameter().key != key || field->isHidden()) {
                continue;
            }

            // The first child that takes the focus is an editor, since labels take none.
            for (QWidget* editor : field->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
                if (editor->focusPolicy() != Qt::NoFocus) {
                    editor->setFocus();
                    return true;
                }
            }
        }
    }
    return false;
}

} // namespace facetcam
