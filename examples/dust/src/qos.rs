//! A role's QoS, and the same in the terms of Dust DDS.

use dust_dds::infrastructure::{
    qos::{DataReaderQos, DataWriterQos},
    qos_policy::*,
    time::DurationKind,
};
use serde::Deserialize;

use crate::role::INFINITE;

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Qos {
    reliability: Reliability,
    durability: Durability,
    history: History,
    service_history: History,
    deadline: Option<u64>,
    ownership: Ownership,
    strength: i32,
    representation: Representation,
    partition: Vec<String>,
}

/// Declares an enum that is read from snake_case names. The first is the default.
macro_rules! kinds {
    ($name:ident: $default:ident, $($other:ident),+) => {
        #[derive(Clone, Copy, Default, Deserialize, PartialEq, PartialOrd)]
        #[serde(rename_all = "snake_case")]
        enum $name { #[default] $default, $($other),+ }
    };
}
kinds!(Reliability: Reliable, BestEffort);
kinds!(Durability: Volatile, TransientLocal, Transient, Persistent);
kinds!(History: KeepLast, KeepAll);
kinds!(Ownership: Shared, Exclusive);
kinds!(Representation: Xcdr1, Xcdr2);

const MAX_BLOCKING_TIME: u64 = 5_000_000;

fn duration(microseconds: u64) -> DurationKind {
    match microseconds {
        INFINITE => DurationKind::Infinite,
        _ => DurationKind::Finite(std::time::Duration::from_micros(microseconds).into()),
    }
}

/// The standard gives DURABILITY_SERVICE no meaning below TRANSIENT, so there nothing is lost without it.
pub fn lack(qos: &Qos) -> Option<&'static str> {
    let needs_service = qos.service_history != History::KeepLast && qos.durability >= Durability::Transient;
    needs_service.then_some("Dust DDS has no DURABILITY_SERVICE policy")
}

pub fn partition(qos: &Qos) -> PartitionQosPolicy {
    PartitionQosPolicy { name: qos.partition.clone() }
}

pub fn for_writer(qos: &Qos) -> DataWriterQos {
    let DataReaderQos { reliability, durability, history, deadline, ownership, representation, .. } = for_reader(qos);
    let ownership_strength = OwnershipStrengthQosPolicy { value: qos.strength };
    let rest = DataWriterQos::default();
    DataWriterQos { reliability, durability, history, deadline, ownership, ownership_strength, representation, ..rest }
}

pub fn for_reader(qos: &Qos) -> DataReaderQos {
    let mut dds = DataReaderQos::default();
    dds.reliability.kind = match qos.reliability {
        Reliability::Reliable => ReliabilityQosPolicyKind::Reliable,
        Reliability::BestEffort => ReliabilityQosPolicyKind::BestEffort,
    };
    dds.reliability.max_blocking_time = duration(MAX_BLOCKING_TIME);
    dds.durability.kind = match qos.durability {
        Durability::Volatile => DurabilityQosPolicyKind::Volatile,
        Durability::TransientLocal => DurabilityQosPolicyKind::TransientLocal,
        Durability::Transient => DurabilityQosPolicyKind::Transient,
        Durability::Persistent => DurabilityQosPolicyKind::Persistent,
    };
    dds.history.kind = match qos.history {
        History::KeepLast => HistoryQosPolicyKind::KeepLast(1),
        History::KeepAll => HistoryQosPolicyKind::KeepAll,
    };
    dds.deadline.period = duration(qos.deadline.unwrap_or(INFINITE));
    dds.ownership.kind = match qos.ownership {
        Ownership::Shared => OwnershipQosPolicyKind::Shared,
        Ownership::Exclusive => OwnershipQosPolicyKind::Exclusive,
    };
    dds.representation.value = match qos.representation {
        Representation::Xcdr1 => vec![XCDR_DATA_REPRESENTATION],
        Representation::Xcdr2 => vec![XCDR2_DATA_REPRESENTATION],
    };
    dds
}

pub fn policy_name(id: QosPolicyId) -> &'static str {
    match id {
        RELIABILITY_QOS_POLICY_ID => "reliability",
        DURABILITY_QOS_POLICY_ID => "durability",
        PRESENTATION_QOS_POLICY_ID => "presentation",
        DEADLINE_QOS_POLICY_ID => "deadline",
        LATENCYBUDGET_QOS_POLICY_ID => "latency_budget",
        OWNERSHIP_QOS_POLICY_ID => "ownership",
        LIVELINESS_QOS_POLICY_ID => "liveliness",
        DESTINATIONORDER_QOS_POLICY_ID => "destination_order",
        PARTITION_QOS_POLICY_ID => "partition",
        DATA_REPRESENTATION_QOS_POLICY_ID => "data_representation",
        _ => "other",
    }
}
