// The shape lemma

say("Suppose that all solutions are simple, and that no two have the same x. Then x determines the other coordinates, and
by interpolation each is a polynomial in x. With x as the last variable, the basis under `lp` has this shape:

    f(x),  y - g(x),  z - h(x), ...");
demo("ring plane = 0,(y,x),lp;");
ask("interpolant", "The solutions are (x,y) = (0,1), (1,0) and (2,3). Then f is `x*(x-1)*(x-2)`. What is g?", 2x2-3x+1,
  "Its degree is 2, it is 1 at 0, and it has the root 1.");

say("The eight corners of a cube share their coordinates, so they are not in this position.");
demo("ring space = 0,(z,y,x),lp;
ideal cube = x2 - x, y2 - y, z2 - z;
isshape(cube);");
say("We may look at them from another direction. Putting x - y - z in the place of x makes the sum of the old coordinates
the new x.");
ask("shadow", "Which polynomial in x alone does the basis of `subst(cube, x, x - y - z)` start with?",
  std(subst(cube, x, x-y-z))[1], "Which values does x + y + z take at the corners? A product will do as an answer.",
  "multiple");

proc separates_corners(poly form)
{
  if (deg(form) != 1) { return("The form must be linear."); }
  def here = basering;
  ring with_value = 0,(z,y,x,t),dp;
  int values = deg(eliminate(imap(here, cube) + (t - imap(here, form)), xyz)[1]);
  if (values < 8) { return("That takes only " + string(values) + " values at the corners."); }
  return(1);
}
ask("separating", "Find a linear form that takes eight different values at the corners.", x+2y+4z,
  "Think of the coordinates as binary digits.", separates_corners);
say("Almost any form will do. Here is one.");
demo("ideal turned = std(subst(cube, x, x - 2y - 4z));
turned;");
ask("corner", "The roots of the first element are 0 to 7. Which corner belongs to 5? Give its old x, y and z.",
  intvec(1, 0, 1), "`subst(turned, x, 5);` shows y and z. The old x is 5 - 2y - 4z.");

say("Back to the four points (±√2 ± √3, ±√6), and to the ideal `Q` in which each of them is thick.");
demo("setring plane;
ideal P = x2 - 2y - 5, y2 - 6;
ideal Q = P^2;");
ask("shape", "The points differ in x. Give the reduced basis of `P`.", std(P),
  "Solve the first equation for y, and put that into the second.", "set");
ask("thick_eliminant", "Which polynomial in x alone starts the basis of `Q`?", std(Q)[1],
  "It has the same roots as the one for `P`. Try `factorize(std(Q)[1]);`.", "multiple");
ask("thick_shape", "Does the basis of `Q` have the shape too? Say `yes` or `no`.", "no", "Compare that degree with `vdim(Q)`.");

say("The coefficients of g tend to be huge. They shrink if y is written as a fraction n(x)/f'(x), where f' is the
derivative. This is the rational univariate representation, with which `solve` works.");
ask("top", "For f = `x2 - 2` and g = `x + 1`, what is the numerator n of degree below 2?", 2x+4,
  "Reduce g times f' modulo f.");
demo("rur(P);");
say("These are the separating form, f, the denominator, and the numerators of y and x.");
