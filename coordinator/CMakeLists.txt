add_subdirectory(reports)

iop_library(iop_coordinator
  SOURCES assessor.cpp capture_store.cpp catalogue.cpp engine/circuit_session.cpp engine/clock_keeper.cpp
          engine/domain_pool.cpp engine/engine_settings.cpp engine/invitation.cpp engine/invite_queue.cpp
          engine/packet_collection.cpp engine/pairing.cpp engine/path_check.cpp engine/plain_dialogue.cpp
          engine/roster.cpp engine/run_channel.cpp engine/run_engine.cpp engine/scheduler.cpp record_reader.cpp
          repetitions.cpp run_record.cpp starvation.cpp
  USES iop_circuits iop_clock iop_control iop_reports)

iop_program(iop
  SOURCES baseline_command.cpp check_command.cpp compare_command.cpp domain_claim.cpp list_command.cpp live_run.cpp
          local_lab.cpp main.cpp options.cpp report_command.cpp rerun.cpp run_command.cpp run_options.cpp run_output.cpp
  USES iop_coordinator Boost::program_options spdlog::spdlog)
