// The minimal primes of Butcher's equations for Runge–Kutta methods.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x,y,z,t,u,v,w),dp;
ideal I = zu+yv+tw-w2-1/2*w-1/2,
  zu2+yv2-tw2+w3+w2-1/3*t+4/3*w,
  xzv-tw2+w3-1/2*tw+w2-1/6*t+2/3*w,
  zu3+yv3+tw3-w4-3/2*w3+tw-5/2*w2-1/4*w-1/4,
  xzuv+tw3-w4+1/2*tw2-3/2*w3+1/2*tw-7/4*w2-3/8*w-1/8,
  xzv2+tw3-w4+tw2-3/2*w3+2/3*tw-7/6*w2-1/12*w-1/12,
  -tw3+w4-tw2+3/2*w3-1/3*tw+13/12*w2+7/24*w+1/24;
size(minAssGTZ(I));
