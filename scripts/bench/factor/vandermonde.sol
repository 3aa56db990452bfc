// The Vandermonde determinant in seven variables over Q.
ring r = 0,x(1..7),dp;
poly f = 1;
int j;
for (int i = 1; i <= 7; i++)
{
  for (j = 1; j < i; j++) { f = f*(x(i) - x(j)); }
}
size(factorize(f, 1));
quit;
