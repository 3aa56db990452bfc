//! Numbers as the core writes them, such as `(1+i*sqrt(3))/2`, `(a+1)/(2*b)` or `1.5e-7`, typeset
//! with fraction bars and root signs, and with only the brackets that are needed.

use super::text::{name, text};

pub(crate) fn formula(plain: &str) -> String {
    sum(vec![Product::parse(plain)])
}

enum Factor {
    /// Needs no brackets in a product.
    Simple(String),
    Sum(String),
}

#[derive(Default)]
pub(super) struct Product {
    is_negative: bool,
    /// None stand for 1.
    factors: Vec<Factor>,
}

impl Product {
    /// What is no formula stays text.
    pub fn parse(plain: &str) -> Product {
        let mut reader = Reader(plain);
        let parsed = reader.sum().filter(|_| reader.0.is_empty());
        parsed.unwrap_or_else(|| Product::of(text(plain)))
    }

    fn of(latex: String) -> Product {
        Product::default().times([latex])
    }

    pub fn times(mut self, factors: impl IntoIterator<Item = String>) -> Product {
        let factors = factors.into_iter().filter(|factor| factor != "1");
        self.factors.extend(factors.map(Factor::Simple));
        self
    }

    /// Without the sign, and without brackets around the whole.
    fn magnitude(&self) -> String {
        match &self.factors[..] {
            [] => return "1".to_string(),
            [Factor::Sum(only)] => return only.clone(),
            _ => {}
        }
        let mut latex = String::new();
        for factor in &self.factors {
            match factor {
                Factor::Sum(inner) => latex += &bracketed(inner),
                Factor::Simple(next) if latex.is_empty() => latex += next,
                Factor::Simple(next) => latex.extend([separator(&latex, next), next]),
            }
        }
        latex
    }
}

fn bracketed(latex: &str) -> String {
    format!(r"\left({latex}\right)")
}

/// Digits after a factor, and names of several letters, would run into their neighbours.
fn separator(before: &str, next: &str) -> &'static str {
    if next.starts_with(|c: char| c.is_ascii_digit()) {
        r" \cdot "
    } else if next.starts_with(r"\mathit") || before.contains(r"\mathit") {
        r" \, "
    } else {
        " "
    }
}

pub(super) fn sum(terms: Vec<Product>) -> String {
    let mut latex = String::new();
    for term in &terms {
        latex += match (latex.is_empty(), term.is_negative) {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        match &term.factors[..] {
            [Factor::Sum(inner)] if term.is_negative || terms.len() > 1 => {
                latex += &bracketed(inner)
            }
            _ => latex += &term.magnitude(),
        }
    }
    if terms.is_empty() {
        "0".to_string()
    } else {
        latex
    }
}

/// The text that is still to be read.
struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn accept(&mut self, start: &str) -> bool {
        self.0
            .strip_prefix(start)
            .map(|rest| self.0 = rest)
            .is_some()
    }

    fn take_while(&mut self, fits: impl Fn(char) -> bool) -> &'a str {
        let taken;
        (taken, self.0) = self
            .0
            .split_at(self.0.find(|c| !fits(c)).unwrap_or(self.0.len()));
        taken
    }

    fn sum(&mut self) -> Option<Product> {
        let mut terms = vec![self.product()?];
        while self.accept("+") || self.0.starts_with('-') {
            terms.push(self.product()?);
        }
        if terms.len() == 1 {
            return terms.pop();
        }
        Some(Product {
            is_negative: false,
            factors: vec![Factor::Sum(sum(terms))],
        })
    }

    fn product(&mut self) -> Option<Product> {
        let mut product = Product {
            is_negative: self.accept("-"),
            factors: Vec::new(),
        };
        let mut divides = false;
        loop {
            let next = self.power()?;
            product.is_negative ^= next.is_negative;
            if divides {
                let fraction = format!(r"\frac{{{}}}{{{}}}", product.magnitude(), next.magnitude());
                product.factors = vec![Factor::Simple(fraction)];
            } else {
                product.factors.extend(next.factors);
                // Complex rings write `i*2`.
                if let [Factor::Simple(first), Factor::Simple(last)] = &product.factors[..]
                    && first == "i"
                    && last.starts_with(|c: char| c.is_ascii_digit())
                {
                    product.factors.reverse();
                }
            }
            divides = self.accept("/");
            if !divides && !self.accept("*") {
                return Some(product);
            }
        }
    }

    fn power(&mut self) -> Option<Product> {
        let is_root = self.accept("sqrt(");
        if is_root || self.accept("(") {
            let inner = self.sum().filter(|_| self.accept(")"))?;
            return Some(match is_root {
                true => Product::of(format!(r"\sqrt{{{}}}", sum(vec![inner]))),
                false => inner,
            });
        }
        if self.0.starts_with(|c: char| c.is_ascii_digit()) {
            return self.decimal();
        }
        let mut base = self.name()?;
        if self.accept("^") {
            base += &format!("^{{{}}}", self.take_while(|c| c.is_ascii_digit()));
        }
        Some(Product::of(base))
    }

    fn decimal(&mut self) -> Option<Product> {
        let digits = self.take_while(|c| c.is_ascii_digit() || c == '.');
        let mut exponent = 0;
        if self.accept("e") {
            let sign = if !self.accept("+") && self.accept("-") {
                -1
            } else {
                1
            };
            exponent = sign
                * self
                    .take_while(|c| c.is_ascii_digit())
                    .parse::<i64>()
                    .ok()?;
        }
        let scale = (exponent != 0).then(|| format!("10^{{{exponent}}}"));
        let unit = self.accept("i").then(|| "i".to_string());
        Some(Product::of(digits.to_string()).times(scale).times(unit))
    }

    /// With its indices, as in `a(1)(2)`.
    fn name(&mut self) -> Option<String> {
        let start = self.0;
        self.take_while(|c| !"+-*/^()".contains(c));
        while self.accept("(") {
            self.take_while(|c| c != ')');
            self.accept(")");
        }
        let read = &start[..start.len() - self.0.len()];
        (!read.is_empty()).then(|| name(read))
    }
}

#[cfg(test)]
mod tests {
    use super::formula;

    #[test]
    fn signs_come_forward_and_needless_brackets_go() {
        for (plain, latex) in [
            ("-1", "-1"),
            ("-1/3", r"-\frac{1}{3}"),
            ("(-1+i*sqrt(3))/2", r"\frac{-1 + i \sqrt{3}}{2}"),
            ("-3*sqrt(2-sqrt(3))/2", r"-\frac{3 \sqrt{2 - \sqrt{3}}}{2}"),
            ("(-a)/(b(1)^2+1)", r"-\frac{a}{b_{1}^{2} + 1}"),
            ("(-1/2*a+1)", r"-\frac{1}{2} a + 1"),
            ("-(a+1)", r"-\left(a + 1\right)"),
            ("-(3.333e-01)", r"-3.333 \cdot 10^{-1}"),
            ("0.5-2e+21i", r"0.5 - 2 \cdot 10^{21} i"),
            ("(1", r"\text{(1}"),
        ] {
            assert_eq!(formula(plain), latex);
        }
    }
}
