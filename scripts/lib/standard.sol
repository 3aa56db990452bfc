// What Singular has without any LIB line, and polysol writes in its own language.

proc max(list #)
"The largest of the arguments, or of the entries of a list, intvec or ideal."
{
  list values = operandsOf(#);
  int best = 1;
  for (int k = 2; k <= size(values); k++) {
    if (values[k] > values[best]) { best = k; }
  }
  return(values[best]);
}
example { max(2, 7, 3); }

proc min(list #)
"The least of the arguments, or of the entries of a list, intvec or ideal."
{
  list values = operandsOf(#);
  int best = 1;
  for (int k = 2; k <= size(values); k++) {
    if (values[k] < values[best]) { best = k; }
  }
  return(values[best]);
}
example { min(2, 7, 3); }

// The scalars in some values, as one list. A matrix gives its rows one after another.
static proc entriesOf(list values)
{
  list entries;
  for (int k = 1; k <= size(values); k++) {
    if (isOneOf(values[k], "intvec intmat")) {
      entries = entries + list(apply(intvec(values[k]), int));
    } else if (isOneOf(values[k], "ideal vector module matrix")) {
      entries = entries + list(apply(ideal(values[k]), poly));
    } else {
      entries[size(entries) + 1] = values[k];
    }
  }
  return(entries);
}

static proc isOneOf(def value, string types)
{
  return(find(" " + types + " ", " " + typeof(value) + " ") > 0);
}

// The argument number k, if it was given.
static proc optional(def arguments, int k, def otherwise)
{
  if (size(arguments) >= k) { return(arguments[k]); }
  return(otherwise);
}

// The module M as a value of the type of `model`.
static proc inTypeOf(def model, module M)
{
  if (typeof(model) == "matrix") { return(matrix(M)); }
  if (isOneOf(model, "poly ideal")) { return(ideal(M)); }
  return(M);
}

proc mstd(def I)
"A list of the standard basis, and of generators among its elements of which none is redundant."
{
  def basis = std(I);
  def kept = basis;
  def others = basis;
  for (int k = ncols(basis); k >= 1; k--) {
    others = kept;
    others[k] = 0;
    if (reduce(basis[k], std(others)) == 0) { kept = others; }
  }
  return(list(basis, simplify(kept, 2)));
}
example { ring r = 0,(x,y),dp; mstd(ideal(x2+y2, xy)); }

proc minbase(def I)
"Generators of which none is redundant. For homogeneous input there are no fewer."
{
  return(mstd(I)[2]);
}
example { ring r = 0,(x,y),dp; minbase(ideal(x2, x2+xy, xy, y3x)); }

proc stdhilb(def I, list #)
"The same as `std`, which lets the Hilbert series drive a change of order wherever that helps."
{
  return(std(I));
}
example { ring r = 0,(x,y,z),lp; stdhilb(ideal(x2+y2, xy-z2)); }

proc qslimgb(def I)
"The same as `std`."
{
  return(std(I));
}
example { ring r = 0,(x,y),dp; qslimgb(ideal(x2+y2, xy)); }

proc tensor(def A, def B)
"The Kronecker product of two matrices or modules."
{
  return(inTypeOf(A, outer(A, B)));
}
example { ring r = 0,(x,y),dp; print(tensor(matrix([x, y]), unitmat(2))); }

proc align(def v, int shift)
"The vector or module with each entry moved down by this many positions, or up if that is negative."
{
  module moved = v;
  matrix entries = moved;
  for (int j = 1; j <= ncols(entries); j++) {
    moved[j] = 0;
    for (int i = 1; i <= nrows(entries); i++) {
      if (entries[i, j] != 0) { moved[j] = moved[j] + entries[i, j] * gen(i + shift); }
    }
  }
  if (typeof(v) == "vector") { return(moved[1]); }
  return(moved);
}
example { ring r = 0,(x,y),dp; print(align([x, y], 2)); }

// The subsets of first..last with this many members, in lexicographic order.
static proc subsetsOf(int first, int last, int count)
{
  list subsets;
  list tails;
  int k;
  for (int head = first; head <= last - count + 1; head++) {
    if (count == 1) {
      subsets[size(subsets) + 1] = intvec(head);
    } else {
      tails = subsetsOf(head + 1, last, count - 1);
      for (k = 1; k <= size(tails); k++) { subsets[size(subsets) + 1] = intvec(head, tails[k]); }
    }
  }
  return(subsets);
}

proc koszul(int d, list #)
"The map of degree d in the Koszul complex of the first n variables, of an ideal, or of the first n generators of an ideal."
{
  ideal I = maxideal(1);
  if (typeof(#[size(#)]) != "int") { I = #[size(#)]; }
  int n = ncols(I);
  if (typeof(#[1]) == "int") { n = #[1]; }
  if (d < 1 or d > n) { return(matrix(0)); }
  I[n + 1] = 0;
  if (d == 1) { return(matrix(ideal(I[1..n]))); }
  list rows = subsetsOf(1, n, d - 1);
  list columns = subsetsOf(1, n, d);
  matrix K[size(rows)][size(columns)];
  int i, k;
  for (int j = 1; j <= size(columns); j++) {
    for (k = 1; k <= d; k++) {
      for (i = 1; rows[i] != delete(columns[j], k); i++) {}
      K[i, j] = (-1)^(k + 1) * I[columns[j][k]];
    }
  }
  return(K);
}
example { ring r = 0,(x,y,z),dp; print(koszul(2, 3)); }

// The matrix whose rows are the differences of the exponents within each generator.
static proc exponentDifferences(list polys)
{
  list rows;
  int t;
  for (int k = 1; k <= size(polys); k++) {
    for (t = 2; t <= size(polys[k]); t++) {
      rows[size(rows) + 1] = leadexp(polys[k][t]) - leadexp(polys[k]);
    }
  }
  intmat D[max(1, size(rows))][nvars(basering)];
  for (k = 1; k <= size(rows); k++) { D[k, 1..ncols(D)] = rows[k]; }
  return(D);
}

proc qhweight(ideal I)
"Weights for which every generator is homogeneous, and zeros if there are none. Positive ones are preferred, and a variable that
does not occur gets 0."
{
  int n = nvars(basering);
  intmat D = exponentDifferences(entriesOf(list(I)));
  intvec occurs = leadexp(product(variables(I)));
  ring weights = 0,w(1..n),dp;
  ideal equations = matrix(D) * transpose(maxideal(1));
  for (int k = 1; k <= n; k++) { equations = equations, (1 - occurs[k]) * w(k); }
  equations = std(equations);
  // Each weight in terms of those that may be chosen freely.
  ideal general = reduce(maxideal(1), equations);
  ideal free = variables(general);
  intvec best = 0:n;
  intvec choice = 1:ncols(free);
  intvec candidate;
  vector values;
  for (int tries = 0; tries < 4000 and size(free) > 0; tries++) {
    values = [substitute(general, free, ideal(choice)), 0];
    values = cleardenom(values);
    for (k = 1; k <= n; k++) { candidate[k] = int(values[k]); }
    if (max(candidate) <= 0) { candidate = -candidate; }
    if (tries == 0 or (min(best - occurs) < 0 and min(candidate - occurs) >= 0)) { best = candidate; }
    if (min(candidate - occurs) >= 0 and sum(candidate) < sum(best)) { best = candidate; }
    for (k = 1; k <= size(choice) and choice[k] == 6; k++) { choice[k] = 1; }
    if (k > size(choice)) { break; }
    choice[k] = choice[k] + 1;
  }
  return(best);
}
example { ring r = 0,(x,y),dp; qhweight(ideal(x2+y3)); }

// How far the generators are from homogeneous under the weights w, as a fraction in a list.
static proc spreadUnder(list exponents, intvec w)
{
  bigint top, range;
  intvec degrees;
  for (int k = 1; k <= size(exponents); k++) {
    degrees = exponents[k] * intmat(w, size(w), 1);
    top = top + max(degrees);
    range = range + max(degrees) - min(degrees);
  }
  return(list(range, top));
}

proc weight(def I)
"Positive weights that make the generators homogeneous, or else as nearly so as a local search finds."
{
  ideal polys = simplify(ideal(I), 2);
  intvec w = qhweight(polys);
  intvec absent = (1:size(w)) - leadexp(product(variables(polys)));
  if (min(w + absent) > 0) { return(w + absent); }
  list exponents = apply(polys, newtonDiag);
  w = 1:nvars(basering);
  list best = spreadUnder(exponents, w);
  list next;
  intvec raised;
  for (int k = 1; k <= size(w); k++) {
    raised = w;
    raised[k] = w[k] + 1;
    next = spreadUnder(exponents, raised);
    if (raised[k] <= 20 and next[1] * best[2] < best[1] * next[2]) { w, best, k = raised, next, 0; }
  }
  return(w);
}
example { ring r = 0,(x,y),dp; weight(ideal(x2+y3)); }

proc weightKB(def I, int d, list #)
"The monomials of weighted degree d that no leading monomial of the ideal or module divides. The weights are an intvec,
and a second one gives the degrees of the unit vectors."
{
  intvec w = #[1];
  if (min(w) <= 0) { ERROR("the weights must be positive"); }
  int k;
  if (isOneOf(I, "vector module")) {
    matrix leads = lead(std(I));
    intvec shifts = optional(#, 2, 0:nrows(leads));
    module vectors;
    for (k = 1; k <= nrows(leads); k++) {
      vectors = vectors + gen(k) * weightKB(ideal(leads[k, 1..ncols(leads)]), d - shifts[k], w);
    }
    return(vectors);
  }
  ideal monomials;
  for (k = d div min(w); k >= 0 and k * max(w) >= d; k--) {
    monomials = monomials + ideal(matrix(jet(kbase(I, k), d, w)) - matrix(jet(kbase(I, k), d - 1, w)));
  }
  return(monomials);
}
example { ring r = 0,(x,y),dp; weightKB(ideal(x3), 4, intvec(1,2)); }

proc interpolation(list points, intvec multiplicities)
"The reduced basis of the polynomials that vanish at each point, given by its ideal, to the given order."
{
  if (size(points) != size(multiplicities)) { ERROR("each point needs one multiplicity"); }
  ideal I = 1;
  for (int k = 1; k <= size(points); k++) {
    if (vdim(points[k]) != 1) { ERROR("each ideal must be that of one point"); }
    I = intersect(I, points[k]^multiplicities[k]);
  }
  I = std(I);
  // Singular's signs.
  if (char(basering) == 0 and vdim(I) > 1) {
    for (k = 1; k <= size(I); k++) {
      if (size(I[k]) > 1) { I[k] = -I[k]; }
    }
    attrib(I, "isSB", 1);
  }
  return(I);
}
example { ring r = 0,(x,y),dp; interpolation(list(ideal(x, y), ideal(x-1, y-2)), intvec(2,1)); }

proc vandermonde(ideal p, ideal v, int d)
"The polynomial of degree at most d in each variable that has the value v[k+1] at the k-th power of the point p."
{
  int n = nvars(basering);
  int count = (d + 1)^n;
  if (ncols(p) != n or ncols(v) != count) { ERROR("a point and " + string(count) + " values are needed"); }
  ideal monomials = kbase(powersOfVariables(d + 1));
  ideal nodes = substitute(monomials, maxideal(1), p);
  matrix V[count][count];
  int j;
  for (int i = 1; i <= count; i++) {
    for (j = 1; j <= count; j++) { V[i, j] = nodes[j]^(i - 1); }
  }
  if (rank(V) < count) { ERROR("the powers of the point do not determine the polynomial"); }
  return((matrix(monomials) * inverse(V) * transpose(v))[1, 1]);
}
example { ring r = 0,x,dp; vandermonde(2, ideal(1, 4, 16), 2); }

static proc powersOfVariables(int exponent)
{
  ideal powers;
  for (int k = 1; k <= nvars(basering); k++) { powers[k] = var(k)^exponent; }
  return(powers);
}

proc char_series(ideal I)
"A row for each minimal prime: a characteristic set of it, in which later variables are the larger."
{
  def home = basering;
  int n = nvars(home);
  list primes = minAssGTZ(I);
  def reversed = changeord(list(list("rp", 1:n)));
  setring reversed;
  list primes = imap(home, primes);
  module sets;
  ideal basis, chain;
  int i, main;
  for (int k = 1; k <= size(primes); k++) {
    basis, chain, main = std(primes[k]), 0, -1;
    for (i = 1; i <= ncols(basis); i++) {
      if (lastVariable(basis[i]) > main) {
        main = lastVariable(basis[i]);
        chain[size(chain) + 1] = basis[i];
      }
    }
    sets[k] = [chain];
  }
  setring home;
  return(transpose(matrix(imap(reversed, sets))));
}
example { ring r = 0,(x,y,z),dp; print(char_series(ideal(xy, z2-x))); }

static proc lastVariable(poly f)
{
  ideal occurring = variables(f);
  return(rvar(occurring[ncols(occurring)]));
}

proc ludecomp(matrix A)
"A list of a permutation P, a lower triangular L and a row echelon form U of a constant matrix, with PA = LU."
{
  return(delete(gaussred(A), 4));
}
example { ring r = 0,x,dp; print(ludecomp(matrix(intmat(1..4, 2, 2)))[3]); }

proc luinverse(list #)
"A list of 1 and the inverse of a constant matrix, or of 0. The three results of `ludecomp` may stand for the matrix."
{
  matrix A = matrix(#[1]);
  if (size(#) == 3) { A = transpose(#[1]) * #[2] * #[3]; }
  if (det(A) == 0) { return(list(0)); }
  return(list(1, inverse(A)));
}
example { ring r = 0,x,dp; print(luinverse(matrix(intmat(1..4, 2, 2)))[2]); }

proc lusolve(matrix P, matrix L, matrix U, matrix b)
"For the results of `ludecomp` on A: a list of 1, a solution of Ax = b and a basis of the kernel; or of 0."
{
  matrix A = transpose(P) * L * U;
  if (rank(concat(A, b)) > rank(A)) { return(list(0)); }
  return(list(1, lift(module(A), module(b)), matrix(syz(A))));
}
example { ring r = 0,x,dp; list D = ludecomp(unitmat(2)); print(lusolve(D[1], D[2], D[3], [1, 2])[2]); }

proc create_ring(def field, def names, def order, list #)
"The ring with this field, these variables and this order, each as a string or as an entry of `ringlist`."
{
  string text = string(field);
  string minimal = "0";
  if (typeof(field) == "list") { text, minimal = string(field[1], ",", field[2]), string(field[4]); }
  execute("ring R = " + bracketed(text) + "," + bracketed(string(names)) + "," + bracketed(orderText(order)));
  execute("minpoly = " + minimal);
  return(R);
}
example { create_ring(7, "(x,y)", "lp"); }

static proc bracketed(string text)
{
  if (text[1] == "(") { return(text); }
  return("(" + text + ")");
}

// The order of a `ringlist` as it is declared.
static proc orderText(def order)
{
  if (typeof(order) == "string") { return(order); }
  list blocks;
  for (int k = 1; k <= size(order); k++) {
    blocks[k] = order[k][1];
    if (find(" wp Wp a M ", " " + order[k][1] + " ")) {
      blocks[k] = blocks[k] + "(" + string(order[k][2]) + ")";
    } else if (blocks[k] != "c" and blocks[k] != "C") {
      blocks[k] = blocks[k] + "(" + string(size(intvec(order[k][2]))) + ")";
    }
  }
  return(string(blocks));
}

proc par2varRing(list #)
"A list of one ring, in which the parameters are variables. It holds the arguments, and any minimal polynomial, in the list `Id`."
{
  def home = basering;
  list L = ringlist(home);
  string relation = string(minpoly);
  list objects = #;
  if (npars(home) > 0) {
    L[2] = L[2] + L[1][2];
    L[3] = insert(L[3], list("dp", 1:npars(home)), size(L[3]) - 1);
    L[1] = L[1][1];
  }
  def R = ring(L);
  setring R;
  list Id = imap(home, objects);
  if (relation != "0") {
    execute("poly minimal = " + relation);
    for (int k = 1; k <= size(Id); k++) {
      Id[k] = inTypeOf(Id[k], module(Id[k], minimal * freemodule(nrows(module(Id[k])))));
    }
  }
  export Id;
  return(list(R));
}
example { ring r = (0,a),x,dp; def R = par2varRing(ideal(ax-1))[1]; setring R; Id; }

proc factmodd(poly h, int d, list #)
"Hensel's lemma for h in K[x,y], monic in y: a list of two factors modulo x^(d+1). Two coprime factors of h(0,y) may follow,
and then the numbers of x and y, which are 1 and 2 by default."
{
  poly x, y = var(1), var(2);
  if (size(#) > 0 and typeof(#[size(#)]) == "int") { x, y = var(#[size(#) - 1]), var(#[size(#)]); }
  ideal start;
  if (size(#) > 0 and typeof(#[1]) != "int") { start = #[1..2]; }
  else {
    list found = factorize(subst(h, x, 0), 2);
    if (size(found[1]) != 2) { ERROR("h(0,y) must have exactly two distinct factors"); }
    start = normalize(ideal(found[1][1]^found[2][1], found[1][2]^found[2][2]));
  }
  list identity = extgcd(start[1], start[2]);
  if (identity[1] != 1 or start[1] * start[2] != subst(h, x, 0)) { ERROR("the factors must be coprime, with the product h(0,y)"); }
  poly f, g = start[1], start[2];
  poly defect = h - f * g;
  poly lowest, step;
  for (int k = 1; k <= d; k++) {
    lowest = coeffs(defect, ideal(x^k), x)[1, 1];
    if (lowest != 0) {
      step = (identity[3] * lowest) mod start[1];
      f, g = f + x^k * step, g + x^k * ((lowest - step * start[2]) / start[1]);
      defect = h - f * g;
    }
  }
  return(list(f, g));
}
example { ring r = 0,(x,y),dp; factmodd(y2-1-x, 2); }

// Janet's division lets a variable multiply the monomials that have the most of it, among those alike in the earlier ones.
// The monomials are completed so that each multiple of one of them is reached in that way, from variable k on.
static proc janetCompletion(ideal monomials, int k)
{
  if (k > nvars(basering)) { return(ideal(1)); }
  matrix slices = coeffs(monomials, var(k));
  ideal lower, result;
  for (int e = 1; e <= nrows(slices); e++) {
    lower = lower + ideal(slices[e, 1..ncols(slices)]);
    if (size(lower) > 0) { result = result + var(k)^(e - 1) * janetCompletion(std(lower), k + 1); }
  }
  return(result);
}

proc janet(ideal I, list #)
"The minimal Janet basis, which is completed from the reduced Gröbner basis. A second argument 1 asks for that instead."
{
  ideal basis = std(I);
  if (optional(#, 1, 0) == 1 or size(basis) == 0) { return(basis); }
  ideal result = sort(janetCompletion(lead(basis), 1))[1];
  for (int k = 1; k <= size(result); k++) { result[k] = cleardenom(normalize(result[k] - reduce(result[k], basis))); }
  "Length of Janet basis: " + string(size(result));
  attrib(result, "isSB", 1);
  return(result);
}
example { ring r = 0,(x,y),dp; janet(ideal(x2, y2)); }
