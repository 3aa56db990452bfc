// Printing.

proc tab(int n)  // qring: unaffected
"A string of n blanks."
{
  return(" "[1, n]);
}
example { tab(3) + "indented"; }

proc allprint(list #)  // qring: as written
"Prints each argument, if there is a variable called `ALLprint`."
{
  for (int k = 1; k <= size(#) and defined(ALLprint); k++) { print(#[k]); }
}
example { int ALLprint; allprint("shown", 1..2); }

proc split(string text, list #)  // qring: unaffected
"The text in lines of a given length, or of `pagewidth`, which end in a backslash where they are broken."
{
  atMost(#, 1);
  int room = max(1, optional(#, 1, pagewidth) - 2);
  string result;
  int used;
  for (int k = 1; k <= size(text); k++) {
    if (text[k] == newline) { used = -1; }
    if (used == room) { result, used = result + "\\" + newline, 0; }
    result, used = result + text[k], used + 1;
  }
  return(result);
}
example { split("abcdefghij", 6); }

// The polynomial in lines that break between terms.
static proc brokenPoly(poly f, int width)
{
  string text = "  " + string(lead(f));
  int used = size(text);
  string term;
  for (int t = 2; t <= size(f); t++) {
    term = string(f[t]);
    if (term[1] != "-") { term = "+" + term; }
    if (used + size(term) >= width - 1) { text, used = text + newline, 0; }
    text, used = text + term, used + size(term);
  }
  return(text);
}

proc lprint(def f, list #)  // qring: as written
"The entries column by column, in lines of a given length, or of `pagewidth`, that break between terms."
{
  atMost(#, 1);
  matrix A = matrix(f);
  string text;
  int i;
  for (int j = 1; j <= ncols(A); j++) {
    for (i = 1; i <= nrows(A); i++) {
      if (i > 1 or j > 1) { text = text + "," + newline; }
      if (i == 1 and j > 1) { text = text + newline; }
      text = text + brokenPoly(A[i, j], optional(#, 1, pagewidth));
    }
  }
  return(text);
}
example { ring r = 0,(x,y),dp; lprint((x+y)^6, 24); }

static proc shortened(poly f, def limit)
{
  string text = string(f);
  if (size(limit) > 0 and size(text) > limit[1]) { return(text[1, limit[1] - 2] + ".."); }
  return(text);
}

proc pmat(matrix A, list #)  // qring: as written
"The matrix in columns, however wide. An int cuts the entries to that many characters."
{
  atMost(#, 1);
  intvec widths = 0:ncols(A);
  int i, j;
  for (j = 1; j <= ncols(A); j++) {
    for (i = 1; i <= nrows(A); i++) { widths[j] = optional(#, 1, max(widths[j], size(string(A[i, j])))); }
  }
  string text;
  for (i = 1; i <= nrows(A); i++) {
    if (i > 1) { text = text + newline; }
    for (j = 1; j <= ncols(A); j++) {
      if (i == nrows(A) and j == ncols(A)) { return(text + shortened(A[i, j], #)[1, optional(#, 1, size(string(A[i, j])))]); }
      text = text + (shortened(A[i, j], #) + ",")[1, widths[j] + 2];
    }
  }
}
example { ring r = 0,(x,y),dp; pmat(diag(ideal(x+y, 1))); }

static proc showRing(def @R, string @indent)
{
  setring @R;
  @indent + "// ring: " + string(@R) + ";";
  @indent + "// minpoly = " + string(minpoly);
  if (isQuotientRing(@R)) {
    "// quotient ring from ideal:";
    ideal(@R);
  }
  "// objects belonging to this ring:";
  listvar(poly); listvar(ideal); listvar(vector); listvar(module); listvar(map); listvar(matrix); listvar(number);
}

proc show(def @value, list #)  // qring: as written
"Prints a value compactly, after a line with its type and size. An int indents that line."
{
  atMost(#, 1);
  if (size(#) > 0 and typeof(#[1]) == "string") {
    setring @value;
    return(show(`#[1]`));
  }
  string indent = tab(optional(#, 1, 0));
  string kind = typeof(@value);
  string heading = indent + "// " + kind;
  int k;
  if (kind == "ring") { return(showRing(@value, indent)); }
  if (kind == "list") {
    heading + ", " + string(size(@value)) + " element(s):";
    for (k = 1; k <= size(@value); k++) {
      indent + "[" + string(k) + "]:";
      show(@value[k], size(indent) + 3);
    }
    return();
  }
  if (kind == "map") {
    def @map = @value;
    "// the images of the variables, in their order:";
    type @map;
    return();
  }
  if (kind == "poly") { heading = heading + ", " + string(size(@value)) + " monomial(s)"; }
  if (isOneOf(@value, "ideal module")) { heading = heading + ", " + string(ncols(@value)) + " generator(s)"; }
  if (kind == "intmat") { heading = string(heading, ", ", nrows(@value), " rows, ", ncols(@value), " columns"); }
  if (kind == "matrix") { heading = string(heading, ", ", nrows(@value), "x", ncols(@value)); }
  if (isOneOf(@value, "int intvec string")) { heading = heading + ", size " + string(size(@value)); }
  heading;
  if (kind == "module") {
    for (k = 1; k <= ncols(@value); k++) { print(@value[k]); }
  } else if (isOneOf(@value, "intvec intmat")) {
    @value;
  } else {
    print(@value);
  }
}
example { ring r = 0,(x,y),dp; show(ideal(x, y2)); }

proc showrecursive(def f, poly main, list #)  // qring: as written
"Shows f as a polynomial in the variables of a product, with the others as parameters. A string names the order."
{
  atMost(#, 1);
  def home = basering;
  list field = char(home);
  if (npars(home) > 0) { field[2] = parstr(home); }
  for (int k = 1; k <= nvars(home); k++) {
    if (leadexp(main)[k] == 0) { field[size(field) + 1] = varstr(k); }
  }
  def R = create_ring(string(field), string(variables(main)), optional(#, 1, "dp"));
  setring R;
  show(imap(home, f));
}
example { ring r = 0,(x,y),dp; showrecursive((x+y+1)^2, x); }
