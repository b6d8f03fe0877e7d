//! Finds the best 1, 2, 3… connectors in the shown window, so that the page can show what each further one brings.

use serde::{Deserialize, Serialize};

use super::window_detail::WindowDetail;
use crate::community::{CommunitySearch, MOST_CONNECTORS, Question, Solver};
use crate::error::Result;
use crate::network::Network;
use crate::paths::PathModel;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CurveRequest {
    pub(crate) span: [usize; 2],
    pub(crate) query: Vec<String>,
    pub(crate) model: PathModel,
    pub(crate) solver: Solver,
}

impl CurveRequest {
    pub(crate) fn new(WindowDetail { result, model, .. }: &WindowDetail, solver: Solver) -> Self {
        let query = result.members.iter().filter(|member| member.role.is_in_query()).map(|member| member.name.clone());
        Self { span: [result.first, result.last], query: query.collect(), model: *model, solver }
    }
}

/// The answers so far, for a limit of 1, 2, 3… connectors. They end at the first that reaches the floor.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct ConnectorCurve {
    pub(crate) request: CurveRequest,
    pub(crate) points: Vec<CurvePoint>,
    pub(crate) is_complete: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct CurvePoint {
    pub(crate) separation: f64,
    pub(crate) connectors: Vec<String>,
    /// Whether no set is proved to have less separation. Another might still win a tie.
    pub(crate) is_least: bool,
}

pub(crate) struct CurveJob {
    curve: ConnectorCurve,
    search: Option<CommunitySearch>,
}

impl CurveJob {
    pub(crate) fn new(request: CurveRequest) -> Self {
        Self { curve: ConnectorCurve { request, points: Vec::new(), is_complete: false }, search: None }
    }

    pub(crate) fn is_over(&self) -> bool {
        self.curve.is_complete
    }

    /// Takes one step, and more while there is time. Returns the curve if it has grown or ended.
    pub(crate) fn advance(&mut self, network: &Network, has_time: impl Fn() -> bool) -> Option<ConnectorCurve> {
        let known = self.curve.points.len();
        loop {
            // A limit that is refused for want of memory ends the curve.
            self.curve.is_complete = self.step(network).unwrap_or(true);
            if self.is_over() || !has_time() {
                return (self.is_over() || self.curve.points.len() > known).then(|| self.curve.clone());
            }
        }
    }

    /// Returns whether the curve is complete.
    fn step(&mut self, network: &Network) -> Result<bool> {
        let ConnectorCurve { request: CurveRequest { span: [first, last], query, model, solver }, points, .. } =
            &mut self.curve;
        let Some(search) = &mut self.search else {
            let (window, question) = (network.window(*first..=*last)?, Question::Connectors(points.len() + 1));
            self.search = Some(CommunitySearch::asking(window, *model, &network.resolve(query)?, question, *solver)?);
            return Ok(false);
        };
        let Some(answer) = search.step()? else { return Ok(false) };
        self.search = None;
        points.push(CurvePoint {
            separation: answer.separation.unwrap_or_default(),
            connectors: network.titles(&answer.connectors().collect::<Vec<_>>()),
            is_least: answer.lower_bound >= answer.separation.map(|separation| separation - 1e-9),
        });
        Ok(points.len() == MOST_CONNECTORS || answer.separation <= answer.separation_floor().map(|floor| floor + 1e-9))
    }
}
