// Counting the real roots of a polynomial in one variable.

proc isuni(poly f)  // qring: as written
"The only variable that occurs, and 0 if there is not exactly one."
{
  if (univariate(f) <= 0) { return(poly(0)); }
  return(var(univariate(f)));
}
example { ring r = 0,(x,y),dp; isuni(y2+1); }

proc whichvariable(poly f)  // qring: as written
"The same as `isuni`."
{
  return(isuni(f));
}
example { ring r = 0,(x,y),dp; whichvariable(y2); }

static proc onlyVariable(poly f)
{
  if (univariate(f) == 0 or isparam(f) or char(basering) != 0) {
    ERROR("expected a polynomial in one variable with rational coefficients");
  }
  return(var(max(1, univariate(f))));
}

proc isparam(def f)  // qring: as written
"1 if a parameter occurs in a coefficient."
{
  list entries = operandsOf(list(f));
  int t;
  for (int k = 1; k <= size(entries); k++) {
    if (not isOneOf(entries[k], "int bigint number poly")) {
      if (isparam(entries[k])) { return(1); }
    } else {
      for (t = 1; t <= size(poly(entries[k])); t++) {
        if (pardeg(leadcoef(poly(entries[k])[t])) > 0 or pardeg(1 / leadcoef(poly(entries[k])[t])) > 0) { return(1); }
      }
    }
  }
  return(0);
}
example { ring r = (0,a),x,dp; isparam(x+a); }

proc reverse(list L)  // qring: unaffected
"The list in reverse."
{
  if (size(L) == 0) { return(L); }
  return(list(L[size(L)..1]));
}
example { reverse(list(1, 2)); }

static proc signOf(def c)
{
  return((c > 0) - (c < 0));
}

proc varsigns(list L)  // qring: as written
"The number of changes of sign in a list. Zeros do not count."
{
  int changes, last;
  for (int k = 1; k <= size(L); k++) {
    if (L[k] != 0) { changes, last = changes + (last == -signOf(L[k])), signOf(L[k]); }
  }
  return(changes);
}
example { varsigns(list(1, 0, -2, 3)); }

static proc changesAt(ideal sequence, poly x, number point)
{
  return(varsigns(entriesOf(list(subst(sequence, x, point)))));
}

proc boundBuFou(poly f, number a, number b)  // qring: as written
"The Budan–Fourier bound on the number of roots in (a, b]. It exceeds that by an even number."
{
  poly x = onlyVariable(f);
  ideal derivatives = f;
  for (int k = 1; k <= maxdeg(f); k++) { derivatives[k + 1] = diff(derivatives[k], x); }
  return(changesAt(derivatives, x, a) - changesAt(derivatives, x, b));
}
example { ring r = 0,x,dp; boundBuFou(x3-2x+1, 0, 2); }

proc boundposDes(poly f)  // qring: as written
"Descartes's bound on the number of positive roots."
{
  return(varsigns(entriesOf(list(coeffs(f, onlyVariable(f))))));
}
example { ring r = 0,x,dp; boundposDes(x3-2x+1); }

proc boundDes(poly f)  // qring: as written
"Descartes's bound on the number of real roots."
{
  poly x = onlyVariable(f);
  return(boundposDes(f) + boundposDes(subst(f, x, -x)) + max(0, mindeg(f)));
}
example { ring r = 0,x,dp; boundDes(x3-2x+1); }

proc maxabs(poly f)  // qring: as written
"Cauchy's bound on the absolute values of the roots."
{
  ideal coefficients = coeffs(normalize(f) - leadmonom(f), onlyVariable(f));
  return(1 + leadcoef(max(apply(coefficients, absValue))));
}
example { ring r = 0,x,dp; maxabs(x3-2x+1); }

proc allreal(poly f)  // qring: as written
"1 if all roots are real."
{
  return(nrroots(f) == maxdeg(f) - maxdeg(gcd(f, diff(f, onlyVariable(f)))));
}
example { ring r = 0,x,dp; allreal(x3-2x+1); }

proc allrealst(poly f)  // qring: as written
"The same as `allreal`."
{
  return(allreal(f));
}
example { ring r = 0,x,dp; allrealst(x2+1); }

// The signed subresultant of f and g with this index, from the minors of their shifted coefficients.
static proc signedSubresultant(poly f, poly g, poly x, int index)
{
  int p, q = maxdeg(f), maxdeg(g);
  ideal shifts;
  int k;
  for (k = q - index - 1; k >= 0; k--) { shifts[size(shifts) + 1] = x^k * f; }
  for (k = 0; k < p - index; k++) { shifts[size(shifts) + 1] = x^k * g; }
  int n = ncols(shifts);
  matrix C = coeffs(shifts, x);
  matrix square = submat(C, nrows(C)..nrows(C) - n + 1, 1..n);
  square[n, 1..n] = shifts;
  return(det(square));
}

proc sturmhaseq(poly f)  // qring: as written
"The non-zero polynomials of the Sturm–Habicht sequence, the lowest first."
{
  poly x = onlyVariable(f);
  ideal sequence;
  for (int k = 0; k < maxdeg(f) - 1; k++) { sequence[k + 1] = signedSubresultant(f, diff(f, x), x, k); }
  return(entriesOf(list(simplify(ideal(sequence, diff(f, x), f), 2))));
}
example { ring r = 0,x,dp; sturmhaseq(x3-2x+1); }

proc sturmha(poly f, number a, number b)  // qring: as written
"The number of distinct roots in (a, b), counted by `sturm`."
{
  return(sturm(f, a, b) - (subst(f, onlyVariable(f), b) == 0));
}
example { ring r = 0,x,dp; sturmha(x3-2x+1, 0, 2); }
