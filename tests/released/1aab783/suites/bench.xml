<?xml version="1.0" encoding="UTF-8"?>
<suite name="bench" version="1" title="Throughput and latency of every pair">
  <parameter name="DATATYPE" default="a1024" title="A type from ou to a8M, a list of them, or all"/>
  <parameter name="KEEP_ALL" default="on" title="A keep-all history, or keep-last 10"/>
  <parameter name="BATCHING" default="off" title="Pack small samples into larger packets"/>
  <parameter name="SHM" default="off" title="Allow shared memory"/>
  <parameter name="LOANS" default="off" title="Write into buffers that the library lends"/>
  <parameter name="SLEEP_MS" default="0" title="Milliseconds between writes"/>
  <parameter name="NTOPICS" default="1" title="How many topics"/>
  <parameter name="REPORT_INTV" default="1" title="Seconds between lines"/>
  <parameter name="duration" default="5" title="Seconds to measure"/>
  <parameter name="warm_up" default="1" title="Seconds before that"/>
  <parameter name="raw" default="off" title="Keep the first 10 million timestamps and latencies"/>
  <parameter name="min_rate" default="0" title="Fail below this many samples per second"/>
  <parameter name="max_p50" default="0" title="Fail above this median latency, in microseconds"/>
  <parameter name="max_p90" default="0" title="The same for the 90th percentile"/>
  <parameter name="max_p99" default="0" title="The same for the 99th percentile"/>

  <case name="Throughput" title="Samples per second one way, and their latency on synced clocks">
    <benchmark kind="throughput" datatype="${DATATYPE}" keep_all="${KEEP_ALL}" batching="${BATCHING}"
               shared_memory="${SHM}" loans="${LOANS}" sleep="${SLEEP_MS}" topics="${NTOPICS}" raw="${raw}"
               report_interval="${REPORT_INTV}" duration="${duration}" warm_up="${warm_up}" min_rate="${min_rate}"
               max_p50="${max_p50}" max_p90="${max_p90}" max_p99="${max_p99}"/>
  </case>

  <case name="Latency" title="Half the round trip of a ping and its pong">
    <benchmark kind="latency" datatype="${DATATYPE}" keep_all="${KEEP_ALL}" batching="${BATCHING}"
               shared_memory="${SHM}" loans="${LOANS}" sleep="${SLEEP_MS}" topics="${NTOPICS}" raw="${raw}"
               report_interval="${REPORT_INTV}" duration="${duration}" warm_up="${warm_up}" min_rate="${min_rate}"
               max_p50="${max_p50}" max_p90="${max_p90}" max_p99="${max_p99}"/>
  </case>
</suite>
