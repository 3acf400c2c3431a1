//! Work that repeats in the background.

use std::{
    sync::mpsc::{self, RecvTimeoutError, Sender},
    thread::{self, JoinHandle},
    time::Duration,
};

/// To drop it ends the work, and waits for the current turn.
pub struct Task(Option<(Sender<()>, JoinHandle<()>)>);

impl Task {
    /// Calls `turn` at once and then `period` apart, at most `count` times.
    pub fn repeat(period: Duration, count: i64, mut turn: impl FnMut() + Send + 'static) -> Self {
        let (running, stopped) = mpsc::channel();
        let thread = thread::spawn(move || {
            for _ in 0..count {
                turn();
                if stopped.recv_timeout(period) != Err(RecvTimeoutError::Timeout) {
                    break;
                }
            }
        });
        Self(Some((running, thread)))
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        if let Some((running, thread)) = self.0.take() {
            drop(running);
            thread.join().ok();
        }
    }
}
