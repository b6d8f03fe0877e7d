//! Asks for the further searches that explain the shown answer: the other solver's, the trace, and the best connectors
//! at every limit.

use std::sync::Arc;

use leptos::prelude::*;

use super::main_worker::MainWorker;
use crate::community::Question;
use crate::ui::state::TrackingStatus;
use crate::worker::{ComparisonRequest, CurveRequest, TraceRequest, WindowDetail, WorkerRequest};

impl MainWorker {
    pub(super) fn request_explanations_on_change(self) {
        let session = self.session;
        let detail_if = move |is_wanted: fn(Question) -> bool| -> Option<Arc<WindowDetail>> {
            session
                .community
                .detail
                .get()
                .filter(|detail| is_wanted(detail.result.question) && session.is_answer_current())
        };
        let is_community = |question| question == Question::Community;
        let is_idle = move || *session.community.job.read() == TrackingStatus::Idle;

        self.send_on_change(WorkerRequest::Compare, move || {
            let detail = detail_if(is_community).filter(|_| is_idle())?;
            let other_solver = session.settings.get().solver.other_solver();
            Some(ComparisonRequest { result: detail.result.clone(), model: detail.model, other_solver })
        });
        self.send_on_change(WorkerRequest::Trace, move || {
            let detail = detail_if(is_community).filter(|_| session.community.trace_step.read().is_some())?;
            // A new job cancels any trace, so the trace is requested again once the job is under way.
            let is_sent = *session.community.job.read() == TrackingStatus::Sent;
            let solver = session.settings.get().solver;
            (!is_sent).then(|| TraceRequest { result: detail.result.clone(), model: detail.model, solver })
        });
        self.send_on_change(WorkerRequest::Curve, move || {
            let detail =
                detail_if(Question::is_connectors).filter(|_| *session.community.job.read() != TrackingStatus::Sent)?;
            let request = CurveRequest::new(&detail, session.settings.get().solver);
            // The curve is the same for every limit, so it stays while the user moves along it.
            let known = session.community.curve.get();
            known.is_none_or(|curve| curve.request != request || !curve.is_complete).then_some(request)
        });
    }

    fn send_on_change<T: Clone + PartialEq + Send + Sync + 'static>(
        self,
        message: fn(T) -> WorkerRequest,
        request: impl Fn() -> Option<T> + Send + Sync + 'static,
    ) {
        let request = Memo::new(move |_| request());
        Effect::new(move || {
            if let Some(request) = request.get().filter(|_| self.is_synchronised()) {
                self.send(&message(request), &[]);
            }
        });
    }
}
