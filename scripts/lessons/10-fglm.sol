// Changing the order: FGLM

say("A basis under `lp` is the one to solve with, and a basis under `dp` is the one that is cheap. See how they differ on
four short equations. Results this large are found modulo primes and confirmed by further primes, so a note will call
them probable.");
demo("ring big = 0,(a,b,c,d),dp;
ideal I = a+b2+c+d, ab2+a2d+bc+cd, a2bc+ab2d+acd+bcd, abc10d-1;
ideal G = std(I);");
ask("graded_size", "How many elements does `G` have?", size(G), "`size(G)` is an answer. Printing `G` would fill the screen.");
ask("solution_count", "How many solutions are there, with multiplicity?", vdim(G), "Use `vdim`.");
demo("ring biglex = 0,(a,b,c,d),lp;
ideal L = fglm(big, G);");
ask("lex_size", "`L` is the basis under `lp`. How many elements does it have?", size(L), "Use `size` again.");
ask("lex_degree", "What is the degree of its first element?", deg(L[1]),
  "Guess before you try `deg(L[1]);`: its roots are the d of the solutions.");
demo("size(string(L));
setring big;
size(string(G));");
say("Those are their lengths in characters. Buchberger's algorithm under `lp` would drown in such coefficients, so `fglm`
took another way, named after Faugère, Gianni, Lazard and Mora.

Normal forms are vectors, with a coordinate for each standard monomial. A combination of monomials lies in the ideal
exactly if the same combination of their normal forms is 0. So we can find members by linear algebra.");
pause();
demo("ring small = 0,(y,x),dp;
ideal P = std(ideal(x2 - 2y - 5, y2 - 6));
kbase(P);");
say("We want the basis under `lp`, with y above x. Take the monomials in increasing order: 1, x, x2, … The first two are
their own normal forms, and `x2` has `2y + 5`.");
ask("third", "What is the normal form of `x3`?", reduce(x3, P), "Multiply that of `x2` by x.");
ask("fourth", "And that of `x4`?", reduce(x4, P), "Square `2y + 5`, and use `y2 = 6`.");
ask("dependency", "Five vectors in four dimensions must be dependent. Which polynomial in x does that give?", x4-10x2+1,
  "Cancel `20y` with a multiple of the normal form of `x2`.", "multiple");
ask("last", "Multiples of `x4` are now passed over, so y is next. Its normal form depends on the earlier ones too. Which
polynomial does that give?", 2y-x2+5, "Look at `x2` again.", "multiple");
say("Every other monomial is a multiple of `x4` or of y, so we are done. Here is the whole run.");
demo("ring smalllex = 0,(y,x),lp;
explain(fglm(small, P), \"step\");");
