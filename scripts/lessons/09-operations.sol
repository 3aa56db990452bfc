// Intersection, quotient and saturation

say("The sum of two ideals has the equations of both, so its solutions are the common ones.");
demo("ring r = 0,(x,y),dp;
ideal I = y - x2;
ideal J = y - 1;");
ask("common", "What are the solutions of `I + J`?", solve(I + J), "Where does the parabola reach height 1?");

say("For the union of the solutions, take the intersection of the ideals. To compute it, multiply one ideal by a new
variable t and the other by 1 - t, and eliminate t: at t = 1 you see the first ideal, and at t = 0 the second.");
demo("ring with_t = 0,(t,x,y),dp;
eliminate(t*ideal(x, y) + (1 - t)*ideal(x - 1, y), t);
setring r;");
say("That is the ideal of the points (0,0) and (1,0). `intersect(I, J)` gives it in one step.");
ask("union", "Intersect the ideal `x` of the y-axis with the ideal `x - 1, y` of a point.",
  intersect(ideal(x), ideal(x-1, y)), "These sets do not meet, and then the products of the generators are enough.");
ask("overlap", "Products can give too little. What is the intersection of `x2y` and `xy2`?",
  intersect(ideal(x2y), ideal(xy2)), "Which polynomials are multiples of both?");

say("The quotient I : g holds the polynomials that g multiplies into I. It takes away solutions at which g vanishes, but
only one layer of their multiplicity.");
demo("ideal K = x3y, x2y2;");
ask("once", "What is `K : x`?", quotient(K, ideal(x)), "For monomials, divide each by x as far as it goes.");
say("Repeat this until nothing changes, and you have the saturation. Its solutions are what remains of the old ones where
g is not 0, with the gaps filled in.");
ask("saturation", "What is the saturation of `K` by x?", sat(K, ideal(x))[1], "Take all factors x out.");
ask("steps", "After how many quotients by x is it reached?", sat(K, ideal(x))[2], "When does y appear on its own?");
say("One elimination does it all: add 1 - tg, which forbids g = 0, and eliminate t. If the result is 1, nothing remains,
and g lies in the radical.");
demo("setring with_t;
eliminate(imap(r, K) + (1 - tx), t);
setring r;");
say("The built-ins for these are `quotient(K, x)` and `sat(K, x)`. Put one inside `explain( );` to see how it works.");
pause();
say("To saturate by several polynomials, saturate by each and intersect the results. That removes only what lies where
all of them vanish.");
ask("by_origin", "What is the saturation of `K` by `x, y`?", sat(K, ideal(x, y))[1],
  "You have the one by x. The one by y is `x2`.");

say("Sum and quotient together split a system into the solutions where g vanishes and the rest. Möller showed that one
Gröbner basis yields both.");
demo("ideal T = x2 - x, xy, y2 - y;
sumquot(T, x);");
ask("parts", "Split the three solutions of `T` by `x + y` instead. Give the sum and then the quotient, as in
`ideal(…), ideal(…)`.", sumquot(T, x+y), "One part is the origin. The other is (1,0) and (0,1), which lie on a line.");
