// Solving by eigenvalues: Auzinger and Stetter

say("Multiplying normal forms by a polynomial f is a linear map. Write it as a matrix whose rows are the normal forms of f
times each standard monomial. Here these are 1, x and y, in this order.");
demo("ring r = 0,(y,x),dp;
ideal T = x2 - x, xy, y2 - y;
print(multmatrix(T, x));");
say("The rows say that x*1 = x, x*x = x and x*y = 0.");
ask("by_y", "What is the matrix for y? Write it row by row, as in `(1,0,0), (0,1,0), (0,0,1)`.", multmatrix(T, y),
  "Reduce `y*1`, `y*x` and `y*y`.");
say("These equations hold at every solution. So the values of the standard monomials there form an eigenvector, and its
eigenvalue is the value of f. Scaled to start with 1, the vector reads (1, x, y).");
ask("eigenspace", "That fails if f has the same value at two solutions. In the matrix for x, what is the dimension of the
space of eigenvectors for 0?", 3 - rank(multmatrix(T, x)), "The matrix has rank 1.");
ask("by_form", "y does no better. What is the matrix for `x + 2y`?", multmatrix(T, x+2y),
  "Add twice the matrix for y to that for x.");
ask("eigenvalues", "What are its eigenvalues?", list(0, 1, 2), "The matrix is triangular.", "set");
ask("eigenvector", "Which eigenvector for 2 starts with 1?", intvec(1, 0, 1), "At which solution is x + 2y equal to 2?");
say("Here is the method from start to end.");
demo("explain(stetter(T, x + 2y), \"step\");");
pause();

demo("ideal P = x2 - 2y - 5, y2 - 6;");
ask("last_row", "The standard monomials of `P` are 1, x, y and xy. What is the last row of the matrix for x?",
  intvec(12, 0, 5, 0), "`x*xy` is `(2y + 5)*y`.");
demo("print(multmatrix(P, x));");
ask("characteristic", "What is its characteristic polynomial? Write it in x.", x4-10x2+1,
  "Its roots are ±√2 ± √3. Or try `det(multmatrix(P, x) - x*unitmat(4));`.", "multiple");
demo("stetter(P, x);");
pause();

say("A multiple solution is a multiple eigenvalue, and the Jordan blocks tell something of its form. These three ideals all
have the one solution (1,1), with multiplicity 3.");
demo("ideal A = (x-1)^2, (x-1)*(y-1), (y-1)^2;
ideal B = (x-1)^3, y - 1;
ideal C = x - 1, (y-1)^3;
print(multmatrix(A, x));");
ask("blocks_A", "What are the sizes of the Jordan blocks of this matrix?", list(2, 1),
  "Subtract the unit matrix. What is left has rank 1, so there are two independent eigenvectors.", "set");
ask("blocks_B", "And for x modulo `B`?", list(3), "Which is the least power of x - 1 that is 0?", "set");
ask("blocks_C", "And for x modulo `C`?", list(1, 1, 1), "There, multiplying by x changes nothing.", "set");
say("`jordanblocks(A, x)` computes this. The vectors of the blocks are derivatives at the point: a polynomial lies in `A` if
its value and both its first derivatives vanish there. `dualbasis` writes these conditions as 1, x and y.");
demo("dualbasis(A, 1, 1);");
ask("conditions", "Which monomials stand for the conditions of `B`?", dualbasis(B, 1, 1),
  "It is thick only in the direction of x.", "set");
