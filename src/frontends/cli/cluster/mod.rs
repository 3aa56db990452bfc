//! Sharing the primes among MPI ranks. Rank 0 runs the command; the others only compute images.
//!
//! On each rank one thread makes all MPI calls. It polls and sleeps, because a blocking call
//! would spin on a core that the computation needs.

mod coordinator;
mod pace;
mod worker;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, mpsc};

use mpi::point_to_point::MatchedReceiveVec;
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, Source};
use mpi::{Rank, Tag, Threading};
use polysol_core::Context;
use polysol_core::images::{Campaign, Executor, ImageFunction, Threads};

use crate::base::console::Console;

/// The kinds of message. Each is a list of 32-bit words that starts with a campaign's number.
mod tag {
    use mpi::Tag;

    /// To a worker: the assignment's length in bytes, and the assignment.
    pub const BEGIN: Tag = 0;
    /// To a worker: a prime.
    pub const PRIME: Tag = 1;
    /// To a worker: the campaign is over.
    pub const END: Tag = 2;
    /// To a worker, which answers with the same: nothing more will be sent.
    pub const FAREWELL: Tag = 3;
    /// From a worker: a thread is ready for its first prime.
    pub const READY: Tag = 4;
    /// From a worker: a prime and its image.
    pub const IMAGE: Tag = 5;
    /// From a worker: a prime that is unlucky.
    pub const UNLUCKY: Tag = 6;
}

fn poll(world: &SimpleCommunicator) -> Option<(Rank, Tag, Vec<u32>)> {
    let (words, status) = world
        .any_process()
        .immediate_matched_probe()?
        .matched_receive_vec();
    Some((status.source_rank(), status.tag(), words))
}

/// The executor of rank 0, which computes too.
struct Ranks(mpsc::Sender<Arc<Campaign>>);

impl Executor for Ranks {
    fn begin(&self, campaign: &Arc<Campaign>) {
        if campaign.assignment().is_some() {
            // Without the coordinator, this rank's threads do all the work.
            let _ = self.0.send(campaign.clone());
        }
    }

    fn advance(
        &self,
        campaign: &Campaign,
        count: usize,
        compute: &ImageFunction,
    ) -> polysol_core::Result<()> {
        Threads.advance(campaign, count, compute)
    }
}

/// The rank that an MPI launcher gave this process, if one started it.
pub(super) fn launched_rank() -> Option<u32> {
    let names = ["OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK"];
    names
        .iter()
        .find_map(|name| std::env::var(name).ok()?.parse().ok())
}

/// Runs `command` on rank 0, and serves it on the others.
pub(super) fn run(
    rank: u32,
    context: Context,
    notes: &Console,
    command: impl FnOnce(Context) -> u8,
) -> u8 {
    let (campaigns, announced) = mpsc::channel();
    let is_done = Arc::new(AtomicBool::new(false));
    let (worker_context, command_is_done) = (context.clone(), is_done.clone());
    // MPI takes a few tenths of a second to start, which rank 0 spends on the command.
    let communication = std::thread::spawn(move || {
        let (universe, _) = mpi::initialize_with_threading(Threading::Funneled)?;
        let world = universe.world();
        if world.rank() != 0 {
            worker::run(&world, &worker_context);
            return None;
        }
        let images = coordinator::run(&world, &announced, &command_is_done);
        (world.size() > 1).then_some(images)
    });

    let status = if rank == 0 {
        command(context.with_executor(Arc::new(Ranks(campaigns))))
    } else {
        0
    };
    is_done.store(true, Relaxed);
    match communication.join() {
        Ok(Some(images)) if status == 0 => {
            notes.note(&format!("modular images from the other ranks: {images}"));
            status
        }
        Ok(_) => status,
        Err(_) => status.max(1),
    }
}
