#include "circuits/types/reading/idl_constants.hpp"

#include <fmt/core.h>

#include <cmath>
#include <ranges>

#include "support/text/text.hpp"

namespace iop::idl {
namespace {

using kind_type = constant::kind_type;

constexpr long double two_to_the_63 = 0x1p63L;

std::uint64_t bits_of(const constant& value) {
    if (value.kind != kind_type::integer) throw input_error("this operator takes integers");
    return value.number < 0 ? static_cast<std::uint64_t>(static_cast<std::int64_t>(value.number))
                            : static_cast<std::uint64_t>(value.number);
}

constant checked(constant value) {
    if (value.kind == kind_type::integer && (value.number < -two_to_the_63 || value.number >= 2 * two_to_the_63))
        throw input_error("a constant does not fit in 64 bits");
    return value;
}

constant number_in(const std::string& spelt) {
    const auto text = lower_case(spelt);
    const bool is_real = !text.starts_with("0x") && text.find_first_of(".ed") != std::string::npos;
    char* end = nullptr;
    errno = 0;
    const auto value =
        is_real ? std::strtold(text.c_str(), &end) : static_cast<long double>(std::strtoull(text.c_str(), &end, 0));
    if (errno != 0 || std::string_view(end).find_first_not_of("ulfd") != std::string_view::npos)
        throw input_error(fmt::format("'{:.40}' is not a number in range", spelt));
    return {is_real ? kind_type::real : kind_type::integer, value};
}

std::string unquoted(const node& literal) {
    const auto spelt = literal.string();
    const std::size_t start = spelt.front() == 'L' ? 2 : 1;
    return spelt.substr(start, spelt.size() - start - 1);
}

constant character_in(const std::string& text) {
    constexpr std::string_view letters = "ntvbrfa";
    constexpr std::string_view meanings = "\n\t\v\b\r\f\a";
    if (text.empty()) throw input_error("a character is empty");
    auto code = static_cast<unsigned long>(static_cast<unsigned char>(text.back()));
    if (text.size() > 1 && text.front() == '\\') {
        if (text[1] == 'x' || text[1] == 'u') code = std::strtoul(text.c_str() + 2, nullptr, 16);
        if (text[1] >= '0' && text[1] <= '7') code = std::strtoul(text.c_str() + 1, nullptr, 8);
        if (const auto found = letters.find(text[1]); found != std::string_view::npos)
            code = static_cast<unsigned char>(meanings[found]);
    }
    return {.number = static_cast<long double>(code)};
}

int precedence_of(char sign) {
    constexpr std::array<std::string_view, 6> loosest_first{"|", "^", "&", "<>", "+-", "*/%"};
    return static_cast<int>(
        std::ranges::find_if(loosest_first, [&](auto each) { return each.find(sign) != each.npos; }) -
        loosest_first.begin());
}

constant apply(char sign, const constant& left, const constant& right) {
    if (left.kind == kind_type::text || right.kind == kind_type::text) throw input_error("an operator takes no string");
    const auto kind = std::max(left.kind, right.kind);
    const auto of_bits = [&](std::uint64_t bits) {
        const bool is_signed = left.number < 0 || right.number < 0;
        return constant{.number = is_signed ? static_cast<long double>(static_cast<std::int64_t>(bits))
                                            : static_cast<long double>(bits)};
    };
    if ((sign == '/' || sign == '%') && right.number == 0) throw input_error("a constant is divided by zero");
    if ((sign == '<' || sign == '>') && bits_of(right) > 63) throw input_error("a shift is by 0 to 63 bits");
    switch (sign) {
        case '+': return {kind, left.number + right.number};
        case '-': return {kind, left.number - right.number};
        case '*': return {kind, left.number * right.number};
        case '/':
            return {kind,
                    kind == kind_type::integer ? std::trunc(left.number / right.number) : left.number / right.number};
        case '%': return {kind, std::fmod(left.number, right.number)};
        case '<': return {kind, std::ldexp(left.number, static_cast<int>(right.number))};
        case '>': return {kind, std::floor(std::ldexp(left.number, -static_cast<int>(right.number)))};
        case '&': return of_bits(bits_of(left) & bits_of(right));
        case '^': return of_bits(bits_of(left) ^ bits_of(right));
        default: return of_bits(bits_of(left) | bits_of(right));
    }
}

constant value_of(const node& term, const std::function<constant(const node&)>& named) {
    const auto& last = *term.children.back();
    constant value;
    if (last.is_type<text>()) {
        value.kind = kind_type::text;
        for (const auto* each : children<text>(term)) value.text += unquoted(*each);
    } else {
        value = last.is_type<number>()        ? number_in(last.string())
                : last.is_type<character>()   ? character_in(unquoted(last))
                : last.is_type<scoped_name>() ? named(last)
                                              : evaluate(last, named);
    }
    for (const auto signs = children<unary>(term); const auto& each : std::views::reverse(signs)) {
        const char sign = each->string_view().front();
        value = checked(sign == '~' ? apply('-', {.number = -1}, value) : apply(sign, {}, value));
    }
    return value;
}

}  // namespace

std::int64_t constant::integer() const {
    if (kind != kind_type::integer || number >= two_to_the_63) throw input_error("expected an integer below 2^63");
    return static_cast<std::int64_t>(number);
}

constant evaluate(const node& expression, const std::function<constant(const node&)>& named) {
    std::vector<constant> values;
    std::vector<char> signs;
    const auto reduce_down_to = [&](int precedence) {
        for (; !signs.empty() && precedence_of(signs.back()) >= precedence; signs.pop_back()) {
            const auto right = values.back();
            values.pop_back();
            values.back() = checked(apply(signs.back(), values.back(), right));
        }
    };
    for (const auto& each : expression.children) {
        if (each->is_type<binary>()) {
            reduce_down_to(precedence_of(each->string_view().front()));
            signs.push_back(each->string_view().front());
        } else {
            values.push_back(value_of(*each, named));
        }
    }
    reduce_down_to(0);
    return values.front();
}

}  // namespace iop::idl
