// Three polynomials of 25 terms in five variables over Q.
ring r = 0,x(1..5),dp;
int state = 1;
proc draw(int bound)
{
  state = (75*state + 74) mod 65537;
  return(state mod (2*bound + 1) - bound);
}
proc sparse(int count, int half)
{
  poly f = 1;
  poly m;
  int v;
  for (int i = 1; i <= count; i++)
  {
    m = draw(99);
    for (v = 1; v <= nvars(basering); v++) { m = m*var(v)^(half + draw(half)); }
    f = f + m;
  }
  return(f);
}
poly f = sparse(25, 2)*sparse(25, 2)*sparse(25, 2);
size(factorize(f, 1));
quit;
