# What clients and drivers need: roles, observations and their JSON.
iop_library(iop_roles
  SOURCES client_info.cpp duration.cpp json.cpp role.cpp text.cpp
  USES fmt::fmt nlohmann_json::nlohmann_json)
