// The radical of the entries of the square of a 4×4 matrix.
LIB "primdec.lib";
option(redSB);
ring r = 0,(x(1..16)),dp;
matrix A[4][4] = x(1..16);
size(std(radical(ideal(A*A))));
