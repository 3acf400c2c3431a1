<suite name="bench" version="1">
  <parameter name="DATATYPE" default="a1024" />
  <parameter name="KEEP_ALL" default="on" />
  <parameter name="BATCHING" default="off" />
  <parameter name="SHM" default="off" />
  <parameter name="LOANS" default="off" />
  <parameter name="SLEEP_MS" default="0" />
  <parameter name="NTOPICS" default="1" />
  <parameter name="REPORT_INTV" default="1" />
  <parameter name="duration" default="5" />
  <parameter name="warm_up" default="1" />
  <parameter name="raw" default="off" />
  <parameter name="min_rate" default="0" />
  <parameter name="max_p50" default="0" />
  <parameter name="max_p90" default="0" />
  <parameter name="max_p99" default="0" />
  <case name="Throughput">
    <benchmark kind="throughput" datatype="${DATATYPE}" keep_all="${KEEP_ALL}" batching="${BATCHING}" shared_memory="${SHM}" loans="${LOANS}" sleep="${SLEEP_MS}" topics="${NTOPICS}" raw="${raw}" report_interval="${REPORT_INTV}" duration="${duration}" warm_up="${warm_up}" min_rate="${min_rate}" max_p50="${max_p50}" max_p90="${max_p90}" max_p99="${max_p99}" />
  </case>
</suite>
