#include "app/request.hpp"

#include "app/options.hpp"
#include "io/files.hpp"
#include "model/messages.hpp"

#include <toothform/design_file.hpp>

namespace toothform::cli {
namespace {

Diagnostics parseValues(const Arguments& arguments, const std::vector<Option>& options, Request& request) {
    Diagnostics found;
    for (const Option& option : options) {
        if (const auto texts = arguments.texts.find(option.name); texts != arguments.texts.end()) {
            for (const std::string& text : texts->second) {
                const Result<Value> value = parseValue(option, text);
                append(found, value.diagnostics);
                if (value) {
                    request.given[option.name].push_back(*value);
                }
            }
        } else if (option.required) {
            found.push_back(usageError(
                option.name, say("{} is missing. Give it as --{} {}.", option.label, option.name, option.sample)));
        }
    }
    return found;
}

/// Of two options that state the same thing, such as --module and --dp, each ends the other's being stated.
std::optional<Diagnostic> applyDesignOptions(Request& request) {
    std::vector<const Parameter*> applied;
    for (const Parameter& input : parameters()) {
        if (!request.has(input.key)) {
            continue;
        }
        std::erase_if(applied, [&](const Parameter* earlier) { return !earlier->stated(request.design); });
        input.binding.set(request.design, request.given.at(input.key).back());
        for (const Parameter* earlier : applied) {
            if (!earlier->stated(request.design)) {
                return usageError(
                    input.key, say("--{} and --{} set the same thing. Give one of the two.", earlier->key, input.key));
            }
        }
        applied.push_back(&input);
    }
    return std::nullopt;
}

} // namespace

Result<Request> makeRequest(const Arguments& arguments, const std::vector<Option>& options) {
    Request request;
    Diagnostics found = parseValues(arguments, options, request);
    if (hasError(found)) {
        return fail(found);
    }
    if (arguments.file) {
        const Result<Design> loaded = loadDesign(pathFromUtf8(*arguments.file));
        append(found, loaded.diagnostics);
        if (!loaded) {
            return fail(found);
        }
        request.design = *loaded;
    }
    if (auto conflict = applyDesignOptions(request)) {
        return fail(*conflict);
    }
    return {std::move(request), found};
}

} // namespace toothform::cli
