//! Random small networks, and naive versions of the algorithms to hold the real ones against.

mod engine;
pub(crate) mod naive;
mod networks;

pub(crate) use engine::{
    PLAY, SIX, detail, draw, explained, frames, journey, open, open_engine, play_request, request, send, survey, trace,
};
pub(crate) use networks::{Case, alpha, cases, hidden_connectors, network, rival_routes, seeded, vertices, whole};
