// One error, and no part of the statement runs.
ring r = 0,(x,y),dp;
poly f = x^{2}y - 1;
