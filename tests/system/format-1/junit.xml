<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="dds-interop" tests="12" failures="0" errors="0" time="0.650">
    <testsuite name="shapes.cyclone--cyclone" tests="3" failures="0" errors="0" skipped="0" time="0.760" timestamp="2026-12-25T05:45:11">
        <properties>
            <property name="run.id" value="50b07fa4"/>
            <property name="run.strict" value="false"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab"/>
            <property name="sender.setting.CYCLONEDDS_URI" value="ignored"/>
            <property name="sender.setting.Discovery/MaxAutoParticipantIndex" value="the role&apos;s ports_per_peer"/>
            <property name="sender.setting.Discovery/ParticipantIndex" value="auto"/>
            <property name="sender.setting.Discovery/Peers" value="the hosts of the circuit, or none when the run asks for multicast"/>
            <property name="sender.setting.Discovery/SPDPInterval" value="250 ms"/>
            <property name="sender.setting.General/AllowMulticast" value="false, or spdp when the run asks for multicast"/>
            <property name="sender.setting.General/Interfaces" value="the client&apos;s address alone"/>
            <property name="sender.setting.Internal/SocketReceiveBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="sender.setting.Internal/SocketSendBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="sender.setting.Internal/WriterLingerDuration" value="0 s"/>
            <property name="sender.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, XCDR1, otherwise the standard&apos;s"/>
            <property name="sender.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="sender.clock.offset_ns" value="-2170"/>
            <property name="sender.clock.bound_ns" value="13218"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab"/>
            <property name="receiver.setting.CYCLONEDDS_URI" value="ignored"/>
            <property name="receiver.setting.Discovery/MaxAutoParticipantIndex" value="the role&apos;s ports_per_peer"/>
            <property name="receiver.setting.Discovery/ParticipantIndex" value="auto"/>
            <property name="receiver.setting.Discovery/Peers" value="the hosts of the circuit, or none when the run asks for multicast"/>
            <property name="receiver.setting.Discovery/SPDPInterval" value="250 ms"/>
            <property name="receiver.setting.General/AllowMulticast" value="false, or spdp when the run asks for multicast"/>
            <property name="receiver.setting.General/Interfaces" value="the client&apos;s address alone"/>
            <property name="receiver.setting.Internal/SocketReceiveBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="receiver.setting.Internal/SocketSendBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="receiver.setting.Internal/WriterLingerDuration" value="0 s"/>
            <property name="receiver.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, XCDR1, otherwise the standard&apos;s"/>
            <property name="receiver.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="receiver.clock.offset_ns" value="-2170"/>
            <property name="receiver.clock.bound_ns" value="13218"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="shapes.cyclone--cyclone" name="Test_DataRepresentation_1" time="0.230">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--cyclone" name="Test_DataRepresentation_2" time="0.265">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--cyclone" name="Test_Partition_0" time="0.264">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
    </testsuite>
    <testsuite name="shapes.cyclone--fastdds" tests="3" failures="0" errors="0" skipped="2" time="0.439" timestamp="2026-12-25T05:45:11">
        <properties>
            <property name="run.id" value="50b07fa4"/>
            <property name="run.strict" value="false"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab"/>
            <property name="sender.setting.CYCLONEDDS_URI" value="ignored"/>
            <property name="sender.setting.Discovery/MaxAutoParticipantIndex" value="the role&apos;s ports_per_peer"/>
            <property name="sender.setting.Discovery/ParticipantIndex" value="auto"/>
            <property name="sender.setting.Discovery/Peers" value="the hosts of the circuit, or none when the run asks for multicast"/>
            <property name="sender.setting.Discovery/SPDPInterval" value="250 ms"/>
            <property name="sender.setting.General/AllowMulticast" value="false, or spdp when the run asks for multicast"/>
            <property name="sender.setting.General/Interfaces" value="the client&apos;s address alone"/>
            <property name="sender.setting.Internal/SocketReceiveBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="sender.setting.Internal/SocketSendBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="sender.setting.Internal/WriterLingerDuration" value="0 s"/>
            <property name="sender.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, XCDR1, otherwise the standard&apos;s"/>
            <property name="sender.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="sender.clock.offset_ns" value="-2170"/>
            <property name="sender.clock.bound_ns" value="13218"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab"/>
            <property name="receiver.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, volatile, XCDR1, no resource limits, otherwise the standard&apos;s"/>
            <property name="receiver.setting.TRANSIENT durability" value="builtin.SQLITE3, with a fresh file and persistence GUID for each writer and reader"/>
            <property name="receiver.setting.data_sharing" value="off"/>
            <property name="receiver.setting.environment" value="ignored: FASTRTPS_DEFAULT_PROFILES_FILE, FASTDDS_DEFAULT_PROFILES_FILE, FASTDDS_ENVIRONMENT_FILE, FASTDDS_STATISTICS, ROS_DISCOVERY_SERVER and DEFAULT_FASTRTPS_PROFILES.xml"/>
            <property name="receiver.setting.generated getKey" value="called by one thread at a time"/>
            <property name="receiver.setting.heartbeatPeriod" value="50ms"/>
            <property name="receiver.setting.initialPeersList" value="the hosts of the circuit, or the multicast group when the run asks for it"/>
            <property name="receiver.setting.initial_announcements.period" value="15ms"/>
            <property name="receiver.setting.intraprocess_delivery" value="off"/>
            <property name="receiver.setting.leaseDuration_announcementperiod" value="250ms"/>
            <property name="receiver.setting.liveliness.announcement_period" value="1/3 of the lease"/>
            <property name="receiver.setting.maxInitialPeersRange" value="the role&apos;s ports_per_peer"/>
            <property name="receiver.setting.multicast" value="off, or for participant discovery alone when the run asks for it"/>
            <property name="receiver.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="receiver.setting.socket buffers" value="4194304 bytes, or what the kernel allows"/>
            <property name="receiver.setting.transports" value="UDPv4 alone, with the client&apos;s address as interfaceWhiteList; no shared memory unless a benchmark asks"/>
            <property name="receiver.setting.type information and type object" value="not announced unless a case asks for them"/>
            <property name="receiver.setting.unicast locators" value="the client&apos;s address, on the first free ports of the domain"/>
            <property name="receiver.clock.offset_ns" value="-429"/>
            <property name="receiver.clock.bound_ns" value="9994"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="shapes.cyclone--fastdds" name="Test_DataRepresentation_1" time="0.000">
            <skipped type="unsupported" message="Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1">Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1</skipped>
        </testcase>
        <testcase classname="shapes.cyclone--fastdds" name="Test_DataRepresentation_2" time="0.218">
            <skipped type="known-issue" message="fastdds-ignores-data-representation: Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.">fastdds-ignores-data-representation: Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.
  case      An XCDR2 writer cannot serve an XCDR1 reader
  expected  writer and reader both report incompatible DATA_REPRESENTATION (offered xcdr2, requested xcdr1)
  writer    discovered 1 reader after 196 ms; incompatible DATA_REPRESENTATION after 196 ms; wrote 1 sample, the first after 200 ms
  reader    discovered 1 writer after 197 ms; matched 1 writer after 197 ms
  found     reader matched 1 writer, but should match none [reader.unexpected-match]
  found     reader reported no incompatible QoS [reader.no-incompatible]
  rerun     interop/testall --local --test Test_DataRepresentation_2 --sender cyclone --receiver fastdds
</skipped>
        </testcase>
        <testcase classname="shapes.cyclone--fastdds" name="Test_Partition_0" time="0.222">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
    </testsuite>
    <testsuite name="shapes.fastdds--cyclone" tests="3" failures="0" errors="0" skipped="2" time="0.516" timestamp="2026-12-25T05:45:11">
        <properties>
            <property name="run.id" value="50b07fa4"/>
            <property name="run.strict" value="false"/>
            <property name="sender.implementation" value="fastdds"/>
            <property name="sender.version" value="2.9.1"/>
            <property name="sender.host" value="lab"/>
            <property name="sender.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, volatile, XCDR1, no resource limits, otherwise the standard&apos;s"/>
            <property name="sender.setting.TRANSIENT durability" value="builtin.SQLITE3, with a fresh file and persistence GUID for each writer and reader"/>
            <property name="sender.setting.data_sharing" value="off"/>
            <property name="sender.setting.environment" value="ignored: FASTRTPS_DEFAULT_PROFILES_FILE, FASTDDS_DEFAULT_PROFILES_FILE, FASTDDS_ENVIRONMENT_FILE, FASTDDS_STATISTICS, ROS_DISCOVERY_SERVER and DEFAULT_FASTRTPS_PROFILES.xml"/>
            <property name="sender.setting.generated getKey" value="called by one thread at a time"/>
            <property name="sender.setting.heartbeatPeriod" value="50ms"/>
            <property name="sender.setting.initialPeersList" value="the hosts of the circuit, or the multicast group when the run asks for it"/>
            <property name="sender.setting.initial_announcements.period" value="15ms"/>
            <property name="sender.setting.intraprocess_delivery" value="off"/>
            <property name="sender.setting.leaseDuration_announcementperiod" value="250ms"/>
            <property name="sender.setting.liveliness.announcement_period" value="1/3 of the lease"/>
            <property name="sender.setting.maxInitialPeersRange" value="the role&apos;s ports_per_peer"/>
            <property name="sender.setting.multicast" value="off, or for participant discovery alone when the run asks for it"/>
            <property name="sender.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="sender.setting.socket buffers" value="4194304 bytes, or what the kernel allows"/>
            <property name="sender.setting.transports" value="UDPv4 alone, with the client&apos;s address as interfaceWhiteList; no shared memory unless a benchmark asks"/>
            <property name="sender.setting.type information and type object" value="not announced unless a case asks for them"/>
            <property name="sender.setting.unicast locators" value="the client&apos;s address, on the first free ports of the domain"/>
            <property name="sender.clock.offset_ns" value="-429"/>
            <property name="sender.clock.bound_ns" value="9994"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab"/>
            <property name="receiver.setting.CYCLONEDDS_URI" value="ignored"/>
            <property name="receiver.setting.Discovery/MaxAutoParticipantIndex" value="the role&apos;s ports_per_peer"/>
            <property name="receiver.setting.Discovery/ParticipantIndex" value="auto"/>
            <property name="receiver.setting.Discovery/Peers" value="the hosts of the circuit, or none when the run asks for multicast"/>
            <property name="receiver.setting.Discovery/SPDPInterval" value="250 ms"/>
            <property name="receiver.setting.General/AllowMulticast" value="false, or spdp when the run asks for multicast"/>
            <property name="receiver.setting.General/Interfaces" value="the client&apos;s address alone"/>
            <property name="receiver.setting.Internal/SocketReceiveBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="receiver.setting.Internal/SocketSendBufferSize" value="4 MiB, or what the kernel allows"/>
            <property name="receiver.setting.Internal/WriterLingerDuration" value="0 s"/>
            <property name="receiver.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, XCDR1, otherwise the standard&apos;s"/>
            <property name="receiver.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="receiver.clock.offset_ns" value="-2170"/>
            <property name="receiver.clock.bound_ns" value="13218"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="shapes.fastdds--cyclone" name="Test_DataRepresentation_1" time="0.281">
            <skipped type="known-issue" message="fastdds-ignores-data-representation: Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.">fastdds-ignores-data-representation: Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.
  case      An XCDR1 writer cannot serve an XCDR2 reader
  expected  writer and reader both report incompatible DATA_REPRESENTATION (offered xcdr1, requested xcdr2)
  writer    discovered 1 reader after 266 ms; matched 1 reader after 266 ms; wrote 1 sample, the first after 267 ms
  reader    discovered 1 writer after 265 ms; incompatible DATA_REPRESENTATION after 265 ms
  found     writer matched 1 reader, but should match none [writer.unexpected-match]
  found     writer reported no incompatible QoS [writer.no-incompatible]
  rerun     interop/testall --local --test Test_DataRepresentation_1 --sender fastdds --receiver cyclone
</skipped>
        </testcase>
        <testcase classname="shapes.fastdds--cyclone" name="Test_DataRepresentation_2" time="0.000">
            <skipped type="unsupported" message="Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1">Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1</skipped>
        </testcase>
        <testcase classname="shapes.fastdds--cyclone" name="Test_Partition_0" time="0.235">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
    </testsuite>
    <testsuite name="shapes.fastdds--fastdds" tests="3" failures="0" errors="0" skipped="2" time="0.233" timestamp="2026-12-25T05:45:11">
        <properties>
            <property name="run.id" value="50b07fa4"/>
            <property name="run.strict" value="false"/>
            <property name="sender.implementation" value="fastdds"/>
            <property name="sender.version" value="2.9.1"/>
            <property name="sender.host" value="lab"/>
            <property name="sender.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, volatile, XCDR1, no resource limits, otherwise the standard&apos;s"/>
            <property name="sender.setting.TRANSIENT durability" value="builtin.SQLITE3, with a fresh file and persistence GUID for each writer and reader"/>
            <property name="sender.setting.data_sharing" value="off"/>
            <property name="sender.setting.environment" value="ignored: FASTRTPS_DEFAULT_PROFILES_FILE, FASTDDS_DEFAULT_PROFILES_FILE, FASTDDS_ENVIRONMENT_FILE, FASTDDS_STATISTICS, ROS_DISCOVERY_SERVER and DEFAULT_FASTRTPS_PROFILES.xml"/>
            <property name="sender.setting.generated getKey" value="called by one thread at a time"/>
            <property name="sender.setting.heartbeatPeriod" value="50ms"/>
            <property name="sender.setting.initialPeersList" value="the hosts of the circuit, or the multicast group when the run asks for it"/>
            <property name="sender.setting.initial_announcements.period" value="15ms"/>
            <property name="sender.setting.intraprocess_delivery" value="off"/>
            <property name="sender.setting.leaseDuration_announcementperiod" value="250ms"/>
            <property name="sender.setting.liveliness.announcement_period" value="1/3 of the lease"/>
            <property name="sender.setting.maxInitialPeersRange" value="the role&apos;s ports_per_peer"/>
            <property name="sender.setting.multicast" value="off, or for participant discovery alone when the run asks for it"/>
            <property name="sender.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="sender.setting.socket buffers" value="4194304 bytes, or what the kernel allows"/>
            <property name="sender.setting.transports" value="UDPv4 alone, with the client&apos;s address as interfaceWhiteList; no shared memory unless a benchmark asks"/>
            <property name="sender.setting.type information and type object" value="not announced unless a case asks for them"/>
            <property name="sender.setting.unicast locators" value="the client&apos;s address, on the first free ports of the domain"/>
            <property name="sender.clock.offset_ns" value="-429"/>
            <property name="sender.clock.bound_ns" value="9994"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab"/>
            <property name="receiver.setting.QoS that a case leaves out" value="reliable with a max_blocking_time of 5 s, volatile, XCDR1, no resource limits, otherwise the standard&apos;s"/>
            <property name="receiver.setting.TRANSIENT durability" value="builtin.SQLITE3, with a fresh file and persistence GUID for each writer and reader"/>
            <property name="receiver.setting.data_sharing" value="off"/>
            <property name="receiver.setting.environment" value="ignored: FASTRTPS_DEFAULT_PROFILES_FILE, FASTDDS_DEFAULT_PROFILES_FILE, FASTDDS_ENVIRONMENT_FILE, FASTDDS_STATISTICS, ROS_DISCOVERY_SERVER and DEFAULT_FASTRTPS_PROFILES.xml"/>
            <property name="receiver.setting.generated getKey" value="called by one thread at a time"/>
            <property name="receiver.setting.heartbeatPeriod" value="50ms"/>
            <property name="receiver.setting.initialPeersList" value="the hosts of the circuit, or the multicast group when the run asks for it"/>
            <property name="receiver.setting.initial_announcements.period" value="15ms"/>
            <property name="receiver.setting.intraprocess_delivery" value="off"/>
            <property name="receiver.setting.leaseDuration_announcementperiod" value="250ms"/>
            <property name="receiver.setting.liveliness.announcement_period" value="1/3 of the lease"/>
            <property name="receiver.setting.maxInitialPeersRange" value="the role&apos;s ports_per_peer"/>
            <property name="receiver.setting.multicast" value="off, or for participant discovery alone when the run asks for it"/>
            <property name="receiver.setting.participant USER_DATA" value="iop:&lt;circuit&gt;:&lt;role&gt;"/>
            <property name="receiver.setting.socket buffers" value="4194304 bytes, or what the kernel allows"/>
            <property name="receiver.setting.transports" value="UDPv4 alone, with the client&apos;s address as interfaceWhiteList; no shared memory unless a benchmark asks"/>
            <property name="receiver.setting.type information and type object" value="not announced unless a case asks for them"/>
            <property name="receiver.setting.unicast locators" value="the client&apos;s address, on the first free ports of the domain"/>
            <property name="receiver.clock.offset_ns" value="-429"/>
            <property name="receiver.clock.bound_ns" value="9994"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="shapes.fastdds--fastdds" name="Test_DataRepresentation_1" time="0.000">
            <skipped type="unsupported" message="Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1">Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1</skipped>
        </testcase>
        <testcase classname="shapes.fastdds--fastdds" name="Test_DataRepresentation_2" time="0.000">
            <skipped type="unsupported" message="Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1">Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1</skipped>
        </testcase>
        <testcase classname="shapes.fastdds--fastdds" name="Test_Partition_0" time="0.233"/>
    </testsuite>
</testsuites>
