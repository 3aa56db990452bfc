// Linear algebra: inverses, elimination, eigenvalues and Jordan forms.

// In a quotient ring, a unit need not be a constant.
static proc isUnit(poly f)
{
  return(dim(ideal(f)) == -1);
}

static proc expectConstants(matrix A)
{
  if (deg(A) > 0) { ERROR("the entries of the matrix must be constants"); }
}

proc busadj(matrix A)  // qring: as written
"A list of the coefficients of det(t - A), from the constant up, and of those of the adjugate of t - A."
{
  int n = nrows(A);
  def home = basering;
  def R = addvarsTo(home, list("@t"), 0);
  setring R;
  ideal coefficients = coeffs(charpoly(imap(home, A)), @t);
  setring home;
  ideal coefficients = imap(R, coefficients);
  list matrices;
  matrices[n] = unitmat(n);
  for (int k = n - 1; k >= 1; k--) { matrices[k] = A * matrices[k + 1] + coefficients[k + 1]; }
  return(list(entriesOf(list(coefficients)), matrices));
}
example { ring r = 0,x,dp; busadj(diag(ideal(1, x)))[1]; }

proc adjoint(matrix A)  // qring: as written
"The adjugate: its product with A is det(A) times the identity."
{
  return((-1)^(nrows(A) + 1) * busadj(A)[2][1]);
}
example { ring r = 0,x(1..4),dp; print(adjoint(genericmat(2, 2))); }

proc det_B(matrix A)  // qring: as written
"The same as `det`."
{
  return(det(A));
}
example { ring r = 0,x(1..4),dp; det_B(genericmat(2, 2)); }

proc inverse(matrix A, list #)  // qring: modulo
"The inverse over the ring, and the 1 x 1 matrix 0 if there is none.
Singular's choice of a method is accepted and changes nothing."
{
  expectOneEach(#, "int");
  poly determinant = det(A);
  if (not isUnit(determinant)) { return(matrix(0)); }
  if (deg(A) == 0) { return(rowred(A, 1)[2]); }
  return(adjoint(A) * lift(determinant, 1)[1, 1]);
}
example { ring r = 0,x,dp; print(inverse(matrix(ideal(1, x, 0, 2), 2, 2))); }

proc inverse_L(matrix A)  // qring: modulo
"A list of B and p with B*A equal to p times the identity: p is 1 if A has an inverse, and else its determinant."
{
  if (isUnit(det(A))) { return(list(inverse(A), poly(1))); }
  return(list(adjoint(A), det(A)));
}
example { ring r = 0,x,dp; inverse_L(diag(ideal(1, x))); }

proc inverse_B(matrix A)  // qring: modulo
"Like `inverse_L`, where p is the determinant of -A."
{
  if (isUnit(det(A))) { return(inverse_L(A)); }
  return(list(busadj(A)[2][1] * (-1), det(-A)));
}
example { ring r = 0,x,dp; inverse_B(diag(ideal(1, x))); }

proc gauss_nf(matrix A)  // qring: as written
"The row echelon form from `gaussred`."
{
  return(gaussred(A)[3]);
}
example { ring r = 0,x,dp; print(gauss_nf(matrix(intmat(1..4, 2, 2)))); }

proc mat_rk(matrix A)  // qring: modulo
"The same as `rank`."
{
  return(rank(A));
}
example { ring r = 0,x,dp; mat_rk(matrix(intmat(1..9, 3, 3))); }

proc U_D_O(matrix A)  // qring: as written
"A list of a permutation P, a lower and an upper triangular U and O with ones on the diagonal, and a diagonal D between
them, with PA = UDO; or of -1 if A has no inverse."
{
  if (det(A) == 0) { return(list(-1)); }
  list parts = gaussred(A);
  matrix D[nrows(A)][nrows(A)];
  for (int k = 1; k <= nrows(A); k++) { D[k, k] = parts[3][k, k]; }
  return(list(parts[1], parts[2], D, inverse(D) * parts[3]));
}
example { ring r = 0,x,dp; print(U_D_O(matrix(intmat(1..4, 2, 2)))[3]); }

// Adds f times one row to another, and the same for the columns.
static proc addBoth(matrix A, int source, poly f, int target)
{
  return(addcol(addrow(A, source, f, target), source, f, target));
}

proc sym_gauss(matrix A)  // qring: as written
"A diagonal matrix that is congruent to a symmetric constant one. The characteristic must not be 2."
{
  expectConstants(A);
  if (A != transpose(A) or char(basering) == 2) { ERROR("the matrix must be symmetric, and the characteristic not 2"); }
  int i;
  for (int k = 1; k < nrows(A); k++) {
    for (i = k + 1; i <= nrows(A) and A[k, k] == 0; i++) {
      if (A[i, i] != 0) {
        A = permcol(permrow(A, k, i), k, i);
      } else if (A[i, k] != 0) {
        A = addBoth(A, i, 1, k);
      }
    }
    for (i = k + 1; i <= nrows(A) and A[k, k] != 0; i++) {
      if (A[i, k] != 0) { A = addBoth(A, k, -A[i, k] / A[k, k], i); }
    }
  }
  return(A);
}
example { ring r = 0,x,dp; print(sym_gauss(symmat(2, ideal(1, 2, 1)))); }

proc pos_def(matrix A)  // qring: as written
"1 if a symmetric matrix of rational numbers is positive definite."
{
  return(symsignature(A) == nrows(A));
}
example { ring r = 0,x,dp; pos_def(symmat(2, ideal(2, 1, 2))); }

proc orthogonalize(matrix A)  // qring: as written
"An orthogonal basis of the span of constant columns, by the Gram–Schmidt process on `gauss_col(A)`."
{
  expectConstants(A);
  matrix B = compress(gauss_col(A));
  matrix products;
  int i;
  for (int j = 2; j <= ncols(B); j++) {
    products = transpose(B) * B;
    for (i = 1; i < j; i++) { B = addcol(B, i, -products[i, j] / products[i, i], j); }
  }
  return(B);
}
example { ring r = 0,x,dp; print(orthogonalize(matrix(intmat(1..6, 3, 2)))); }

proc hessenberg(matrix A)  // qring: as written
"A similar constant matrix that is zero below the subdiagonal."
{
  expectConstants(A);
  int i;
  poly factor;
  for (int k = 2; k < nrows(A); k++) {
    for (i = k + 1; i <= nrows(A); i++) {
      if (A[i, k - 1] != 0 and A[k, k - 1] == 0) { A = permcol(permrow(A, k, i), k, i); }
      if (A[i, k - 1] != 0) {
        factor = A[i, k - 1] / A[k, k - 1];
        A = addcol(addrow(A, k, -factor, i), i, factor, k);
      }
    }
  }
  return(A);
}
example { ring r = 0,x,dp; print(hessenberg(matrix(intmat(1..9, 3, 3)))); }

proc spnf(list spectrum)  // qring: as written
"For a list of an ideal of numbers and perhaps their multiplicities: the same, sorted and with each number once."
{
  ideal numbers = spectrum[1];
  intvec counts = optional(spectrum, 2, 1:ncols(numbers));
  intvec order = risingOrder(numbers, 1, ncols(numbers));
  ideal distinct;
  intvec totals;
  int found;
  for (int k = 1; k <= size(order); k++) {
    if (counts[order[k]] != 0) {
      if (found == 0 or numbers[order[k]] != distinct[found]) {
        found++;
        distinct[found], totals[found] = numbers[order[k]], 0;
      }
      totals[found] = totals[found] + counts[order[k]];
    }
  }
  return(list(distinct, totals));
}
example { ring r = 0,x,dp; spnf(list(ideal(2, 1, 2))); }

proc spprint(list spectrum)  // qring: as written
"The numbers and multiplicities from `spnf` as a string of pairs."
{
  list pairs;
  for (int k = 1; k <= size(spectrum[2]); k++) { pairs[k] = string("(", spectrum[1][k], ",", spectrum[2][k], ")"); }
  return(string(pairs));
}
example { ring r = 0,x,dp; spprint(spnf(list(ideal(2, 1, 2)))); }

proc eigenvals(matrix A)  // qring: as written
"A list of the eigenvalues of a constant matrix and of their multiplicities. Those outside the field are given by their
irreducible polynomial in the first variable."
{
  expectConstants(A);
  list factors = factorize(charpoly(A, var(1)), 2);
  for (int k = 1; k <= ncols(factors[1]); k++) {
    if (maxdeg(factors[1][k]) == 1) { factors[1][k] = var(1) - normalize(factors[1][k]); }
  }
  return(spnf(factors));
}
example { ring r = 0,x,dp; eigenvals(symmat(2, ideal(2, 1, 2))); }

proc jordan(matrix A)  // qring: as written
"For each kind of Jordan block, its eigenvalue, its size, and how often it occurs: a list of an ideal and two intvecs."
{
  list values = eigenvals(A);
  if (deg(values[1]) > 0) { ERROR("the eigenvalues must lie in the field"); }
  ideal eigenvalues;
  intvec sizes, counts, ranks;
  int found, s, count;
  for (int k = 1; k <= size(values[2]); k++) {
    for (s = 0; s <= values[2][k] + 1; s++) { ranks[s + 1] = rank((A - values[1][k])^s); }
    for (s = 1; s <= values[2][k]; s++) {
      count = ranks[s] - 2 * ranks[s + 1] + ranks[s + 2];
      if (count > 0) {
        found++;
        eigenvalues[found], sizes[found], counts[found] = values[1][k], s, count;
      }
    }
  }
  return(list(eigenvalues, sizes, counts));
}
example { ring r = 0,x,dp; jordan(matrix(intmat(intvec(2,1,0,2), 2, 2))); }

proc minipoly(matrix A)  // qring: as written
"A list of the roots of the minimal polynomial, which must lie in the field, and of their multiplicities."
{
  list blocks = jordan(A);
  for (int k = 1; k < size(blocks[2]); k++) {
    if (blocks[1][k] == blocks[1][k + 1]) { blocks[2][k] = 0; }
  }
  return(spnf(delete(blocks, 3)));
}
example { ring r = 0,x,dp; minipoly(unitmat(3)); }

proc diag_test(matrix A)  // qring: as written
"1 if a constant matrix is diagonalisable and 0 if not; -1 if its eigenvalues do not all lie in the field."
{
  if (deg(eigenvals(A)[1]) > 0) { return(-1); }
  return(max(jordan(A)[2]) == 1);
}
example { ring r = 0,x,dp; diag_test(symmat(2, ideal(2, 1, 2))); }

proc jordanmatrix(list blocks)  // qring: as written
"The matrix with the blocks that `jordan` lists. The ones stand below the diagonal."
{
  list parts;
  matrix block;
  int i;
  for (int k = 1; k <= size(blocks[2]); k++) {
    block = diag(blocks[1][k], blocks[2][k]);
    for (i = 2; i <= nrows(block); i++) { block[i, i - 1] = 1; }
    for (i = 1; i <= blocks[3][k]; i++) { parts[size(parts) + 1] = block; }
  }
  return(dsum(parts));
}
example { ring r = 0,x,dp; print(jordanmatrix(list(ideal(5), intvec(2), intvec(1)))); }

proc jordannf(matrix A)  // qring: as written
"The Jordan normal form."
{
  return(jordanmatrix(jordan(A)));
}
example { ring r = 0,x,dp; print(jordannf(matrix(intmat(intvec(2,1,0,2), 2, 2)))); }

proc jordanbasis(matrix A)  // qring: as written
"A list of a basis in which A has its Jordan normal form, and of each vector's weight in its chain."
{
  list blocks = jordan(A);
  module basis, candidates;
  intvec weights;
  matrix N;
  vector v;
  int c, i, length, wanted;
  // The longest chains come first, so that shorter ones can avoid them.
  for (int k = size(blocks[2]); k >= 1; k--) {
    N, length, wanted = A - blocks[1][k], blocks[2][k], blocks[3][k];
    candidates = syz(N^length);
    for (c = 1; wanted > 0; c++) {
      v = (N^(length - 1) * matrix(module(candidates[c]), nrows(A), 1))[1];
      if (rank(module(basis, v)) > size(basis)) {
        wanted--;
        for (i = length - 1; i >= 0; i--) {
          basis = (N^i * matrix(module(candidates[c]), nrows(A), 1))[1], basis;
          weights = length - 1 - 2 * i, weights;
        }
      }
    }
  }
  return(list(simplify(basis, 2), delete(weights, size(weights))));
}
example { ring r = 0,x,dp; print(jordanbasis(matrix(intmat(intvec(2,1,0,2), 2, 2)))[1]); }

proc inner_product(vector u, vector v)  // qring: as written
"The sum of the products of the entries."
{
  int n = max(1, nrows(u), nrows(v));
  return((transpose(matrix(matrix(u), n, 1)) * matrix(matrix(v), n, 1))[1, 1]);
}
example { ring r = 0,(x,y),dp; inner_product([x, 1], [y, 2]); }
