// What Singular has without any LIB line, and polysol writes in its own language.

proc max(list #)  // qring: as written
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

proc min(list #)  // qring: as written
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

static proc atMost(def arguments, int count)
{
  if (size(arguments) > count) { ERROR("too many arguments"); }
}

// Further arguments that may come in any sequence: at most one of each of these types.
static proc expectOneEach(def arguments, string types)
{
  string seen;
  for (int k = 1; k <= size(arguments); k++) {
    if (not isOneOf(arguments[k], types)) { ERROR("a further argument cannot be of type " + typeof(arguments[k])); }
    if (isOneOf(arguments[k], seen)) { ERROR("too many arguments of type " + typeof(arguments[k])); }
    seen = seen + " " + typeof(arguments[k]);
  }
}

// The argument of this type, if there is one.
static proc ofType(def arguments, string kind, def otherwise)
{
  for (int k = 1; k <= size(arguments); k++) {
    if (typeof(arguments[k]) == kind) { return(arguments[k]); }
  }
  return(otherwise);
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

proc mstd(def I)  // qring: modulo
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

proc minbase(def I)  // qring: modulo
"Generators of which none is redundant. For homogeneous input there are no fewer."
{
  return(mstd(I)[2]);
}
example { ring r = 0,(x,y),dp; minbase(ideal(x2, x2+xy, xy, y3x)); }

proc stdhilb(def I, list #)  // qring: modulo
"The same as `std`, which lets the Hilbert series drive a change of order wherever that helps.
Singular's weights and name of a method are accepted and change nothing."
{
  expectOneEach(#, "intvec string");
  return(std(I, ofType(#, "string", "hilb")));
}
example { ring r = 0,(x,y,z),lp; stdhilb(ideal(x2+y2, xy-z2)); }

proc qslimgb(def I)  // qring: modulo
"The same as `std`."
{
  return(std(I));
}
example { ring r = 0,(x,y),dp; qslimgb(ideal(x2+y2, xy)); }

proc tensor(def A, def B)  // qring: as written
"The Kronecker product of two matrices or modules."
{
  return(inTypeOf(A, outer(A, B)));
}
example { ring r = 0,(x,y),dp; print(tensor(matrix([x, y]), unitmat(2))); }

proc align(def v, int shift)  // qring: as written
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

proc koszul(int d, list #)  // qring: as written
"The map of degree d in the Koszul complex of the first n variables, of an ideal, or of the first n generators of an ideal."
{
  atMost(#, 2);
  if (size(#) == 2 and typeof(#[1]) != "int") { ERROR("the number of generators comes before the ideal"); }
  ideal I = maxideal(1);
  if (size(#) == 2 or typeof(#[1]) != "int") { I = #[size(#)]; }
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

proc qhweight(ideal I)  // qring: as written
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

proc weight(def I)  // qring: as written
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

proc weightKB(def I, int d, list #)  // qring: preimage
"The monomials of weighted degree d that no leading monomial of the ideal or module divides. The weights are an intvec,
and a second one gives the degrees of the unit vectors."
{
  atMost(#, 2);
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
  d = d - intvec(optional(#, 2, 0))[1];
  ideal monomials;
  for (k = d div min(w); k >= 0 and k * max(w) >= d; k--) {
    monomials = monomials + ideal(matrix(jet(kbase(I, k), d, w)) - matrix(jet(kbase(I, k), d - 1, w)));
  }
  return(monomials);
}
example { ring r = 0,(x,y),dp; weightKB(ideal(x3), 4, intvec(1,2)); }

proc interpolation(list points, intvec multiplicities)  // qring: modulo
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

proc vandermonde(ideal p, ideal v, int d)  // qring: as written
"The polynomial of degree at most d in each variable that has the value v[k+1] at the k-th power of the point p."
{
  int n = nvars(basering);
  int count = (d + 1)^n;
  if (ncols(p) != n or ncols(v) != count) { ERROR("a point and " + string(count) + " values are needed"); }
  poly all = 1;
  for (int k = 1; k <= n; k++) { all = all * ((var(k)^(d + 1) - 1) / (var(k) - 1)); }
  ideal monomials;
  for (k = 1; k <= count; k++) { monomials[k] = all[k]; }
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

proc char_series(ideal I)  // qring: preimage
"A row for each minimal prime: a characteristic set of it, in which later variables are the larger."
{
  def home = basering;
  int n = nvars(home);
  passToBaseRing(I);
  def base = basering;
  list primes = minAssGTZ(I);
  def reversed = changeord(list(list("rp", 1:n)));
  setring reversed;
  list primes = imap(base, primes);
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

proc luinverse(list #)  // qring: as written
"A list of 1 and the inverse of a constant matrix, or of 0. The three results of `ludecomp` may stand for the matrix."
{
  if (size(#) != 1 and size(#) != 3) { ERROR("expected one matrix, or the three from `ludecomp`"); }
  matrix A = matrix(#[1]);
  if (size(#) == 3) { A = transpose(#[1]) * #[2] * #[3]; }
  expectConstants(A);
  if (det(A) == 0) { return(list(0)); }
  return(list(1, inverse(A)));
}
example { ring r = 0,x,dp; print(luinverse(matrix(intmat(1..4, 2, 2)))[2]); }

proc lusolve(matrix P, matrix L, matrix U, matrix b)  // qring: modulo
"For the results of `ludecomp` on A: a list of 1, a solution of Ax = b and a basis of the kernel; or of 0."
{
  matrix A = transpose(P) * L * U;
  if (rank(concat(A, b)) > rank(A)) { return(list(0)); }
  return(list(1, lift(module(A), module(b)), matrix(syz(A))));
}
example { ring r = 0,x,dp; list D = ludecomp(unitmat(2)); print(lusolve(D[1], D[2], D[3], [1, 2])[2]); }

proc create_ring(def field, def names, def order, list #)  // qring: unaffected
"The ring with this field, these variables and this order, each as a string or as an entry of `ringlist`. An ideal
makes it a quotient ring, and \"no_minpoly\" leaves out the minimal polynomial of the field."
{
  expectOneEach(#, "ideal string");
  int keepsMinpoly = ofType(#, "string", "") == "";
  if (not keepsMinpoly and ofType(#, "string", "") != "no_minpoly") { ERROR("the only word that may follow is \"no_minpoly\""); }
  if (size(ofType(#, "ideal", 0)) > 0) {
    list L = ringlist(create_ring(field, names, order, ofType(#, "string", "")));
    L[4] = ofType(#, "ideal", 0);
    return(ring(L));
  }
  string text = string(field);
  string minimal = "0";
  if (typeof(field) == "list") { text, minimal = string(field[1], ",", field[2]), string(field[4]); }
  execute("ring R = " + bracketed(text) + "," + bracketed(string(names)) + "," + bracketed(orderText(order)));
  if (keepsMinpoly) { execute("minpoly = " + minimal); }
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

proc par2varRing(list #)  // qring: modulo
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

proc janet(ideal I, list #)  // qring: refused
"The minimal Janet basis, which is completed from the reduced Gröbner basis. A second argument 1 asks for that instead."
{
  expectOneEach(#, "int");
  if (not containedQ(list(0, 1), optional(#, 1, 0))) { ERROR("the second argument is 0 or 1"); }
  ideal basis = std(I);
  if (optional(#, 1, 0) == 1 or size(basis) == 0) { return(basis); }
  ideal result = sort(janetCompletion(lead(basis), 1))[1];
  for (int k = 1; k <= size(result); k++) { result[k] = cleardenom(normalize(result[k] - reduce(result[k], basis))); }
  "Length of Janet basis: " + string(size(result));
  attrib(result, "isSB", 1);
  return(result);
}
example { ring r = 0,(x,y),dp; janet(ideal(x2, y2)); }
