//! A role's observations, and the waits for them.

use std::{
    collections::HashSet,
    mem,
    sync::{Condvar, Mutex, RwLock},
    time::{Duration, Instant, SystemTime},
};

use serde::Serialize;

use crate::role::Step;

#[derive(Clone, Serialize)]
pub struct Observation {
    pub at: u128,
    pub entity: String,
    pub event: &'static str,
    pub count: i64,
    pub key: String,
    pub number: i64,
    pub last: i64,
    pub text: String,
    pub policy: &'static str,
}

/// An observation made now, with its other members at their defaults.
pub fn seen(entity: &str, event: &'static str) -> Observation {
    let at = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_micros();
    let (key, number, last, text) = Default::default();
    Observation { at, entity: entity.into(), event, count: 1, key, number, last, text, policy: "other" }
}

#[derive(Default)]
pub struct Log {
    state: Mutex<State>,
    changed: Condvar,
    /// Shared by each write until it is recorded, so that a report covers every write begun before it.
    pub writing: RwLock<()>,
}

#[derive(Default)]
struct State {
    history: Vec<Observation>,
    reported: usize,
    /// The entities that were created or refused. What is seen of one before that waits in `early`.
    introduced: HashSet<String>,
    early: Vec<Observation>,
}

impl Log {
    pub fn record(&self, new: Observation) {
        let State { history, reported, introduced, early } = &mut *self.state.lock().unwrap();
        if matches!(new.event, "created" | "refused") {
            let held: Vec<_>;
            (held, *early) = mem::take(early).into_iter().partition(|each| each.entity == new.entity);
            introduced.insert(new.entity.clone());
            let at = new.at;
            history.push(new);
            history.extend(held.into_iter().map(|each| Observation { at: each.at.max(at), ..each }));
        } else if !new.entity.is_empty() && !introduced.contains(&new.entity) {
            early.push(new);
        } else if let Some(run) = history[*reported..].last_mut().filter(|run| continues(run, &new)) {
            run.count += 1;
            run.last = new.last;
        } else {
            history.push(new);
        }
        self.changed.notify_all();
    }

    /// Performs an `await` whose time began at `since`, and returns whether its events came.
    pub fn wait(&self, step: &Step, mut since: Instant) -> bool {
        let mut state = self.state.lock().unwrap();
        let mut come = tally(&state.history, step);
        while come < step.count {
            let Some(left) = Duration::from_micros(step.time).checked_sub(since.elapsed()) else {
                let timed_out = seen(&step.entity, "timed_out");
                state.history.push(Observation {
                    text: step.event.clone(),
                    number: come,
                    last: step.count,
                    ..timed_out
                });
                return false;
            };
            state = self.changed.wait_timeout(state, left).unwrap().0;
            if mem::replace(&mut come, tally(&state.history, step)) < come {
                since = Instant::now();
            }
        }
        true
    }

    /// The observations since the last call.
    pub fn drain(&self) -> Vec<Observation> {
        let _no_write_under_way = self.writing.write().unwrap();
        let State { history, reported, .. } = &mut *self.state.lock().unwrap();
        history[mem::replace(reported, history.len())..].to_vec()
    }
}

/// Whether `write` prolongs a run of numbers that count up or are all the same.
fn continues(run: &Observation, write: &Observation) -> bool {
    let counts_up = run.last == run.number + run.count - 1 && write.number == run.last + 1;
    let repeats = run.last == run.number && write.number == run.last;
    run.event == "wrote"
        && (write.event, &write.entity, &write.key) == (run.event, &run.entity, &run.key)
        && (counts_up || repeats)
}

fn tally(history: &[Observation], step: &Step) -> i64 {
    let outlasts_mark =
        matches!(step.event.as_str(), "decided" | "discovered" | "matched" | "unmatched" | "incompatible");
    let is_awaited = |each: &&Observation| match step.event.as_str() {
        "decided" => each.event == "matched" || (each.event == "incompatible" && each.policy != "partition"),
        event => {
            each.event == event
                && (step.key.is_empty() || each.key == step.key)
                && step.number.is_none_or(|number| each.number == i64::from(number))
        }
    };
    let latest_first = history.iter().rev().filter(|each| each.entity == step.entity);
    latest_first
        .take_while(|each| outlasts_mark || each.event != "marked")
        .filter(is_awaited)
        .map(|each| each.count)
        .sum()
}
