// The first exterior power of a matrix is that matrix.
LIB "matrix.lib"; ring r = 0,(x,y),dp;
print(exteriorPower(module([x],[0,y]), 1));
