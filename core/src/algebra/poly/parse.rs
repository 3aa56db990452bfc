//! Polynomials from text, by recursive descent.
//!
//! ```text
//! sum     = product { ("+" | "-") product }
//! product = { "+" | "-" } power { ["*" | "/"] power }
//! power   = (number | name | "(" sum ")") [ ("^" | "**") ["-"] digits ]
//! ```

use super::{MAX_EXPONENT, Poly, Ring};
use crate::algebra::field::Field;
use crate::arith::big::{Integer, Pow};
use crate::runtime::supervision::supervised;
use crate::{Context, Error, Result};

/// Deeper brackets could overflow a small stack.
const MOST_BRACKETS: usize = 100;

/// A power of a number may take this many machine words, which is 128 MB.
const LARGEST_POWER: u64 = 1 << 24;

impl<F: Field> Ring<F> {
    /// Reads a polynomial in the variables of the ring and the parameters of its field.
    ///
    /// It may have `+ - * / ^ **`, brackets, integers and decimals, which are exact. A `*` may be
    /// left out, as in `2x y` or `(x+1)(y+1)`, but not between a name and a bracket.
    /// Only constants
    /// can divide. If every name is one letter, `x2y` is `x^2*y`.
    ///
    /// ```
    /// use polysol_core::{field::AnyField, poly::Ring};
    ///
    /// let field = AnyField::rationals().with_parameters(vec!["a".into()])?;
    /// let ring = Ring::with_variables(field, &["x", "y"])?;
    /// let f = ring.parse("(x - y/a)^2 + 0.5")?;
    /// assert_eq!(ring.display(&f), "x^2-2/(a)*x*y+1/(a^2)*y^2+1/2");
    /// assert!(ring.parse("1/x").is_err());
    /// # Ok::<(), polysol_core::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Poly<F>> {
        supervised(|context| {
            let mut parser = Parser::new(self, text, context);
            let f = parser.sum()?;
            parser.finish(f)
        })
    }

    /// Reads polynomials with commas between them, or none from a blank text.
    pub fn parse_list(&self, text: &str) -> Result<Vec<Poly<F>>> {
        supervised(|context| {
            let (mut parser, mut polys) = (Parser::new(self, text, context), Vec::new());
            while parser.peek().is_some() && (polys.is_empty() || parser.eat(",")) {
                polys.push(parser.sum()?);
            }
            parser.finish(polys)
        })
    }
}

struct Parser<'a, F: Field> {
    ring: &'a Ring<F>,
    /// The variables and parameters, with the longest names first.
    names: Vec<(String, Poly<F>)>,
    /// Whether every name is one letter, so that digits after it can only be an exponent.
    is_short: bool,
    text: &'a str,
    rest: &'a str,
    depth: usize,
    context: &'a Context,
}

fn is_in_word(letter: char) -> bool {
    letter.is_alphanumeric() || letter == '_'
}

impl<'a, F: Field> Parser<'a, F> {
    fn new(ring: &'a Ring<F>, text: &'a str, context: &'a Context) -> Self {
        let field = ring.field().to_any();
        let variables = (0..ring.variable_count()).map(|index| ring.variable(index));
        let parameters = field.parameters().into_iter();
        let values = variables.chain(parameters.map(|a| ring.constant(ring.field().element(a))));
        let names = ring.names().iter().cloned().chain(field.parameter_names());
        let mut names = Vec::from_iter(names.zip(values).filter(|(name, _)| !name.is_empty()));
        names.sort_by_key(|(name, _)| std::cmp::Reverse(name.len()));
        Self {
            ring,
            is_short: names.iter().all(|(name, _)| name.chars().count() == 1),
            names,
            text,
            rest: text,
            depth: 0,
            context,
        }
    }

    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn eat(&mut self, symbol: &str) -> bool {
        self.peek();
        let rest = self.rest.strip_prefix(symbol);
        rest.map(|rest| self.rest = rest).is_some()
    }

    /// The digits that follow at once, if any.
    fn digits(&mut self) -> &'a str {
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let digits;
        (digits, self.rest) = self.rest.split_at(length);
        digits
    }

    /// An error at the place where `rest` was left to read.
    fn fault<T>(&self, rest: &str, cause: &str) -> Result<T> {
        let read = &self.text[..self.text.len() - rest.trim_start().len()];
        let place = read.chars().count() + 1;
        Err(Error::Invalid(format!("at character {place}: {cause}")))
    }

    fn expected<T>(&mut self, what: &str) -> Result<T> {
        let found = self.peek().map_or("the end".into(), |c| format!("`{c}`"));
        self.fault(self.rest, &format!("expected {what}, found {found}"))
    }

    fn finish<T>(&mut self, value: T) -> Result<T> {
        match self.peek() {
            None => Ok(value),
            Some(_) => self.expected("an operator"),
        }
    }

    fn sum(&mut self) -> Result<Poly<F>> {
        let mut terms = self.product()?.into_terms();
        while matches!(self.peek(), Some('+' | '-')) {
            terms.extend(self.product()?.into_terms());
        }
        let (sum, field) = (self.ring.sum_of_terms(terms), self.ring.field());
        let any = field.to_any();
        if any.has_parameters() {
            (sum.coefficients()).try_for_each(|c| any.check(&field.number(c.clone())))?;
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Poly<F>> {
        self.context.check()?;
        let mut product = self.signed_power()?;
        // `1/3y` is a third of `y`, but `x/3y` could mean either thing.
        let mut is_ambiguous = false;
        loop {
            let start = self.rest;
            let factor = if self.eat("*") {
                is_ambiguous = false;
                self.signed_power()?
            } else if self.eat("/") {
                let divisor = self.signed_power()?;
                is_ambiguous = !product.is_constant();
                self.reciprocal(&divisor, start)?
            } else if (self.peek()).is_some_and(|next| next == '(' || next.is_alphabetic()) {
                if is_ambiguous {
                    return self.fault(start, "after a divisor, write `*` or use brackets");
                }
                self.power()?
            } else {
                return Ok(product);
            };
            product = self.ring.mul(&product, &factor, self.context)?;
        }
    }

    fn reciprocal(&self, f: &Poly<F>, place: &str) -> Result<Poly<F>> {
        match f.terms() {
            [] => self.fault(place, "division by zero"),
            [(_, c)] if f.is_constant() => Ok(self.ring.constant(self.ring.field().inverse(c)?)),
            _ => self.fault(place, "a variable in a denominator is not a polynomial"),
        }
    }

    fn signed_power(&mut self) -> Result<Poly<F>> {
        let mut is_negative = false;
        while let Some(sign) = ["+", "-"].into_iter().find(|&sign: &&str| self.eat(sign)) {
            is_negative ^= sign == "-";
        }
        let power = self.power()?;
        Ok(if is_negative {
            self.ring.neg(&power)
        } else {
            power
        })
    }

    fn power(&mut self) -> Result<Poly<F>> {
        let mut base = self.atom()?;
        let start = self.rest;
        if !(self.eat("^") || self.eat("**")) {
            return Ok(base);
        }
        if self.eat("-") {
            base = self.reciprocal(&base, start)?;
        }
        self.peek();
        match self.digits() {
            "" => self.expected("a whole number"),
            exponent => self.raised(&base, exponent),
        }
    }

    fn raised(&self, base: &Poly<F>, digits: &str) -> Result<Poly<F>> {
        let exponent = digits.parse::<u32>().ok().filter(|&e| e <= MAX_EXPONENT);
        let (exponent, field) = (exponent.ok_or(Error::ExponentOverflow)?, self.ring.field());
        if let [(_, c)] = base.terms()
            && field.to_any().order().is_none()
            && !field.is_one(c)
            && !field.is_one(&field.neg(c))
            && field.size(c).saturating_mul(exponent.into()) > LARGEST_POWER
        {
            return Err(Error::Limit("this power is too large".into()));
        }
        self.ring.pow(base, exponent, self.context)
    }

    fn atom(&mut self) -> Result<Poly<F>> {
        match self.peek() {
            Some('(') => self.bracket(),
            Some('0'..='9') => self.number(),
            _ => self.name(),
        }
    }

    fn bracket(&mut self) -> Result<Poly<F>> {
        if self.depth == MOST_BRACKETS {
            return self.fault(self.rest, "the brackets are nested too deeply");
        }
        self.eat("(");
        self.depth += 1;
        let inner = self.sum()?;
        self.depth -= 1;
        match self.eat(")") {
            true => Ok(inner),
            false => self.expected("`)`"),
        }
    }

    fn number(&mut self) -> Result<Poly<F>> {
        let (start, whole, mut decimals) = (self.rest, self.digits(), "");
        if let Some(rest) = self.rest.strip_prefix('.') {
            self.rest = rest;
            decimals = self.digits();
        }
        let digits: Integer = [whole, decimals].concat().parse().unwrap_or_default();
        let scale = Integer::from(10).pow(decimals.len() as u64);
        let value = crate::arith::big::Rational::from_integers(digits, scale);
        match self.ring.field().embed(&value) {
            Some(value) => Ok(self.ring.constant(value)),
            None => self.fault(start, "the denominator of this decimal is 0 in the field"),
        }
    }

    fn name(&mut self) -> Result<Poly<F>> {
        let start = self.rest;
        let known = self.names.iter().find_map(|(name, value)| {
            let rest = start.strip_prefix(name.as_str())?;
            let is_cut =
                !self.is_short && name.ends_with(is_in_word) && rest.starts_with(is_in_word);
            (!is_cut).then(|| (rest, value.clone()))
        });
        let Some((rest, value)) = known else {
            return match start.split(|c| !is_in_word(c)).next().unwrap_or_default() {
                "" => self.expected("a number, a name or `(`"),
                word => self.fault(start, &format!("`{word}` is not a name in {}", self.ring)),
            };
        };
        self.rest = rest;
        if rest.starts_with('(') {
            let cause =
                "a name before `(` looks like a function or an index; for a product write `*`";
            return self.fault(start, cause);
        }
        if self.is_short && rest.starts_with(|c: char| c.is_ascii_digit()) {
            let exponent = self.digits();
            return self.raised(&value, exponent);
        }
        Ok(value)
    }
}
