//! Performs the steps of one role.

use std::{
    collections::{HashMap, hash_map::Entry},
    sync::Arc,
    thread,
    time::{Duration, Instant},
};

use dust_dds::{
    domain::{domain_participant::DomainParticipant, domain_participant_factory::DomainParticipantFactory},
    infrastructure::error::{DdsError, DdsResult},
    topic_definition::topic::Topic,
};

use crate::{
    Result, discovery,
    endpoints::{Reader, Writer, create_topic},
    listener::Listener,
    log::{Log, Observation, seen},
    role::{Action, Entity, INFINITE, Kind, Role, Step},
    task::Task,
};

#[derive(Default)]
pub struct Player {
    pub log: Arc<Log>,
    role: Arc<Role>,
    participants: HashMap<i32, DomainParticipant>,
    topics: HashMap<(i32, String), Topic>,
    /// Whether the library accepted each entity that it was asked for.
    accepted: HashMap<String, bool>,
    writers: HashMap<String, Arc<Writer>>,
    /// Those that take by themselves.
    readers: Vec<Arc<Reader>>,
    /// Each with the id of its entity, if it has one.
    tasks: Vec<(String, Task)>,
}

impl Player {
    pub fn new(role: Role) -> Self {
        Self { role: Arc::new(role), ..Default::default() }
    }

    /// Returns whether the round is complete.
    pub fn play(&mut self, round: usize) -> Result<bool> {
        let role = self.role.clone();
        let mut waits_began = Instant::now();
        for step in role.rounds.get(round).ok_or("the role has no such round")? {
            if !self.perform(step, waits_began)? {
                return Ok(false);
            }
            if step.action != Action::Await {
                waits_began = Instant::now();
            }
        }
        Ok(true)
    }

    pub fn take_all(&self) {
        self.readers.iter().for_each(|reader| reader.take());
    }

    pub fn end(mut self) -> DdsResult<()> {
        self.tasks.clear();
        for (domain, participant) in &self.participants {
            participant.delete_contained_entities()?;
            let has_filter =
                self.role.entities.iter().any(|each| each.domain == *domain && !each.key_filter.is_empty());
            match DomainParticipantFactory::get_instance().delete_participant(participant) {
                // Dust DDS cannot delete a content-filtered topic, nor then its participant, which lasts until the exit.
                Err(error @ DdsError::PreconditionNotMet(_)) if has_filter => {
                    eprintln!("a participant remains: {error}")
                }
                other => other?,
            }
        }
        Ok(())
    }

    fn perform(&mut self, step: &Step, waits_began: Instant) -> Result<bool> {
        if self.accepted.get(&step.entity) == Some(&false) {
            return Ok(false);
        }
        let period = Duration::from_micros(step.period);
        match step.action {
            Action::Join => return self.join(step),
            Action::Create => return self.create(&step.entity),
            Action::Await => return Ok(self.log.wait(step, waits_began)),
            Action::Write => {
                let writer = self.writer(step)?;
                for written in 0..step.count {
                    thread::sleep(if written == 0 { Duration::ZERO } else { period });
                    writer.write(step);
                }
            }
            Action::Stream => {
                let (writer, own) = (self.writer(step)?, step.clone());
                self.tasks.push((step.entity.clone(), Task::repeat(period, step.count, move || writer.write(&own))));
            }
            Action::Stop => self.tasks.retain(|(entity, _)| *entity != step.entity),
            Action::Mark => self.log.record(seen(&step.entity, "marked")),
            Action::Pause => thread::sleep(Duration::from_micros(step.time)),
        }
        Ok(true)
    }

    fn writer(&self, step: &Step) -> Result<Arc<Writer>> {
        Ok(self.writers.get(&step.entity).ok_or(format!("'{}' is not a created writer", step.entity))?.clone())
    }

    fn join(&mut self, step: &Step) -> Result<bool> {
        for plan in &self.role.participants {
            match discovery::join(&self.role, plan.domain) {
                Ok(participant) => {
                    self.tasks
                        .push((String::new(), discovery::watch(&participant, self.role.clone(), self.log.clone())?));
                    self.participants.insert(plan.domain, participant);
                }
                Err(error) => {
                    self.log.record(Observation { text: error.to_string(), ..seen("", "refused") });
                    return Ok(false);
                }
            }
        }
        let began = Instant::now();
        Ok(self.role.participants.iter().all(|plan| {
            let peers =
                Step { event: "peer_joined".into(), count: plan.peers, number: Some(plan.domain), ..step.clone() };
            self.log.wait(&peers, began)
        }))
    }

    fn create(&mut self, id: &str) -> Result<bool> {
        let role = self.role.clone();
        let entity = role.entities.iter().find(|each| each.id == id).ok_or(format!("'{id}' is not in the role"))?;
        let participant = self.participants.get(&entity.domain).ok_or("the role has not joined")?.clone();
        if self.accepted.contains_key(id) {
            return Err(format!("'{id}' is created twice").into());
        }
        let created = seen(id, "created");
        let outcome = self.add(&participant, entity);
        self.accepted.insert(id.into(), outcome.is_ok());
        self.log.record(match outcome {
            Ok(()) => created,
            Err(error) => Observation { event: "refused", text: error.to_string(), ..created },
        });
        Ok(self.accepted[id])
    }

    fn add(&mut self, participant: &DomainParticipant, entity: &Entity) -> DdsResult<()> {
        let topic = match self.topics.entry((entity.domain, entity.topic.clone())) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(create_topic(participant, &entity.topic)?),
        };
        let listener = Listener { entity: entity.id.clone(), log: self.log.clone() };
        if entity.kind == Kind::Writer {
            self.writers.insert(entity.id.clone(), Arc::new(Writer::new(participant, topic, entity, listener)?));
            return Ok(());
        }
        let reader = Arc::new(Reader::new(participant, topic, entity, listener)?);
        if entity.read_period != INFINITE {
            self.readers.push(reader.clone());
        }
        if !matches!(entity.read_period, 0 | INFINITE) {
            let period = Duration::from_micros(entity.read_period);
            self.tasks.push((entity.id.clone(), Task::repeat(period, i64::MAX, move || reader.take())));
        }
        Ok(())
    }
}
