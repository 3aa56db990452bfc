// Further names around primary decomposition. All rest on primdecGTZ, minAssGTZ and radical.

proc Ann(module M)  // qring: modulo
"The annihilator of the module that M presents."
{
  return(quotient(M, freemodule(nrows(M))));
}
example { ring r = 0,(x,y),dp; Ann(module([x, 0], [0, y])); }

// Singular takes the number of a method, and a word for local orders.
static proc expectSettings(def arguments)
{
  expectOneEach(arguments, "int string");
  if (ofType(arguments, "string", "global") != "global") { ERROR("the only word that may follow is \"global\""); }
}

// The reduced basis of each ideal in a list, or in the lists inside it.
static proc reducedBases(def components)
{
  if (typeof(components) == "ideal") { return(std(components)); }
  for (int k = 1; k <= size(components); k++) { components[k] = reducedBases(components[k]); }
  return(components);
}

proc primdecSY(ideal I, list #)  // qring: modulo
"The algorithm of `primdecGTZ`, with reduced bases as the result.
Singular's choice of a method is accepted and changes nothing."
{
  expectSettings(#);
  return(reducedBases(primdecGTZ(I)));
}
example { ring r = 0,(x,y),dp; primdecSY(ideal(x2, y2-y)); }

proc minAssChar(ideal I, list #)  // qring: modulo
"The algorithm of `minAssGTZ`, with reduced bases as the result.
Singular's choice of a method is accepted and changes nothing."
{
  expectSettings(#);
  return(reducedBases(minAssGTZ(I)));
}
example { ring r = 0,(x,y),dp; minAssChar(ideal(x2, y2-y)); }

proc primdecGTZE(ideal I, list #)  // qring: modulo
"`primdecGTZ`, with no component for the unit ideal.
Singular's choice of a method is accepted and changes nothing."
{
  expectSettings(#);
  if (dim(I) == -1) { return(list()); }
  return(primdecGTZ(I));
}
example { ring r = 0,(x,y),dp; primdecGTZE(ideal(1)); }

proc primdecSYE(ideal I, list #)  // qring: modulo
"The algorithm of `primdecGTZE`, with reduced bases as the result.
Singular's choice of a method is accepted and changes nothing."
{
  expectSettings(#);
  return(reducedBases(primdecGTZE(I)));
}
example { ring r = 0,(x,y),dp; primdecSYE(ideal(1)); }

proc minAssGTZE(ideal I, list #)  // qring: modulo
"`minAssGTZ`, with no prime for the unit ideal.
Singular's choice of a method is accepted and changes nothing."
{
  list arguments = list(I) + #;
  list primes = minAssGTZ(arguments[1..size(arguments)]);
  if (dim(I) == -1) { return(list()); }
  return(primes);
}
example { ring r = 0,(x,y),dp; minAssGTZE(ideal(1)); }

proc minAssCharE(ideal I, list #)  // qring: modulo
"The algorithm of `minAssGTZE`, with reduced bases as the result.
Singular's choice of a method is accepted and changes nothing."
{
  expectSettings(#);
  return(reducedBases(minAssGTZE(I)));
}
example { ring r = 0,(x,y),dp; minAssCharE(ideal(1)); }

proc testPrimary(list components, ideal I)  // qring: modulo
"1 if the first ideals of the pairs in a list are primary, belong to the second ones, and have the intersection I."
{
  ideal common = 1;
  for (int k = 1; k <= size(components); k++) {
    common = intersect(common, components[k][1]);
    if (dim(components[k][1]) >= 0) {
      if (not isprimary(components[k][1]) or not areEqual(radical(components[k][1]), components[k][2])) { return(0); }
    }
  }
  return(areEqual(common, I));
}
example { ring r = 0,(x,y),dp; ideal I = x2, y2-y; testPrimary(primdecGTZ(I), I); }

static proc areEqual(ideal I, ideal J)
{
  return(isSubModule(I, J) and isSubModule(J, I));
}

proc testPrimaryE(list components, ideal I)  // qring: modulo
"The same as `testPrimary`."
{
  return(testPrimary(components, I));
}
example { ring r = 0,(x,y),dp; testPrimaryE(list(), ideal(1)); }

proc radicalEHV(ideal I)  // qring: modulo
"The same algorithm and result as `radical`."
{
  return(radical(I));
}
example { ring r = 0,(x,y),dp; radicalEHV(ideal(x2, y3)); }

proc equidimMaxEHV(ideal I)  // qring: modulo
"The same algorithm and result as `equidimMax`."
{
  return(equidimMax(I));
}
example { ring r = 0,(x,y),dp; equidimMaxEHV(ideal(x2, xy)); }

proc equiRadical(ideal I)  // qring: modulo
"The intersection of the associated primes of the largest dimension."
{
  return(radical(equidimMax(I)));
}
example { ring r = 0,(x,y),dp; equiRadical(ideal(x2, xy)); }

proc prepareAss(ideal I)  // qring: modulo
"For each dimension, the largest last, the intersection of the associated primes that have it."
{
  return(list(apply(equidim(I), radical)));
}
example { ring r = 0,(x,y),dp; prepareAss(ideal(x2, xy)); }

proc zerodec(ideal I)  // qring: modulo
"The primary components of a zero-dimensional ideal, from `primdecGTZ`."
{
  if (dim(I) > 0) { ERROR("the ideal must be zero-dimensional"); }
  list components = primdecGTZ(I);
  for (int k = 1; k <= size(components); k++) { components[k] = components[k][1]; }
  return(components);
}
example { ring r = 0,(x,y),dp; zerodec(ideal(x2, y2-y)); }

static proc absoluteDecomposition(ideal I)
{
  passToBaseRing(I);
  if (charstr(basering) != "QQ" or dim(I) != nvars(basering) - size(variables(I))) {
    ERROR("only ideals over Q that are zero-dimensional in the variables that occur are supported");
  }
  def home = basering;
  list primary_decomp = primdecGTZ(I);
  string letter = unusedLetter();
  def R = rebuilt(home, ringlist(home)[2] + list(letter), list(list("lp", 1:(nvars(home) + 1))));
  setring R;
  list primary_decomp = imap(home, primary_decomp);
  list absolute_primes;
  ideal point;
  for (int k = 1; k <= size(primary_decomp); k++) {
    point = withPrimitiveElement(primary_decomp[k][2]);
    absolute_primes[k] = list(point, deg(point[1]));
  }
  export primary_decomp, absolute_primes;
  dbprint(printlevel - voice + 4, "
// 'absPrimdecGTZ' returns a ring. Its list primary_decomp splits the ideal over
// the given field, and absolute_primes over the algebraic closure.
// If you called the ring S, see them with: setring S; absolute_primes;");
  return(R);
}

proc absPrimdecGTZ(ideal I, list #)  // qring: preimage
"For a zero-dimensional ideal over Q, a ring with one more variable `a` and two lists: `primary_decomp`, and
`absolute_primes`, which for each prime holds one of its points over Q(a) and their number.
Singular's choice of a method is accepted and changes nothing."
{
  expectSettings(#);
  return(absoluteDecomposition(I));
}
example { ring r = 0,(x,y),dp; def S = absPrimdecGTZ(ideal(x2-2, y-x)); setring S; absolute_primes; }

proc absPrimdecGTZE(ideal I, list #)  // qring: preimage
"The same as `absPrimdecGTZ`.
Singular's choice of a method is accepted and changes nothing."
{
  expectSettings(#);
  return(absoluteDecomposition(I));
}
example { ring r = 0,x,dp; def S = absPrimdecGTZE(ideal(x2-2)); setring S; absolute_primes; }

static proc unusedLetter()
{
  list letters = A_Z_L("a", 26) + list("@a");
  for (int k = 1; rvar(letters[k]); k++) {}
  return(letters[k]);
}

// Under lp, the basis of a maximal ideal in all variables but the last, which becomes a generator of the residue field.
static proc withPrimitiveElement(ideal maximal)
{
  int n = nvars(basering);
  ideal occurring = variables(maximal);
  ideal absent = reduce(delete(maxideal(1), n), std(occurring));
  ideal basis;
  poly form;
  int k;
  for (int step = 0; 1; step++) {
    form = 0;
    for (k = 1; k <= size(occurring); k++) { form = form * step + occurring[k]; }
    basis = std(maximal + (var(n) - form));
    if (deg(basis[1]) == vdim(basis + absent)) { return(basis); }
  }
}
