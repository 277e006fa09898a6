#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/editing/field.h"
#include "cam/job/edits.h"

namespace facetcam {

/// Binds a form to the open job.
inline FormLink jobFormLink(JobDocument& document, const std::string& lengthUnit,
                            const std::function<void(const std::string&)>& focused = {}) {
    return {[&document]() -> const Settings& { return document.job().values; },
            [&document](const std::string& key, const std::optional<Value>& value, bool typing) {
                document.setValue(key, value, typing);
            },
            [&document](const std::string& key, const std::string& message,
                        const std::optional<Value>& before) {
                document.setTypingError(key, message, before);
            },
            [&document] { document.endTyping(); },
            [focused](const std::string& key) {
                if (focused) {
                    focused(key);
                }
            },
            [&document](const std::string& key, const std::string& choice) {
                return choiceFits(document.job().values, key, choice);
            },
            lengthUnit};
}

} // namespace facetcam
