// Counting the real solutions of a system, by Hermite's quadratic form. B is a basis from `qbase`, and I a standard basis.

proc qbase(ideal I)  // qring: preimage
"The standard monomials of a zero-dimensional ideal, the largest first."
{
  if (dim(I) > 0) { ERROR("the ideal must be zero-dimensional"); }
  return(sort(kbase(I), 1)[1]);
}
example { ring r = 0,(x,y),dp; qbase(std(ideal(x2, y2))); }

proc coords(poly f, ideal B, ideal I)  // qring: preimage
"The list of the coordinates of f modulo I."
{
  return(list(apply(ideal(coeffs(reduce(f, I), B)), number)));
}
example { ring r = 0,x,dp; ideal I = std(x2-2); coords(x3+1, qbase(I), I); }

proc tracemult(poly f, ideal B, ideal I)  // qring: preimage
"The trace of `matmult`: the sum of the values of f at the solutions."
{
  return(number(trace(matmult(f, B, I))));
}
example { ring r = 0,x,dp; ideal I = std(x2-2); tracemult(x2, qbase(I), I); }

proc symsignature(matrix A)  // qring: as written
"The number of positive eigenvalues of a symmetric rational matrix, less that of the negative ones."
{
  if (A != transpose(A) or deg(A) > 0) { ERROR("the matrix must be symmetric and constant"); }
  // Descartes's rule is exact when all roots are real.
  poly f = charpoly(A, var(1));
  return(boundposDes(f) - boundposDes(subst(f, var(1), -var(1))));
}
example { ring r = 0,x,dp; symsignature(diag(ideal(1, 2, -3))); }

proc sturmquery(poly h, ideal B, ideal I)  // qring: preimage
"The number of real solutions where h is positive, less that where it is negative."
{
  return(symsignature(matbil(h, B, I)));
}
example { ring r = 0,x,dp; ideal I = std(x2-2); sturmquery(x+2, qbase(I), I); }

static proc reportDegree(ideal I)
{
  dbprint(printlevel - voice + 3, "// solutions over C, with multiplicity: " + string(vdim(I)));
}

proc nrRootsDeterm(ideal I)  // qring: preimage
"The number of distinct real solutions, as the signature of Hermite's form."
{
  I = std(I);
  if (dim(I) == -1) { return(0); }
  ideal B = qbase(I);
  reportDegree(I);
  return(sturmquery(1, B, I));
}
example { ring r = 0,(x,y),dp; nrRootsDeterm(ideal(x2+y2-4, xy-1)); }

proc nrRootsProbab(ideal I, list #)  // qring: preimage
"The same number, from the characteristic polynomial of a random linear form that `verify` has accepted.
The digits of its first coefficients are accepted, and change only the work."
{
  expectOneEach(#, "int");
  I = std(I);
  if (dim(I) == -1) { return(0); }
  ideal B = qbase(I);
  reportDegree(I);
  poly f = randcharpoly(B, I, #);
  while (not verify(f, B, I)) { f = randcharpoly(B, I, 9); }
  return(nrroots(f));
}
example { ring r = 0,(x,y),dp; nrRootsProbab(ideal(x2+y2-4, xy-1)); }

proc randlinpoly(list #)  // qring: as written
"A linear form with random coefficients of 5 digits, or of a given number."
{
  atMost(#, 1);
  poly form;
  for (int k = 1; k <= nvars(basering); k++) { form = form + random(1, 10^optional(#, 1, 5)) * var(k); }
  return(form);
}
example { ring r = 0,(x,y),dp; randlinpoly(1); }

proc randcharpoly(ideal B, ideal I, list #)  // qring: preimage
"The characteristic polynomial, in the first variable, of a form from `randlinpoly`."
{
  return(charpoly(matmult(randlinpoly(#), B, I), var(1)));
}
example { ring r = 0,x,dp; ideal I = std(x2-2); randcharpoly(qbase(I), I, 1); }

proc verify(poly f, ideal B, ideal I)  // qring: preimage
"1 if a characteristic polynomial has as many distinct roots as I has solutions."
{
  return(maxdeg(f) - maxdeg(gcd(f, diff(f, onlyVariable(f)))) == rank(matbil(1, B, I)));
}
example { ring r = 0,x,dp; ideal I = std(x2-2); verify(x2-8, qbase(I), I); }

proc powersums(poly f, ideal B, ideal I)  // qring: preimage
"The list of the sums of the first, second and further powers of the values of f at the solutions."
{
  list sums;
  poly current = 1;
  for (int k = 1; k <= ncols(B); k++) {
    current = reduce(current * f, I);
    sums[k] = tracemult(current, B, I);
  }
  return(sums);
}
example { ring r = 0,x,dp; ideal I = std(x2-2); powersums(x, qbase(I), I); }

proc symmfunc(list sums)  // qring: unaffected
"The coefficients, the highest first, of the monic polynomial whose roots have these power sums, by Newton's identities."
{
  list coefficients = 1;
  number total;
  int i;
  for (int k = 1; k <= size(sums); k++) {
    total = 0;
    for (i = 1; i <= k; i++) { total = total + coefficients[k - i + 1] * sums[i]; }
    coefficients[k + 1] = -total / k;
  }
  return(coefficients);
}
example { ring r = 0,x,dp; symmfunc(list(0, 4)); }

proc univarpoly(list coefficients)  // qring: as written
"The polynomial in the first variable with these coefficients, the highest first."
{
  poly f;
  for (int k = 1; k <= size(coefficients); k++) { f = f * var(1) + coefficients[k]; }
  return(f);
}
example { ring r = 0,x,dp; univarpoly(list(1, 0, -2)); }
