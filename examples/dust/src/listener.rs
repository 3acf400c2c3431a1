//! Turns the library's callbacks into observations.

use std::sync::{Arc, mpsc::Sender};

use dust_dds::{
    dds_async::{data_reader::DataReaderAsync, data_writer::DataWriterAsync},
    infrastructure::status::*,
    publication::data_writer_listener::DataWriterListener,
    subscription::data_reader_listener::DataReaderListener,
};

use crate::{
    endpoints::ShapeType,
    log::{Log, Observation, seen},
    qos::policy_name,
    task::Signal,
};

#[derive(Clone)]
pub struct Listener {
    pub entity: String,
    pub log: Arc<Log>,
    /// Wakes the task that takes on arrival. A callback runs on the library's only executor, so it must not wait for a
    /// take that is under way.
    pub arrivals: Sender<Signal>,
}

type Writer = DataWriterAsync<ShapeType>;
type Reader = DataReaderAsync<ShapeType>;

impl Listener {
    fn count(&self, event: &'static str, change: i32) {
        if change > 0 {
            self.log.record(Observation { count: change.into(), ..seen(&self.entity, event) });
        }
    }

    fn matched(&self, total_change: i32, current_change: i32) {
        self.count("matched", total_change);
        self.count("unmatched", total_change - current_change);
    }

    /// Dust DDS calls again, with no change, whenever it discovers any endpoint.
    fn incompatible(&self, change: i32, policies: &[QosPolicyCount]) {
        for (index, each) in policies.iter().enumerate().filter(|_| change > 0) {
            let (count, policy) = (if index == 0 { change.into() } else { 0 }, policy_name(each.policy_id));
            self.log.record(Observation { count, policy, ..seen(&self.entity, "incompatible") });
        }
    }
}

impl DataWriterListener<ShapeType> for Listener {
    async fn on_publication_matched(&mut self, _: Writer, status: PublicationMatchedStatus) {
        self.matched(status.total_count_change, status.current_count_change);
    }

    async fn on_offered_incompatible_qos(&mut self, _: Writer, status: OfferedIncompatibleQosStatus) {
        self.incompatible(status.total_count_change, &status.policies);
    }

    async fn on_offered_deadline_missed(&mut self, _: Writer, status: OfferedDeadlineMissedStatus) {
        self.count("deadline_missed", status.total_count_change);
    }
}

impl DataReaderListener<ShapeType> for Listener {
    async fn on_data_available(&mut self, _: Reader) {
        self.arrivals.send(Signal::Turn).ok();
    }

    async fn on_subscription_matched(&mut self, _: Reader, status: SubscriptionMatchedStatus) {
        self.matched(status.total_count_change, status.current_count_change);
    }

    async fn on_requested_incompatible_qos(&mut self, _: Reader, status: RequestedIncompatibleQosStatus) {
        self.incompatible(status.total_count_change, &status.policies);
    }

    async fn on_requested_deadline_missed(&mut self, _: Reader, status: RequestedDeadlineMissedStatus) {
        self.count("deadline_missed", status.total_count_change);
    }
}
