//! Performs the steps of one role.

use std::{
    collections::{HashMap, hash_map::Entry},
    sync::{Arc, mpsc},
    thread,
    time::{Duration, Instant},
};

use dust_dds::{
    domain::{domain_participant::DomainParticipant, domain_participant_factory::DomainParticipantFactory},
    infrastructure::error::DdsResult,
    topic_definition::topic_description::TopicDescription as Topic,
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

    pub fn end(self) -> DdsResult<()> {
        // A write that waits for a departed reader returns only when its writer is deleted, so the tasks are joined last.
        self.tasks.iter().for_each(|(_, task)| task.stop());
        for participant in self.participants.values() {
            participant.delete_contained_entities()?;
            DomainParticipantFactory::get_instance().delete_participant(participant)?;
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
        if !self.participants.contains_key(&entity.domain) {
            return Err(format!("'{id}' cannot be created before the role has joined").into());
        }
        if self.accepted.contains_key(id) {
            return Err(format!("'{id}' is created twice").into());
        }
        let created = seen(id, "created");
        let outcome = self.add(entity);
        self.accepted.insert(id.into(), outcome.is_ok());
        self.log.record(match outcome {
            Ok(()) => created,
            Err(error) => Observation { event: "refused", text: error.to_string(), ..created },
        });
        Ok(self.accepted[id])
    }

    fn add(&mut self, entity: &Entity) -> DdsResult<()> {
        let participant = &self.participants[&entity.domain];
        let topic = match self.topics.entry((entity.domain, entity.topic.clone())) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(create_topic(participant, &entity.topic)?),
        };
        let arrivals = mpsc::channel();
        let listener = Listener { entity: entity.id.clone(), log: self.log.clone(), arrivals: arrivals.0.clone() };
        if entity.kind == Kind::Writer {
            self.writers.insert(entity.id.clone(), Arc::new(Writer::new(participant, topic, entity, listener)?));
            return Ok(());
        }
        let reader = Arc::new(Reader::new(participant, topic, entity, listener)?);
        let own = reader.clone();
        let task = match entity.read_period {
            INFINITE => return Ok(()),
            0 => Task::on_signal(arrivals, move || own.take()),
            period => Task::repeat(Duration::from_micros(period), i64::MAX, move || own.take()),
        };
        self.readers.push(reader);
        self.tasks.push((entity.id.clone(), task));
        Ok(())
    }
}
