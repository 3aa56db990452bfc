// Elimination, and choosing generators by their variables.

proc elim1(def I, def chosen)  // qring: preimage
"The same as `eliminate`."
{
  return(eliminate(I, chosen));
}
example { ring r = 0,(t,x,y),dp; elim1(ideal(x-t2, y-t3), t); }

proc elim2(def I, intvec chosen)  // qring: preimage
"The same as `eliminate`, with the variables given by their numbers."
{
  return(eliminate(I, chosen));
}
example { ring r = 0,(t,x,y),dp; elim2(ideal(x-t2, y-t3), 1); }

// The generators in which the number of chosen variables that occur lies between two bounds.
static proc selected(def I, intvec chosen, int least, int most)
{
  module M = I;
  int count, k;
  for (int j = 1; j <= ncols(M); j++) {
    count = 0;
    for (k = 1; k <= size(chosen); k++) { count = count + (subst(M[j], var(chosen[k]), 0) != M[j]); }
    if (count < least or count > most) { M[j] = 0; }
  }
  return(inTypeOf(I, simplify(M, 2)));
}

proc nselect(def I, intvec chosen)  // qring: as written
"The generators or columns in which none of the variables with these numbers occurs."
{
  return(selected(I, chosen, 0, 0));
}
example { ring r = 0,(x,y,z),dp; nselect(ideal(x+y, y+z), 1); }

proc select(def I, intvec chosen)  // qring: as written
"The generators or columns in which all of them occur."
{
  return(selected(I, chosen, size(chosen), size(chosen)));
}
example { ring r = 0,(x,y,z),dp; select(ideal(x+y, y+z), 1..2); }

proc select1(def I, intvec chosen)  // qring: as written
"The generators or columns in which one of them occurs."
{
  return(selected(I, chosen, 1, size(chosen)));
}
example { ring r = 0,(x,y,z),dp; select1(ideal(x+y, z), 1..2); }

proc elimRing(poly chosen, list #)  // qring: modulo
"A list of a ring whose order eliminates the variables of a product, which come first, and of the weights. An intvec
gives those, and \"b\" asks for two blocks instead of a first row of weights."
{
  expectOneEach(#, "intvec string");
  intvec weights = ofType(#, "intvec", ringweights(basering));
  int inBlocks = ofType(#, "string", "a") == "b";
  if (not inBlocks and ofType(#, "string", "a") != "a") { ERROR("the kind of order is \"a\" or \"b\""); }
  intvec first = apply(variables(chosen), univariate);
  intvec others = delete(1..nvars(basering), first);
  list order = list("a", intvec(weights[first], 0:size(others))), weightedBlock(weights);
  if (inBlocks) { order = weightedBlock(intvec(weights[first])), weightedBlock(intvec(weights[others])); }
  return(list(rebuilt(basering, list(apply(intvec(first, others), varstr)), order), weights));
}
example { ring r = 0,(x,y,z),dp; elimRing(y)[1]; }

static proc weightedBlock(intvec weights)
{
  if (weights == 1) { return(list("dp", weights)); }
  return(list("wp", weights));
}

proc blowup0(ideal J, ideal C, list #)  // qring: preimage
"Blows up J along the centre C, within the ambient ideal W if one is given. The ring that results holds these three, the
ambient space `aS` (also as `bR`), the exceptional divisor `eD`, the total and strict transforms `tT` and `sT`, and the map `bM`."
{
  atMost(#, 1);
  ideal W = std(optional(#, 1, 0));
  if (isQuotientRing(basering)) { W = W + ideal(basering); }
  J = J, W;
  if (size(reduce(J, std(C))) > 0) { C = C + J; }
  def home = basering;
  int n, k = nvars(home), ncols(C);
  list order = blocksOf(ringlist(home)[3], 1) + list(list("dp", 1:k));
  def B = create_ring(ringlist(home)[1], derivedNames("x(", n) + derivedNames("y(", k), order);
  def withT = addvarsTo(B, list("t"), 0);
  setring withT;
  ideal images = x(1..n), t * fetch(home, C);
  ideal W = fetch(home, W);
  setring B;
  ideal C, J, W = fetch(home, C), fetch(home, J), std(fetch(home, W));
  ideal aS = preimage(withT, images, W);
  ideal bR, bM = aS, ideal(x(1..n));
  ideal tT = interred(aS + J);
  ideal eD = interred(aS + C);
  ideal sT = sat(tT, eD)[1];
  export C, J, W, aS, bR, bM, tT, eD, sT;
  return(B);
}
example { ring r = 0,(x,y),dp; def B = blowup0(x2-y3, maxideal(1)); setring B; sT; }
