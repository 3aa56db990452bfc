// Singular's names for numerical solving. All use the solver of `solve`, whatever method they are named for.

// The ring that holds the solutions, with Singular's hint on how to reach them.
static proc solvedBy(string caller, ideal I, int digits)
{
  def R = complexSolutions(I, digits, "rlist");
  dbprint(printlevel - voice + 4, "
// '" + caller + "' returns a ring, and its list rlist has the points.
// If you called the ring R, see them with: setring R; rlist;");
  return(R);
}

proc fglm_solve(ideal I, list #)  // qring: preimage
"A complex ring with the solutions in the list `rlist`, to 30 digits or a given number, by the method of `solve`."
{
  atMost(#, 1);
  return(solvedBy("fglm_solve", I, optional(#, 1, 30)));
}
example { ring r = 0,(x,y),dp; def R = fglm_solve(ideal(x2-2, y-x), 8); setring R; rlist; }

proc lex_solve(ideal I, list #)  // qring: preimage
"The same as `fglm_solve`."
{
  atMost(#, 1);
  return(solvedBy("lex_solve", I, optional(#, 1, 30)));
}
example { ring r = 0,(x,y),lp; def R = lex_solve(ideal(y2-2, x-y), 8); setring R; rlist; }

proc triangLf_solve(ideal I, list #)  // qring: preimage
"The same as `fglm_solve`."
{
  atMost(#, 1);
  return(solvedBy("triangLf_solve", I, optional(#, 1, 30)));
}
example { ring r = 0,(x,y),lp; def R = triangLf_solve(ideal(y2-2, x-y), 8); setring R; rlist; }

proc triangL_solve(ideal I, list #)  // qring: preimage
"The same as `fglm_solve`."
{
  atMost(#, 1);
  return(solvedBy("triangL_solve", I, optional(#, 1, 30)));
}
example { ring r = 0,(x,y),lp; def R = triangL_solve(ideal(y2-2, x-y), 8); setring R; rlist; }

proc triangM_solve(ideal I, list #)  // qring: preimage
"The same as `fglm_solve`."
{
  atMost(#, 1);
  return(solvedBy("triangM_solve", I, optional(#, 1, 30)));
}
example { ring r = 0,(x,y),lp; def R = triangM_solve(ideal(y2-2, x-y), 8); setring R; rlist; }

proc triang_solve(def systems, int digits, list #)  // qring: preimage
"Like `fglm_solve`, for the solutions of all the ideals in a list, one after another.
Singular's precision for telling zero is accepted last, and changes nothing."
{
  expectOneEach(#, "int");
  def home = basering;
  def R = solvedBy("triang_solve", systems[1], digits);
  def part = R;
  int count = size(systems);
  for (int k = 2; k <= count; k++) {
    setring home;
    part = complexSolutions(systems[k], digits, "rlist");
    setring R;
    rlist = rlist + fetch(part, rlist);
  }
  return(R);
}
example { ring r = 0,(x,y),lp; def R = triang_solve(list(ideal(y2-2, x), ideal(y, x-1)), 8); setring R; rlist; }

proc ures_solve(ideal I, list #)  // qring: preimage
"Like `fglm_solve`, with the digits as the third argument and the list called `SOL`.
Singular's choice of a method, 0 or 1, is accepted second and changes nothing."
{
  atMost(#, 2);
  if (not containedQ(list(0, 1), optional(#, 1, 0))) { ERROR("the second argument is 0 or 1, and the digits come third"); }
  def R = complexSolutions(I, optional(#, 2, 30), "SOL");
  dbprint(printlevel - voice + 3, "
// 'ures_solve' returns a ring, and its list SOL has the points.
// If you called the ring R, see them with: setring R; SOL;");
  return(R);
}
example { ring r = 0,(x,y),dp; def R = ures_solve(ideal(x2-2, y-x), 0, 8); setring R; SOL; }

proc interpolate(ideal p, ideal v, int d)  // qring: as written
"The same as `vandermonde`."
{
  return(vandermonde(p, v, d));
}
example { ring r = 0,x,dp; interpolate(2, ideal(1, 4, 16), 2); }
