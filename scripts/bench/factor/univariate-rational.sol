// Four dense polynomials of degrees 100 to 250 over Q.
ring r = 0,x,dp;
int state = 1;
proc draw(int bound)
{
  state = (75*state + 74) mod 65537;
  return(state mod (2*bound + 1) - bound);
}
proc dense(int d)
{
  poly f = 1;
  for (int i = 1; i <= d; i++) { f = f*x + draw(1000); }
  return(f);
}
poly f = dense(100)*dense(150)*dense(200)*dense(250);
size(factorize(f, 1));
quit;
