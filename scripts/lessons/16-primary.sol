// Prime ideals and primary decomposition

say("An ideal is prime if a product lies in it only when a factor does. Otherwise such a product splits the system in two:
add one factor, or add the other.");
demo("ring r = 0,(x,y),lp;
ideal S = x2 - 2, y2 - 2;");
ask("halves", "`x2 - y2` lies in `S`. Split `S` into two prime ideals, as in `ideal(…), ideal(…)`.", minAssGTZ(S),
  "The factors are x - y and x + y.", "set");
say("With finitely many solutions, an ideal is prime exactly if its basis under `lp` is triangular, and each element is
irreducible over the field that the earlier ones define. `x2 - 2` was not, once y was √2.");
demo("ideal P = y2 - 6, x2 - 2y - 5;
ring extended = (0,a),x,lp;
minpoly = a2 - 6;
factorize(x2 - 2a - 5, 1);
setring r;");
ask("is_prime", "Is `P` prime? Say `yes` or `no`.", "yes", "Did either polynomial split?");

say("A primary ideal is a thick prime: in one variable, a power of an irreducible polynomial. In general, modulo the prime
of the earlier variables, the monic element for each variable must be such a power, and the others must vanish.");
demo("ideal Q = std(P^2);
Q;");
ask("middle", "`Q[1]` is the square of `y2 - 6`. What is the remainder of `Q[2]` modulo `y2 - 6`?", poly(0),
  "Try `factorize(Q[2]);`.");
ask("base", "Of which polynomial is `Q[3]` a power?", x2-2y-5, "You have seen it in `P`.", "multiple");
ask("is_primary", "Is `Q` primary? Say `yes` or `no`.", "yes", "Both conditions hold. `isprimary(Q);` agrees.");
say("If the last variable separates the points, the test is simpler: the first element decides. It is irreducible for a
prime ideal, whose basis is in shape position, and a power of an irreducible one for a primary ideal.");
demo("ring s = 0,(y,x),lp;
ideal Q = std(imap(r, Q));
factorize(Q[1], 2);");
ask("linear", "Here `Q[3]` is the square of a polynomial that is linear in y. Which?", 2y-x2+5,
  "Try `factorize(Q[3]);`.", "multiple");

say("Every ideal is an intersection of primary ones, as every polynomial is a product of powers.");
demo("setring r;
ideal F = (x2 - 2)^2*(x2 - 3)^2, y;");
ask("component", "Which primary component of `F` has the solution (√2, 0)?", ideal((x2-2)^2, y),
  "Keep the power, and keep y.");
say("The components may differ in dimension.");
demo("ideal M = (x+1-y)*(x-6+y), (x+1-y)*(y-3);");
ask("mixed", "Give the two prime components of `M`.", minAssGTZ(M),
  "Either the common factor vanishes, or both of the others do.", "set");
demo("solve(M);");
pause();
say("One component may even lie on another. Such an embedded component is not unique, though its prime is.");
demo("ideal E = x2, xy;
primdecGTZ(E);");

proc is_other_component(ideal J)
{
  ideal both = intersect(ideal(x), J);
  if (size(reduce(both, std(E))) + size(reduce(E, std(both))) > 0) { return("Its intersection with `x` is not `E`."); }
  if (not isprimary(J)) { return("That ideal is not primary."); }
  if (reduce(y, std(J)) == 0) { return("That is the one above. Find another."); }
  return(1);
}
ask("embedded", "Find a primary ideal, other than `x2, y`, whose intersection with `x` is `E`.", ideal(x2, y+x),
  "Tilt the line y = 0, or add a power of y to `E`.", is_other_component);
demo("ring t = 0,(a,b,c,d),dp;
ideal C = cyclic(4);");
ask("curves", "At last, the system from the lesson before. What are the prime ideals of its two curves?", minAssGTZ(C),
  "On both, c is -a and d is -b. What can ab be? `minAssGTZ(C);` tells.", "set");
say("That is the end of the course. Start `polysol` without arguments to work on systems of your own.");
