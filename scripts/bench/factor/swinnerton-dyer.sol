// The Swinnerton-Dyer polynomial of degree 256, which has 128 factors or more modulo every prime.
ring r = 0,(x,y),dp;
poly f = x;
list primes = 2, 3, 5, 7, 11, 13, 17, 19;
poly g;
for (int i = 1; i <= 8; i++)
{
  g = subst(f, x, x+y);
  f = reduce(g, std(y2 - primes[i]));
  f = reduce(f*subst(f, y, -y), std(y2 - primes[i]));
}
size(factorize(f, 1));
quit;
