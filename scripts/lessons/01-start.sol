// Polynomials, equations and ideals

say("Every polynomial lives in a ring. This one has rational coefficients (that is the 0) and the variables x and y.
The next lesson explains `dp`. Lines after `>` are typed for you.");
demo("ring r = 0,(x,y),dp;
poly f = (x + 2*y)^2 - 1/2;
f;");
say("Results come in a short form: `4xy` is `4*x*y`, and `x2` is `x^2`. You may type either.");
ask("difference", "Multiply out `(x+y)^2 - (x-y)^2`.", 4xy,
  "The squares cancel, and the mixed terms add up.");

say("To state an equation, move everything to one side: `x*y = 1` becomes the polynomial `x*y - 1`. A system is a row of
polynomials with commas between them, and is called an ideal.");
demo("ideal I = x^2 + y^2 - 5, x*y - 2;");
pause();
demo("plot(I);");
pause();
demo("solve(I);");
ask("crossing", "Write the system for the points where the line y = x + 1 meets the circle of radius 5 around the
origin.", ideal(x2+y2-25, y-x-1),
  "Give two polynomials with a comma between them. The circle is `x^2 + y^2 - 25`.");
ask("crossing_points", "Your system is now called `crossing`. What are its solutions? Write points as in
`(1,2), (7,8)`.", solve(crossing),
  "Put x + 1 in the place of y. Or let polysol do it: `solve(crossing);`.");

say("If f and g vanish at a point, so does `a*f + b*g` for any polynomials a and b. All these consequences together are
the ideal that f and g generate. Solving means finding simple consequences, as Gaussian elimination does.");
demo("ring s = 0,(x,y,z),dp;
ideal E = x2 - y, x2 - z, y + z;");
ask("linear", "Combine the first two equations into one without x.", y-z, "Subtract one from the other.", "multiple");
ask("easy_points", "Now solve `E`.", solve(E), "`y - z` and `y + z` fix y and z. A point has three coordinates.");

say("Constant multipliers are not always enough.");
demo("setring r;
ideal H = x2 - 1, xy - 1;");
ask("consequence", "Multiply each equation by a variable and subtract, so that the terms of degree 3 cancel. What is
left?", x-y, "Both `y*H[1]` and `x*H[2]` start with `x2y`.", "multiple");
ask("hard_points", "Solve `H`.", solve(H), "x is 1 or -1, and you have just found y.");
say("That took an idea. The next three lessons turn the idea into an algorithm.");
