// Back-substitution: Trinks's algorithm

say("With finitely many solutions, a basis under `lp` starts with a polynomial in the last variable. Trinks's algorithm
puts each of its roots into the elements that have one more variable. Their greatest common divisor gives the values of
that variable, and so on. No branch is a dead end.");
demo("ring r = 0,(x,y),lp;
ideal T = y2 - y, xy, x2 - x;");
ask("above_zero", "y is 0 or 1. What is the gcd of the other two elements at y = 0?", x2-x,
  "One of them becomes 0, and says nothing.", "multiple");
ask("above_one", "And at y = 1?", x, "They become `x` and `x2 - x`.", "multiple");
ask("three_points", "What are the solutions (x,y)?", solve(T), "Two have y = 0, and one has y = 1.");
say("Here is the whole run.");
demo("explain(trinks(T), \"step\");");
pause();

say("Gianni and Kalkbrener saw that the gcd is there already. Go through the elements in increasing order, and take the
first whose leading coefficient, as a polynomial in the new variable, does not vanish.");
demo("ideal D = std(ideal(x2 - 1, y2 - 1, (x-1)*(y-1)));
D;");
ask("choice", "Which element do you take at y = -1? Give its number.", 2, "In `D[2]` the coefficient of x is y - 1.");
ask("other_choice", "And at y = 1?", 3, "Now that coefficient vanishes.");
say("The algorithm makes the same choices.");
demo("explain(kalkbrener(D), \"step\");");
pause();

say("After a change of coordinates that separates the points, there are no cases at all. We go back to `T`, and put
x + 2y in the place of x. The order `rp` is `lp` with the last variable as the largest.");
demo("ring s = 0,(x,y),rp;
ideal moved = std(subst(imap(r, T), x, x + 2y));
moved;");
ask("moved_points", "What are the solutions (x,y) of `moved`?", solve(moved),
  "The first element is `x*(x-1)*(x+2)`, and the second gives y.");
ask("original", "Which solution of `T` does the one with a negative x stand for?", intvec(0, 1),
  "If (a,b) solves `moved`, then (a + 2b, b) solves `T`.");

say("In general the roots are irrational, and we must compute in a larger field. In this ring, a is √6.");
demo("ring extended = (0,a),(x,y),lp;
minpoly = a2 - 6;
ideal P = y2 - 6, x2 - 2y - 5;
ideal Q = std(P^2);
Q;");
ask("above_root", "Which polynomial gives the x of the solutions of `P` at y = a?", x2-2a-5, "Put a in the place of y.",
  "multiple");
say("5 + 2√6 is the square of √2 + √3. In the same way, y = -√6 leads to ±(√3-√2).");
ask("middle", "Now `Q`. What does `Q[2]` become at y = a?", subst(Q[2], y, a), "It is a multiple of `y2 - 6`.");
ask("thick_gcd", "So which polynomial gives x there?", subst(Q[3], y, a), "`Q[3]` is a square.", "multiple");
demo("setring r;
trinks(ideal(y2 - 6, x2 - 2y - 5)^2);");
