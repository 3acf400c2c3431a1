add_subdirectory(reports)
