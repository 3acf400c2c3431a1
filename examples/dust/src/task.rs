//! Work that repeats in the background.

use std::{
    sync::mpsc::{self, Receiver, RecvTimeoutError, Sender},
    thread::{self, JoinHandle},
    time::Duration,
};

#[derive(PartialEq)]
pub enum Signal {
    Turn,
    Stop,
}

/// To drop it stops the work, and waits for the current turn.
pub struct Task {
    signals: Sender<Signal>,
    thread: Option<JoinHandle<()>>,
}

impl Task {
    /// Calls `turn` at once and then `period` apart, at most `count` times.
    pub fn repeat(period: Duration, count: i64, mut turn: impl FnMut() + Send + 'static) -> Self {
        let (signals, received) = mpsc::channel();
        let thread = thread::spawn(move || {
            for _ in 0..count {
                turn();
                if received.recv_timeout(period) != Err(RecvTimeoutError::Timeout) {
                    break;
                }
            }
        });
        Self { signals, thread: Some(thread) }
    }

    /// Calls `turn` after each `Signal::Turn` on the channel. Signals that have piled up share one.
    pub fn on_signal(
        (signals, received): (Sender<Signal>, Receiver<Signal>),
        mut turn: impl FnMut() + Send + 'static,
    ) -> Self {
        let thread = thread::spawn(move || {
            while received.recv() == Ok(Signal::Turn) && received.try_iter().all(|each| each == Signal::Turn) {
                turn();
            }
        });
        Self { signals, thread: Some(thread) }
    }

    /// Makes the current turn the last, and does not wait for it.
    pub fn stop(&self) {
        self.signals.send(Signal::Stop).ok();
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.stop();
        self.thread.take().map(JoinHandle::join);
    }
}
