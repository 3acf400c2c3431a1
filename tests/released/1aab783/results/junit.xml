<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="dds-interop" tests="36" failures="2" errors="0" time="4.609">
    <testsuite name="mine.cyclone--cyclone" tests="2" failures="1" errors="0" skipped="0" time="0.259" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="20"/>
            <property name="receiver.clock.bound_ns" value="7281"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="mine.cyclone--cyclone" name="plain" time="0.203">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="mine.cyclone--cyclone" name="chosen" time="0.056">
            <failure type="fail" message="writer matched 0 of 1 reader and reported incompatible reliability; reader matched 0 of 1 writer and reported incompatible reliability">writer matched 0 of 1 reader and reported incompatible reliability; reader matched 0 of 1 writer and reported incompatible reliability
  expected  writer and reader match
  writer    discovered 1 reader after 33 ms; incompatible RELIABILITY after 33 ms; wrote 1 sample, the first after 38 ms
  reader    discovered 1 writer after 33 ms; incompatible RELIABILITY after 33 ms
  found     writer matched 0 of 1 reader and reported incompatible reliability [writer.no-match]
  found     reader matched 0 of 1 writer and reported incompatible reliability [reader.no-match]
  rerun     interop/testall --local --suite mine.xml --test chosen --sender cyclone --receiver cyclone offer=best_effort timeout=6
</failure>
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
    </testsuite>
    <testsuite name="mine.cyclone--fastdds" tests="2" failures="1" errors="0" skipped="0" time="0.274" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="-261"/>
            <property name="receiver.clock.bound_ns" value="9341"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="mine.cyclone--fastdds" name="plain" time="0.157">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="mine.cyclone--fastdds" name="chosen" time="0.117">
            <failure type="fail" message="writer matched 0 of 1 reader and reported incompatible reliability; reader matched 0 of 1 writer and reported incompatible reliability">writer matched 0 of 1 reader and reported incompatible reliability; reader matched 0 of 1 writer and reported incompatible reliability
  expected  writer and reader match
  writer    discovered 1 reader after 103 ms; incompatible RELIABILITY after 103 ms; wrote 1 sample, the first after 104 ms
  reader    discovered 1 writer after 103 ms; incompatible RELIABILITY after 103 ms
  found     writer matched 0 of 1 reader and reported incompatible reliability [writer.no-match]
  found     reader matched 0 of 1 writer and reported incompatible reliability [reader.no-match]
  rerun     interop/testall --local --suite mine.xml --test chosen --sender cyclone --receiver fastdds offer=best_effort timeout=6
</failure>
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
    </testsuite>
    <testsuite name="qpid.cyclone--cyclone" tests="1" failures="0" errors="0" skipped="0" time="0.175" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="20"/>
            <property name="receiver.clock.bound_ns" value="7281"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="qpid.cyclone--cyclone" name="TC2_BasicP2P" time="0.175"/>
    </testsuite>
    <testsuite name="qpid.cyclone--fastdds" tests="1" failures="0" errors="0" skipped="0" time="0.185" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="-261"/>
            <property name="receiver.clock.bound_ns" value="9341"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="qpid.cyclone--fastdds" name="TC2_BasicP2P" time="0.185"/>
    </testsuite>
    <testsuite name="shapes.cyclone--cyclone" tests="6" failures="0" errors="0" skipped="0" time="2.115" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="20"/>
            <property name="receiver.clock.bound_ns" value="7281"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="shapes.cyclone--cyclone" name="Test_DataRepresentation_0" time="0.076">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--cyclone" name="Test_DataRepresentation_1" time="0.184">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--cyclone" name="Test_DataRepresentation_2" time="0.188">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--cyclone" name="Test_DataRepresentation_3" time="0.059"/>
        <testcase classname="shapes.cyclone--cyclone" name="Test_Ownership_3" time="0.833">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--cyclone" name="Test_Color_0" time="0.774">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable
workaround: a callback filter, because Cyclone has no ContentFilteredTopic</system-out>
        </testcase>
    </testsuite>
    <testsuite name="shapes.cyclone--fastdds" tests="6" failures="0" errors="0" skipped="3" time="1.799" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="-261"/>
            <property name="receiver.clock.bound_ns" value="9341"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="shapes.cyclone--fastdds" name="Test_DataRepresentation_0" time="0.130">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--fastdds" name="Test_DataRepresentation_1" time="0.000">
            <skipped type="unsupported" message="Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1">Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1</skipped>
        </testcase>
        <testcase classname="shapes.cyclone--fastdds" name="Test_DataRepresentation_2" time="0.188">
            <skipped type="known-issue" message="fastdds-ignores-data-representation: Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.">fastdds-ignores-data-representation: Fast DDS 2.9 does not compare DATA_REPRESENTATION, so its end matches one that uses XCDR2.
  case      An XCDR2 writer cannot serve an XCDR1 reader
  rule      XTypes 7.6.3.1.1: the reader must accept the representation that the writer offers
  expected  writer and reader both report incompatible DATA_REPRESENTATION (offered xcdr2, requested xcdr1)
  writer    discovered 1 reader after 156 ms; incompatible DATA_REPRESENTATION after 156 ms; wrote 1 sample, the first after 163 ms
  reader    discovered 1 writer after 155 ms; matched 1 writer after 155 ms
  found     reader matched 1 writer, but should match none [reader.unexpected-match]
  found     reader reported no incompatible QoS [reader.no-incompatible]
  rerun     interop/testall --local --test Test_DataRepresentation_2 --sender cyclone --receiver fastdds timeout=6
</skipped>
        </testcase>
        <testcase classname="shapes.cyclone--fastdds" name="Test_DataRepresentation_3" time="0.000">
            <skipped type="unsupported" message="Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1">Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1</skipped>
        </testcase>
        <testcase classname="shapes.cyclone--fastdds" name="Test_Ownership_3" time="0.719">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="shapes.cyclone--fastdds" name="Test_Color_0" time="0.761">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
    </testsuite>
    <testsuite name="delivery.cyclone--cyclone" tests="2" failures="0" errors="0" skipped="1" time="0.879" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="20"/>
            <property name="receiver.clock.bound_ns" value="7281"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="delivery.cyclone--cyclone" name="Lossless_ManyReaders" time="0.381">
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
        <testcase classname="delivery.cyclone--cyclone" name="FullWriter_Limit" time="0.499">
            <skipped type="known-issue" message="cyclone-ignores-writer-limits: A Cyclone 0.10 writer ignores its RESOURCE_LIMITS, and blocks on a number of unacknowledged bytes instead.">cyclone-ignores-writer-limits: A Cyclone 0.10 writer ignores its RESOURCE_LIMITS, and blocks on a number of unacknowledged bytes instead.
  case      With nothing acknowledged, a keep-all writer accepts no more than its limit
  rule      DDS 2.2.2.4.2.11, 2.2.3.19: a write that would exceed max_samples blocks and then returns TIMEOUT
  expected  writer and reader match
  expected  writer reports write_failed (timeout)
  expected  writer reports wrote 1 to 5 times
  writer    discovered 1 reader after 127 ms; matched 1 reader after 127 ms; wrote 26 samples, the first after 138 ms; acknowledged after 330 ms
  reader    discovered 1 writer after 127 ms; matched 1 writer after 127 ms; alive after 127 ms; took 6 samples, first BLUE number -1 after 139 ms; killed after 341 ms
  found     writer never reported write_failed (timeout) [writer.no-write_failed]
  found     writer reported wrote 20 times, but should at most 5 times [writer.excess-wrote]
  rerun     interop/testall --local --test FullWriter_Limit --sender cyclone --receiver cyclone timeout=6
</skipped>
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
    </testsuite>
    <testsuite name="delivery.cyclone--fastdds" tests="2" failures="0" errors="0" skipped="1" time="0.467" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="-261"/>
            <property name="receiver.clock.bound_ns" value="9341"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="delivery.cyclone--fastdds" name="Lossless_ManyReaders" time="0.192">
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
        <testcase classname="delivery.cyclone--fastdds" name="FullWriter_Limit" time="0.275">
            <skipped type="known-issue" message="cyclone-ignores-writer-limits: A Cyclone 0.10 writer ignores its RESOURCE_LIMITS, and blocks on a number of unacknowledged bytes instead.">cyclone-ignores-writer-limits: A Cyclone 0.10 writer ignores its RESOURCE_LIMITS, and blocks on a number of unacknowledged bytes instead.
  case      With nothing acknowledged, a keep-all writer accepts no more than its limit
  rule      DDS 2.2.2.4.2.11, 2.2.3.19: a write that would exceed max_samples blocks and then returns TIMEOUT
  expected  writer and reader match
  expected  writer reports write_failed (timeout)
  expected  writer reports wrote 1 to 5 times
  writer    discovered 1 reader after 86 ms; matched 1 reader after 86 ms; wrote 21 samples, the first after 104 ms; acknowledged after 112 ms
  reader    discovered 1 writer after 85 ms; matched 1 writer after 85 ms; took 1 sample, first BLUE number -1 after 104 ms; killed after 123 ms
  found     writer never reported write_failed (timeout) [writer.no-write_failed]
  found     writer reported wrote 20 times, but should at most 5 times [writer.excess-wrote]
  rerun     interop/testall --local --test FullWriter_Limit --sender cyclone --receiver fastdds timeout=6
</skipped>
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
    </testsuite>
    <testsuite name="types.cyclone--cyclone" tests="2" failures="0" errors="0" skipped="0" time="0.662" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="20"/>
            <property name="receiver.clock.bound_ns" value="7281"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="types.cyclone--cyclone" name="Final_Appended" time="0.463">
            <system-out>workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="types.cyclone--cyclone" name="Values_Nested_XCDR1" time="0.199"/>
    </testsuite>
    <testsuite name="types.cyclone--fastdds" tests="2" failures="0" errors="0" skipped="1" time="0.716" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="-261"/>
            <property name="receiver.clock.bound_ns" value="9341"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="types.cyclone--fastdds" name="Final_Appended" time="0.467">
            <skipped type="known-issue" message="no-common-type-description: Fast DDS 2.9 and Cyclone 0.10 cannot read what the other says about a type, so between them only its name is compared.">no-common-type-description: Fast DDS 2.9 and Cyclone 0.10 cannot read what the other says about a type, so between them only its name is compared.
  case            A final type takes no appended member
  rule            XTypes 7.2.4.4.8: final structures have the same members
  expected        writer and reader do not match, while a control circuit delivers
  writer          discovered 1 reader after 184 ms; matched 1 reader after 184 ms; wrote 1 sample, the first after 189 ms
  reader          discovered 1 writer after 161 ms; matched 1 writer after 183 ms; took 1 sample, first BLUE number 1 after 189 ms
  control_writer  discovered 1 reader after 201 ms; matched 1 reader after 201 ms; wrote 7 samples, the first after 201 ms
  control_reader  discovered 1 writer after 200 ms; matched 1 writer after 201 ms; took 7 samples, first CONTROL number 1 after 202 ms
  found           writer matched 1 reader, but should match none [writer.unexpected-match]
  found           reader matched 1 writer, but should match none [reader.unexpected-match]
  found           reader took 1 sample from writer, which it must not match [reader.unexpected-sample]
  rerun           interop/testall --local --test Final_Appended --sender cyclone --receiver fastdds timeout=6
</skipped>
            <system-out>workaround: the TypeObject without the TypeInformation, because Cyclone discards an endpoint that announces Fast DDS 2's
workaround: a @final twin of the type, because Cyclone refuses XCDR1 for @appendable</system-out>
        </testcase>
        <testcase classname="types.cyclone--fastdds" name="Values_Nested_XCDR1" time="0.250">
            <system-out>workaround: the TypeObject without the TypeInformation, because Cyclone discards an endpoint that announces Fast DDS 2's</system-out>
        </testcase>
    </testsuite>
    <testsuite name="qos.cyclone--cyclone" tests="4" failures="0" errors="0" skipped="1" time="3.170" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="20"/>
            <property name="receiver.clock.bound_ns" value="7281"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="qos.cyclone--cyclone" name="Liveliness_Killed_ByTopic" time="2.167"/>
        <testcase classname="qos.cyclone--cyclone" name="Transient_WriterAlive" time="0.204">
            <skipped type="known-issue" message="cyclone-transient-is-volatile: Cyclone 0.10 accepts TRANSIENT durability and treats it as VOLATILE.">cyclone-transient-is-volatile: Cyclone 0.10 accepts TRANSIENT durability and treats it as VOLATILE.
  case      A late reader gets the history of a TRANSIENT writer
  rule      DDS 2.2.3.4: TRANSIENT samples are delivered to readers that join later
  expected  writer and reader match
  expected  reader takes just 1-5 of BLUE
  writer    wrote 6 samples, the first after 123 ms; discovered 1 reader after 143 ms; matched 1 reader after 144 ms
  reader    discovered 1 writer after 139 ms; matched 1 writer after 143 ms; alive after 143 ms; took 1 sample, first LIVE number 6 after 165 ms
  found     reader took no sample [reader.no-samples]
  rerun     interop/testall --local --test Transient_WriterAlive --sender cyclone --receiver cyclone timeout=6
</skipped>
        </testcase>
        <testcase classname="qos.cyclone--cyclone" name="Dispose_ShortKey" time="0.397">
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
        <testcase classname="qos.cyclone--cyclone" name="Dispose_LongKey" time="0.402">
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
    </testsuite>
    <testsuite name="qos.cyclone--fastdds" tests="4" failures="0" errors="0" skipped="2" time="3.024" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="-261"/>
            <property name="receiver.clock.bound_ns" value="9341"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="qos.cyclone--fastdds" name="Liveliness_Killed_ByTopic" time="2.149"/>
        <testcase classname="qos.cyclone--fastdds" name="Transient_WriterAlive" time="0.218">
            <skipped type="known-issue" message="cyclone-transient-is-volatile: Cyclone 0.10 accepts TRANSIENT durability and treats it as VOLATILE.">cyclone-transient-is-volatile: Cyclone 0.10 accepts TRANSIENT durability and treats it as VOLATILE.
  case      A late reader gets the history of a TRANSIENT writer
  rule      DDS 2.2.3.4: TRANSIENT samples are delivered to readers that join later
  expected  writer and reader match
  expected  reader takes just 1-5 of BLUE
  writer    wrote 7 samples, the first after 145 ms; discovered 1 reader after 169 ms; matched 1 reader after 169 ms
  reader    discovered 1 writer after 153 ms; matched 1 writer after 169 ms; took 1 sample, first LIVE number 6 after 175 ms
  found     reader took no sample [reader.no-samples]
  rerun     interop/testall --local --test Transient_WriterAlive --sender cyclone --receiver fastdds timeout=6
</skipped>
        </testcase>
        <testcase classname="qos.cyclone--fastdds" name="Dispose_ShortKey" time="0.368">
            <skipped type="known-issue" message="fastdds-misreads-serialized-key: Fast DDS takes the serialised key in Cyclone&apos;s dispose or unregister for a key hash, so a short key hits a wrong instance and a deleted writer goes unnoticed. Version 3.1 also drops the change if the key is long.">fastdds-misreads-serialized-key: Fast DDS takes the serialised key in Cyclone's dispose or unregister for a key hash, so a short key hits a wrong instance and a deleted writer goes unnoticed. Version 3.1 also drops the change if the key is long.
  case      A reader sees the right instance disposed
  rule      DDS 2.2.2.4.2.13: dispose makes the instance NOT_ALIVE_DISPOSED
  expected  writer and reader match
  expected  reader reports disposed for RED
  writer    discovered 1 reader after 149 ms; matched 1 reader after 149 ms; wrote 4 samples, the first after 156 ms; acknowledged after 357 ms
  reader    discovered 1 writer after 149 ms; matched 1 writer after 149 ms; took 4 samples, first BLUE number -1 after 157 ms; disposed after 360 ms
  found     reader never reported disposed for RED [reader.no-disposed]
  rerun     interop/testall --local --test Dispose_ShortKey --sender cyclone --receiver fastdds timeout=6
</skipped>
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
        <testcase classname="qos.cyclone--fastdds" name="Dispose_LongKey" time="0.288">
            <system-out>workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
    </testsuite>
    <testsuite name="bench.cyclone--cyclone" tests="1" failures="0" errors="0" skipped="0" time="1.120" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="cyclone"/>
            <property name="receiver.version" value="0.10.2"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="20"/>
            <property name="receiver.clock.bound_ns" value="7281"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="bench.cyclone--cyclone" name="Throughput" time="1.120">
            <system-out>  total       149777 samples of 1024 bytes taken in 1.000s
  throughput  149.716 kS/s 1.226 Gb/s 0 lost 0 jumps back
  latency     p50 15.0, p90 38.5, p99 1888.3, p99.9 2367.5, p99.99 2596.9 us (one clock)
workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
    </testsuite>
    <testsuite name="bench.cyclone--fastdds" tests="1" failures="0" errors="0" skipped="0" time="1.140" timestamp="2026-12-26T19:46:51">
        <properties>
            <property name="run.id" value="a82f2c78"/>
            <property name="run.strict" value="false"/>
            <property name="parameter.duration" value="1"/>
            <property name="parameter.offer" value="best_effort"/>
            <property name="parameter.timeout" value="6"/>
            <property name="parameter.warm_up" value="0"/>
            <property name="sender.implementation" value="cyclone"/>
            <property name="sender.version" value="0.10.2"/>
            <property name="sender.host" value="lab-1"/>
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
            <property name="sender.clock.offset_ns" value="20"/>
            <property name="sender.clock.bound_ns" value="7281"/>
            <property name="sender.clock.method" value="udp"/>
            <property name="receiver.implementation" value="fastdds"/>
            <property name="receiver.version" value="2.9.1"/>
            <property name="receiver.host" value="lab-1"/>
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
            <property name="receiver.clock.offset_ns" value="-261"/>
            <property name="receiver.clock.bound_ns" value="9341"/>
            <property name="receiver.clock.method" value="udp"/>
        </properties>
        <testcase classname="bench.cyclone--fastdds" name="Throughput" time="1.140">
            <system-out>  total       46074 samples of 1024 bytes taken in 1.001s
  throughput  46.041 kS/s 0.377 Gb/s 0 lost 0 jumps back
  latency     p50 18.6, p90 56.7, p99 2203.6, p99.9 4964.4, p99.99 6471.7 us (clock error 18.7 us)
workaround: primer samples before the counted ones, because a volatile reader can miss the first after a match</system-out>
        </testcase>
    </testsuite>
</testsuites>
