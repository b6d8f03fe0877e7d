//! Random small networks, and naive versions of the algorithms to hold the real ones against.

pub(crate) mod brute_force;
mod random_networks;
mod worker_driver;

pub(crate) use random_networks::{
    RandomCase, alpha, cases, hidden_connectors, network, rival_routes, seeded, vertices, whole,
};
pub(crate) use worker_driver::{
    PLAY, SIX, detail, draw, explained, open, open_scheduler, path_request, path_response, play_request, request,
    results, send, trace,
};
