use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};

use super::{Algorithm, Event, Step};
use crate::Context;
use crate::ideal::Ideal;
use crate::solve::{Options, kalkbrener, solve};
use crate::testing::{dp_ring, ideal, ideal_of_points, lp_ring, random, random_poly};
use crate::triangular::Method;

/// A computation, with its answer as text.
type Work<'a> = &'a dyn Fn(&Context) -> String;

fn follow<T>(algorithm: Algorithm, work: impl FnOnce(&Context) -> T) -> (T, Vec<Step>) {
    let steps = Arc::new(Mutex::new(Vec::new()));
    let heard = steps.clone();
    let value =
        work(&Context::new().with_steps(algorithm, move |step| heard.lock().unwrap().push(step)));
    (value, std::mem::take(&mut steps.lock().unwrap()))
}

#[test]
fn buchbergers_steps_are_true_and_account_for_every_pair_once() {
    let (random, quiet) = (&mut random(0), &Context::new());
    for round in 0..60 {
        let ring = dp_ring([0, 7][round % 2], "xyz");
        let generators: Vec<_> = (0..3).map(|_| random_poly(&ring, 3, 3, random)).collect();
        let given = Ideal::new(ring.clone(), generators);
        let expected = given.basis(quiet).unwrap();
        let (basis, steps) = follow(Algorithm::Buchberger, |context| {
            given.basis(context).unwrap()
        });
        assert_eq!(basis.polys(), expected.polys());
        let (mut elements, mut seen, mut awaited) = (Vec::new(), BTreeSet::new(), None);
        let times = |f: &_, g: &_| ring.mul(f, g, quiet).unwrap();
        for step in steps {
            match step.event {
                Event::Pair {
                    pair: [i, j],
                    terms: [s, t],
                } => {
                    assert!(seen.insert([i, j]));
                    awaited = Some(ring.sub(&times(&s, &elements[i]), &times(&t, &elements[j])));
                }
                Event::Division {
                    dividend,
                    reductions,
                    remainder,
                } => {
                    assert!(awaited.take().is_none_or(|awaited| awaited == dividend));
                    let multiples = reductions
                        .iter()
                        .map(|(at, term)| times(term, &elements[*at]));
                    assert_eq!(multiples.fold(dividend, |f, g| ring.sub(&f, &g)), remainder);
                    elements.extend((!remainder.is_zero()).then(|| ring.normalize(&remainder)));
                }
                Event::Discarded { pair: [i, j], link } => {
                    assert!(seen.insert([i, j]));
                    let lead = |at: usize| elements[at].leading_monomial().unwrap();
                    assert!(match link {
                        Some(k) => k != i && k != j && lead(k).divides(&lead(i).lcm(lead(j))),
                        None => lead(i).without(lead(j)) == *lead(i),
                    });
                }
                _ => {}
            }
        }
        if !basis.staircase().is_unit() {
            assert_eq!(2 * seen.len() + elements.len(), elements.len().pow(2));
        }
    }
}

#[test]
fn the_textbook_changes_no_answer_and_tells_of_no_helper() {
    let (random, quiet, options) = (&mut random(1), &Context::new(), &Options::default());
    for characteristic in [0, 32003, 0, 101] {
        let (given, _) = ideal_of_points(&lp_ring(characteristic, "xyz"), random);
        let sets = |method, context: &Context| {
            let sets = given.triangular_sets(method, false, context).unwrap();
            format!("{:?}", Vec::from_iter(sets.iter().map(Ideal::generators)))
        };
        let works: [(Algorithm, Work); 4] = [
            (Algorithm::Moeller, &|context| {
                sets(Method::Moeller, context)
            }),
            (Algorithm::Lazard, &|context| sets(Method::Lazard, context)),
            (Algorithm::Gianni, &|context| {
                format!(
                    "{:?}",
                    given.gianni_radical(context).unwrap().0.generators()
                )
            }),
            (Algorithm::Kalkbrener, &|context| {
                format!("{:?}", kalkbrener(&given, options, context).unwrap().points)
            }),
        ];
        for (algorithm, work) in works {
            let (answer, steps) = follow(algorithm, work);
            assert_eq!(answer, work(quiet));
            assert!(!steps.is_empty() && steps.iter().all(|step| step.algorithm == algorithm));
        }
    }
}

#[test]
fn an_algorithm_that_is_not_followed_is_quiet() {
    let given = ideal(&lp_ring(0, "xy"), "x2-2y-5, y2-6");
    let (_, steps) = follow(Algorithm::Stetter, |context| {
        solve(&given, &Options::default(), context)
    });
    assert!(steps.is_empty());
}

#[test]
fn the_option_chooses_the_route_and_a_listener_does_not() {
    let given = || crate::ideal::katsura(&dp_ring(32003, "abcd"), 4).unwrap();
    // F4 reports its matrices, and Buchberger's algorithm has none.
    let runs_f4 = |context: Context| {
        let (sender, matrices) = std::sync::mpsc::channel();
        let context = context.with_progress(move |progress| sender.send(progress).unwrap());
        given().basis(&context).unwrap();
        matrices.try_recv().is_ok()
    };
    assert!(runs_f4(Context::new()));
    assert!(runs_f4(
        Context::new().with_listener(|_| panic!("F4 has no steps"))
    ));
    let textbook = Context::new().with_textbook(Algorithm::Buchberger);
    assert!(!runs_f4(textbook.clone()));
    assert!(!runs_f4(textbook.with_listener(drop)));
}
