// Building matrices, and operations on their rows and columns.

proc compress(def A)  // qring: as written
"The matrix, ideal, module, intmat or intvec without its zero columns or entries."
{
  if (not isOneOf(A, "intvec intmat")) { return(inTypeOf(A, simplify(module(A), 2))); }
  intmat B = A;
  if (typeof(A) == "intvec") { B = transpose(A); }
  list kept;
  for (int j = 1; j <= ncols(B); j++) {
    if (intvec(B[1..nrows(B), j]) != 0) { kept[size(kept) + 1] = j; }
  }
  if (size(kept) == 0) { kept = 1; }
  intvec columns = kept[1..size(kept)];
  if (typeof(A) == "intvec") { return(intvec(A[columns])); }
  return(intmat(intvec(B[1..nrows(B), columns]), nrows(B), size(columns)));
}
example { compress(intvec(1,0,2)); }

proc concat(list #)  // qring: as written
"The matrices side by side."
{
  return(matrix(module(#[1..size(#)])));
}
example { ring r = 0,(x,y),dp; print(concat(unitmat(2), [x, y])); }

proc unitmat(int n)  // qring: as written
"The identity matrix."
{
  return(diag(1, n));
}
example { ring r = 0,x,dp; print(unitmat(2)); }

proc diag(def A, list #)  // qring: as written
"The diagonal matrix with the entries of A, or with one polynomial n times."
{
  atMost(#, 1);
  if (size(#) > 0) { return(matrix(ideal(0), #[1], #[1]) + poly(A)); }
  ideal entries = ideal(A);
  matrix D[ncols(entries)][ncols(entries)];
  for (int k = 1; k <= ncols(entries); k++) { D[k, k] = entries[k]; }
  return(D);
}
example { ring r = 0,(x,y),dp; print(diag(ideal(x, y))); }

proc dsum(list #)  // qring: as written
"The direct sum: the matrices along a diagonal."
{
  matrix total = matrix(#[1]);
  matrix block;
  int rows, columns;
  for (int k = 2; k <= size(#); k++) {
    block, rows, columns = matrix(#[k]), nrows(total), ncols(total);
    total = matrix(total, rows + nrows(block), columns + ncols(block));
    total[rows + 1..nrows(total), columns + 1..ncols(total)] = ideal(block);
  }
  return(total);
}
example { ring r = 0,(x,y),dp; print(dsum(unitmat(2), matrix(ideal(x, y)))); }

proc flatten(matrix A)  // qring: as written
"The ideal of the entries, row by row."
{
  return(ideal(A));
}
example { ring r = 0,(x,y),dp; flatten(diag(ideal(x, y))); }

proc genericmat(int n, int m, list #)  // qring: as written
"The n x m matrix whose entries are the variables, or the generators of an ideal."
{
  atMost(#, 1);
  return(matrix(optional(#, 1, maxideal(1)), n, m));
}
example { ring r = 0,x(1..4),dp; print(genericmat(2, 2)); }

// The entries fill the rows above the diagonal, which a gap of 0 includes, and are mirrored with a sign.
static proc mirrored(int n, ideal entries, int gap, int sign)
{
  matrix A[n][n];
  int j, k;
  for (int i = 1; i <= n; i++) {
    for (j = i + gap; j <= n and k < ncols(entries); j++) {
      k++;
      A[j, i] = sign * entries[k];
      A[i, j] = entries[k];
    }
  }
  return(A);
}

proc symmat(int n, list #)  // qring: as written
"The symmetric matrix whose entries are the variables, or the generators of an ideal."
{
  atMost(#, 1);
  return(mirrored(n, optional(#, 1, maxideal(1)), 0, 1));
}
example { ring r = 0,(x,y,z),dp; print(symmat(2)); }

proc skewmat(int n, list #)  // qring: as written
"The skew-symmetric matrix whose entries are the variables, or the generators of an ideal."
{
  atMost(#, 1);
  return(mirrored(n, optional(#, 1, maxideal(1)), 1, -1));
}
example { ring r = 0,(x,y,z),dp; print(skewmat(3)); }

proc is_complex(list maps)  // qring: modulo
"1 if the product of each matrix or module in the list with the next is zero."
{
  for (int k = 1; k < size(maps); k++) {
    if (size(reduce(ideal(matrix(maps[k]) * matrix(maps[k + 1])), std(0))) > 0) { return(0); }
  }
  return(1);
}
example { ring r = 0,(x,y,z),dp; is_complex(list(koszul(1, 3), koszul(2, 3))); }

proc outer(matrix A, matrix B)  // qring: as written
"The Kronecker product."
{
  int rows, columns = nrows(B), ncols(B);
  matrix C[nrows(A) * rows][ncols(A) * columns];
  int j;
  for (int i = 1; i <= nrows(A); i++) {
    for (j = 1; j <= ncols(A); j++) {
      C[(i - 1) * rows + 1..i * rows, (j - 1) * columns + 1..j * columns] = ideal(A[i, j] * B);
    }
  }
  return(C);
}
example { ring r = 0,(x,y),dp; print(outer(unitmat(2), ideal(x, y))); }

proc power(def A, int n)  // qring: as written
"A power of a square matrix or intmat."
{
  if (typeof(A) != "intmat") { return(matrix(A)^n); }
  intmat result = 0 * A + 1;
  for (int k = 1; k <= n; k++) { result = result * A; }
  return(result);
}
example { power(intmat(intvec(1,1,1,0), 2, 2), 10); }

proc submat(matrix A, intvec rows, intvec columns)  // qring: as written
"The matrix of these rows and columns."
{
  return(matrix(ideal(A[rows, columns]), size(rows), size(columns)));
}
example { ring r = 0,x(1..9),dp; print(submat(genericmat(3, 3), 1..2, intvec(1,3))); }

proc headStand(matrix A)  // qring: as written
"The matrix with its rows and its columns in reverse."
{
  return(submat(A, nrows(A)..1, ncols(A)..1));
}
example { ring r = 0,x(1..4),dp; print(headStand(genericmat(2, 2))); }

proc addrow(matrix A, int source, poly f, int target)  // qring: as written
"Adds f times one row to another."
{
  for (int j = 1; j <= ncols(A); j++) { A[target, j] = A[target, j] + f * A[source, j]; }
  return(A);
}
example { ring r = 0,x,dp; print(addrow(unitmat(2), 1, x, 2)); }

proc addcol(matrix A, int source, poly f, int target)  // qring: as written
"Adds f times one column to another."
{
  return(transpose(addrow(transpose(A), source, f, target)));
}
example { ring r = 0,x,dp; print(addcol(unitmat(2), 1, x, 2)); }

proc multrow(matrix A, int row, poly f)  // qring: as written
"Multiplies one row by f."
{
  return(addrow(A, row, f - 1, row));
}
example { ring r = 0,x,dp; print(multrow(unitmat(2), 1, x)); }

proc multcol(matrix A, int column, poly f)  // qring: as written
"Multiplies one column by f."
{
  return(addcol(A, column, f - 1, column));
}
example { ring r = 0,x,dp; print(multcol(unitmat(2), 1, x)); }

proc permrow(matrix A, int first, int second)  // qring: as written
"Exchanges two rows."
{
  intvec rows = 1..nrows(A);
  rows[first], rows[second] = second, first;
  return(submat(A, rows, 1..ncols(A)));
}
example { ring r = 0,x,dp; print(permrow(unitmat(2), 1, 2)); }

proc permcol(matrix A, int first, int second)  // qring: as written
"Exchanges two columns."
{
  return(transpose(permrow(transpose(A), first, second)));
}
example { ring r = 0,x,dp; print(permcol(unitmat(2), 1, 2)); }

proc gauss_col(matrix A, list #)  // qring: modulo
"The columns interreduced and monic under (C,dp). A second argument asks for a list of that and of T with A*T equal to it."
{
  atMost(#, 1);
  def home = basering;
  def R = changeordTo(home, "dp");
  setring R;
  module reduced = normalize(interred(module(imap(home, A))));
  setring home;
  matrix B = matrix(matrix(imap(R, reduced)), nrows(A), ncols(A));
  if (size(#) == 0) { return(B); }
  return(list(B, lift(module(A), module(B))));
}
example { ring r = 0,x,dp; print(gauss_col(matrix(intmat(1..6, 3, 2)))); }

proc gauss_row(matrix A, list #)  // qring: modulo
"`gauss_col` for the rows. With a second argument it gives the list for the transpose."
{
  atMost(#, 1);
  if (size(#) == 0) { return(transpose(gauss_col(transpose(A)))); }
  return(gauss_col(transpose(A), 1));
}
example { ring r = 0,x,dp; print(gauss_row(matrix(intmat(1..6, 2, 3)))); }

proc rowred(matrix A, list #)  // qring: as written
"The reduced row echelon form, as far as constant pivots reach. A second argument asks for a list of that and of T with T*A equal to it."
{
  atMost(#, 1);
  int rows, columns = nrows(A), ncols(A);
  matrix B = concat(A, unitmat(rows));
  int done, i, pivot;
  for (int j = 1; j <= columns; j++) {
    for (pivot = done + 1; pivot <= rows and deg(B[pivot, j]) != 0; pivot++) {}
    if (pivot <= rows) {
      done++;
      B = multrow(permrow(B, done, pivot), done, 1 / leadcoef(B[pivot, j]));
      for (i = 1; i <= rows; i++) {
        if (i != done) { B = addrow(B, done, -B[i, j], i); }
      }
    }
  }
  if (size(#) == 0) { return(matrix(B, rows, columns)); }
  return(list(matrix(B, rows, columns), submat(B, 1..rows, columns + 1..ncols(B))));
}
example { ring r = 0,x,dp; print(rowred(matrix(intmat(1..6, 2, 3)))); }

proc colred(matrix A, list #)  // qring: as written
"`rowred` for the columns, with A*T as the result."
{
  atMost(#, 1);
  if (size(#) == 0) { return(transpose(rowred(transpose(A)))); }
  return(list(apply(rowred(transpose(A), 1), transpose)));
}
example { ring r = 0,x,dp; print(colred(matrix(intmat(1..6, 3, 2)))); }

proc linear_relations(module M)  // qring: modulo
"The relations with constant coefficients among homogeneous generators of one degree."
{
  if (not homog(ideal(basering))) { ERROR("the relations of the quotient ring must be homogeneous"); }
  return(simplify(jet(syz(M), 0), 2));
}
example { ring r = 0,(x,y),dp; print(linear_relations(ideal(x, y, x+y))); }

proc rm_unitcol(matrix A)  // qring: as written
"The matrix without each column that is a unit vector, and without the row of its 1."
{
  intvec rows, columns;
  for (int j = 1; j <= ncols(A); j++) {
    if (size(A[j]) == 1 and deg(A[j]) == 0 and leadcoef(A[j]) == 1) {
      rows, columns = intvec(rows, nrows(A[j])), intvec(columns, j);
    }
  }
  if (size(rows) == 1) { return(A); }
  rows, columns = delete(1..nrows(A), delete(rows, 1)), delete(1..ncols(A), delete(columns, 1));
  if (size(rows) == 0 or size(columns) == 0) { return(matrix(0)); }
  return(submat(A, rows, columns));
}
example { ring r = 0,(x,y),dp; print(rm_unitcol(module([1, 0], [x, y]))); }

proc rm_unitrow(matrix A)  // qring: as written
"`rm_unitcol` for the rows."
{
  return(transpose(rm_unitcol(transpose(A))));
}
example { ring r = 0,(x,y),dp; print(rm_unitrow(module([1, x], [0, y]))); }

proc symmetricBasis(int n, int k, list #)  // qring: unaffected
"A ring in n variables, called e(i) or by a given name, whose ideal `symBasis` holds the monomials of degree k."
{
  atMost(#, 1);
  ring R = 0,(`optional(#, 1, "e")`(1..n)),dp;
  ideal symBasis = maxideal(k);
  export symBasis;
  return(R);
}
example { def R = symmetricBasis(2, 2); setring R; symBasis; }

// The basis of the k-th exterior power of a space of dimension n, in the sequence of `maxideal`.
static proc exteriorBasis(int n, int k)
{
  if (k == 1) { return(subsetsOf(1, n, k)); }
  return(reverse(subsetsOf(1, n, k)));
}

proc exteriorPower(module A, int k)  // qring: as written
"The k-th exterior power: the minors of that size. As for `maxideal`, the subsets are in falling order unless k is 1."
{
  if (k < 0) { ERROR("the power must not be negative"); }
  if (k == 0) { return(freemodule(1)); }
  list rows = exteriorBasis(nrows(A), k);
  list columns = exteriorBasis(ncols(A), k);
  matrix P[max(1, size(rows))][max(1, size(columns))];
  int j;
  for (int i = 1; i <= size(rows); i++) {
    for (j = 1; j <= size(columns); j++) { P[i, j] = det(submat(A, rows[i], columns[j])); }
  }
  return(module(P));
}
example { ring r = 0,(x,y,z),dp; print(exteriorPower(diag(maxideal(1)), 2)); }

proc symmetricPower(module A, int k)  // qring: as written
"The k-th symmetric power: the map on the monomials of degree k, in the order of `maxideal`."
{
  if (k < 0) { ERROR("the power must not be negative"); }
  int rows, columns = nrows(A), ncols(A);
  def home = basering;
  ring source = 0,@f(1..columns),dp;
  ideal monomials = maxideal(k);
  ring target = 0,@e(1..rows),dp;
  ideal monomials = maxideal(k);
  def R = addNvarsTo(home, rows, "@e", 2);
  setring R;
  map substitution = source, ideal(matrix(ideal(@e(1..rows))) * matrix(imap(home, A)));
  module result = coeffs(substitution(monomials), imap(target, monomials), product(ideal(@e(1..rows))));
  setring home;
  return(imap(R, result));
}
example { ring r = 0,(x,y),dp; print(symmetricPower(diag(maxideal(1)), 2)); }
