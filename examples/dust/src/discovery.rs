//! A role's participants, and what they discover.

use std::{collections::HashSet, sync::Arc, time::Duration};

use dust_dds::{
    builtin_topics::*,
    configuration::DustDdsConfigurationBuilder,
    domain::{domain_participant::DomainParticipant, domain_participant_factory::DomainParticipantFactory},
    infrastructure::{
        error::{DdsError, DdsResult},
        qos::{DomainParticipantQos, QosKind},
        sample_info::*,
        status::NO_STATUS,
        type_support::TypeSupport,
    },
    listener::NO_LISTENER,
    subscription::data_reader::DataReader,
};

use crate::{
    endpoints::valid_data,
    log::{Log, Observation, seen},
    role::{Kind, Role},
    task::Task,
};

const POLL_PERIOD: Duration = Duration::from_millis(10);

/// Dust DDS answers a new participant once, and by default then keeps quiet for 5 s. Fast DDS can miss that answer.
pub const ANNOUNCEMENT_PERIOD: Duration = Duration::from_millis(250);

/// Applies the `settings` of the hello to later participants.
pub fn configure() -> DdsResult<()> {
    let tuned = DustDdsConfigurationBuilder::new().participant_announcement_interval(ANNOUNCEMENT_PERIOD).build()?;
    DomainParticipantFactory::get_instance().set_configuration(tuned)
}

pub fn join(role: &Role, domain: i32) -> DdsResult<DomainParticipant> {
    let mut qos = DomainParticipantQos::default();
    qos.user_data.value = format!("iop:{}:{}", role.circuit, role.name).into_bytes();
    DomainParticipantFactory::get_instance().create_participant(domain, QosKind::Specific(qos), NO_LISTENER, NO_STATUS)
}

fn built_in<T>(participant: &DomainParticipant, topic: &str) -> DdsResult<DataReader<T>> {
    participant.get_builtin_subscriber().lookup_datareader(topic)?.ok_or(DdsError::Unsupported)
}

/// Dust DDS lets its built-in readers read, but not take.
fn unread<T: TypeSupport>(reader: &DataReader<T>) -> impl Iterator<Item = T> {
    valid_data(reader.read(i32::MAX, &[SampleStateKind::NotRead], ANY_VIEW_STATE, ANY_INSTANCE_STATE))
}

/// Observes what the built-in topics tell of other participants and their endpoints.
pub fn watch(participant: &DomainParticipant, role: Arc<Role>, log: Arc<Log>) -> DdsResult<Task> {
    let participants = built_in::<ParticipantBuiltinTopicData>(participant, DCPS_PARTICIPANT)?;
    let writers = built_in::<PublicationBuiltinTopicData>(participant, DCPS_PUBLICATION)?;
    let readers = built_in::<SubscriptionBuiltinTopicData>(participant, DCPS_SUBSCRIPTION)?;
    let domain = participant.get_domain_id();
    let circuit = format!("iop:{}:", role.circuit);
    let mut known = HashSet::new();
    Ok(Task::repeat(POLL_PERIOD, i64::MAX, move || {
        for each in unread(&participants).filter(|each| known.insert(each.key().value)) {
            let user_data = String::from_utf8_lossy(&each.user_data().value);
            if let Some(name) = user_data.strip_prefix(&circuit).filter(|name| *name != role.name) {
                log.record(Observation { text: name.into(), number: domain.into(), ..seen("", "peer_joined") });
            } else if !user_data.starts_with("iop:") {
                let text = format!("domain {domain}, {:032x}", u128::from_be_bytes(each.key().value));
                log.record(Observation { text, ..seen("", "foreign_participant") });
            }
        }
        let writers = unread(&writers).map(|each| (each.key().value, Kind::Writer, each.topic_name().to_owned()));
        let readers = unread(&readers).map(|each| (each.key().value, Kind::Reader, each.topic_name().to_owned()));
        for (_, kind, topic) in writers.chain(readers).filter(|(guid, ..)| known.insert(*guid)) {
            for own in role.entities.iter().filter(|own| own.domain == domain && own.kind != kind && own.topic == topic)
            {
                log.record(seen(&own.id, "discovered"));
            }
        }
    }))
}
