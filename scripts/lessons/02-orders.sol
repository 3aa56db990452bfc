// Monomial orders

say("To cancel the first term of a polynomial, we must agree on which term is first. A monomial order ranks all monomials
so that 1 is the least, and so that multiplying two of them by a third keeps their ranking.

The lexicographic order `lp` works like a dictionary: the higher power of the first variable wins, and ties go to the
next variable.");
demo("ring lex = 0,(x,y,z),lp;
(1 + x + y + z)^2;");
ask("lex_leader", "Which monomial leads `3xy10 + 7x2y2` under `lp`?", x2y2, "Look at x alone.", "multiple");

say("A graded order looks at the total degree first. `Dp` breaks ties as `lp` does.");
demo("ring graded = 0,(x,y,z),Dp;
x3 + x2y + x2z + xy2 + xyz + xz2 + y3 + y2z + yz2 + z3;");
ask("graded_leader", "Which monomial leads `3xy10 + 7x2y2` under `Dp`?", xy10, "The degrees are 11 and 4.", "multiple");

say("The order `dp`, degree reverse lexicographic, breaks ties from the other end: the monomial with less of the last
variable wins. It looks odd, but it is usually the fastest to compute with.");
demo("ring reverse = 0,(x,y,z),dp;
(x + y + z)^2;");
ask("three", "Sort `x2y2z2, x2y3, x2y3z` under `dp`, the largest first.", list(x2y3z, x2y2z2, x2y3),
  "Two of them have degree 6. Which of those has less z?");
ask("cubes", "List the ten monomials of degree 3 under `dp`, the largest first.",
  list(x3, x2y, xy2, y3, x2z, xyz, y2z, xz2, yz2, z3),
  "First come the four without z, then the three with z once, and so on.");

proc tells_orders_apart(poly f)
{
  def here = basering;
  poly leader = leadmonom(f);
  ring other = 0,(x,y,z),Dp;
  if (leadmonom(imap(here, f)) == imap(here, leader)) { return("Both orders choose the same term of that."); }
  return(1);
}
ask("witness", "Find a polynomial whose leading term under `Dp` is not the one under `dp`.", x2z+xy2,
  "Compare your list with the one for `Dp` above, and add two monomials that have changed places.", tells_orders_apart);
ask("in_the_plane", "Is there such a polynomial in x and y alone? Say `yes` or `no`.", "no",
  "At equal degree, more of x means less of y.");
ask("on_the_line", "How many monomial orders are there for one variable?", 1,
  "x must be above 1. Multiply both by x, again and again.");
say("`lead(f)`, `leadmonom(f)` and `leadcoef(f)` give the leading term and its parts under the order of the ring.");
