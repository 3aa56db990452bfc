// Buchberger's algorithm

say("New leading terms appear when old ones cancel. The cheapest way to make those of f and g cancel is to multiply each
up to their least common multiple, and subtract. The result is the S-polynomial of f and g.");
demo("ring r = 0,(x,y),lp;
spoly(x2 - 1, xy - 1);");
ask("first_pair", "What is the S-polynomial of `x2 - y` and `x3 - x`?", spoly(x2-y, x3-x),
  "The least common multiple is `x3`, so only the first needs a multiplier.", "multiple");

say("Buchberger proved that generators are a Gröbner basis if all their S-polynomials leave the remainder 0. If one does
not, add its remainder and go on. Each addition enlarges the ideal of the leading terms, which cannot happen for ever.");
demo("ideal H = x2 - 1, xy - 1;
explain(buchberger(H), \"step\");");
pause();
demo("ideal I = x2 - y, x3 - x;");
ask("completed", "Complete `I` to a Gröbner basis.", std(I),
  "Add the S-polynomial that you found, and pair it with `x2 - y`. You can check your work with `spoly` and
  `isgroebner`.", "basis");

say("Most of the time goes into pairs that end in 0, and two criteria foresee many of them. The first: if two leading
monomials have no variable in common, skip the pair.");
ask("coprime", "Is `x3 + xy + 1, y2 - 5` a Gröbner basis? Say `yes` or `no`.", "yes", "There is just one pair.");
say("The second: skip the pair of f and g if the leading monomial of some h divides their least common multiple, and you
deal with the pairs of h with f and with g.");
ask("chain", "Generators 1, 2 and 3 lead with `x2y`, `xy2` and `xy`. Which pair can be skipped? Give its two numbers.",
  list(1, 2), "Write down the three least common multiples. One is a multiple of the others.", "set");

say("A basis may have more than it needs. Drop each element whose leading monomial is a multiple of another's, and
replace the others by their remainders modulo the rest. Up to constant factors, this reduced basis depends only on the
ideal and the order. It is what `std` returns.");
ask("reduced", "Reduce the basis `x2 - 1, xy - 1, x + y2 - y - 1, y2 - 1`.", std(H),
  "x divides two of the leading monomials. Then `y2 - 1` can simplify the third element.", "set");
ask("monomials", "Monomials have the S-polynomial 0. What is the reduced basis of `x3y, x2y, xy4, y3`?", ideal(x2y, y3),
  "Only dropping is left to do.", "set");

say("You have met two special cases before. In one variable this is Euclid's algorithm, and on linear equations it is
Gaussian elimination.");
ask("euclid", "Which single polynomial is the reduced basis of `x6 - 1, x4 - 1`?", gcd(x6-1, x4-1),
  "It is their greatest common divisor.", "multiple");
demo("ring s = 0,(x,y,z),lp;
ideal L = x + y + z - 6, x - y + z - 2, x + y - z;");
ask("gauss", "What is the reduced basis of `L`?", std(L), "Each element gives the value of one variable.", "set");
