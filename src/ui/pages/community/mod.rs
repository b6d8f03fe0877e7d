//! The Community page: the query picker, and the cards that show the community in one window and over time.

mod circle_cards;
mod community_card;
mod connector_cards;
mod controls;
mod distance_matrix;
mod evolution;
mod graph;
mod headline;
mod member_table;
mod name_report;
mod page;
mod picked_vertex_bar;
mod proof_badge;
mod query_picker;
mod question_chooser;
mod time_expanded_view;
mod trace_card;
mod why_card;

pub(crate) use circle_cards::RankingCard;
pub(crate) use community_card::CommunityCard;
pub(crate) use connector_cards::{CarriedPathsCard, CurveCard};
pub(crate) use controls::LambdaControls;
pub(crate) use distance_matrix::DistanceMatrix;
pub(crate) use evolution::EvolutionCard;
pub(crate) use graph::{GraphContent, GraphView};
pub(crate) use page::CommunityPage;
pub(crate) use trace_card::{TraceStepper, current_trace};
