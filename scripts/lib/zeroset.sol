// Exact zeros, in an extension of Q that holds them all.

proc Quotient(poly f, poly g)  // qring: as written
"A list of the quotient and the remainder of polynomials in one variable."
{
  return(list(f div g, f mod g));
}
example { ring r = 0,x,dp; Quotient(x3+1, x-1); }

proc remainder(poly f, poly g)  // qring: as written
"The same as `f mod g`."
{
  return(f mod g);
}
example { ring r = 0,x,dp; remainder(x3+1, x-1); }

proc sameQ(def a, def b)  // qring: as written
"1 if two lists or intvecs have equal entries."
{
  if (size(a) != size(b)) { return(0); }
  for (int k = 1; k <= size(a); k++) {
    if (a[k] != b[k]) { return(0); }
  }
  return(1);
}
example { sameQ(list(1, 2), intvec(1,2)); }

proc containedQ(def values, def wanted, list #)  // qring: as written
"1 if a list holds the value. A third argument 1 compares by `sameQ`."
{
  expectOneEach(#, "int");
  for (int k = 1; k <= size(values); k++) {
    if (optional(#, 1, 0)) {
      if (sameQ(values[k], wanted)) { return(1); }
    } else if (values[k] == wanted) {
      return(1);
    }
  }
  return(0);
}
example { containedQ(list(1, 2), 2); }

// The ring over Q under lp with the basering's variables, and then its parameter or a stand-in as a variable.
static proc flattenedRing()
{
  string letter = unusedLetter();
  if (npars(basering) > 0) { letter = parstr(1); }
  if (char(basering) != 0 or npars(basering) != hasAlgExtensionCoefficient(basering)) {
    ERROR("the field must be Q, or have a minimal polynomial over Q");
  }
  string relation = letter;
  if (npars(basering) > 0) { relation = string(minpoly); }
  def R = create_ring(0, varstr(basering) + "," + letter, "lp");
  setring R;
  execute("poly mpoly = " + relation);
  export mpoly;
  return(R);
}

// A ring over the basering's field with a root of the irreducible `factor` adjoined. It holds the images `id` of I
// and `newA` of `generator`.
static proc adjoined(poly factor, ideal I, poly generator)
{
  def home = basering;
  int x = univariate(factor);
  def flat = flattenedRing();
  setring flat;
  string letter = varstr(nvars(flat));
  ideal field = imap(home, factor), mpoly;
  ideal objects = imap(home, generator), imap(home, I);
  ring tower = 0,(@x,@a,@new),lp;
  intvec places = 0:nvars(flat);
  places[x], places[nvars(flat)] = 1, 2;
  ideal primitive = withPrimitiveElement(fetch(flat, field, places));
  def R = create_ring("0," + letter, varstr(home), ordstr(home));
  setring R;
  minpoly = number(fetch(tower, primitive, intvec(0, 0, -1))[1]);
  setring tower;
  poly old = reduce(@a, primitive);
  setring R;
  map inclusion = flat, maxideal(1), fetch(tower, old, intvec(0, 0, -1));
  ideal id = inclusion(objects);
  poly newA = id[1];
  id = delete(id, 1);
  export id, newA;
  return(R);
}

// Extends the field until every coordinate of a zero of I lies in it.
static proc splittingRing(ideal I, poly generator)
{
  ideal eliminants = finduni(std(I));
  ideal factors;
  int j;
  for (int k = 1; k <= ncols(eliminants); k++) {
    factors = factorize(eliminants[k], 1);
    for (j = 1; j <= ncols(factors); j++) {
      if (maxdeg(factors[j]) > 1) {
        def larger = adjoined(factors[j], I, generator);
        setring larger;
        return(splittingRing(id, newA));
      }
    }
  }
  def home = basering;
  def R = ring(ringlist(home));
  setring R;
  ideal id = fetch(home, I);
  poly newA = fetch(home, generator);
  export id, newA;
  return(R);
}

proc zeroSet(ideal I, list #)  // qring: preimage
"A ring over a field that holds all zeros of I. In it `theZeroset` lists them, each as an ideal of coordinates, `id` is I,
and `newA` the old parameter.
Singular's choice of a method is accepted and changes nothing."
{
  expectOneEach(#, "int");
  passToBaseRing(I);
  if (dim(I) != 0) { ERROR("the ideal must be zero-dimensional"); }
  poly generator;
  if (npars(basering) > 0) { generator = par(1); }
  def R = splittingRing(I, generator);
  setring R;
  if (newA == 0 and npars(R) > 0) { newA = par(1); }
  list theZeroset = minAssGTZ(id);
  for (int k = 1; k <= size(theZeroset); k++) { theZeroset[k] = reduce(maxideal(1), std(theZeroset[k])); }
  export theZeroset;
  return(R);
}
example { ring r = 0,(x,y),lp; def R = zeroSet(ideal(x2-2, y2-3)); setring R; minpoly; theZeroset; }

proc roots(poly @f)  // qring: as written
"A ring over a field that holds all roots of a polynomial. In it `theRoots` lists them, `f` is the polynomial, and `newA`
the old parameter."
{
  int x = univariate(@f);
  if (x <= 0) { ERROR("expected a polynomial in exactly one variable"); }
  def home = basering;
  def base = changed(home, 4, 0);
  setring base;
  ideal I = maxideal(1);
  I[x] = imap(home, @f);
  def R = zeroSet(I);
  setring R;
  poly f = id[x];
  list theRoots = theZeroset;
  for (int k = 1; k <= size(theRoots); k++) { theRoots[k] = theRoots[k][x]; }
  kill id, theZeroset;
  export f, theRoots;
  dbprint(printlevel - voice + 3, "
// 'roots' returns a ring over a splitting field. There theRoots lists the roots,
// f is the polynomial, and newA is the generator of the old field.
// If you called the ring R, see them with: setring R; theRoots; newA; f;
");
  return(R);
}
example { ring r = 0,x,lp; def R = roots(x2-2); setring R; theRoots; }
