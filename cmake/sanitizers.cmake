# Instrumented builds, for the presets asan and tsan. They need Clang. Nothing caches them in CI, so most of what stands
# here keeps them quick to compile.
set(IOP_SANITIZER "" CACHE STRING "address (with undefined behaviour and libFuzzer), thread, or empty for none")
if(NOT IOP_SANITIZER)
  return()
endif()

if(IOP_SANITIZER STREQUAL "address")
  set(sanitizers -fsanitize=address,undefined)
  add_compile_options(-fno-sanitize-recover=all -fsanitize-ignorelist=${CMAKE_CURRENT_LIST_DIR}/unchecked-code.txt
                      -fsanitize=fuzzer-no-link
                      -fsanitize-coverage-allowlist=${CMAKE_CURRENT_LIST_DIR}/fuzzed-code.txt)
elseif(IOP_SANITIZER STREQUAL "thread")
  set(sanitizers -fsanitize=thread)
else()
  message(FATAL_ERROR "IOP_SANITIZER is '${IOP_SANITIZER}', which is neither address nor thread")
endif()
# -O1 takes twice as long to compile.
add_compile_options(${sanitizers} -O0 -gline-tables-only)
# Clang warns of what libstdc++ 12 uses inside std::stable_sort.
add_compile_options(-Wno-deprecated-declarations)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_link_options(${sanitizers} -fuse-ld=lld)
