#pragma once

#include <optional>
#include <string>
#include <vector>

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"
#include "support/text/field_text.hpp"

namespace iop {

/// Reads an element's attributes, with `${name}` replaced by parameters. It remembers what was asked for, so that
/// `finish` can refuse the rest and suggest a name. Errors are `input_error`s with file and line.
class attribute_reader {
  public:
    /// Both must outlive the reader. Without parameters, `${...}` stays as it is.
    explicit attribute_reader(const element& source, const string_map* parameters = nullptr)
        : source_(source), parameters_(parameters) {}

    /// Leaves `value` as it is, and returns false, when the attribute is absent.
    template <class T>
    bool read(const std::string& name, T&& value) {
        const auto text = find(name);
        if (!text) return false;
        try {
            read_text(*text, value);
        } catch (const input_error& cause) {
            fail_in(name, cause.what());
        }
        return true;
    }

    template <class T>
    T read_or(const std::string& name, T fallback) {
        read(name, fallback);
        return fallback;
    }

    /// A missing attribute is reported by `finish`, after a misspelt one that may explain it.
    template <class T>
    void require(const std::string& name, T& value) {
        if (!read(name, value)) missing_ = name;
    }

    /// Reads whatever it is called with, and requires the attribute `required`.
    auto reading(std::string_view required = {}) {
        return [this, required](const std::string& name, auto&& value) {
            name == required ? require(name, value) : void(read(name, value));
        };
    }

    void finish() const;

  private:
    std::optional<std::string> find(const std::string& name);
    [[noreturn]] void fail_in(const std::string& name, const std::string& cause) const;

    const element& source_;
    const string_map* parameters_;
    std::vector<std::string> asked_;
    std::string missing_;
};

/// Fails unless `root` has that name and a `version` from 1 to `newest`.
void read_format_version(const element& root, attribute_reader& attributes, const std::string& name, int newest);

}  // namespace iop
