iop_library(iop_reports
  SOURCES console.cpp junit.cpp matrix.cpp results_folder.cpp summary.cpp tally.cpp wording.cpp
  USES iop_roles tinyxml2::tinyxml2)
