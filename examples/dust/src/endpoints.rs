//! Writers and readers of `ShapeType`.

use std::sync::atomic::{AtomicI32, Ordering};

use dust_dds::{
    domain::domain_participant::DomainParticipant,
    infrastructure::{
        error::{DdsError, DdsResult},
        listener::NO_LISTENER,
        qos::{PublisherQos, QosKind, SubscriberQos},
        sample_info::*,
        status::{NO_STATUS, StatusKind::*},
        type_support::DdsType,
    },
    publication::data_writer::DataWriter,
    subscription::data_reader::DataReader,
    topic_definition::topic::Topic,
    xtypes::type_support::BoundedString,
};

use crate::{
    listener::Listener,
    log::{Observation, seen},
    qos,
    role::{Entity, Step},
};

/// As in idl/shapes.idl.
#[derive(DdsType)]
#[dust_dds(extensibility = "appendable")]
pub struct ShapeType {
    #[dust_dds(key)]
    pub color: BoundedString<128>,
    x: i32,
    y: i32,
    pub shapesize: i32,
}

pub fn create_topic(participant: &DomainParticipant, name: &str) -> DdsResult<Topic> {
    participant.create_topic::<ShapeType>(name, "ShapeType", QosKind::Default, NO_LISTENER, NO_STATUS)
}

pub struct Writer {
    dds: DataWriter<ShapeType>,
    listener: Listener,
    next_number: AtomicI32,
}

impl Writer {
    pub fn new(participant: &DomainParticipant, topic: &Topic, entity: &Entity, listener: Listener) -> DdsResult<Self> {
        let group = PublisherQos { partition: qos::partition(&entity.qos), ..Default::default() };
        let publisher = participant.create_publisher(QosKind::Specific(group), NO_LISTENER, NO_STATUS)?;
        let own = QosKind::Specific(qos::for_writer(&entity.qos));
        let statuses = [PublicationMatched, OfferedIncompatibleQos, OfferedDeadlineMissed];
        let dds = publisher.create_datawriter(topic, own, Some(listener.clone()), &statuses)?;
        Ok(Self { dds, listener, next_number: 1.into() })
    }

    /// Writes one of the step's samples.
    pub fn write(&self, step: &Step) {
        let Listener { entity, log } = &self.listener;
        let _under_way = log.writing.read().unwrap();
        let shapesize = step.number.unwrap_or_else(|| self.next_number.fetch_add(1, Ordering::Relaxed));
        let number = shapesize.into();
        let wrote = Observation { key: step.key.clone(), number, last: number, ..seen(entity, "wrote") };
        let color = step.key.clone().try_into().map_err(|_| DdsError::BadParameter);
        log.record(match color.and_then(|color| self.dds.write(ShapeType { color, x: 0, y: 0, shapesize }, None)) {
            Ok(()) => wrote,
            Err(DdsError::Timeout) => Observation { event: "write_failed", text: "timeout".into(), ..wrote },
            Err(error) => Observation { event: "write_failed", text: error.to_string(), ..wrote },
        });
    }
}

pub struct Reader {
    dds: DataReader<ShapeType>,
    listener: Listener,
}

impl Reader {
    pub fn new(participant: &DomainParticipant, topic: &Topic, entity: &Entity, listener: Listener) -> DdsResult<Self> {
        let group = SubscriberQos { partition: qos::partition(&entity.qos), ..Default::default() };
        let subscriber = participant.create_subscriber(QosKind::Specific(group), NO_LISTENER, NO_STATUS)?;
        let own = QosKind::Specific(qos::for_reader(&entity.qos));
        let mut statuses = vec![SubscriptionMatched, RequestedIncompatibleQos, RequestedDeadlineMissed];
        statuses.extend((entity.read_period == 0).then_some(DataAvailable));
        let dds = if entity.key_filter.is_empty() {
            subscriber.create_datareader(topic, own, Some(listener.clone()), &statuses)?
        } else {
            let (name, key) = (format!("{}_{}", entity.topic, entity.id), entity.key_filter.clone());
            let filtered = participant.create_contentfilteredtopic(&name, topic, "color = %0".into(), vec![key])?;
            subscriber.create_datareader(&filtered, own, Some(listener.clone()), &statuses)?
        };
        Ok(Self { dds, listener })
    }

    pub fn take(&self) {
        self.listener.took(valid_data(self.dds.take(i32::MAX, ANY_SAMPLE_STATE, ANY_VIEW_STATE, ANY_INSTANCE_STATE)));
    }
}

/// No observation stands for a failed read or take, so that goes to the driver's log.
pub fn valid_data<T>(taken: DdsResult<Vec<Sample<T>>>) -> impl Iterator<Item = T> {
    if let Err(error) = &taken
        && *error != DdsError::NoData
    {
        eprintln!("the library gave no samples: {error}");
    }
    taken.into_iter().flatten().filter_map(|sample| sample.data)
}
