#pragma once

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

#include <string>

/// Values for the body of a RapidCheck property.
namespace iop {

template <class Enum>
Enum any_of_kind() {
    return static_cast<Enum>(*rc::gen::resize(100, rc::gen::inRange<std::size_t>(0, names_of(Enum{}).size())));
}

/// With what JSON has to escape, and letters of more than one byte.
inline std::string any_text() {
    std::string text;
    const auto piece = rc::gen::element<std::string>("a", " ", "\"", "\\", "\n", "\x01", "\u00e9", "\U0001F600");
    for (const auto& each : *rc::gen::scale(0.1, rc::gen::container<std::vector<std::string>>(piece))) text += each;
    return text;
}

}  // namespace iop
