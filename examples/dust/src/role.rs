//! As much of a role as the `shapes` suite uses. Any other member or step is an error, and is never ignored.

use serde::Deserialize;

use crate::qos::Qos;

/// Stands for infinite in every time. Times are microseconds.
pub const INFINITE: u64 = i64::MAX as u64;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Role {
    pub circuit: String,
    pub name: String,
    pub network: Network,
    /// Only metered samples carry a time.
    #[serde(rename = "clock_offset")]
    _clock_offset: i64,
    pub participants: Vec<Participant>,
    pub entities: Vec<Entity>,
    pub rounds: Vec<Vec<Step>>,
}

/// The other members confine a library to one interface and to unicast. Dust DDS multicasts on all, whatever it is told.
#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Network {
    pub multicast: bool,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Participant {
    pub domain: i32,
    pub peers: i64,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Entity {
    pub id: String,
    pub kind: Kind,
    pub domain: i32,
    pub topic: String,
    pub qos: Qos,
    pub key_filter: String,
    pub read_period: u64,
}

#[derive(Clone, Copy, Default, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Kind {
    #[default]
    Writer,
    Reader,
}

#[derive(Clone, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Step {
    pub action: Action,
    pub entity: String,
    pub event: String,
    pub count: i64,
    pub key: String,
    pub number: Option<i32>,
    pub period: u64,
    pub time: u64,
}

impl Default for Step {
    fn default() -> Self {
        let (entity, key, number, period, time) = Default::default();
        Self { action: Action::Join, entity, event: "sample".into(), count: 1, key, number, period, time }
    }
}

#[derive(Clone, Copy, Deserialize, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum Action {
    Join,
    Create,
    Write,
    Stream,
    Stop,
    Mark,
    Await,
    Pause,
}
