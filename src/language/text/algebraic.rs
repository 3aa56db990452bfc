//! What a table of solutions says about coordinates that have no closed form, and about conjugates.

use std::collections::BTreeMap;

use polysol_core::solve::Point;

use super::joined;
use crate::language::value::algebraic::polynomial_text;

/// A longer note is left out.
const LONGEST_NOTE: usize = 120;

/// The points with "root k of …" as the exact form where the polynomial is no longer than
/// `in_a_cell`, and lines to follow the table: the longer minimal polynomials, and the conjugate
/// classes if there are several.
pub(crate) fn annotate(
    points: &[Point],
    names: &[String],
    in_a_cell: usize,
) -> (Vec<Point>, Vec<String>) {
    let mut points = points.to_vec();
    let mut classes = BTreeMap::<usize, Vec<usize>>::new();
    let mut roots = BTreeMap::<(usize, usize), (String, Vec<usize>)>::new();
    for (point, number) in points.iter_mut().zip(1..) {
        let Some(class) = point.class else { continue };
        classes.entry(class).or_default().push(number);
        for (variable, value) in point.coordinates.iter_mut().enumerate() {
            let (Some(root), None) = (&value.root, &value.exact) else {
                continue;
            };
            let text = polynomial_text(&root.polynomial, &names[variable]);
            if text.len() <= in_a_cell {
                value.exact = Some(format!("root {} of {text}", root.number));
            } else {
                let entry = roots.entry((class, variable));
                entry.or_insert((text, Vec::new())).1.push(root.number);
            }
        }
    }
    let mut notes = Vec::new();
    for ((class, variable), (text, numbers)) in roots {
        let [places, numbers] = [&classes[&class], &numbers].map(|all| joined(all.iter(), ","));
        notes.push(format!(
            "  {} in {places} is root {numbers} of {text}",
            names[variable]
        ));
    }
    let groups = classes.values().filter(|members| members.len() > 1);
    let groups: Vec<_> = groups
        .map(|members| format!("{{{}}}", joined(members.iter(), ",")))
        .collect();
    if groups.len() > 1 {
        notes.push(format!("  conjugate over Q: {}", groups.join(" ")));
    }
    notes.retain(|note| note.len() <= LONGEST_NOTE);
    (points, notes)
}
