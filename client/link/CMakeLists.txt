# It is preloaded into other people's programs, so it brings its own C++ library and shows nothing but the socket calls.
add_library(iop-link MODULE)
iop_sources(iop-link preload/*.cpp impairer.cpp ${PROJECT_SOURCE_DIR}/circuits/wire/rtps.cpp)
target_link_libraries(iop-link PRIVATE iop_settings Threads::Threads ${CMAKE_DL_LIBS})
# A fortified build has inline functions of the same names.
target_compile_options(iop-link PRIVATE -U_FORTIFY_SOURCE $<$<BOOL:${IOP_SANITIZER}>:-fno-sanitize=all -Qunused-arguments>)
target_link_options(iop-link PRIVATE -static-libstdc++ -static-libgcc LINKER:--gc-sections
                    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/preload/exports.map
                    $<$<BOOL:${IOP_SANITIZER}>:-fno-sanitize=all>)
set_target_properties(iop-link PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/dds-interop)
install(TARGETS iop-link DESTINATION lib/dds-interop)
