#include "circuits/types/reading/preprocessor.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/wave/cpp_context.hpp>
#include <boost/wave/cpplexer/cpp_lex_iterator.hpp>
#include <boost/wave/cpplexer/cpp_lex_token.hpp>

namespace iop {
namespace {

namespace fs = std::filesystem;
namespace wave = boost::wave;

using wave_token = wave::cpplexer::lex_token<>;

constexpr std::size_t max_expansions = 100'000;
constexpr std::size_t max_macro_tokens = 2000;
constexpr std::size_t max_condition_size = 1000;
constexpr int max_macro_depth = 32;
constexpr std::size_t max_preprocessed_size = 4 * max_type_file_size;

/// Wave's grammar of conditions recurses without a bound, and it crashes on a `#pragma` with nothing after it.
std::string made_safe(const std::string& text) {
    std::string safe;
    std::size_t condition_size = 0;
    for (const auto& line : split(text, '\n')) {
        const auto directive = line.starts_with('#') ? trim(std::string_view(line).substr(1)) : "";
        if (condition_size > 0 || directive.starts_with("if") || directive.starts_with("elif"))
            condition_size += line.size();
        if (condition_size > max_condition_size)
            throw input_error(fmt::format("an #if is at most {} characters long", max_condition_size));
        if (!line.ends_with('\\')) condition_size = 0;
        constexpr std::string_view pragma = "pragma";
        const auto rest = directive.starts_with(pragma) ? trim(directive.substr(pragma.size())) : "other";
        safe += rest.empty() || rest.front() == '/' || rest.front() == '\\' ? fmt::format("#pragma nothing {}\n", rest)
                                                                            : line + "\n";
    }
    return safe;
}

struct idl_hooks : wave::context_policies::default_preprocessing_hooks {
    const std::vector<fs::path>* folders = nullptr;
    type_library* library = nullptr;
    /// The file being read, after those that include it.
    std::vector<fs::path> files;
    std::set<fs::path> included;
    std::string place;
    fs::path found_file;
    std::string found_text;
    std::size_t expansions = 0;
    int depth = 0;
    /// Set inside an `#if`: how many tokens its macros have given.
    std::optional<std::size_t> condition_tokens;

    bool found_directive(const auto& /*context*/, const wave_token& directive) {
        place = fmt::format("{}:{}", files.back().string(), directive.get_position().get_line());
        const wave::token_id id = directive;
        condition_tokens = id == wave::T_PP_IF || id == wave::T_PP_ELIF ? std::optional<std::size_t>(0) : std::nullopt;
        return false;
    }

    bool evaluated_conditional_expression(const auto&... /*unused*/) {
        condition_tokens.reset();
        return false;
    }

    /// Returns whether to skip it.
    bool found_include_directive(const auto& /*context*/, const std::string& quoted, bool /*next*/) {
        std::string name(trim(quoted));
        name = name.size() > 2 ? name.substr(1, name.size() - 2) : "";
        std::ranges::replace(name, '\\', '/');
        const auto beside = files.back().parent_path();
        std::vector candidates{beside};
        candidates.insert(candidates.end(), folders->begin(), folders->end());
        candidates.insert(candidates.end(), {beside / "..", beside / ".." / ".."});
        std::error_code ignored;
        const auto folder = std::ranges::find_if(
            candidates, [&](const fs::path& each) { return fs::is_regular_file(each / name, ignored); });
        try {
            if (folder == candidates.end()) throw input_error("it is not found; name its folder with -I");
            found_file = (*folder / name).lexically_normal();
            if (!included.insert(fs::canonical(*folder / name, ignored)).second) return true;
            found_text = made_safe(text_of_file(*folder / name));
            return false;
        } catch (const input_error& cause) {
            library->add_mistake("", place, fmt::format("cannot include {:.200}: {}", name, cause.what()));
            return true;
        }
    }

    bool locate_include_file(auto& /*context*/, std::string& file, bool /*is_system*/, const char* /*current*/,
                             std::string& folder, std::string& native) {
        file = folder = native = found_file.string();
        return true;
    }

    void opened_include_file(const auto&... /*unused*/) { files.push_back(found_file); }
    void returning_from_include_file(const auto& /*context*/) { files.pop_back(); }

    bool expanding_function_like_macro(const auto&... /*unused*/) { return expanding_object_like_macro(); }
    bool expanding_object_like_macro(const auto&... /*unused*/) {
        if (++expansions > max_expansions || ++depth > max_macro_depth)
            throw input_error(
                fmt::format("macros are expanded at most {} times, and {} deep", max_expansions, max_macro_depth));
        return false;
    }

    void rescanned_macro(const auto& /*context*/, const auto& tokens) {
        depth = std::max(depth - 1, 0);
        if (condition_tokens && depth == 0) *condition_tokens += tokens.size();
        if (condition_tokens > max_condition_size)
            throw input_error(fmt::format("the macros of an #if expand to at most {} tokens", max_condition_size));
        if (tokens.size() > max_macro_tokens)
            throw input_error(fmt::format("a macro expands to at most {} tokens", max_macro_tokens));
    }

    bool found_warning_directive(const auto&... /*unused*/) { return true; }

    void throw_exception(const auto& /*context*/, const auto& cause) {
        if constexpr (std::is_base_of_v<wave::preprocess_exception, std::decay_t<decltype(cause)>>) {
            // Other preprocessors only warn of these.
            using codes = wave::preprocess_exception;
            const auto code = cause.get_errorcode();
            if (code == codes::macro_redefinition || code == codes::pragma_message_directive ||
                code == codes::ill_formed_pragma_message)
                return;
        }
        boost::throw_exception(cause);
    }
};

struct found_text_input {
    template <class IterationContext>
    class inner {  // NOLINT(bugprone-crtp-constructor-accessibility): Wave dictates its shape
      public:
        template <class Position>
        static void init_iterators(IterationContext& file, const Position& /*includer*/,
                                   wave::language_support language) {
            using iterator = typename IterationContext::iterator_type;
            file.text_ = std::move(file.ctx.get_hooks().found_text);
            file.first = iterator(file.text_.begin(), file.text_.end(), Position(file.filename), language);
            file.last = iterator();
        }

      private:
        std::string text_;
    };
};

/// Joins tokens into lines that each know their place.
class token_joiner {
  public:
    explicit token_joiner(type_library& library) : library_(library) {}

    void add(const wave_token& token, const std::string& place, bool is_included) {
        const wave::token_id id = token;
        const std::string text(token.get_value().c_str());
        const bool ends_line =
            id == wave::T_NEWLINE || id == wave::T_CPPCOMMENT || id == wave::T_EOF || id == wave::T_GENERATEDNEWLINE;
        const bool is_space = ends_line || IS_CATEGORY(id, wave::WhiteSpaceTokenType);
        if (pragma_) {
            *pragma_ += is_space ? " " : text;
            if (ends_line) end_pragma();
            return;
        }
        if (id == wave::T_CPPCOMMENT && text.starts_with("//@")) add_comment(text.substr(3), place);
        if (is_space) return void(result.text += ' ');
        if (result.lines.empty() || result.lines.back().place != place) {
            if (!result.lines.empty()) result.text += '\n';
            result.lines.push_back({place, is_included});
        }
        if (id == wave::T_PP_PRAGMA) return void(pragma_.emplace());
        result.text += text;
        last_two_ = {last_two_[1], text.back()};
        if (result.text.size() > max_preprocessed_size)
            throw input_error("with its includes and macros it is over 16 MiB long");
    }

    preprocessed_idl result;

  private:
    void end_pragma() {
        const auto words = *std::exchange(pragma_, std::nullopt);
        if (trim(words).starts_with("keylist ")) {
            result.text += fmt::format("${};", trim(words));
        } else if (trim(words).starts_with("DCPS_DATA_KEY")) {
            library_.warn(result.lines.back().place, "#pragma DCPS_DATA_KEY is skipped; write @key");
        }
    }

    /// In this older form an annotation follows its member on the same line, or its type.
    void add_comment(const std::string& comment, const std::string& place) {
        auto words = lower_case(trim(comment));
        std::ranges::replace_if(
            words, [](char each) { return each == '(' || each == ')' || each == '\t'; }, ' ');
        const auto name = words.substr(0, words.find(' '));
        const std::string rest(trim(words.substr(name.size())));
        const auto argument = rest.substr(0, rest.find(' '));
        const bool is_flag = name == "key" || name == "optional" || name == "top-level";
        if (!is_flag && name != "id" && name != "extensibility") return;
        if (last_two_[1] != ';' || (last_two_[0] != '}' && result.lines.back().place != place))
            return library_.warn(place,
                                 fmt::format("//@{} is skipped, as it does not follow a member on its line", name));
        const auto* truth = (argument == "false") != (name == "top-level") ? "FALSE" : "TRUE";
        result.text += fmt::format(" $@{}({})", name == "top-level" ? "nested" : name, is_flag ? truth : argument);
    }

    type_library& library_;
    std::optional<std::string> pragma_;
    std::array<char, 2> last_two_{};
};

}  // namespace

preprocessed_idl preprocess(const fs::path& file, std::string text, const std::vector<fs::path>& folders,
                            type_library& library) {
    text = made_safe(text);
    idl_hooks hooks;
    hooks.folders = &folders;
    hooks.library = &library;
    hooks.files = {file};
    std::error_code ignored;
    hooks.included = {fs::canonical(file, ignored)};
    hooks.place = file.string();
    wave::context<std::string::iterator, wave::cpplexer::lex_iterator<wave_token>, found_text_input, idl_hooks> context(
        text.begin(), text.end(), file.c_str(), hooks);
    const unsigned options = unsigned{wave::support_c99} | wave::support_option_long_long |
                             wave::support_option_preserve_comments | wave::support_option_no_character_validation |
                             wave::support_option_emit_pragma_directives;
    context.set_language(static_cast<wave::language_support>(options));
    context.set_max_include_nesting_depth(64);

    auto& state = context.get_hooks();
    // Wave makes each path absolute, and users know theirs as they gave it.
    const auto as_given = [&](std::size_t line) { return fmt::format("{}:{}", state.files.back().string(), line); };
    const auto explain = [&](const auto& cause) {
        const std::string description = cause.description();
        library.add_mistake("", as_given(cause.line_no()), description.substr(description.find(": ") + 2, 300));
    };
    token_joiner joiner(library);
    try {
        for (const auto& token : context)
            joiner.add(token, as_given(token.get_position().get_line()), state.files.size() > 1);
    } catch (const wave::cpp_exception& cause) {
        explain(cause);
    } catch (const wave::cpplexer::lexing_exception& cause) {
        explain(cause);
    } catch (const std::runtime_error& cause) {
        library.add_mistake("", state.place, cause.what());
    }
    return std::move(joiner.result);
}

}  // namespace iop
