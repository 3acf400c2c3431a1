# Makes built_in_types.cpp from the structs in idl/, which hold one member to a line.
file(GLOB idl_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/idl/*.idl)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${idl_files})
set(rows "")
foreach(idl_file IN LISTS idl_files)
  file(READ ${idl_file} idl)
  string(REGEX REPLACE "//[^\n]*|\\[[0-9]+\\]" "" idl "${idl}")
  string(REPLACE ";" "," idl "${idl}")
  string(REGEX MATCHALL "(@nested[ \n]+)?struct [A-Za-z0-9_]+ {[^}]*}" structs "${idl}")
  list(FILTER structs EXCLUDE REGEX "^@nested")
  foreach(struct IN LISTS structs)
    string(REGEX MATCHALL "[A-Za-z0-9_]+( {|,\n)" members "${struct}")
    list(TRANSFORM members REPLACE "([A-Za-z0-9_]+).*" "\"\\1\"")
    list(POP_FRONT members name)
    list(JOIN members ", " members)
    string(APPEND rows "        {${name}, names{${members}}},\n")
  endforeach()
endforeach()
file(CONFIGURE OUTPUT built_in_types.cpp @ONLY CONTENT [[
#include "circuits/types/built_in_types.hpp"

const std::map<std::string, std::vector<std::string>>& iop::built_in_types() {
    using names = std::vector<std::string>;
    static const std::map<std::string, names> types{
@rows@    };
    return types;
}
]])
