// The radical: Gianni's algorithm

say("The radical has the same solutions as its ideal, but all of them simple. In one variable, dividing a polynomial by its
gcd with its derivative leaves each factor once. That is its square-free part.");
demo("ring r = 0,(y,x),lp;");
ask("squarefree", "What is the square-free part of `x6 - 8x4 + 16x2`?", x3-4x, "The polynomial is a square.", "multiple");

say("With more variables, the polynomial in x alone can be square-free although a solution is multiple. `x, y2` is thick in
the direction of y, which x does not see. Gianni's remedy is to tilt the coordinates.");
ask("tilted", "Put x + y in the place of x in `x, y2`. What is the reduced basis now?", std(ideal(x+y, y2)),
  "y is the larger variable, so it leads `x + y`. Use that to remove y from `y2`.", "set");
say("Now the square shows. The same happens at several points at once.");
demo("ideal I = x3 - x, (x + y)^2;
std(subst(I, x, x + y));");
ask("simple", "You know the square-free part of the first element. Add it to the ideal, and reduce the other element by it.
Which ideal results?", radical(subst(I, x, x+y)), "Modulo `x3 - 4x`, you can replace `x3` by `4x` and `x5` by `16x`.");
ask("untilted", "That is the radical in the new coordinates. What is the radical of `I` itself?", radical(I),
  "Put x - y in the place of x. Or look at `I` again.");

say("So the algorithm takes turns: make the polynomial in the last variable square-free, and tilt towards a variable that
is not yet a polynomial in it. It ends with a basis in shape position. We try it on our four thick points.");
demo("ring s = 0,(x,y),lp;
ideal Q = std(ideal(x2 - 2y - 5, y2 - 6)^2);
Q;");
ask("first_step", "Which polynomial is added first?", y2-6, "`Q[1]` is a square.", "multiple");
demo("ideal J = std(Q + first_step);
J;");
ask("finished", "Is `J` radical already? Say `yes` or `no`.", "no", "There are four points. Compare that with `vdim(J)`.");
demo("ideal K = std(subst(J, y, y + x));
K[1];");
ask("second_step", "Which polynomial is added now?", y4-22y2-48y-23, "Try `sqrfree(K[1]);`.", "multiple");
demo("std(K + second_step);");
ask("P", "This has the shape, and its first element is square-free. Undo the tilt: what is the radical of `Q`?", radical(Q),
  "Put y - x in the place of y, with `subst`. Or remember how `Q` was made.");
say("Here are all the steps together.");
demo("explain(gianni(Q), \"step\");");
pause();
say("In everyday work, `radical(Q)` does all this in the coordinates that you gave.");
