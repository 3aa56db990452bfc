// Counting solutions, and dimension

say("Draw each monomial as a point, with its exponents as coordinates. The leading monomials of an ideal fill the region
above a staircase, whose corners come from a Gröbner basis. Those under the stairs are the standard monomials, of which
all normal forms are made.");
demo("ring r = 0,(x,y),dp;
staircase(ideal(x4 - y, x2y - 1));");
pause();
demo("ideal A = x2 - 5x + 6, y2 - x;");
ask("standard", "`A` is a Gröbner basis. What are its standard monomials?", kbase(A),
  "They are the ones that neither `x2` nor `y2` divides. Do not forget 1.", "set");
say("Their number is the number of complex solutions, each counted with its multiplicity. `vdim` computes it.");
demo("vdim(A);
solve(A);");
pause();
demo("ideal B = x3, x2y, xy2, y3;");
ask("fat_degree", "How many solutions does `B` have, with multiplicity?", vdim(B), "Draw it: `staircase(B);`.");
ask("fat_points", "And how many different ones?", size(solve(B)), "What do `x3` and `y3` allow?");

say("The solutions are finitely many exactly if the stairs reach every axis: each variable has a power among the leading
monomials. Otherwise some variables can be chosen freely, and the most that can be at once is the dimension.");
demo("staircase(ideal(xy - 1));");
ask("hyperbola", "These stairs reach neither axis. What is the dimension of `xy - 1`?", dim(ideal(xy-1)),
  "Once you have chosen x, is y still free?");
ask("line", "Does `y - x` have finitely many solutions? Say `yes` or `no`.", "no", "No power of y is a leading monomial.");
ask("complex", "The only real solution of `x2 + y2` is the origin. What is its dimension?", dim(ideal(x2+y2)),
  "We count complex solutions, and `x2 + y2` is (x + iy)(x - iy).");

say("The leading monomials decide this in general. Call a set of variables independent if no leading monomial is made of
them alone. The dimension is the size of the largest such set, and -1 if there is no solution.");
demo("ring s = 0,(x,y,z),dp;
ideal C = x2 + 2xy - z, 2y - z;
lead(std(C));");
ask("curve", "What is the dimension of `C`?", dim(C), "Which variables have no power among the leading monomials?");
demo("ideal D = xy - x, xz;");
ask("free", "`D` is a Gröbner basis. Which variables form its largest independent set?", list(y, z),
  "The leading monomials are `xy` and `xz`.", "set");
say("The free variables can be moved into the coefficients, and over that larger field finitely many solutions are left.
So the later lessons need to treat only that case.");
demo("ring t = (0,z),(x,y),dp;
ideal C = imap(s, C);");
ask("fibre", "How many solutions does `C` have over Q(z)?", vdim(C), "y is z/2, and x satisfies a quadratic equation.");
