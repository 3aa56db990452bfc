//! The side of the other ranks: prepares each campaign, and computes images on all threads.

use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use mpi::Tag;
use mpi::topology::SimpleCommunicator;
use mpi::traits::{Communicator, Destination};
use polysol_core::images::ImageFunction;
use polysol_core::{Canceller, Context, Error};

use super::pace::Pace;
use super::{poll, tag};

/// Rank 0 may need this side's help to take in a long message, so it is not kept waiting long.
const SENDING_INTERVAL: Duration = Duration::from_micros(500);

type Message = (Tag, Vec<u32>);

/// The threads that work on one campaign. Dropping this stops them.
struct Crew {
    primes: Sender<u32>,
    canceller: Canceller,
}

impl Drop for Crew {
    fn drop(&mut self) {
        self.canceller.cancel();
    }
}

pub(super) fn run(world: &SimpleCommunicator, context: &Context) {
    let (outbox, outgoing) = mpsc::channel::<Message>();
    let (mut crew, mut pace) = (None, Pace::new());
    loop {
        if let Ok((kind, words)) = outgoing.recv_timeout(pace.interval()) {
            pace.note_image();
            send(world, kind, &words);
        }
        while let Some((_, kind, words)) = poll(world) {
            match (kind, &words[..]) {
                (tag::BEGIN, [number, length, assignment @ ..]) => {
                    let bytes = assignment.iter().flat_map(|word| word.to_le_bytes());
                    crew = Some(start(
                        *number,
                        bytes.take(*length as usize).collect(),
                        context,
                        outbox.clone(),
                    ));
                }
                (tag::PRIME, [_, prime]) => {
                    // A crew that has failed takes no more primes, and nobody waits for it.
                    let _ = crew.as_ref().map(|crew: &Crew| crew.primes.send(*prime));
                }
                (tag::FAREWELL, _) => return send(world, tag::FAREWELL, &words),
                _ => crew = None,
            }
        }
    }
}

fn send(world: &SimpleCommunicator, kind: Tag, words: &[u32]) {
    mpi::request::scope(|scope| {
        let mut request = (world.process_at_rank(0)).immediate_send_with_tag(scope, words, kind);
        while let Err(unfinished) = request.test() {
            request = unfinished;
            std::thread::sleep(SENDING_INTERVAL);
        }
    });
}

fn start(number: u32, assignment: Vec<u8>, context: &Context, outbox: Sender<Message>) -> Crew {
    let (primes, incoming) = mpsc::channel();
    let canceller = Canceller::default();
    let context = context.clone().with_canceller(canceller.clone());
    let incoming = Mutex::new(incoming);
    std::thread::spawn(move || {
        let work = |compute: &ImageFunction| {
            std::thread::scope(|scope| {
                let threads: Vec<_> = (0..rayon::current_num_threads())
                    .map(|_| scope.spawn(|| answer(number, compute, &incoming, &outbox)))
                    .collect();
                threads
                    .into_iter()
                    .try_for_each(|thread| thread.join().unwrap_or(Ok(())))
            })
        };
        match polysol_core::serve(&assignment, &context, work) {
            // Rank 0 meets the same unlucky prime or deadline, and deals with it.
            Ok(()) | Err(Error::Interrupted | Error::TimedOut | Error::UnluckyPrime) => {}
            Err(error) => eprintln!("warning: a rank sits out this computation: {error}"),
        }
    });
    Crew { primes, canceller }
}

/// Computes images until the primes run out. One prime is always waiting, to hide the latency.
fn answer(
    number: u32,
    compute: &ImageFunction,
    primes: &Mutex<Receiver<u32>>,
    outbox: &Sender<Message>,
) -> polysol_core::Result<()> {
    let report = |kind, words| outbox.send((kind, words)).map_err(|_| Error::Interrupted);
    let next_prime = || primes.lock().unwrap_or_else(PoisonError::into_inner).recv();
    report(tag::READY, vec![number])?;
    report(tag::READY, vec![number])?;
    while let Ok(prime) = next_prime() {
        match compute(prime)? {
            Some(image) => report(tag::IMAGE, [vec![number, prime], image].concat())?,
            None => report(tag::UNLUCKY, vec![number, prime])?,
        }
    }
    Ok(())
}
