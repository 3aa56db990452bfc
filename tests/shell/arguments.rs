//! No argument is ignored: each is used, refused, or accepted as a tuning of Singular's method.

use crate::reference::{Entry, entries, places_of};
use crate::support::{Run, polysol};

/// More than any signature has room for.
const MOST_SURPLUS: usize = 7;

/// Values of several types, which differ with their number.
const SURPLUS: [fn(usize) -> String; 4] = [
    |k| format!("\"banana{k}\""),
    |k| format!("{}", k + 1),
    |k| format!("intvec({},1)", k + 1),
    |k| format!("var(1)^{k}+7"),
];

/// These take any number of values, of which one need not show in the result. Each comes with a
/// call in which the last does.
const ABSORBING: &[(&str, &str, &str)] = &[
    ("max", "max(1, 2, 3)", "3"),
    ("min", "min(3, 2, 1)", "1"),
    ("lcm", "lcm(2, 3, 5)", "30"),
    ("std", "string(std(x2, y2, y))", "y,x2"),
    ("groebner", "string(groebner(x2, y2, y))", "y,x2"),
    ("intersect", "string(intersect(x, x, y))", "xy"),
    ("eliminate", "string(eliminate(ideal(x, y), 1, 2))", "0"),
    ("solve", "size(solve(x2-1, y2-1, x-y))", "2"),
    (
        "killall",
        "int n; killall(\"string\", \"int\"); defined(n)",
        "0",
    ),
];

/// Scripts to use where a further argument could not show in the example.
const OTHER_EXAMPLES: &[(&str, &str)] = &[
    ("kalkbrener", "kalkbrener(t_^3-2);"),
    ("stetter", "stetter(t_^3-2, t_);"),
    ("imap", "ring r = 0,(x,y),dp; poly f = x+2y; imap(r, f);"),
    ("plot", "ring r = 0,(x,y),dp; plot(x-y);"),
    ("dbprint", "dbprint(1, 2);"),
    ("ERROR", "ERROR(\"odd\");"),
    ("sum", "sum(2, 3, 5, 7, 11, 13, 17, 19);"),
    ("product", "product(2, 3, 5, 7, 11, 13, 17, 19);"),
    ("sort", "sort(ideal(t_, 1));"),
    ("mindeg1", "mindeg1(t_);"),
];

/// Where the arguments of the last call of the entry in its example end.
fn end_of_arguments(entry: &Entry) -> usize {
    let start = places_of(&entry.name, &entry.example).pop().unwrap() + entry.name.len();
    let (mut depth, mut is_quoted, mut previous) = (0, false, ' ');
    let is_call = entry.example[start..].starts_with('(');
    for (at, c) in entry.example[start..].char_indices() {
        match c {
            '"' if previous != '\\' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '(' => depth += 1,
            ')' if depth == 1 && is_call => return start + at,
            ')' => depth -= 1,
            ';' => return start + at,
            _ => {}
        }
        previous = c;
    }
    panic!("no call of {} ends", entry.name)
}

/// The first script in which a surplus argument changes nothing, although the help does not say so.
fn ignoring_script(entry: &Entry) -> Option<String> {
    let (head, tail) = entry.example.split_at(end_of_arguments(entry));
    let head = format!("ring first_ = 0,t_,dp;\n{head}").replace("if (0)", "if (1)");
    let script = |more: &[String]| {
        let is_first = head.ends_with('(') || head.ends_with(&format!("\n{}", entry.name));
        let comma = if is_first || more.is_empty() {
            " "
        } else {
            ", "
        };
        format!("{head}{comma}{}{tail}", more.join(", "))
    };
    let output = |run: Run| (run.status == Some(0)).then_some(run.stdout);
    let mut plain = None;
    for (kind, value) in SURPLUS.iter().enumerate() {
        let (mut more, mut before) = (Vec::new(), None);
        for k in 1..=MOST_SURPLUS {
            more.push(value(k));
            let Some(after) = output(polysol(&[], script(&more))) else {
                break;
            };
            let before = before.replace(after.clone()).or_else(|| {
                let plain = plain.get_or_insert_with(|| output(polysol(&[], script(&[]))));
                plain.clone()
            });
            let may_tune =
                (1..=2).contains(&kind) && k < MOST_SURPLUS && entry.help.contains("accepted");
            if before == Some(after) && !may_tune {
                return Some(script(&more));
            }
        }
    }
    None
}

#[test]
fn everything_uses_or_refuses_a_surplus_argument() {
    let is_tried = |entry: &Entry| {
        let is_variable = entry.help.contains(&format!("`{} -> ", entry.name));
        !is_variable && ABSORBING.iter().all(|absorbing| absorbing.0 != entry.name)
    };
    let mut tried = Vec::from_iter(entries().into_iter().filter(is_tried));
    for entry in &mut tried {
        if let Some(other) = OTHER_EXAMPLES.iter().find(|other| other.0 == entry.name) {
            entry.example = other.1.into();
        }
    }
    let ignoring = Vec::from_iter(tried.iter().filter_map(ignoring_script));
    assert!(ignoring.is_empty(), "{}", ignoring.join("\n\n"));
}

fn value_of(call: &str) -> Run {
    polysol(
        &[],
        format!("ring r = 0,(x,y),dp; matrix T; module S; {call};"),
    )
}

#[test]
fn the_last_of_many_values_counts() {
    for (name, call, expected) in ABSORBING {
        assert_eq!(value_of(call).output().trim_end(), *expected, "{name}");
    }
}

#[test]
fn eliminate_takes_several_products_and_no_stray_word() {
    let run = polysol(&["tests/wrong/ignored-argument.sol"], "");
    assert_eq!((run.status, run.stdout.as_str()), (Some(1), "_[1]=x-y2\n"));
    assert!(
        run.stderr
            .contains("\"banana\" is not the name of a method")
    );
}

#[test]
fn a_tuning_argument_is_accepted_only_in_its_own_form() {
    for (call, tuning, stray) in [
        ("std(x2-y, #)", "\"slimgb\"", "\"banana\""),
        ("std(x2, #)", "hilb(x2, 1), intvec(1,1)", "intvec(1,1)"),
        ("groebner(x2-y, #)", "\"fglm\", 60", "\"fglm\", \"60\""),
        (
            "eliminate(ideal(x-y, y2), y, #)",
            "intvec(1,-1,-1,1,0)",
            "intvec(1,2)",
        ),
        ("stdfglm(ideal(x2, y), #)", "\"wp(2,3)\", \"std\"", "\"ds\""),
        ("intersect(x, y, #)", "\"std\"", "\"std\", \"std\""),
        ("liftstd(ideal(x), T, #)", "\"std\"", "\"fast\""),
        ("syz(ideal(x, y), #)", "\"slimgb\"", "\"Bareiss\""),
        ("det(diag(ideal(x, y)), #)", "\"Bareiss\"", "\"std\""),
        ("radical(x2, #)", "\"KL\", 0", "2"),
        ("minAssGTZ(xy, #)", "\"noFacstd\"", "\"KL\""),
        ("primdecSY(xy, #)", "1, \"global\"", "\"local\""),
        ("reduce(x2, std(x-1), #)", "4", "8"),
        ("inverse(unitmat(2), #)", "1", "\"std\""),
    ] {
        let plain = value_of(&call.replace(", #", "")).output();
        assert_eq!(
            value_of(&call.replace('#', tuning)).output(),
            plain,
            "{call}"
        );
        assert_eq!(
            value_of(&call.replace('#', stray)).status,
            Some(1),
            "{call}"
        );
    }
}

#[test]
fn further_arguments_do_what_they_say() {
    for (call, expected) in [
        (
            "string(liftstd(ideal(x+y), T, S, ideal(y))); string(T); string(S)",
            "y,x\n0,1\ny*gen(1)",
        ),
        (
            "def Q = create_ring(0, \"(x,y)\", \"lp\", ideal(x-y2)); setring Q; reduce(x, std(0))",
            "y2",
        ),
        (
            "string(weightKB(ideal(x2), 3, intvec(2,3), intvec(1)))",
            "x",
        ),
        ("string(modStd(ideal(2x-1, y), 1))", "y,x-1/2"),
    ] {
        assert_eq!(value_of(call).output().trim_end(), expected, "{call}");
    }
}
