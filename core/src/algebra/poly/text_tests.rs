//! Reading and writing polynomials.

use rand::Rng;

use super::{Element, MonomialOrder, Ring};
use crate::algebra::field::{AnyField, Field};
use crate::testing::{dp_ring, fields, random, random_poly};
use crate::{Context, Error, Result};

#[test]
fn what_is_displayed_reads_back_over_every_field() -> Result<()> {
    let random = &mut random(0);
    for field in fields() {
        for names in [
            ["x", "y", "z"],
            ["x1", "x12", "x"],
            ["x(1)", "x(1,2)", "t'"],
        ] {
            let ring = Ring::with_variables(field.clone(), &names)?;
            for _ in 0..20 {
                let mut number = || {
                    let mut sum = field.integer(random.random_range(-3..=3));
                    for a in field.parameters() {
                        sum = field.add(&sum, &field.pow(&a, random.random_range(0..4)));
                    }
                    sum
                };
                let scale = field.div(&number(), &number()).unwrap_or(field.one());
                let [f, g] = [(); 2].map(|()| random_poly(&ring, 4, 12, random));
                let polys = [ring.add(&ring.scale(&f, &scale), &g), g];
                let text = ring.display_list(&polys);
                assert_eq!(ring.parse_list(&text)?, polys, "{text} in {ring}");
            }
        }
    }
    Ok(())
}

#[test]
fn operators_bind_as_on_paper() -> Result<()> {
    let ring = dp_ring(0, "xyz");
    for (text, expanded) in [
        ("-x^2", "-x^2"),
        ("x - -y * -z", "-y*z+x"),
        ("2x y^2 + xy2", "3*x*y^2"),
        ("(x+1)(x-1)", "x^2-1"),
        ("x**2/4/2*y", "1/8*x^2*y"),
        ("1/3y - 2^-2", "1/3*y-1/4"),
        ("0.25 * x10", "1/4*x^10"),
        ("x^0 - 0^0", "0"),
    ] {
        assert_eq!(ring.display(&ring.parse(text)?), expanded, "{text}");
    }
    assert_eq!(ring.parse_list(" ")?, []);
    Ok(())
}

#[test]
fn what_is_no_polynomial_is_refused_with_its_place() -> Result<()> {
    let ring = Ring::with_variables(AnyField::with_characteristic(5)?, &["x1", "y"])?;
    for (text, start) in [
        ("", "at character 1: expected a number"),
        (
            "y + x12",
            "at character 5: `x12` is not a name in Z/5[x1, y]",
        ),
        ("y2", "at character 1: `y2` is not a name"),
        ("1 / y", "at character 3: a variable in a denominator"),
        ("y^-1", "at character 2: a variable in a denominator"),
        ("y/5", "at character 2: division by zero"),
        ("0.2", "at character 1: the denominator"),
        ("x1/2y", "at character 5: after a divisor"),
        ("y(2)", "at character 1: a name before `(`"),
        ("y 2", "at character 3: expected an operator, found `2`"),
        ("y^2^3", "at character 4: expected an operator"),
        ("y^0.5", "at character 4: expected an operator"),
        ("y, y", "at character 2: expected an operator"),
        ("(y", "at character 3: expected `)`, found the end"),
        ("y − 1", "at character 3: expected an operator, found `−`"),
        ("y^99999999999", "an exponent exceeds"),
        (&"(".repeat(100_000), "at character 101: the brackets"),
    ] {
        let message = ring.parse(text).unwrap_err().to_string();
        assert!(message.starts_with(start), "{message}");
    }
    assert!(
        dp_ring(0, "x")
            .parse("3^2000000000")
            .unwrap_err()
            .is_limit()
    );
    Ok(())
}

#[test]
fn any_text_is_read_or_refused() {
    let ring =
        Ring::with_variables(AnyField::with_characteristic(7).unwrap(), &["x", "é"]).unwrap();
    let random = &mut random(1);
    let pieces = Vec::from_iter("x é 2 0 . + - * / ^ ( ) , ∞".split(' ').chain([" "]));
    let mut read = 0;
    for _ in 0..5000 {
        let length = random.random_range(1..7);
        let text =
            String::from_iter((0..length).map(|_| pieces[random.random_range(0..pieces.len())]));
        if let Ok(f) = ring.parse(&text) {
            assert_eq!(ring.parse(&ring.display(&f)), Ok(f), "{text}");
            read += 1;
        }
    }
    assert!(read > 250);
}

#[test]
fn elements_of_different_rings_do_not_mix() -> Result<()> {
    let ring = dp_ring(7, "xy");
    let [f, g] = [Element::parse(&ring, "x+y")?, Element::parse(&ring, "x-y")?];
    assert_eq!((&(&f * &g)? - &(&f + &-&g)?)?.to_string(), "x^2-y^2-2*y");
    let lex = ring.with_order(MonomialOrder::lex(2))?;
    for other in [dp_ring(11, "xy"), dp_ring(7, "yx"), lex.clone()] {
        let h = Element::parse(&other, "x")?;
        for outcome in [&f + &h, &f - &h, &f * &h] {
            assert!(matches!(outcome, Err(Error::RingMismatch(_))));
        }
    }
    let unsorted = lex.parse("x + y^2")?;
    assert!(ring.divide(&unsorted, f.poly(), &Context::new()).is_err());
    assert!(Element::new(&ring, unsorted).is_err());
    Ok(())
}
