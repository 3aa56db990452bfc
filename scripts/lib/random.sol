// Random ideals and matrices. A bound limits the coefficients, and a percentage tells how many are zero.

proc randomid(def I, list #)  // qring: as written
"Random combinations of the generators: as many as there are, or a given number; and then a bound."
{
  atMost(#, 2);
  return(inTypeOf(I, matrix(I) * random(optional(#, 2, 30000), ncols(I), optional(#, 1, size(I)))));
}
example { ring r = 0,(x,y),dp; randomid(maxideal(2), 2, 9); }

proc randommat(int n, int m, list #)  // qring: as written
"A matrix of random combinations of the variables, or of the generators of an ideal; and then a bound."
{
  atMost(#, 2);
  return(matrix(randomid(optional(#, 1, maxideal(1)), n * m, optional(#, 2, 30000)), n, m));
}
example { ring r = 0,(x,y),dp; print(randommat(2, 2, maxideal(1), 9)); }

proc sparsemat(int n, int m, list #)  // qring: unaffected
"An intmat with a percentage of zeros (75 by default), and other entries from 1 to a bound (1 by default)."
{
  atMost(#, 2);
  int percentage, bound = optional(#, 1, 75), optional(#, 2, 1);
  intmat A[n][m];
  int j;
  for (int i = 1; i <= n; i++) {
    for (j = 1; j <= m; j++) {
      if (random(1, 100) > percentage) { A[i, j] = random(1, bound); }
    }
  }
  return(A);
}
example { sparsemat(2, 4, 50, 9); }

proc sparsetriag(int n, int m, list #)  // qring: unaffected
"Like `sparsemat`, with ones on the diagonal and zeros above it."
{
  intmat A = sparsemat(n, m, #);
  for (int i = 1; i <= min(n, m); i++) {
    A[i, i..m] = intvec(1, 0:m)[1..m - i + 1];
  }
  return(A);
}
example { sparsetriag(3, 3, 0, 9); }

proc genericid(def I, list #)  // qring: as written
"Other generators of the same ideal or module, by a random triangular change; with a percentage and a bound."
{
  atMost(#, 2);
  return(inTypeOf(I, matrix(I) * sparsetriag(ncols(I), ncols(I), optional(#, 1, 75), optional(#, 2, 30000))));
}
example { ring r = 0,(x,y),dp; genericid(maxideal(2), 0, 9); }

proc sparseid(int count, int lowest, list #)  // qring: as written
"Random polynomials with terms from a lowest degree up to an optional highest; and then a percentage and a bound."
{
  atMost(#, 3);
  ideal monomials;
  for (int d = lowest; d <= optional(#, 1, lowest); d++) { monomials = monomials + maxideal(d) * (d > 0); }
  if (lowest == 0) { monomials = monomials, 1; }
  return(ideal(matrix(monomials) * sparsemat(ncols(monomials), count, optional(#, 2, 75), optional(#, 3, 30000))));
}
example { ring r = 0,(x,y),dp; sparseid(2, 1, 3, 50, 9); }

proc sparsepoly(int lowest, list #)  // qring: as written
"One polynomial of `sparseid`."
{
  return(sparseid(1, lowest, #)[1]);
}
example { ring r = 0,(x,y),dp; sparsepoly(1, 3, 50, 9); }

proc randomLast(int bound)  // qring: as written
"The variables, with random multiples of the others added to the last."
{
  ideal images = maxideal(1);
  int n = nvars(basering);
  for (int k = 1; k < n; k++) { images[n] = images[n] + random(-bound, bound) * var(k); }
  return(images);
}
example { ring r = 0,(x,y,z),dp; randomLast(9); }
