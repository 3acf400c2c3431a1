<?xml version="1.0" encoding="UTF-8"?>
<suite name="bench" version="1" title="Throughput, latency and discovery of every pair">
  <parameter name="DATATYPE" default="a1024" title="A type from ou to a8M, a list of them, or all"/>
  <parameter name="BEST_EFFORT_TYPE" default="a1024" title="The same for the case BestEffort"/>
  <parameter name="VALUES" default="" title="With --types: values of members, as JSON; the others are random"/>
  <parameter name="KEEP_ALL" default="on" title="A keep-all history, or keep-last 10"/>
  <parameter name="BATCHING" default="off" title="Pack small samples into larger packets"/>
  <parameter name="SHM" default="off" title="Allow shared memory"/>
  <parameter name="LOANS" default="off" title="Write into buffers that the library lends"/>
  <parameter name="QUICK_ACKS" default="off" title="A Fast DDS reader answers heartbeats without its delay"/>
  <parameter name="SLEEP_MS" default="0" title="Milliseconds between writes"/>
  <parameter name="NTOPICS" default="1" title="How many topics"/>
  <parameter name="REPORT_INTV" default="1" title="Seconds between lines"/>
  <parameter name="duration" default="5" title="Seconds to measure"/>
  <parameter name="warm_up" default="1" title="Seconds before that"/>
  <parameter name="rounds" default="auto" title="Interleaved rounds that share out those seconds"/>
  <parameter name="raw" default="off" title="Keep the first 10 million timestamps and latencies"/>
  <parameter name="min_rate" default="0" title="Fail below this many samples per second"/>
  <parameter name="max_p50" default="0" title="Fail above this median latency, in microseconds"/>
  <parameter name="max_p90" default="0" title="The same for the 90th percentile"/>
  <parameter name="max_p99" default="0" title="The same for the 99th percentile"/>

  <case name="Throughput" title="Samples per second one way, and their latency on synced clocks">
    <benchmark kind="throughput" datatype="${DATATYPE}" keep_all="${KEEP_ALL}" batching="${BATCHING}"
               shared_memory="${SHM}" loans="${LOANS}" sleep="${SLEEP_MS}" topics="${NTOPICS}" raw="${raw}"
               report_interval="${REPORT_INTV}" duration="${duration}" warm_up="${warm_up}" min_rate="${min_rate}"
               max_p50="${max_p50}" max_p90="${max_p90}" max_p99="${max_p99}"
               rounds="${rounds}" values="${VALUES}" quick_acks="${QUICK_ACKS}"/>
  </case>

  <case name="Latency" title="Half the round trip of a ping and its pong">
    <benchmark kind="latency" datatype="${DATATYPE}" keep_all="${KEEP_ALL}" batching="${BATCHING}"
               shared_memory="${SHM}" loans="${LOANS}" sleep="${SLEEP_MS}" topics="${NTOPICS}" raw="${raw}"
               report_interval="${REPORT_INTV}" duration="${duration}" warm_up="${warm_up}" min_rate="${min_rate}"
               max_p50="${max_p50}" max_p90="${max_p90}" max_p99="${max_p99}"
               rounds="${rounds}" values="${VALUES}" quick_acks="${QUICK_ACKS}"/>
  </case>

  <case name="BestEffort" title="What arrives and what is lost when a best-effort writer does not pause">
    <benchmark kind="throughput" best_effort="on" datatype="${BEST_EFFORT_TYPE}" values="${VALUES}"
               batching="${BATCHING}" sleep="${SLEEP_MS}" topics="${NTOPICS}" report_interval="${REPORT_INTV}"
               duration="${duration}" warm_up="${warm_up}" rounds="${rounds}"/>
  </case>

  <case name="Discovery" title="The time until ${variant} writers and as many readers have matched">
    <variant name="10,100,400"/>
    <benchmark kind="discovery" datatype="ou" topics="${variant}" rounds="${rounds}"/>
  </case>
</suite>
