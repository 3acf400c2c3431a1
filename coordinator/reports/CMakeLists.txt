iop_library(iop_reports
  SOURCES bench_csv.cpp console.cpp junit.cpp matrix.cpp report_files.cpp results_folder.cpp summary.cpp tally.cpp
          wording.cpp
  USES iop_circuits)
