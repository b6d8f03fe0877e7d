//! Test support: small random networks, brute-force versions of the algorithms to check the real ones against, and a
//! driver for the worker.

pub(crate) mod brute_force;
mod random_networks;
mod worker_driver;

pub(crate) use random_networks::{
    RandomCase, alpha, cases, hidden_connectors, network, rival_routes, seeded, under_rules, vertices, whole_window,
};
pub(crate) use worker_driver::{
    ROMEO_AND_JULIET, SIX_VERTICES, detail, draw, explained, open, open_scheduler, path_request, path_response,
    play_request, request, results, send, trace,
};
