// Three polynomials of about 20 terms in four variables modulo 2.
ring r = 2,x(1..4),dp;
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
poly f = sparse(40, 3)*sparse(40, 3)*sparse(40, 3);
size(factorize(f, 1));
quit;
