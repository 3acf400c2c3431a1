find_package(Threads REQUIRED)
find_package(Boost 1.74 CONFIG REQUIRED COMPONENTS program_options wave)
find_package(pegtl 3 REQUIRED)
find_package(fmt REQUIRED)
find_package(spdlog REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_package(EXPAT 2.4 REQUIRED)
find_package(tinyxml2 REQUIRED)
find_package(OpenSSL REQUIRED COMPONENTS Crypto)

# Proton 0.37 ships no usable CMake or pkg-config file.
find_path(PROTON_INCLUDE_DIR proton/container.hpp REQUIRED)
find_library(PROTON_CPP_LIBRARY qpid-proton-cpp REQUIRED)
# The C++ library runs on the core one, so our few C calls must too: libqpid-proton is a second copy of the same code.
# Debian ships the core library under its versioned name only.
find_library(PROTON_C_LIBRARY NAMES qpid-proton-core libqpid-proton-core.so.10 REQUIRED)
add_library(proton INTERFACE IMPORTED)
target_include_directories(proton INTERFACE ${PROTON_INCLUDE_DIR})
target_link_libraries(proton INTERFACE ${PROTON_CPP_LIBRARY} ${PROTON_C_LIBRARY})

find_path(PCAP_INCLUDE_DIR pcap/pcap.h REQUIRED)
find_library(PCAP_LIBRARY pcap REQUIRED)
add_library(pcap INTERFACE IMPORTED)
target_include_directories(pcap INTERFACE ${PCAP_INCLUDE_DIR})
target_link_libraries(pcap INTERFACE ${PCAP_LIBRARY})

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  # With a base folder, clones in different places share their cache entries.
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} ${CCACHE_PROGRAM})
endif()

include(CheckLinkerFlag)
check_linker_flag(CXX -fuse-ld=mold IOP_HAS_MOLD)
if(IOP_HAS_MOLD AND NOT IOP_SANITIZER)
  add_link_options(-fuse-ld=mold)
endif()
