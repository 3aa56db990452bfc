// Division with remainder

option(notWarnSB);
say("To divide f by a row of polynomials, look at its leading term. Take the first divisor whose leading term divides
it, and subtract the multiple that cancels it. If there is none, move the term to the remainder. The leading term
falls at each step, so this ends.");
demo("ring r = 0,(x,y),lp;
explain(reduce(x2y + y, ideal(x - 1, y - 2)));");
pause();
ask("plain", "Divide `xy` by `x - 1, y - 2`. What is the remainder?", poly(2),
  "Subtracting `y*(x-1)` leaves y, which the second divisor can take.");
ask("cofactor", "With one divisor, the remainder is 0 exactly for its multiples. What is the quotient of `x3 - y3` by
`x - y`?", x2+xy+y2, "The first step subtracts `x2*(x-y)`, and leaves `x2y - y3`.");

say("With several divisors there is a choice, and it can matter.");
ask("one_way", "Divide `x2 - 1` by `x - 1, x2`, trying them in this order. What is the remainder?", poly(0),
  "`x - 1` is used twice.");
ask("other_way", "And by `x2, x - 1`?", poly(-1), "After the first step only a constant is left.");
ask("member", "Does `x2 - 1` lie in the ideal that `x2` and `x - 1` generate? Say `yes` or `no`.", "yes",
  "f and its remainder always differ by a member of the ideal.");

say("So a remainder of 0 proves membership, and another remainder proves nothing. Here is the system from the first
lesson.");
demo("ideal H = x2 - 1, xy - 1;");
ask("leftover", "`x2y - x` is x times the second generator, as plain a member as can be. What remainder does it leave on
division by `H`?", y-x, "The first generator is tried first, and `x2` divides `x2y`.");

proc is_stuck(poly f)
{
  if (f == 0 or reduce(f, std(H)) != 0) { return("We need a member of the ideal other than 0."); }
  if (division(f, H, "textbook")[2][1] != f) { return("That is a member, but `x2` or `xy` divides one of its terms."); }
  return(1);
}
ask("stuck", "Find a member of `H`, other than 0, on which the division cannot take a single step.", y2-1,
  "What do you know about the remainder of a member?", is_stuck);
say("The trouble is that the ideal has leading terms which the leading terms of its generators do not divide. Generators
without this flaw are a Gröbner basis. Division by one leaves the same remainder whatever you choose: the normal form.");
demo("ideal G = std(H);
G;
reduce(x2y - x, G);");
ask("normal", "What is the normal form of `x3 + xy + y` modulo `G`?", reduce(x3+xy+y, G),
  "Put y in the place of x, and then 1 in the place of `y2`.");
