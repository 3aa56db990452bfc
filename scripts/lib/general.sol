// Counting, sorting, sums and constants.

static proc printableCharacters()
{
  return(" !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~");
}

proc A_Z_L(string first, int n)  // qring: unaffected
"A list of n letters from this one on, backwards if n is negative. The alphabet wraps round."
{
  string characters = printableCharacters();
  string alphabet = characters[66, 26];
  if (not find(alphabet, first)) { alphabet = characters[34, 26]; }
  if (size(first) != 1 or not find(alphabet, first) or n == 0 or absValue(n) > 26) {
    ERROR("expected a letter and a count from 1 to 26, or its negative");
  }
  list letters;
  for (int k = 0; k < absValue(n); k++) {
    letters[k + 1] = alphabet[(find(alphabet, first) + 25 + k * (n div absValue(n))) mod 26 + 1];
  }
  return(letters);
}
example { A_Z_L("x", 2); }

proc A_Z(string first, int n)  // qring: unaffected
"The letters of `A_Z_L` in one string, with commas."
{
  return(string(A_Z_L(first, n)));
}
example { A_Z("x", 5); }

proc ASCII(list #)  // qring: unaffected
"The character with a code from 32 to 126, or those of a range of codes, or a table of all with their codes."
{
  atMost(#, 2);
  if (size(#) == 0) { return(tableOfCharacters()); }
  int first, last = #[1], #[size(#)];
  if (first < 32 or last > 126) { ERROR("the codes must lie between 32 and 126"); }
  return(printableCharacters()[first - 31, last - first + 1]);
}
example { ASCII(65, 70); }

static proc tableOfCharacters()
{
  string table, characters, codes;
  for (int code = 32; code <= 126; code++) {
    characters, codes = characters + ASCII(code)[1, 5], codes + string(code)[1, 5];
    if (code mod 15 == 1 or code == 126) {
      table = table + characters[1, size(characters) - 4] + newline + codes[1, size(codes) - 3 + (code > 99) + (code == 126)];
      if (code < 126) { table = table + newline; }
      characters, codes = "", "";
    }
  }
  return(table);
}

proc absValue(def c)  // qring: as written
"The absolute value."
{
  if (c < 0) { return(-c); }
  return(c);
}
example { absValue(-3); }

proc binomial(int n, int k)  // qring: unaffected
"The number of ways to choose k of n things."
{
  if (k < 0 or k > n) { return(bigint(0)); }
  bigint count = 1;
  for (int i = 1; i <= min(k, n - k); i++) { count = count * (n - i + 1) div i; }
  return(count);
}
example { binomial(49, 6); }

proc factorial(int n)  // qring: unaffected
"The product of 1 to n."
{
  bigint result = 1;
  for (int k = 2; k <= n; k++) { result = result * k; }
  return(result);
}
example { factorial(25); }

proc fibonacci(int n)  // qring: unaffected
"The n-th Fibonacci number, of which the first two are 1."
{
  bigint current, next = 0, 1;
  for (int k = 1; k <= n; k++) {
    next = next + current;
    current = next - current;
  }
  return(current);
}
example { fibonacci(100); }

proc deleteSublist(intvec positions, list L)  // qring: unaffected
"The list without the entries in these positions."
{
  return(delete(L, positions));
}
example { deleteSublist(intvec(1,3), list("a", "b", "c")); }

proc killall(list #)  // qring: unaffected
"Deletes the global variables: all but procedures, those of one type, or after \"not\" all but some types or names."
{
  for (int @k = 1; @k <= size(#); @k++) { expectOneEach(list(#[@k]), "string"); }
  list @names = names(0);
  int @excepts = size(#) == 0 or #[1] == "not";
  int @isNamed;
  for (@k = 1; @k <= size(@names); @k++) {
    if (defined(`@names[@k]`) and typeof(`@names[@k]`) != "proc") {
      @isNamed = containedQ(#, @names[@k]) or containedQ(#, typeof(`@names[@k]`));
      if (@isNamed != @excepts) { kill `@names[@k]`; }
    }
  }
}
example { int n; killall("int"); defined(n); }

// A constant whose first digits these are: a number in characteristic 0, and else a string.
static proc decimalConstant(bigint digits)
{
  string text = string(digits);
  if (defined(basering) and char(basering) == 0) { return(number(digits) / number(10)^(size(text) - 1)); }
  return(text[1] + "." + text[2, size(text) - 1]);
}

proc number_e(int n)  // qring: unaffected
"The first n digits of e: a number if the basering has characteristic 0, and else a string."
{
  bigint guard = bigint(10)^20;
  bigint term = guard * bigint(10)^(n - 1);
  bigint total;
  for (int k = 1; term > 0; k++) {
    total = total + term;
    term = term div k;
  }
  if (defined(basering) and char(basering) == 0) { return(decimalConstant(total div (guard div 100))); }
  return(decimalConstant(total div guard));
}
example { number_e(20); }

// scale times the arc tangent of 1/x.
static proc scaledArcCotangent(bigint scale, int x)
{
  bigint term = scale div x;
  bigint total;
  for (int k = 0; term > 0; k++) {
    total = total + (-1)^k * (term div (2 * k + 1));
    term = term div (x * x);
  }
  return(total);
}

proc number_pi(int n)  // qring: unaffected
"The first n digits of π by Machin's formula: a number with one digit more if the basering has characteristic 0, and else a string."
{
  bigint guard = bigint(10)^20;
  bigint scale = guard * bigint(10)^(n - 1 + (defined(basering) and char(basering) == 0));
  return(decimalConstant((16 * scaledArcCotangent(scale, 5) - 4 * scaledArcCotangent(scale, 239)) div guard));
}
example { number_pi(20); }

proc primes(int n, int m)  // qring: unaffected
"The primes from `prime(n)` up to m; if m is the smaller, those from n down to `prime(m)`."
{
  intvec found = prime(max(n, m));
  while (found[size(found)] > prime(min(n, m))) { found = found, prime(found[size(found)] - 1); }
  if (n > m) { return(found); }
  return(intvec(found[size(found)..1]));
}
example { primes(10, 30); }

// The entries that `sum` and `product` combine: a last intvec chooses among them.
static proc chosenEntries(list arguments)
{
  int count = size(arguments);
  if (count < 2 or typeof(arguments[count]) != "intvec") { return(operandsOf(arguments)); }
  intvec positions = arguments[count];
  list entries = operandsOf(delete(arguments, count));
  if (min(positions) < 1 or max(positions) > size(entries)) { return(list()); }
  return(list(entries[positions]));
}

static proc operandsOf(list arguments)
{
  if (size(arguments) != 1) { return(arguments); }
  if (typeof(arguments[1]) == "list") { return(arguments[1]); }
  return(entriesOf(arguments));
}

proc sum(list #)  // qring: as written
"The sum of the entries of a list, ideal, vector, matrix or intvec, or of those that an intvec chooses."
{
  list entries = chosenEntries(#);
  if (size(entries) == 0) { return(0); }
  list total = list(entries[1]);
  for (int k = 2; k <= size(entries); k++) { total[1] = total[1] + entries[k]; }
  return(total[1]);
}
example { sum(1..100); }

proc product(list #)  // qring: as written
"The product of the entries, as for `sum`."
{
  list entries = chosenEntries(#);
  if (size(entries) == 0) { return(1); }
  list total = list(entries[1]);
  for (int k = 2; k <= size(entries); k++) { total[1] = total[1] * entries[k]; }
  return(total[1]);
}
example { ring r = 0,(x,y,z),dp; product(maxideal(1)); }

// The positions from first to last, merged so that their entries rise.
static proc risingOrder(def entries, int first, int last)
{
  if (first == last) { return(intvec(first)); }
  int middle = (first + last) div 2;
  intvec left = risingOrder(entries, first, middle);
  intvec right = risingOrder(entries, middle + 1, last);
  intvec merged;
  int i, j = 1, 1;
  for (int k = 1; k <= last - first + 1; k++) {
    if (i > size(left) or (j <= size(right) and entries[right[j]] < entries[left[i]])) {
      merged[k] = right[j];
      j++;
    } else {
      merged[k] = left[i];
      i++;
    }
  }
  return(merged);
}

static proc orderUnder(def I, string order)
{
  def home = basering;
  def R = create_ring(ringlist(home)[1], varstr(home), order);
  setring R;
  return(sortvec(imap(home, I)));
}

proc sort(def items, list #)  // qring: as written
"A list of the sorted intvec or list, or non-zero generators, and of the permutation. An intvec prescribes that, a string names
the monomial order, and a last int other than 0 reverses the generators. For an intvec or list the order and that int are accepted
and, as in Singular, change nothing."
{
  expectOneEach(#, "intvec string int");
  int hasGenerators = isOneOf(items, "ideal module");
  int isPrescribed = typeof(ofType(#, "intvec", 0)) == "intvec";
  string named = ofType(#, "string", "");
  if (named != "" and isPrescribed) { ERROR("either an intvec or a monomial order gives the sequence"); }
  if (hasGenerators and not isPrescribed) { items = simplify(items, 2); }
  if (not hasGenerators and size(items) == 0) { return(list(items, intvec(0))); }
  intvec order;
  if (isPrescribed) {
    order = ofType(#, "intvec", 0);
  } else if (not hasGenerators) {
    order = risingOrder(items, 1, size(items));
  } else {
    if (named != "") { order = orderUnder(items, named); } else { order = sortvec(items); }
    if (size(items) == 0) { order = 1; }
  }
  if (hasGenerators and ofType(#, "int", 0) != 0) { order = order[size(order)..1]; }
  def sorted = items;
  if (typeof(items) == "list") { sorted = list(items[order]); } else { sorted = items[order]; }
  return(list(sorted, order));
}
example { sort(intvec(3,1,2)); }

proc primecoeffs(def J, list #)  // qring: as written
"A list of the primes up to a bound (32003 by default) that divide a coefficient, and of the cofactors that are left."
{
  atMost(#, 1);
  list entries = entriesOf(list(J));
  list coefficients, found, rests, factors;
  int k, t;
  for (k = 1; k <= size(entries); k++) {
    if (typeof(entries[k]) == "poly") {
      for (t = 1; t <= size(entries[k]); t++) { coefficients = coefficients + list(leadcoef(entries[k][t])); }
    } else {
      coefficients = coefficients + list(entries[k]);
    }
  }
  for (k = 1; k <= size(coefficients); k++) {
    factors = primefactors(coefficients[k], optional(#, 1, 32003));
    for (t = 1; t <= size(factors[1]); t++) {
      if (not containedQ(found, factors[1][t])) { found = found + list(factors[1][t]); }
    }
    if (not containedQ(rests, factors[3])) { rests = rests + list(factors[3]); }
  }
  if (size(found) == 0) { found = 1; }
  intvec sortedPrimes = sort(found)[1][1..size(found)];
  if (isOneOf(J, "int intvec intmat")) { return(list(sortedPrimes, intvec(rests[1..size(rests)]))); }
  return(list(sortedPrimes, ideal(rests[1..size(rests)])));
}
example { primecoeffs(intvec(12, 35)); }

proc factorH(poly f)  // qring: as written
"The same as `factorize`."
{
  return(factorize(f));
}
example { ring r = 0,(x,y),dp; factorH(x2-y2); }
