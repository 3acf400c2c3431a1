iop_library(iop_reports
  SOURCES baseline.cpp bench_csv.cpp comparison.cpp comparison_text.cpp console.cpp junit.cpp markdown.cpp matrix.cpp
          report_files.cpp results_folder.cpp summary.cpp summary_markdown.cpp tally.cpp wording.cpp
  USES iop_circuits)

add_subdirectory(html)
