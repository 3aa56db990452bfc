// A toric ideal, by saturating the adjacent 2×2 minors of a 4×4 matrix.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x(1..4)(1..4)),dp;
ideal I;
int i, j;
for (i = 1; i < 4; i++)
{
  for (j = 1; j < 4; j++) { I = I + ideal(x(i)(j)*x(i+1)(j+1) - x(i)(j+1)*x(i+1)(j)); }
}
poly p = 1;
for (i = 1; i <= 16; i++) { p = p*var(i); }
size(std(sat(I, p)[1]));
