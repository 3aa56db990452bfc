// Making rings from others, and asking about them.

// The ring with one entry of its `ringlist` replaced.
static proc changed(def R, int entry, def value)
{
  if (defined(basering) and entry == 1 and typeof(value) == "list" and size(value) == 4) { value[4] = string(value[4]); }
  return(changedFreely(R, entry, value));
}

static proc changedFreely(def R, int entry, def value)
{
  setring R;
  list L = ringlist(R);
  L[entry] = value;
  return(ring(L));
}

// In a quotient ring, gives the caller the base ring as its basering, and there the preimage of I under the same name.
static proc passToBaseRing(ideal I)
{
  if (not isQuotientRing(basering)) { return(); }
  def home = basering;
  I = I, ideal(home);
  def @base = changed(home, 4, 0);
  setring @base;
  ideal I = imap(home, I);
  keepring @base;
}

static proc givenRing(def arguments, int k)
{
  if (size(arguments) >= k) { return(arguments[k]); }
  return(basering);
}

proc changechar(def field, list #)  // qring: modulo
"The basering, or a given ring, over the field that a characteristic or the first entry of a `ringlist` describes."
{
  atMost(#, 1);
  if (typeof(field) == "list" and size(field) == 1) { return(changed(givenRing(#, 1), 1, field[1])); }
  return(changed(givenRing(#, 1), 1, field));
}
example { ring r = 0,(x,y),dp; changechar(7); }

proc changeord(def order, list #)  // qring: modulo
"The basering, or a given ring, under the order that a string or the third entry of a `ringlist` describes."
{
  atMost(#, 1);
  def R = givenRing(#, 1);
  if (typeof(order) == "list") { return(changed(R, 3, order)); }
  return(changed(R, 3, ringlist(create_ring(0, varstr(R), order))[3]));
}
example { ring r = 0,(x,y),dp; changeord(list(list("lp", 1:2))); }

proc changeordTo(def R, string order)  // qring: modulo
"The ring under C and one order, such as \"lp\"."
{
  return(changeord(list(list("C", 0), list(order, 1:nvars(R))), R));
}
example { ring r = 0,(x,y),dp; changeordTo(r, "lp"); }

// n names: letters from `stem` on, or indexed ones if it has a bracket or they are too many.
static proc derivedNames(string stem, int n)
{
  if (size(stem) == 1 and n <= 26) { return(A_Z_L(stem, n)); }
  if (find(stem, "(")) { stem = stem[1, find(stem, "(") - 1]; }
  list result;
  for (int k = 1; k <= n; k++) { result[k] = string(stem, "(", k, ")"); }
  return(result);
}

proc changevar(string letters, list #)  // qring: modulo
"The basering, or a given ring, with other variables: \"a,b,c\", or \"t()\" for t(1), t(2) and so on."
{
  atMost(#, 1);
  def R = givenRing(#, 1);
  list renamed = derivedNames(letters + "(", nvars(R));
  if (not find(letters, "()")) { renamed = ringlist(create_ring(0, letters, "dp"))[2]; }
  // The relations go by position, even where an old name is used again.
  def S = changed(changed(R, 4, 0), 2, renamed);
  setring R;
  ideal relations = ideal(R);
  setring S;
  qring Q = fetch(R, relations);
  return(Q);
}
example { ring r = 0,(x,y),dp; changevar("t()"); }

proc defring(string field, int n, string stem, string order)  // qring: unaffected
"A ring with n variables: the letters from a given one on, or for \"x(\" the names x(1), x(2) and so on."
{
  return(create_ring(field, derivedNames(stem, n), order));
}
example { defring("0", 3, "a", "lp"); }

proc defringp(int n, list #)  // qring: unaffected
"A ring with n variables from x on, under dp, in a given characteristic or in 32003."
{
  atMost(#, 1);
  return(defring(string(optional(#, 1, 32003)), n, "x", "dp"));
}
example { defringp(4, 0); }

// The blocks of an order that are for variables, or the one that is for vectors.
static proc blocksOf(def order, int forVariables)
{
  list blocks;
  for (int k = 1; k <= size(order); k++) {
    if ((order[k][1] != "c" and order[k][1] != "C") == forVariables) { blocks[size(blocks) + 1] = order[k]; }
  }
  return(blocks);
}

// The ring with these variables and this order, over the field of R and with its relations.
static proc rebuilt(def R, def letters, def order)
{
  setring R;
  list L = ringlist(R);
  L[2], L[3] = letters, order;
  return(ring(L));
}

proc extendring(int n, string stem, string order, list #)  // qring: modulo
"The ring with n more variables, named as by `defring`, under an order of their own. Further arguments: weights for a
`wp` or `Wp`, or 0; 1 to put the new variables last; and a ring instead of the basering."
{
  if (size(#) > 1 and isOneOf(#[1], "int") and isOneOf(#[2], "int") and #[1] == 0) { # = delete(#, 1); }
  expectOneEach(#, "intvec int ring");
  def R = basering;
  if (typeof(ofType(#, "ring", 0)) == "ring") { R = ofType(#, "ring", 0); }
  int atEnd = ofType(#, "int", 0);
  if (ofType(#, "intvec", 0) != 0) { order = order + "(" + string(ofType(#, "intvec", 0)) + ")"; }
  list added = ringlist(defring("0", n, stem, order))[2..3];
  list old = ringlist(R)[2..3];
  list letters = added[1] + old[1];
  list blocks = blocksOf(added[2], 1) + blocksOf(old[2], 1);
  if (atEnd) { letters, blocks = old[1] + added[1], blocksOf(old[2], 1) + blocksOf(added[2], 1); }
  list components = old[2];
  if (find(order, "c") or find(order, "C")) { components = added[2]; }
  if (size(blocksOf(list(components[1]), 0)) > 0) { return(rebuilt(R, letters, list(components[1]) + blocks)); }
  return(rebuilt(R, letters, blocks + blocksOf(components, 0)));
}
example { ring r = 0,(x,y),dp; extendring(2, "t(", "lp"); }

proc addvarsTo(def R, list letters, int kind)  // qring: modulo
"The ring with more variables at the end. The order is dp on all for 0, (dp,dp) for 1, and the old one and dp for 2."
{
  if (kind < 0 or kind > 2) { ERROR("the kind of order is 0, 1 or 2"); }
  list old = ringlist(R)[2..3];
  list order = old[2] + list(list("dp", 1:size(letters)));
  if (kind == 0) { order = list("C", 0), list("dp", 1:(nvars(R) + size(letters))); }
  if (kind == 1) { order = list("C", 0), list("dp", 1:nvars(R)), list("dp", 1:size(letters)); }
  return(rebuilt(R, old[1] + letters, order));
}
example { ring r = 0,(x,y),lp; addvarsTo(r, list("t"), 0); }

proc addNvarsTo(def R, int n, string stem, int kind)  // qring: modulo
"Like `addvarsTo`, with n indexed variables."
{
  return(addvarsTo(R, derivedNames(stem + "(", n), kind));
}
example { ring r = 0,(x,y),lp; addNvarsTo(r, 2, "t", 1); }

proc ringtensor(list #)  // qring: modulo
"The ring with the variables, blocks and relations of all these, over the first field that is not Q."
{
  list letters, order;
  def source = #[1];
  for (int k = 1; k <= size(#); k++) {
    if (char(source) * char(#[k]) != 0 and char(source) != char(#[k])) { ERROR("the rings have different characteristics"); }
    letters, order = letters + ringlist(#[k])[2], order + blocksOf(ringlist(#[k])[3], 1);
    if (charstr(source) == "QQ") { source = #[k]; }
  }
  def R = create_ring(ringlist(source)[1], letters, order + list(list("C", 0)));
  setring R;
  ideal relations;
  for (k = 1; k <= size(#); k++) { relations = relations + ringlist(#[k])[4]; }
  qring Q = relations;
  return(Q);
}
example { ring r = 0,(x,y),dp; ring s = 0,t,lp; ringtensor(r, s); }

proc ringweights(def R)  // qring: unaffected
"The weight of each variable in the order."
{
  setring R;
  return(intvec(apply(maxideal(1), deg)));
}
example { ring r = 0,(x,y),wp(2,3); ringweights(r); }

// Declares and exports the image of each object of @R, by the call that `@before` opens.
static proc carryAll(def @R, string @before, def @suffix)
{
  list @names = names(@R);
  string @ending;
  if (size(@suffix) > 0 and @suffix[1] != "") { @ending = "_" + @suffix[1]; }
  for (int @k = size(@names); @k >= 1; @k--) {
    execute("def " + @names[@k] + @ending + " = " + @before + @names[@k] + "); export " + @names[@k] + @ending);
  }
}

proc fetchall(def @R, list #)  // qring: as written
"Copies every object of a ring into the basering by `fetch`. A string s adds `_s` to the names."
{
  expectOneEach(#, "string");
  carryAll(@R, "fetch(@R, ", #);
}
example { ring r = 0,x,dp; poly f = x2; ring s = 0,y,dp; fetchall(r); f; }

proc imapall(def @R, list #)  // qring: as written
"Like `fetchall`, by `imap`."
{
  expectOneEach(#, "string");
  carryAll(@R, "imap(@R, ", #);
}
example { ring r = 0,x,dp; poly f = x2; ring s = 0,(y,x),dp; imapall(r, "r"); f_r; }

proc mapall(def @R, ideal @images, list #)  // qring: as written
"Like `fetchall`, by the map with these images."
{
  expectOneEach(#, "string");
  map @map = @R, @images;
  export @map;
  carryAll(@R, "@map(", #);
  kill @map;
}
example { ring r = 0,x,dp; poly f = x2; ring s = 0,y,dp; mapall(r, y+1); f; }

proc rootofUnity(int n)  // qring: unaffected
"The n-th cyclotomic polynomial in the ring's parameter, for `minpoly`."
{
  number result = par(1)^n - 1;
  for (int d = 1; d < n; d++) {
    if (n mod d == 0) { result = result / rootofUnity(d); }
  }
  return(result);
}
example { ring r = (0,a),x,dp; rootofUnity(12); }

proc optionIsSet(string name)  // qring: unaffected
"1 if this option is on."
{
  return(find(option() + " ", " " + name + " ") > 0);
}
example { option(redSB); optionIsSet("redSB"); }

proc ord_test(def R)  // qring: unaffected
"1, since every order here is global."
{
  return(attrib(R, "global"));
}
example { ring r; ord_test(r); }

proc hasGlobalOrdering(def R)  // qring: unaffected
"The same as `ord_test`."
{
  return(ord_test(R));
}
example { ring r; hasGlobalOrdering(r); }

proc hasMixedOrdering()  // qring: unaffected
"0, since every order here is global."
{
  return(not ord_test(basering));
}
example { ring r; hasMixedOrdering(); }

proc hasCommutativeVars(def R)  // qring: unaffected
"1, since every ring here is commutative."
{
  return(size(ringlist(R)) == 4);
}
example { ring r; hasCommutativeVars(r); }

proc hasNumericCoeffs(def R)  // qring: unaffected
"1 for a real or complex ring."
{
  return(find(charstr(R), "Float") == 1 or find(charstr(R), "complex") == 1);
}
example { ring r = real,x,dp; hasNumericCoeffs(r); }

proc hasAlgExtensionCoefficient(def R)  // qring: unaffected
"1 if the field has a minimal polynomial."
{
  setring R;
  return(string(minpoly) != "0");
}
example { ring r = (0,a),x,dp; minpoly = a2+1; hasAlgExtensionCoefficient(r); }

proc hasTransExtensionCoefficient(def R)  // qring: unaffected
"1 if the field is one of rational functions."
{
  return(npars(R) > 0 and not hasAlgExtensionCoefficient(R) and not hasNumericCoeffs(R));
}
example { ring r = (0,a),x,dp; hasTransExtensionCoefficient(r); }

proc isQuotientRing(def R)  // qring: modulo
"1 for a quotient ring."
{
  setring R;
  return(size(ideal(R)) > 0);
}
example { ring r; qring Q = std(x2); isQuotientRing(Q); }

proc isSubModule(def I, def J)  // qring: modulo
"1 if the first ideal or module lies in the second."
{
  return(size(reduce(I, std(J))) == 0);
}
example { ring r = 0,x,dp; isSubModule(ideal(x2), ideal(x)); }

proc hasFieldCoefficient(def R)  // qring: unaffected
"1, since the coefficients here always form a field."
{
  return(not attrib(R, "ring_cf"));
}
example { ring r; hasFieldCoefficient(r); }

proc hasQQCoefficient(def R)  // qring: unaffected
"1 if the field is Q."
{
  return(charstr(R) == "QQ");
}
example { ring r = 0,x,dp; hasQQCoefficient(r); }

proc hasZpCoefficient(def R)  // qring: unaffected
"1 if the field is Z/p."
{
  return(char(R) > 0 and npars(R) == 0);
}
example { ring r = 7,x,dp; hasZpCoefficient(r); }
