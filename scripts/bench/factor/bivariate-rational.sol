// Three dense polynomials of degrees 20 to 30 in two variables over Q.
ring r = 0,(x,y),dp;
int state = 1;
proc draw(int bound)
{
  state = (75*state + 74) mod 65537;
  return(state mod (2*bound + 1) - bound);
}
proc dense(int d)
{
  poly f;
  poly row;
  int j;
  for (int i = 0; i <= d; i++)
  {
    row = 0;
    for (j = 0; j <= i; j++) { row = row*y + draw(99); }
    f = f*x + row;
  }
  return(f);
}
poly f = dense(20)*dense(25)*dense(30);
size(factorize(f, 1));
quit;
