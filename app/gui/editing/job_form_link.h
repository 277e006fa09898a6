#pragma once
#include "app/gui/document/job_document.h"
#include "app/gui/editing/field.h"
#include "cam/job/edits.h"

namespace facetcam {

/// Binds a form to the open job, which must outlive it.
/// `focused` hears the key of each field that takes the focus.
inline FormLink jobFormLink(JobDocument& document, const std::string& lengthUnit,
                            const std::function<void(const std::string&)>& focused = {}) {
    const auto edited = [&document](const std::string& key, const std::optional<Value>& value,
                                    bool typing) { document.setValue(key, value, typing); };
    const auto mistyped = [&document](const std::string& key, const std::string& message,
                                      const std::optional<Value>& before) {
        document.setTypingError(key, message, before);
    };
    const auto tellFocus = [focused](const std::string& key) {
        if (focused) {
            focused(key);
        }
    };
    const auto offers = [&document](const std::string& key, const std::string& choice) {
        return choiceFits(document.job().values, key, choice);
    };

    return {.settings = [&document]() -> const Settings& { return document.job().values; },
            .edited = edited,
            .mistyped = mistyped,
            .typingEnded = [&document] { document.endTyping(); },
            .focused = tellFocus,
            .offers = offers,
            .lengthUnit = lengthUnit};
}

} // namespace facetcam
