// Triangular sets: Lazard and Möller

say("A triangular set has one polynomial for each variable, which is monic in it and holds only smaller variables besides.
Back-substitution then needs no cases. Not every system is one, but every finite set of solutions is a union of some.");
demo("ring r = 0,(x,y),lp;
ideal D = y2 - 1, (y-1)*(x-1), x2 - 1;");
ask("two_sets", "Split `D` into two triangular sets, by whether y - 1 vanishes. Write them as `ideal(…), ideal(…)`.",
  triangM(D), "At y = 1 the middle equation says nothing. Elsewhere it fixes x.", "set");
say("The gain is that no root has to be found. One gcd deals with all roots that behave alike.");
demo("ideal B = y2000 - 1, (y1000 - 1)*(x1000 - 1), x2000 - 1;");
ask("many", "How many solutions does `B` have?", vdim(B), "1000 values of y allow 2000 of x, and the other 1000 allow fewer.");
ask("big_sets", "Split it into two triangular sets.", triangM(B), "It is `D` with higher powers.", "set");

say("Lazard's method computes as if the polynomial in y were irreducible, and tries to invert each leading coefficient.
Where that fails, a gcd has shown a factor, and the work splits.");
demo("ideal L = y3 - y, xy - y2, x2 - 1;");
ask("invertible", "The leading coefficient y of the second element has no inverse modulo `y3 - y`. Modulo which factor of
degree 2 does it have one?", y2-1, "Divide by the gcd of the two.", "multiple");
ask("branch", "Which triangular set does that branch give?", ideal(y2-1, x-y), "There y is its own inverse.");
say("Here is the whole run, with the other branch.");
demo("explain(triangL(L), \"step\");");
pause();

say("Möller's method reads the split from the basis. Apart from the one element that is monic in the largest variable, the
leading coefficients in that variable are a Gröbner basis themselves. Where they all vanish, only the monic element is
left. Saturating by them gives the other solutions.");
demo("ring s = 0,(z,y,x),lp;
ideal M = x2 - 2, y2 + 2y - 1, zy + zx + z + yx + x + 2, z2 + z + y - 1;");
ask("coefficient", "What is the coefficient of z in `M[3]`? We will call it `coefficient`.", y+x+1, "Collect the three terms with z.", "multiple");
ask("vanishing", "Which triangular set holds the solutions where it vanishes?", std(M + coefficient),
  "With it, `M[2]` and `M[3]` follow from `M[1]`.");
ask("remaining", "And which holds the others?", quotient(M, ideal(coefficient)), "Use `quotient(M, coefficient)`.");
say("The algorithm does the same.");
demo("explain(triangM(M), \"step\");");
pause();

say("The same steps work on some systems with infinitely many solutions, such as this famous one.");
demo("ring t = 0,(d,c,b,a),lp;
ideal C = std(cyclic(4));
C;");
ask("leading", "d is given by the last element, and the one before it is monic in c. Two more hold c. Which ideal do their
coefficients of c generate? We will call it `leading`.", ideal(a4-1, b-a), "Both are linear in c. `diff(C[3], c);` shows one coefficient.");
ask("finite_part", "How many different solutions does `C + leading` have?", size(solve(C + leading)),
  "a has four values, and b is a. Then look at the element that is monic in c.");
ask("rest", "Where `b - a` is not 0, curves remain. Give equations for them.", sat(C, ideal(b-a))[1],
  "Saturate: `sat(C, b - a);`. Any equations with the same solutions will do.", "zeros");
