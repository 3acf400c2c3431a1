//! Writers and readers of `ShapeType`.

use std::sync::{
    Mutex,
    atomic::{AtomicI32, Ordering},
};

use dust_dds::{
    domain::domain_participant::DomainParticipant,
    infrastructure::{
        error::{DdsError, DdsResult},
        qos::{PublisherQos, QosKind, SubscriberQos},
        sample_info::*,
        status::{NO_STATUS, StatusKind::*},
        type_support::DdsType,
    },
    listener::NO_LISTENER,
    publication::data_writer::DataWriter,
    subscription::data_reader::DataReader,
    topic_definition::topic_description::TopicDescription as Topic,
};

use crate::{
    listener::Listener,
    log::{Observation, seen},
    qos,
    role::{Entity, Step},
};

/// As in idl/shapes.idl, except that Dust DDS has no bounded strings. The bytes are the same.
#[derive(DdsType)]
#[dust_dds(extensibility = "appendable")]
pub struct ShapeType {
    #[dust_dds(key)]
    color: String,
    x: i32,
    y: i32,
    shapesize: i32,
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
        let Listener { entity, log, .. } = &self.listener;
        let _under_way = log.writing.read().unwrap();
        let shapesize = step.number.unwrap_or_else(|| self.next_number.fetch_add(1, Ordering::Relaxed));
        let number = shapesize.into();
        let wrote = Observation { key: step.key.clone(), number, last: number, ..seen(entity, "wrote") };
        log.record(match self.dds.write(ShapeType { color: step.key.clone(), x: 0, y: 0, shapesize }, None) {
            Ok(()) => wrote,
            Err(DdsError::Timeout) => Observation { event: "write_failed", text: "timeout".into(), ..wrote },
            Err(error) => Observation { event: "write_failed", text: error.to_string(), ..wrote },
        });
    }
}

pub struct Reader {
    /// Locked from a take until its samples are recorded, so that two threads cannot swap their order.
    dds: Mutex<DataReader<ShapeType>>,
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
        Ok(Self { dds: dds.into(), listener })
    }

    pub fn take(&self) {
        let Listener { entity, log, .. } = &self.listener;
        let dds = self.dds.lock().unwrap();
        for shape in valid_data(dds.take(i32::MAX, ANY_SAMPLE_STATE, ANY_VIEW_STATE, ANY_INSTANCE_STATE)) {
            log.record(Observation { key: shape.color, number: shape.shapesize.into(), ..seen(entity, "sample") });
        }
    }
}

/// No observation stands for a failed read or take, so that goes to the driver's log. A task's last turn may come after
/// its reader is deleted.
pub fn valid_data<T>(taken: DdsResult<Vec<Sample<T>>>) -> impl Iterator<Item = T> {
    if let Err(error) = &taken
        && !matches!(error, DdsError::NoData | DdsError::AlreadyDeleted)
    {
        eprintln!("the library gave no samples: {error}");
    }
    taken.into_iter().flatten().filter_map(|sample| sample.data)
}
