# Apart from the rest, so that a driver loads no library that it does not use.
iop_library(iop_text
  SOURCES json/*.cpp text/*.cpp
  USES fmt::fmt nlohmann_json::nlohmann_json)

iop_library(iop_support
  SOURCES network/*.cpp process/*.cpp
  USES fmt::fmt spdlog::spdlog Threads::Threads)
