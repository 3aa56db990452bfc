// The minimal primes of the adjacent 2×2 minors of a 3×5 matrix.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x(1..3)(1..5)),dp;
ideal I;
int i, j;
for (i = 1; i < 3; i++)
{
  for (j = 1; j < 5; j++) { I = I + ideal(x(i)(j)*x(i+1)(j+1) - x(i)(j+1)*x(i+1)(j)); }
}
size(minAssGTZ(I));
