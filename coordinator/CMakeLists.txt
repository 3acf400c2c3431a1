add_subdirectory(reports)

iop_library(iop_coordinator
  SOURCES catalogue.cpp engine/circuit_session.cpp engine/clock_keeper.cpp engine/domain_pool.cpp
          engine/engine_settings.cpp engine/invitation.cpp engine/invite_queue.cpp engine/lab_warnings.cpp
          engine/packet_collection.cpp engine/pairing.cpp engine/path_check.cpp engine/plain_dialogue.cpp
          engine/roster.cpp engine/run_channel.cpp engine/run_engine.cpp engine/scheduler.cpp record/assessor.cpp
          record/capture_store.cpp record/record_reader.cpp record/repetitions.cpp record/run_record.cpp
          record/starvation.cpp
  USES iop_circuits iop_clock iop_control iop_reports)

iop_program(iop
  SOURCES commands/baseline_command.cpp commands/check_command.cpp commands/compare_command.cpp
          commands/list_command.cpp commands/options.cpp commands/report_command.cpp commands/rerun.cpp
          commands/run_command.cpp commands/run_options.cpp live/domain_claim.cpp live/live_run.cpp live/local_lab.cpp
          live/run_output.cpp main.cpp
  USES iop_coordinator Boost::program_options spdlog::spdlog)
