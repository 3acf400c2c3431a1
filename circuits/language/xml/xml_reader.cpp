// expat declares its limits on entities only with this.
#define XML_DTD
#include <expat.h>
#include <fmt/core.h>
#include <iconv.h>

#include <array>
#include <cstring>
#include <fstream>
#include <sstream>

#include "circuits/language/xml/element.hpp"

namespace iop {
namespace {

/// Entities of a file's own DTD may make it this many times as long.
constexpr float max_entity_amplification = 2;

std::string collapse_white_space(const std::string& text) {
    std::istringstream words(text);
    std::string result;
    for (std::string word; words >> word;) result += (result.empty() ? "" : " ") + word;
    return result;
}

/// expat knows UTF-8, UTF-16 and ISO-8859-1, and asks for the table of any other encoding that a file declares.
int fill_single_byte_table(void*, const XML_Char* name, XML_Encoding* table) {
    auto* converter = iconv_open("WCHAR_T", name);
    static_assert(sizeof(wchar_t) == sizeof(std::int32_t));
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return XML_STATUS_ERROR;
    for (int code = 0; code < 256; ++code) {
        auto byte = static_cast<char>(code);
        std::int32_t character = -1;
        auto* in = &byte;
        auto* out = reinterpret_cast<char*>(&character);
        auto in_left = sizeof byte;
        auto out_left = sizeof character;
        iconv(converter, &in, &in_left, &out, &out_left);
        table->map[code] = character;
    }
    iconv_close(converter);
    return XML_STATUS_OK;
}

class tree_builder {
  public:
    explicit tree_builder(const std::string& file_name) : file_(std::make_shared<const std::string>(file_name)) {
        auto* parser = parser_.get();
        XML_SetUserData(parser, this);
        XML_SetElementHandler(parser, on_start, on_end);
        XML_SetCharacterDataHandler(parser, on_text);
        XML_SetUnknownEncodingHandler(parser, fill_single_byte_table, nullptr);
        // Without these two, expat leaves out an entity that another file may define.
        XML_SetNotStandaloneHandler(parser, [](void*) -> int { return XML_STATUS_ERROR; });
        XML_SetExternalEntityRefHandler(parser, [](auto...) -> int { return XML_STATUS_ERROR; });
        XML_SetBillionLaughsAttackProtectionActivationThreshold(parser, max_xml_file_size);
        XML_SetBillionLaughsAttackProtectionMaximumAmplification(parser, max_entity_amplification);
    }

    element build(std::string_view bytes) {
        if (XML_Parse(parser_.get(), bytes.data(), static_cast<int>(bytes.size()), XML_TRUE) != XML_STATUS_OK)
            element{.place = here()}.fail(explain(XML_GetErrorCode(parser_.get())));
        return std::move(open_.front().children.front());
    }

  private:
    [[nodiscard]] source_place here() const {
        return {file_, static_cast<int>(XML_GetCurrentLineNumber(parser_.get()))};
    }

    [[nodiscard]] std::string explain(XML_Error error) const {
        if (error == XML_ERROR_ABORTED) return fmt::format("elements nest over {} deep", max_xml_depth);
        return fmt::format("not well-formed XML at column {}: {}{}", XML_GetCurrentColumnNumber(parser_.get()) + 1,
                           error == XML_ERROR_INVALID_TOKEN ? "invalid token" : XML_ErrorString(error), hint(error));
    }

    [[nodiscard]] std::string hint(XML_Error error) const {
        switch (error) {
            case XML_ERROR_INVALID_TOKEN:
                return "; write & as &amp; and < as &lt;, put values in plain quotes, and save the file as UTF-8";
            case XML_ERROR_INCORRECT_ENCODING:
            case XML_ERROR_UNKNOWN_ENCODING: return "; save the file as UTF-8, and let its first line say so";
            case XML_ERROR_NOT_STANDALONE:
            case XML_ERROR_EXTERNAL_ENTITY_HANDLING: return "; no other file is read for a DTD or an entity";
            case XML_ERROR_NO_ELEMENTS:
            case XML_ERROR_TAG_MISMATCH:
                if (open_.size() == 1) return "; the file is empty";
                return fmt::format("; <{}> of line {} is not closed", open_.back().name, open_.back().place.line);
            default: return "";
        }
    }

    static void on_start(void* data, const XML_Char* name, const XML_Char** attributes) {
        auto& self = *static_cast<tree_builder*>(data);
        if (self.open_.size() > max_xml_depth) XML_StopParser(self.parser_.get(), XML_FALSE);
        auto& opened = self.open_.emplace_back(element{.name = name, .place = self.here()});
        for (; *attributes != nullptr; attributes += 2) {
            const std::string_view attribute = *attributes;
            if (!attribute.starts_with("xmlns") && !attribute.starts_with("xsi:"))
                opened.attributes.emplace(attribute, attributes[1]);
        }
    }

    static void on_end(void* data, const XML_Char*) {
        auto& open = static_cast<tree_builder*>(data)->open_;
        auto closed = std::move(open.back());
        open.pop_back();
        if (!closed.text.empty()) closed.text = collapse_white_space(closed.text);
        open.back().children.push_back(std::move(closed));
    }

    static void on_text(void* data, const XML_Char* text, int length) {
        static_cast<tree_builder*>(data)->open_.back().text.append(text, static_cast<std::size_t>(length));
    }

    std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate(nullptr), XML_ParserFree};
    std::shared_ptr<const std::string> file_;
    /// The document, and the elements that have begun and not yet ended.
    std::vector<element> open_{1};
};

}  // namespace

element parse_xml(std::string_view bytes, const std::string& file_name) {
    if (bytes.size() > max_xml_file_size) {
        throw input_error(fmt::format("{}: the file is over the limit of {} MiB", file_name, max_xml_file_size >> 20U));
    }
    return tree_builder(file_name).build(bytes);
}

element load_xml(const std::filesystem::path& file) {
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored))
        throw input_error(file.string() + ": this is a folder, not a file");
    std::ifstream stream(file, std::ios::binary);
    if (!stream) throw input_error(fmt::format("{}: cannot open: {}", file.string(), std::strerror(errno)));
    std::string bytes;
    for (std::array<char, 65536> block{}; stream && bytes.size() <= max_xml_file_size;) {
        stream.read(block.data(), block.size());
        bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
    }
    return parse_xml(bytes, file.string());
}

}  // namespace iop
