// Polynomials, ideals and modules.

proc elemSymmId(int n)  // qring: as written
"The elementary symmetric polynomials in the first n variables."
{
  ideal symmetric = 1, 0:n;
  int d;
  for (int k = 1; k <= n; k++) {
    for (d = k + 1; d >= 2; d--) { symmetric[d] = symmetric[d] + var(k) * symmetric[d - 1]; }
  }
  return(delete(symmetric, 1));
}
example { ring r = 0,(x,y,z),dp; elemSymmId(3); }

proc freerank(def M, list #)  // qring: modulo
"The rank of the module that M presents, if pruning leaves it no relation, and else -1. A second argument asks for a
list of that and of `minbase(M)`."
{
  atMost(#, 1);
  module pruned = prune(minbase(module(M)));
  int result = -1;
  if (size(pruned) == 0) { result = nrows(pruned); }
  if (size(#) > 0) { return(list(result, minbase(module(M)))); }
  return(result);
}
example { ring r = 0,(x,y),dp; freerank(module([1, x, y])); }

proc is_zero(def M, list #)  // qring: modulo
"1 if the module that M presents is zero. A second argument asks for a list of that and of its dimension."
{
  atMost(#, 1);
  int dimension = dim(module(M));
  if (size(#) > 0) { return(list(dimension == -1, dimension)); }
  return(dimension == -1);
}
example { ring r = 0,(x,y),dp; is_zero(ideal(x, x+1)); }

proc lcm(list #)  // qring: as written
"The least common multiple of integers or polynomials, and of the entries of intvecs and ideals. Zeros are left out."
{
  list entries = entriesOf(#);
  list multiple = 1;
  for (int k = 1; k <= size(entries); k++) {
    if (entries[k] != 0) { multiple[1] = multiple[1] div gcd(multiple[1], entries[k]) * entries[k]; }
  }
  if (isOneOf(multiple[1], "int bigint")) { return(absValue(multiple[1])); }
  return(multiple[1]);
}
example { lcm(4, 6); ring r = 0,(x,y),dp; lcm(x2-y2, x2+xy); }

proc maxcoef(def f)  // qring: as written
"The most characters that a coefficient takes."
{
  ideal entries = ideal(f);
  int longest, t;
  for (int k = 1; k <= ncols(entries); k++) {
    for (t = 1; t <= size(entries[k]); t++) {
      longest = max(longest, size(string(absValue(leadcoef(entries[k][t])))));
    }
  }
  return(longest);
}
example { ring r = 0,x,dp; maxcoef(1000x+7); }

static proc lowestDegree(poly f, intvec weights)
{
  if (f == 0) { return(-1); }
  return(-deg(f, -weights));
}

// The largest or least degree of each entry, as an intmat unless there is only a polynomial.
static proc degreesOf(def f, intvec weights, int wantsLargest)
{
  matrix entries = matrix(f);
  intmat degrees[nrows(entries)][ncols(entries)];
  int j;
  for (int i = 1; i <= nrows(entries); i++) {
    for (j = 1; j <= ncols(entries); j++) {
      degrees[i, j] = lowestDegree(entries[i, j], weights);
      if (wantsLargest) { degrees[i, j] = deg(entries[i, j], weights); }
    }
  }
  if (isOneOf(f, "int number poly")) { return(degrees[1, 1]); }
  return(degrees);
}

proc maxdeg(def f)  // qring: as written
"The total degree, whatever the order; for anything but a polynomial, an intmat with that of each entry."
{
  return(degreesOf(f, 1:nvars(basering), 1));
}
example { ring r = 0,(x,y),wp(2,3); maxdeg(x+y2); }

proc mindeg(def f)  // qring: as written
"Like `maxdeg`, for the least degree of a term."
{
  return(degreesOf(f, 1:nvars(basering), 0));
}
example { ring r = 0,(x,y),dp; mindeg(x+y2); }

proc maxdeg1(def f, list #)  // qring: as written
"The largest degree of a term of any entry. An intvec weights it."
{
  atMost(#, 1);
  return(max(degreesOf(f, optional(#, 1, 1:nvars(basering)), 1)));
}
example { ring r = 0,(x,y),dp; maxdeg1(ideal(x, y2), intvec(5,1)); }

proc mindeg1(def f, list #)  // qring: as written
"The least degree of a term of any entry, where 0 counts as -1. An intvec weights it."
{
  atMost(#, 1);
  return(min(degreesOf(f, optional(#, 1, 1:nvars(basering)), 0)));
}
example { ring r = 0,(x,y),dp; mindeg1(ideal(x3, y2)); }

proc normalize(def f)  // qring: as written
"The polynomial or vector, or each generator, divided by its leading coefficient."
{
  return(simplify(f, 1));
}
example { ring r = 0,(x,y),dp; normalize(2x+3y); }

proc content(def f)  // qring: as written
"The number that `cleardenom` divides a polynomial or vector by."
{
  if (f == 0) { return(number(1)); }
  return(leadcoef(f) / leadcoef(cleardenom(f)));
}
example { ring r = 0,(x,y),dp; content(6x+9y); }

proc mod2id(matrix M, intvec positions)  // qring: as written
"The columns as polynomials, with the variable number positions[i] for gen(i), and the products of two such variables."
{
  ideal units = var(positions);
  return(ideal(normalize(units^2), matrix(units) * M));
}
example { ring r = 0,(x,e,f),dp; mod2id([x, 1], 2..3); }

proc id2mod(ideal I, intvec positions)  // qring: as written
"The module that `mod2id` made this ideal from."
{
  ideal units = var(positions);
  return(simplify(module(coeffs(I, units, product(units))), 2));
}
example { ring r = 0,(x,e,f),dp; id2mod(ideal(xe+f, e2, ef, f2), 2..3); }

proc substitute(def f, list #)  // qring: as written
"Like `subst` on pairs. With an ideal of variables and an ideal of values, it substitutes them all at once."
{
  if (typeof(#[1]) != "ideal") { return(subst(f, #[1..size(#)])); }
  atMost(#, 2);
  ideal images = maxideal(1);
  ideal values = #[2];
  for (int k = 1; k <= min(size(#[1]), ncols(values)); k++) { images[rvar(#[1][k])] = values[k]; }
  def home = basering;
  map atOnce = home, images;
  return(atOnce(f));
}
example { ring r = 0,(x,y),dp; substitute(x2+y, ideal(x, y), ideal(y, x)); }

proc newtonDiag(poly f)  // qring: as written
"An intmat with the exponents of each term as a row."
{
  intmat exponents[size(f)][nvars(basering)];
  for (int t = 1; t <= size(f); t++) { exponents[t, 1..nvars(basering)] = leadexp(f[t]); }
  return(exponents);
}
example { ring r = 0,(x,y),dp; newtonDiag(x2y+y3); }

proc hilbPoly(ideal I)  // qring: preimage
"The Hilbert polynomial of a homogeneous ideal, of degree r, times r!: its coefficients from the constant up."
{
  int r = dim(I) - 1;
  if (r < 0) { return(intvec(0)); }
  intvec series = hilb(std(I), 2);
  ring polynomials = 0,t,dp;
  poly total, term;
  int k;
  for (int d = 0; d < size(series); d++) {
    term = series[d + 1];
    for (k = 1; k <= r; k++) { term = term * (t - d + k); }
    total = total + term;
  }
  return(intvec(apply(ideal(coeffs(total, t)), int)));
}
example { ring r = 0,(x,y,z),dp; hilbPoly(ideal(x3+y3+z3)); }

proc subrInterred(ideal monomials, ideal I, intvec chosen)  // qring: modulo
"Interreduces I as a module over the variables that are not chosen: a list of the sorted monomials, the coefficients, and their product."
{
  ideal sorted = sort(monomials)[1];
  poly main = product(ideal(var(chosen)));
  matrix entries[ncols(sorted)][ncols(I)];
  matrix parts;
  for (int k = 1; k <= ncols(sorted); k++) {
    parts = coef(sorted[k], main);
    entries[k, 1..ncols(I)] = ideal(coeffs(I, ideal(parts[1, 1]), main) / parts[2, 1]);
  }
  module coefficients = compress(gauss_col(entries));
  return(list(matrix(sorted), coefficients, matrix(sorted) * matrix(coefficients)));
}
example { ring r = 0,(x,t),dp; subrInterred(ideal(x, x2), ideal(x2+tx, x), intvec(1))[3]; }
