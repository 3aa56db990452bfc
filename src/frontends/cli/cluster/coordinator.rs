//! Rank 0's side: announces campaigns, and answers each image with a new prime.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, mpsc::Receiver};

use mpi::Tag;
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, Destination};
use polysol_core::images::Campaign;

use super::pace::Pace;
use super::{poll, tag};

struct Coordinator<'a> {
    world: &'a SimpleCommunicator,
    /// The number of the latest campaign, and the campaign while it runs.
    number: u32,
    campaign: Option<Arc<Campaign>>,
    farewells: i32,
    images: usize,
    pace: Pace,
}

/// Returns how many images the other ranks delivered.
pub(super) fn run(
    world: &SimpleCommunicator,
    announced: &Receiver<Arc<Campaign>>,
    is_done: &AtomicBool,
) -> usize {
    let mut coordinator = Coordinator {
        world,
        number: 0,
        campaign: None,
        farewells: 0,
        images: 0,
        pace: Pace::new(),
    };
    while !is_done.load(Relaxed) {
        if coordinator
            .campaign
            .take_if(|campaign| campaign.is_over())
            .is_some()
        {
            coordinator.tell_all(tag::END, &[coordinator.number]);
        }
        if coordinator.campaign.is_none()
            && let Some(campaign) = announced.try_iter().find(|campaign| !campaign.is_over())
        {
            coordinator.begin(campaign);
        }
        coordinator.listen();
    }
    (coordinator.campaign, coordinator.pace) = (None, Pace::new());
    coordinator.tell_all(tag::FAREWELL, &[coordinator.number]);
    while coordinator.farewells < world.size() - 1 {
        coordinator.listen();
    }
    coordinator.images
}

impl Coordinator<'_> {
    fn begin(&mut self, campaign: Arc<Campaign>) {
        let assignment = campaign.assignment().unwrap_or_default();
        self.number += 1;
        self.pace = Pace::new();
        let word = |bytes: &[u8]| {
            bytes
                .iter()
                .rev()
                .fold(0, |word, &byte| word << 8 | u32::from(byte))
        };
        let words = [self.number, assignment.len() as u32]
            .into_iter()
            .chain(assignment.chunks(4).map(word));
        let words: Vec<_> = words.collect();
        self.campaign = Some(campaign);
        self.tell_all(tag::BEGIN, &words);
    }

    /// It keeps listening, since a worker may be stuck sending an image until it is received.
    fn tell_all(&mut self, tag: Tag, words: &[u32]) {
        let world = self.world;
        mpi::request::scope(|scope| {
            let start = |rank| {
                world
                    .process_at_rank(rank)
                    .immediate_send_with_tag(scope, words, tag)
            };
            for mut request in (1..world.size()).map(start).collect::<Vec<_>>() {
                while let Err(unfinished) = request.test() {
                    request = unfinished;
                    self.listen();
                }
            }
        });
    }

    /// Handles one message, or waits a moment.
    fn listen(&mut self) {
        let Some((rank, kind, words)) = poll(self.world) else {
            return std::thread::sleep(self.pace.interval());
        };
        self.farewells += i32::from(kind == tag::FAREWELL);
        let Some(campaign) = self
            .campaign
            .as_ref()
            .filter(|_| words.first() == Some(&self.number))
        else {
            return;
        };
        if let [_, prime, image @ ..] = &words[..] {
            self.pace.note_image();
            self.images += usize::from(kind == tag::IMAGE);
            campaign.deliver(*prime, (kind == tag::IMAGE).then(|| image.to_vec()));
        }
        // A message this short is buffered, so sending does not wait.
        let answer = [self.number, campaign.next_prime()];
        (self.world.process_at_rank(rank)).send_with_tag(&answer[..], tag::PRIME);
    }
}
