// No solutions: the Nullstellensatz

say("If 1 is a consequence of some equations, they have no solution. Hilbert's Nullstellensatz says that over the complex
numbers this is the only way to have none. A Gröbner basis shows it at once.");
demo("ring r = 0,(x,y),dp;
ideal I = xy - 1, x2;
std(I);");
ask("certificate", "Here is a proof that anyone can check. Find b with `1 = -(xy + 1)*(xy - 1) + b*x2`.", y2,
  "Multiply out the first product.");
ask("solvable", "Does `x2 + y2 + 1, x - y` have a complex solution? Say `yes` or `no`.", "yes",
  "Is its reduced basis 1? Whether the solutions are real is another matter.");

say("A polynomial may vanish at all solutions and yet not lie in the ideal. But then one of its powers does. Such
polynomials form the radical of the ideal.");
demo("ideal J = x2, y2;");
ask("exponent", "`x + y` vanishes at the only solution of `J`. What is its least power in `J`? Give the exponent.", 3,
  "In the square, `2xy` survives.");
say("Rabinowitsch found a test that needs no search for the exponent. Take a new variable t, and add an equation that can
be solved for t just where g is not 0. Then g is in the radical if the larger system has no solution.");
demo("ring s = 0,(t,x,y),dp;");
ask("trick", "Which polynomial is 0 just if t is the inverse of `x + y`?", 1-t*(x+y), "Their product is 1.", "multiple");
demo("std(ideal(x2, y2, 1 - t*(x + y)));");
say("`inradical(g, I)` runs this test.");
demo("setring r;
ideal K = x3 - x2y, y2 - 1;");
ask("vanishes", "Does `x - y` lie in the radical of `K`?", "no",
  "Look for a solution with x = 0, or try `inradical(x - y, K);`.");

say("Proofs that there is no solution can be very long. In this system x must be 0, and so must y, which contradicts
the last equation.");
demo("ring u = 0,(x,y,z),dp;
ideal M = x2, x - y2, 1 - yz;
lift(M, ideal(1));");
say("These are multipliers a, b and c that combine the generators to 1. On the curve (t^2, t, 1/t) the last two
generators vanish, so there any such a equals 1/t^4.");
ask("bound", "What is the least degree that a can have?", 4, "Only z brings a negative power of t.");
say("The same works for n variables and any exponent d:

    x1^d,  x1 - x2^d,  ...,  x(n-2) - x(n-1)^d,  1 - x(n-1)*xn^(d-1)");
ask("larger_bound", "Put `xn = 1/t` and make all generators but the first vanish. What bound on the degree of the first
multiplier do you get for n = 4 and d = 3?", 54, "x3 is t^2, and x2 is its cube. Go on until you know x1^3.");
