# Puts STYLE and SCRIPTS into PAGE, and writes it to OUTPUT as the definition of `empty_page()`.

# The base64 digest by which a Content-Security-Policy allows `content`.
function(policy_hash content result)
  set(alphabet ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/)
  string(SHA256 digest "${content}")
  set(encoded "")
  # Three hexadecimal digits make two letters.
  foreach(offset RANGE 0 63 3)
    string(SUBSTRING "${digest}00" ${offset} 3 digits)
    foreach(shift 6 0)
      math(EXPR place "(0x${digits} >> ${shift}) & 63")
      string(SUBSTRING ${alphabet} ${place} 1 letter)
      string(APPEND encoded ${letter})
    endforeach()
  endforeach()
  string(SUBSTRING ${encoded} 0 43 encoded)
  set(${result} "sha256-${encoded}=" PARENT_SCOPE)
endfunction()

file(READ "${STYLE}" style)
set(script "")
foreach(file IN LISTS SCRIPTS)
  file(READ "${file}" part)
  string(APPEND script "${part}\n")
endforeach()
policy_hash("${style}" style_hash)
policy_hash("${script}" script_hash)

file(READ "${PAGE}" page)
foreach(part style_hash script_hash style script)
  string(REPLACE "@${part}@" "${${part}}" page "${page}")
endforeach()

# An array, because compilers may limit the length of a string literal.
string(HEX "${page}" bytes)
string(REGEX REPLACE ".." "'\\\\x\\0'," bytes "${bytes}")
file(WRITE "${OUTPUT}" "#include \"coordinator/reports/html/empty_page.hpp\"

std::string_view iop::empty_page() {
    static constexpr char page[] = {${bytes}};
    return {page, sizeof page};
}
")
